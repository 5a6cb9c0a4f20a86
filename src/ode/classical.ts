// The kinds of y' = f(x, y) that every textbook names. Each has a symmetry that can be read off.

import { Calculus } from "../calculus/calculus.js";
import { expIntegral } from "../calculus/integration.js";
import type { FirstOrderSymmetry, SlopeField } from "../characteristics/first-order-symmetries.js";
import { characteristicOf, firstOrderResidual } from "../characteristics/first-order-symmetries.js";
import { attempt } from "../field/attempt.js";
import { partial } from "../field/derivation.js";
import { power } from "../field/elementary.js";
import { Fraction } from "../poly/fraction.js";

const KIND_BUDGET = 300_000;

type Kind = (equation: SlopeField) => FirstOrderSymmetry | undefined;

/** The symmetries of those kinds that the equation is of. */
export function* symmetriesOfKinds(equation: SlopeField, kinds: readonly Kind[]): Generator<FirstOrderSymmetry> {
  for (const kind of kinds) {
    const symmetry = attempt(equation.tower, KIND_BUDGET, () => {
      const found = equation.f.isZero() ? undefined : kind(equation);
      const q = found && characteristicOf(equation, found);
      return q && !q.isZero() && firstOrderResidual(equation, q).isZero() ? found : undefined;
    });
    if (symmetry) yield symmetry;
  }
}

/** f = g(x) h(y). */
export function separable({ tower, x, y, f }: SlopeField): FirstOrderSymmetry | undefined {
  const inY = new Calculus(tower, y, "any");
  const rate = inY.logarithmicDerivative(f);
  if (!partial(tower, x).of(rate).isZero()) return undefined;
  const shape = inY.shapeOf(f);
  const eta = tower.dependsOn(shape, x) ? expIntegral(inY, rate) : shape;
  return eta && { xi: tower.zero, eta, pattern: "a separable equation" };
}

/** f = p(x) y + q(x) y^n, whose second derivative by y shows n. */
export function bernoulli({ tower, x, y, f }: SlopeField): FirstOrderSymmetry | undefined {
  const inY = new Calculus(tower, y);
  const [, slope, curvature] = inY.derivatives(f, 2);
  if (curvature.isZero()) return undefined;
  const n = tower.add(tower.mul(inY.variable, inY.logarithmicDerivative(curvature)), Fraction.constant(2));
  if (!tower.isConstant(n)) return undefined;
  const rate = tower.sub(slope, tower.div(tower.mul(n, f), inY.variable));
  const growth = inY.isConstant(rate) && expIntegral(new Calculus(tower, x, "any"), rate);
  if (!growth) return undefined;
  return { xi: tower.zero, eta: tower.mul(growth, power(tower, inY.variable, n)), pattern: "Bernoulli's equation" };
}

export function homogeneous({ x, y }: SlopeField): FirstOrderSymmetry {
  return { xi: Fraction.variable(x), eta: Fraction.variable(y), pattern: "a homogeneous equation" };
}
