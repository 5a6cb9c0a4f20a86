import { unshared } from "../../runtime/plan.js";
import type { Command } from "../command.js";
import { EQUATION_NOTATION } from "../common/help.js";
import { linearize } from "./linearize.js";
import { linearizeReport, translateLinearize } from "./report.js";
import type { Linearization } from "./types.js";

export const linearizeCommand: Command<Linearization> = {
  name: "linearize",
  inputs: ["EQUATIONS"],
  summary: "whether a point transformation makes equations linear, and which",
  notation: EQUATION_NOTATION,
  flags: [],
  examples: [`"y'' + 3*y*y' + y^3 = 0"`, `"u_t = u_xx + u_x^2"`, `"u_t + u*u_x + h_x = 0; h_t + (h*u)_x = 0"`],
  page: { view: "equations", title: "Linearize", inputs: ["Differential equations"], controls: [] },
  plan: unshared(([problem], options) => linearize(problem, options)),
  report: linearizeReport,
  translate: translateLinearize,
};
