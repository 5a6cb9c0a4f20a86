import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { factor, irreducibleFactors, squareFreePart } from "../../src/poly/factor.js";
import { monomialOf } from "../../src/poly/monomial.js";
import { Poly } from "../../src/poly/poly.js";

const [x, y, z] = [3, 140, 77].map((variable) => Poly.variable(variable));
const product = (polys) => polys.reduce((a, b) => a.mul(b), Poly.ONE);
const expand = ({ unit, factors }) => product(factors.map(([poly, times]) => poly.pow(times))).scale(unit);
const keys = (polys) => [...new Set(polys.map((poly) => poly.key()))].sort();
const polynomials = (variables, degree, bound) =>
  fc
    .array(
      fc.tuple(fc.array(fc.nat(degree), { minLength: variables, maxLength: variables }), fc.bigInt(-bound, bound)),
      {
        minLength: 1,
        maxLength: 5,
      },
    )
    .map((terms) => Poly.fromTerms(terms.map(([exponents, value]) => [monomialOf(exponents), value])))
    .filter((poly) => !poly.isZero());

describe("factoring over the integers", () => {
  test.each([
    [2, 4, 5n],
    [3, 2, 10n ** 20n],
    [6, 2, 9n],
  ])("a product in %i variables has the factors of its parts", (variables, degree, bound) => {
    const part = polynomials(variables, degree, bound);
    fc.assert(
      fc.property(part, part, part, fc.boolean(), (a, b, c, repeat) => {
        const parts = [a, b, repeat ? a : c];
        const poly = product(parts);
        expect(expand(factor(poly)).equals(poly)).toBe(true);
        expect(keys(irreducibleFactors(poly))).toEqual(keys(parts.flatMap(irreducibleFactors)));
        expect(squareFreePart(poly).equals(product(irreducibleFactors(poly)))).toBe(true);
      }),
      { numRuns: 25 },
    );
  });

  test("classical identities", () => {
    const cubes = Poly.sum([x.pow(3), y.pow(3), z.pow(3), product([x, y, z]).scale(-3n)]);
    expect(irreducibleFactors(cubes).map((poly) => poly.length)).toEqual([3, 6]);
    expect(irreducibleFactors(x.pow(4).add(y.pow(4).scale(4n))).length).toBe(2);
    expect(irreducibleFactors(x.pow(60).sub(y.pow(60))).length).toBe(12);
    expect(irreducibleFactors(x.pow(4).add(y.pow(4)).add(Poly.ONE)).length).toBe(1);
    expect(factor(Poly.constant(-6))).toEqual({ unit: -6n, factors: [] });
  });
});
