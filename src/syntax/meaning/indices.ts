// Einstein's summation, which would pass for one term with odd names.

import { InputError } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";
import { type Factor, factorsOf, type Phrase, wholeNumber } from "../grammar/tree.js";
import { phrasesIn } from "../grammar/walk.js";
import type { Context } from "./context.js";

/** A letter where it may be an index. It is "sure" where nothing else can stand, as the i of u_{,i}, x_i and a_{ij}. */
interface Index {
  readonly letter: string;
  readonly place: "sure" | "operator" | "name";
}

const NONE: readonly Index[] = [];
/** These are indices also on ∂ alone. The others may be variables there, as in ∂_a^2 u + ∂_b^2 u. */
const USUAL = /^(?:[i-l]|mu|nu)$/;
const POSSIBLE = /^(?:[a-di-n]|mu|nu|alpha|beta)$/;

/** Refuses a term in which an index stands twice, and gives the indices of the term that has the most. */
export function refuseRepeatedIndices(phrase: Phrase, context: Context): readonly Index[] {
  let most = NONE;
  for (const { factors } of phrase) {
    spend(factors.length);
    let inTerm = NONE;
    for (const factor of factors) {
      const inside = phrasesIn(factor.atom).flatMap((inner) => refuseRepeatedIndices(inner, context));
      const added = [...indicesOn(factor), ...inside].filter(({ letter }) => !context.names.has(letter));
      if (added.length === 0) continue;
      inTerm = [...inTerm.slice(-50), ...added.slice(-50)];
      const repeated = added.find(({ letter }) => isSummed(letter, inTerm) && !context.declaredAs(`x_${letter}`));
      if (!repeated) continue;
      const advice = `write the sum out, as in u_xx + u_yy; if ${repeated.letter} is a variable, declare it under "independent:"`;
      throw new InputError(
        `the repeated index ${repeated.letter} stands for a summation, which is not read: ${advice}`,
        factor.at,
      );
    }
    if (inTerm.length > most.length) most = inTerm;
  }
  return most;
}

function isSummed(letter: string, indices: readonly Index[]): boolean {
  const places = indices.filter((index) => index.letter === letter).map(({ place }) => place);
  const isOnOperator = places.includes("operator") && (USUAL.test(letter) || places.includes("name"));
  return places.length > 1 && (isOnOperator || places.includes("sure"));
}

function indicesOn({ atom, marks }: Factor): readonly Index[] {
  if (marks.length === 0 && atom.kind !== "derivative") return NONE;
  const isOperator = atom.kind === "word" && /^[∂∇D]$/.test(atom.text);
  const isPartial = isOperator && atom.text !== "D";
  const inVariables = (text: string) =>
    [...text.matchAll(/\b[A-Za-z]+_([a-z]+)/g)].map(([, letter]): Index => ({ letter, place: "sure" }));
  const found = atom.kind === "derivative" ? inVariables(atom.variables.join(" ")) : [];
  for (const mark of marks) {
    if (mark.kind === "subscript") {
      const letters = mark.text.split(/[ ,]/).flatMap((part) => (/^[i-l]+$/.test(part) ? [...part] : part || []));
      const isTensor =
        letters.length > 1 && letters.every((letter) => /^[i-l]$/.test(letter)) && /[ij]/.test(mark.text);
      const isOnOperator = isPartial || (isOperator && /^[ij]$/.test(mark.text));
      const placeOf = (letter: string) =>
        isTensor || (mark.text.includes(",") && USUAL.test(letter)) ? "sure" : isOnOperator ? "operator" : "name";
      found.push(...inVariables(mark.text), ...letters.map((letter): Index => ({ letter, place: placeOf(letter) })));
    } else if (mark.kind === "power") {
      for (const { atom: upper } of factorsOf(mark.exponent) ?? []) {
        const word = upper.kind === "word" ? upper.text : "";
        for (const letter of /^[i-l]{2}$/.test(word) ? word : [word])
          found.push({ letter, place: isPartial ? "sure" : "name" });
      }
      if (isPartial && wholeNumber(mark.exponent) === 2) found.push(...found);
    }
  }
  return found.filter(({ letter }) => POSSIBLE.test(letter));
}
