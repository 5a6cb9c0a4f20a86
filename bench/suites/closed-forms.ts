// How many symmetry algebras come in closed form, and what the slowest of them cost.
import { readFileSync } from "node:fs";
import { symmetries } from "../../src/commands/symmetries/symmetries.js";
import { casesFolder, isolated, measure, median, printTable } from "../harness.js";

const inFreshProcess = isolated("closed-forms", ({ problem }) => ({ dimension: symmetries(problem).dimension }));

function shares(folder: string): void {
  const load = (file) => JSON.parse(readFileSync(`${folder}/${file}.json`, "utf8"));
  const chapter = (number) => load("kamke").filter((one) => one.chapter === number);
  const collections = {
    "the handbooks, finite algebras": [...load("handbook"), ...load("handbook-more")].filter(
      (one) => one.dimension !== "infinite",
    ),
    "Kamke, linear of order 2": chapter("2"),
    "Kamke, linear of order 3": chapter("3"),
    "Kamke, nonlinear of order 2": chapter("6"),
  };
  const runs = Object.entries(collections).map(([title, cases]) => ({
    title,
    own: cases.map(({ id, problem }) => ({ id, problem, ...measure(() => symmetries(problem), { runs: 1 }) })),
  }));
  printTable({
    title: "Generators in closed form",
    method: "one run each, in one process.",
    columns: ["equations", "count", "complete", "median ms", "slowest s"],
    rows: runs.map(({ title, own }) => {
      const seconds = own.map((run) => run.seconds);
      return [
        title,
        own.length,
        own.filter(({ result }) => result.complete).length,
        1000 * median(seconds),
        Math.max(...seconds),
      ];
    }),
  });
  const slowest = runs.flatMap(({ own }) => own).sort((a, b) => b.seconds - a.seconds);
  printTable({
    title: "The slowest of them",
    method: "one cold run in a fresh process; peak memory includes Node's own.",
    columns: ["case", "s", "MB"],
    rows: slowest.slice(0, 5).map(({ id, problem }) => {
      const cold = inFreshProcess({ problem });
      return [id, cold?.seconds, cold?.megabytes];
    }),
  });
}

const folder = casesFolder();
if (folder) shares(folder);
