// Zero decompositions and group classifications, each in a process of its own. The aim is under 10 s and 1 GB.
import { readFileSync } from "node:fs";
import { charset } from "../../src/commands/charset/charset.js";
import type { CharsetOptions } from "../../src/commands/charset/types.js";
import { symmetries } from "../../src/commands/symmetries/symmetries.js";
import type { ProblemInput } from "../../src/syntax/problems/types.js";
import { type Cell, casesFolder, hasFlag, type IsolatedRun, isolated, printTable } from "../harness.js";

const decompose = isolated("charset", ([input, options]: [string, CharsetOptions]) => {
  return charset(input, options).components.map(({ dimension }) => dimension);
});

const classify = isolated("cases", (input: string | ProblemInput) => {
  return (symmetries(input, { cases: true }).cases ?? []).map(({ dimension }) => dimension ?? "none");
});

const TIMEOUT = 60;

const SYSTEMS: [string, string, CharsetOptions][] = [
  ["y'^2 = 4*y", "y'^2 = 4*y", { series: 10 }],
  ["Clairaut", "y = x*y' + y'^2", { series: 10 }],
  ["u_x = u; u_y = x*u", "u_x = u; u_y = x*u", {}],
  ["Janet", "u_zz + y*u_xx = 0; u_yy = 0", { series: 6 }],
  ["Killing, 3-space", "u_x = 0; v_y = 0; w_z = 0; u_y + v_x = 0; u_z + w_x = 0; v_z + w_y = 0", { series: 4 }],
  ["inconsistent", "u_x = y; u_y = 2*x", {}],
  ["Lorenz, for x alone", "x' = s*(y - x); y' = x*(r - z) - y; z' = x*y - b*z", { ranking: "y, z > x" }],
  [
    "Euler, 2D, without p",
    "u_t + u*u_x + v*u_y + p_x = 0; v_t + u*v_x + v*v_y + p_y = 0; u_x + v_y = 0",
    { ranking: "p" },
  ],
  ["nonlinear, u eliminated", "u_x^2 = 4*u; u_xy*v_y - u + 1 = 0; v_xx = u_x", { ranking: "u > v" }],
];

const EQUATIONS = [
  "u_t = (K(u)*u_x)_x",
  "y'' = f(y)",
  "u_t = u_xx + f(u)",
  "u_tt = (f(u)*u_x)_x",
  "u_t + f(u)*u_x + u_xxx = 0",
  "y'' = x^m*y^n",
  ...(hasFlag("quick") ? [] : ["u_t = (u^n*u_x)_x + f(u)", "y'' = x^m*y^n*y'^k"]),
];

function row(name: string, run: IsolatedRun<(string | number)[]> | undefined): Cell[] {
  const dimensions = run && ([...new Set(run.result)].join(", ") || "none");
  return [name, run?.result.length, dimensions, run?.seconds, run?.megabytes];
}

const method = `one run in a fresh process, stopped after ${TIMEOUT} s; the memory is the peak of the whole process.`;

printTable({
  title: "Zero decomposition",
  method,
  columns: ["system", "components", "dimensions", "seconds", "MB"],
  rows: SYSTEMS.map(([name, input, options]) => row(name, decompose([input, options], TIMEOUT))),
});

const folder = casesFolder();
const cases: { id: string; problem: ProblemInput }[] = folder
  ? JSON.parse(readFileSync(`${folder}/classification.json`, "utf8"))
  : [];

printTable({
  title: "Group classification",
  method,
  columns: ["equation", "cases", "dimensions", "seconds", "MB"],
  rows: [
    ...cases.map(({ id, problem }) => row(id, classify(problem, TIMEOUT))),
    ...EQUATIONS.map((equation) => row(equation, classify(equation, TIMEOUT))),
  ],
});
