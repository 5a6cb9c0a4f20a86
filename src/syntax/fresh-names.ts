/** `name`, or it with a number from `first` on, so as to be new in `used`, to which it is added. */
export function freshSymbol(name: string, used: Set<string>, first = 1): string {
  const fresh = used.has(name) ? numberedName(name, (one) => used.has(one), first) : name;
  used.add(fresh);
  return fresh;
}

/** The first of stem1, stem2, ... that is not taken. */
export function numberedName(stem: string, isTaken: (name: string) => boolean, first = 1): string {
  let number = first;
  while (isTaken(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}
