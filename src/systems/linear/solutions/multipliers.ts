// Where integration stops, solutions are sought as polynomials times multipliers. These propose the multipliers.
import { monomialBox } from "../../../calculus/monomial-box.js";
import { Wave } from "../../../field/kinds/circular.js";
import type { Tower } from "../../../field/tower.js";
import { distinctFactors } from "../../../poly/factor.js";
import { Fraction } from "../../../poly/fraction.js";
import { Poly } from "../../../poly/poly.js";
import type { LinearEquation } from "../equation.js";
import type { PassiveSystem } from "../passive-system.js";

/** Solutions are singular only where an initial vanishes: the product of the initials' distinct factors. */
export function singularLocus(system: PassiveSystem): Fraction {
  const { tower } = system.unknowns;
  const factors = distinctFactors(system.equations.map(([{ coefficient }]) => coefficient));
  return Fraction.of(Poly.product(factors.filter((factor) => !tower.isConstant(factor))));
}

/** Low powers of the functions that the equations' coefficients hold. */
export function towerMonomials(tower: Tower, equations: readonly LinearEquation[]): Fraction[] {
  const symbols = new Set(equations.flat().flatMap((term) => term.coefficient.variables()));
  const functions = [...symbols].filter((symbol) => tower.varies(symbol) && !tower.isCoordinate(symbol));
  // A cosine counts as a degree of its own, so a sine needs one more.
  const degreeOf = (symbol: number) => (tower.as(Wave, symbol) ? 3 : 2);
  return monomialBox(new Map(functions.flatMap((symbol) => tower.symbols[symbol].ansatzBounds(degreeOf(symbol)))));
}
