// The code of the page's workers: the jobs, and the reading and printing that would hold up the page.

import { readAlgebraInput } from "../commands/common/algebras/input.js";
import { algebraAsRead } from "../commands/common/algebras/report.js";
import { problemAsRead } from "../commands/common/equations/report.js";
import { ringAsRead } from "../commands/common/polynomials/report.js";
import { commandNamed, PLANS, TASKS } from "../commands/registry.js";
import { type Block, list } from "../document/document.js";
import { render } from "../document/render.js";
import { currentEngineName } from "../engine/choice.js";
import { unshared } from "../runtime/plan.js";
import { browserPort, serve } from "../runtime/threads/serve.js";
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
  ...PLANS,
  preview: unshared(([view, text]) => PREVIEWS[view as View["name"]](text)),
  answer: unshared(([job, result]) => commandNamed(job).report(result).answer),
  print: unshared(([job, result, format]) => render(commandNamed(job).report(result), format)),
  hasWebAssembly: unshared(() => currentEngineName() === "wasm"),
};

serve(browserPort(), operations, TASKS);
