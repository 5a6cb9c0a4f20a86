// A real element as a sign times powers of irreducible bases, each positive at the witness point.
// Roots, logarithms and absolute values all start from this, so their signs cannot contradict each other.
import { abs, floorRoot } from "../numbers/integer.js";
import { Rational } from "../numbers/rational.js";
import { factor } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { gcd } from "../poly/gcd.js";
import { Poly } from "../poly/poly.js";
import { spend } from "../runtime/job.js";
import type { Tower } from "./tower.js";
import { isNegative } from "./zero-test.js";

export interface PositiveFactor {
  readonly base: Poly;
  readonly exponent: Rational;
}

export interface PositiveFactorization {
  readonly negative: boolean;
  readonly factors: readonly PositiveFactor[];
}

/** For an element that is real and not zero. A root among the factors gives way to its radicand. */
export function positiveFactors(tower: Tower, element: Fraction): PositiveFactorization {
  const { num, den } = tower.normal(element);
  const exponents = new Map<string, PositiveFactor>();
  const include = (base: Poly, exponent: Rational): void => {
    const { radicand, relation } = tower.loneSymbol(base) ?? {};
    if (radicand && relation) include(radicand, exponent.div(Rational.of(relation.degree)));
    else {
      const earlier = exponents.get(base.key())?.exponent;
      exponents.set(base.key(), { base, exponent: earlier ? earlier.add(exponent) : exponent });
    }
  };

  let negative = false;
  for (const [poly, side] of [[num, 1] as const, [den, -1] as const]) {
    const { unit, factors } = factor(withSquaresRestored(tower, poly));
    if (unit < 0n) negative = !negative;
    for (const [base, multiplicity] of [...factorInteger(abs(unit)), ...factors]) {
      const isFlipped = isNegative(tower, Fraction.of(base));
      if (isFlipped && multiplicity % 2 === 1) negative = !negative;
      include(isFlipped ? base.neg() : base, Rational.of(side * multiplicity));
    }
  }
  return { negative, factors: [...exponents.values()].filter(({ exponent }) => !exponent.isZero()) };
}

/** Records that a result holds only where these bases are positive. */
export function useSignsOf(tower: Tower, factors: readonly PositiveFactor[]): void {
  for (const { base } of factors) tower.signsUsed.push(base);
}

/** Whether the irreducible `base` shares no factor with the `others`, and no algebraic symbol could hide one. */
export function isPlainlyCoprime(tower: Tower, base: Poly, others: readonly Poly[]): boolean {
  const isPlain = (poly: Poly) => !poly.involves((symbol) => tower.isAlgebraic(symbol));
  return others.length === 0 || (isPlain(base) && others.every((other) => isPlain(other) && gcd(base, other).isOne()));
}

/** Undoes a reduction such as cos^2 = 1 - sin^2, where that has left a factor. */
function withSquaresRestored(tower: Tower, poly: Poly): Poly {
  let restored = poly;
  for (const { index, relation, radicand } of tower.algebraic()) {
    if (radicand || relation.value.isConstant() || relation.value.degree(index) > 0) continue;
    for (let rest = restored.tryDivide(relation.value); rest; rest = restored.tryDivide(relation.value)) {
      restored = rest.mul(Poly.variable(index, relation.degree));
    }
  }
  return restored;
}

const TRIAL_DIVISION_BOUND = 10_000n;

/** Prime powers, but for a last factor without small divisors, which is only made sure to be no perfect power. */
function factorInteger(n: bigint): [Poly, number][] {
  const powers: [Poly, number][] = [];
  let rest = n;
  for (let p = 2n; p < TRIAL_DIVISION_BOUND && p * p <= rest; p++) {
    let exponent = 0;
    for (; rest % p === 0n; rest /= p) exponent++;
    if (exponent > 0) powers.push([Poly.constant(p), exponent]);
  }
  let exponent = 1;
  for (let k = 2; TRIAL_DIVISION_BOUND ** BigInt(k) <= rest; k++) {
    spend(1);
    for (let root = floorRoot(rest, k); root ** BigInt(k) === rest; root = floorRoot(rest, k)) {
      [rest, exponent] = [root, exponent * k];
    }
  }
  return rest > 1n ? [...powers, [Poly.constant(rest), exponent]] : powers;
}
