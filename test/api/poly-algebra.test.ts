import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LimitError, polynomialRing } from "../../src/api/poly/index.js";

const term = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.nat(2), fc.nat(1)).map(([c, i, j]) => `(${c})*x^${i}*y^${j}`);
const polynomial = fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => terms.join(" + "));

describe.each(["Q", "Z", 2, 7, 2n ** 61n - 1n])("over %s", (coefficients) => {
  const ring = polynomialRing("x, y", { coefficients });
  const countOf = (f) => f.factor().factors.reduce((count, { multiplicity }) => count + multiplicity, 0);

  test("the factors multiply back, and those of a product are those of its parts", () => {
    fc.assert(
      fc.property(polynomial, polynomial, (first, second) => {
        const [f, g] = [ring.from(first), ring.from(second)];
        const product = f.multiply(g).multiply(coefficients === "Q" ? "2/3" : 1);
        const { constant, factors } = product.factor();
        expect(
          factors
            .reduce((all, { factor, multiplicity }) => all.multiply(factor.power(multiplicity)), constant)
            .equals(product),
        ).toBe(true);
        if (!product.isZero()) expect(countOf(product)).toBe(countOf(f) + countOf(g));
      }),
      { numRuns: 25, seed: 1 },
    );
  });

  test("the resultant with a product of linear factors is the product of the values", () => {
    fc.assert(
      fc.property(
        polynomial,
        fc.array(fc.constantFrom("y", "1", "y + 2", "-y^2"), { minLength: 1, maxLength: 3 }),
        (text, roots) => {
          const g = ring.from(text);
          const f = ring.from(roots.map((root) => `(x - (${root}))`).join("*"));
          const values = roots.reduce((product, x) => product.multiply(g.evaluate({ x })), ring.from(1));
          expect(`${f.resultant(g, "x")}`).toBe(`${values}`);
          expect(`${g.resultant(f, "x")}`).toBe(`${values.multiply((-1) ** (roots.length * g.degree("x")))}`);
        },
      ),
      { numRuns: 25, seed: 1 },
    );
  });
});

test("x^p - x has every residue as a root, and a large image is refused", () => {
  expect(polynomialRing("x", { coefficients: 31 }).from("x^31 - x").factor().factors).toHaveLength(31);
  expect(() => polynomialRing("x, y", { coefficients: 7 }).from("x^99*y^99 + x + 1").factor()).toThrow(LimitError);
});

test("the operations on ideals", () => {
  const ring = polynomialRing("x, y");
  expect(ring.saturate(["x*y", "x^2"], "y").basis.map(String)).toEqual(["x"]);
  expect(JSON.parse(JSON.stringify(ring.reduce("x^2", ["x/2 - y"])))).toEqual({
    normalForm: "4*y^2",
    cofactors: ["2*x + 4*y"],
    certainty: "proved",
  });
  expect(ring.hilbert(["x^2", "y"]).standardMonomials.map(String)).toEqual(["1", "x"]);
  expect(`${ring.from("x/2 - 1").resultant("x^2/3 - y", "x")}`).toBe("-1/4*y + 1/3");
});
