import type { Expr } from "../expression.js";
import { notationOf } from "../grammar/input-kind.js";
import type { Phrase } from "../grammar/tree.js";
import { Calls } from "./calls.js";
import { Context, declaring } from "./context.js";
import { refuseRepeatedIndices } from "./indices.js";
import { Interpreter } from "./interpreter.js";
import { separatingFactors } from "./labels.js";
import { Passages } from "./passages.js";
import { readingPrimedSubscripts } from "./primes.js";
import { markingSpecialCalls } from "./special-calls.js";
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
  const { groupAt, signatures } = draftOnDemand(groups, context);
  return { groups: groups.map((_, i) => groupAt(i)), signatures };
}

/** The same for a caller that need not keep all the drafts. */
export function draftOnDemand(groups: readonly (readonly Phrase[])[], context: Context) {
  const functions = [...context.declared.functions].flatMap(([name, args]) => (args ? [{ name, args }] : []));
  const written = [...groups, ...functions.map(({ args }) => args)];
  const { mayHaveIndices, mayHavePrimes } = context.notation;

  let text = new Passages(written.flat());
  const markCalls = markingSpecialCalls(text, context);
  if (markCalls) text = text.respelled(markCalls);
  text = text.respelled((factor) => separatingFactors(factor, context));
  if (context.mode === "equations" && mayHaveIndices) for (const phrase of text) refuseRepeatedIndices(phrase, context);
  if (mayHavePrimes) text = text.respelled(readingPrimedSubscripts(text, context));
  const words = new WordSurvey(text, context);
  text = text.respelled(splittingWords(words, context));
  text = text.respelled(readingSubscripts(text, context));
  const interpreter = new Interpreter(context, new Calls(text, context, words.usesStars));

  const starts = new Int32Array(written.length + 1);
  for (const [i, { length }] of written.entries()) starts[i + 1] = starts[i] + length;
  const groupAt = (index: number): Expr[] =>
    written[index].map((_, i) => interpreter.side(text.of(starts[index] + i), i > 0));
  return { groupAt, signatures: new Map(functions.map(({ name }, i) => [name, groupAt(groups.length + i)])) };
}

/** The values of phrases in which every name is a constant. */
export function draftScalars(written: readonly Phrase[]): Expr[] {
  const context = new Context("algebra", notationOf("", { name: "scalars" }), declaring({}), new Set());
  return draft([written], context).groups[0];
}
