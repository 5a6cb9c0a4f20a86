import { type Block, fact, headline, list, paragraph, present, type Report, section } from "../../document/document.js";
import { assumed, timing } from "../../document/phrases.js";
import type { Translator } from "../../document/translator.js";
import { problemAsRead, regionAndNotes, scopeOf, translateProblem } from "../common/equations/report.js";
import type { SymmetryCheck } from "./types.js";

export function checkReport(result: SymmetryCheck): Report {
  const { problem, generator, symmetry, residual, given, conditions = [] } = result;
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
      section("Vector field", [field, given && paragraph("where"), given && list("given", given)]),
      headline([fact("Symmetry", verdict)]),
      ...assumed(result.assumptions),
      ...regionAndNotes(result, scope),
      conditional && section("Conditions", [list("conditions", conditions)]),
      !symmetry && section("Residual on solutions", [list("residual", residual, scope)]),
      ...timing(result.seconds),
    ]),
  };
}

export function translateCheck(translator: Translator, result: SymmetryCheck): void {
  translator.fields(result, ["residual", "region"], scopeOf(result.problem));
  translator.fields(result, ["generator", "given", "conditions", "assumptions"]);
  translateProblem(translator, result.problem);
}
