import type { SymmetryCheck } from "../jobs/equations/check-types.js";
import { assumed, notes, problemAsRead, scopeOf, timing } from "./common.js";
import { type Block, fact, headline, list, present, type Report, section } from "./document.js";

export function checkReport(result: SymmetryCheck): Report {
  const { problem, generator, symmetry, residual, conditions = [] } = result;
  const scope = scopeOf(problem);
  const impossible = conditions.some((condition) => /^-?\d+ = 0$/.test(condition));
  const conditional = !symmetry && conditions.length > 0 && !impossible;
  const verdict = symmetry ? "yes" : conditional ? "only under the conditions below" : "no";
  const field: Block = {
    kind: "list",
    variable: "generator",
    items: [{ formula: { kind: "field", field: generator } }],
  };
  return {
    reading: problemAsRead(problem),
    answer: present([
      section("Vector field", [field]),
      headline([fact("Symmetry", verdict)]),
      ...assumed(result.assumptions),
      ...notes(result.notes),
      conditional && section("Conditions", [list("conditions", conditions)]),
      !symmetry && section("Residual on solutions", [list("residual", residual, scope)]),
      ...timing(result.seconds),
    ]),
  };
}
