// What the solver of linear systems can use of the fact that its solutions are symmetries.

import { exponentialSolutions } from "../calculus/characteristic-roots.js";
import { invariantsOf } from "../characteristics/invariants.js";
import { logOfModulus } from "../field/elementary.js";
import { polynomialInExponent } from "../field/real-factors.js";
import { characteristicPolynomial } from "../linalg/operator.js";
import { Fraction } from "../poly/fraction.js";
import type { LinearSystem } from "../systems/linear/linear-system.js";
import type { SolutionHints } from "../systems/linear/solutions/hints.js";
import { InitialData } from "../systems/linear/solutions/initial-data.js";
import type { DeterminingSystem } from "./determining.js";
import type { Infinitesimals } from "./fields.js";
import { bracketsOf } from "./fields.js";
import { firstOrderHints } from "./first-order.js";
import { algebraOfInitialData } from "./structure-constants.js";

export function hintsFor(system: DeterminingSystem): SolutionHints {
  return { ...hintsOfAlgebra(system), ...firstOrderHints(system) };
}

/** Those that hold for any system whose solutions are closed under the bracket. */
export function hintsOfAlgebra({ tower, unknowns, passive }: LinearSystem): SolutionHints {
  return {
    derived: (known) => bracketsOf(tower, unknowns.coordinates, known),
    multipliers: (known) => eigenfunctions(new InitialData(passive, known), known),
    invariantsOf: (variables, field) => invariantsOf(tower, variables, field),
  };
}

/**
 * From the commutator table (Temuer et al.). If X = d/ds is a symmetry, the eigenvalues of ad X give every exponential
 * and sine of s in the other generators. For a scaling s is a logarithm, and they give the powers.
 */
function eigenfunctions(data: InitialData, known: readonly Infinitesimals[]): Fraction[][] {
  const { tower, coordinates } = data.system.unknowns;
  const algebra = algebraOfInitialData(data);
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
    const characteristic = characteristicPolynomial(tower, algebra.ad(data.of(field)));
    return clocks.flatMap((clock) => exponentialSolutions(tower, polynomialInExponent(tower, characteristic), clock));
  });
}
