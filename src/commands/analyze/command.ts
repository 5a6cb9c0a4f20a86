import { unshared } from "../../runtime/plan.js";
import type { Command } from "../command.js";
import { ALGEBRA_NOTATION } from "../common/help.js";
import { analyze } from "./analyze.js";
import { analysisReport, translateAnalyze } from "./report.js";
import type { Analysis } from "./types.js";

export const analyzeCommand: Command<Analysis> = {
  name: "analyze",
  inputs: ["ALGEBRA"],
  summary: "the structure of a Lie algebra",
  notation: ALGEBRA_NOTATION,
  flags: [],
  examples: [`"[e1,e4] = e1; [e2,e3] = e1; [e2,e4] = e2"`, `"so(3,1)"`, `"y'' = 0"`],
  page: {
    view: "algebras",
    title: "Structure",
    inputs: ["Lie algebra"],
    controls: [],
  },
  plan: unshared(([algebra], options) => analyze(algebra, options)),
  report: analysisReport,
  translate: translateAnalyze,
};
