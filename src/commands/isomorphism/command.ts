import { unshared } from "../../runtime/plan.js";
import type { Command } from "../command.js";
import { ALGEBRA_NOTATION } from "../common/help.js";
import { isomorphism } from "./isomorphism.js";
import { isomorphismReport, translateIsomorphism } from "./report.js";
import type { Isomorphism } from "./types.js";

export const isomorphismCommand: Command<Isomorphism> = {
  name: "isomorphism",
  inputs: ["ALGEBRA", "ALGEBRA"],
  summary: "whether two Lie algebras are isomorphic",
  notation: ALGEBRA_NOTATION,
  flags: [{ name: "field", value: "R|C", choices: ["R", "C"], help: "over the real (default) or the complex numbers" }],
  examples: [`"sl(2,R)" "so(2,1)"`, `"A_{4,8}" "A_{4,10}" --field C`],
  page: {
    view: "algebras",
    title: "Compare",
    inputs: ["First algebra", "Second algebra"],
    controls: [
      {
        name: "field",
        label: "Over",
        values: [
          ["R", "the reals"],
          ["C", "the complex numbers"],
        ],
      },
    ],
  },
  plan: unshared(([first, second], options) => isomorphism(first, second, options)),
  report: isomorphismReport,
  translate: translateIsomorphism,
};
