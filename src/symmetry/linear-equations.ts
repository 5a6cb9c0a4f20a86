// The symmetries of a linear ordinary equation, built from its solutions.

import { Calculus } from "../calculus/calculus.js";
import { homogeneousSolutions, particularSolution } from "../calculus/linear-ode.js";
import type { Assumptions } from "../field/assumptions.js";
import { asConstant } from "../field/dependence.js";
import { shortestSpelling, spellAs, toExpr } from "../field/display/expressions.js";
import { termsIn } from "../field/display/spellings.js";
import { LinearSolution } from "../field/kinds/linear-solution.js";
import type { Tower } from "../field/tower.js";
import type { LinearOde } from "../jets/linear-equation.js";
import { asLinearOde } from "../jets/linear-equation.js";
import type { LieAlgebra } from "../lie/algebra.js";
import { Fraction } from "../poly/fraction.js";
import { ensure } from "../runtime/errors.js";
import type { Expr } from "../syntax/expression.js";
import { product, sum } from "../syntax/expression.js";
import { print } from "../syntax/output/print.js";
import type { DifferentialEquations } from "./differential-equations.js";
import type { Infinitesimals } from "./fields.js";
import { algebraOfFields } from "./fields.js";

/** The solutions of a linear equation, as far as they were found. */
interface SolvedEquation {
  readonly calculus: Calculus;
  readonly equation: LinearOde;
  readonly y: Fraction;
  readonly solutions: readonly Fraction[];
  readonly particular?: Fraction;
}

/** Solutions of more terms than this make generators that are better left as formulas in them. */
const MOST_PLAIN_TERMS = 5;

/** A normal form of more terms is taken to be longer than its formula. */
const MOST_SPELT_TERMS = 24;

export function solvedLinearEquation({ tower, jets, chain }: DifferentialEquations): SolvedEquation | undefined {
  const equation = chain.length === 1 && asLinearOde(jets, chain[0].poly);
  if (!equation) return undefined;
  const { operator, right } = equation;
  const calculus = new Calculus(tower, jets.independent[0], "any");
  const solutions = homogeneousSolutions(calculus, operator).map((y) =>
    tower.isNonElementary(y) ? calculus.shapeOf(y) : y,
  );
  const isFundamental = solutions.length === operator.length - 1;
  const particular = right.isZero()
    ? right
    : isFundamental
      ? particularSolution(calculus, operator, solutions, right)
      : undefined;
  return { calculus, equation, y: Fraction.variable(jets.dependent[0]), solutions, particular };
}

/** Whether the generators are short enough to be brought to their simplest basis. */
export function hasPlainSolutions({
  calculus: { tower },
  solutions,
  particular = tower.zero,
}: SolvedEquation): boolean {
  const isNested = (symbol: number) =>
    tower.symbols[symbol].radicand?.involves((inner) => tower.isAlgebraic(inner)) ?? false;
  const isPlain = (y: Fraction) =>
    !y.involves(isNested) && !tower.isNonElementary(y) && termsIn(shortestSpelling(tower, y)) <= MOST_PLAIN_TERMS;
  return [...solutions, particular].every(isPlain);
}

export function hasProjectiveGenerators({ equation, solutions, particular }: SolvedEquation): boolean {
  return equation.operator.length === 3 && solutions.length === 2 && particular !== undefined;
}

/** Those that add a solution, and the scaling about one. At order 2, all eight. */
export function generatorsFromSolutions(solved: SolvedEquation): Infinitesimals[] {
  const { calculus, y, solutions, particular } = solved;
  const { tower } = calculus;
  const additions = solutions.map((solution) => [tower.zero, solution]);
  if (!particular) return additions;
  const formulas = new Formulas(tower);
  const excess = formulas.sum([y, particular.neg()]);
  if (!hasProjectiveGenerators(solved)) return [[tower.zero, excess], ...additions];

  // In X = y2/y1 and Y = (y - particular)/y1 the equation is Y'' = 0. Its other projective fields are, for a factor f among
  // y1, y2 and y - particular, f/W (yj D_x + yj' (y - particular) D_y), with D_x carried along the particular solution.
  const { shape } = wronskianOf(solved);
  const drift = calculus.derivative.of(particular);
  const projective = (factor: Fraction, solution: Fraction): Infinitesimals => {
    const weight = tower.div(factor === excess ? tower.one : factor, shape);
    const [xi, rate] = [solution, calculus.derivative.of(solution)].map((one) => formulas.product([weight, one]));
    const eta = formulas.sum([formulas.product([drift, xi]), formulas.product([excess, rate])]);
    return factor === excess ? [xi, eta].map((one) => formulas.product([excess, one])) : [xi, eta];
  };
  return [
    [tower.zero, excess],
    ...additions,
    ...projectivePairs(solutions, excess).map(([factor, j]) => projective(factor, solutions[j])),
  ];
}

function projectivePairs([y1, y2]: readonly Fraction[], excess: Fraction): [factor: Fraction, solution: number][] {
  return [
    [y1, 0],
    [y2, 0],
    [y2, 1],
    [excess, 0],
    [excess, 1],
  ];
}

/** The Wronskian is `scale * shape`. A plain one keeps its constant, which leaves the brackets rational. */
function wronskianOf(solved: SolvedEquation): { scale: Fraction; shape: Fraction } {
  const { calculus, solutions } = solved;
  const { tower, derivative } = calculus;
  const [y1, y2] = solutions;
  const wronskian = tower.sub(tower.mul(y1, derivative.of(y2)), tower.mul(derivative.of(y1), y2));
  const shape = hasPlainSolutions(solved) ? wronskian : calculus.shapeOf(wronskian);
  return { shape, scale: asConstant(tower, tower.div(wronskian, shape)) };
}

/**
 * The algebra of the eight generators, from the same fields in X and Y. That the solutions solve the equation is
 * checked here, and it proves the generators to be symmetries. What makes them a basis is assumed.
 */
export function projectiveAlgebra(solved: SolvedEquation, assumptions: Assumptions): LieAlgebra<Fraction> {
  const { calculus, equation, solutions, particular = Fraction.ZERO } = solved;
  const { tower } = calculus;
  const { zero, one } = tower;
  const solves = (y: Fraction, right: Fraction) => tower.equal(calculus.apply(equation.operator, y), right);
  ensure(
    solutions.every((y) => solves(y, zero)) && solves(particular, equation.right),
    "the solutions solve the equation",
  );
  const { scale } = wronskianOf(solved);
  const parts = [...solutions, particular].flatMap((y) => calculus.derivatives(y, 1));
  const functions = tower
    .underlying(parts.map(({ num }) => num))
    .flatMap((symbol) => tower.as(LinearSolution, symbol) ?? []);
  const divisors = [scale.num, scale.den, ...parts.map(({ den }) => den), ...functions.map(({ group }) => group.z.num)];
  for (const divisor of divisors) assumptions.nonzero(divisor);

  const variables = [...tower.coordinatesOf(solved.y), calculus.x].reverse();
  const [X, Y] = variables.map(Fraction.variable);
  const projective = projectivePairs([one, X], Y).map(([factor, j]) =>
    (j === 0 ? [one, zero] : [X, Y]).map((part) => tower.product([scale, factor, part])),
  );
  return algebraOfFields(tower, variables, [[zero, Y], [zero, one], [zero, X], ...projective]);
}

/** Sums and products that are written as they were made, unless their normal form is shorter. */
class Formulas {
  constructor(private readonly tower: Tower) {}

  sum(terms: readonly Fraction[]): Fraction {
    const kept = terms.filter((term) => !term.isZero());
    return kept.length === 1
      ? kept[0]
      : this.shorter(this.tower.sum(kept), sum(kept.map((term) => toExpr(this.tower, term))));
  }

  product(factors: readonly Fraction[]): Fraction {
    const { tower } = this;
    const kept = factors.filter((factor) => !factor.isOne());
    return kept.length === 1
      ? kept[0]
      : this.shorter(tower.product(kept), product(kept.map((factor) => toExpr(tower, factor))));
  }

  private shorter(element: Fraction, formula: Expr): Fraction {
    const isShort =
      element.num.length <= MOST_SPELT_TERMS && print(toExpr(this.tower, element)).length <= print(formula).length;
    return isShort ? element : spellAs(element, formula);
  }
}
