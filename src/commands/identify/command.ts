import { unshared } from "../../runtime/plan.js";
import type { Command } from "../command.js";
import { ALGEBRA_NOTATION } from "../common/help.js";
import { identify } from "./identify.js";
import { identificationReport, translateIdentify } from "./report.js";
import type { Identification } from "./types.js";

export const identifyCommand: Command<Identification> = {
  name: "identify",
  inputs: ["ALGEBRA"],
  summary: "the name of a Lie algebra, and the change of basis",
  notation: ALGEBRA_NOTATION,
  flags: [],
  examples: [`"u_t + u*u_x + u_xxx = 0"`, `"[h,e] = 2*e; [h,f] = -2*f; [e,f] = h"`],
  page: {
    view: "algebras",
    title: "Name",
    inputs: ["Lie algebra"],
    controls: [],
  },
  plan: unshared(([algebra], options) => identify(algebra, options)),
  report: identificationReport,
  translate: translateIdentify,
};
