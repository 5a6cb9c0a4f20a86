// Einstein's summation, which would pass for one term with odd names.

import { InputError } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";
import { type Factor, isWord, type Phrase, soleFactor, wholeNumber } from "../grammar/tree.js";
import { phrasesIn } from "../grammar/walk.js";
import type { Context } from "./context.js";

/** How often an index stands in a term, and whether it stands anywhere as only an index can. */
type Counts = Map<string, { count: number; isSure: boolean }>;

const INDEX = /^(?:[i-l]|mu|nu|alpha|beta)$/;

export function refuseRepeatedIndices(phrase: Phrase, context: Context): void {
  countsIn(phrase, context);
}

function countsIn(phrase: Phrase, context: Context): Counts | undefined {
  let inSum: Counts | undefined;
  for (const { factors } of phrase) {
    spend(factors.length);
    let inTerm: Counts | undefined;
    for (const factor of factors) {
      for (const counts of [indicesOn(factor), ...phrasesIn(factor.atom).map((inner) => countsIn(inner, context))]) {
        for (const [index, { count, isSure }] of counts ?? []) {
          inTerm ??= new Map();
          const before = inTerm.get(index);
          const total = { count: count + (before?.count ?? 0), isSure: isSure || before?.isSure === true };
          inTerm.set(index, total);
          if (total.count < 2 || !total.isSure || context.names.has(index) || context.declaredAs(`x_${index}`))
            continue;
          const advice = `write the sum out, as in u_xx + u_yy; if ${index} is a variable, declare it under "independent:"`;
          throw new InputError(
            `the repeated index ${index} stands for a summation, which is not read: ${advice}`,
            factor.at,
          );
        }
      }
    }
    if (inTerm) inSum = new Map([...(inSum ?? []), ...inTerm]);
  }
  return inSum;
}

/** The i of ∂_i, ∂x_i, u_{,i}, u_{x_i} and a_{ij} is an index for sure. That of v_i may be a label. */
function indicesOn(factor: Factor): Counts | undefined {
  const { atom, marks } = factor;
  if (marks.length === 0 && atom.kind !== "derivative") return undefined;
  const isOperator = isWord(factor, "∂") || isWord(factor, "∇");
  const found: [index: string, isSure: boolean][] = [];
  const addVariables = (text: string) => {
    for (const [, index] of text.matchAll(/\b[A-Za-z]+_([a-z]+)/g)) found.push([index, true]);
  };
  if (atom.kind === "derivative") addVariables(atom.variables.join(" "));
  for (const mark of marks) {
    if (mark.kind === "subscript") {
      addVariables(mark.text);
      const letters = mark.text
        .split(/[ ,]/)
        .filter(Boolean)
        .flatMap((part) => (/^[i-l]+$/.test(part) ? [...part] : [part]));
      const isLatin = letters.length > 1 && letters.every((letter) => /^[i-l]$/.test(letter)) && /[ij]/.test(mark.text);
      for (const letter of letters)
        found.push([letter, isLatin || mark.text.includes(",") || (isOperator && !/^(alpha|beta)$/.test(letter))]);
    } else if (mark.kind === "power") {
      const upper = soleFactor(mark.exponent)?.atom;
      if (upper?.kind === "word") found.push([upper.text, isOperator]);
      if (isOperator && wholeNumber(mark.exponent) === 2) found.push(...found);
    }
  }
  const indices = found.filter(([index]) => INDEX.test(index));
  if (indices.length === 0) return undefined;
  const counts: Counts = new Map();
  for (const [index, isSure] of indices) counts.set(index, { count: (counts.get(index)?.count ?? 0) + 1, isSure });
  return counts;
}
