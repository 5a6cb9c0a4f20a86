// Multiplying the unknown of a linear equation by a function.

import { Fraction } from "../poly/fraction.js";
import type { Calculus, Operator } from "./calculus.js";
import { expIntegral } from "./integration.js";

/** The rate whose gauge removes the second-highest derivative. */
export function normalizingRate(operator: Operator): Fraction {
  const order = operator.length - 1;
  return operator[order - 1].div(Fraction.constant(-order));
}

export function timesExpIntegral(calculus: Calculus, solutions: readonly Fraction[], rate: Fraction): Fraction[] {
  const factor = solutions.length > 0 && expIntegral(calculus, rate);
  return factor ? solutions.map((solution) => calculus.tower.mul(factor, solution)) : [];
}
