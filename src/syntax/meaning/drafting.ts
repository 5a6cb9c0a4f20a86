import type { Expr } from "../expression.js";
import { notationOf } from "../grammar/document.js";
import type { Phrase } from "../grammar/tree.js";
import { respelled } from "../grammar/walk.js";
import { Calls } from "./calls.js";
import { Context, declaring } from "./context.js";
import { Interpreter } from "./interpreter.js";
import { separatingFactors } from "./labels.js";
import { readingSubscripts } from "./subscripts.js";
import { splittingWords } from "./words.js";

/**
 * Settles the spelling of phrases that belong together. Each step looks at all of them before it changes one, so
 * that a word or a subscript means the same wherever it stands.
 */
export function settle(written: readonly Phrase[], context: Context): { phrases: Phrase[]; interpreter: Interpreter } {
  const separated = written.map((phrase) => respelled(phrase, (factor) => separatingFactors(factor, context)));
  const split = splittingWords(separated, context);
  const spelled = separated.map((phrase) => respelled(phrase, split));
  const readSubscripts = readingSubscripts(spelled, context);
  const phrases = spelled.map((phrase) => respelled(phrase, readSubscripts));
  return { phrases, interpreter: new Interpreter(context, new Calls(phrases, context)) };
}

/** The values of phrases in which every name is a constant. */
export function draftsOfScalars(written: readonly Phrase[]): Expr[] {
  const notation = notationOf("", { kind: "scalars" });
  const { phrases, interpreter } = settle(written, new Context("algebra", notation, declaring({}), new Set()));
  return phrases.map((phrase) => interpreter.phrase(phrase));
}
