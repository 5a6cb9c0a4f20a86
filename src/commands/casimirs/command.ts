import { unshared } from "../../runtime/plan.js";
import type { Command } from "../command.js";
import { ALGEBRA_NOTATION } from "../common/help.js";
import { casimirs } from "./casimirs.js";
import { casimirsReport, translateCasimirs } from "./report.js";
import type { Casimirs } from "./types.js";

export const casimirsCommand: Command<Casimirs> = {
  name: "casimirs",
  inputs: ["ALGEBRA"],
  summary: "the invariants of the coadjoint action of a Lie algebra",
  notation: ALGEBRA_NOTATION,
  flags: [],
  examples: [`"so(3,1)"`, `"A_{3,7}^a" --format latex`],
  page: { view: "algebras", title: "Casimirs", inputs: ["Lie algebra"], controls: [] },
  plan: unshared(([algebra], options) => casimirs(algebra, options)),
  report: casimirsReport,
  translate: translateCasimirs,
};
