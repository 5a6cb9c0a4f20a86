// Factoring over a number field, by Trager's method of norms.
import type { Rational } from "../rational.js";
import { factorOverIntegers } from "../univariate/factor.js";
import { type IntegerUnivariate, primitiveOf, ZX } from "../univariate/integer.js";
import { degreeOf, type Factors, type Univariate } from "../univariate/ring.js";
import type { Algebraic, NumberField } from "./number-field.js";

/** The monic irreducible factors of a nonzero polynomial, by increasing degree. */
export function factorOver(field: NumberField, f: Univariate<Algebraic>): Factors<Algebraic> {
  const ring = field.polynomials;
  const rational = ring.monic(f).map(field.toRational);
  const isRational = !rational.includes(undefined);
  const parts: Factors<Algebraic> = isRational
    ? factorOverIntegers(primitiveOf(rational as Rational[])).map(([g, times]) => [ring.fromIntegers(g), times])
    : ring.squareFreeDecomposition(f);
  const factors: Factors<Algebraic> = [];
  for (const [part, multiplicity] of parts) {
    const pieces = field.degree === 1 ? [ring.monic(part)] : factorSquareFree(field, ring.monic(part));
    for (const piece of pieces) factors.push([piece, multiplicity]);
  }
  return factors.sort(([a], [b]) => a.length - b.length);
}

/** The roots of `shifted` are those of f plus `shift`, and they stay distinct in `norm`, under all conjugations. */
export interface SeparatingShift {
  readonly shift: Algebraic;
  readonly shifted: Univariate<Algebraic>;
  readonly norm: IntegerUnivariate;
}

/** The first of the shifts 0, w, -w, 2w, ... that gives a square-free f a square-free norm. */
export function separatingShift(field: NumberField, f: Univariate<Algebraic>): SeparatingShift {
  for (let step = 0n; ; step = step > 0n ? -step : 1n - step) {
    const shift = field.mul(field.fromInteger(step), field.generator);
    const shifted = field.polynomials.compose(f, [field.neg(shift), field.one]);
    const norm = primitiveOf(field.normOf(shifted));
    if (ZX.gcd(norm, ZX.derivative(norm)).length === 1) return { shift, shifted, norm };
  }
}

/** The factors of a square-free norm match those of the polynomial one to one. */
function factorSquareFree(field: NumberField, f: Univariate<Algebraic>): Univariate<Algebraic>[] {
  if (degreeOf(f) === 1) return [f];
  const ring = field.polynomials;
  const { shift, shifted, norm } = separatingShift(field, f);
  const normFactors = factorOverIntegers(norm);
  const factors: Univariate<Algebraic>[] = [];
  let rest = shifted;
  for (const [normFactor] of normFactors.slice(0, -1)) {
    const factor = ring.gcd(ring.fromIntegers(normFactor), rest);
    factors.push(factor);
    rest = ring.quotient(rest, factor);
  }
  return [...factors, rest].map((factor) => ring.compose(factor, [shift, field.one]));
}
