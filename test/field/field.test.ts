import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Calculus } from "../../src/calculus/calculus.js";
import { integrate } from "../../src/calculus/integration.js";
import { homogeneousSolutions } from "../../src/calculus/linear-ode.js";
import { Assumptions } from "../../src/field/assumptions.js";
import { expandedExpr, show } from "../../src/field/display/expressions.js";
import { elementsOf } from "../../src/jets/from-expression.js";
import { Jets } from "../../src/jets/jets.js";
import { print } from "../../src/syntax/output/print.js";
import { readProblem } from "../../src/syntax/problems/read.js";
import { readExpression } from "../../src/syntax/problems/vector-field.js";
import { independentSolutions } from "../../src/systems/linear/solutions/solution.js";
import { evaluate } from "../symmetry/numerical.js";

const problem = readProblem("independent: x, y; dependent: u; parameters: a, n; functions: f(x); u_x = a*n*f(x)");

function inOneTower() {
  const jets = new Jets(problem);
  const assumptions = new Assumptions(jets.tower);
  const read = (text) => elementsOf(jets, [readExpression(text, problem)], assumptions)[0];
  return { tower: jets.tower, read, assumptions, calculus: new Calculus(jets.tower, jets.independent[0]) };
}

describe("related terms share their generators, whichever comes first", () => {
  const identities = [
    ["exp(2*x)", "1/exp(-x)^2"],
    ["exp(x + y)*exp(x/3)", "exp(4*x/3)*exp(y)"],
    ["x^n", "x*x^(n - 1)"],
    ["x^(n/(n + 1))*x^(1/(n + 1))", "x"],
    ["exp(n*log(x*y))", "x^n*y^n"],
    ["sqrt(x)*x^(1/3)", "x^(5/6)"],
    ["sqrt(x^2 + y^2)^3", "(x^2 + y^2)^(3/2)"],
    ["sqrt(8)*sqrt(3)", "2*sqrt(6)"],
    ["sqrt(1 - x^2)", "sqrt(1 - x)*sqrt(1 + x)"],
    ["log(x^2*y/4)", "2*log(x) + log(y) - 2*log(2)"],
    ["log(sqrt(x^2 + 1) - x)", "-asinh(x)"],
    ["sin(2*y)", "2*cot(y)*sin(y)^2"],
    ["sin(x + y)*sin(x - y)", "sin(x)^2 - sin(y)^2"],
    ["cos(x + pi/3)", "cos(x)/2 - sqrt(3)*sin(x)/2"],
    ["tan(x/2)", "sin(x)/(1 + cos(x))"],
    ["sqrt(1 - sin(x)^2)", "cos(x)"],
    ["cosh(x)^2", "1 + sinh(x)^2"],
    ["tanh(atanh(x))", "x"],
    ["cos(asin(x))", "sqrt(1 - x^2)"],
    ["acos(x)", "pi/2 - asin(x)"],
    ["atan(x) + atan(1/x)", "pi/2"],
    ["(f(x^2))_x", "2*x*f'(x^2)"],
  ];
  test.each(identities)("%s = %s", (left, right) => {
    for (const order of [
      [left, right],
      [right, left],
    ]) {
      const { tower, read } = inOneTower();
      expect(tower.equal(read(order[0]), read(order[1]))).toBe(true);
    }
  });

  test.each([
    ["exp(x)", "exp(a*x)"],
    ["x^n", "x^a"],
    ["sqrt(x + y)", "sqrt(x) + sqrt(y)"],
    ["sin(x)", "cos(x)"],
    ["f(x)", "f(y)"],
  ])("%s is not %s", (left, right) => {
    const { tower, read } = inOneTower();
    expect(tower.equal(read(left), read(right))).toBe(false);
  });
});

const atom = fc.constantFrom(
  "x",
  "y",
  "a",
  "2",
  "exp(x)",
  "exp(-x/2)",
  "sin(x)",
  "cos(2*x)",
  "tan(y)",
  "log(x)",
  "sqrt(x + 1)",
  "x^n",
  "x^(1/3)",
  "atan(x)",
  "sinh(y)",
);
const product = fc.array(atom, { minLength: 1, maxLength: 3 }).map((factors) => factors.join("*"));
const sum = fc.array(product, { minLength: 1, maxLength: 2 }).map((terms) => terms.join(" + "));
const quotient = fc.tuple(sum, sum).map(([num, den]) => `(${num})/(${den})`);
const valueAt = (text, x) => evaluate(readExpression(text, problem), { x, y: 0.4, a: 1.7, n: 0.3 });

test("an element is shown with the value that it was read with, and its derivative is the slope", () => {
  fc.assert(
    fc.property(quotient, (text) => {
      const { tower, read, calculus } = inOneTower();
      const element = read(text);
      expect(valueAt(show(tower, element), 1.3) / valueAt(text, 1.3)).toBeCloseTo(1, 7);
      const slope = (valueAt(text, 1.30001) - valueAt(text, 1.29999)) / 0.00002;
      const error = valueAt(show(tower, calculus.derivative.of(element)), 1.3) - slope;
      expect(Math.abs(error)).toBeLessThan(1e-4 * (1 + Math.abs(slope)));
    }),
    { numRuns: 30 },
  );
});

test.each([
  ["1/((a - 1)*x)", ["a - 1"]],
  ["1/(x + a*y)", []],
  ["1/(x^n - x)", ["n - 1"]],
  ["exp(-a*x)/x^n", []],
  ["1/(a*f(x))", ["a", "f(x)"]],
])("dividing as in %s assumes %j", (text, expected) => {
  const { tower, read, assumptions } = inOneTower();
  read(text);
  expect(assumptions.conditions().map((condition) => print(expandedExpr(tower, condition)))).toEqual(expected);
});

test.each([
  "x^3 + y/x",
  "1/(x^2 + y^2)",
  "(x + 3)/((x - 1)^2*(x + 2))",
  "x^2*exp(a*x)*sin(2*x)",
  "log(x)^2/x",
  "x*atan(x)",
  "tan(x)",
  "1/cos(x)",
  "1/sin(x)^2",
  "1/sqrt(1 - x^2)",
  "sqrt(x^2 + 1)",
  "x^n*log(x)",
  "exp(x)/(1 + exp(2*x))",
  "f'(x)*f(x)",
])("the integral of %s", (text) => {
  const { tower, read, calculus } = inOneTower();
  expect(tower.equal(calculus.derivative.of(integrate(calculus, read(text))), read(text))).toBe(true);
});

test("exp(x^2) has no elementary integral", () => {
  const { read, calculus } = inOneTower();
  expect(integrate(calculus, read("exp(x^2)"))).toBeUndefined();
});

test.each([
  ["a double complex root", ["1", "0", "2", "0", "1"], 4],
  ["a pure cubic", ["2", "0", "0", "1"], 3],
  ["Cauchy and Euler", ["n^2", "x", "x^2"], 2],
  ["Legendre", ["6", "-2*x", "1 - x^2"], 2],
  ["Chebyshev", ["n^2", "-x", "1 - x^2"], 2],
  ["spherical Bessel", ["x^2 - 2", "2*x", "x^2"], 2],
  ["an irregular point", ["-1", "0", "x^4"], 2],
  ["Pöschl and Teller", ["-2/cos(x)^2", "0", "1"], 2],
  ["Hermite, whose second solution is not elementary", ["4", "-2*x", "1"], 1],
  ["Airy", ["-x", "0", "1"], 0],
])("the elementary solutions of %s", (_, coefficients, count) => {
  const { tower, read, calculus } = inOneTower();
  const operator = coefficients.map(read);
  const solutions = homogeneousSolutions(calculus, operator);
  expect(solutions.filter((y) => !calculus.apply(operator, y).isZero())).toEqual([]);
  expect(
    independentSolutions(
      tower,
      solutions.map((y) => [y]),
    ),
  ).toHaveLength(count);
});
