import { Assumptions } from "../../field/assumptions.js";
import { show } from "../../field/display.js";
import { FreshNames } from "../../jets/fresh-names.js";
import { elementsOf } from "../../jets/from-expression.js";
import { Jets } from "../../jets/jets.js";
import { prolong } from "../../jets/prolongation.js";
import { Fraction } from "../../poly/fraction.js";
import { Job, type JobOptions, stopwatch } from "../../runtime/job.js";
import { vanishingConditions } from "../../symmetry/conditions.js";
import { DifferentialEquations } from "../../symmetry/differential-equations.js";
import { givenEquations } from "../../symmetry/infinitesimals.js";
import { number } from "../../syntax/expression.js";
import type { Problem, ProblemInput } from "../../syntax/problems/types.js";
import { readVectorField } from "../../syntax/problems/vector-field.js";
import { derivativesOfSolution } from "../../systems/linear/solutions/solution.js";
import { notesOn, printAssumptions, printField } from "../common/equations/output.js";
import { readEquations } from "../symmetries/input.js";
import type { Family, VectorField } from "../symmetries/types.js";
import type { SymmetryCheck } from "./types.js";

/**
 * Is this vector field a symmetry of the equations? With unknown constants or functions in it: when is it one?
 *
 * @example
 * check("u_t + u*u_x + u_xxx = 0", "t*D_x + D_u").symmetry; // true
 */
export function check(
  input: string | ProblemInput,
  generator: string | VectorField | Pick<Family, "generator" | "functions">,
  options: JobOptions = {},
): SymmetryCheck {
  return new Job(options).run(() => {
    const problem = readEquations(input);
    const { coefficients, constants, functions } = readVectorField(generator as string | VectorField, problem);
    const elapsed = stopwatch();

    const jets = new Jets({ ...problem, parameters: [...problem.parameters, ...constants] });
    const { tower } = jets;
    const assumptions = new Assumptions(tower);
    const names = problem.infinitesimals ? problem.independent : [...problem.independent, ...problem.dependent];
    const exprs = names.map((name) => coefficients.get(name) ?? number(0));
    const elements = elementsOf(jets, [...problem.equations, ...exprs], assumptions);
    const [given, field] = [elements.slice(0, -names.length), elements.slice(-names.length)];
    const residualsOf = problem.infinitesimals ? residualsInDeterminingSystem : residualsOnSolutions;
    const { shown, decisive, notes } = residualsOf({ problem, jets, assumptions, given, field });

    const sought = new Set([...constants, ...functions.keys()]);
    const conditions = vanishingConditions(
      tower,
      decisive.map((residual) => residual.num),
      sought,
      assumptions,
    );
    const seconds = elapsed();
    return {
      problem: problem.asRead,
      generator: printField(tower, names, field),
      symmetry: conditions.length === 0,
      residual: shown.map((residual) => show(tower, residual)),
      ...(sought.size > 0 && {
        conditions: conditions.map((condition) => `${show(tower, Fraction.of(condition))} = 0`),
      }),
      assumptions: printAssumptions(tower, assumptions),
      ...notesOn(tower, notes),
      ...seconds,
    };
  });
}

interface Question {
  readonly problem: Problem;
  readonly jets: Jets;
  readonly assumptions: Assumptions;
  readonly given: readonly Fraction[];
  readonly field: readonly Fraction[];
}

interface Residuals {
  readonly shown: readonly Fraction[];
  /** All zero exactly for a symmetry. */
  readonly decisive: readonly Fraction[];
  readonly notes: readonly string[];
}

function residualsOnSolutions({ jets, assumptions, given, field }: Question): Residuals {
  const { manifold, notes, variables } = new DifferentialEquations(jets, given, assumptions);
  const all = [...jets.independent, ...jets.dependent];
  const stated = prolong(jets, (symbol) => field[all.indexOf(symbol)]);
  // An eliminated unknown follows the others, so a field that leaves it out is completed on the constraint.
  const prolonged = prolong(jets, (symbol) => {
    const own = field[all.indexOf(symbol)];
    return variables.includes(symbol) || !own.isZero() ? own : stated.of(manifold.restrict(Fraction.variable(symbol)));
  });
  const residualOf = (element: Fraction) => manifold.normalForm(prolonged.of(element));
  const decisive = manifold.chain.map(({ poly }) => residualOf(Fraction.of(poly)));
  // An equation given as a square has no residual to first order; its chain then speaks for it.
  const asGiven = given.map(residualOf);
  const holds = (residuals: readonly Fraction[]) => residuals.every((residual) => residual.isZero());
  return { shown: holds(asGiven) === holds(decisive) ? asGiven : decisive, decisive, notes };
}

function residualsInDeterminingSystem({ problem, jets, given, field }: Question): Residuals {
  const { unknowns, determining, absent } = givenEquations(problem, jets, given, new FreshNames(problem));
  const derivatives = derivativesOfSolution(unknowns, field);
  const residuals = [...determining, ...absent].map((equation) => derivatives.residual(equation));
  return { shown: residuals, decisive: residuals, notes: [] };
}
