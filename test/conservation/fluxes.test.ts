import fc from "fast-check";
import { expect, test } from "vitest";
import { fluxesOf } from "../../src/conservation/fluxes.js";
import { Assumptions } from "../../src/field/assumptions.js";
import { choicesFor, withSettledChoices } from "../../src/field/choices.js";
import { show } from "../../src/field/display/expressions.js";
import { divergence, eulerOperator } from "../../src/jets/euler.js";
import { elementsOf } from "../../src/jets/from-expression.js";
import { Jets } from "../../src/jets/jets.js";
import { readProblem } from "../../src/syntax/problems/read.js";
import { readExpression } from "../../src/syntax/problems/vector-field.js";

function withElements(independent, texts, work) {
  const problem = readProblem({ independent, dependent: ["u", "v"], equations: ["u_x = v", "v_x = u"] });
  const exprs = texts.map((text) => readExpression(text, problem));
  const choices = choicesFor(problem, exprs);
  return withSettledChoices(choices, () => {
    const jets = new Jets(problem, choices);
    return work(jets, elementsOf(jets, exprs, new Assumptions(jets.tower)));
  });
}

function components(independent, functions) {
  const subscript = fc.array(fc.constantFrom(...independent), { maxLength: 2 }).map((by) => by.join(""));
  const jet = fc.tuple(fc.constantFrom("u", "v"), subscript).map(([u, by]) => (by ? `${u}_${by}` : u));
  const factor = fc.oneof({ arbitrary: jet, weight: 4 }, fc.constantFrom(...independent, ...functions));
  const term = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.array(factor, { minLength: 1, maxLength: 3 }));
  const flux = fc
    .array(term, { minLength: 1, maxLength: 3 })
    .map((terms) => terms.map((one) => one.flat().join("*")).join(" - "));
  return fc.array(flux, { minLength: independent.length, maxLength: independent.length });
}

const FUNCTIONS = ["log(u)", "(1/u)", "sin(v)", "exp(u)", "(1/u_x)", "sqrt(1 + v_x^2)"];

test.each([
  [["x"], FUNCTIONS],
  [["t", "x"], FUNCTIONS],
  [["t", "x", "y"], []],
])("random divergences in %j are annihilated, and inverted", (independent, functions) => {
  const property = fc.property(components(independent, functions), (texts) =>
    withElements(independent, texts, (jets, given) => {
      const element = divergence(jets, given);
      expect(eulerOperator(jets, element).map((part) => part.isZero())).toEqual([true, true]);
      expect(jets.tower.equal(divergence(jets, fluxesOf(jets, element)), element)).toBe(true);
    }),
  );
  fc.assert(property, { seed: 17, numRuns: 60 });
});

test("the Euler operator gives known variations", () => {
  withElements(
    ["t", "x"],
    ["u_t*v - u_xx^2/2 + cos(v)", "-v_t - u_xxxx", "u_t - sin(v)"],
    (jets, [density, ...expected]) => {
      expect(eulerOperator(jets, density).map((part, i) => part.equals(expected[i]))).toEqual([true, true]);
    },
  );
});

test("a density has the lowest order, and what is no divergence has no fluxes", () => {
  withElements(["t", "x"], ["(u*v_xx)_t", "u_t*u_x"], (jets, [exact, other]) => {
    expect(show(jets.tower, fluxesOf(jets, exact)[0])).toMatch(/^-(u_x\*v_x|v_x\*u_x)$/);
    expect(fluxesOf(jets, other)).toBeUndefined();
  });
});
