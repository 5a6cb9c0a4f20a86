// Ways of writing differential equations that are rewritten as text, before the grammar sees them.

import { InputError } from "../../runtime/errors.js";
import type { Document } from "../grammar/input-kind.js";
import { withoutProse } from "../grammar/prose/prose.js";
import type { Source } from "../source.js";

const DERIVATIVE_SIGN = /[_'"∂∇]|\\d+ot|\bd\^|\/ ?\(?d|\{ ?d|[dD]iff|D[[(@]|Derivative|\b(?:[gG]rad|[lL]ap)/;

export function withShorthandsRewritten(source: Source, document: Document): Source {
  const { notation, notes } = document;
  const plain = withoutProse(source, document).rewrite(
    /(?<=[\w`}])\^\{ *\( *[a-z](?: *[-+] *\d+)? *\) *\}/g,
    (_, at) => {
      throw new InputError(
        "the order of a derivative must be a whole number; for a power leave out the round brackets",
        at,
      );
    },
  );
  if (notation.isCode) {
    return plain.rewrite(/\bS(?=\(-?[1-9]\d*\))/g, "");
  }
  if (DERIVATIVE_SIGN.test(plain.text)) return plain;
  return fromJetBrackets(plain) ?? fromLostSubscripts(plain, notes) ?? fromDifferentials(plain, notes) ?? plain;
}

/** Maple's jet notation: u[t] + u[]*u[x]. */
function fromJetBrackets(source: Source): Source | undefined {
  const jet = /(?<=[A-Za-z`])\[((?:[a-z](?:, ?[a-z]){0,60})?)\]/g;
  const spellings = new Set([...source.text.matchAll(jet)].map(([, variables]) => variables));
  return spellings.size > 1 ? source.rewrite(jet, ([, variables]) => variables && `_{${variables}}`) : undefined;
}

/** ut + 6uux + uxxx, as a PDF gives it up. A repeated letter or a t shows that these are no products. */
function fromLostSubscripts(source: Source, notes: Set<string>): Source | undefined {
  const jet = /([uvw]|`\w+`)([txyz]+)(?=[uvw]|\b)/g;
  const spellings = new Set([...source.text.matchAll(jet)].map(([, , variables]) => variables));
  if (
    spellings.size < 2 ||
    ![...spellings].some((variables) => /t|(.)\1/.test(variables)) ||
    source.text.includes(":")
  ) {
    return undefined;
  }
  notes.add("the letters t, x, y, z after an unknown are read as subscripts: ux is u_x");
  return source.rewrite(jet, ([, unknown, variables]) => `${unknown}_{${variables}}`);
}

/** M dx + N dy = 0 is M + N y' = 0, if every term ends in one of the two differentials. */
function fromDifferentials(source: Source, notes: Set<string>): Source | undefined {
  const differential = /d ?([a-z])\b/g;
  const letters = [...new Set([...source.text.matchAll(differential)].map(([, letter]) => letter))].sort();
  if (letters.length !== 2 || !/^[tx]$/.test(letters[0]) || source.text.length > 10_000) return undefined;
  let outside = source.text;
  for (let before = ""; outside !== before; outside = outside.replace(/[([{][^()[\]{}]*[)\]}]/g, "1")) before = outside;
  const terms = outside
    .replace(/[.,;\s]+$/, "")
    .split(/[-+=]/)
    .map((term) => term.trim());
  if (!terms.every((term) => /^0?$|^[^/\n]*(?:\/[^/\n]* )?d ?[a-z]$/.test(term))) return undefined;
  const [variable, unknown] = letters;
  notes.add(`the equation in differentials is divided by d${variable}`);
  const divided = (letter: string) => (letter === variable ? "*1" : `*(d${unknown}/d${variable})`);
  return source.rewrite(differential, ([, letter]) => divided(letter)).rewrite(/(?<=(?:^|[-+=*\n])\s*)\*/g, "");
}
