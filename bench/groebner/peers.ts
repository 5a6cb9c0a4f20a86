// Giac and Singular on a system in msolve's format. Each times itself, so neither start-up nor printing counts.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runCommand } from "../harness.js";

export interface PeerRun {
  readonly seconds: number;
  /** Elements of the basis. */
  readonly size: number;
}

/** With the variables renamed, as some names mean something to a peer. */
function partsOf(text: string) {
  const [header, characteristic, ...lines] = text.split("\n");
  const names = header.split(",").map((name) => name.trim());
  const polynomials = lines.join("").replace(/[A-Za-z_]\w*/g, (name) => `v${names.indexOf(name)}`);
  return { variables: names.map((_, i) => `v${i}`).join(), characteristic: Number(characteristic), polynomials };
}

function readRun(output: string | undefined): PeerRun | undefined {
  if (output === undefined) return undefined;
  const match = /RESULT ([\d.e-]+) (\d+)/.exec(output);
  if (!match) throw new Error(`a peer gave no result: ${output.slice(-300)}`);
  return { seconds: Number(match[1]), size: Number(match[2]) };
}

/** Giac's `time` gives processor time, and repeats a short computation to measure it. */
export function runGiac(text: string, timeout: number): PeerRun | undefined {
  const { variables, characteristic, polynomials } = partsOf(text);
  const system = characteristic === 0 ? `[${polynomials}]` : `[${polynomials}] % ${characteristic}`;
  const script = `threads:=1:; proba_epsilon:=1e-7:; S:=${system}:;
    T:=time(G:=gbasis(S,[${variables}],revlex)):;
    "RESULT "+string(T[0])+" "+string(size(G));`;
  // Giac leaves a file in its working folder.
  const folder = mkdtempSync(join(tmpdir(), "liewu-"));
  try {
    writeFileSync(join(folder, "job"), script);
    return readRun(runCommand("giac", ["job"], { timeout, cwd: folder })?.result);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function runSingular(text: string, timeout: number): PeerRun | undefined {
  const { variables, characteristic, polynomials } = partsOf(text);
  const input = `system("--ticks-per-sec", 1000000); ring r = ${characteristic}, (${variables}), dp;
    option(redSB); ideal S = ${polynomials}; int start = rtimer; ideal G = std(S);
    print("RESULT " + string(rtimer - start) + "e-6 " + string(size(G))); quit;`;
  return readRun(runCommand("Singular", ["-q", "--cpus=1"], { input, timeout })?.result);
}
