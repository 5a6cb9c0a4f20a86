import { REPLAY_PRIMES, type Trace } from "../trace.js";
import { f4Module, writeAll } from "./module.js";

export function wasmReplay(trace: Trace, primes: readonly number[], residues: readonly Int32Array[]) {
  // A lane without a prime of its own repeats the first.
  const lanes = Array.from({ length: REPLAY_PRIMES }, (_, lane) => (lane < primes.length ? lane : 0));
  const { inputs, matrices, outputs } = trace;
  return f4Module.run((kernel) => {
    const { startReplay, setInputs, replayMatrix, countTerms, collectOutputs } = kernel.exports;
    const widest = matrices.reduce((most, { width }) => Math.max(most, width), 0);
    startReplay(writeAll(kernel, [lanes.map((lane) => primes[lane])]), trace.polynomials, widest);
    const given = writeAll(
      kernel,
      lanes.map((lane) => residues[lane]),
    );
    setInputs(writeAll(kernel, [inputs]), inputs.length, given, residues[0].length);
    let luckyLanes = -1;
    for (const { width, rows, steps } of matrices) {
      luckyLanes = replayMatrix(width, kernel.write(rows), kernel.write(steps), steps.length);
    }
    const wanted = writeAll(kernel, [outputs]);
    const terms = countTerms(wanted, outputs.length);
    const all = kernel.view(Int32Array, collectOutputs(wanted, outputs.length), REPLAY_PRIMES * terms);
    return primes.map((_, lane) =>
      luckyLanes & (1 << lane) ? all.slice(lane * terms, (lane + 1) * terms) : undefined,
    );
  });
}
