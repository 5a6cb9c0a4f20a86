// The point transformations that may make equations linear, the plainest first. Each is only a candidate.

import { invariantsOf } from "../characteristics/invariants.js";
import { attempt } from "../field/attempt.js";
import type { Jets } from "../jets/jets.js";
import { Subspace } from "../linalg/subspace.js";
import { irreducibleFactors } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import type { PassiveSystem } from "../systems/linear/passive-system.js";
import { singularLocus } from "../systems/linear/solutions/multipliers.js";
import { polynomialSolutionsOf } from "../systems/linear/solutions/taylor.js";
import type { SolutionManifold } from "../systems/nonlinear/solution-manifold.js";
import { baseCoordinates, christoffelOfScaling, fibreCoordinates, symmetriesAlong } from "./affine-structure.js";
import { fibresBySymbol } from "./criteria.js";
import type { Distribution } from "./fibres.js";
import { coordinateFibres, orbitsOfIdeals, selections } from "./fibres.js";
import { affineCoordinates, homogeneousCoordinates } from "./projective.js";
import { scalingAboutSolution } from "./scaling.js";
import type { PointMap } from "./target.js";

/** A search for one map. */
export type MapSearch = () => PointMap | undefined;

/** With more ways than this to choose the new unknowns among the variables, only the first are tried. */
const MOST_SELECTIONS = 20;
const IDEAL_BUDGET = 10_000_000;
const GENERATOR_BUDGET = 1_000_000;
const GENERATOR_DEGREE = 2;

function selectionsOfUnknowns({ variables, dependent }: Jets): number[][] {
  return selections(variables.length, dependent.length).slice(0, MOST_SELECTIONS);
}

/** The maps that need no symmetries: the hodograph transformations. */
export function exchangesOfVariables(jets: Jets): MapSearch[] {
  const variables = jets.variables.map(Fraction.variable);
  return selectionsOfUnknowns(jets).map((moving) => () => ({
    independent: inPlaces(
      jets,
      variables.filter((_, i) => !moving.includes(i)),
    ),
    dependent: moving.map((i) => variables[i]),
  }));
}

/** An old independent variable that stays one keeps its place, and so its letter. */
function inPlaces({ independent }: Jets, base: readonly Fraction[]): Fraction[] {
  const kept = independent.map((symbol) => base.find((one) => one.equals(Fraction.variable(symbol))));
  const others = base.filter((one) => !kept.includes(one));
  return kept.map((one) => one ?? (others.shift() as Fraction));
}

/** The invariants of the field and a variable that moves. The unknowns are then constant along that variable. */
export function straightening(jets: Jets, field: readonly Fraction[]): PointMap | undefined {
  const { tower, variables, independent } = jets;
  const invariants = invariantsOf(tower, variables, field)?.toSorted((a, b) => jets.orderOf(a) - jets.orderOf(b));
  if (!invariants) return undefined;
  const clock = Fraction.variable(variables[field.findIndex((speed) => !speed.isZero())]);
  return {
    independent: inPlaces(jets, [clock, ...invariants.slice(0, independent.length - 1)]),
    dependent: invariants.slice(independent.length - 1),
  };
}

/**
 * Groups of searches, of which the one with the shortest result is to be taken. A group is made only if those before it
 * have failed. The equations have the given order.
 */
export function* mapsBySymmetries(
  manifold: SolutionManifold,
  symmetries: PassiveSystem,
  order: number,
): Generator<MapSearch[]> {
  const { jets } = manifold;
  const { tower, independent, dependent, variables } = jets;
  const tried: Distribution[] = [];
  function* along(candidates: readonly Distribution[] = []): Generator<MapSearch[]> {
    for (const fibres of candidates) {
      if (fibres.dimension !== dependent.length || tried.some((other) => other.equals(fibres))) continue;
      tried.push(fibres);
      yield [() => mapWithFibres(jets, symmetries, fibres)];
    }
  }
  const distinguished = () => {
    if (symmetries.isFinite()) return orbitsOfIdeals(symmetries);
    const found = fibresBySymbol(symmetries, dependent.length);
    return found && [found.kernel];
  };
  const stretched = () => {
    const fibres = scalingAboutSolution(manifold, symmetries, order);
    return fibres !== "none" && fibres.basis.flat().every((one) => jets.orderOf(one) < 1) ? [fibres] : [];
  };

  const [given, ...exchanged] = selectionsOfUnknowns(jets).map((moving) => coordinateFibres(jets, moving));
  const [keepingVariables] = along([given]);
  yield independent.length === 1 ? [() => mapToLines(manifold), ...keepingVariables] : keepingVariables;
  yield* along(attempt(tower, IDEAL_BUDGET, distinguished));
  yield* along(exchanged);
  yield* along(attempt(tower, IDEAL_BUDGET, stretched));
  if (dependent.length > 1) return;
  for (const pole of [Poly.ONE, ...irreducibleFactors(singularLocus(symmetries).num)]) {
    const degree = GENERATOR_DEGREE + pole.totalDegree();
    const search = () => polynomialSolutionsOf(symmetries, degree, [tower.quotient(Poly.ONE, pole)]);
    const generators = attempt(tower, GENERATOR_BUDGET, search);
    yield* along(generators?.map((generator) => Subspace.span(tower, variables.length, [generator])));
  }
}

function mapToLines(manifold: SolutionManifold): PointMap | undefined {
  const densities = homogeneousCoordinates(manifold);
  if (!densities) return undefined;
  const [first, ...others] = affineCoordinates(manifold.jets, densities);
  return { independent: [first], dependent: others };
}

function mapWithFibres(jets: Jets, symmetries: PassiveSystem, fibres: Distribution): PointMap | undefined {
  const christoffel = christoffelOfScaling(symmetriesAlong(symmetries, fibres), fibres);
  const base = christoffel && baseCoordinates(jets, fibres);
  const dependent = base && fibreCoordinates(jets, fibres, base, christoffel);
  if (!dependent) return undefined;
  const placeOf = (one: Fraction) => Math.min(dependent.length, ...jets.jetsIn(one).map(({ unknown }) => unknown));
  return { independent: inPlaces(jets, base), dependent: dependent.toSorted((a, b) => placeOf(a) - placeOf(b)) };
}

/** A lone unknown is only determined up to a factor in X, and with another the equation may be shorter. */
export function rescalings({ tower }: Jets, { independent, dependent }: PointMap): PointMap[] {
  if (dependent.length > 1) return [];
  const multiples = independent.flatMap((X) => [tower.mul(dependent[0], X), tower.div(dependent[0], X)]);
  return multiples.map((Y) => ({ independent, dependent: [Y] }));
}
