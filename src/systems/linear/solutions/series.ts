import { parametricDerivatives, taylorDivisor } from "../../../jets/derivative.js";
import { Fraction } from "../../../poly/fraction.js";
import type { InitialData } from "./initial-data.js";

/** `coefficient` times the product of (variable - its value at the point)^order. */
export interface SeriesTerm {
  readonly coefficient: Fraction;
  readonly orders: readonly number[];
}

/** For each variable, the Taylor polynomial of the solution whose `index`-th initial datum is 1 and whose others are 0. */
export function taylorSeries(data: InitialData, index: number, order: number): SeriesTerm[][] {
  const { unknowns } = data.system;
  const components: SeriesTerm[][] = unknowns.coordinates.map(() => []);
  for (const derivative of parametricDerivatives([], unknowns.dependence, order)) {
    const value = data.at(derivative).get(data.parametric[index]);
    if (!value) continue;
    components[derivative.unknown].push({
      coefficient: value.div(Fraction.constant(taylorDivisor(derivative))),
      orders: derivative.orders,
    });
  }
  return components;
}
