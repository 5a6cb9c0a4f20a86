// How physicists write the elements and the indices of brackets, rewritten before the grammar sees them.

import { InputError } from "../../runtime/errors.js";
import type { Document } from "../grammar/input-kind.js";
import { withoutProse } from "../grammar/prose/prose.js";
import type { Source } from "../source.js";

const LETTER = String.raw`(?:[a-z]|\x60[a-z]+\x60)`;
const EPSILON = String.raw`\x60?\b(?:(?:var)?epsilon|eps|LeviCivita)\x60?`;
const SCRIPT = String.raw`(?:\{\})?[_^](?:\{(?:${LETTER}[ ,]{0,2}){1,3}\}|${LETTER}{1,3})`;
const LEVI_CIVITA = new RegExp(String.raw`${EPSILON}((?:${SCRIPT}){1,3}|[([]${LETTER}(?:, ?${LETTER}){2}[)\]])`, "g");
/** The letters that `indices.ts` takes for indices. */
const INDEX_LETTERS = "ijklmnabcd";
/** i, j = 1, ..., 4, or 1 <= i, j <= 4. */
const INDEX_RANGE =
  /(?<=(?:^|[,;\n]|[a-z]{3}| (?=[ (]))[ \t]{0,9})\(?\b[a-z](?:\s*,\s*[a-z]){1,5}\s*(?:=\s*|∈\s*\()1\s*(?:,[\d\s,]*(?:(?:\.\.\.|…|\\[lc]?dots)[\s,]*)?|\.\.\.?\s*)(?<!\d)(\d+)\)*|\b1\s*<=\s*[a-z](?:\s*,\s*[a-z]){1,5}\s*<=\s*(\d+)/g;

export function withBracketSpellings(source: Source, document: Document): Source {
  const cyclic = source.text.search(/\bcycl/i);
  if (cyclic >= 0) throw new InputError("cyclic permutations are not made: write each bracket out", source.at(cyclic));
  const shifted = source.text.search(/_\{[a-z] ?[-+]/);
  if (shifted >= 0)
    throw new InputError("this index stands for a family of brackets: write each out", source.at(shifted));
  const plain = source
    .rewrite(
      /\\(?:mathbf|boldsymbol|bm|vec)\s*(?:\{\s*([\w`]+)\s*\}|(\w))/g,
      ([, inBraces, letter]) => inBraces ?? letter,
    )
    .rewrite(INDEX_RANGE, ([, last, bound]) => `;indices: ${last ?? bound};`);
  return withoutProse(withSignsAsLabels(withBothSigns(withLowerIndices(plain))), document);
}

/** Beside the symbol of Levi-Civita, T^a and Ta are T_a, any letter is an index, and a sign of summation says nothing. */
function withLowerIndices(source: Source): Source {
  const lettersIn = (script: string): string[] => script.match(new RegExp(LETTER, "g")) ?? [];
  const scripts = [...source.text.matchAll(LEVI_CIVITA)].map(([, script]) => lettersIn(script));
  const letters = new Set(scripts.filter(({ length }) => length === 3).flat());
  if (letters.size === 0) return source;
  const spare = [...INDEX_LETTERS].filter((letter) => !letters.has(letter));
  const renamed = new Map(
    [...letters].map((letter) => [letter, INDEX_LETTERS.includes(letter) ? letter : spare.pop()]),
  );
  const lowered = (whole: string, script: string) => {
    const indices = lettersIn(script).map((letter) => renamed.get(letter));
    return indices.includes(undefined) ? whole : `_{${indices.join("")}}`;
  };
  return source
    .rewrite(/(?:\\sum|∑|`Sigma`(?=_))(?:_\{[^{}]*\}|_\w)?(?:\^\{?\d\}?)?/g, " ")
    .rewrite(LEVI_CIVITA, ([whole, script]) =>
      lettersIn(script).length === 3 ? `\`epsilon\`_{${lettersIn(script).join("")}} ` : whole,
    )
    .rewrite(new RegExp(String.raw`(${SCRIPT})|(?<=(?<![A-Za-z]{2})[A-Z])([a-z])\b`, "g"), ([whole, script, bare]) =>
      lowered(whole, script ?? bare),
    );
}

/** [J_0, J_±] = ±J_± is two brackets. */
function withBothSigns(source: Source): Source {
  const signs = source.rewrite(/\\(pm|mp)\b\s?/g, ([, sign]) => (sign === "pm" ? "±" : "∓"));
  return signs.rewrite(/\[[^[\]\n]{0,99}[±∓][^[\]\n]{0,99}\][^,;\n]{0,999}/g, ([bracket]) =>
    [bracket.replaceAll("±", "+").replaceAll("∓", "-"), bracket.replaceAll("±", "-").replaceAll("∓", "+")].join(";"),
  );
}

/** L_{-1}, E_+, E^-, J+ and a^† become the names L_m1, E_plus, E_minus, J_plus and a_dagger. */
function withSignsAsLabels(source: Source): Source {
  const label = (sign: string) => (sign === "+" ? "_{plus}" : "_{minus}");
  const labelled = source
    .rewrite(/\^?(?:\{\s*(?:†|\\dagger)\s*\}|†|\\dagger)/g, "_{dagger}")
    .rewrite(/_\{\s*([-+])\s*(\d+)\s*\}/g, ([, sign, index]) => `_{${sign === "-" ? "m" : ""}${index}}`)
    .rewrite(/[_^](?:\{\s*([-+])\s*\}|([-+])(?!\d))/g, ([, inBraces, bare]) => label(inBraces ?? bare));
  // A sign is part of a name only if a bracket holds that name so.
  const stems = new Set([...labelled.text.matchAll(/([A-Za-z`])[-+][ \t]*[,\]]/g)].map(([, letter]) => letter));
  if (stems.size === 0) return labelled;
  return labelled.rewrite(/(?<=([A-Za-z`]))[-+](?=[ \t]*(?:[-+,;.)\]/\n]|$)|[ \t]+[a-z]{3})/g, ([sign, letter]) =>
    stems.has(letter) ? label(sign) : sign,
  );
}
