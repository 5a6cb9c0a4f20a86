// Reading is linear in the input: the same kinds of text at 1 MB and at 10 MB.
import { readBrackets } from "../../src/syntax/brackets/read.js";
import { readProblem } from "../../src/syntax/problems/read.js";
import { readSystem } from "../../src/syntax/systems/read.js";
import { hasFlag, isolated, printTable, ratio } from "../harness.js";

interface Kind {
  readonly read: (text: string) => unknown;
  readonly head: string;
  readonly piece: (i: number) => string;
  readonly end: string;
}

const term = (i: number) =>
  `${(i % 30_000) + 1}*x^${i % 50}*y^${(i % 47) + 1}*z^${i % 37}${i % 1000 === 999 ? ",\n" : "+"}`;
const shortTerm = (i: number) => term(i).replace(/[*^]/g, "");

const KINDS: Record<string, Kind> = {
  "msolve's format": { read: readSystem, head: "x,y,z\n32003\n", piece: term, end: "1" },
  "Singular's short form": { read: readSystem, head: "ring r = 0,(x,y,z),dp; ideal i = ", piece: shortTerm, end: "1;" },
  "polynomials with brackets": { read: readSystem, head: "", piece: (i) => `(x + ${i})*(y - z^2)\n`, end: "" },
  "one equation": { read: readProblem, head: "u_t = ", piece: (i) => `${i % 97}*u^${(i % 7) + 2}*u_xx + `, end: "u" },
  "one equation in LaTeX": {
    read: readProblem,
    head: "u_t = ",
    piece: (i) => `\\frac{${i}}{7}\\nu uu_{xx} + `,
    end: "u",
  },
  "many equations": {
    read: readProblem,
    head: "",
    piece: (i) => `u${i % 100}_t = ${i}*a*u${i % 99}*u${i % 98}_xx\n`,
    end: "",
  },
  "as many unknowns as equations": {
    read: readProblem,
    head: "",
    piece: (i) => `u${i}_t = a*u${i}*u${i}_xx\n`,
    end: "",
  },
  brackets: { read: readBrackets, head: "[e1,e2] = ", piece: (i) => `${i}*a^${i % 9}*e${(i % 7) + 1} + `, end: "e1" },
};

function textOf({ head, piece, end }: Kind, size: number): string {
  const pieces = [head];
  for (let i = 0, length = 0; length < size; i++) length += pieces[pieces.push(piece(i)) - 1].length;
  return pieces.join("") + end;
}

const readAlone = isolated("reading", ({ name, text }: { name: string; text: string }) => void KINDS[name].read(text));

const SMALL = hasFlag("quick") ? 0.1 : 1;

printTable({
  title: "Reading",
  method: "one fresh process for each text, reading only. A ratio of 10 is linear; memory is the peak of the process.",
  columns: ["input", `${SMALL} MB, s`, `${10 * SMALL} MB, s`, "ratio", "peak MB"],
  rows: Object.entries(KINDS).map(([name, kind]) => {
    const [small, large] = [SMALL, 10 * SMALL].map((size) => readAlone({ name, text: textOf(kind, size * 1e6) }));
    return [name, small?.seconds, large?.seconds, ratio(large?.seconds, small?.seconds), large?.megabytes];
  }),
});
