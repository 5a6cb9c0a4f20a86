// Finds the words among the formulas. What they say of a name is kept, and each is replaced by a sign for what follows.

import { InputError } from "../../../runtime/errors.js";
import { builtInFunction, GREEK, VECTOR_OPERATORS } from "../../alphabet.js";
import type { Edit, Source } from "../../source.js";
import type { Document } from "../input-kind.js";
import { describeNames } from "./descriptions.js";
import { CONNECTIVES, isSureWord, mayBeWord } from "./words.js";

/** A line that declares, a word with perhaps its number, a name with perhaps its arguments, a stop, or part of a formula. */
const CHUNK = new RegExp(
  [
    String.raw`((?:(?:in)?dependents?|unknowns?|parameters?|constants?|functions?|arbitrary|complex|infinitesimals|domain|basis|dimension)(?: variables?| functions?)?[ \t]*:[^;\n]*)`,
    String.raw`((?:example|problem|exercise|eq(?:uation|n?\.))[ \t]+\d[\d.]*(?=[ \t]*[:)]|\.?\s+[A-Za-z\x60∂\\])|[A-Za-z]{2,40}(?:[-'][A-Za-z]{1,40}){0,9}(?:(?<=s)')?(?=[\s,;:.]|$))`,
    String.raw`((?:[A-Za-z]\d*|\x60\w+\x60)(?:_\{?[\w\x60]{1,20}\}?)?(?:\([\w\x60, ]{1,40}\))?(?=[\s,;:.]|$))`,
    String.raw`([,;\n]|[:.](?=\s|$)|(?<=\S)[ \t]{2,99}(?=[A-Za-z]{4}))`,
    String.raw`(?:[^\s,;:.]|[:.](?!\s|$)){1,9999}`,
  ].join("|"),
  "gi",
);

/**
 * Each chunk has a letter: A for a sure word, W for another, S for a symbol, M for the rest of mathematics, n for a line
 * end, g for a wide gap. A sentence holds a sure word, or is a line of words, a heading, or a remark after a gap.
 */
const SENTENCE =
  /(?:(?<=^|[ng,;:.])[WS][WS,n]{0,40}?)?A[AWSg,n.:]*|(?<=^|n)W{2,40}(?=[.:]?(?:n|$)|:)[.:]?|(?<=g)W{1,40}(?=n|$)/g;

const STOPS = new Map(Object.entries({ "\n": "n", " ": "g", "\t": "g" }));

const OPERATOR_BEFORE = /[-+*/^=<>(∈][ \t]*$/;
const OPERATOR_AFTER = /^[ \t]*(?:[*/^=<>]|[-+]\s)/;

/** After these words comes another equation or a solution, which is no part of the system. */
const ALTERNATIVE = /\b(?:or|becomes|gives|implies|equivalent(?:ly)?|solutions?|transform\w*|substitut\w*|reduces)\b/i;

interface Chunk {
  readonly start: number;
  readonly end: number;
}

export function withoutSentences(source: Source, document: Document): Source {
  const { text } = source;
  if (!/(?<![\w`\\])(?:[A-Za-z]{2}'?(?:[ \t\n]+[\w`∂∇\\(|-]|:)|[A-Za-z]{3,40}'?(?:[\s,;:.]|$))/.test(text))
    return source;
  const { chunks, letters } = chunksOf(text);
  const edits: Edit[] = [];
  const [firstEquals, lastEquals] = [text.indexOf("="), text.lastIndexOf("=")];
  for (const match of letters.matchAll(SENTENCE)) {
    // A symbol that runs on into a formula is part of that formula.
    const isBeforeFormula = letters[match.index + match[0].length] === "M";
    const runsOn =
      isBeforeFormula && OPERATOR_AFTER.test(text.slice(chunks.ends[match.index + match[0].length - 1]).slice(0, 20));
    const shape = match[0].replace(runsOn ? /(?:S,?)+$/ : isBeforeFormula ? /S+$/ : /$/, "");
    const words = [...shape].map(
      (_, i): Chunk => ({ start: chunks.starts[match.index + i], end: chunks.ends[match.index + i] }),
    );
    const joints = words.filter((_, i) => /[AW]/.test(shape[i]));
    if (joints.every(({ start, end }) => text.slice(start, end) === "and")) {
      for (const joint of joints) edits.push({ ...joint, text: "," });
      continue;
    }
    const [start, end] = [words[0].start, words[words.length - 1].end];
    const sentence = words.map((word, i) => spelled(text.slice(word.start, word.end), shape[i])).join(" ");
    const isRemark =
      letters[match.index - 1] === "g" &&
      /^(?:n|$)/.test(letters.slice(match.index + shape.replace(/n.*/, "").length).slice(0, 1));
    const isBetween = !isRemark && firstEquals >= 0 && firstEquals < start && end <= lastEquals;
    edits.push({ start, end, text: `;${signFor(sentence, isBetween, source, { start, end }, document)};` });
  }
  return source.edited(edits);
}

function chunksOf(text: string): { chunks: { starts: number[]; ends: number[] }; letters: string } {
  const chunks = { starts: [] as number[], ends: [] as number[] };
  const letters: string[] = [];
  // A script may store its equations as ode, and its conditions as ics.
  const labels = new Set([...text.matchAll(/\b([A-Za-z]{2,40})[ \t]*:?=/g)].map(([, word]) => word));
  for (const { index, 0: chunk, 2: word, 3: symbol, 4: stop } of text.matchAll(CHUNK)) {
    const end = index + chunk.length;
    const letter = word
      ? labels.has(word)
        ? "M"
        : letterOfWord(text, index, end)
      : symbol
        ? "S"
        : stop
          ? (STOPS.get(stop[0]) ?? stop)
          : "M";
    if (letter === "M" && letters.at(-1) === "M") continue;
    chunks.starts.push(index);
    chunks.ends.push(end);
    letters.push(letter);
  }
  return { chunks, letters: letters.join("") };
}

function letterOfWord(text: string, start: number, end: number): string {
  const [before, word, after] = [
    text.slice(Math.max(0, start - 200), start),
    text.slice(start, end),
    text.slice(end, end + 40),
  ];
  if (GREEK.has(word)) return "S";
  const isFunction = builtInFunction(word) ?? builtInFunction(word.slice(0, -1)) ?? VECTOR_OPERATORS.get(word);
  if (OPERATOR_BEFORE.test(before.slice(-20)) || (isFunction && !/^\s+(?:[a-z]{4}|of)/.test(after))) return "M";
  if (/^[ \t]*(?::=|[*/^=<>])/.test(after) || (OPERATOR_AFTER.test(after) && !isSureWord(word))) return "M";
  // u = 0 at x = 1; a is positive.
  const isPreposition =
    /^a[ts]$/.test(word) && /[=→>][^\n,;]*\n?$/.test(before) && /^\s+\|?[\w`]+\|?\s*(?:=|→|->)/.test(after);
  const isVerb = word === "is" && /^\s+(?:an? )?[a-z]{3}/.test(after);
  const isTitle = /^[A-Z][a-z-]{3}/.test(word) && /(?:^|\n)[ \t]*$/.test(before) && /^[ \t]*\n/.test(after);
  if (isSureWord(word.split(/[ \t]/)[0]) || /\d/.test(word) || isPreposition || isVerb || isTitle) return "A";
  return mayBeWord(word) ? "W" : "M";
}

/** In a sentence as it is passed on, a symbol stands in angle brackets. */
function spelled(chunk: string, letter: string): string {
  return letter === "S" ? `<${chunk.replace(/\s/g, "")}>` : /[ng]/.test(letter) ? "" : chunk.toLowerCase();
}

function signFor(
  written: string,
  isBetween: boolean,
  source: Source,
  { start, end }: Chunk,
  document: Document,
): string {
  const sentence = written.replace(/ +/g, " ").replace(/<a> (?!(?:is|are|and|being|be|denotes)\b)(?=[a-z])/gi, "a ");
  const words: string[] = sentence.replace(/<[^>]*>/g, "").match(/[a-z]+/g) ?? [];
  const isOnConditions = /\b(?:initial|boundary|[ib]cs?)\b/.test(sentence) && !/\b(?:problem|layer)\b/.test(sentence);
  const isJoining =
    words.some((word) => CONNECTIVES.has(word) && word !== "to") || /: *$/.test(sentence) || isOnConditions;
  if (isBetween && (ALTERNATIVE.test(sentence) || !isJoining)) {
    const message = `the words ${source.quote(start, end)} stand between two formulas: keep the equations of one system`;
    throw new InputError(message, source.at(start));
  }
  if (words.includes("otherwise") && document.notation.hasDerivatives) return "¶otherwise";
  const { statements, isUnderstood } = describeNames(sentence, source, start, document);
  if (!isUnderstood && (sentence.includes("<") || !words.every((word) => CONNECTIVES.has(word)))) {
    document.notes.add(`the words ${source.quote(start, end)} are left out`);
  }
  if (isOnConditions) return `${statements}¶boundary`;
  if (words.some((word) => /^(where|with|here|let)$/.test(word))) return `${statements}¶where`;
  return statements + (words.every((word) => CONNECTIVES.has(word)) ? "" : "¶then");
}
