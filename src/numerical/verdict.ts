// What intervals say of residuals that should vanish.
import type { Enclosure } from "../numbers/intervals/complex.js";
import { excludesZero, sizeOfEnclosure } from "../numbers/intervals/complex.js";

/** An interval about zero that is narrower than 2^-this confirms. A wider one asks for more precision. */
const CONFIRMING_BITS = 40;

/** "inconclusive" if the intervals stay too wide, as at a point where an expression is not analytic. */
export type Verdict = "zero" | "nonzero" | "inconclusive";

/** Undefined if more precision is needed. */
export function verdictOn(residuals: readonly Enclosure[]): Verdict | undefined {
  if (residuals.some(excludesZero)) return "nonzero";
  return residuals.every((residual) => sizeOfEnclosure(residual) < -CONFIRMING_BITS) ? "zero" : undefined;
}
