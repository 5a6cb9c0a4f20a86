// Lie's theorem: an ordinary equation of second order with eight symmetries is y'' = 0 in other variables.

import { isRealElement } from "../field/kinds/constants.js";
import { orderOf } from "../jets/derivative.js";
import type { DifferentialEquations } from "./differential-equations.js";

/** Whether a real point transformation takes the equations, with so many symmetries, to y'' = 0. */
export function isFreeParticle({ tower, jets, chain, variables }: DifferentialEquations, dimension: number): boolean {
  if (dimension !== 8 || jets.independent.length !== 1 || variables.length !== 2) return false;
  const [{ poly, leader, degree }] = chain;
  if (orderOf(leader) !== 2 || degree !== 1) return false;
  return isRealElement(tower, poly);
}
