// An algebra against one entry of the table.

import type { Certainty } from "../../ideals/certainty.js";
import { ensure } from "../../runtime/errors.js";
import type { LieAlgebra } from "../algebra.js";
import { compare } from "../isomorphism/compare.js";
import { newLog } from "../isomorphism/equations/ideal.js";
import type { Solution } from "../isomorphism/equations/solve.js";
import type { Scalars } from "../isomorphism/scalars.js";

export interface Comparison<T> {
  /** Missing if there is none. */
  readonly isomorphism?: Solution<T>;
  /** Only a "no" can be probable. */
  readonly certainty: Certainty;
}

export function compareWithEntry<T>(scalars: Scalars<T>, algebra: LieAlgebra<T>, entry: LieAlgebra<T>): Comparison<T> {
  const log = newLog();
  const outcome = compare(scalars, algebra, entry, log);
  if (typeof outcome === "string") return { certainty: log.probable ? "probable" : "proved" };
  if (log.probable) {
    // The matrix may never be asked for, so it is multiplied out here.
    const [source, target] = [algebra, entry].map((one) => one.over(outcome.scalars.field, outcome.embed));
    ensure(source.isIsomorphism(target, outcome.matrix), "the matrix found is an isomorphism");
  }
  return { isomorphism: outcome, certainty: "proved" };
}
