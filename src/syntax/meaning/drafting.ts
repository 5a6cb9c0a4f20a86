import type { Expr } from "../expression.js";
import { notationOf } from "../grammar/input-kind.js";
import type { Phrase } from "../grammar/tree.js";
import { respelled } from "../grammar/walk.js";
import { Calls } from "./calls.js";
import { Context, declaring } from "./context.js";
import { refuseRepeatedIndices } from "./indices.js";
import { Interpreter } from "./interpreter.js";
import { separatingFactors } from "./labels.js";
import { readingPrimedSubscripts } from "./primes.js";
import { readingSubscripts } from "./subscripts.js";
import { WordSurvey } from "./word-survey.js";
import { splittingWords } from "./words.js";

export interface Drafts {
  /** The drafts of each group of phrases. */
  readonly groups: Expr[][];
  /** The declared arguments of the arbitrary functions. */
  readonly signatures: ReadonlyMap<string, readonly Expr[]>;
}

/**
 * Drafts phrases that belong together, in groups such as the two sides of an equation. Each step looks at all of
 * them before it changes one, so that a word or a subscript means the same wherever it stands.
 */
export function draft(groups: readonly (readonly Phrase[])[], context: Context): Drafts {
  const functions = [...context.declared.functions].flatMap(([name, args]) => (args ? [{ name, args }] : []));
  const written = [...groups, ...functions.map(({ args }) => args)];

  let phrases = written.flat().map((phrase) => respelled(phrase, (factor) => separatingFactors(factor, context)));
  if (context.mode === "equations") for (const phrase of phrases) refuseRepeatedIndices(phrase, context);
  const dropPrimes = readingPrimedSubscripts(phrases, context);
  if (dropPrimes) phrases = phrases.map((phrase) => respelled(phrase, dropPrimes));
  const words = new WordSurvey(phrases, context);
  const splitWord = splittingWords(words, context);
  phrases = phrases.map((phrase) => respelled(phrase, splitWord));
  const readSubscripts = readingSubscripts(phrases, context);
  phrases = phrases.map((phrase) => respelled(phrase, readSubscripts));
  const interpreter = new Interpreter(context, new Calls(phrases, context, words.usesStars));

  let next = 0;
  const drafts = written.map((group) => group.map((_, i) => interpreter.side(phrases[next++], i > 0)));
  const signatures = new Map(functions.map(({ name }, i) => [name, drafts[groups.length + i]]));
  return { groups: drafts.slice(0, groups.length), signatures };
}

/** The values of phrases in which every name is a constant. */
export function draftScalars(written: readonly Phrase[]): Expr[] {
  const context = new Context("algebra", notationOf("", { name: "scalars" }), declaring({}), new Set());
  return draft([written], context).groups[0];
}
