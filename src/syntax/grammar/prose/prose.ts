import type { Source } from "../../source.js";
import type { Document } from "../input-kind.js";
import { withoutLabels } from "./labels.js";
import { withGapsAsLineEnds, withPrepositionsMarked, withRangesWrittenOut } from "./places.js";
import { withoutSentences } from "./sentences.js";

/** The text with nothing left between its formulas but separators, and signs for the words that say what follows. */
export function withoutProse(source: Source, document: Document): Source {
  const formulas = withoutSentences(withPrepositionsMarked(withoutLabels(source, document)), document);
  return withRangesWrittenOut(withGapsAsLineEnds(formulas), document);
}
