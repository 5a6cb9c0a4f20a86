import { range } from "../../numbers/lists.js";
import { unshared } from "../../runtime/plan.js";
import type { Command } from "../command.js";
import { ALGEBRA_NOTATION } from "../common/help.js";
import { subalgebrasReport, translateSubalgebras } from "./report.js";
import { subalgebras } from "./subalgebras.js";
import type { Subalgebras } from "./types.js";

export const subalgebrasCommand: Command<Subalgebras> = {
  name: "subalgebras",
  inputs: ["ALGEBRA"],
  summary: "an optimal system of subalgebras, and the adjoint table",
  notation: ALGEBRA_NOTATION,
  flags: [
    { name: "dimension", value: "K", type: "positive", help: "the dimension of the subalgebras (default 1)" },
    { name: "reduce", value: "VECTORS", help: 'bring a subalgebra such as "e1; e2 + e3" to its representative' },
  ],
  examples: [`"u_t + u*u_x + u_xxx = 0"`, `"so(3,1)" --dimension 2`, `"sl(2,R)" --reduce "2*e1 + e3"`],
  page: {
    view: "algebras",
    title: "Subalgebras",
    inputs: ["Lie algebra"],
    controls: [
      { name: "dimension", label: "Dimension", values: range(9).map((i) => [i === 0 ? "" : `${i + 1}`, `${i + 1}`]) },
      { name: "reduce", label: "Reduce", placeholder: "2*e1 + e3" },
    ],
  },
  plan: unshared(([algebra], options) => subalgebras(algebra, options)),
  report: subalgebrasReport,
  translate: translateSubalgebras,
};
