// Linear homogeneous differential equations with polynomial coefficients, kept free of fractions.
import { FunctionDerivative } from "../../field/kinds/arbitrary-function.js";
import { dependingOn } from "../../field/splitting.js";
import type { Tower } from "../../field/tower.js";
import { overCommonDenominator } from "../../poly/fraction.js";
import { gcd, gcdOfAll } from "../../poly/gcd.js";
import { Poly } from "../../poly/poly.js";
import { ensure } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";
import { compareRanks, type Ranked, type Unknowns } from "./unknowns.js";

export interface LinearTerm {
  readonly derivative: Ranked;
  readonly coefficient: Poly;
}

/** The terms of a sum that vanishes, by decreasing rank. The first holds the leader and the initial. */
export type LinearEquation = readonly LinearTerm[];

/** The number of monomials in all coefficients. */
export function sizeOf(equation: LinearEquation): number {
  return equation.reduce((total, term) => total + term.coefficient.length, 0);
}

export function equationOf(terms: readonly LinearTerm[]): LinearEquation {
  const nonzero = terms.filter((term) => !term.coefficient.isZero());
  return nonzero.sort((a, b) => compareRanks(b.derivative, a.derivative));
}

/** Reads off an equation from a polynomial that is linear and homogeneous in the unknowns' symbols. */
export function equationFromPoly(unknowns: Unknowns, poly: Poly): LinearEquation {
  const groups = poly.collect((symbol) => unknowns.tower.as(FunctionDerivative, symbol)?.application.unknown ?? false);
  const terms = groups.map(([monomial, coefficient]) => {
    const derivative = monomial.length === 2 && monomial[1] === 1 ? unknowns.derivativeAt(monomial[0]) : undefined;
    ensure(derivative, "the equation is linear and homogeneous");
    return { derivative, coefficient };
  });
  return equationOf(terms);
}

/** The coefficients of the monomials in the symbols that depend on the `free` coordinates: an equation each. */
export function splitEquation(tower: Tower, equation: LinearEquation, free: ReadonlySet<number>): LinearEquation[] {
  const isFree = dependingOn(tower, free);
  const parts = new Map<string, LinearTerm[]>();
  for (const { derivative, coefficient } of equation) {
    for (const [monomial, part] of tower.reduce(coefficient).collect(isFree)) {
      const key = monomial.join();
      const terms = parts.get(key) ?? [];
      parts.set(key, terms);
      terms.push({ derivative, coefficient: part });
    }
  }
  return [...parts.values()];
}

export function scaleEquation(tower: Tower, equation: LinearEquation, factor: Poly): LinearEquation {
  if (factor.isOne()) return equation;
  return equation.map(({ derivative, coefficient }) => ({
    derivative,
    coefficient: tower.reduce(coefficient.mul(factor)),
  }));
}

function addEquations(a: LinearEquation, b: LinearEquation): LinearEquation {
  spend(a.length + b.length);
  const terms: LinearTerm[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) {
    const order = i === a.length ? -1 : j === b.length ? 1 : compareRanks(a[i].derivative, b[j].derivative);
    if (order !== 0) {
      terms.push(order > 0 ? a[i++] : b[j++]);
      continue;
    }
    const { derivative } = a[i];
    const coefficient = a[i++].coefficient.add(b[j++].coefficient);
    if (!coefficient.isZero()) terms.push({ derivative, coefficient });
  }
  return terms;
}

/** One step of Ritt's reduction: removes the term at `position` by `reducer`, which leads with the same derivative. */
export function eliminate(
  tower: Tower,
  equation: LinearEquation,
  position: number,
  reducer: LinearEquation,
): LinearEquation {
  const rest = equation.toSpliced(position, 1);
  if (reducer.length === 1) return rest;
  const initial = reducer[0].coefficient;
  const { coefficient } = equation[position];
  const common = initial.isOne() ? initial : gcd(initial, coefficient);
  const tail = scaleEquation(tower, reducer.slice(1), coefficient.divide(common).neg());
  return addEquations(scaleEquation(tower, rest, initial.divide(common)), tail);
}

/** The derivative by one variable, cleared of the denominators that the tower's functions bring. */
export function differentiateEquation(unknowns: Unknowns, equation: LinearEquation, variable: number): LinearEquation {
  const { tower } = unknowns;
  const raised = equation.flatMap(({ derivative, coefficient }) => {
    const next = unknowns.raise(derivative, variable);
    return next ? [{ derivative: next, coefficient }] : [];
  });
  const slopes = equation.map(({ coefficient }) => unknowns.partials[variable].ofPoly(coefficient));
  if (slopes.every((slope) => slope.isZero())) return raised;
  const { nums, den } = overCommonDenominator(slopes);
  const unraised = equation.map(({ derivative }, i) => ({ derivative, coefficient: tower.reduce(nums[i]) }));
  return addEquations(
    scaleEquation(tower, raised, den),
    unraised.filter((term) => !term.coefficient.isZero()),
  );
}

/** A rational initial uncovers hidden common factors. Past this many terms, it mostly just doubles the degrees. */
const LARGEST_CONJUGATE = 200;

/** The equation divided by its content, with a rational initial where that is cheap, and what it was divided by. */
export function withoutContent(tower: Tower, equation: LinearEquation): { equation: LinearEquation; divisors: Poly[] } {
  const [{ derivative, coefficient: initial }] = equation;
  if (equation.length === 1) return { equation: [{ derivative, coefficient: Poly.ONE }], divisors: [initial] };
  let terms = equation;
  for (let factor = tower.rationalizer(initial); factor && factor.length <= LARGEST_CONJUGATE; ) {
    terms = scaleEquation(tower, terms, factor);
    factor = tower.rationalizer(terms[0].coefficient);
  }
  const common = gcdOfAll(terms.map((term) => term.coefficient));
  const content = terms[0].coefficient.leadingCoefficient() < 0n ? common.neg() : common;
  if (content.isOne()) return { equation: terms, divisors: [] };
  const divided = terms.map((term) => ({ derivative: term.derivative, coefficient: term.coefficient.divide(content) }));
  return { equation: divided, divisors: [content] };
}
