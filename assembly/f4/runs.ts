// The reduction of one dense row by rows that are stored as runs of neighbouring columns. In a change of order each
// row depends on the one before, so the vectors go along the row instead of across several.
import { Block } from "../shared/block";
import { tick } from "../shared/clock";
import { multiply, setPrimes, subtract } from "../shared/lanes";

/** A reducer is its lead's column, then its runs, then -1. A run is a column, a multiple of four, and so many values. */
const RUN_HEADER = 2;

function subtractRun(entries: Block<i32>, values: Block<i32>, length: i32, factor: v128): void {
  for (let i = 0; i < length; i += 4) {
    const at = entries.from(i).address;
    const four = v128.load(values.from(i).address);
    v128.store(at, subtract(v128.load(at), inline.always(multiply(four, factor))));
  }
  tick(length);
}

/** Clears the lead of each monic reducer in turn. The address of one that had nothing to clear is set to zero. */
export function reduceByRuns(prime: i32, entries: Block<i32>, reducers: Block<usize>, count: i32): void {
  setPrimes(i32x4.splat(prime));
  for (let i = 0; i < count; i++) {
    const reducer = changetype<Block<i32>>(reducers[i]);
    const factor = entries[reducer[0]];
    if (factor === 0) {
      reducers[i] = 0;
      continue;
    }
    for (let run = reducer.from(1); run[0] >= 0; run = run.from(RUN_HEADER + run[1])) {
      subtractRun(entries.from(run[0]), run.from(RUN_HEADER), run[1], i32x4.splat(factor));
    }
  }
}
