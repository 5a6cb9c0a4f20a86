// Optimal systems and Casimirs. The aim is a median under 100 ms warm, and no job above 20 s or 1 GB.
import { readFileSync } from "node:fs";
import { casimirs } from "../../src/commands/casimirs/casimirs.js";
import type { AlgebraInput } from "../../src/commands/common/algebras/types.js";
import { subalgebras } from "../../src/commands/subalgebras/subalgebras.js";
import { type Cell, casesFolder, hasFlag, isolated, measure, median, printTable } from "../harness.js";

const TIMEOUT = 60;

const listAlone = isolated("subalgebras", ([algebra, dimension]: [string, number]) => {
  const { classes, complete, distinct } = subalgebras(algebra, { dimension });
  return [classes.length, complete ? "yes" : "no", distinct ? "yes" : "no"];
});

const invariantsAlone = isolated("casimirs", (algebra: string) => {
  const { count, invariants } = casimirs(algebra);
  return [count, invariants.length];
});

interface Case {
  readonly id: string;
  readonly algebra: AlgebraInput;
  readonly k?: number;
}

function warmRow(name: string, file: string, work: (one: Case) => unknown): Cell[] {
  const cases: Case[] = JSON.parse(readFileSync(file, "utf8"));
  const times = cases.map((one) => 1000 * measure(() => work(one)).seconds);
  const slowest = Math.max(...times);
  return [name, cases.length, median(times), slowest, cases[times.indexOf(slowest)].id];
}

const folder = casesFolder();
if (folder) {
  printTable({
    title: "The cases with known answers",
    method: "the best of five calls in one process, with the adjoint table.",
    columns: ["command", "cases", "median ms", "greatest ms", "slowest case"],
    rows: [
      warmRow("subalgebras", `${folder}/subalgebras.json`, ({ algebra, k }) => subalgebras(algebra, { dimension: k })),
      warmRow("casimirs", `${folder}/casimirs.json`, ({ algebra }) => casimirs(algebra)),
    ],
  });
}

const method = `one run in a fresh process, stopped after ${TIMEOUT} s; the memory is the peak of the whole process.`;

const SYSTEMS: [string, number[]][] = [
  ["u_t + u*u_x + u_xxx = 0", [1, 2]],
  ["u_t + u*u_x = u_xx", [1, 2]],
  ["Schrödinger(1)", [1, 2, 3]],
  ["Poincaré", hasFlag("quick") ? [1] : [1, 2, 3, 4, 5]],
  ["Galilei(3)", hasFlag("quick") ? [1] : [1, 2, 3]],
];

printTable({
  title: "Optimal systems",
  method,
  columns: ["algebra", "dimension", "classes", "complete", "distinct", "seconds", "MB"],
  rows: SYSTEMS.flatMap(([algebra, dimensions]) =>
    dimensions.map((dimension) => {
      const run = listAlone([algebra, dimension], TIMEOUT);
      return [algebra, dimension, ...(run ? [...run.result, run.seconds, run.megabytes] : [])];
    }),
  ),
});

const LARGE = ["Poincaré", "Schrödinger(3)", "sl(4,R)", ...(hasFlag("quick") ? [] : ["so(4,2)", "g2(2)", "sl(5,R)"])];

printTable({
  title: "Casimirs",
  method,
  columns: ["algebra", "count", "found", "seconds", "MB"],
  rows: LARGE.map((algebra) => {
    const run = invariantsAlone(algebra, TIMEOUT);
    return [algebra, ...(run ? [...run.result, run.seconds, run.megabytes] : [])];
  }),
});
