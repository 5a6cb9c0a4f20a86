// The public job `solve`.

import { loadKernels, solutionsPlan } from "../../ideals/ideal.js";
import type { ParametricSolutions } from "../../ideals/solve/parametric.js";
import type { PrimeFieldSolutions } from "../../ideals/solve/prime-field.js";
import type { RationalSolutions } from "../../ideals/solve/rational.js";
import { type RealValue, realSolutions } from "../../ideals/solve/real-solutions.js";
import type { Representation } from "../../ideals/solve/representation-image.js";
import { grevlex } from "../../numbers/monomials/order.js";
import { ZX } from "../../numbers/univariate/integer.js";
import { Poly } from "../../poly/poly.js";
import { fromUnivariate } from "../../poly/univariate-form.js";
import { InputError } from "../../runtime/errors.js";
import { Job, stopwatch } from "../../runtime/job.js";
import { type Plan, runPlan } from "../../runtime/plan.js";
import { freshSymbol } from "../../syntax/fresh-names.js";
import { printPoly } from "../../syntax/output/polynomial.js";
import { type PolynomialSystem, readSystem, type SystemInput } from "../../syntax/systems/read.js";
import { idealOf } from "../common/polynomials/ideal.js";
import { jsonInteger, printNonzeroFactors } from "../common/polynomials/output.js";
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
  loadKernels();
  const elapsed = stopwatch();
  const solutions = yield* solutionsPlan(idealOf(system, grevlex(variables.length)), { certify: options.certify });
  let answer: Answer;
  if (solutions.field === "rational functions") answer = withParameters(system, solutions);
  else if (solutions.field === "prime") answer = overPrimeField(variables, solutions);
  else answer = overRationals(variables, solutions, digits, options.representation);
  const seconds = elapsed();
  const found = answer();
  return {
    variables: [...variables],
    ...(parameters.length > 0 && { parameters: [...parameters] }),
    characteristic: jsonInteger(characteristic),
    ...found,
    ...(system.notes && { notes: [...system.notes, ...(found.notes ?? [])] }),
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

function overRationals(
  variables: readonly string[],
  { dimension, finite, certainty }: RationalSolutions,
  digits: number,
  withRepresentation = false,
): Answer {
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

function overPrimeField(variables: readonly string[], { dimension, finite, certainty }: PrimeFieldSolutions): Answer {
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

function withParameters(system: PolynomialSystem, solutions: ParametricSolutions): Answer {
  const { dimension, finite, assumptions, certainty } = solutions;
  if (!finite) {
    return () => ({ ...noneOrInfinite(dimension), certainty, assumptions: printNonzeroFactors(assumptions, system) });
  }
  const { count, degree, discriminant } = finite;
  return () => ({
    dimension,
    count,
    degree,
    certainty,
    assumptions: printNonzeroFactors([...assumptions, discriminant ?? Poly.ONE], system),
    notes: [...(discriminant ? [] : [DISCRIMINANT_LEFT_OUT]), REAL_LEFT_OUT],
  });
}
