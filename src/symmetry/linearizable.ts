// Lie's theorem: an ordinary equation of second order with eight symmetries is y'' = 0 in other variables.

import type { Tower } from "../field/tower.js";
import { orderOf } from "../jets/derivative.js";
import type { DifferentialEquations } from "./differential-equations.js";

/** Whether a real point transformation takes the equations, with so many symmetries, to y'' = 0. */
export function isFreeParticle({ tower, jets, chain, variables }: DifferentialEquations, dimension: number): boolean {
  if (dimension !== 8 || jets.independent.length !== 1 || variables.length !== 2) return false;
  const [{ poly, leader, degree }] = chain;
  if (orderOf(leader) !== 2 || degree !== 1) return false;
  return tower.underlying([poly]).every((symbol) => isPlainlyReal(tower, symbol));
}

/** Real wherever the variables and parameters are positive, if what it is built from is. Not so sqrt(-1). */
function isPlainlyReal(tower: Tower, symbol: number): boolean {
  const meaning = tower.symbols[symbol];
  if (!("base" in meaning)) return true;
  const isFree = (variable: number) => ["coordinate", "parameter"].includes(tower.symbols[variable].kind);
  return meaning.base.variables().every(isFree) && meaning.base.terms().every(([, coefficient]) => coefficient > 0n);
}
