import { IDEAL_TASKS } from "../../ideals/ideal.js";
import type { Command } from "../command.js";
import { CERTIFY, SYSTEM_NOTATION } from "../common/help.js";
import { solveReport, translateSolve } from "./report.js";
import { solvePlan } from "./solve.js";
import type { SolveResult } from "./types.js";

export const solveCommand: Command<SolveResult> = {
  name: "solve",
  inputs: ["SYSTEM"],
  summary: "the solutions of polynomial equations",
  notation: SYSTEM_NOTATION,
  flags: [
    { name: "digits", value: "N", type: "positive", help: "significant digits of each decimal (default 15)" },
    CERTIFY,
    { name: "representation", help: "add an exact description of all complex solutions" },
  ],
  examples: [`"x^2 + y^2 - 4; x*y - 1"`, `"x^5 - x - 1" --digits 50`],
  page: {
    view: "polynomials",
    title: "Real solutions",
    inputs: ["Polynomials"],
    controls: [{ name: "certify", label: "Certify" }],
  },
  plan: ([system], options) => solvePlan(system, options),
  tasks: IDEAL_TASKS,
  report: solveReport,
  translate: translateSolve,
};
