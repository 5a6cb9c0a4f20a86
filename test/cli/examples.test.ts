// What the help and the page's gallery offer must work.
import { expect, test } from "vitest";
import { parseArguments } from "../../src/cli/arguments.js";
import { COMMANDS, commandNamed } from "../../src/commands/registry.js";
import { runPlan } from "../../src/runtime/plan.js";
import { jobInputs, jobOptions, problemOf, VIEWS } from "../../src/web/views.js";

const answer = (job, inputs, options) =>
  commandNamed(job).report(runPlan(commandNamed(job).plan(inputs, options))).answer;

test("the examples in the help", () => {
  for (const { name, examples } of COMMANDS) {
    for (const example of examples) {
      const words = example.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
      const { inputs, flags } = parseArguments([name, ...words]);
      const namesFiles = !example.startsWith('"');
      if (!namesFiles) expect(answer(name, inputs, flags), example).not.toEqual([]);
    }
  }
});

test("the examples in the gallery, but for the one that is there to take a while", () => {
  for (const view of VIEWS) {
    for (const example of view.gallery.flatMap(({ examples }) => examples)) {
      const problem = problemOf(view, example);
      if (example.title.startsWith("Cyclic-8")) continue;
      expect(JSON.stringify(answer(problem.job, jobInputs(problem), jobOptions(problem)))).not.toContain("Incomplete");
    }
  }
});
