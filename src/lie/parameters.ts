// Algebras with parameters. The computation runs over the rational functions, and so is right wherever nothing that
// it divides by vanishes.

import type { Field } from "../numbers/field.js";
import { type Univariate, UnivariateRing } from "../numbers/univariate/ring.js";
import { hasNoRealZero } from "../poly/cells.js";
import { compareFactors, distinctFactors, irreducibleFactors } from "../poly/factor.js";
import { FRACTIONS, type Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import { clearedIn, overFractions } from "../poly/univariate-form.js";
import { ensure } from "../runtime/errors.js";
import type { LieAlgebra } from "./algebra.js";

const OVER_FRACTIONS = new UnivariateRing(FRACTIONS);

/** Keeps elimination from a pivot that needs a new assumption, if it has another. */
const NEW_ASSUMPTION_SIZE = 1000;

/** The rational functions, with a record of what was taken to be nonzero. */
export class GenericField {
  private readonly divisors = new Map<string, Poly>();

  readonly field: Field<Fraction> = {
    ...FRACTIONS,
    div: (a, b) => {
      this.assume(b.num);
      return a.div(b);
    },
    size: (a) => a.size() + (this.assumesNothingNew(a.num) ? 0 : NEW_ASSUMPTION_SIZE),
  };

  /** The algebra over this field. Its own denominators are the first assumptions. */
  algebra(given: LieAlgebra<Fraction>): LieAlgebra<Fraction> {
    return given.over(this.field, (constant) => {
      this.assume(constant.den);
      return constant;
    });
  }

  private assumesNothingNew(poly: Poly): boolean {
    return poly.isConstant() || this.divisors.has(poly.primitive().key()) || hasNoRealZero(poly.primitive());
  }

  assume(nonzero: Poly): void {
    if (!nonzero.isConstant()) this.divisors.set(nonzero.primitive().key(), nonzero);
  }

  /** The irreducible factors of all divisors. */
  walls(): Poly[] {
    return distinctFactors([...this.divisors.values()]);
  }

  /** The walls, but for those that plainly have no real zero. */
  assumptions(): Poly[] {
    return this.walls()
      .filter((factor) => !hasNoRealZero(factor))
      .sort(compareFactors);
  }
}

/** The monic irreducible factors of a polynomial over the rational functions. */
export function factorOverFractions(f: Univariate<Fraction>): Univariate<Fraction>[] {
  const main = 1 + Math.max(-1, ...f.flatMap((coefficient) => coefficient.variables()));
  return irreducibleFactors(clearedIn(f, main))
    .filter((factor) => factor.degree(main) > 0)
    .map((factor) => OVER_FRACTIONS.monic(overFractions(factor, main)));
}

/** Vanishes where a monic polynomial has a repeated root. */
export function discriminant(f: Univariate<Fraction>): Fraction {
  return OVER_FRACTIONS.resultant(f, OVER_FRACTIONS.derivative(f));
}

export function specialize<T>(algebra: LieAlgebra<Fraction>, field: Field<T>, values: readonly T[]): LieAlgebra<T> {
  return algebra.over(field, (constant) => {
    const value = constant.evaluate(field, (i) => values[i]);
    ensure(value, "an algebra is specialized only where it is defined");
    return value;
  });
}

/** A field with parameters notes what it divides by. So this makes it an assumption that `value` is not zero. */
export function assumeNonzero<T>(field: Field<T>, value: T): void {
  field.div(field.one, value);
}
