// Do the basis and the families span an infinite space? Each step of the integration keeps all solutions, and this
// confirms it. It also finds the special parameters at which the basis falls into the families.

import { orderOf } from "../../../jets/derivative.js";
import { Fraction } from "../../../poly/fraction.js";
import { spend } from "../../../runtime/job.js";
import { leftSide } from "../combination.js";
import { equationFromPoly } from "../equation.js";
import type { LinearSystem } from "../linear-system.js";
import type { Ranked } from "../unknowns.js";
import type { SolutionFamily } from "./families.js";
import type { Solution } from "./solution.js";
import { derivativesOfSolution } from "./solution.js";

/** The parametric derivatives of one solution, by their index. Zeros are left out. */
type Row = Map<number, Fraction>;

/**
 * Whether they take all values of the parametric derivatives, up to the order of the highest leader. What that needs of
 * the parameters is assumed.
 */
export function areSpanning(
  system: LinearSystem,
  basis: readonly Solution[],
  families: readonly SolutionFamily[],
): boolean {
  const { unknowns, passive, assumptions } = system;
  const coefficients = [...basis, ...families.map(({ member }) => member)].flat();
  const initials = families.flatMap(({ conditions }) => conditions.map(([lead]) => lead.coefficient));
  for (const divisor of [...coefficients.map(({ den }) => den), ...initials]) assumptions.nonzero(divisor);

  const parametric = passive.parametric(Math.max(1, ...passive.leaders.map(orderOf)));
  const dataOf = (member: Solution) => {
    const derivatives = derivativesOfSolution(unknowns, member);
    return parametric.map((derivative) => derivatives.at(derivative));
  };
  const rows = [
    ...families.flatMap((family) => rowsOfFamily(family, dataOf(family.member))),
    ...basis.map((member): Row => new Map([...dataOf(member).entries()].filter(([, value]) => !value.isZero()))),
  ];
  const pivots = cautiousPivots(system, rows);
  for (const { num } of pivots) assumptions.nonzero(num);
  return pivots.length === parametric.length;
}

/** A row for each derivative of the family's functions that may be chosen freely. */
function rowsOfFamily({ solution }: SolutionFamily, data: readonly Fraction[]): Row[] {
  const rows = new Map<Ranked, Row>();
  data.forEach(({ num, den }, column) => {
    for (const [free, value] of solution.conditions.reduce(leftSide(equationFromPoly(solution.unknowns, num)))) {
      rows.set(free, (rows.get(free) ?? new Map()).set(column, solution.tower.div(value, Fraction.of(den))));
    }
  });
  return [...rows.values()];
}

/** The pivots of a Gaussian elimination that takes one with a parameter in it only when no other is left. */
function cautiousPivots({ tower }: LinearSystem, rows: Row[]): Fraction[] {
  const costOf = (row: Row, value: Fraction) => (tower.isGeneric(value.num) ? 1e6 : 0) + 100 * value.size() + row.size;
  const pivots: Fraction[] = [];
  for (let rest = rows.filter((row) => row.size > 0); rest.length > 0; ) {
    const entries = rest.flatMap((row) =>
      [...row].map(([column, value]) => ({ row, column, value, cost: costOf(row, value) })),
    );
    spend(entries.length);
    const pivot = entries.reduce((best, entry) => (entry.cost < best.cost ? entry : best));
    pivots.push(pivot.value);
    for (const row of rest.filter((other) => other !== pivot.row && other.has(pivot.column))) {
      const ratio = tower.div(row.get(pivot.column) as Fraction, pivot.value);
      for (const [column, value] of pivot.row) {
        const difference = tower.sub(row.get(column) ?? tower.zero, tower.mul(ratio, value));
        if (difference.isZero()) row.delete(column);
        else row.set(column, difference);
      }
    }
    rest = rest.filter((row) => row !== pivot.row && row.size > 0);
  }
  return pivots;
}
