import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dimensionOf, idealDegree } from "../../src/ideals/dimension/dimension.js";
import { independentSets } from "../../src/ideals/dimension/independent-sets.js";

const VARIABLES = 4;
const LARGEST = 3;
const divides = (a, b) => a.every((exponent, i) => exponent <= b[i]);
const ideals = fc
  .uniqueArray(
    fc
      .array(fc.constantFrom(0, 0, 1, 2, LARGEST), { minLength: VARIABLES, maxLength: VARIABLES })
      .filter((e) => e.some(Boolean)),
    { selector: String, maxLength: 8 },
  )
  .map((all) => all.filter((a) => !all.some((b) => b !== a && divides(b, a))));

/** All vectors with entries up to `largest`. */
function box(length, largest) {
  if (length === 0) return [[]];
  return box(length - 1, largest).flatMap((rest) => Array.from({ length: largest + 1 }, (_, e) => [...rest, e]));
}

describe("monomial ideals", () => {
  test("dimension and degree count the largest cones of standard monomials", () => {
    fc.assert(
      fc.property(ideals, (generators) => {
        // A standard monomial in the box stands for a cone, free in the variables that have the largest exponent.
        const cones = box(VARIABLES, LARGEST)
          .filter((monomial) => !generators.some((generator) => divides(generator, monomial)))
          .map((monomial) => monomial.filter((exponent) => exponent === LARGEST).length);
        const dimension = Math.max(...cones);
        expect(dimensionOf(generators, VARIABLES)).toBe(dimension);
        expect(Number(idealDegree(generators))).toBe(cones.filter((free) => free === dimension).length);
      }),
    );
  });

  test("the independent sets are the maximal ones", () => {
    fc.assert(
      fc.property(ideals, (generators) => {
        const independent = box(VARIABLES, 1).filter((set) => !generators.some((g) => divides(g.map(Math.sign), set)));
        const maximal = independent.filter((a) => !independent.some((b) => b !== a && divides(a, b)));
        const expected = maximal.map((set) => [...set.keys()].filter((i) => set[i] === 1));
        const { sets, complete } = independentSets(generators, VARIABLES);
        expect(complete).toBe(true);
        expect(sets.map(String).sort()).toEqual(expected.map(String).sort());
      }),
    );
  });

  test("the square-free standard monomials of a long cycle are counted by a Lucas number", () => {
    const product = (i, j) => Array.from({ length: 70 }, (_, k) => Number(k === i) + Number(k === j));
    const generators = [...Array(70).keys()].flatMap((i) => [product(i, i), product(i, (i + 1) % 70)]);
    let [lucas, next] = [2n, 1n];
    for (let i = 0; i < 70; i++) [lucas, next] = [next, lucas + next];
    expect(idealDegree(generators)).toBe(lucas);
    expect(idealDegree([0, 1, 2, 3].map((i) => [0, 0, 0, 0].with(i, 70001)))).toBe(70001n ** 4n);
  });

  test("35 products of two variables have 2^35 components, of which some are listed", () => {
    const generators = Array.from({ length: 35 }, (_, i) => Array.from({ length: 70 }, (_, j) => Number(j >> 1 === i)));
    expect(idealDegree(generators)).toBe(2n ** 35n);
    const { sets, complete } = independentSets(generators, 70);
    expect([sets.length, sets[99].length, complete]).toEqual([100, 35, false]);
  });
});
