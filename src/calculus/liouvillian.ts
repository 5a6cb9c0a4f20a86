// Equations of order 2 whose solutions are exp(+-t) times an amplitude. These are the second case of Kovacic's algorithm,
// and its first where the two solutions are conjugate.

import { sqrt } from "../field/elementary.js";
import { polynomialInExponent } from "../field/real-factors.js";
import { isNegative } from "../field/zero-test.js";
import { Fraction } from "../poly/fraction.js";
import type { Calculus, Operator } from "./calculus.js";
import { exponentialSolutions } from "./characteristic-roots.js";
import { normalizingRate, timesExpIntegral } from "./gauge.js";
import { rootOfRationalSolution } from "./hyperexponential.js";

type Integrator = (calculus: Calculus, integrand: Fraction) => Fraction | undefined;

/**
 * Constant coefficients in t, where dt/dx = sqrt(q) for y'' + p y' + q y = 0, as in Chebyshev's equation; or, after a
 * gauge, where 1/(dt/dx) solves the symmetric square and has a rational square.
 */
export function withConstantCoefficientsInT(
  integralOf: Integrator,
): (calculus: Calculus, operator: Operator) => Fraction[] {
  return (calculus, operator) => {
    const { tower } = calculus;
    if (operator.length !== 3 || operator[0].isZero()) return [];
    const [q, p] = operator;
    const half = Fraction.ratio(1, 2);
    const damping = tower.add(p, calculus.logarithmicDerivative(q).mul(half));
    if (calculus.isConstant(tower.div(tower.mul(damping, damping), q))) {
      const shape = calculus.shapeOf(q);
      return solutionsInT(calculus, operator, sqrt(tower, isNegative(tower, shape) ? shape.neg() : shape), integralOf);
    }
    const rate = normalizingRate(operator);
    const normal = calculus.gauge(operator, rate);
    const product = calculus.isRational(normal[0]) && productOfSolutions(calculus, normal[0]);
    if (!product) return [];
    const amplitude = calculus.logarithmicDerivative(product).mul(half);
    const waves = solutionsInT(calculus, calculus.gauge(normal, amplitude), tower.div(tower.one, product), integralOf);
    return timesExpIntegral(calculus, waves, tower.add(rate, amplitude));
  };
}

/** From the symmetric square of y'' + q y = 0. */
function productOfSolutions(calculus: Calculus, q: Fraction): Fraction | undefined {
  const { tower } = calculus;
  const square = [
    calculus.derivative.of(q).mul(Fraction.constant(2)),
    q.mul(Fraction.constant(4)),
    tower.zero,
    tower.one,
  ];
  return rootOfRationalSolution(calculus, square);
}

function solutionsInT(calculus: Calculus, [q, p]: Operator, speed: Fraction, integralOf: Integrator): Fraction[] {
  const { tower } = calculus;
  const stiffness = tower.div(q, tower.mul(speed, speed));
  const damping = tower.div(tower.add(p, calculus.logarithmicDerivative(speed)), speed);
  const t = calculus.isConstant(stiffness) && calculus.isConstant(damping) && integralOf(calculus, speed);
  return t ? exponentialSolutions(tower, polynomialInExponent(tower, [stiffness, damping, tower.one]), t).flat() : [];
}
