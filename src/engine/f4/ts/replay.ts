import { checkDeadline } from "../../../job/job.js";
import {
  COLUMNS,
  LENGTH,
  nextStep,
  POLYNOMIAL,
  RESULT,
  STEP_HEADER,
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
    dense.add(coefficients[rows[target + POLYNOMIAL]], rows, target + COLUMNS);
    for (let i = step + STEP_HEADER, end = nextStep(steps, step); i < end; i++) {
      const reducer = steps[i];
      const value = dense.take(rows[reducer + COLUMNS]);
      if (value !== 0) dense.addTail(prime - value, coefficients[rows[reducer + POLYNOMIAL]], rows, reducer + COLUMNS);
    }
    const result = steps[step + RESULT];
    const values = new Int32Array(rows[result + LENGTH]);
    for (let term = 0; term < values.length; term++) values[term] = dense.take(rows[result + COLUMNS + term]);
    if (values[0] === 0) return false;
    coefficients[rows[result + POLYNOMIAL]] = makeMonic(values, prime);
  }
  // Whatever is left over is a term that the trace did not foresee.
  for (let column = 0; column < width; column++) {
    if (dense.take(column) !== 0) return false;
  }
  return true;
}
