// The code of the page's workers: the jobs, and the reading and printing that would hold up the page.

import { READINGS } from "../commands/common/readings.js";
import { commandNamed, PLANS, TASKS } from "../commands/registry.js";
import { withAbbreviations } from "../document/abbreviations.js";
import { render } from "../document/render.js";
import { currentEngineName } from "../engine/choice.js";
import { unshared } from "../runtime/plan.js";
import { browserPort, serve } from "../runtime/threads/serve.js";
import type { View } from "./views.js";

const operations = {
  ...PLANS,
  preview: unshared(([view, text]) => READINGS[view as View["name"]](text)),
  answer: unshared(([job, result]) => withAbbreviations(commandNamed(job).report(result)).answer),
  print: unshared(([job, result, format]) => render(commandNamed(job).report(result), format)),
  hasWebAssembly: unshared(() => currentEngineName() === "wasm"),
};

serve(browserPort(), operations, TASKS);
