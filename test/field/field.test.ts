import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expandedExpr, show } from "../../src/field/display/expressions.js";
import { zeroTest } from "../../src/field/zero-test.js";
import { print } from "../../src/syntax/output/print.js";
import { readExpression } from "../../src/syntax/problems/vector-field.js";
import { runs } from "../runs.js";
import { evaluate } from "../symmetry/numerical.js";
import { areEqual, inOneTower, problem } from "./support.js";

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
    ["sin(x + 1)*cos(x) - cos(x + 1)*sin(x)", "sin(1)"],
    ["exp(x + a)", "exp(x)*exp(a)"],
    ["log(exp(x)*y)", "x + log(y)"],
    ["sqrt(1 + cos(x))", "sqrt(2)*cos(x/2)"],
    ["sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)"],
    ["sqrt(x + 1 + 2*sqrt(x))", "1 + sqrt(x)"],
    ["abs(cos(x) - 1)", "1 - cos(x)"],
    ["exp(sqrt(-1)*x)", "cos(x) + sqrt(-1)*sin(x)"],
    ["exp(sqrt(-1)*pi)", "-1"],
    ["4*atan(1/5) - atan(1/239)", "pi/4"],
    ["log(1 + sqrt(2))", "-log(sqrt(2) - 1)"],
    ["y^0.333333*y", "y^1.333333"],
    ["(f(x^2))_x", "2*x*f'(x^2)"],
  ];
  test.each(identities)("%s = %s", (left, right) => {
    expect([areEqual(left, right), areEqual(right, left)]).toEqual([true, true]);
  });

  test.each([
    ["exp(x)", "exp(a*x)"],
    ["x^n", "x^a"],
    ["sqrt(x + y)", "sqrt(x) + sqrt(y)"],
    ["sin(x)", "cos(x)"],
    ["f(x)", "f(y)"],
  ])("%s is not %s", (left, right) => {
    expect(areEqual(left, right)).toBe(false);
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
      const [shown, derivative] = inOneTower([text], ([element], { tower, calculus }) =>
        [element, calculus.derivative.of(element)].map((one) => show(tower, one)),
      );
      expect(valueAt(shown, 1.3) / valueAt(text, 1.3)).toBeCloseTo(1, 7);
      const slope = (valueAt(text, 1.30001) - valueAt(text, 1.29999)) / 0.00002;
      const error = valueAt(derivative, 1.3) - slope;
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
  const conditions = inOneTower([text], (_, { tower, assumptions }) =>
    assumptions.conditions().map((condition) => print(expandedExpr(tower, condition))),
  );
  expect(conditions).toEqual(expected);
});

describe("zero in normal form is zero numerically, and conversely", () => {
  // Each is positive near the origin, where the signs are read.
  const argument = fc.constantFrom(
    "x",
    "2*x",
    "x/2",
    "y",
    "(x + y)",
    "(x + 1)",
    "(3*x + 1/2)",
    "a*x",
    "(x^2 + 1)",
    "(1/3)",
    "exp(x)",
    "sin(y)",
    "sqrt(x)",
    "cos(x)",
  );
  const identities = [
    ["sin(P + Q)", "sin(P)*cos(Q) + cos(P)*sin(Q)"],
    ["cos(2*P)", "1 - 2*sin(P)^2"],
    ["sin(3*P)", "3*sin(P) - 4*sin(P)^3"],
    ["tan(P/2)", "sin(P)/(1 + cos(P))"],
    ["sqrt(2 + 2*cos(P))", "2*cos(P/2)"],
    ["exp(P - Q)", "exp(P)/exp(Q)"],
    ["cosh(2*P)", "1 + 2*sinh(P)^2"],
    ["log(P*Q)", "log(P) + log(Q)"],
    ["log(exp(P) + 1)", "P + log(1 + exp(-P))"],
    ["(P*Q)^n", "exp(n*log(P))*(Q)^n"],
    ["sqrt(P*Q)", "sqrt(P)*sqrt(Q)"],
    ["sqrt(P + 1 + 2*sqrt(P))", "1 + sqrt(P)"],
    ["atan(P) + atan(1/(P))", "pi/2"],
    ["sin(atan(P))", "P/sqrt(1 + (P)^2)"],
    ["asinh(P)", "-log(sqrt((P)^2 + 1) - P)"],
  ];
  const put = (pattern, p, q) => `(${pattern.replaceAll("P", p).replaceAll("Q", q)})`;
  // One time in four, the right side has another argument, and the identity is likely to fail.
  const sides = fc
    .tuple(fc.constantFrom(...identities), argument, argument, argument, fc.nat(3))
    .map(([[left, right], p, q, other, die]) => [put(left, p, q), put(right, die === 0 ? other : p, q)]);
  const difference = fc.tuple(sides, sides, fc.constantFrom("+", "*", "/")).map(([first, second, operation]) => {
    return `${first[0]}${operation}(2 + ${second[0]}^2) - (${first[1]}${operation}(2 + ${second[1]}^2))`;
  });

  test("for random elements of random towers", () => {
    fc.assert(
      fc.property(difference, (text) => {
        const value = evaluate(readExpression(text, problem), { x: 0.23, y: 0.14, a: 1.7, n: 1.3 });
        const answer = inOneTower([text], ([element], { tower }) => zeroTest(tower, element.num));
        expect(answer).toBe(Math.abs(value) < 1e-11 ? "zero" : "nonzero");
      }),
      runs(60),
    );
  });
});
