/** A WebAssembly module compiled from assembly/, as base64. The build writes these. */
declare module "#kernels/*" {
  const base64: string;
  export default base64;
}
