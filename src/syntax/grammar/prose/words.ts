// The English that stands around formulas.

const wordsIn = (list: string) => new Set(list.split(" "));

/** Words that only join one formula to the next. */
export const CONNECTIVES = wordsIn(
  "and where with for all if when whenever while in on at as here let given subject to such that satisfying provided",
);

/** Words that no formula holds, so that one of them shows that its neighbours are words too. */
const SURE = wordsIn(
  [
    "and where with for all if when whenever while in on of or here let given subject such that satisfying provided",
    "the this these some any each are being denote denotes otherwise respectively everywhere bounded",
    "solve find consider determine compute show suppose assume following becomes gives implies equivalently",
    "equation equations system model problem example exercise solution solutions pde ode",
    "constant constants parameter parameters function functions arbitrary real positive negative integer",
    "initial boundary condition conditions ic ics bc bcs",
  ].join(" "),
);

/** Short words that may as well be products, such as the at and by of y' = at + by. */
const DOUBTFUL = wordsIn("at as is be by an to it we us its de");

export const isSureWord = (word: string): boolean => SURE.has(word.toLowerCase());

export function mayBeWord(word: string): boolean {
  return DOUBTFUL.has(word) || /^[A-Z]/.test(word) || (word.length > 2 && /[aeio]/.test(word));
}

/** Whether what LaTeX sets as text is words or a label, and not a name. */
export function isProse(text: string): boolean {
  const words = text.match(/[A-Za-z]+/g) ?? [];
  if (words.length === 0) return !/\d/.test(text);
  const isConstant = words.length === 1 && /^const/.test(words[0]) && !/^\s|s\b/.test(text);
  const isKnown = (word: string) => isSureWord(word) || /^(at|as|is)$/.test(word);
  return !isConstant && (words.some(isKnown) || /^\s*\(.*\)\s*$|:\s*$/.test(text));
}
