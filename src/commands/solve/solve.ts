// The public job `solve`.

import { f4Kernels } from "../../engine/f4/kernels.js";
import type { BasisOptions } from "../../ideals/basis.js";
import { dimensionOf, idealDegree } from "../../ideals/dimension.js";
import { parametricBasis } from "../../ideals/parametric.js";
import { genericCount } from "../../ideals/parametric-count.js";
import { primeFieldSolutions } from "../../ideals/prime-field-solutions.js";
import { type RealValue, realSolutions } from "../../ideals/real-solutions.js";
import type { Representation } from "../../ideals/representation-image.js";
import { solutionsPlan } from "../../ideals/solutions.js";
import { grevlex } from "../../numbers/monomials/order.js";
import { ZX } from "../../numbers/univariate/integer.js";
import { leadsOf } from "../../poly/ordered-ring.js";
import { Poly } from "../../poly/poly.js";
import { fromUnivariate } from "../../poly/univariate-form.js";
import { InputError, LimitError } from "../../runtime/errors.js";
import { Job, stopwatch } from "../../runtime/job.js";
import { type Plan, runPlan } from "../../runtime/plan.js";
import { freshSymbol } from "../../syntax/fresh-names.js";
import { printPoly } from "../../syntax/output/polynomial.js";
import { type PolynomialSystem, readSystem, type SystemInput } from "../../syntax/systems/read.js";
import { jsonInteger, printFactors } from "../common/polynomials/output.js";
import type { RealCoordinate, SolveOptions, SolveResult, UnivariateRepresentation } from "./types.js";

/**
 * The number of distinct complex solutions of polynomial equations, and the real ones in exact isolating intervals.
 *
 * @example
 * const { count, real } = solve("x^2 + y^2 - 4; x*y - 1");
 * count; // 4
 * real[3].x.decimal; // "1.93185165257814"
 */
export function solve(input: string | SystemInput, options: SolveOptions = {}): SolveResult {
  return new Job(options).run(() => runPlan(solvePlan(input, options)));
}

/** What depends on the field. It is printed after the stopwatch has been read. */
type Answer = () => Omit<SolveResult, "variables" | "parameters" | "characteristic">;

export function* solvePlan(input: string | SystemInput, options: SolveOptions = {}): Plan<SolveResult> {
  const { digits = 15 } = options;
  if (!Number.isSafeInteger(digits) || digits < 1) {
    throw new InputError(`the number of digits, ${digits}, is not a positive integer`);
  }
  const system = readSystem(input);
  const { variables, parameters, characteristic } = system;
  if (variables.length === 0) throw new InputError("the system has no variable to solve for");
  f4Kernels().load();
  const elapsed = stopwatch();
  const basisOptions = options.certify ? { certify: true } : {};
  let answer: Answer;
  if (parameters.length > 0) answer = withParameters(system, basisOptions);
  else if (characteristic > 0n) answer = overPrimeField(system, basisOptions);
  else answer = yield* overRationals(system, basisOptions, digits, options.representation);
  const seconds = elapsed();
  return {
    variables: [...variables],
    ...(parameters.length > 0 && { parameters: [...parameters] }),
    characteristic: jsonInteger(characteristic),
    ...answer(),
    ...seconds,
  };
}

/** For a system with no solution, or with infinitely many. */
function noneOrInfinite(dimension: number, emptyLists: Partial<SolveResult> = {}) {
  return dimension < 0 ? { dimension, count: 0, degree: 0, ...emptyLists } : { dimension, count: "infinite" as const };
}

function byVariable<T>(variables: readonly string[], values: readonly T[]): Record<string, T> {
  return Object.fromEntries(variables.map((variable, i) => [variable, values[i]]));
}

function* overRationals(
  { variables, polynomials }: PolynomialSystem,
  options: BasisOptions,
  digits: number,
  withRepresentation = false,
): Plan<Answer> {
  const polys = polynomials.map(({ num }) => num);
  const { dimension, finite, certainty } = yield* solutionsPlan(polys, variables.length, options);
  if (!finite) return () => ({ ...noneOrInfinite(dimension, { real: [] }), certainty });
  const { representation, degree } = finite;
  const real = realSolutions(representation, digits);
  return () => ({
    dimension,
    count: representation.polynomial.length - 1,
    degree,
    real: real.map((solution) => byVariable(variables, solution.map(printCoordinate))),
    ...(withRepresentation && { representation: printRepresentation(representation, variables) }),
    certainty,
  });
}

function printCoordinate({ interval: [low, high], decimal, exact }: RealValue): RealCoordinate {
  return { interval: [`${low}`, `${high}`], decimal, ...(exact && { exact: `${exact}` }) };
}

function printRepresentation(
  { form, polynomial, numerators }: Representation<bigint>,
  variables: readonly string[],
): UnivariateRepresentation {
  const symbol = freshSymbol("t", new Set(variables));
  const inSymbol = (f: readonly bigint[]) => printPoly(fromUnivariate(f, 0), [symbol]);
  return {
    symbol,
    form: printPoly(Poly.sum(form.map((weight, i) => Poly.variable(i).scale(BigInt(weight)))), variables),
    polynomial: inSymbol(polynomial),
    denominator: inSymbol(ZX.derivative(polynomial)),
    numerators: byVariable(variables, numerators.map(inSymbol)),
  };
}

function overPrimeField({ variables, polynomials, characteristic }: PolynomialSystem, options: BasisOptions): Answer {
  const polys = polynomials.map(({ num }) => num);
  const { dimension, finite, certainty } = primeFieldSolutions(polys, variables.length, characteristic, options);
  if (!finite) return () => ({ ...noneOrInfinite(dimension, { points: [] }), certainty });
  const sorted = finite.points.toSorted((a, b) => {
    const i = a.findIndex((value, place) => value !== b[place]);
    return a[i] < b[i] ? -1 : 1;
  });
  const points = sorted.map((point) => byVariable(variables, point.map(String)));
  return () => ({ dimension, count: finite.count, degree: finite.degree, points, certainty });
}

const DISCRIMINANT_LEFT_OUT =
  "The count also assumes that no solutions merge. The polynomial that says so is large; --certify computes it.";
const REAL_LEFT_OUT = "Which solutions are real depends on the parameters: give them values to see those.";

function withParameters(given: PolynomialSystem, options: BasisOptions): Answer {
  const { variables, parameters, characteristic, polynomials } = given;
  const polys = polynomials.map(({ num }) => num);
  const system = { polys, order: grevlex(variables.length), parameters: parameters.length, characteristic };
  const assuming = (nonzero: readonly Poly[]) =>
    printFactors([...nonzero, ...polynomials.map(({ den }) => den)], [...variables, ...parameters]);
  const first = parametricBasis(system, options);
  const leading = leadsOf(first.basis, system.order);
  const dimension = dimensionOf(leading, variables.length);
  if (dimension !== 0) {
    return () => ({
      ...noneOrInfinite(dimension),
      certainty: first.certainty,
      assumptions: assuming(first.assumptions),
    });
  }
  if (characteristic > 0n) {
    const message = "distinct solutions are not counted for a system with parameters in positive characteristic";
    throw new LimitError(message, "method", "groebner counts them with multiplicity, as the degree");
  }
  const { count, discriminant, certainty } = genericCount(system, first, options);
  return () => ({
    dimension,
    count,
    degree: Number(idealDegree(leading)),
    certainty,
    assumptions: assuming([...first.assumptions, discriminant ?? Poly.ONE]),
    notes: [...(discriminant ? [] : [DISCRIMINANT_LEFT_OUT]), REAL_LEFT_OUT],
  });
}
