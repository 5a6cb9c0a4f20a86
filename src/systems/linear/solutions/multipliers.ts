// Where integration stops, solutions are sought as polynomials times multipliers. These propose the multipliers.
import { monomialBox } from "../../../calculus/monomial-box.js";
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
  const bounds = new Map<number, number>();
  for (const symbol of symbols) {
    const meaning = tower.symbols[symbol];
    if (meaning.kind === "coordinate" || meaning.coordinates.size === 0) continue;
    if (meaning.kind === "sin" || meaning.kind === "cos") {
      const [sine, cosine] = tower.circularPair(symbol);
      bounds.set(sine, 3).set(cosine, 1);
    } else bounds.set(symbol, meaning.kind === "root" ? meaning.degree - 1 : meaning.kind === "function" ? 1 : 2);
  }
  return monomialBox(bounds);
}
