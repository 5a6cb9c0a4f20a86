// Reductions. The aim is a median under 100 ms warm, each whole table under 3 s, and no job above 20 s or 1 GB.
import { readFileSync } from "node:fs";
import { reduce } from "../../src/commands/reduce/reduce.js";
import type { VectorField } from "../../src/commands/symmetries/types.js";
import type { ProblemInput } from "../../src/syntax/problems/types.js";
import { casesFolder, isolated, measure, median, printTable } from "../harness.js";

const TIMEOUT = 60;

const tableAlone = isolated("table", (equation: string) => {
  const { reductions } = reduce(equation);
  return [reductions.length, reductions.flatMap(({ solutions }) => solutions).length];
});

interface Case {
  readonly id: string;
  readonly problem: ProblemInput;
  readonly generators: VectorField[];
  readonly refuse?: string;
}

const folder = casesFolder();
if (folder) {
  const all: Case[] = JSON.parse(readFileSync(`${folder}/reductions.json`, "utf8"));
  const cases = all.filter(({ refuse }) => !refuse);
  const times = cases.map(({ problem, generators }) => 1000 * measure(() => reduce(problem, generators)).seconds);
  const slowest = Math.max(...times);
  printTable({
    title: "The cases with known answers",
    method: "the best of five calls in one process, with the search for solutions.",
    columns: ["cases", "median ms", "greatest ms", "slowest case"],
    rows: [[cases.length, median(times), slowest, cases[times.indexOf(slowest)].id]],
  });
}

printTable({
  title: "The whole table of an optimal system",
  method: `one run in a fresh process, stopped after ${TIMEOUT} s; the memory is the peak of the whole process.`,
  columns: ["equation", "reductions", "solutions", "seconds", "MB"],
  rows: ["u_t + u*u_x + u_xxx = 0", "u_t + u*u_x = u_xx", "u_t = u_xx"].map((equation) => {
    const run = tableAlone(equation, TIMEOUT);
    return [equation, ...(run ? [...run.result, run.seconds, run.megabytes] : [])];
  }),
});
