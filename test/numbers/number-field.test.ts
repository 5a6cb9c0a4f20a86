import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { adjoinRealRoots, adjoinRoots, compositum } from "../../src/numbers/algebraic/extension.js";
import { factorOver } from "../../src/numbers/algebraic/factor.js";
import { NumberField } from "../../src/numbers/algebraic/number-field.js";
import { decimalOf } from "../../src/numbers/decimal.js";
import { Rational } from "../../src/numbers/rational.js";
import { ZX } from "../../src/numbers/univariate/integer.js";

const { Q } = NumberField;
const over = (field, ...coefficients) => field.polynomials.fromIntegers(coefficients.map(BigInt));
const realRoot = (...coefficients) => adjoinRealRoots(Q, over(Q, ...coefficients)).at(-1);
const elementsOf = (field) =>
  fc
    .tuple(fc.array(fc.bigInt(-9n, 9n), { maxLength: field.degree }), fc.bigInt(1n, 6n))
    .map(([nums, den]) => field.element(ZX.trim(nums), den));

describe("number fields", () => {
  test("division undoes multiplication, also with a minimal polynomial that is not monic", () => {
    const field = new NumberField([2n, 0n, 0n, 4n, 0n, 0n, 0n, 3n]);
    fc.assert(
      fc.property(elementsOf(field), elementsOf(field), (a, b) => {
        fc.pre(!field.isZero(b));
        expect(field.div(field.mul(a, b), b)).toEqual(a);
      }),
    );
  });

  test("a new generator is a simple one", () => {
    expect(realRoot(-1, -1, 1).field.minimalPolynomial).toEqual([-5n, 0n, 1n]);
    expect(realRoot(-8 * 1009 ** 2, 0, 9).field.minimalPolynomial).toEqual([-2n, 0n, 1n]);
    expect(realRoot(-17, 3, -3, 1).field.minimalPolynomial).toEqual([-2n, 0n, 0n, 1n]);
  });

  test("decimals are correctly rounded", () => {
    const { field, root } = realRoot(-1, -1, 1);
    expect(field.decimal(root, 30)).toBe("1.61803398874989484820458683437");
    const rounded = [Rational.of(-2, 3), Rational.of(99999, 100), Rational.of(1, 8), Rational.of(1, 10n ** 9n)];
    expect(rounded.map((value) => decimalOf(value, 4))).toEqual(["-0.6667", "1000", "0.125", "1e-9"]);
  });

  test("a compositum keeps the real values", () => {
    const parts = [realRoot(-2, 0, 1), realRoot(-2, 0, 0, 1), realRoot(-2, 0, 0, 0, 1), realRoot(1, -3, 0, 1)];
    for (const a of parts) {
      for (const b of parts) {
        const { field, embedFirst, embedSecond } = compositum(a.field, b.field);
        expect(field.decimal(embedFirst(a.root))).toBe(a.field.decimal(a.root));
        expect(field.decimal(embedSecond(b.root))).toBe(b.field.decimal(b.root));
      }
    }
    expect(compositum(parts[0].field, parts[2].field).field.degree).toBe(4);
  });

  test("only the roots that are real under the given embedding are adjoined", () => {
    const { field, root } = realRoot(-2, 0, 1);
    expect(adjoinRealRoots(field, [root, field.zero, field.one])).toEqual([]);
    const roots = adjoinRealRoots(field, [field.neg(root), field.zero, field.one]);
    expect(roots.map((found) => found.field.decimal(found.root, 6))).toEqual(["-1.18921", "1.18921"]);
  });

  test("x^3 - 2 splits in degree 6", () => {
    const [first] = adjoinRoots(Q, over(Q, -2, 0, 0, 1));
    const { field } = adjoinRoots(first.field, over(first.field, -2, 0, 0, 1))[1];
    expect(field.degree).toBe(6);
    const roots = factorOver(field, over(field, -2, 0, 0, 1)).map(([[constant]]) => field.neg(constant));
    expect(roots.map((root) => field.minimalPolynomialOf(root))).toEqual(new Array(3).fill([-2n, 0n, 0n, 1n]));
  });

  test("factors multiply back, and adjoined roots are roots", () => {
    const { field } = realRoot(1, -3, 0, 1);
    const ring = field.polynomials;
    const monic = fc.array(elementsOf(field), { minLength: 1, maxLength: 3 }).map((tail) => [...tail, field.one]);
    fc.assert(
      fc.property(monic, monic, (g, h) => {
        const f = ring.mul(g, h);
        const factors = factorOver(field, f).flatMap(([factor, times]) => new Array(times).fill(factor));
        expect(factors.length).toBeGreaterThan(1);
        expect(ring.product(factors)).toEqual(f);
        for (const { field: larger, embed, root } of adjoinRealRoots(field, g)) {
          expect(larger.isZero(larger.polynomials.evaluate(g.map(embed), root))).toBe(true);
        }
      }),
      { numRuns: 15 },
    );
  });
});
