// From the determining system to everything that is reported of the point symmetries.
import type { FreshNames } from "../jets/fresh-names.js";
import type { LieAlgebra } from "../lie/algebra.js";
import type { Fraction } from "../poly/fraction.js";
import { ensure, InputError } from "../runtime/errors.js";
import { enforceLimit } from "../runtime/job.js";
import type { SolutionFamily } from "../systems/linear/solutions/families.js";
import type { InitialData } from "../systems/linear/solutions/initial-data.js";
import { assumedInitialData } from "../systems/linear/solutions/initial-data.js";
import type { UnsolvedPart } from "../systems/linear/solutions/space.js";
import { dimensionOfSpace, solutionSpace } from "../systems/linear/solutions/space.js";
import type { DeterminingSystem } from "./determining.js";
import { algebraOfFields, type Infinitesimals } from "./fields.js";
import { hintsFor } from "./hints.js";
import { algebraOfInitialData, isClosedUnderBracket } from "./structure-constants.js";
import { verifyFamily, verifyGenerator } from "./verification.js";

export interface PointSymmetries {
  readonly dimension: number | "infinite";
  readonly generators?: readonly Infinitesimals[];
  readonly complete?: boolean;
  readonly families?: readonly SolutionFamily[];
  readonly algebra?: LieAlgebra<Fraction>;
  /** Present if the algebra's basis refers to a point. */
  readonly data?: InitialData;
  readonly unsolved?: UnsolvedPart;
}

/** How far to go: with `structure` nothing is solved, and with `degree` only the Taylor-polynomial method is used. */
export interface Extent {
  readonly structure?: boolean;
  readonly degree?: number;
}

export function pointSymmetries(system: DeterminingSystem, extent: Extent, fresh: FreshNames): PointSymmetries {
  if (!system.equations && !isClosedUnderBracket(system.passive)) {
    throw new InputError(
      "the solutions of this system are not closed under the bracket, so it determines no Lie algebra",
    );
  }
  const dimension = dimensionOfSpace(system);
  if (dimension !== "infinite") enforceLimit("dimension", dimension, "the dimension of the symmetry algebra");
  const result = extent.structure ? structureOf(system) : generatorsOf(system, extent, fresh);
  for (const generator of result.generators ?? []) verifyGenerator(system, generator);
  for (const family of result.families ?? []) verifyFamily(system, family);
  if (result.unsolved) verifyFamily(system, result.unsolved.family);
  for (const coefficient of result.algebra?.constants.flat(2) ?? []) system.assumptions.nonzero(coefficient.den);
  return result;
}

function structureOf(system: DeterminingSystem): PointSymmetries {
  const dimension = dimensionOfSpace(system);
  if (dimension === "infinite") return { dimension };
  const data = assumedInitialData(system, []);
  const algebra = algebraOfInitialData(data);
  ensure(!algebra.jacobiFailure(), "the structure constants satisfy the Jacobi identity");
  return { dimension, algebra, data };
}

function generatorsOf(system: DeterminingSystem, { degree }: Extent, fresh: FreshNames): PointSymmetries {
  const { basis: generators, ...space } = solutionSpace(system, fresh, { hints: hintsFor(system), degree });
  if (space.dimension === "infinite") return { ...space, generators };
  if (!space.unsolved) {
    return { ...space, generators, algebra: algebraOfFields(system.tower, system.unknowns.coordinates, generators) };
  }
  const { data, initialValues } = space.unsolved;
  return { ...space, generators, data, algebra: algebraOfInitialData(data).changeBasis(initialValues) };
}
