// A way round a completion that swells. Such systems mostly have only their obvious solutions, and that can be proved:
// the polynomial solutions bound the dimension from below, and a rank at one point bounds it from above.
import { derivesFrom, parametricDerivatives } from "../../jets/derivative.js";
import { coordinates } from "../../linalg/elimination.js";
import { binomial } from "../../numbers/integer.js";
import type { Fraction } from "../../poly/fraction.js";
import { monomialTrials, solveByAnsatz, type Trial, TrialDerivatives } from "./ansatz.js";
import { vanishing } from "./combination.js";
import { dimensionBound } from "./dimension-bound.js";
import { type LinearEquation, withoutContent } from "./equation.js";
import { compareRanks, type Ranked, type Unknowns } from "./unknowns.js";

const DEGREE = 2;
const MOST_TAYLOR_COEFFICIENTS = 1500;
const MOST_DIFFERENTIATIONS = 8;

/** The characteristic set at generic parameters and functions, if the two bounds meet. The ranking must be orderly. */
export function characteristicSetByMatchingBounds(
  unknowns: Unknowns,
  equations: readonly LinearEquation[],
): LinearEquation[] | undefined {
  const solutions = solveByAnsatz(
    unknowns,
    equations,
    monomialTrials(unknowns, [...unknowns.names.keys()], equations, DEGREE),
  );
  const highestOrder = Math.max(...equations.map((equation) => equation[0].derivative.order));
  const variables = unknowns.coordinates.length;
  for (let order = highestOrder + 1; order <= highestOrder + MOST_DIFFERENTIATIONS; order++) {
    if (unknowns.names.length * Number(binomial(order + variables, variables)) > MOST_TAYLOR_COEFFICIENTS) break;
    if (dimensionBound(unknowns, equations, order) === solutions.length) return equationsOf(unknowns, solutions);
  }
  return undefined;
}

/** Going up the ranking, a derivative leads an equation if on the solutions it is a combination of lower ones. */
function equationsOf(unknowns: Unknowns, solutions: readonly Trial[]): LinearEquation[] {
  const { tower } = unknowns;
  const derivatives = solutions.map((solution) => new TrialDerivatives(unknowns, solution));
  const valuesOf = (derivative: Ranked): Fraction[] => derivatives.map((solution) => solution.at(derivative));
  const ascending = parametricDerivatives([], unknowns.dependence, DEGREE + 1).map((derivative) =>
    unknowns.ranked(derivative),
  );
  const parametric: Ranked[] = [];
  const equations: LinearEquation[] = [];
  for (const derivative of ascending.sort(compareRanks)) {
    if (equations.some(([lead]) => derivesFrom(derivative, lead.derivative))) continue;
    const weights = coordinates(tower, parametric.map(valuesOf), valuesOf(derivative));
    if (weights) {
      const terms = parametric.map((lower, i) => [lower, weights[i].neg()] as const);
      equations.push(withoutContent(tower, vanishing(tower, new Map([[derivative, tower.one], ...terms]))).equation);
    } else parametric.push(derivative);
  }
  return equations;
}
