import { unshared } from "../../runtime/plan.js";
import type { Command } from "../command.js";
import { EQUATION_NOTATION } from "../common/help.js";
import { transformReport, translateTransform } from "./report.js";
import { transform } from "./transform.js";
import type { TransformedSolution } from "./types.js";

export const transformCommand: Command<TransformedSolution> = {
  name: "transform",
  inputs: ["EQUATIONS", "GENERATOR", "SOLUTION"],
  summary: "new solutions from a known one",
  notation: `${EQUATION_NOTATION}
A generator is written "t*D_x + D_u", or "e1 + c*e2" in the basis that symmetries gives.
A solution is written "u = ...; v = ...", and may hold constants and arbitrary functions.`,
  flags: [],
  examples: [`"u_t = u_xx" "2*t*D_x - x*u*D_u" "u = 1"`, `"u_t + u*u_x + u_xxx = 0" e4 "u = 12*sech(x - 4*t)^2"`],
  page: {
    view: "equations",
    title: "Transform",
    inputs: ["Differential equations", "Symmetry, such as t*D_x + D_u or e3", "Known solution, such as u = x/t"],
    controls: [],
  },
  plan: unshared(([problem, generator, solution], options) => transform(problem, generator, solution, options)),
  report: transformReport,
  translate: translateTransform,
};
