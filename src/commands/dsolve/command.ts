import { unshared } from "../../runtime/plan.js";
import type { Command } from "../command.js";
import { EQUATION_NOTATION } from "../common/help.js";
import { dsolve } from "./dsolve.js";
import { dsolveReport, translateDsolve } from "./report.js";
import type { OdeSolutions } from "./types.js";

export const dsolveCommand: Command<OdeSolutions> = {
  name: "dsolve",
  inputs: ["EQUATION"],
  summary: "the solutions of an ordinary differential equation",
  notation: `${EQUATION_NOTATION}\nConditions such as y(0) = 1 and y'(0) = 0 fix the constants.`,
  flags: [{ name: "steps", help: "show the symmetry and the substitution of each step" }],
  examples: [`"y'' + 3*y*y' + y^3 = 0"`, `"y' = y*(1 - y); y(0) = 1/2"`, `"y*y'' = y'^2 + 1" --steps`],
  page: {
    view: "equations",
    title: "Solve",
    inputs: ["An ordinary differential equation"],
    controls: [{ name: "steps", label: "Steps" }],
  },
  plan: unshared(([problem], options) => dsolve(problem, options)),
  report: dsolveReport,
  translate: translateDsolve,
};
