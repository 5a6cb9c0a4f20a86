// The parallel method of Risch and Norman. By Liouville's theorem an integral is an element of the field plus constant
// multiples of new logarithms and arctangents, so an ansatz leaves only linear algebra.

import { FunctionDerivative } from "../../field/kinds/arbitrary-function.js";
import { Wave } from "../../field/kinds/circular.js";
import { Exponential } from "../../field/kinds/exponential.js";
import { LinearSolution } from "../../field/kinds/linear-solution.js";
import { Primitive } from "../../field/kinds/primitive.js";
import { range } from "../../numbers/lists.js";
import { Fraction } from "../../poly/fraction.js";
import type { Calculus } from "../calculus.js";
import { monomialBox } from "../monomial-box.js";
import type { NewPrimitive } from "./elementary-primitives.js";
import { elementaryPrimitives } from "./elementary-primitives.js";
import { specialPrimitives } from "./special-primitives.js";

/** The integral of `exponential * integrand`, sought as `exponential * polynomial / denominator` plus primitives. */
export function integrateByAnsatz(
  calculus: Calculus,
  integrand: Fraction,
  exponential: Fraction,
): Fraction | undefined {
  const { tower } = calculus;
  const factor = tower.div(exponential, Fraction.of(integrand.den));
  const operator = [calculus.logarithmicDerivative(factor), tower.one];
  const monomials = ansatzFor(calculus, integrand, exponential);
  const primitives = [
    ...(exponential.isOne() ? elementaryPrimitives(calculus, integrand) : []),
    ...knownPrimitives(calculus, integrand, exponential),
    ...(calculus.allows === "any" ? specialPrimitives(calculus, integrand, exponential) : []),
  ];
  const images = [
    ...monomials.map((monomial) => calculus.apply(operator, monomial)),
    ...primitives.map((primitive) => tower.div(primitive.derivative, factor)),
  ];
  const weights = calculus.weightsFor(images, Fraction.of(integrand.num));
  if (!weights) return undefined;
  const rationalPart = tower.mul(factor, calculus.combine(weights.slice(0, monomials.length), monomials));
  const transcendentalParts = primitives.flatMap((primitive, i) => {
    const weight = weights[monomials.length + i];
    return weight.isZero() ? [] : [tower.mul(weight, primitive.build())];
  });
  return tower.sum([rationalPart, ...transcendentalParts]);
}

/** Empty if the monomials would be too many. */
export function ansatzFor(calculus: Calculus, integrand: Fraction, exponential: Fraction): Fraction[] {
  return monomialBox(degreeBounds(calculus, integrand, exponential));
}

/** The integrals of the tower that have the same exponential in their derivative. */
function knownPrimitives(calculus: Calculus, integrand: Fraction, exponential: Fraction): NewPrimitive[] {
  const { tower } = calculus;
  const isForeign = (symbol: number) =>
    calculus.varies(symbol) &&
    tower.symbols[symbol] instanceof Exponential &&
    !integrand.involves((own) => own === symbol);
  return tower.all(Primitive).flatMap(({ index, element }) => {
    const derivative = calculus.derivative.ofSymbol(index);
    return derivative.isZero() || tower.div(derivative, exponential).involves(isForeign)
      ? []
      : [{ derivative, build: () => element }];
  });
}

function degreeBounds(calculus: Calculus, { num, den }: Fraction, exponential: Fraction): Map<number, number> {
  const { tower, x } = calculus;
  const degree = (symbol: number) => Math.max(num.degree(symbol), den.degree(symbol), 0);
  const rate = calculus.logarithmicDerivative(exponential);
  const bounds = new Map([[x, degree(x) + Math.max(1, rate.den.degree(x))]]);
  const present = new Set([...num.variables(), ...den.variables()].filter(calculus.varies));
  for (const symbol of present) {
    const own = tower.symbols[symbol];
    if (own instanceof FunctionDerivative) {
      const lower = range(own.orders.length === 1 ? own.orders[0] : 0).map((order) =>
        own.application.derivative([order]),
      );
      for (const { index } of lower) bounds.set(index, Math.min(num.totalDegree(), 2));
    } else if (symbol !== x) {
      // The integral has one more power of a logarithm or an arctangent, and may hold what their derivatives do.
      const slope = calculus.derivative.ofSymbol(symbol);
      const isPrimitive = !(own instanceof Wave || own instanceof LinearSolution) && slope.num.degree(symbol) <= 0;
      const wanted = own instanceof Wave ? degree(own.pair[0]) + 2 : degree(symbol) + Number(isPrimitive);
      for (const [member, bound] of own.ansatzBounds(wanted)) bounds.set(member, bound);
      if (isPrimitive) for (const inner of slope.variables().filter(calculus.varies)) present.add(inner);
    }
  }
  return bounds;
}
