/** The bundled code of a worker, as a string. The build supplies these modules. */
declare module "#workers/*" {
  const source: string;
  export default source;
}
