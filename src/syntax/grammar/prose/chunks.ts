// Cuts a text at its spaces and stops, and tells the words from the mathematics.

import { spend } from "../../../runtime/job.js";
import { builtInFunction, GREEK, VECTOR_OPERATORS } from "../../alphabet.js";
import { isSureWord, mayBeWord } from "./words.js";

/**
 * Letter i of `letters` says what chunk i is, so that a pattern can find the sentences:
 * A a word for sure, W perhaps a word, S a symbol, M any other mathematics, n a line end, g a wide gap, or one of , ; : .
 */
export interface Chunks {
  readonly letters: string;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

const KEYWORDS =
  "(?:in)?dependents?|unknowns?|parameters?|constants?|functions?|arbitrary|complex|infinitesimals|domain|basis";
const DECLARATION = String.raw`(?:${KEYWORDS}|dimension)(?: variables?| functions?)?[ \t]*:[^;\n]*`;
const NUMBERED = String.raw`(?:example|problem|exercise|eq(?:uation|n?\.))[ \t]+\d[\d.]*(?=[ \t]*[:)]|\.?\s+[A-Za-z\x60∂\\])`;
const WORD = String.raw`[A-Za-z]{2,40}(?:[-'][A-Za-z]{1,40}){0,9}(?:(?<=s)')?(?=[\s,;:.]|$)`;
const SYMBOL = String.raw`(?:[A-Za-z]\d*|\x60\w+\x60)(?:_\{?[\w\x60]{1,20}\}?)?(?:\([\w\x60, ]{1,40}\))?(?=[\s,;:.]|$)`;
const STOP = String.raw`[,;\n]|[:.](?=\s|$)|(?<=\S)[ \t]{2,99}(?=[A-Za-z]{4})`;
const OTHER = String.raw`(?:[^\s,;:.]|[:.](?!\s|$)){1,9999}`;
const CHUNK = new RegExp(`${DECLARATION}|(${NUMBERED}|${WORD})|(${SYMBOL})|(${STOP})|${OTHER}`, "gi");

const OPERATOR_BEFORE = /[-+*/^=<>(∈][ \t]*$/;
/** A sign counts only with a space after it, as "for -1 < x" shows. */
export const OPERATOR_AFTER = /^[ \t]*(?:[*/^=<>]|[-+]\s)/;

/** A quick test, which spares a long formula the cutting. */
export function mayHoldWords(text: string): boolean {
  return /(?<![\w`\\])(?:[A-Za-z]{2}'?(?:[ \t\n]+[\w`∂∇\\(|-]|:)|[A-Za-z]{3,40}'?(?:[\s,;:.]|$))/.test(text);
}

export function chunksOf(text: string): Chunks {
  const [starts, ends, letters]: [number[], number[], string[]] = [[], [], []];
  // A script may store its equations as ode, and its conditions as ics.
  const labels = new Set([...text.matchAll(/\b([A-Za-z]{2,40})[ \t]*:?=/g)].map(([, word]) => word));
  for (const { index, 0: chunk, 1: word, 2: symbol, 3: stop } of text.matchAll(CHUNK)) {
    spend(1);
    let letter = symbol ? "S" : "M";
    if (word && !labels.has(word)) letter = letterOfWord(word, text, index);
    if (stop) letter = stop === "\n" ? "n" : stop.trim() || "g";
    if (letter === "M" && letters.at(-1) === "M") continue;
    starts.push(index);
    ends.push(index + chunk.length);
    letters.push(letter);
  }
  return { letters: letters.join(""), starts, ends };
}

function letterOfWord(word: string, text: string, start: number): string {
  const before = text.slice(Math.max(0, start - 200), start);
  const after = text.slice(start + word.length, start + word.length + 40);
  if (GREEK.has(word)) return "S";
  const isFunction = builtInFunction(word) ?? builtInFunction(word.slice(0, -1)) ?? VECTOR_OPERATORS.get(word);
  if (OPERATOR_BEFORE.test(before.slice(-20)) || (isFunction && !/^\s+(?:[a-z]{4}|of)/.test(after))) return "M";
  if (/^[ \t]*(?::=|[*/^=<>])/.test(after) || (OPERATOR_AFTER.test(after) && !isSureWord(word))) return "M";

  const isBeforePlace = /[=→>][^\n,;]*\n?$/.test(before) && /^\s+\|?[\w`]+\|?\s*(?:=|→|->)/.test(after);
  const isPreposition = /^a[ts]$/.test(word) && isBeforePlace;
  const isVerb = word === "is" && /^\s+(?:an? )?[a-z]{3}/.test(after);
  const isTitle = /^[A-Z][a-z-]{3}/.test(word) && /(?:^|\n)[ \t]*$/.test(before) && /^[ \t]*\n/.test(after);
  if (isSureWord(word) || /\d/.test(word) || isPreposition || isVerb || isTitle) return "A";
  return mayBeWord(word) ? "W" : "M";
}
