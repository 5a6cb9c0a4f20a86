import { checkDeadline } from "../../../runtime/job.js";
import { endToEnd } from "../flat.js";
import { makeMonic } from "../rows.js";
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
import { DenseRow } from "./dense-row.js";

/** The coefficients of the outputs, end to end, from those of the inputs; undefined if the prime departs from the trace. */
export function replayAtPrime(trace: Trace, prime: number, residues: Int32Array): Int32Array | undefined {
  const coefficients = new Array<Int32Array>(trace.polynomials);
  let offset = 0;
  trace.inputs.forEach((length, input) => {
    coefficients[input] = residues.subarray(offset, offset + length);
    offset += length;
  });
  if (!trace.matrices.every((matrix) => replayMatrix(matrix, prime, coefficients))) return undefined;
  return endToEnd(trace.outputs.map((output) => coefficients[output]));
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
    if (values[0] === 0 || leavesTerms(dense, rows, steps, step)) return false;
    coefficients[rows[result + POLYNOMIAL]] = makeMonic(values, prime);
  }
  return true;
}

/** Whether a step left a term that the trace did not foresee. It can only stand where one of the step's rows has one. */
function leavesTerms(dense: DenseRow, rows: Int32Array, steps: Int32Array, step: number): boolean {
  const used = [steps[step + TARGET], ...steps.subarray(step + STEP_HEADER, nextStep(steps, step))];
  const anyLeft = (count: number, columnAt: (i: number) => number) => {
    for (let i = 0; i < count; i++) {
      if (dense.take(columnAt(i)) !== 0) return true;
    }
    return false;
  };
  const width = dense.entries.length;
  if (used.reduce((terms, row) => terms + rows[row + LENGTH], 0) >= width) return anyLeft(width, (column) => column);
  return used.some((row) => anyLeft(rows[row + LENGTH], (term) => rows[row + COLUMNS + term]));
}
