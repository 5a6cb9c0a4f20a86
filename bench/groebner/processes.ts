// liewu, msolve and Singular as whole processes: each reads a file and writes its answer to another.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasFlag, runCommand } from "../harness.js";

const folder = mkdtempSync(join(tmpdir(), "liewu-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

const [INPUT, OUTPUT] = ["input", "output"].map((name) => join(folder, name));
const COMMAND = "build/cli/liewu.js";

/** Seconds after which a run is given up, and after which it is not repeated. */
export const CAP = hasFlag("quick") ? 20 : 600;
const REPEAT_BUDGET = hasFlag("quick") ? 0.8 : 5;
export const MOST_RUNS = 5;

/** The least time of a few runs; undefined past the cap. */
function bestTime(command: string, args: string[], input: string): number | undefined {
  writeFileSync(INPUT, input);
  let best = Infinity;
  for (let run = 0, spent = 0; run < MOST_RUNS && spent < REPEAT_BUDGET; run++) {
    const seconds = runCommand(command, args, { timeout: CAP, output: OUTPUT })?.seconds;
    if (seconds === undefined) return undefined;
    best = Math.min(best, seconds);
    spent += seconds;
  }
  return best;
}

export function timeLiewu(job: "solve" | "groebner", text: string, flags: readonly string[] = []): number | undefined {
  const threads = flags.includes("--threads") ? [] : ["--threads", "1"];
  return bestTime(process.execPath, [COMMAND, job, INPUT, "--json", ...threads, ...flags], text);
}

/** One run of `solve`, with the peak resident memory of its process. */
export function solveWithMemory(text: string): { seconds: number; megabytes: number } | undefined {
  const [hook, report] = ["hook.cjs", "memory"].map((name) => join(folder, name));
  const write = `require("node:fs").writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(hook, `process.on("exit", () => ${write});`);
  writeFileSync(INPUT, text);
  const run = runCommand(process.execPath, ["--require", hook, COMMAND, "solve", INPUT, "--json", "--threads", "1"], {
    output: OUTPUT,
  });
  return run && { seconds: run.seconds, megabytes: Number(readFileSync(report, "utf8")) / 1024 };
}

/** At the better of its default and its probabilistic linear algebra. */
export function timeMsolve(job: "solve" | "groebner", text: string): number | undefined {
  const args = ["-f", INPUT, "-t", "1", ...(job === "groebner" ? ["-g", "2"] : [])];
  const times = [[], ["-l", "44"]].flatMap((mode) => bestTime("msolve", [...args, ...mode], text) ?? []);
  return times.length > 0 ? Math.min(...times) : undefined;
}

/** The reduced basis, printed: by `slimgb` for a text that declares parameters, and by `std` for msolve's format. */
export function timeSingular(text: string, order: "dp" | "lp"): number | undefined {
  const [first, second, ...lines] = text.trim().split("\n");
  const isParametric = second.startsWith("parameters");
  const [variables, coefficients] = isParametric
    ? [first.split(":")[1], `(0,${second.split(":")[1]})`]
    : [first, second];
  const script = `ring theRing = ${coefficients}, (${variables}), ${order}; option(redSB); short = 0;
    ideal theInput = ${lines.join(isParametric ? "," : "")}; string(${isParametric ? "slimgb" : "std"}(theInput)); quit;`;
  const seconds = bestTime("Singular", ["-q", "--cpus=1", INPUT], script);
  if (seconds !== undefined && /^ +\? /m.test(readFileSync(OUTPUT, "utf8")))
    throw new Error("Singular reported an error");
  return seconds;
}
