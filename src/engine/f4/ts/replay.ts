import { checkDeadline } from "../../../job/job.js";
import {
  LEAD,
  nextStep,
  POLYNOMIAL,
  RESULT,
  STEP_HEADER,
  TAIL_END,
  TAIL_LENGTH,
  TARGET,
  type Trace,
  type TraceMatrix,
} from "../trace.js";
import { DenseRow, makeMonic } from "./dense-row.js";

/** The coefficients of the outputs, end to end, from those of the inputs; undefined if the prime departs from the trace. */
export function replayAtPrime(trace: Trace, prime: number, residues: Int32Array): Int32Array | undefined {
  const coefficients = new Array<Int32Array>(trace.polynomials);
  let offset = 0;
  trace.inputs.forEach((length, input) => {
    coefficients[input] = residues.subarray(offset, offset + length);
    offset += length;
  });
  if (!trace.matrices.every((matrix) => replayMatrix(matrix, prime, coefficients))) return undefined;
  const outputs = new Int32Array(trace.outputs.reduce((count, output) => count + coefficients[output].length, 0));
  offset = 0;
  for (const output of trace.outputs) {
    outputs.set(coefficients[output], offset);
    offset += coefficients[output].length;
  }
  return outputs;
}

function replayMatrix({ width, rows, steps }: TraceMatrix, prime: number, coefficients: Int32Array[]): boolean {
  const dense = new DenseRow(width, prime);
  for (let step = 0; step < steps.length; step = nextStep(steps, step)) {
    checkDeadline();
    const target = steps[step + TARGET];
    dense.entries[rows[target + LEAD]] += coefficients[rows[target + POLYNOMIAL]][0];
    dense.addTail(1, coefficients[rows[target + POLYNOMIAL]], rows, rows[target + TAIL_END]);
    for (let i = step + STEP_HEADER, end = nextStep(steps, step); i < end; i++) {
      const reducer = steps[i];
      const value = dense.take(rows[reducer + LEAD]);
      if (value !== 0)
        dense.addTail(prime - value, coefficients[rows[reducer + POLYNOMIAL]], rows, rows[reducer + TAIL_END]);
    }
    const result = steps[step + RESULT];
    const values = new Int32Array(1 + rows[result + TAIL_LENGTH]);
    values[0] = dense.take(rows[result + LEAD]);
    if (values[0] === 0) return false;
    const shift = rows[result + TAIL_END] - values.length;
    for (let i = 1; i < values.length; i++) values[i] = dense.take(rows[shift + i]);
    coefficients[rows[result + POLYNOMIAL]] = makeMonic(values, prime);
  }
  // Whatever is left over is a term that the trace did not foresee.
  for (let column = 0; column < width; column++) {
    if (dense.take(column) !== 0) return false;
  }
  return true;
}
