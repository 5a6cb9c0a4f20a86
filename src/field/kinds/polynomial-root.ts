// A real root of an irreducible polynomial with constant coefficients. Only its own equation is recorded, not how it is
// related to the other roots, so it is kept apart.

import type { Enclosure } from "../../numbers/intervals/complex.js";
import { atSomePrecision, isReal } from "../../numbers/intervals/complex.js";
import { polynomialZeros } from "../../numbers/intervals/polynomial-zeros.js";
import type { Univariate } from "../../numbers/univariate/ring.js";
import { leadingOf, UnivariateRing } from "../../numbers/univariate/ring.js";
import { FRACTIONS, Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { resultant } from "../../poly/resultant.js";
import { clearedIn, overFractions } from "../../poly/univariate-form.js";
import type { Expr } from "../../syntax/expression.js";
import { number, power, product, sum } from "../../syntax/expression.js";
import { BeyondTower } from "../errors.js";
import type { Functions, Relation, Speller } from "../symbol.js";
import { TowerSymbol } from "../symbol.js";
import type { Tower } from "../tower.js";
import type { Valuation } from "../valuation.js";
import { isNegative } from "../zero-test.js";

/** Clearing the root from a denominator of more terms costs more than it saves. */
const LARGEST_RATIONALIZED = 40;

/** The symbol is the root times the leading coefficient, so that its relation is monic. */
class PolynomialRoot extends TowerSymbol {
  constructor(
    tower: Tower,
    readonly coefficients: readonly Poly[],
    readonly position: number,
  ) {
    super(
      tower,
      coefficients.map((coefficient) => Fraction.of(coefficient)),
    );
    const degree = coefficients.length - 1;
    const terms = coefficients
      .slice(0, -1)
      .map((one, k) => one.mul(coefficients[degree].pow(degree - 1 - k)).mul(Poly.variable(this.index, k)));
    tower.relate(this.index, degree, tower.reduce(Poly.sum(terms).neg()));
    this.keptApart();
  }

  /** The number of real roots changes where the discriminant does its sign. */
  override get positiveBase(): Poly | undefined {
    const { tower, index, coefficients } = this;
    if (!this.generic || (this.position === 1 && coefficients.length % 2 === 0)) return undefined;
    const poly = Poly.sum(coefficients.map((one, k) => one.mul(Poly.variable(index, k))));
    const discriminant = tower.reduce(resultant(poly, poly.derivative(index), index)).primitive();
    return isNegative(tower, Fraction.of(discriminant)) ? discriminant.neg() : discriminant;
  }

  derivative(): Fraction {
    return Fraction.ZERO;
  }

  at(args: readonly Fraction[], functions: Functions): Fraction {
    return this.tower.mul(leadingOf(args), functions.root(args, this.position));
  }

  value(valuation: Valuation): Enclosure {
    const coefficients = this.args.map((arg) => valuation.of(arg));
    return valuation.numbers.mul(
      leadingOf(coefficients),
      polynomialZeros(valuation.numbers, coefficients)[this.position - 1],
    );
  }

  spelling(spell: Speller): Expr {
    const terms = this.args.flatMap((coefficient, k) => {
      const powers = k === 0 ? [] : [power({ kind: "dummy", name: "s" }, number(k))];
      return coefficient.isZero() ? [] : [product([spell.shortest(coefficient), ...powers])];
    });
    const root: Expr = { kind: "root", polynomial: sum(terms.reverse()), variable: "s", index: this.position };
    return product([spell.shortest(leadingOf(this.args)), root]);
  }

  override rationalizer(poly: Poly): Poly | undefined {
    const { tower, index } = this;
    if (poly.length > LARGEST_RATIONALIZED || poly.involves((symbol) => symbol !== index && tower.isAlgebraic(symbol)))
      return undefined;
    const { degree, value } = this.relation as Relation;
    if (value.involves((symbol) => symbol !== index && tower.isAlgebraic(symbol))) return undefined;
    const modulus = overFractions(Poly.variable(index, degree).sub(value), index);
    const inverse = new UnivariateRing(FRACTIONS).inverseMod(overFractions(poly, index), modulus);
    return inverse && clearedIn(inverse, index);
  }
}

/** How many roots are real at the witness point. */
export function realRootCount(tower: Tower, f: Univariate<Fraction>): number {
  const count = atSomePrecision(
    (numbers) =>
      polynomialZeros(
        numbers,
        f.map((one) => tower.atWitness(numbers).of(one)),
      ).filter(isReal).length,
  );
  if (count === undefined) throw new BeyondTower("the roots of a polynomial could not be told apart");
  return count;
}

/** The real root at this position, from 1, of a monic irreducible polynomial. */
export function realRootAt(tower: Tower, f: Univariate<Fraction>, position: number): Fraction {
  const coefficients = tower.numerators(f);
  const isSame = (other: PolynomialRoot) =>
    other.position === position &&
    other.coefficients.length === f.length &&
    other.coefficients.every((one, k) => one.equals(coefficients[k]));
  const symbol = tower.all(PolynomialRoot).find(isSame) ?? new PolynomialRoot(tower, coefficients, position);
  return tower.div(symbol.element, Fraction.of(leadingOf(coefficients)));
}
