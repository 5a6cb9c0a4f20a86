import fc from "fast-check";
import { expect, test } from "vitest";
import { Fraction } from "../../src/poly/fraction.js";
import { Poly } from "../../src/poly/poly.js";
import { polys, schoolbookProduct, schoolbookPseudoRemainder } from "./samples.js";

/** Few of many variables occur, and the lengths lie on both sides of the engine's break-even. */
const samples = (terms) =>
  fc
    .tuple(polys({ variables: 4, degree: 3, terms, bits: 70 }), fc.constantFrom(1, 97))
    .map(([poly, spread]) => poly.rename((variable) => variable * spread));

test("sums, products and quotients are the schoolbook's", () => {
  fc.assert(
    fc.property(samples(40), samples(40), (a, b) => {
      expect(a.add(b).key()).toBe(Poly.fromTerms([...a.terms(), ...b.terms()]).key());
      expect(a.add(b).sub(a).key()).toBe(b.key());
      const product = a.mul(b);
      expect(product.key()).toBe(schoolbookProduct(a, b).key());
      expect(product.divide(b).key()).toBe(a.key());
      if (b.length > 1) {
        expect(product.add(Poly.term(product.monomials[product.length >> 1])).tryDivide(b)).toBeUndefined();
      }
    }),
  );
});

test("pseudo-remainders are the schoolbook's", () => {
  const agrees = (a, b) => a.pseudoRemainder(b, 0).equals(schoolbookPseudoRemainder(a, b, 0));
  fc.assert(fc.property(samples(30), samples(8), agrees));
});

test("a power is a repeated product", () => {
  const agrees = (base, exponent) =>
    base.pow(exponent).equals(new Array(exponent).fill(base).reduce(schoolbookProduct, Poly.ONE));
  fc.assert(fc.property(samples(4), fc.nat(9), agrees));
  expect(Poly.ZERO.pow(2 ** 40).isZero()).toBe(true);
  expect(() => Poly.variable(0, 2 ** 30).pow(2 ** 30)).toThrow(/past 2\^53 - 1/);
});

test("degrees and the monomial content bound every term, and are reached", () => {
  fc.assert(
    fc.property(samples(10), (poly) => {
      for (const variable of poly.variables()) {
        const byPower = poly.coefficientsIn(variable);
        expect(byPower.at(-1).isZero()).toBe(false);
        expect(Poly.term(poly.monomialContent()).degree(variable)).toBe(byPower.findIndex((part) => !part.isZero()));
      }
    }),
  );
});

test("fractions stay in lowest terms", () => {
  const fractions = fc.tuple(samples(3), samples(3)).map(([num, den]) => Fraction.of(num, den));
  fc.assert(
    fc.property(fractions, fractions, fractions, (a, b, c) => {
      expect(a.add(b).mul(c).key()).toBe(a.mul(c).add(b.mul(c)).key());
      expect(a.add(b).sub(b).key()).toBe(a.key());
    }),
  );
});
