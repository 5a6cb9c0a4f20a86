// From the determining system to everything that is reported of the point symmetries.
import { GeneralSolution } from "../differential/solving/general-solution.js";
import { ensure, InputError } from "../job/errors.js";
import { enforceLimit } from "../job/job.js";
import type { LieAlgebra } from "../lie/algebra.js";
import { determinant, rowReduce } from "../linalg/elimination.js";
import { identity } from "../linalg/matrix.js";
import type { Fraction } from "../poly/fraction.js";
import type { DeterminingSystem } from "./determining.js";
import { algebraOfFields, type Infinitesimals } from "./fields.js";
import { simplestBasis } from "./generators/basis.js";
import { type FieldFamily, familiesOf, familyOf, infiniteGenerators } from "./generators/families.js";
import { type FiniteGenerators, finiteGenerators } from "./generators/finite.js";
import { assumeSpanning } from "./generators/spanning.js";
import { taylorGenerators } from "./generators/taylor.js";
import type { FreshNames } from "./names.js";
import { type SeriesTerm, taylorSeries } from "./series.js";
import { InitialData, isClosedUnderBracket } from "./structure-constants.js";
import { verifyFamily, verifyGenerator } from "./verification.js";

export interface PointSymmetries {
  readonly dimension: number | "infinite";
  readonly generators?: readonly Infinitesimals[];
  readonly complete?: boolean;
  readonly families?: readonly FieldFamily[];
  readonly algebra?: LieAlgebra<Fraction>;
  /** Present if the algebra's basis refers to a point. */
  readonly data?: InitialData;
  readonly unsolved?: { readonly series: SeriesTerm[][][]; readonly order: number; readonly family: FieldFamily };
}

/** How far to go: with `structure` nothing is solved, and with `degree` only the Taylor-polynomial method is used. */
export interface Extent {
  readonly structure?: boolean;
  readonly degree?: number;
}

/** The series go this far beyond the highest parametric derivative. */
const EXTRA_SERIES_ORDER = 3;

export function pointSymmetries(system: DeterminingSystem, extent: Extent, fresh: FreshNames): PointSymmetries {
  if (!system.equations && !isClosedUnderBracket(system.passive)) {
    throw new InputError(
      "the solutions of this system are not closed under the bracket, so it determines no Lie algebra",
    );
  }
  const result = system.passive.isFinite()
    ? finiteAlgebra(system, extent, fresh)
    : infiniteAlgebra(system, extent, fresh);
  for (const generator of result.generators ?? []) verifyGenerator(system, generator);
  for (const family of result.families ?? []) verifyFamily(system, family);
  if (result.unsolved) verifyFamily(system, result.unsolved.family);
  for (const coefficient of result.algebra?.constants.flat(2) ?? []) system.assumptions.nonzero(coefficient.den);
  return result;
}

function infiniteAlgebra(system: DeterminingSystem, { structure, degree }: Extent, fresh: FreshNames): PointSymmetries {
  const dimension = "infinite";
  if (structure) return { dimension };
  if (degree !== undefined) return { dimension, generators: polynomialBasis(system, degree), complete: false };
  const { basis, families } = infiniteGenerators(system, fresh);
  assumeSpanning(system, basis, families);
  return { dimension, generators: basis, families, complete: true };
}

function polynomialBasis({ tower, passive }: DeterminingSystem, degree: number): Infinitesimals[] {
  return simplestBasis(tower, taylorGenerators(passive, degree));
}

function finiteAlgebra(system: DeterminingSystem, { structure, degree }: Extent, fresh: FreshNames): PointSymmetries {
  const { tower, passive, unknowns } = system;
  const dimension = passive.parametric().length;
  enforceLimit("dimension", dimension, "the dimension of the symmetry algebra");
  if (structure) {
    const data = initialData(system, []);
    ensure(!data.algebra().jacobiFailure(), "the structure constants satisfy the Jacobi identity");
    return { dimension, algebra: data.algebra(), data };
  }
  const found: FiniteGenerators =
    degree === undefined ? finiteGenerators(passive) : { basis: polynomialBasis(system, degree) };
  const generators = found.basis;
  if (generators.length < dimension) {
    return { dimension, generators, complete: false, ...withSeries(system, found, fresh) };
  }

  if (generators.some((field) => field.some((coefficient) => tower.isGeneric(coefficient)))) {
    // At special parameters the generators may cease to be a basis; their Wronskian says where.
    const data = initialData(system, generators);
    assumeInvertible(
      system,
      generators.map((field) => data.of(field)),
    );
  }
  return { dimension, generators, complete: true, algebra: algebraOfFields(tower, unknowns.coordinates, generators) };
}

function initialData({ passive, assumptions }: DeterminingSystem, fields: readonly Infinitesimals[]): InitialData {
  const data = new InitialData(passive, fields);
  for (const divisor of data.point.divisors) assumptions.nonzero(divisor);
  return data;
}

function assumeInvertible({ tower, assumptions }: DeterminingSystem, matrix: readonly Fraction[][]): void {
  const { num, den } = determinant(tower, matrix);
  ensure(!num.isZero(), "independent generators have independent initial data");
  assumptions.nonzero(num);
  assumptions.nonzero(den);
}

/** Completes the generators that were found to a basis, by symmetries given through their initial data. */
function withSeries(system: DeterminingSystem, { basis, unfinished }: FiniteGenerators, fresh: FreshNames) {
  const { tower } = system;
  const data = initialData(system, basis);
  const known = basis.map((field) => data.of(field));
  const { pivots } = rowReduce(tower, known);
  const missing = data.parametric.flatMap((_, index) => (pivots.includes(index) ? [] : [index]));
  const units = identity(tower, data.parametric.length);
  const change = [...known, ...missing.map((index) => units[index])];
  assumeInvertible(system, change);

  const order = Math.max(...data.parametric.map((derivative) => derivative.order)) + EXTRA_SERIES_ORDER;
  const series = missing.map((index) => taylorSeries(data, index, order));
  const family = unsolvedFamily(unfinished ?? GeneralSolution.of(system.passive, system.assumptions), fresh);
  return { algebra: data.algebra().changeBasis(change), data, unsolved: { series, order, family } };
}

/** The whole general solution, free constants too, since a series is a combination of all its parts. */
function unsolvedFamily(solution: GeneralSolution, fresh: FreshNames): FieldFamily {
  const functions = familiesOf(solution, fresh).flatMap((family) => family.functions);
  const constants = solution.remaining().filter((unknown) => !functions.includes(unknown));
  for (const unknown of constants) solution.unknowns.names[unknown] = fresh.numbered("C");
  return familyOf(solution, [...functions, ...constants]);
}
