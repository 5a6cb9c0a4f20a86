// The code of the page's workers: the jobs, and the reading and printing that would hold up the page.

import { JOBS, TASKS, unshared } from "../async/operations.js";
import { browserPort, serve } from "../async/serve.js";
import { currentEngineName } from "../engine/choice.js";
import { readAlgebraInput } from "../jobs/algebras/input.js";
import { algebraAsRead, problemAsRead } from "../report/common.js";
import { type Block, list } from "../report/document.js";
import { ringAsRead } from "../report/polynomials.js";
import { render, reportOf } from "../report/render.js";
import { printFraction } from "../syntax/output/polynomial.js";
import { readProblem } from "../syntax/problems/read.js";
import { readSystem } from "../syntax/systems/read.js";
import type { View } from "./views.js";

const PREVIEWS: Record<View["name"], (text: string) => Block[]> = {
  equations: (text) => problemAsRead(readProblem(text, { algebraic: true }).asRead),
  algebras(text) {
    const { asRead, generators } = readAlgebraInput(text);
    return algebraAsRead(asRead, generators);
  },
  polynomials(text) {
    const { variables, parameters, characteristic, polynomials } = readSystem(text);
    const printed = polynomials.map((one) => printFraction(one, [...variables, ...parameters]));
    return [list("polynomials", printed), ringAsRead({ variables, parameters, characteristic: `${characteristic}` })];
  },
};

const operations = {
  ...JOBS,
  preview: unshared(([view, text]) => PREVIEWS[view as View["name"]](text)),
  print: unshared(([job, result, format]) => render(reportOf(job, result), format)),
  hasWebAssembly: unshared(() => currentEngineName() === "wasm"),
};

serve(browserPort(), operations, TASKS);
