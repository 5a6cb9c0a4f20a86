import { expect, test } from "vitest";
import { integrate } from "../../src/calculus/integration.js";
import { homogeneousSolutions } from "../../src/calculus/linear-ode.js";
import { independentSolutions } from "../../src/systems/linear/solutions/solution.js";
import { inOneTower } from "../field/support.js";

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
  inOneTower([text], ([integrand], { tower, calculus }) => {
    expect(tower.equal(calculus.derivative.of(integrate(calculus, integrand)), integrand)).toBe(true);
  });
});

test("exp(x^2) has no elementary integral", () => {
  expect(inOneTower(["exp(x^2)"], ([integrand], { calculus }) => integrate(calculus, integrand))).toBeUndefined();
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
  inOneTower(coefficients, (operator, { tower, calculus }) => {
    const solutions = homogeneousSolutions(calculus, operator);
    expect(solutions.filter((y) => !calculus.apply(operator, y).isZero())).toEqual([]);
    expect(
      independentSolutions(
        tower,
        solutions.map((y) => [y]),
      ),
    ).toHaveLength(count);
  });
});
