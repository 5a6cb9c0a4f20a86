import { approximate } from "../differential/field/approximate.js";
import { Assumptions } from "../differential/field/assumptions.js";
import { Singularity, Substitution } from "../differential/field/substitution.js";
import { ingredientsOf } from "../differential/field/symbols.js";
import { BeyondTower, type Tower } from "../differential/field/tower.js";
import type { PassiveSystem } from "../differential/linear/passive-system.js";
import { LimitError } from "../job/errors.js";
import { seededRandom } from "../job/job.js";
import { Rational } from "../numbers/rational.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import type { Field } from "./fields.js";

/** A point near which the characteristic set's coefficients are analytic and no initial vanishes. */
export interface RegularPoint {
  /** One for each variable. */
  readonly values: readonly Fraction[];
  readonly evaluation: Substitution;
  /** The values there of what must not vanish. */
  readonly divisors: readonly Poly[];
}

/** How many points are tried for one at which everything is rational. */
const POINTS_TRIED = 400;

/**
 * A regular point of the system at which the `fields` are analytic too. The simplest is taken at which the tower's
 * functions have rational values and nothing more is assumed of the parameters, if one is found.
 */
export function regularPoint({ unknowns, equations }: PassiveSystem, fields: readonly Field[]): RegularPoint {
  const { tower, coordinates: variables } = unknowns;
  const coefficients = [...equations.flat().map((term) => term.coefficient), ...fields.flat().map(({ num }) => num)];
  const divisors = [...equations.map(([lead]) => lead.coefficient), ...fields.flat().map(({ den }) => den)];
  return pointAvoiding(tower, variables, coefficients, divisors);
}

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
  const nonzero = [...new Map(varying.map((poly) => [poly.key(), poly])).values()];
  const relevant = variables.filter((variable) => {
    const inFunction = functions.some((symbol) => tower.symbols[symbol].coordinates.has(variable));
    return inFunction || nonzero.some((poly) => tower.dependsOn(poly, variable));
  });

  let best: { point: RegularPoint; flaws: number } | undefined;
  for (const choice of candidates(relevant.map((variable) => valuesFor(tower, variable, functions)))) {
    const values = variables.map((variable) => choice[relevant.indexOf(variable)] ?? Fraction.ZERO);
    const rated = rate(tower, variables, values, functions, nonzero);
    if (rated && (!best || rated.flaws < best.flaws)) best = rated;
    if (best?.flaws === 0) break;
  }
  if (best) return best.point;
  throw new LimitError("no regular point of the system was found", "method", "try another --seed");
}

/** The tower's functions that the polynomials are built on, at any depth. */
function functionsIn(tower: Tower, polys: readonly Poly[]): number[] {
  const found = new Set(polys.flatMap((poly) => poly.variables()));
  for (const symbol of found) {
    for (const ingredient of ingredientsOf(tower.symbols[symbol])) found.add(ingredient);
  }
  return [...found].filter((symbol) => tower.symbols[symbol].kind !== "coordinate" && !tower.isConstantSymbol(symbol));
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

/** Undefined if the point is singular. An irrational value is a small flaw, a new assumption or a complex value a large one. */
function rate(
  tower: Tower,
  variables: readonly number[],
  values: readonly Fraction[],
  functions: readonly number[],
  nonzero: readonly Poly[],
): { point: RegularPoint; flaws: number } | undefined {
  const rough = new Map(variables.map((variable, i) => [variable, approximate(tower, values[i])]));
  const isReal = (symbol: number) => Number.isFinite(approximate(tower, Fraction.variable(symbol), rough));
  const evaluation = new Substitution(tower, (symbol) => values[variables.indexOf(symbol)]);
  try {
    const divisors = nonzero.map((poly) => evaluation.of(Fraction.of(poly)).num);
    if (divisors.some((divisor) => divisor.isZero())) return undefined;
    let flaws = 0;
    for (const symbol of functions) {
      const value = evaluation.of(Fraction.variable(symbol));
      const isIrrational = value.involves((other) => tower.symbols[other].kind !== "parameter");
      if (isIrrational && tower.symbols[symbol].kind !== "function")
        flaws += isReal(symbol) || tower.symbols[symbol].generic ? 1 : 10;
    }
    flaws += 8 * Math.max(0, conditionsOf(tower, [...nonzero, ...divisors]) - conditionsOf(tower, nonzero));
    return { point: { values, evaluation, divisors }, flaws };
  } catch (error) {
    if (error instanceof Singularity || error instanceof BeyondTower) return undefined;
    throw error;
  }
}

function conditionsOf(tower: Tower, divisors: readonly Poly[]): number {
  const assumptions = new Assumptions(tower);
  for (const divisor of divisors) {
    if (!divisor.involves((symbol) => tower.symbols[symbol].kind === "function")) assumptions.nonzero(divisor);
  }
  return assumptions.conditions().length;
}
