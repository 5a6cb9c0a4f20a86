// The solutions of a system for a matrix. Its solution set is smooth, being a coset of an algebraic group, and that
// is what makes the question over R exact.

import { type Matrix, mapMatrix, trace, transpose } from "../../../linalg/matrix.js";
import { type Univariate, UnivariateRing } from "../../../numbers/univariate/ring.js";
import { type Sparse, variablesIn } from "../../../poly/sparse-ring.js";
import { LimitError } from "../../../runtime/errors.js";
import { seededRandom } from "../../../runtime/job.js";
import type { Random } from "../../../runtime/random.js";
import { assumeNonzero } from "../../parameters.js";
import { onLayer } from "../flag.js";
import { type Enlarged, type Root, rootsOf } from "../scalars.js";
import { freeVariables, minimalBasis, type SearchLog } from "./ideal.js";
import {
  enlargeSystem,
  propagate,
  ringOf,
  type System,
  substitute,
  unknownsOf,
  withEquations,
  withInverses,
} from "./system.js";

export interface Solution<T> extends Enlarged<T> {
  readonly matrix: Matrix<T>;
}

/** Slices tried for a solution in a small field, before the best is taken or the critical points are computed. */
const SLICES = 6;
/** A general choice fails only on a hypersurface. After this many, something else is wrong. */
const ATTEMPTS = 40;

/** What is done about infinitely many solutions: nothing, some slices, or all that is needed to find a real one. */
export type Depth = "points" | "slices" | "exact";

/** Every solution that counts, if there are finitely many. Otherwise one, as far as the `depth` allows. */
export function* solutionsOf<T>(given: System<T>, log: SearchLog, depth: Depth = "exact"): Generator<Solution<T>> {
  const system = propagate(given);
  if (!system) return;
  const ring = ringOf(system);
  if (unknownsOf(system).length === 0) {
    const { scalars, embed } = system;
    yield { scalars, embed, matrix: mapMatrix(system.matrix, (entry) => ring.toConstant(entry)) };
    return;
  }
  const univariate = univariateEquation(system);
  const found = univariate && rootsOf(system.scalars, univariate.polynomial);
  if (found && !(found.omitted && system.scalars.symbolic)) {
    if (found.omitted) log.omissions++;
    yield* branch(system, univariate.variable, found.roots, log, depth);
  } else if (system.inverses || system.blocks.length === 0) {
    yield* solveByGroebnerBasis(system, log, depth);
  } else {
    yield* solutionsOf(withInverses(system), log, depth);
  }
}

/** The gcd of the equations in one unknown, for the first unknown that has any. */
function univariateEquation<T>(system: System<T>): { variable: number; polynomial: Univariate<T> } | undefined {
  const alone = system.equations.filter((equation) => variablesIn([equation]).length === 1);
  const [variable] = variablesIn(alone);
  if (variable === undefined) return undefined;
  const univariates = new UnivariateRing(system.scalars.field);
  const polynomial = alone
    .filter((equation) => variablesIn([equation])[0] === variable)
    .map((equation): Univariate<T> => ringOf(system).toUnivariate(equation, variable))
    .reduce((common, f) => univariates.gcd(common, f), []);
  return { variable, polynomial };
}

function* branch<T>(system: System<T>, variable: number, roots: Root<T>[], log: SearchLog, depth: Depth) {
  for (const root of roots) {
    const larger = enlargeSystem(system, root);
    yield* solutionsOf(substitute(larger, new Map([[variable, ringOf(larger).constant(root.root)]])), log, depth);
  }
}

function* solveByGroebnerBasis<T>(given: System<T>, log: SearchLog, depth: Depth): Generator<Solution<T>> {
  const unknowns = unknownsOf(given);
  const basis = minimalBasis(given.scalars, given.equations, [unknowns.toReversed()], log);
  if (!basis) return;
  const system = { ...given, equations: basis };
  const free = freeVariables(basis, unknowns);
  if (free.length === 0) {
    yield* finitelyMany(system, log, depth);
    return;
  }
  if (depth === "points") return;
  const sliced = bestOfSlices(system, free, log);
  if (sliced) {
    yield sliced;
    return;
  }
  log.omissions++;
  if (system.scalars.real && depth === "exact") yield* criticalPoints(system, log);
}

/** Branches on the values of the first unknown. The equations are a Gröbner basis. */
function* finitelyMany<T>(system: System<T>, log: SearchLog, depth: Depth): Generator<Solution<T>> {
  const [variable, ...others] = unknownsOf(system);
  const basis = minimalBasis(system.scalars, system.equations, [others.toReversed(), [variable]], log);
  if (!basis) return;
  const { roots, omitted } = rootsOf(system.scalars, ringOf(system).toUnivariate(basis[0], variable));
  yield* branch(withEquations(system, basis), variable, roots, log, depth);
  if (!omitted) return;
  log.omissions++;
  if (system.scalars.symbolic && system.scalars.real && depth === "exact") assumeSolutionsStayApart(system, log);
}

function randomConstant<T>({ scalars }: System<T>, random: Random, bound: number): Sparse<T> {
  return [[[], scalars.field.fromInteger(BigInt(random.between(1, bound) * (random.next() % 2 === 0 ? 1 : -1)))]];
}

/** Gives the `free` unknowns small values. A solution proves "yes"; none proves nothing. */
function bestOfSlices<T>(system: System<T>, free: readonly number[], log: SearchLog): Solution<T> | undefined {
  const { scalars } = system;
  const random = seededRandom();
  const mustSucceed = !scalars.real && !scalars.symbolic;
  let best: Solution<T> | undefined;
  for (let attempt = 0; attempt < SLICES || (mustSucceed && !best); attempt++) {
    if (attempt === ATTEMPTS) throw undecided();
    const value = (i: number) => {
      if (attempt < 2) return i === 0 || attempt === 1 ? ringOf(system).one : [];
      return randomConstant(system, random, attempt);
    };
    const [solution] = solutionsOf(
      substitute(system, new Map(free.map((variable, i) => [variable, value(i)]))),
      log,
      "points",
    );
    if (solution?.scalars.degree === scalars.degree) return solution;
    if (solution && solution.scalars.degree < (best?.scalars.degree ?? Infinity)) best = solution;
  }
  return best;
}

/**
 * The blocks and their inverse determinants embed the solutions as a closed smooth variety. If it has a real point,
 * it has one nearest to a given centre, and there the distance is stationary along every motion.
 */
function* criticalPoints<T>(system: System<T>, log: SearchLog): Generator<Solution<T>> {
  const ring = ringOf(system);
  const unknowns = unknownsOf(system);
  const random = seededRandom();
  for (let attempt = 1; attempt < ATTEMPTS; attempt++) {
    const offsets = mapMatrix(system.matrix, (entry) => ring.sub(entry, randomConstant(system, random, attempt + 1)));
    const slopes = system.motions.map((motion) => slopeOfDistance(system, offsets, motion));
    const basis = minimalBasis(system.scalars, [...system.equations, ...slopes], [unknowns.toReversed()], log);
    if (!basis) return;
    if (freeVariables(basis, unknowns).length > 0) continue;
    yield* finitelyMany({ ...system, equations: basis }, log, "exact");
    return;
  }
  throw undecided();
}

/** Along G' = G D, the inverse z of a determinant has z' = -z tr D. */
function slopeOfDistance<T>(system: System<T>, offsets: Matrix<Sparse<T>>, motion: Matrix<T>): Sparse<T> {
  const ring = ringOf(system);
  const slopes = system.blocks.map((block, i) => {
    const action = onLayer(motion, block);
    const columns = transpose(action);
    const velocity = onLayer(system.matrix, block).flatMap((row) => columns.map((column) => ring.combine(column, row)));
    const inverse = system.inverses?.[i] ?? [];
    const ofInverse = ring.scale(ring.mul(inverse, inverse), trace(ring.field, action));
    return ring.sub(ring.dot(onLayer(offsets, block).flat(), velocity), ofInverse);
  });
  return ring.sum(slopes);
}

/**
 * With parameters, the number of real solutions changes only where two solutions meet or one runs off. This divides by
 * what must not vanish for that, so that the field notes it: a linear form s is found in which every unknown is a
 * polynomial, and the discriminant of the equation for s is inverted.
 */
function assumeSolutionsStayApart<T>(system: System<T>, log: SearchLog): void {
  const { field } = system.scalars;
  const ring = ringOf(system);
  const univariates = new UnivariateRing(field);
  const unknowns = unknownsOf(system);
  const s = unknowns[unknowns.length - 1] + 1;
  for (let attempt = 0n; attempt < ATTEMPTS; attempt++) {
    const weights = unknowns.map((_, i) => field.fromInteger(attempt ** BigInt(i)));
    const variables = unknowns.map((unknown) => ring.variable(unknown));
    const definition = ring.sub(ring.combine(weights, variables), ring.variable(s));
    const basis = minimalBasis(system.scalars, [...system.equations, definition], [unknowns.toReversed(), [s]], log);
    if (!basis?.slice(1).every(([[leading]]) => leading.length === 2 && leading[1] === 1)) continue;
    const f = univariates.squareFreePart(ring.toUnivariate(basis[0], s));
    assumeNonzero(field, univariates.resultant(f, univariates.derivative(f)));
    return;
  }
  throw undecided();
}

function undecided(): LimitError {
  const message = "no choice in general position was found for the equations of an isomorphism";
  return new LimitError(message, "method", "try another seed with --seed N");
}
