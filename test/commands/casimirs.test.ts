import { describe, expect, test } from "vitest";
import { casimirs } from "../../src/commands/casimirs/casimirs.js";
import { catalog } from "../../src/lie/named/catalog.js";
import { Random } from "../../src/runtime/random.js";
import { algebraOf, objectOf, scrambled } from "../lie/samples.js";
import { constantsOf, irrationalsOf, numberOf, rankOf } from "../lie/subalgebras/oracle.js";

/** By central differences, at a point where all invariants are real. */
function expectInvariants(input) {
  const result = casimirs(input);
  const { basis, parameters } = result.algebra;
  expect(result.complete).toBe(true);
  const random = new Random(3);
  const fixed = {
    ...Object.fromEntries(parameters.map((name, i) => [name, 1.3 - 0.17 * i])),
    ...irrationalsOf(result),
  };
  let point = {};
  const at = (text, shift = {}) => numberOf(text, { ...fixed, ...point, ...shift });
  do point = Object.fromEntries(basis.map((name) => [name, random.between(-2000, 2000) / 1000]));
  while (!result.invariants.every((text) => Number.isFinite(at(text))));

  const step = 1e-6;
  const gradients = result.invariants.map((text) =>
    basis.map((x) => at(text, { [x]: point[x] + step }) - at(text, { [x]: point[x] - step })),
  );
  const brackets = constantsOf(result.algebra, fixed).map((matrix) =>
    matrix.map((value) => value.reduce((sum, c, k) => sum + c * point[basis[k]], 0)),
  );
  expect(result.count).toBe(basis.length - rankOf(brackets));
  expect(rankOf(gradients)).toBe(result.count);
  for (const gradient of gradients) {
    for (const row of brackets) {
      const derivative = row.reduce((sum, entry, j) => sum + entry * gradient[j], 0);
      expect(Math.abs(derivative)).toBeLessThanOrEqual(1e-5 * Math.hypot(...row) * Math.hypot(...gradient));
    }
  }
  return result;
}

describe("known invariants", () => {
  test.each([
    ["so(3)", ["e1^2 + e2^2 + e3^2"]],
    ["A_{2,1}", []],
    ["A_{3,2}", ["e1*exp(-e2/e1)"]],
    ["A_{3,3}", ["e2/e1"]],
    ["A_{3,5}^a", ["e2/e1^a"]],
    ["A_{3,5}^{-2/7}", ["e1^2*e2^7"]],
    ["A_{3,7}^a", ["(e1^2 + e2^2)*exp(-2*a*atan(e2/e1))"]],
    ["A_{4,1}", ["e1", "e2^2 - 2*e1*e3"]],
  ])("%s", (name, invariants) => {
    expect(casimirs(name)).toMatchObject({ count: invariants.length, invariants, complete: true, assumptions: [] });
  });

  test.each(["sl(3,R)", "so(5)", "Poincaré", "Schrödinger(2)", "A_{5,17}^{2/3,0,0}"])("%s has polynomials", (name) => {
    expect(expectInvariants(name).invariants.join()).not.toMatch(/[/]|exp|atan/);
  });
});

describe("invariants are annihilated, independent and as many as the rank leaves", () => {
  const entries = catalog().filter(({ dimension, parameters }) => dimension >= 4 && !parameters.includes("eps"));
  test.each(entries.map(({ name }) => name))("%s", expectInvariants);

  test.each([
    "[e1,e3] = e2; [e2,e3] = e1 + e2",
    "[e1,e4] = e2; [e2,e4] = e3; [e3,e4] = e1 + e2",
    "[e1,e4] = sqrt(2)*e1; [e2,e4] = pi*e2; [e3,e4] = e3",
  ])("with irrational weights: %s", expectInvariants);

  test.each(["A_{4,6}^{1/2,1/4}", "A_{5,18}^{0}", "e(3)"])("%s in a dense basis", (name) => {
    expectInvariants(objectOf(scrambled(algebraOf(name), 2, 1)));
  });
});

test("a value of a parameter that lowers the rank is assumed away", () => {
  expect(casimirs("A_{4,9}^b")).toMatchObject({ count: 0, assumptions: ["b + 1"] });
});
