import { IDEAL_TASKS } from "../../ideals/ideal.js";
import type { Command } from "../command.js";
import { CERTIFY, SYSTEM_NOTATION } from "../common/help.js";
import { groebnerPlan } from "./groebner.js";
import { groebnerReport, translateGroebner } from "./report.js";
import type { GroebnerResult } from "./types.js";

export const groebnerCommand: Command<GroebnerResult> = {
  name: "groebner",
  inputs: ["SYSTEM"],
  summary: "the reduced Gröbner basis of polynomials",
  notation: SYSTEM_NOTATION,
  flags: [
    { name: "order", value: "ORDER", help: "grevlex (default), lex, or elim:K to eliminate the first K variables" },
    CERTIFY,
    { name: "reorder", help: "let a heuristic choose the order of the variables" },
  ],
  examples: [`"x^2 + y^2 - 1; x*y - 2" --order lex`, "cyclic7.ms --threads 2 --time"],
  page: {
    view: "polynomials",
    title: "Gröbner basis",
    inputs: ["Polynomials"],
    controls: [
      {
        name: "order",
        label: "Order",
        values: [
          ["", "grevlex"],
          ["lex", "lex"],
          ["elim:1", "eliminate 1"],
          ["elim:2", "eliminate 2"],
          ["elim:3", "eliminate 3"],
        ],
      },
      { name: "certify", label: "Certify" },
    ],
  },
  plan: ([system], options) => groebnerPlan(system, options),
  tasks: IDEAL_TASKS,
  report: groebnerReport,
  translate: translateGroebner,
};
