// The simplest point at which some elements of the tower are analytic and others do not vanish.

import { distinct } from "../numbers/lists.js";
import { Rational } from "../numbers/rational.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import { LimitError } from "../runtime/errors.js";
import { seededRandom } from "../runtime/job.js";
import { approximate } from "./approximate.js";
import { Assumptions } from "./assumptions.js";
import { Singularity, Substitution } from "./substitution.js";
import type { Tower } from "./tower.js";
import { BeyondTower } from "./tower.js";

/** A point near which the characteristic set's coefficients are analytic and no initial vanishes. */
export interface RegularPoint {
  /** One for each variable. */
  readonly values: readonly Fraction[];
  readonly evaluation: Substitution;
  /** The values there of what must not vanish. */
  readonly divisors: readonly Poly[];
}

/** How many points are tried for one at which everything is rational. */
const POINTS_TRIED = 200;

/** How many of the best are then tried exactly, for one that assumes nothing more. */
const EXACT_POINTS_TRIED = 4;

/** The simplest point at which all these polynomials are analytic, and no divisor vanishes. */
export function pointAvoiding(
  tower: Tower,
  variables: readonly number[],
  coefficients: readonly Poly[],
  divisors: readonly Poly[],
): RegularPoint {
  const functions = functionsIn(tower, [...coefficients, ...divisors]);
  const bases = functions.flatMap((symbol) => {
    const meaning = tower.symbols[symbol];
    return "base" in meaning ? [meaning.base] : "argument" in meaning ? [meaning.argument.den] : [];
  });
  const varying = [...divisors, ...bases].filter((poly) => !poly.isConstant());
  const nonzero = distinct(varying);
  const relevant = variables.filter((variable) => {
    const inFunction = functions.some((symbol) => tower.symbols[symbol].coordinates.has(variable));
    return inFunction || nonzero.some((poly) => tower.dependsOn(poly, variable));
  });

  // Exact values bring new constants into the tower, so the points are first sorted in floating point.
  const rated: { values: Fraction[]; flaws: number }[] = [];
  for (const choice of candidates(relevant.map((variable) => valuesFor(tower, variable, functions)))) {
    const values = variables.map((variable) => choice[relevant.indexOf(variable)] ?? Fraction.ZERO);
    const flaws = flawsAt(
      tower,
      new Map(variables.map((variable, i) => [variable, approximate(tower, values[i])])),
      functions,
      nonzero,
    );
    const point = flaws === 0 && exactPoint(tower, variables, values, functions, nonzero);
    if (point && assumesNothingNew(tower, nonzero, point)) return point;
    rated.push({ values, flaws });
  }
  const points: RegularPoint[] = [];
  for (const { values } of rated.sort((a, b) => a.flaws - b.flaws)) {
    const point = exactPoint(tower, variables, values, functions, nonzero);
    if (point && assumesNothingNew(tower, nonzero, point)) return point;
    if (point && points.push(point) === EXACT_POINTS_TRIED) break;
  }
  if (points.length > 0) return points[0];
  throw new LimitError("no regular point of the system was found", "method", "try another --seed");
}

/** The tower's functions that the polynomials are built on, at any depth. */
function functionsIn(tower: Tower, polys: readonly Poly[]): number[] {
  return tower
    .underlying(polys)
    .filter((symbol) => tower.symbols[symbol].kind !== "coordinate" && !tower.isConstantSymbol(symbol));
}

function valuesFor(tower: Tower, variable: number, functions: readonly number[]): Fraction[] {
  const numbers = [0, 1, 2, -1, 3, 4].map((value) => Fraction.constant(value));
  const fractions = [Rational.of(1, 2), Rational.of(3, 5), Rational.of(3, 4)].map((value) => Fraction.constant(value));
  const inAngle = functions.some((symbol) => {
    const { kind, coordinates } = tower.symbols[symbol];
    return (kind === "sin" || kind === "cos") && coordinates.has(variable);
  });
  const angles = inAngle ? [2, 4, 1].map((parts) => tower.pi().div(Fraction.constant(parts))) : [];
  return [numbers[0], ...angles, ...numbers.slice(1), ...fractions];
}

/** The tuples of early values first; then random ones, which avoid any hypersurface. */
function* candidates(lists: readonly Fraction[][]): Generator<Fraction[]> {
  let tried = 0;
  for (let weight = 0; weight <= 12 * lists.length && tried < POINTS_TRIED; weight++) {
    for (const tuple of tuplesOfWeight(lists, weight)) {
      if (tried++ >= POINTS_TRIED) break;
      yield tuple;
    }
  }
  yield lists.map(() => Fraction.ONE);
  const random = seededRandom();
  for (let attempt = 0; attempt < 40; attempt++) {
    yield lists.map(() => Fraction.constant(Rational.of(random.between(-attempt, 9 + attempt), 1 + (attempt % 8))));
  }
}

function* tuplesOfWeight(lists: readonly Fraction[][], weight: number): Generator<Fraction[]> {
  if (lists.length === 0) {
    if (weight === 0) yield [];
    return;
  }
  for (let index = Math.min(weight, lists[0].length - 1); index >= 0; index--) {
    for (const rest of tuplesOfWeight(lists.slice(1), weight - index)) yield [lists[0][index], ...rest];
  }
}

/** An irrational value is a small flaw, a complex one a large flaw, and a divisor that seems to vanish the largest. */
function flawsAt(
  tower: Tower,
  point: ReadonlyMap<number, number>,
  functions: readonly number[],
  nonzero: readonly Poly[],
): number {
  if (nonzero.some((poly) => Math.abs(approximate(tower, Fraction.of(poly), point)) < 1e-9)) return 1000;
  const flaws = functions.map((symbol): number => {
    const { kind, generic } = tower.symbols[symbol];
    const value = approximate(tower, Fraction.variable(symbol), point);
    if (!Number.isFinite(value)) return generic ? 1 : 10;
    const sixtieths = 60 * value;
    return kind === "function" || Math.abs(sixtieths - Math.round(sixtieths)) < 1e-9 ? 0 : 1;
  });
  return flaws.reduce((total, flaw) => total + flaw, 0);
}

/** Undefined if the point is singular. */
function exactPoint(
  tower: Tower,
  variables: readonly number[],
  values: readonly Fraction[],
  functions: readonly number[],
  nonzero: readonly Poly[],
): RegularPoint | undefined {
  const evaluation = new Substitution(tower, (symbol) => values[variables.indexOf(symbol)]);
  try {
    const divisors = nonzero.map((poly) => evaluation.of(Fraction.of(poly)).num);
    if (divisors.some((divisor) => divisor.isZero())) return undefined;
    for (const symbol of functions) evaluation.of(Fraction.variable(symbol));
    return { values, evaluation, divisors };
  } catch (error) {
    if (error instanceof Singularity || error instanceof BeyondTower) return undefined;
    throw error;
  }
}

function assumesNothingNew(tower: Tower, nonzero: readonly Poly[], { divisors }: RegularPoint): boolean {
  return conditionsOf(tower, [...nonzero, ...divisors]) <= conditionsOf(tower, nonzero);
}

function conditionsOf(tower: Tower, divisors: readonly Poly[]): number {
  const assumptions = new Assumptions(tower);
  for (const divisor of divisors) {
    if (!divisor.involves((symbol) => tower.symbols[symbol].kind === "function")) assumptions.nonzero(divisor);
  }
  return assumptions.conditions().length;
}
