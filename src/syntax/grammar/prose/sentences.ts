// Finds the words among the formulas. What they say of a name is kept, and each is replaced by a sign for what follows.

import { InputError } from "../../../runtime/errors.js";
import type { Edit, Source } from "../../source.js";
import type { Document } from "../input-kind.js";
import type { Span } from "../outline.js";
import { type Chunks, chunksOf, mayHoldWords, OPERATOR_AFTER } from "./chunks.js";
import { describeNames } from "./descriptions.js";
import { CONNECTIVES } from "./words.js";

/** In the letters of `Chunks`: a sure word with its neighbours; a line of words or a heading; a remark after a gap. */
const AROUND_A_SURE_WORD = "(?:(?<=^|[ng,;:.])[WS][WS,n]{0,40}?)?A[AWSg,n.:]*";
const HEADING = "(?<=^|n)W{2,40}(?=[.:]?(?:n|$)|:)[.:]?";
const REMARK = "(?<=g)W{1,40}(?=n|$)";
const SENTENCE = new RegExp([AROUND_A_SURE_WORD, HEADING, REMARK].join("|"), "g");

/** After these words comes another equation or a solution, which is no part of the system. */
const ALTERNATIVE = /\b(?:or|becomes|gives|implies|equivalent(?:ly)?|solutions?|transform\w*|substitut\w*|reduces)\b/;

interface Sentence extends Span {
  /** In lower case, with each symbol in angle brackets: "where <a> and <b> are constants". */
  readonly spelled: string;
  /** Without the symbols. */
  readonly words: readonly string[];
  /** Whether it is set off at the end of a line. */
  readonly isRemark: boolean;
}

export function withoutSentences(source: Source, document: Document): Source {
  const { text } = source;
  if (!mayHoldWords(text)) return source;
  const chunks = chunksOf(text);
  const [firstEquals, lastEquals] = [text.indexOf("="), text.lastIndexOf("=")];
  const edits: Edit[] = [];
  for (const { index, 0: letters } of chunks.letters.matchAll(SENTENCE)) {
    const sentence = sentenceAt(index, letters, chunks, text);
    const { start, end, words } = sentence;
    if (words.every((word) => word === "and")) {
      // The symbols beside it may be equations, or the first names of "a and b > 0".
      for (const found of text.slice(start, end).matchAll(/\band\b/gi)) {
        edits.push({ start: start + found.index, end: start + found.index + 3, text: "," });
      }
      continue;
    }
    if (firstEquals >= 0 && firstEquals < start && end <= lastEquals) checkJoins(sentence, source);
    edits.push({ start, end, text: `;${signFor(sentence, source, document)};` });
  }
  return source.edited(edits);
}

function sentenceAt(first: number, found: string, { letters, starts, ends }: Chunks, text: string): Sentence {
  // The symbols at its end may begin a formula, as in "where a, b > 0".
  const foundEnd = ends[first + found.length - 1];
  const symbols = OPERATOR_AFTER.test(text.slice(foundEnd, foundEnd + 20)) ? /(?:S,?){1,99}$/ : /S{1,99}$/;
  const shape = letters[first + found.length] === "M" ? found.replace(symbols, "") : found;
  const parts = [...shape].flatMap((letter, i) => {
    const chunk = text.slice(starts[first + i], ends[first + i]);
    if (letter === "S") return `<${chunk.replace(/\s/g, "")}>`;
    return letter === "n" || letter === "g" ? [] : chunk.toLowerCase();
  });
  const article = /<a> (?!(?:is|are|and|being|be|denotes|depends)\b)(?=[a-z])/gi;
  const spelled = parts.join(" ").replace(article, "a ");
  return {
    start: starts[first],
    end: ends[first + shape.length - 1],
    spelled,
    words: spelled.replace(/<[^>]*>/g, "").match(/[a-z]+/g) ?? [],
    isRemark: letters[first - 1] === "g" && (shape.includes("n") || (letters[first + shape.length] ?? "n") === "n"),
  };
}

function isOnConditions({ spelled }: Sentence): boolean {
  return /\b(?:initial|boundary|[ib]cs?)\b/.test(spelled) && !/\b(?:problem|layer)\b/.test(spelled);
}

/** Two formulas belong to one system only if the words between them join them. */
function checkJoins(sentence: Sentence, source: Source): void {
  const { spelled, words, isRemark, start, end } = sentence;
  const joins =
    words.some((word) => CONNECTIVES.has(word) && word !== "to") || spelled.endsWith(":") || isOnConditions(sentence);
  if (isRemark || (joins && !ALTERNATIVE.test(spelled))) return;
  const message = `the words ${source.quote(start, end)} stand between two formulas: keep the equations of one system`;
  throw new InputError(message, source.at(start));
}

function signFor(sentence: Sentence, source: Source, document: Document): string {
  const { spelled, words, start, end } = sentence;
  if (words.includes("otherwise") && document.notation.hasDerivatives) return "¶otherwise";
  const onlyJoins = words.every((word) => CONNECTIVES.has(word));
  const { statements, isUnderstood } = describeNames(spelled, source, start, document);
  if (!isUnderstood && (spelled.includes("<") || !onlyJoins)) {
    document.notes.add(`the words ${source.quote(start, end)} are left out`);
  }
  if (isOnConditions(sentence)) return `${statements}¶boundary`;
  if (words.some((word) => /^(where|with|here|let)$/.test(word))) return `${statements}¶where`;
  return onlyJoins ? statements : `${statements}¶then`;
}
