// Algebras with parameters. The computation runs over the rational functions, and so is right wherever nothing that
// it divides by vanishes. What depends on signs is then looked at in each region between the zeros.
import type { Field } from "../numbers/field.js";
import { clearDenominators, ZX } from "../numbers/integer-univariate.js";
import { RATIONALS, Rational } from "../numbers/rational.js";
import { endsOf, realRoots } from "../numbers/real-roots.js";
import { type Univariate, UnivariateRing } from "../numbers/univariate.js";
import { compareFactors, irreducibleFactors } from "../poly/factor.js";
import { FRACTIONS, Fraction, overCommonDenominator } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";

const OVER_FRACTIONS = new UnivariateRing(FRACTIONS);

/** The rational functions, with a record of what was taken to be nonzero. */
export class Generic {
  private readonly divisors = new Map<string, Poly>();

  readonly field: Field<Fraction> = {
    ...FRACTIONS,
    div: (a, b) => {
      this.assume(b.num);
      return a.div(b);
    },
  };

  assume(nonzero: Poly): void {
    if (!nonzero.isConstant()) this.divisors.set(nonzero.primitive().key(), nonzero);
  }

  /** The irreducible factors of all divisors, but for those that plainly have no real zero. */
  assumptions(): Poly[] {
    return distinctFactors([...this.divisors.values()]).filter((factor) => !hasNoRealZero(factor));
  }
}

function distinctFactors(polys: readonly Poly[]): Poly[] {
  const factors = polys.flatMap((poly) => (poly.isConstant() ? [] : irreducibleFactors(poly)));
  return [...new Map(factors.map((factor) => [factor.key(), factor])).values()].sort(compareFactors);
}

function hasNoRealZero(poly: Poly): boolean {
  const variables = poly.variables();
  if (variables.length === 1)
    return realRoots(poly.coefficientsIn(variables[0]).map((c) => c.leadingCoefficient())).length === 0;
  const isSumOfSquares = poly
    .terms()
    .every(([monomial, c]) => c > 0n && monomial.every((entry, i) => i % 2 === 0 || entry % 2 === 0));
  return isSumOfSquares && poly.monomials[poly.length - 1].length === 0;
}

/** The monic irreducible factors of a polynomial over the rational functions. */
export function factorOverFractions(f: Univariate<Fraction>): Univariate<Fraction>[] {
  const { nums } = overCommonDenominator(f);
  const main = 1 + Math.max(-1, ...nums.flatMap((num) => num.variables()));
  const poly = Poly.sum(nums.map((num, power) => num.mul(Poly.variable(main, power))));
  return irreducibleFactors(poly)
    .filter((factor) => factor.degree(main) > 0)
    .map((factor) => OVER_FRACTIONS.monic(inVariable(factor, main)));
}

function inVariable(poly: Poly, variable: number): Univariate<Fraction> {
  return poly.coefficientsIn(variable).map((coefficient) => Fraction.of(coefficient));
}

/** Vanishes where a monic polynomial has a repeated root. */
export function discriminant(f: Univariate<Fraction>): Fraction {
  return OVER_FRACTIONS.resultant(f, OVER_FRACTIONS.derivative(f));
}

/**
 * Rational points of R^variables, at least one in each connected region on which none of `walls` vanishes: the open
 * cells of a cylindrical decomposition. Over a region where no leading coefficient, discriminant or resultant
 * vanishes, the roots in the last variable neither meet nor escape.
 */
export function samplePoints(walls: readonly Poly[], variables: number): Rational[][] {
  if (variables === 0) return [[]];
  const last = variables - 1;
  const factors = distinctFactors(walls);
  const moving = factors.filter((factor) => factor.degree(last) > 0);
  const univariates = moving.map((factor) => inVariable(factor, last));
  const projected = univariates.flatMap((f, i) => [
    discriminant(f).num,
    ...univariates.slice(0, i).map((g) => OVER_FRACTIONS.resultant(f, g).num),
  ]);
  const leading = factors.map((factor) => factor.coefficient(last, factor.degree(last)));
  return samplePoints([...leading, ...projected], last).flatMap((point) => {
    const fibres = moving.map((factor) => {
      const values = factor.coefficientsIn(last).map((coefficient) => coefficient.evaluate(RATIONALS, (i) => point[i]));
      return clearDenominators(values).nums;
    });
    return betweenRoots(ZX.product(fibres)).map((value) => [...point, value]);
  });
}

/** A rational number in each interval that the real roots of f leave. */
function betweenRoots(f: Univariate<bigint>): Rational[] {
  const roots = realRoots(f);
  if (roots.length === 0) return [Rational.ONE];
  for (let bits = 2; ; bits *= 2) {
    const ends = roots.map((root) => endsOf(root.enclosure(bits)));
    const gaps = ends.slice(1).map(([low], i) => [ends[i][1], low]);
    if (gaps.some(([from, to]) => from.compare(to) >= 0)) continue;
    const inner = gaps.map(([from, to]) => from.add(to).div(Rational.of(2)));
    return [Rational.of(ends[0][0].floor() - 1n), ...inner, Rational.of(ends[ends.length - 1][1].floor() + 1n)];
  }
}
