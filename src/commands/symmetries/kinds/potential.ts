// Potential symmetries: the point symmetries of each potential system, told apart by whether they need the potential.

import { solvedEquations } from "../../../conservation/multipliers.js";
import {
  HIGHEST_POTENTIAL_ORDER,
  lawsOfLowestOrder,
  potentialSystem,
} from "../../../conservation/potential-systems.js";
import { choicesFor, withSettledChoices } from "../../../field/choices.js";
import { FreshNames } from "../../../jets/fresh-names.js";
import { Jets } from "../../../jets/jets.js";
import { InputError } from "../../../runtime/errors.js";
import { withinBudget } from "../../../runtime/job.js";
import { determiningSystem } from "../../../symmetry/determining.js";
import type { Extent } from "../../../symmetry/point-symmetries.js";
import { contains, type Expr } from "../../../syntax/expression.js";
import { readProblem } from "../../../syntax/problems/read.js";
import type { Problem } from "../../../syntax/problems/types.js";
import { readExpression } from "../../../syntax/problems/vector-field.js";
import { printLaw } from "../../common/equations/laws.js";
import { notesOn, printAssumptions, printRegion } from "../../common/equations/output.js";
import { orRefusal } from "../../common/equations/regions.js";
import { symmetriesOf } from "../result.js";
import type { Family, Symmetries, VectorField } from "../types.js";
import type { PotentialSymmetries, PotentialSystem } from "./types.js";

const SYSTEM_BUDGET = 150_000_000;

export function potentialSymmetries(problem: Problem, jets: Jets, extent: Extent): PotentialSymmetries {
  if (problem.independent.length !== 2) {
    throw new InputError(
      `potential systems need two independent variables, and there are ${problem.independent.length}`,
    );
  }
  const { tower } = jets;
  const equations = solvedEquations(problem, jets);
  const { laws, found } = lawsOfLowestOrder(equations);
  const potential = new FreshNames(problem).like(problem.dependent.includes("v") ? "w" : "v");
  const notes = [...(problem.provisos ?? []), ...found.notes];
  if (found.dimension === 0)
    notes.push(`There is no conservation law with a multiplier up to order ${HIGHEST_POTENTIAL_ORDER}.`);
  else if (laws.length !== found.dimension)
    notes.push("There are more conservation laws of this order: conservation shows them.");

  const systems = laws.flatMap((law) => {
    const { multiplier } = printLaw(jets, law);
    const own = readProblem(potentialSystem(equations, law, potential));
    const choices = choicesFor(own, own.equations);
    const solve = () => symmetriesOf(determiningSystem(own, new Jets(own, choices), true), extent, () => ({}));
    const result = orRefusal(() => withinBudget(SYSTEM_BUDGET, () => withSettledChoices(choices, solve)));
    if (result && !(result instanceof Error)) return [withNonlocalMarked(own, result, multiplier)];
    notes.push(
      `The system of the multiplier ${multiplier.join(", ")} is left out: ${result?.message ?? "its expressions grew too large"}.`,
    );
    return [];
  });
  return {
    problem: problem.asRead,
    kind: "potential",
    systems,
    assumptions: printAssumptions(tower, equations.assumptions),
    ...printRegion(tower, tower.signsUsed),
    ...notesOn(tower, notes),
  };
}

function withNonlocalMarked(
  problem: Problem,
  { families, ...result }: Symmetries,
  multiplier: string[],
): PotentialSystem {
  const potential = problem.dependent.at(-1);
  const isPotential = (part: Expr) => part.kind === "name" && part.name === potential;
  const isNonlocal = (generator: VectorField, functions?: Family["functions"]) =>
    Object.entries(generator).some(
      ([variable, text]) => variable !== potential && contains(readExpression(text, problem, functions), isPotential),
    );
  return {
    multiplier,
    ...result,
    nonlocal: (result.generators ?? []).flatMap((generator, i) => (isNonlocal(generator) ? [i] : [])),
    ...(families && {
      families: families.map((one) => ({ ...one, nonlocal: isNonlocal(one.generator, one.functions) })),
    }),
  };
}
