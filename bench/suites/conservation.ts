// Conservation laws and the other kinds of symmetry. The aim is a median under 100 ms warm, KdV to order 6 under 5 s,
// and no job above 30 s or 1 GB.
import { readFileSync } from "node:fs";
import { conservation } from "../../src/commands/conservation/conservation.js";
import { noether } from "../../src/commands/noether/noether.js";
import type { SymmetriesOfKind } from "../../src/commands/symmetries/kinds/types.js";
import { symmetries } from "../../src/commands/symmetries/symmetries.js";
import type { LagrangianInput, ProblemInput } from "../../src/syntax/problems/types.js";
import { type Cell, casesFolder, hasFlag, isolated, measure, median, printTable } from "../harness.js";

const TIMEOUT = 60;

const lawsAlone = isolated("conservation", ([equations, order]: [string, number]) => {
  const { dimension, complete } = conservation(equations, { order });
  return [dimension, complete ? "yes" : "no"];
});

interface Case {
  readonly id: string;
  readonly problem: ProblemInput & LagrangianInput;
  readonly order: number;
  readonly kind: keyof SymmetriesOfKind;
}

const JOBS: Record<string, (one: Case) => unknown> = {
  conservation: ({ problem, order }) => conservation(problem, { order }),
  noether: ({ problem }) => noether(problem),
  kinds: ({ problem, kind }) => symmetries(problem, { kind }),
};

const folder = casesFolder();
if (folder) {
  printTable({
    title: "The cases with known answers",
    method: "the best of five calls in one process, with fluxes and both checks.",
    columns: ["suite", "cases", "median ms", "greatest ms", "slowest case"],
    rows: Object.entries(JOBS).map(([suite, work]): Cell[] => {
      const cases: Case[] = JSON.parse(readFileSync(`${folder}/${suite}.json`, "utf8"));
      const times = cases.map((one) => 1000 * measure(() => work(one)).seconds);
      const slowest = Math.max(...times);
      return [suite, cases.length, median(times), slowest, cases[times.indexOf(slowest)].id];
    }),
  });
}

const GROWING: [string, number[]][] = [
  ["u_t + u*u_x + u_xxx = 0", hasFlag("quick") ? [2, 4] : [2, 4, 6]],
  ["u_tx = sin(u)", [3]],
  ["u_t - u_txx + 3*u*u_x = 2*u_x*u_xx + u*u_xxx", [2]],
  ["v_t + u_xx + u*(u^2 + v^2) = 0; u_t = v_xx + v*(u^2 + v^2)", hasFlag("quick") ? [2] : [2, 3]],
];

printTable({
  title: "Multipliers of higher order",
  method: `one run in a fresh process, stopped after ${TIMEOUT} s; the memory is the peak of the whole process.`,
  columns: ["equations", "order", "dimension", "complete", "seconds", "MB"],
  rows: GROWING.flatMap(([equations, orders]) =>
    orders.map((order) => {
      const run = lawsAlone([equations, order], TIMEOUT);
      return [equations, order, ...(run ? [...run.result, run.seconds, run.megabytes] : [])];
    }),
  ),
});
