// The real numbers of a computation with a Lie algebra. They are constants of a tower, and so may hold roots,
// logarithms and angles. Two kinds of letter occur in them. The algebra's own parameters are taken to be generic, and
// what is assumed of them is recorded here. The moduli, which run through a family of subalgebras, take every value:
// see region.ts.

import { positiveSqrt } from "../../field/kinds/root.js";
import type { Tower } from "../../field/tower.js";
import { isPositive } from "../../field/zero-test.js";
import { factorOver } from "../../numbers/algebraic/factor.js";
import { NumberField } from "../../numbers/algebraic/number-field.js";
import type { Field } from "../../numbers/field.js";
import { Rational } from "../../numbers/rational.js";
import { type Univariate, UnivariateRing } from "../../numbers/univariate/ring.js";
import { hasNoRealZero } from "../../poly/cells.js";
import { type Factorization, factor } from "../../poly/factor.js";
import { Fraction } from "../../poly/fraction.js";
import { exponentIn } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import { fromUnivariate, overFractions, toUnivariate } from "../../poly/univariate-form.js";
import { ensure, LimitError } from "../../runtime/errors.js";

/** Something that has no closed form here. The caller does without it, and claims less. */
export class BeyondMethod extends LimitError {
  constructor(what: string, hint = "give the parameters values, or choose a basis in which the brackets are simpler") {
    super(what, "method", hint);
  }
}

/** The result of `work`, or undefined if it needs more than the method or the tower can do. */
export function ifWithinMethod<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError && error.limit === "method") return undefined;
    throw error;
  }
}

/** Opens the modular methods of linear algebra to rational matrices. */
const RATIONAL_FRACTIONS = {
  toRational: (x: Fraction) => (x.isZero() ? Rational.ZERO : x.toRational()),
  fromRational: (x: Rational) => (x.isZero() ? Fraction.ZERO : Fraction.constant(x)),
};

/**
 * The arithmetic of the tower. Dividing here assumes nothing: the caller answers for the denominators of its result.
 */
export class Reals implements Field<Fraction> {
  readonly zero = Fraction.ZERO;
  readonly one = Fraction.ONE;
  /** Polynomials in the algebra's parameters that were taken to be nonzero, and to be positive. */
  readonly nonzero = new Map<string, Poly>();
  readonly positive = new Map<string, Poly>();
  /** Set once values of the moduli were passed over, because their equation could not be solved. */
  hasGap = false;
  /** The real factors of the cubics and quartics that were split. Their products are known again by division. */
  readonly irrationalFactors: Univariate<Fraction>[] = [];

  private readonly moduli = new Set<number>();
  private readonly factorizations = new Map<string, Factorization>();

  /** The symbols that the input brought. */
  private readonly given: ReadonlySet<number>;

  constructor(readonly tower: Tower) {
    this.given = new Set(tower.symbols.keys());
  }

  /** The i-th modulus. */
  modulus(i: number): number {
    const symbol = this.tower.parameter(`modulus ${i}`);
    this.moduli.add(symbol);
    return symbol;
  }

  readonly isModulus = (symbol: number): boolean => this.moduli.has(symbol);

  factor(poly: Poly): Factorization {
    const key = poly.key();
    const found = this.factorizations.get(key) ?? factor(poly);
    this.factorizations.set(key, found);
    return found;
  }

  /** For an irreducible polynomial without moduli. A number is shown to be nonzero by its value. */
  assumeNonzero(poly: Poly): void {
    const exponent = this.asExponent(poly);
    if (exponent) for (const [base] of this.factor(exponent.num).factors) this.assumeNonzero(base);
    else if (!this.tower.isGeneric(poly)) this.signAtWitness(poly);
    else if (!this.keepsItsSign(poly)) this.nonzero.set(poly.key(), this.fitToState(poly));
  }

  /** For a nonzero element without moduli. With parameters, the sign that it has at the witness point is assumed. */
  signOf(x: Fraction): number {
    const rational = x.toRational();
    if (rational) return rational.sign();
    if (!this.tower.isGeneric(x)) return this.signAtWitness(x.num) * this.signAtWitness(x.den);
    const { unit, factors } = this.factor(x.num.mul(x.den));
    let sign = unit < 0n ? -1 : 1;
    for (const [base, count] of factors) {
      if (count % 2 === 1) sign *= this.signOfIrreducible(base);
      else this.assumeNonzero(base);
    }
    return sign;
  }

  private signOfIrreducible(poly: Poly): number {
    const exponent = this.asExponent(poly);
    if (exponent) return this.signOf(exponent);
    const sign = this.signAtWitness(poly);
    if (this.tower.isGeneric(poly) && !this.keepsItsSign(poly))
      this.positive.set(poly.key(), this.fitToState(poly).scale(BigInt(sign)));
    return sign;
  }

  /** A condition on the sine of a parameter would hold only in scattered intervals, and be of no use to the reader. */
  private fitToState(poly: Poly): Poly {
    const isPeriodic = (symbol: number) => {
      const found = this.tower.symbols[symbol];
      return found.generic && !(found.isFree || found.radicand || found.exponentialPair || this.given.has(symbol));
    };
    if (this.tower.underlying([poly]).some(isPeriodic)) throw new BeyondMethod("an angle depends on a parameter");
    return poly;
  }

  private signAtWitness(poly: Poly): number {
    return isPositive(this.tower, Fraction.of(poly)) ? 1 : -1;
  }

  /** For exp(u) - exp(v) with parameters: u - v, which has the same sign. */
  private asExponent(poly: Poly): Fraction | undefined {
    const { tower } = this;
    if (poly.length !== 2 || poly.coefficients[0] !== -poly.coefficients[1] || !tower.isGeneric(poly)) return undefined;
    const logarithmOf = (symbol: number) => {
      const pair = tower.symbols[symbol].exponentialPair;
      return pair?.exponential.equals(Fraction.variable(symbol)) ? pair.logarithm : undefined;
    };
    if (!poly.variables().every(logarithmOf)) return undefined;
    const terms = poly.terms().flatMap(([monomial, coefficient]) =>
      poly.variables().map((symbol) => {
        const count = Fraction.constant(coefficient * BigInt(exponentIn(monomial, symbol)));
        return this.mul(count, logarithmOf(symbol) as Fraction);
      }),
    );
    return tower.sum(terms);
  }

  isKnownNonzero(poly: Poly): boolean {
    const key = poly.key();
    return !this.tower.isGeneric(poly) || this.nonzero.has(key) || this.positive.has(key) || this.keepsItsSign(poly);
  }

  /** A quick test that a polynomial has no real zero. */
  private keepsItsSign(poly: Poly): boolean {
    const symbols = poly.variables();
    const hasPositiveTerms =
      symbols.every((symbol) => this.tower.symbols[symbol].isPositive) && poly.coefficients.every((c) => c > 0n);
    if (hasPositiveTerms || hasNoRealZero(poly)) return true;
    const symbol = symbols.find((one) => poly.degree(one) === 2 && poly.initial(one).isConstant());
    if (symbol === undefined) return false;
    const [c, b, a] = poly.coefficientsIn(symbol);
    const discriminant = this.tower.reduce(b.mul(b).sub(a.mul(c).scale(4n)));
    if (discriminant.isZero() || !(discriminant.isConstant() || this.keepsItsSign(discriminant.primitive())))
      return false;
    return this.signAtWitness(discriminant) < 0;
  }

  /** One of the two square roots of an element that is not negative. It is rational in the moduli. */
  squareRoot(x: Fraction): Fraction {
    if (x.isZero()) return x;
    const { unit, factors } = this.factor(x.num.mul(x.den));
    const odd = factors.filter(([, count]) => count % 2 === 1).map(([base]) => base);
    if (odd.some((base) => base.involves(this.isModulus))) {
      throw new BeyondMethod("a square root depends on the parameters of a family");
    }
    for (const base of odd) this.signOfIrreducible(base);
    const whole = Poly.product(factors.map(([base, count]) => base.pow(count >> 1)));
    const radicand = this.tower.normal(Fraction.of(Poly.product(odd).scale(unit)));
    return this.mul(
      this.tower.quotient(whole, x.den),
      this.rootInCubicField(radicand) ?? positiveSqrt(this.tower, radicand),
    );
  }

  /**
   * The imaginary part of a cubic's complex roots is a rational's root times an element of Q(w). The norm shows that
   * rational.
   */
  private rootInCubicField(x: Fraction): Fraction | undefined {
    const [symbol, ...others] = x.variables();
    const relation = this.tower.symbols[symbol]?.relation;
    if (others.length > 0 || relation?.degree !== 3 || relation.value.involves((other) => other !== symbol))
      return undefined;
    const field = new NumberField(toUnivariate(Poly.variable(symbol, 3).sub(relation.value), symbol));
    const value = field.element(toUnivariate(x.num, symbol), x.den.leadingCoefficient());
    const [norm] = field.normOf([value, field.one]);
    const [[first]] = factorOver(field, [field.mul(value, field.fromRational(norm.neg())), field.zero, field.one]);
    if (first.length > 2 || norm.sign() < 0) return undefined;
    const root = Fraction.of(fromUnivariate(first[0].nums, symbol), Poly.constant(first[0].den));
    return this.div(root, positiveSqrt(this.tower, Fraction.constant(norm)));
  }

  /** The element with other elements in the place of some symbols, or undefined at a pole. */
  substitute(x: Fraction, values: ReadonlyMap<number, Fraction>): Fraction | undefined {
    if (values.size === 0 || !x.involves((symbol) => values.has(symbol))) return x;
    return x.evaluate(this, (symbol) => values.get(symbol) ?? Fraction.variable(symbol));
  }

  readonly fromInteger = (n: bigint): Fraction => Fraction.constant(n);
  readonly rationals = RATIONAL_FRACTIONS;

  readonly add = (a: Fraction, b: Fraction): Fraction => {
    if (a.isZero()) return b;
    if (b.isZero()) return a;
    const [x, y] = [a.toRational(), b.toRational()];
    return x && y ? Fraction.constant(x.add(y)) : this.tower.add(a, b);
  };

  readonly sub = (a: Fraction, b: Fraction): Fraction => this.add(a, this.neg(b));
  readonly neg = (a: Fraction): Fraction => (a.isZero() ? a : a.neg());
  readonly isZero = (a: Fraction): boolean => a.isZero();
  readonly size = (a: Fraction): number => (this.tower.isGeneric(a.num) ? a.size() : 0);

  readonly mul = (a: Fraction, b: Fraction): Fraction => {
    if (a.isOne()) return b;
    if (b.isOne() || a.isZero()) return a;
    const [x, y] = [a.toRational(), b.toRational()];
    return x && y ? Fraction.constant(x.mul(y)) : this.tower.mul(a, b);
  };

  readonly div = (a: Fraction, b: Fraction): Fraction => (b.isOne() ? a : this.mul(a, this.inverse(b)));

  /** The tower clears only square roots from a denominator. A cubic irrational is cleared by Euclid's algorithm. */
  private inverse(x: Fraction): Fraction {
    const { tower } = this;
    const inverse = tower.normal(x.inverse());
    const symbol = inverse.den.variables().findLast((other) => tower.isAlgebraic(other));
    const relation = symbol === undefined ? undefined : tower.symbols[symbol].relation;
    if (symbol === undefined || relation?.degree !== 3) return inverse;
    const ring = new UnivariateRing(this);
    const cubic = overFractions(Poly.variable(symbol, 3).sub(relation.value), symbol);
    const cofactor = ring.inverseMod(overFractions(inverse.den, symbol), cubic);
    ensure(cofactor, "the relation of an algebraic symbol is irreducible");
    return this.mul(Fraction.of(inverse.num), ring.evaluate(cofactor, Fraction.variable(symbol)));
  }
}
