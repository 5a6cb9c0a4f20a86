// The trial of candidates for the transformation, each in bounded work.

import { attempt } from "../../field/attempt.js";
import type { MapSearch } from "../../linearization/maps.js";
import { exchangesOfVariables, mapsBySymmetries, rescalings, straightening } from "../../linearization/maps.js";
import type { PointMap, Target } from "../../linearization/target.js";
import { linearTarget } from "../../linearization/target.js";
import type { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import type { NewNames } from "../../reduction/lowering.js";
import type { DifferentialEquations } from "../../symmetry/differential-equations.js";
import type { PassiveSystem } from "../../systems/linear/passive-system.js";
import type { PrintedMap } from "./output.js";
import { checkedMap } from "./output.js";

/** The work for one candidate with its check, for one that is quick or useless, and for all of them. */
const MAP_BUDGET = 12_000_000;
const BRIEF_BUDGET = 500_000;
const SEARCH_BUDGET = 50_000_000;

/** The first of the two, unless the second is shorter in print. */
export function shorter(first: PrintedMap, second: PrintedMap): PrintedMap {
  const lengthOf = ({ transformation, equations }: PrintedMap) =>
    [...Object.values(transformation), ...equations].join("").length;
  return lengthOf(second) < lengthOf(first) ? second : first;
}

export class TransformationSearch {
  /** The `order` is that of the equations as they were given. */
  constructor(
    private readonly equations: DifferentialEquations,
    private readonly order: number,
    private readonly names: NewNames,
  ) {}

  byExchange(): PrintedMap | undefined {
    return this.firstOfGroups([exchangesOfVariables(this.equations.jets)], BRIEF_BUDGET);
  }

  byStraightening(field: readonly Fraction[]): PrintedMap | undefined {
    return this.firstOfGroups([[() => straightening(this.equations.jets, field)]], MAP_BUDGET);
  }

  bySymmetries(symmetries: PassiveSystem): PrintedMap | undefined {
    const { tower, manifold } = this.equations;
    const groups = () => mapsBySymmetries(manifold, symmetries, this.order);
    return attempt(tower, SEARCH_BUDGET, () => this.firstOfGroups(groups(), MAP_BUDGET));
  }

  /** The same, given up soon: for equations that already have a transformation. */
  briefly(symmetries: () => PassiveSystem): PrintedMap | undefined {
    return attempt(this.equations.tower, BRIEF_BUDGET, () => this.bySymmetries(symmetries()));
  }

  private firstOfGroups(groups: Iterable<MapSearch[]>, budget: number): PrintedMap | undefined {
    const { tower, chain } = this.equations;
    if (chain.some(({ degree }) => degree > 1)) return undefined;
    for (const searches of groups) {
      const found: PrintedMap[] = [];
      // Only the text is kept, so that the signs that one search took for granted do not show in another's region.
      for (const search of searches) attempt(tower, budget, () => this.collect(search(), found));
      if (found.length > 0) return found.reduce(shorter);
    }
    return undefined;
  }

  /** Adds the map to those `found` if it makes the equations linear, and then its rescalings. */
  private collect(map: PointMap | undefined, found: PrintedMap[]): void {
    const { equations, order, names } = this;
    const { tower, jets, manifold } = equations;
    const add = (one: PointMap): Target | undefined => {
      const target = linearTarget(manifold, order, one, names);
      const printed = target && checkedMap(equations, target);
      if (printed) found.push(printed);
      return printed && target;
    };
    const target = map && add(map);
    const variesIn = (poly: Poly) => target?.jets.independent.some((X) => tower.dependsOn(poly, X));
    if (!map || !target?.equations.some(variesIn)) return;
    for (const other of rescalings(jets, map)) attempt(tower, BRIEF_BUDGET, () => add(other));
  }
}
