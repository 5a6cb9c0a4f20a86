import { currentEngineName } from "../choice.js";
import { type Integers, JSBI_INTEGERS, NATIVE_INTEGERS } from "../ts/integers.js";
import { type F4Result, type F4Task, type Pausing, runRounds } from "./rounds.js";
import type { Trace } from "./trace.js";
import { type Combiner, treeCombiner } from "./ts/combine.js";
import { replayAtPrime } from "./ts/replay.js";
import { PureRounds } from "./ts/rounds.js";
import { loadWasm, MOST_COMBINED_PRIMES, wasmBasis, wasmReplay, withWasmCombiner } from "./wasm.js";

/** What an engine does for Gröbner bases. */
export interface F4Kernels {
  /** Does now the start-up that the first call would otherwise do. */
  load(): void;
  basis(task: F4Task): Pausing<F4Result>;
  /**
   * For each of up to `REPLAY_PRIMES` primes, the coefficients of the trace's outputs, end to end, from those of its
   * inputs; or undefined if that prime departs from the trace.
   */
  replay(trace: Trace, primes: readonly number[], residues: readonly Int32Array[]): (Int32Array | undefined)[];
  /** Lends `work` the Chinese remaindering for some primes. */
  withCombiner<T>(primes: readonly number[], work: (combiner: Combiner) => T): T;
}

function pureKernels<Integer>(integers: Integers<Integer>): F4Kernels {
  return {
    load() {},
    basis: (task) => runRounds(task, new PureRounds(task)),
    replay: (trace, primes, residues) => primes.map((prime, i) => replayAtPrime(trace, prime, residues[i])),
    withCombiner: (primes, work) => work(treeCombiner(integers, primes)),
  };
}

const WASM_KERNELS: F4Kernels = {
  load: loadWasm,
  basis: wasmBasis,
  replay: wasmReplay,
  withCombiner: (primes, work) =>
    primes.length <= MOST_COMBINED_PRIMES
      ? withWasmCombiner(primes, work)
      : work(treeCombiner(NATIVE_INTEGERS, primes)),
};

export function f4Kernels(): F4Kernels {
  const engine = currentEngineName();
  return engine === "wasm" ? WASM_KERNELS : engine === "ts" ? pureKernels(NATIVE_INTEGERS) : pureKernels(JSBI_INTEGERS);
}
