import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { basisOverField } from "../../src/ideals/any-field.js";
import { polysOf, systemOf } from "../../src/ideals/convert.js";
import { modularBasis } from "../../src/ideals/modular/basis.js";
import { parametricBasis } from "../../src/ideals/parametric/basis.js";
import { normalForm } from "../../src/ideals/reducer.js";
import { solvesExactly, solvesModulo } from "../../src/ideals/solve/representation-check.js";
import { NumberField } from "../../src/numbers/algebraic/number-field.js";
import { primeField } from "../../src/numbers/modular.js";
import { elimination, grevlex, lex } from "../../src/numbers/monomials/order.js";
import { RATIONALS, Rational } from "../../src/numbers/rational.js";
import { monomialOf } from "../../src/poly/monomial.js";
import { OrderedRing } from "../../src/poly/ordered-ring.js";
import { Poly } from "../../src/poly/poly.js";
import { readSystem } from "../../src/syntax/systems/read.js";

const systems = (degrees, most) => {
  const term = fc.tuple(fc.tuple(...degrees.map((degree) => fc.nat(degree))).map(monomialOf), fc.bigInt(-3n, 3n));
  return fc.array(fc.array(term, { minLength: 2, maxLength: 3 }).map(Poly.fromTerms), {
    minLength: 1,
    maxLength: most,
  });
};
const polysIn = (text) => readSystem(text).polynomials.map(({ num }) => num);

describe("bases over any field", () => {
  test.each([grevlex(3), lex(3), elimination(3, 1)])("agree with F4 in the order $blocks", (order) => {
    fc.assert(
      fc.property(systems([2, 2, 2], 3), fc.constantFrom(2, 7, 32003), (polys, p) => {
        const ring = new OrderedRing(primeField(p), order);
        const inRing = (list) => list.map((poly) => ring.fromPoly(poly));
        const basis = basisOverField(ring, inRing(polys));
        expect(basis).toEqual(inRing(polysOf(modularBasis(systemOf(polys, order), p).basis)));
        for (const f of inRing(polys)) expect(normalForm(ring, f, basis)).toEqual([]);
      }),
      { numRuns: 40, seed: 1 },
    );
  });

  test("x^2 - 2 and x - w generate (x - w) over Q(sqrt 2)", () => {
    const field = new NumberField([-2n, 0n, 1n]);
    const ring = new OrderedRing(field, grevlex(1));
    const linear = ring.sub(ring.variable(0), ring.constant(field.generator));
    expect(basisOverField(ring, [ring.fromPoly(polysIn("x^2 - 2")[0]), linear])).toEqual([linear]);
  });
});

describe("bases with parameters", () => {
  test.each([grevlex(2), lex(2)])("hold at every value that meets the assumptions, in the order $blocks", (order) => {
    const ring = new OrderedRing(RATIONALS, order);
    const values = [-1, 0, 1, 2].flatMap((a) => [-1, 0, 1].map((b) => [0, 0, a, b]));
    fc.assert(
      fc.property(systems([2, 1, 1, 1], 3), (polys) => {
        const { basis, assumptions } = parametricBasis({ polys, order, parameters: 2, characteristic: 0n });
        for (const point of values) {
          const at = (poly) => poly.evaluate(RATIONALS, (variable) => Rational.of(point[variable]));
          if (assumptions.some((assumption) => at(assumption).isZero())) continue;
          const special = polys.map((poly) =>
            poly.substitute(2, Poly.constant(point[2])).substitute(3, Poly.constant(point[3])),
          );
          const expected = basisOverField(
            ring,
            special.map((poly) => ring.fromPoly(poly)),
          );
          const found = basis.map((f) =>
            ring.fromTerms(f.map(([monomial, coefficient]) => [monomial, at(coefficient)])),
          );
          expect(found).toEqual(expected);
        }
      }),
      { numRuns: 40, seed: 1 },
    );
  });
});

describe("the check of a representation", () => {
  const equations = polysIn("x^2 - 2; y - x - 1");
  const right = { form: [0, 1], polynomial: [-1n, -2n, 1n], numerators: [[4n], [2n, 2n]] };

  test.each([
    ["accepts the solutions", right, true],
    ["refuses a wrong coordinate", { ...right, numerators: [[-4n], [2n, 2n]] }, false],
    ["refuses a form that is not the root", { ...right, form: [1, 1] }, false],
  ])("%s", (_, representation, expected) => {
    expect(solvesExactly(representation, equations)).toBe(expected);
    expect(solvesModulo(representation, equations, 32003)).toBe(expected);
  });
});
