// Linear equations, by the solver of the calculus.

import { Calculus } from "../calculus/calculus.js";
import { homogeneousSolutions, particularSolution } from "../calculus/linear-ode.js";
import { byUndeterminedCoefficients } from "../calculus/undetermined-coefficients.js";
import { aside, attempt } from "../field/attempt.js";
import { someValue } from "../field/kinds/named.js";
import type { LinearOde } from "../jets/linear-equation.js";
import { determinant, solveLinear } from "../linalg/elimination.js";
import { transpose } from "../linalg/matrix.js";
import { Fraction } from "../poly/fraction.js";
import { loweringStep } from "./by-symmetry.js";
import type { Family, Ode, Search, Superposition } from "./types.js";
import { newConstant } from "./types.js";

const PARTICULAR_BUDGET = 4_000_000;
const LOWERING_BUDGET = 1_000_000;
const WRONSKIAN_BUDGET = 200_000;

/** The general solution, or the part of it that is found. */
export function solveLinearOde(ode: Ode, { operator, right }: LinearOde, search: Search): Family[] {
  const { jets } = ode;
  const { tower } = jets;
  const calculus = new Calculus(tower, jets.independent[0], "any");
  const basis = homogeneousSolutions(calculus, operator).map((y) => calculus.shapeOf(y));
  const isFundamental = basis.length === operator.length - 1;
  if (basis.length > 0 && !isFundamental) reportLowering(ode, basis[0], search);
  const particular = right.isZero()
    ? right
    : attempt(tower, PARTICULAR_BUDGET, () =>
        isFundamental
          ? particularSolution(calculus, operator, basis, right)
          : byUndeterminedCoefficients(calculus, operator, right),
      );
  if (!particular || (basis.length === 0 && right.isZero())) return [];

  const superposition = { basis, particular };
  const wronskian = () => transpose(basis.map((y) => calculus.derivatives(y, basis.length - 1)));
  const values = search.path.length > 0 ? throughWitness(ode, calculus, superposition, wronskian) : undefined;
  const constants = basis.map((_, i) => newConstant(ode, search, values?.[i] ?? someValue(tower), i));
  const y = tower.add(
    particular,
    calculus.combine(
      constants.map(({ element }) => element),
      basis,
    ),
  );
  const divisors = basis.some((one) => tower.isGeneric(one))
    ? attempt(tower, WRONSKIAN_BUDGET, () => [determinant(tower, wronskian()).num])
    : [];
  const step = { method: nameOfKind(calculus, operator, right), on: jets, divisors };
  return [{ constants, steps: [step], curve: { parameter: calculus.x, x: calculus.variable, y }, superposition }];
}

/** D'Alembert's reduction: to add a solution of the homogeneous equation is a symmetry. */
function reportLowering(ode: Ode, solution: Fraction, search: Search): void {
  const { tower } = ode.jets;
  aside(tower, LOWERING_BUDGET, () => {
    const found = search.onProgress && loweringStep(ode, [tower.zero, solution], [], search);
    if (found) search.onProgress?.([...search.path, found.step]);
  });
}

/** The constants of the solution that has the jets of the witness point. */
function throughWitness(
  { jets }: Ode,
  calculus: Calculus,
  { basis, particular }: Superposition,
  wronskian: () => Fraction[][],
) {
  const { tower } = jets;
  return attempt(tower, WRONSKIAN_BUDGET, () => {
    const excess = calculus
      .derivatives(particular, basis.length - 1)
      .map((value, order) => tower.sub(Fraction.variable(jets.ordinary(order)), value));
    return solveLinear(tower, wronskian(), excess, basis.length);
  });
}

function nameOfKind(calculus: Calculus, operator: readonly Fraction[], right: Fraction): string {
  if (operator.slice(0, -1).every((one) => one.isZero())) return "direct integration";
  const isConstant = operator.length > 2 && operator.every((one) => calculus.isConstant(one));
  const coefficients = isConstant ? " with constant coefficients" : "";
  return `${right.isZero() ? "a linear" : "an inhomogeneous linear"} equation${coefficients}`;
}
