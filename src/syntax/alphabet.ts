import { compareText } from "../numbers/lists.js";
import { ELEMENTARY_FUNCTIONS } from "./expression.js";

const GREEK_IN_ORDER =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau " +
  "upsilon phi chi psi omega";

export const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** The name of each Greek letter and of a few other signs that are used as letters. */
export const LETTER_NAMES: ReadonlyMap<string, string> = new Map([
  ...GREEK_IN_ORDER.split(" ").flatMap((letter, i): [string, string][] => [
    [String.fromCharCode(0x3b1 + i), letter],
    [String.fromCharCode(0x391 + i), capitalized(letter)],
  ]),
  ...Object.entries({ ϵ: "epsilon", ɛ: "epsilon", ϑ: "theta", ϕ: "phi", ϱ: "rho", ϰ: "kappa", µ: "mu" }),
  ...Object.entries({ ħ: "hbar", ℏ: "hbar", ℓ: "ell", "∆": "Delta", "△": "Delta", "\u2126": "Omega" }),
]);

/** The names that LaTeX has a command for, and that are read as one letter. */
export const GREEK: ReadonlySet<string> = new Set([
  ...GREEK_IN_ORDER.split(" ").filter((letter) => letter !== "omicron"),
  ..."Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega hbar ell".split(" "),
  ..."varepsilon vartheta varphi varrho varkappa varpi".split(" "),
]);

/** Put before a word once it is known to call a special function. No name that a user writes begins so. */
export const SPECIAL_CALL = "ƒ:";

let spellings: Map<string, string> | undefined;

/** The function with a fixed meaning that `word` spells in any of the notations: ln, Sin, arctg, ArcTanh, Conjugate. */
export function builtInFunction(word: string): string | undefined {
  spellings ??= functionSpellings();
  return word.startsWith(SPECIAL_CALL) ? word : spellings.get(word);
}

function functionSpellings(): Map<string, string> {
  const table = new Map<string, string>();
  const add = (spelling: string, meaning: string) => table.set(spelling, meaning).set(capitalized(spelling), meaning);
  for (const known of [...ELEMENTARY_FUNCTIONS, "sqrt", "cbrt", "log10", "log2", "sign"]) {
    add(known, known);
    if (!/^a(sin|cos|tan|cot|sec|csc)/.test(known)) continue;
    const direct = known.slice(1);
    add(`arc${direct}`, known);
    add(`arc${capitalized(direct)}`, known);
    if (direct.endsWith("h")) add(`ar${direct}`, known);
  }
  const others = { ln: "log", conjugate: "conj", cosec: "csc", cosech: "csch", arctg: "atan", arcctg: "acot" };
  for (const [spelling, meaning] of Object.entries({ ...others, sgn: "sign", signum: "sign" })) add(spelling, meaning);
  for (const word of ["sin", "cos", "tan", "exp", "log", "ln", "sqrt"]) {
    table.set(word.toUpperCase(), table.get(word) as string);
  }
  return table.set("tg", "tan").set("ctg", "cot").set("lg", "log10").set("CubeRoot", "cbrt");
}

/** Sorts x2 before x10. */
export function compareNames(a: string, b: string): number {
  const key = (text: string) => text.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  return compareText(key(a), key(b));
}

const SPECIAL_FUNCTIONS = [
  /erf[ci]?|Erf[ci]?|[Bb]essel[A-Za-z]?|[Aa]iry[A-Za-z]*|Lambert\w*|ProductLog|[Ee]lliptic\w*|Jacobi\w*|Legendre\w*/,
  /GAMMA|factorial|binomial|sinc|arg|Arg|(arc|a)tan2|hypergeom\w*/,
  /Heaviside\w*|Dirac\w*|UnitStep|[Ff]loor|[Cc]eil(ing)?|[Mm]ax|[Mm]in|[Mm]od|[Pp]iecewise/,
  /[Ss]um|[Ll]imit|lim|div|grad|curl|rot|Div|Grad|Curl|Laplacian/,
];
const SPECIAL_FUNCTION = new RegExp(`^(${SPECIAL_FUNCTIONS.map(({ source }) => source).join("|")})$`);

/** Functions that have a fixed meaning elsewhere and none here. */
export function isSpecialFunction(name: string): boolean {
  return SPECIAL_FUNCTION.test(name);
}

const RESERVED_LETTERS = {
  maple: /^(D|I|O|gamma|Pi|Psi)$/,
  sympy: /^(C|E|E1|I|N|O|Q|S|beta|gamma|lambda|zeta|Lambda|Pi)$/,
};

/** A letter, perhaps numbered or subscripted, is free unless it is listed. Any other word may be a command. */
export function mayBeReserved(name: string, system: keyof typeof RESERVED_LETTERS): boolean {
  const letters = /^[A-Za-z]*/.exec(name)?.[0] ?? "";
  return RESERVED_LETTERS[system].test(name) || (letters.length > 1 && !GREEK.has(letters));
}

/** The short names of the hyperbolic functions in Russian and French books. Without a font they may be products. */
export const HYPERBOLIC: ReadonlyMap<string, string> = new Map(
  Object.entries({ sh: "sinh", ch: "cosh", th: "tanh", cth: "coth", arsh: "asinh", arch: "acosh", arth: "atanh" }),
);

export type VectorOperator = "gradient" | "divergence" | "Laplacian";

/** The words for ∇, ∇· and ∇². */
export const VECTOR_OPERATORS: ReadonlyMap<string, VectorOperator> = new Map(
  Object.entries({
    gradient: "grad Grad gradient Gradient nabla del",
    divergence: "div Div divergence Divergence",
    Laplacian: "lap Lap laplacian Laplacian laplace Laplace",
  }).flatMap(([operator, words]) => words.split(" ").map((word) => [word, operator as VectorOperator])),
);
