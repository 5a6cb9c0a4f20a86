// Reduced Gröbner bases modulo a prime below 2^31, by F4.
import type { IntegerSystem, ModularSystem } from "../../engine/f4/flat.js";
import { isUnitIdeal } from "../../engine/f4/flat.js";
import { currentJob } from "../../runtime/job.js";
import type { Basis, BasisOptions } from "../certainty.js";
import { reduceModulo } from "../convert.js";
import { trivialBasis } from "../trivial-basis.js";
import { modularImage } from "./image.js";

/** A matrix with fewer rows to reduce times entries takes about a millisecond without random projections. */
const CHEAP_MATRIX = 2 ** 23;

/** The monic basis of the input's image modulo a prime below 2^31. */
export function modularBasis(
  input: IntegerSystem,
  prime: number,
  { certify }: BasisOptions = {},
): Basis<ModularSystem> {
  const reduced = reduceModulo(input, prime);
  const trivial = trivialBasis(reduced, Int32Array.of(1));
  if (trivial) return { basis: trivial, certainty: "proved" };
  const exactBelow = certify ? Infinity : certify === false ? 0 : CHEAP_MATRIX;
  const { basis, exact } = modularImage(reduced, { prime, learn: false, exactBelow, seed: currentJob().seed });
  // A projection can only lose a row, never invent one, so a constant is a proof in any case.
  return { basis, certainty: exact || isUnitIdeal(basis) ? "proved" : "probable" };
}
