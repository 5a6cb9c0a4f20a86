// An invariant function is known by its values on a cross-section of the orbits. So it is written in the invariants by
// fixing one variable that moves, and solving the invariants for the others there. Nothing then has to cancel.

import { solvePreferablyPositive, solveTriangular, substitutionOf } from "../calculus/triangular.js";
import { attempt } from "../field/attempt.js";
import type { DefinedCoordinate } from "../field/kinds/named.js";
import type { Substitution } from "../field/substitution.js";
import type { Tower } from "../field/tower.js";
import { firstOf } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import type { Infinitesimals } from "../symmetry/fields.js";

/** The values that are tried for the variable that is fixed. */
const LEVELS = [0, 1, -1, 2].map((level) => Fraction.constant(level));

const SECTION_BUDGET = 8_000_000;

/** Some new coordinates, and the old ones that they replace once the earlier layers have replaced theirs. */
export interface Layer {
  readonly invariants: readonly number[];
  readonly replaced: readonly number[];
  /** In the first layer: those of them that may be fixed, by default all. */
  readonly fixable?: readonly number[];
}

/**
 * Calls `use` with the substitution of one cross-section after the other, until it gives something. A sign may differ
 * there from that at the witness point, so `use` must check its result. Last comes the substitution that fixes nothing.
 */
export function onSomeSection<T>(
  tower: Tower,
  variables: readonly number[],
  field: Infinitesimals,
  layers: readonly Layer[],
  use: (section: Substitution) => T | undefined,
): T | undefined {
  const moving = variables.filter(
    (symbol, i) => !field[i].isZero() && (layers[0].fixable ?? layers[0].replaced).includes(symbol),
  );
  const fixings = LEVELS.flatMap((level) => moving.map((symbol) => new Map([[symbol, level]])));
  return firstOf([...fixings, new Map<number, Fraction>()], (fixed) =>
    attempt(tower, SECTION_BUDGET, () => {
      const there = substitutionOf(tower, fixed);
      const isCrossed = [...fixed.keys()].every((symbol) => !there.of(field[variables.indexOf(symbol)]).isZero());
      const section = isCrossed ? sectionThrough(tower, fixed, layers) : undefined;
      return section && use(section);
    }),
  );
}

/** Extends the values of some old coordinates to those of the layers. */
export function sectionThrough(
  tower: Tower,
  fixed: Map<number, Fraction>,
  layers: readonly Layer[],
): Substitution | undefined {
  const values = new Map(fixed);
  for (const { invariants, replaced } of layers) {
    const known = substitutionOf(tower, values);
    const equations = invariants.map((symbol) => {
      const { meaning, element } = tower.symbols[symbol] as DefinedCoordinate;
      return tower.sub(known.of(meaning), element);
    });
    const solved = solveTriangular(tower, equations, replaced, fixed.size > 0 ? solvePreferablyPositive : undefined);
    if (!solved) return undefined;
    for (const [symbol, value] of solved) values.set(symbol, value);
  }
  return substitutionOf(tower, values);
}
