import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pseudoRemainder, sumOfProducts, tryDivide } from "../../src/engine/arithmetic.js";
import { Packing } from "../../src/engine/packing.js";
import { WASM_ARITHMETIC } from "../../src/engine/wasm/arithmetic.js";
import { fromFlat, toFlat } from "../../src/poly/flat-form.js";
import { monomialOf } from "../../src/poly/monomial.js";
import { Poly } from "../../src/poly/poly.js";
import { ENGINES, on, polys, reduced, schoolbookProduct, schoolbookPseudoRemainder } from "../poly/samples.js";

/** Strides at and around powers of two make sums of exponents cross the ends of fields and words. */
const strides = fc.constantFrom(1, 1, 1, 1, 1, 1, 1, 127, 2 ** 16 - 1, 2 ** 31, 2 ** 32 - 1, 2 ** 44);

function cases(count, { terms, degree = 6, bits = [1, 20, 29, 47, 63, 64, 130, 300] }) {
  const rings = fc.record({
    variables: fc.constantFrom(1, 2, 3, 3, 4, 7, 30),
    degree: fc.integer({ min: 1, max: degree }),
    strides: fc.oneof(fc.constant([]), fc.array(strides, { minLength: 30, maxLength: 30 })),
    modulus: fc.constantFrom(0n, 0n, 0n, 0n, 0n, 2n, 7n, 2147483647n, 2n ** 89n - 1n),
  });
  return rings.chain((ring) => {
    const poly = fc
      .record({ terms: fc.constantFrom(1, 3, terms, terms), bits: fc.constantFrom(...bits) })
      .chain((size) => polys({ ...ring, ...size }))
      .map((sample) => reduced(sample, ring.modulus))
      .filter((sample) => !sample.isZero());
    const variables = Array.from({ length: ring.variables }, (_, i) => ring.variables - 1 - i);
    const flat = (sample) => toFlat(sample, sample.degrees(), variables);
    const key = (result) => result && new Poly(...Object.values(fromFlat(result, variables))).key();
    return fc.tuple(fc.constant({ ...ring, flat, key }), ...new Array(count).fill(poly));
  });
}

describe.each(ENGINES)("the engine %s", (engine) => {
  const runs = { numRuns: engine === "wasm" ? 150 : 40 };

  test("sums products as the schoolbook does", () => {
    const agrees = ([{ flat, key, modulus }, a, b, c, d]) => {
      const sum = on(engine, () =>
        sumOfProducts(
          [
            [flat(a), flat(b)],
            [flat(c), flat(d)],
          ],
          modulus,
        ),
      );
      expect(key(sum)).toBe(reduced(schoolbookProduct(a, b).add(schoolbookProduct(c, d)), modulus).key());
    };
    fc.assert(fc.property(cases(4, { terms: 25 }), agrees), runs);
  });

  test("divides a product by its factor, and nothing next to it", () => {
    const divides = ([{ flat, key, modulus }, a, b, noise]) => {
      const product = reduced(schoolbookProduct(a, b), modulus);
      expect(key(on(engine, () => tryDivide(flat(product), flat(b), modulus)))).toBe(a.key());
      // A polynomial with several terms divides no single term.
      const near = reduced(
        product.add(Poly.term(product.monomials[product.length >> 1], noise.leadingCoefficient())),
        modulus,
      );
      if (b.length > 1 && product.totalDegree() < 1000) {
        expect(on(engine, () => tryDivide(flat(near), flat(b), modulus))).toBeUndefined();
      }
    };
    fc.assert(fc.property(cases(3, { terms: 25 }), divides), runs);
  });

  test("divides the coefficients exactly or not at all", () => {
    const divides = ([{ flat, key }, a, b]) => {
      const divisor = b.leadingCoefficient();
      const dividend = a.add(Poly.ONE).mul(Poly.variable(0)).add(Poly.constant(divisor));
      const isExact = dividend.coefficients.every((coefficient) => coefficient % divisor === 0n);
      const quotient = on(engine, () => tryDivide(flat(dividend), flat(Poly.constant(divisor)), 0n));
      expect(key(quotient)).toBe(isExact ? dividend.divide(Poly.constant(divisor)).key() : undefined);
    };
    fc.assert(fc.property(cases(2, { terms: 2 }), divides), runs);
  });

  test("takes pseudo-remainders as the schoolbook does", () => {
    const agrees = ([{ flat, key, modulus, variables, strides }, a, b], choice) => {
      const variable = choice % variables;
      fc.pre((strides[variable] ?? 1) === 1);
      const remainder = on(engine, () => pseudoRemainder(flat(a), flat(b), variables - 1 - variable, modulus));
      expect(key(remainder)).toBe(reduced(schoolbookPseudoRemainder(a, b, variable), modulus).key());
    };
    fc.assert(fc.property(cases(2, { terms: 7, degree: 4 }), fc.nat(), agrees), runs);
  });

  test("finds a quotient with far longer coefficients than the dividend's", () => {
    const [x, y] = [Poly.variable(0), Poly.variable(1)];
    const dividend = x.pow(40).sub(y.pow(40)).pow(30);
    const divisor = x.sub(y).pow(30);
    const quotient = on(engine, () => dividend.divide(divisor));
    expect(quotient.coefficients.reduce((sum, coefficient) => sum + coefficient)).toBe(40n ** 30n);
    expect(schoolbookProduct(quotient, divisor).equals(dividend)).toBe(true);
  });

  test("refuses an exponent past 2^53 - 1", () => {
    const poly = Poly.fromTerms(Array.from({ length: 30 }, (_, i) => [monomialOf([2 ** 52 - i]), 1n]));
    const lower = poly.divideByMonomial([0, 1]);
    expect(on(engine, () => poly.mul(lower)).degree(0)).toBe(2 ** 53 - 1);
    expect(() => on(engine, () => poly.mul(poly))).toThrow(/past 2\^53 - 1/);
  });
});

describe("the WebAssembly kernels", () => {
  test("take coefficients of thousands of bits themselves", () => {
    const agrees = ([{ flat, key, variables }, a, b]) => {
      const [first, second] = [flat(a), flat(b)];
      const packing = new Packing(
        Array.from({ length: variables }, (_, i) => first.degrees()[i] + second.degrees()[i]),
      );
      const product = WASM_ARITHMETIC.sumOfProducts([[first.repack(packing), second.repack(packing)]], 0n);
      expect(key(product)).toBe(schoolbookProduct(a, b).key());
      expect(key(WASM_ARITHMETIC.divide(product, second.repack(packing), 0n))).toBe(a.key());
    };
    fc.assert(fc.property(cases(2, { terms: 6, bits: [3, 1000, 9000] }), agrees));
  });

  test("do not overflow where every digit is extreme and every product meets", () => {
    for (const length of [7, 31, 127, 255]) {
      const ones = Poly.fromTerms(Array.from({ length }, (_, i) => [monomialOf([i]), 1n]));
      const square = schoolbookProduct(ones, ones);
      for (let bits = 24n; bits <= 30n; bits++) {
        // Booth's digits of this number are all about -2^(bits - 1).
        const extreme = -(2n ** (bits - 1n)) * (1n + 2n ** bits + 4n ** bits + 8n ** bits);
        expect(
          ones
            .scale(extreme)
            .mul(ones.scale(extreme))
            .equals(square.scale(extreme ** 2n)),
        ).toBe(true);
      }
    }
  });
});
