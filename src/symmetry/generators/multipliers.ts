// Where integration stops, generators are sought as polynomials times multipliers. These propose the multipliers.

import { logOfModulus } from "../../differential/field/logarithms.js";
import type { Tower } from "../../differential/field/tower.js";
import type { Equation } from "../../differential/linear/equation.js";
import type { PassiveSystem } from "../../differential/linear/passive-system.js";
import { exponentialSolutions, polynomialInExponent } from "../../differential/solving/characteristic-roots.js";
import { monomialBox } from "../../differential/solving/monomial-box.js";
import { characteristicPolynomial } from "../../linalg/operator.js";
import { distinctFactors } from "../../poly/factor.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import type { Infinitesimals } from "../fields.js";
import type { InitialData } from "../structure-constants.js";

/**
 * From the commutator table (Temuer et al.). If X = d/ds is a symmetry, the eigenvalues of ad X give every exponential
 * and sine of s in the other generators. For a scaling s is a logarithm, and they give the powers.
 */
export function eigenfunctions(data: InitialData, known: readonly Infinitesimals[]): Fraction[][] {
  const { tower, coordinates } = data.system.unknowns;
  return known.flatMap((field) => {
    const moved = coordinates.flatMap((coordinate, i) =>
      field[i].isZero() ? [] : [{ z: Fraction.variable(coordinate), speed: field[i] }],
    );
    const clocks = moved.flatMap(({ z, speed }) => {
      if (tower.isConstant(speed)) return [tower.div(z, speed)];
      const rate = tower.div(speed, z);
      return tower.isConstant(rate) ? [tower.div(logOfModulus(tower, z), rate)] : [];
    });
    if (clocks.length < moved.length) return [];
    const characteristic = characteristicPolynomial(tower, data.algebra().ad(data.of(field)));
    return clocks.flatMap((clock) => exponentialSolutions(tower, polynomialInExponent(tower, characteristic), clock));
  });
}

/** Solutions are singular only where an initial vanishes: the product of the initials' distinct factors. */
export function singularLocus(system: PassiveSystem): Fraction {
  const { tower } = system.unknowns;
  const factors = distinctFactors(system.equations.map(([{ coefficient }]) => coefficient));
  return Fraction.of(Poly.product(factors.filter((factor) => !tower.isConstant(factor))));
}

/** Low powers of the functions that the equations' coefficients hold. */
export function towerMonomials(tower: Tower, equations: readonly Equation[]): Fraction[] {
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
