// How far a result can be trusted. docs/methods/groebner.md says what "probable" means for each field.

export type Certainty = "proved" | "probable";

export interface BasisOptions {
  /** If true, the result is proved, and if false no time goes into that. By default it is proved where that is cheap. */
  readonly certify?: boolean;
}

export interface Basis<System> {
  /** Reduced, and by increasing leading monomial. */
  readonly basis: System;
  readonly certainty: Certainty;
}

/** The certainty of a result that rests on several others. */
export function leastCertain(certainties: readonly Certainty[]): Certainty {
  return certainties.includes("probable") ? "probable" : "proved";
}
