// From the determining system to everything that is reported of the point symmetries.

import { attempt } from "../field/attempt.js";
import type { FreshNames } from "../jets/fresh-names.js";
import type { LieAlgebra } from "../lie/algebra.js";
import type { Fraction } from "../poly/fraction.js";
import { ensure, InputError } from "../runtime/errors.js";
import { enforceLimit } from "../runtime/job.js";
import { FALLBACK_BUDGET, FALLBACK_DEGREE, optionalStep, SEARCH_BUDGET } from "../systems/linear/solutions/bounded.js";
import type { SolutionFamily } from "../systems/linear/solutions/families.js";
import type { InitialData } from "../systems/linear/solutions/initial-data.js";
import { assumedInitialData } from "../systems/linear/solutions/initial-data.js";
import type { UnsolvedPart } from "../systems/linear/solutions/space.js";
import { dimensionOfSpace, solutionSpace } from "../systems/linear/solutions/space.js";
import type { DeterminingSystem } from "./determining.js";
import { algebraIfClosed, algebraOfFields, type Infinitesimals } from "./fields.js";
import { isFirstOrder } from "./first-order.js";
import { hintsFor } from "./hints.js";
import {
  generatorsFromSolutions,
  hasPlainSolutions,
  hasProjectiveGenerators,
  projectiveAlgebra,
  solvedLinearEquation,
} from "./linear-equations.js";
import { algebraOfInitialData, isClosedUnderBracket } from "./structure-constants.js";
import { verifyNumerically, verifySymmetries } from "./verification.js";

export interface PointSymmetries {
  readonly dimension: number | "infinite";
  readonly generators?: readonly Infinitesimals[];
  readonly complete?: boolean;
  readonly families?: readonly SolutionFamily[];
  readonly algebra?: LieAlgebra<Fraction>;
  /** Of an infinite algebra: that of the generators, if they close under the bracket. */
  readonly finitePart?: LieAlgebra<Fraction>;
  /** Present if the algebra's basis refers to a point. */
  readonly data?: InitialData;
  readonly unsolved?: UnsolvedPart;
  /** Why the result is incomplete, and what else the user should know of the search. */
  readonly notes: readonly string[];
}

/** How far to go: with `structure` nothing is solved, and with `degree` only the Taylor-polynomial method is used. */
export interface Extent {
  readonly structure?: boolean;
  readonly degree?: number;
}

/** The work for the algebra alone. */
const ALGEBRA_BUDGET = 30_000_000;
/** The work for solving a linear equation, and for the brackets of an infinite algebra's generators. */
const SOLVING_BUDGET = 12_000_000;
const FINITE_PART_BUDGET = 2_000_000;

const NONE_FOUND =
  "No symmetry was found in closed form, but for those that run along the solutions. To find one is as hard as to solve the equation.";

/** The dimension is known before anything is solved. Whatever becomes of the search for generators, it is returned. */
export function pointSymmetries(
  system: DeterminingSystem,
  { structure, degree }: Extent,
  fresh: FreshNames,
): PointSymmetries {
  if (!system.equations && !isClosedUnderBracket(system.passive)) {
    throw new InputError(
      "the solutions of this system are not closed under the bracket, so it determines no Lie algebra",
    );
  }
  const dimension = dimensionOfSpace(system);
  if (dimension !== "infinite") enforceLimit("dimension", dimension, "the dimension of the symmetry algebra");
  if (structure) return { dimension, notes: [], ...(dimension !== "infinite" && algebraWithoutSolving(system)) };

  const notes: string[] = [];
  const optionally = <T>(what: string, budget: number, step: (own: DeterminingSystem) => T): T | undefined => {
    const outcome = optionalStep(system, budget, step);
    if ("value" in outcome) return outcome.value;
    notes.push(`${what} was given up: ${outcome.reason}.`);
    return undefined;
  };
  const found =
    optionally("The search for generators", SEARCH_BUDGET, (own) => generatorsOf(own, degree, fresh)) ??
    optionally("The search for polynomial generators", FALLBACK_BUDGET, (own) =>
      generatorsOf(own, Math.min(degree ?? Infinity, FALLBACK_DEGREE), fresh),
    );
  const needsAlgebra = dimension !== "infinite" && !found?.algebra;
  const algebra = needsAlgebra && optionally("The commutator table", ALGEBRA_BUDGET, algebraWithoutSolving);
  return {
    dimension,
    generators: [],
    complete: false,
    ...found,
    ...algebra,
    notes: [...notes, ...(found?.notes ?? [])],
  };
}

export function algebraWithoutSolving(system: DeterminingSystem): Pick<PointSymmetries, "algebra" | "data"> {
  const data = assumedInitialData(system, []);
  const algebra = algebraOfInitialData(data);
  ensure(!algebra.jacobiFailure(), "the structure constants satisfy the Jacobi identity");
  return { algebra: withPolesAssumedAway(system, algebra), data };
}

function generatorsOf(system: DeterminingSystem, degree: number | undefined, fresh: FreshNames): PointSymmetries {
  const { tower, unknowns } = system;
  const linear = degree === undefined && system.passive.isFinite() ? linearEquationOf(system) : undefined;
  const direct = linear && {
    solutions: generatorsFromSolutions(linear),
    areFinal: !hasPlainSolutions(linear),
    areAllInReach: linear.equation.operator.length === 3,
  };
  if (linear && direct?.areFinal && hasProjectiveGenerators(linear)) {
    const algebra = withPolesAssumedAway(system, projectiveAlgebra(linear, system.assumptions));
    const notes = verifyNumerically(system, direct.solutions, []);
    return {
      dimension: algebra.dimension,
      generators: direct.solutions,
      complete: !system.equations?.isUnproved,
      algebra,
      notes,
    };
  }
  const space = solutionSpace(system, fresh, { hints: { ...hintsFor(system), direct }, degree });
  const { dimension, basis: generators, families, unsolved } = space;
  const notes = [...space.notes, ...verifySymmetries(system, space)];
  const found = {
    dimension,
    generators,
    families,
    unsolved,
    notes,
    complete: space.complete && !system.equations?.isUnproved,
  };
  if (unsolved) {
    const algebra = algebraOfInitialData(unsolved.data).changeBasis(unsolved.initialValues);
    return { ...found, data: unsolved.data, algebra: withPolesAssumedAway(system, algebra) };
  }
  if (dimension === "infinite") {
    const finitePart =
      generators.length > 0
        ? attempt(tower, FINITE_PART_BUDGET, () => algebraIfClosed(tower, unknowns.coordinates, generators))
        : undefined;
    const isEmpty = generators.length === 0 && degree === undefined && isFirstOrder(system);
    return {
      ...found,
      finitePart: finitePart && withPolesAssumedAway(system, finitePart),
      notes: isEmpty ? [...notes, NONE_FOUND] : notes,
    };
  }
  if (generators.length !== dimension) return found;
  return { ...found, algebra: withPolesAssumedAway(system, algebraOfBasis(system, generators)) };
}

/** A bracket may hold a constant that the tower does not see as one, such as a Wronskian of pFq. Its value at a point then serves. */
function algebraOfBasis(system: DeterminingSystem, generators: readonly Infinitesimals[]): LieAlgebra<Fraction> {
  const { tower, unknowns } = system;
  if (!generators.flat().some((value) => tower.isNonElementary(value)))
    return algebraOfFields(tower, unknowns.coordinates, generators);
  const closed = algebraIfClosed(tower, unknowns.coordinates, generators);
  if (closed) return closed;
  const data = assumedInitialData(system, generators);
  return algebraOfInitialData(data).changeBasis(generators.map((generator) => data.of(generator)));
}

function linearEquationOf({ tower, equations }: DeterminingSystem) {
  return equations && attempt(tower, SOLVING_BUDGET, () => solvedLinearEquation(equations));
}

function withPolesAssumedAway({ assumptions }: DeterminingSystem, algebra: LieAlgebra<Fraction>): LieAlgebra<Fraction> {
  for (const coefficient of algebra.constants.flat(2)) assumptions.nonzero(coefficient.den);
  return algebra;
}
