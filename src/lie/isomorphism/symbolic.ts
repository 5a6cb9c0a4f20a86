// The field of rational functions in the parameters, or on one hypersurface of them. A computation in it holds at
// every value of the parameters where none of its divisors vanishes.

import type { Field } from "../../numbers/field.js";
import type { Rational } from "../../numbers/rational.js";
import { degreeOf, type Univariate, UnivariateRing } from "../../numbers/univariate/ring.js";
import { project } from "../../poly/cells.js";
import { distinctFactors } from "../../poly/factor.js";
import { FRACTIONS, Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import { mainVariable, overFractions } from "../../poly/univariate-form.js";
import { ensure } from "../../runtime/errors.js";
import { factorOverFractions, GenericField } from "../parameters.js";
import type { Block } from "../summands.js";
import { type Eigenspace, type Root, type Scalars, unchanged } from "./scalars.js";

export class Functions implements Scalars<Fraction> {
  readonly symbolic = true;
  readonly degree = 1;
  readonly generic = new GenericField();
  readonly field: Field<Fraction>;

  /** An irreducible `relation` is solved for its last variable. No denominator holds that variable. */
  constructor(
    readonly symbols: number,
    readonly real: boolean,
    readonly relation?: Poly,
  ) {
    const mul = (a: Fraction, b: Fraction) => this.reduce(a.mul(b));
    this.field = relation
      ? { ...FRACTIONS, mul, div: (a, b) => mul(a, this.inverse(b, relation)) }
      : this.generic.field;
  }

  sign(value: Fraction): number | undefined {
    return value.toRational()?.sign();
  }

  toRational(value: Fraction): Rational | undefined {
    return value.toRational();
  }

  /** On a hypersurface these may factor further. That only hides roots, which then count as omitted. */
  factor(f: Univariate<Fraction>): Univariate<Fraction>[] {
    const ring = new UnivariateRing(this.field);
    const monic = ring.monic(f);
    if (degreeOf(monic) <= 1) return degreeOf(monic) === 1 ? [monic] : [];
    const factors = factorOverFractions(monic).map((factor) => factor.map((value) => this.reduce(value)));
    return factors.sort((a, b) => a.length - b.length);
  }

  rootsOfIrreducible(f: Univariate<Fraction>): Root<Fraction>[] {
    return degreeOf(f) === 1 ? [{ ...unchanged(this), root: f[0].neg() }] : [];
  }

  eigenspaces({ space, polynomial }: Block<Fraction>): Eigenspace<Fraction>[] {
    return degreeOf(polynomial) === 1 ? [{ ...unchanged(this), space, isComplex: false }] : [];
  }

  withFurtherParameters(count: number, work: (larger: Functions, further: Fraction[]) => void): void {
    const larger = new Functions(this.symbols + count, this.real, this.relation);
    const further = Array.from({ length: count }, (_, i) => this.symbols + i);
    work(larger, further.map(Fraction.variable));
    const projected = further.reduceRight(
      (walls, last) => distinctFactors(project(walls, last)),
      larger.generic.walls(),
    );
    for (const wall of projected) this.generic.assume(wall);
  }

  toFraction(value: Fraction): Fraction {
    return value;
  }

  fromPoly(poly: Poly): Fraction {
    return this.reduce(Fraction.of(poly));
  }

  private reduce(value: Fraction): Fraction {
    const { relation } = this;
    if (!relation) return value;
    const main = mainVariable(relation);
    const excess = value.num.degree(main) - relation.degree(main);
    if (excess < 0) return value;
    const initial = relation.initial(main);
    return Fraction.of(value.num.pseudoRemainder(relation, main), value.den.mul(initial.pow(excess + 1)));
  }

  private inverse(value: Fraction, relation: Poly): Fraction {
    const main = mainVariable(relation);
    if (value.num.degree(main) === 0) return this.generic.field.div(Fraction.ONE, value);
    const [f, modulus] = [value.num, relation].map((poly) => overFractions(poly, main));
    const coefficients = new UnivariateRing(FRACTIONS).inverseMod(f, modulus);
    ensure(coefficients, "a relation is irreducible");
    const inverse = coefficients.reduceRight((sum, part) => sum.mul(Fraction.variable(main)).add(part), Fraction.ZERO);
    this.generic.assume(inverse.den);
    return inverse.mul(Fraction.of(value.den));
  }
}
