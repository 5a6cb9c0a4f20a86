// A point of the solution manifold, for the numerical check. The tower proposes it, and the check takes nothing on trust.

import { partial } from "../../field/derivation.js";
import { toExpr } from "../../field/display/expressions.js";
import type { FunctionDerivative } from "../../field/kinds/arbitrary-function.js";
import { ImplicitFunction } from "../../field/kinds/implicit-function.js";
import { UnevaluatedIntegral } from "../../field/kinds/integral.js";
import { variableValue } from "../../field/kinds/named.js";
import type { Tower } from "../../field/tower.js";
import type { Valuation } from "../../field/valuation.js";
import type { Enclosure, Enclosures } from "../../numbers/intervals/complex.js";
import { excludesZero } from "../../numbers/intervals/complex.js";
import { Indeterminate } from "../../numbers/intervals/real.js";
import { someZero } from "../../numbers/intervals/zeros.js";
import type { Sample } from "../../numerical/expansion.js";
import { nameOfIntegral } from "../../numerical/expansion.js";
import type { Fraction } from "../../poly/fraction.js";
import type { Expr } from "../../syntax/expression.js";
import type { SolutionManifold } from "./solution-manifold.js";

/** The terms that a derivative of an unknown function comes to under the conditions on it, if there are any. */
export type FunctionConditions = (derivative: FunctionDerivative) => Fraction[] | undefined;

/** The free derivatives have the values of the witness point, and the others follow from the chain. */
export function sampleOn(manifold: SolutionManifold, numbers: Enclosures, conditions?: FunctionConditions): Sample {
  const { jets } = manifold;
  const { tower } = jets;
  const valuation = withAlgebraicLeaders(manifold, tower.atWitness(numbers));
  const valueOnSolutions = (element: Fraction) => valuation.of(manifold.restrict(element));
  const isAt = (args: readonly Fraction[], values: readonly Enclosure[]) =>
    args.length === values.length &&
    args.every((arg, i) => !excludesZero(numbers.sub(valueOnSolutions(arg), values[i])));
  const implicit = (symbol: string, args: readonly Enclosure[]) =>
    tower.all(ImplicitFunction).find((one) => one.definition.name === symbol && isAt(one.args, args));
  const derivativeValues = new Map<FunctionDerivative, Enclosure>();
  const valueOfDerivative = (derivative: FunctionDerivative) => {
    const terms = conditions?.(derivative) ?? [tower.element(derivative.index)];
    return terms.reduce((total, term) => numbers.add(total, valueOnSolutions(term)), numbers.zero);
  };

  return {
    numbers,
    valueOf(symbol, variables = []) {
      const { independent, dependent } = jets.names;
      if (!dependent.includes(symbol))
        return valuation.of(implicit(symbol, [])?.element ?? variableValue(tower, jets.symbolNamed(symbol)));
      const orders = independent.map((variable) => variables.filter((one) => one === variable).length);
      return valueOnSolutions(variableValue(tower, jets.jet({ unknown: dependent.indexOf(symbol), orders }).symbol));
    },
    functionValue(symbol, orders, args) {
      const integral =
        symbol.startsWith("∫") &&
        integralsOf(tower).find((one) => nameOfIntegral(one.expr.integrand) === symbol && isAt([one.limit], args));
      if (integral) return valueOnSolutions(integral.element);
      const defined = implicit(symbol, args);
      if (defined) return valuation.of(defined.partialDerivative(orders));
      const derivative = tower
        .applicationsOf(symbol)
        .findLast((one) => isAt(one.args, args))
        ?.derivative(orders);
      if (!derivative) return valuation.sample.functionValue(symbol, orders, args);
      const value = derivativeValues.get(derivative) ?? valueOfDerivative(derivative);
      derivativeValues.set(derivative, value);
      return value;
    },
  };
}

/** The integrals as the user wrote them, and as they are printed. */
function integralsOf(tower: Tower): Tower["integralsRead"] {
  const live = tower.integralsRead.filter(
    ({ element }) => !element.involves((symbol) => tower.symbols[symbol].withdrawn),
  );
  const printed = tower
    .all(UnevaluatedIntegral)
    .map(({ element, limit }) => ({ expr: toExpr(tower, element) as Expr & { kind: "integral" }, limit, element }));
  return [...live, ...printed];
}

/** A leader of a higher degree takes one of its values, a complex one if need be. */
function withAlgebraicLeaders({ jets, chain }: SolutionManifold, atWitness: Valuation): Valuation {
  return chain.reduce((valuation, { poly, leader, degree }) => {
    if (degree === 1) return valuation;
    const slope = partial(jets.tower, leader.symbol).ofPoly(poly);
    const root = someZero(valuation.numbers, valuation.asFunctionOf(leader.symbol, poly, slope));
    if (!root) throw new Indeterminate();
    return valuation.with([[leader.symbol, root]]);
  }, atWitness);
}
