import { LimitError } from "../runtime/errors.js";

/** An expression that the tower cannot hold with a sound test for zero. */
export class BeyondTower extends LimitError {
  constructor(what: string, hint = "rewrite the expression so that related terms are spelt alike") {
    super(what, "method", hint);
  }
}

/** A denominator, or the argument of a logarithm, is zero. */
export class Singularity extends Error {}
