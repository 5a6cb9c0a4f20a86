import type { ConservationLaws } from "../../conservation/conservation-laws.js";
import { elementsOfLaw } from "../../conservation/law.js";
import type { SolvedEquations } from "../../conservation/multipliers.js";
import { quantitiesOf } from "../../conservation/quantities.js";
import { aside } from "../../field/attempt.js";
import { variableName } from "../../field/kinds/named.js";
import type { Poly } from "../../poly/poly.js";
import { printFunctions } from "../common/equations/families.js";
import { printLaw } from "../common/equations/laws.js";
import { notesOn, notesOnFunctions, printAssumptions, regionOfElements } from "../common/equations/output.js";
import type { Conservation } from "./types.js";
/** What was found, as the plain data of a result. `signsRead` are those that reading the equations took for granted. */
export function printConservation(
  equations: SolvedEquations,
  order: number,
  found: ConservationLaws,
  signsRead: readonly Poly[],
): Conservation {
  const { problem, jets, assumptions } = equations;
  const { tower } = jets;
  const { variables, dimension, integrals, complete, laws = [] } = found;
  const quantities = aside(tower, NAMING_BUDGET, () => quantitiesOf(equations, laws)) ?? [];
  const families = laws.flatMap((law) =>
    law.family ? [{ ...printLaw(jets, law), ...printFunctions(law.family) }] : [],
  );
  const elements = laws.flatMap(elementsOfLaw);
  const notes = [...(problem.provisos ?? []), ...found.notes, ...notesOnFunctions(tower, elements)];
  return {
    problem: problem.asRead,
    order,
    variables: variables.map((symbol) => variableName(tower, symbol)),
    dimension,
    ...(integrals !== undefined && { integrals }),
    ...(found.laws && {
      complete,
      laws: laws.flatMap((law, i) => (law.family ? [] : [printLaw(jets, law, quantities[i])])),
    }),
    ...(families.length > 0 && { families }),
    assumptions: printAssumptions(tower, assumptions),
    ...regionOfElements(tower, signsRead, elements),
    ...notesOn(tower, notes, signsRead),
  };
}

const NAMING_BUDGET = 2_000_000;
