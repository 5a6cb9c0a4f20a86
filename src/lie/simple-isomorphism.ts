import { ensure } from "../job/errors.js";
import type { Algebraic } from "../numbers/number-field.js";
import type { LieAlgebra } from "./algebra.js";
import { type ExplicitIsomorphism, lorentzIsomorphism, threeDimensionalIsomorphism } from "./rank-one.js";
import { numberFieldOf } from "./summands.js";

/**
 * An isomorphism between two algebras over one number field that are simple, and known to be isomorphic, over R or C
 * as asked. Above dimension 6 it is the result of a bounded search, and may be missing.
 */
export function simpleIsomorphism(
  a: LieAlgebra<Algebraic>,
  b: LieAlgebra<Algebraic>,
  over: "R" | "C",
): ExplicitIsomorphism | undefined {
  const identity = a.whole().basis;
  if (a.isHomomorphism(b, identity)) return { field: numberFieldOf(a), embed: (value) => value, matrix: identity };
  const found = search(a, b, over);
  if (!found) return undefined;
  const { field, embed, matrix } = found;
  ensure(a.over(field, embed).isIsomorphism(b.over(field, embed), matrix), "matched frames give an isomorphism");
  return found;
}

function search(a: LieAlgebra<Algebraic>, b: LieAlgebra<Algebraic>, over: "R" | "C"): ExplicitIsomorphism | undefined {
  if (a.dimension === 3) return threeDimensionalIsomorphism(a, b, over);
  return a.dimension === 6 ? lorentzIsomorphism(a, b) : undefined;
}
