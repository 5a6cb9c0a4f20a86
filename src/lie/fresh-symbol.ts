/** `name`, or it with a number, so as to be new in `used`, to which it is added. */
export function freshSymbol(name: string, used: Set<string>): string {
  let fresh = name;
  for (let k = 2; used.has(fresh); k++) fresh = `${name}${k}`;
  used.add(fresh);
  return fresh;
}
