// Products, exact division, pseudo-remainders and gcds through liewu/poly, beside FLINT.
import { spawnSync } from "node:child_process";
import { type Polynomial, polynomialRing } from "../../src/api/poly/index.js";
import type { EngineName } from "../../src/runtime/job.js";
import { Random } from "../../src/runtime/random.js";
import { flagValue, hasFlag, isolated, measure, printTable, ratio, reportMissingPeer, runCommand } from "../harness.js";

const RUNS = 5;
const FLINT = "build/bench/flint";

const OPERATIONS = {
  multiply: (a: Polynomial, b: Polynomial) => a.multiply(b),
  divide: (a: Polynomial, b: Polynomial) => a.divide(b),
  prem: (a: Polynomial, b: Polynomial) => a.pseudoRemainder(b, a.ring.variables[0]),
  gcd: (a: Polynomial, b: Polynomial) => a.gcd(b),
};

interface Problem {
  readonly name: string;
  readonly operation: keyof typeof OPERATIONS;
  readonly variables: readonly string[];
  readonly operands: readonly [string, string];
}

function randomSum(random: Random, variables: readonly string[], terms: number, degree: number): string {
  const term = () => [random.between(1, 999), ...variables.map((name) => `${name}^${random.between(0, degree)}`)];
  return `(${Array.from({ length: terms }, () => term().join("*")).join("+")}+1)`;
}

function problems(quick: boolean): Problem[] {
  const random = new Random(1);
  const [four, five, nine] = ["xyzt", "xyztu", "abcdfghkm"].map((letters) => [...letters]);
  const [n, m, k, size] = quick ? [12, 7, 4, 30] : [20, 12, 7, 100];
  const f = `(1+x+y+z+t)^${n}`;
  const [g, h] = [`(1+x+y+2*z^2+3*t^3+5*u^5)^${m}`, `(1+u+t+2*z^2+3*y^3+5*x^5)^${m}`];
  const [first, second] = [0, 1].map(() => randomSum(random, nine, 10 * size, 100));
  const [common, left, right] = [0, 1, 2].map(() => randomSum(random, nine, size, 5));
  const dense = `(1+3*x+5*y+7*z+9*t)^${k}+3`;
  const cofactors = [`(1-3*x-5*y-7*z+9*t)^${k}+1`, `(1+3*x-5*y+7*z-9*t)^${k}-1`];
  return [
    { name: `Fateman ${n}`, operation: "multiply", variables: four, operands: [f, `${f}+1`] },
    { name: `Monagan-Pearce ${m}`, operation: "multiply", variables: five, operands: [g, h] },
    { name: "random sparse product", operation: "multiply", variables: nine, operands: [first, second] },
    { name: `Fateman ${n}, divided`, operation: "divide", variables: four, operands: [`${f}*(${f}+1)`, f] },
    {
      name: "pseudo-remainder",
      operation: "prem",
      variables: four,
      operands: [`(1+x+y+z+t)^${n - 4}+x`, "(y+2*z+3*t+1)^2*x^5+(x+y-z+t-2)^4"],
    },
    {
      name: "dense gcd",
      operation: "gcd",
      variables: four,
      operands: [`(${dense})*(${cofactors[0]})`, `(${dense})*(${cofactors[1]})`],
    },
    { name: "sparse gcd", operation: "gcd", variables: nine, operands: [`${common}*${left}`, `${common}*${right}`] },
  ];
}

/** Reads the operands, and returns the work to be timed. */
function prepare({ operation, variables, operands }: Problem, engine: EngineName): () => number {
  const [a, b] = operands.map((text) => polynomialRing(variables, { coefficients: "Z" }).from(text));
  const receiver = polynomialRing(variables, { coefficients: "Z", engine }).from(a);
  return () => OPERATIONS[operation](receiver, b).termCount;
}

const inFreshProcess = isolated("memory", (problem: Problem) => prepare(problem, "wasm")());

function compileFlint(): boolean {
  const { status } = spawnSync("cc", ["-O2", "-o", FLINT, "bench/peers/flint.c", "-lflint", "-lgmp"]);
  if (status !== 0) reportMissingPeer("FLINT or a C compiler", "libflint-dev, gcc");
  return status === 0;
}

function timeFlint({ name, operation, variables, operands }: Problem, terms: number): number | undefined {
  const args = [operation, `${RUNS}`, hasFlag("cpu") ? "cpu" : "wall", ...variables];
  const output = runCommand(FLINT, args, { input: `${operands.join("\n")}\n` });
  if (!output) return undefined;
  const [seconds, flintTerms] = output.result.split(" ").map(Number);
  if (flintTerms !== terms) throw new Error(`${name}: ${terms} terms, but FLINT has ${flintTerms}`);
  return seconds;
}

const hasFlint = compileFlint();
const chosen = problems(hasFlag("quick")).filter(({ name }) => name.includes(flagValue("only") ?? ""));
const rows = chosen.map((problem) => {
  const { seconds, result: terms } = measure(prepare(problem, "wasm"), { runs: RUNS });
  const pure = hasFlag("no-ts") ? undefined : measure(prepare(problem, "ts"), { runs: RUNS }).seconds;
  const flint = hasFlint ? timeFlint(problem, terms) : undefined;
  const megabytes = inFreshProcess(problem)?.megabytes;
  return [problem.name, terms, seconds, pure, flint, ratio(seconds, flint), ratio(pure, seconds), megabytes];
});

printTable({
  title: "Polynomial kernels",
  method:
    `one call of liewu/poly over Z on operands already read, the best of ${RUNS} runs (fewer once they have taken 5 s), ` +
    "one thread. FLINT's fmpz_mpoly is timed the same way, and must find as many terms; its pseudo-remainder is the " +
    "textbook loop on its products. Memory is the peak of a fresh Node process that reads the operands and runs wasm once.",
  columns: ["problem", "terms", "wasm s", "ts s", "FLINT s", "wasm/FLINT", "ts/wasm", "peak MB"],
  rows,
});
