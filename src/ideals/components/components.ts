// The components of a system: triangular systems that together hold exactly its solutions.
//
// A cell carries every assumption that was made on the way to it. But wherever the initials of a regular chain do not
// vanish, its points are limits of its general ones, and so are solutions too. A component is therefore a cell with
// only its initials and the system's own inequations, and it may swallow smaller cells.
import { range } from "../../numbers/lists.js";
import type { Poly } from "../../poly/poly.js";
import { ensure } from "../../runtime/errors.js";
import { withinBudget } from "../../runtime/job.js";
import type { Certainty } from "../certainty.js";
import type { ProofOptions } from "../ideal.js";
import { cellsOf } from "./cells.js";
import { type Cell, type Conditions, initialOf, type Link, Setting } from "./setting.js";

export interface TieredSystem extends Conditions {
  /** For each variable: see `Setting`. */
  readonly tiers: readonly number[];
  readonly characteristic: bigint;
}

/** No link holds a variable that an earlier, linear link brings in. */
export interface Component extends Cell {
  readonly free: readonly number[];
}

/** Units of work for the proof of each basis, and for each attempt to show that a polynomial has no zero on a cell. */
const PROOF_WORK = 300_000;
const NO_ZERO_BUDGET = 100_000;

/** Those with the fewest equations on parameters first, and then the largest. None is empty, and each is checked against the equations. */
export function componentsOf(
  system: TieredSystem,
  options: ProofOptions = {},
): { components: Component[]; certainty: Certainty } {
  const setting = new Setting(system.tiers, system.characteristic, { proofWork: PROOF_WORK, ...options });
  const cells = reducedCells(setting, system);
  const components: Component[] = [];
  for (const cell of cells.sort((a, b) => a.chain.length - b.chain.length)) {
    if (isCovered(setting, cell, components)) continue;
    const vanishes = (equation: Poly) => setting.remainder(equation, cell.chain).isZero();
    ensure(system.equations.every(vanishes), "a component satisfies the equations");
    components.push(componentOf(setting, cell.chain, system.nonzero));
  }
  const specialOf = ({ chain }: Component) => chain.filter(({ variable }) => system.tiers[variable] > 0).length;
  components.sort((a, b) => specialOf(a) - specialOf(b));
  return { components, certainty: setting.certainty };
}

function reducedCells(setting: Setting, system: Conditions): Cell[] {
  return cellsOf(setting, system).map((cell) => ({ ...cell, chain: reducedChain(setting, cell.chain) }));
}

/** Each link modulo those before it, without its content. */
function reducedChain(setting: Setting, chain: readonly Link[]): Link[] {
  const { domain } = setting;
  const reduced: Link[] = [];
  for (const { variable, poly } of chain) {
    const remainder = setting.remainder(poly, reduced);
    const coefficients = remainder.coefficientsIn(variable).filter((coefficient) => !coefficient.isZero());
    const content = coefficients.reduce(domain.gcd);
    reduced.push({ variable, poly: setting.normalized(domain.div(remainder, content)) });
  }
  return reduced;
}

function componentOf(setting: Setting, chain: readonly Link[], inequations: readonly Poly[]): Component {
  const free = range(setting.tiers.length).filter((x) => chain.every(({ variable }) => variable !== x));
  const nonzero = setting.factorsOf(chain.map(initialOf));
  const remainders = inequations.map((poly) => setting.remainder(poly, chain));
  ensure(!remainders.some((remainder) => remainder.isZero()), "a component satisfies the inequations");
  for (const factor of setting.factorsOf(remainders)) {
    if (!hasNoZero(setting, factor, { chain, nonzero })) nonzero.push(factor);
  }
  return { free, chain, nonzero };
}

/** Whether the components hold a cell: one holds it but for the zeros of its inequations, and the others hold those. */
function isCovered(setting: Setting, cell: Cell, components: readonly Component[]): boolean {
  const holdsOnCell = ({ poly }: Link) => setting.remainder(poly, cell.chain).isZero();
  const equations = cell.chain.map(({ poly }) => poly);
  const nonzero = [...cell.nonzero, ...cell.chain.map(initialOf)];
  return components.some((component) => {
    if (!component.chain.every(holdsOnCell)) return false;
    const remainders = component.nonzero.map((poly) => setting.remainder(poly, cell.chain));
    if (remainders.some((remainder) => remainder.isZero())) return false;
    const others = components.filter((other) => other !== component);
    const areZerosCovered = (poly: Poly) =>
      reducedCells(setting, { equations: [...equations, poly], nonzero }).every((part) =>
        isCovered(setting, part, others),
      );
    return remainders.every(
      (poly) => setting.isProductOf(poly, cell.nonzero) || withinBudget(NO_ZERO_BUDGET, () => areZerosCovered(poly)),
    );
  });
}

/** For a polynomial that is reduced by the chain. False if that could not be shown. */
function hasNoZero(setting: Setting, poly: Poly, { chain, nonzero }: Cell): boolean {
  if (poly.isZero()) return false;
  if (setting.isProductOf(poly, nonzero)) return true;
  const equations = [poly, ...chain.map((link) => link.poly)];
  return withinBudget(NO_ZERO_BUDGET, () => setting.isEmpty({ equations, nonzero })) ?? false;
}
