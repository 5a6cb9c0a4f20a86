import { currentEngineName } from "../choice.js";
import { type F4Result, type F4Task, runRounds } from "./rounds.js";
import type { Trace } from "./trace.js";
import { type Combiner, treeCombiner } from "./ts/combine.js";
import { replayAtPrime } from "./ts/replay.js";
import { PureRounds } from "./ts/rounds.js";

/** What an engine does for Gröbner bases. */
export interface F4Kernels {
  basis(task: F4Task): F4Result;
  /**
   * For each of up to `REPLAY_PRIMES` primes, the coefficients of the trace's outputs, end to end, from those of its
   * inputs; or undefined if that prime departs from the trace.
   */
  replay(trace: Trace, primes: readonly number[], residues: readonly Int32Array[]): (Int32Array | undefined)[];
  combiner(primes: readonly number[]): Combiner;
}

/** A vector holds one coefficient modulo so many primes. */
export const REPLAY_PRIMES = 4;

const PURE: F4Kernels = {
  basis: (task) => runRounds(task, new PureRounds(task)),
  replay: (trace, primes, residues) => primes.map((prime, i) => replayAtPrime(trace, prime, residues[i])),
  combiner: treeCombiner,
};

export function f4Kernels(): F4Kernels {
  return { wasm: PURE, ts: PURE, jsbi: PURE }[currentEngineName()];
}
