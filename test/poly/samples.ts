// Random polynomials, and schoolbook arithmetic that shares no code with the kernels.
import fc from "fast-check";
import { monomialOf, multiplyMonomials } from "../../src/poly/monomial.js";
import { Poly } from "../../src/poly/poly.js";
import { Job } from "../../src/runtime/job.js";

export const ENGINES = ["wasm", "ts", "jsbi"] as const;

export const on = (engine, work, options = {}) => new Job({ engine, ...options }).run(work);

/** Sizes at and around the ends of digits, limbs and words are where carries go wrong. */
export const integers = (bits) =>
  fc.oneof(
    fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)),
    fc
      .tuple(fc.integer({ min: 0, max: bits }), fc.bigInt(-1n, 1n), fc.constantFrom(1n, -1n))
      .map(([power, offset, sign]) => sign * (2n ** BigInt(power) + offset)),
  );

/** Nonzero polynomials. Each exponent is a multiple of its variable's stride. */
export function polys({ variables, degree, terms, bits, strides = [] }) {
  const exponents = fc.array(fc.integer({ min: 0, max: degree }), { minLength: variables, maxLength: variables });
  const monomial = exponents.map((list) => monomialOf(list.map((exponent, i) => exponent * (strides[i] ?? 1))));
  return fc
    .array(fc.tuple(monomial, integers(bits)), { minLength: 1, maxLength: terms, size: "max" })
    .map((list) => Poly.fromTerms(list))
    .filter((poly) => !poly.isZero());
}

export function schoolbookProduct(a, b) {
  return Poly.fromTerms(a.terms().flatMap(([m, c]) => b.terms().map(([n, d]) => [multiplyMonomials(m, n), c * d])));
}

export function schoolbookPseudoRemainder(a, b, variable) {
  const degree = b.degree(variable);
  let rest = a;
  for (let power = a.degree(variable); power >= degree; power--) {
    const multiplier = schoolbookProduct(rest.coefficient(variable, power), Poly.variable(variable, power - degree));
    rest = schoolbookProduct(rest, b.coefficient(variable, degree)).sub(schoolbookProduct(multiplier, b));
  }
  return rest;
}

export const reduced = (poly, p) =>
  p === 0n ? poly : Poly.fromTerms(poly.terms().map(([m, c]) => [m, ((c % p) + p) % p]));
