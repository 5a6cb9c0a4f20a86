import { inverseOfBasis } from "../../linalg/elimination.js";
import { mapMatrix, multiply } from "../../linalg/matrix.js";
import { asRationals } from "../../linalg/rational-view.js";
import { compositum } from "../../numbers/algebraic/extension.js";
import { type Algebraic, NumberField, numberFieldOf } from "../../numbers/algebraic/number-field.js";
import { RATIONALS, type Rational } from "../../numbers/rational.js";
import { ensure } from "../../runtime/errors.js";
import { withinBudget } from "../../runtime/job.js";
import type { LieAlgebra } from "../algebra.js";
import { chevalleyIsomorphism } from "./higher-rank.js";
import { lorentzIsomorphism } from "./lorentz.js";
import { type ExplicitIsomorphism, threeDimensionalIsomorphism } from "./rank-one.js";
import { smallBasis } from "./small-basis.js";

/** The work allowed for the search over Q: several seconds. */
const SEARCH_BUDGET = 100_000_000;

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
  ensure(a.over(field, embed).isIsomorphism(b.over(field, embed), matrix), "matched bases give an isomorphism");
  return found;
}

function search(a: LieAlgebra<Algebraic>, b: LieAlgebra<Algebraic>, over: "R" | "C"): ExplicitIsomorphism | undefined {
  if (a.dimension === 3) return threeDimensionalIsomorphism(a, b, over);
  const found = withinBudget(SEARCH_BUDGET, () => searchOverRationals(a, b, over));
  return found ?? (a.dimension === 6 ? lorentzIsomorphism(a, b) : undefined);
}

function searchOverRationals(a: LieAlgebra<Algebraic>, b: LieAlgebra<Algebraic>, over: "R" | "C") {
  const base = numberFieldOf(a);
  if ([a, b].some((algebra) => !asRationals(base, algebra.constants.flat()))) return undefined;
  const rational = [a, b].map((algebra) => algebra.over(RATIONALS, (value) => base.toRational(value) as Rational));
  const bases = rational.map(smallBasis);
  const [source, target] = rational.map((algebra, side) => algebra.changeBasis(bases[side]));
  const overQ = (algebra: LieAlgebra<Rational>) => algebra.over(NumberField.Q, NumberField.Q.fromRational);
  const found =
    a.dimension === 6 ? lorentzIsomorphism(overQ(source), overQ(target)) : chevalleyIsomorphism(source, target, over);
  if (!found) return undefined;
  const { field, embedFirst, embedSecond } = compositum(base, found.field);
  const [back, forth] = [inverseOfBasis(RATIONALS, bases[0]), bases[1]].map((change) =>
    mapMatrix(change, field.fromRational),
  );
  return {
    field,
    embed: embedFirst,
    matrix: multiply(field, multiply(field, back, mapMatrix(found.matrix, embedSecond)), forth),
  };
}
