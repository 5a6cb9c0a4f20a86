/** The names of Lie algebras, such as A_{4,9}^{-2/3} and sl(2,R), found in prose and set in LaTeX. */
import type { Text } from "./document.js";

const TABLE_ENTRY = String.raw`\d*A_\{\d+(?:,\d+)?\}(?:\^\{[^{}]*\})?`;
const CLASSICAL = String.raw`(?:sl|so|su|sp|gl|iso|sim|aff|sch|heis|e|h|u|p)\*?\(\d+(?:, ?(?:\d+|[RCH]))*\)`;
const ABELIAN = String.raw`R\^\d+`;
const ONE = `(?:${TABLE_ENTRY}|${CLASSICAL}|${ABELIAN})`;

/** Names joined into sums. A lone R counts only beside another name. */
const NAME = String.raw`(?<![\w^])((?:R [+⋉] )?${ONE}(?: [+⋉] (?:${ONE}|R\b))*)`;

/** `words` with the names in them marked as formulas. */
export function withAlgebraNames(words: string): Text {
  return words
    .split(new RegExp(NAME))
    .flatMap((piece, i): Text => (i % 2 === 1 ? [{ kind: "algebra", name: piece }] : piece ? [piece] : []));
}

/** `value` sets a parameter's value. */
export function latexAlgebraName(name: string, value: (text: string) => string): string {
  return name.replace(/\^\{([^{}]*)\}|\^(\d+)|([a-z]+)(\*?)(?=\()|\b([RCH])\b|[+⋉]/g, (whole, ...groups) => {
    const [parameters, power, series, star, field] = groups as (string | undefined)[];
    const compact = (text: string) => (/^[-\d/]+$/.test(text) ? text : value(text));
    if (parameters !== undefined) return `^{${parameters.split(/, ?/).map(compact).join(",")}}`;
    if (power) return `^{${power}}`;
    if (series) return `\\mathfrak{${series}}${star ? "^*" : ""}`;
    if (field) return `\\mathbb{${field}}`;
    return whole === "+" ? "\\oplus" : "\\ltimes";
  });
}
