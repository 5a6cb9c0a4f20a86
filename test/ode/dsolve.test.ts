// Answers are put back into their equations by finite differences, so their spelling is free.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inFormat } from "../../src/commands/command.js";
import { dsolveCommand } from "../../src/commands/dsolve/command.js";
import { dsolve } from "../../src/commands/dsolve/dsolve.js";
import { render } from "../../src/document/render.js";
import { InputError } from "../../src/runtime/errors.js";
import { derivative, evaluate, zeroNear } from "../floating-point.js";

const PARAMETERS = { a: 1.3, b: 0.7 };
const PLACES = [0.3, 0.8, 1.7, -0.4, 0.1];
const CONSTANTS = [
  [0.6, 0.9, 0.4, 1.2],
  [2.3, 0.4, 1.1, 0.3],
  [-0.7, 1.4, 0.5, 0.8],
  [0.2, -1.6, 0.9, 0.5],
  [7, 3, -1, 2],
];

/** x and y as functions of a parameter. A relation is solved for y near the `guess`. */
function curveOf({ explicit, implicit, parametric }, values, guess) {
  if (parametric) {
    const x = (s) => evaluate(parametric.x, { ...values, [parametric.parameter]: s });
    return { x, y: (s) => evaluate(parametric.y, { ...values, x: x(s), [parametric.parameter]: s }) };
  }
  if (explicit) return { x: (x) => x, y: (x) => evaluate(explicit.y, { ...values, x }) };
  return { x: (x) => x, y: (x) => zeroNear((y) => evaluate(implicit, { ...values, x, y }), guess) };
}

/** x, y, y', ... at a point of the curve. */
function jetOf({ x, y }, place, order) {
  const jet = { x: x(place) };
  let slope = y;
  for (let k = 0; k <= order; k++) {
    jet[`y${"'".repeat(k)}`] = slope(place);
    const step = order > 2 ? 1e-2 : 1e-3;
    const [above, below] = [derivative(slope, step), derivative(x, step)];
    slope = (s) => above(s) / below(s);
  }
  return jet;
}

function orderOf(equation) {
  return Math.max(...equation.match(/'+/g).map((primes) => primes.length));
}

/** A solution holds in a region, so it is enough that the residual vanishes at three of the points that are tried. */
function solves(equation, solution) {
  let confirmed = 0;
  for (const numbers of CONSTANTS) {
    const values = { ...PARAMETERS, ...Object.fromEntries(solution.constants.map((one, i) => [one, numbers[i]])) };
    for (const place of PLACES) {
      const vanishes = (guess) => {
        const jet = jetOf(curveOf(solution, values, guess), place, orderOf(equation));
        return Math.abs(evaluate(equation, { ...values, ...jet })) < 1e-5;
      };
      if ([0.5, 1.5, -0.8].some(vanishes) && ++confirmed === 3) return true;
    }
  }
  return false;
}

function expectSolved(equation) {
  const { general, solutions } = dsolve(equation);
  expect(general, equation).toBe(true);
  expect(Math.max(...solutions.map(({ constants }) => constants.length))).toBe(orderOf(equation));
  for (const solution of solutions) expect(solves(equation, solution), JSON.stringify(solution)).toBe(true);
}

test("the check of these tests refuses a wrong solution", () => {
  expect(solves("y' = y^2", { constants: ["C1"], explicit: { y: "1/(C1 + x)" } })).toBe(false);
  expect(solves("y*y' = -x", { constants: ["C1"], implicit: "x^2 - y^2 = C1" })).toBe(false);
});

test.each([
  ["separable", "y' = x*(1 + y^2)"],
  ["linear", "y' + a*y = sin(x)"],
  ["Bernoulli", "x*y' + y = x^2*y^3"],
  ["homogeneous", "y' = (x + y)/(x - y)"],
  ["exact", "(x^2 + 3*y^2)*y' + 2*x*y + 1 = 0"],
  ["an integrating factor", "(x^2 + x*y)*y' + 3*x*y + y^2 = 0"],
  ["a linear argument", "y' = (x + y)^2"],
  ["Riccati", "y' = y^2 - 2/x^2"],
  ["Clairaut", "y = x*y' + y'^2"],
  ["d'Alembert", "y = 2*x*y' + y'^3"],
  ["without y", "x = y' + exp(y')"],
  ["resonance", "y'' + y = cos(x)"],
  ["a double root", "y'' - 2*y' + y = exp(x)/x"],
  ["Euler", "x^2*y'' + x*y' + 4*y = 0"],
  ["Legendre", "(1 - x^2)*y'' - 2*x*y' + 2*y = 0"],
  ["linear of order 3", "y''' - y' = x"],
  ["the catenary", "y*y'' = y'^2 + 1"],
  ["Painlevé and Ince", "y'' + 3*y*y' + y^3 = 0"],
  ["Ermakov", "y'' = 1/y^3"],
  ["Liouville", "y'' = exp(y)"],
  ["the Schwarzian", "2*y'*y''' = 3*y''^2"],
])("%s: %s", (_, equation) => expectSolved(equation));

function explicitValues(input, x) {
  return dsolve(input).solutions.flatMap(({ explicit, constants }) =>
    explicit && constants.length === 0 ? [evaluate(explicit.y, { x })] : [],
  );
}

test("singular solutions are listed", () => {
  expect(explicitValues("y = x*y' + y'^2", 3)).toContainEqual(expect.closeTo(-9 / 4));
  expect(explicitValues("y' = y^2", 3)).toContain(0);
});

describe("conditions", () => {
  test.each([
    ["y' = y*(1 - y); y(0) = 1/2", (x) => 1 / (1 + Math.exp(-x))],
    ["y' = 1 + y^2; y(0) = 0", Math.tan],
    ["y*y' = -x; y(0) = -2", (x) => -Math.sqrt(4 - x * x)],
    ["y'' + y = 0; y(0) = 1; y'(0) = 2", (x) => Math.cos(x) + 2 * Math.sin(x)],
    ["y'' = y; y(0) = 0; y(1) = 1", (x) => Math.sinh(x) / Math.sinh(1)],
    ["y*y'' = y'^2 + 1; y(0) = 2; y'(0) = 0", (x) => 2 * Math.cosh(x / 2)],
  ])("%s", (input, truth) => {
    expect(explicitValues(input, 0.4)).toEqual([expect.closeTo(truth(0.4), 10)]);
  });

  test("too few leave a constant", () => {
    const [{ constants, explicit }] = dsolve("y'' + y = 0; y(0) = 1").solutions;
    expect(constants).toHaveLength(1);
    expect(evaluate(explicit.y, { x: 0, [constants[0]]: 0.7 })).toBeCloseTo(1);
  });

  test("those that cannot be met are not claimed", () => {
    const result = dsolve("y'' + y = 0; y(0) = 0; y(pi) = 1");
    expect(result.conditions).toBeUndefined();
    expect(result.notes.join()).toMatch(/conditions/);
  });
});

test("a parameter that is divided by is an assumption", () => {
  expect(dsolve("y' + a*y = 1").assumptions).toEqual(["a"]);
});

test("the constants avoid the user's names", () => {
  expect(dsolve("y' = C1*y").solutions[0].constants).not.toContain("C1");
});

test("Painlevé's first equation is not solved, and Blasius's is lowered", () => {
  expect(dsolve("y'' = 6*y^2 + x")).toMatchObject({ general: false, solutions: [] });
  const blasius = dsolve("y''' + y*y'' = 0");
  expect(blasius.general).toBe(false);
  expect(orderOf(blasius.reduced.problem.equations[0])).toBeLessThan(3);
});

test.each([
  ["u_t = u_xx", /ordinary/],
  ["y' - y' = x", /derivative/],
  ["y' = (y", /./],
])("%s is refused", (input, message) => {
  expect(() => dsolve(input)).toThrow(InputError);
  expect(() => dsolve(input)).toThrow(message);
});

test.each([
  ["text", "cos(x)"],
  ["latex", "\\cos"],
  ["maple", "cos(x)"],
  ["mathematica", "Cos[x]"],
  ["sympy", "cos(x)"],
] as const)("in %s", (format, cosine) => {
  const result = dsolve("y'' + y = 0", { steps: true });
  expect(render(dsolveCommand.report(result), format)).toContain(cosine);
  expect((inFormat(dsolveCommand, result, format) as typeof result).solutions[0].explicit.y).toContain(cosine);
});

test("a solvable equation, scrambled by a point transformation, is solved again", () => {
  // Each is written in X, Y and the derivatives P and Q of Y by X.
  const solvable = fc.constantFrom("Q = 0", "Q = P", "Y*Q = P^2", "Q + 3*Y*P + Y^3 = 0", "X*Q = P + P^3");
  const small = fc.integer({ min: -2, max: 2 });
  const scale = fc.constantFrom(1, 2, -1);
  fc.assert(
    fc.property(solvable, scale, small, small, small, (equation, k, l, m, n) => {
      // Y = k y + l x + m x^2 and X = x + n Y, of which the Jacobian is k.
      const [Y, dY, ddY] = [
        `(${k})*y + (${l})*x + (${m})*x^2`,
        `(${k})*y' + (${l}) + (${2 * m})*x`,
        `(${k})*y'' + (${2 * m})`,
      ];
      const dX = `1 + (${n})*(${dY})`;
      const images = { X: `x + (${n})*(${Y})`, Y, P: `(${dY})/(${dX})`, Q: `(${ddY})/(${dX})^3` };
      const scrambled = equation.replace(/[XYPQ]/g, (letter) => `(${images[letter]})`);
      const { general, solutions } = dsolve(scrambled);
      expect(general, scrambled).toBe(true);
      const full = solutions.filter(({ constants }) => constants.length === 2);
      expect(
        full.every((solution) => solves(scrambled, solution)),
        JSON.stringify([scrambled, full]),
      ).toBe(true);
    }),
    { numRuns: 12, endOnFailure: true },
  );
});
