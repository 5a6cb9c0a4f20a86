// The proof of a basis G of an ideal I over Q, in exact integers. Replaying the trace writes each element of G as a
// combination of the input, so G lies in I. Reducing the input and the S-pairs of G to zero shows that I lies in the
// ideal of G, and that G is a Gröbner basis. Neither half relies on a prime or on a random choice.
import type { IntegerSystem } from "../../engine/f4/flat.js";
import { isUnitIdeal } from "../../engine/f4/flat.js";
import { matrixOfPairs } from "../../engine/f4/matrix.js";
import { elementsOf, GrowingBasis } from "../../engine/f4/pairs.js";
import {
  COLUMNS,
  LENGTH,
  nextStep,
  POLYNOMIAL,
  RESULT,
  type Row,
  STEP_HEADER,
  TARGET,
  type TraceMatrix,
} from "../../engine/f4/trace.js";
import { reportProgress, spend } from "../../runtime/job.js";
import { withCoefficients } from "../convert.js";
import type { Image, Stage } from "../modular/image.js";
import { IntegerRow, withoutContent } from "./integer-row.js";

type Coefficients = readonly bigint[];

/** The reduced basis over Q, proved; or undefined if the image was taken at an unlucky prime. */
export function provedBasis(input: IntegerSystem, image: Image): IntegerSystem | undefined {
  let outputs: Coefficients[] | undefined = input.polynomials.map(({ coefficients }) => coefficients);
  for (const stage of image.stages) outputs &&= replayExactly(stage, outputs.flat());
  if (!outputs) return undefined;
  const basis = withCoefficients(image.basis, (_, i) => outputs[i]);
  return isUnitIdeal(basis) || isBasisContaining(basis, input) ? basis : undefined;
}

function replayExactly({ trace, sources }: Stage, previous: Coefficients): Coefficients[] | undefined {
  const given = sources ? Array.from(sources, (source) => (source < 0 ? 1n : previous[source])) : previous;
  const coefficients = new Array<Coefficients>(trace.polynomials);
  let offset = 0;
  trace.inputs.forEach((length, input) => {
    coefficients[input] = given.slice(offset, offset + length);
    offset += length;
  });
  for (const [index, matrix] of trace.matrices.entries()) {
    reportProgress("certificate", { matrix: index + 1, of: trace.matrices.length });
    if (!replayMatrix(matrix, coefficients)) return undefined;
  }
  return trace.outputs.map((output) => coefficients[output]);
}

function replayMatrix({ width, rows, steps }: TraceMatrix, coefficients: Coefficients[]): boolean {
  const dense = new IntegerRow(width);
  for (let step = 0; step < steps.length; step = nextStep(steps, step)) {
    const target = steps[step + TARGET];
    dense.load(coefficients[rows[target + POLYNOMIAL]], rows, target + COLUMNS);
    for (const reducer of steps.subarray(step + STEP_HEADER, nextStep(steps, step))) {
      dense.cancel(coefficients[rows[reducer + POLYNOMIAL]], rows, reducer + COLUMNS);
    }
    const result = steps[step + RESULT];
    const columns = rows.subarray(result + COLUMNS, result + COLUMNS + rows[result + LENGTH]);
    const values = Array.from(columns, (column) => dense.take(column));
    if (values[0] === 0n || !dense.isZero()) return false;
    coefficients[rows[result + POLYNOMIAL]] = withoutContent(values);
  }
  return true;
}

/** Buchberger's criterion for a minimal basis, and the membership of some more polynomials. */
function isBasisContaining(candidate: IntegerSystem, members: IntegerSystem): boolean {
  const coefficients = [...candidate.polynomials, ...members.polynomials].map((each) => each.coefficients);
  const ids = [...coefficients.keys()];
  const basis = new GrowingBasis();
  for (const element of elementsOf(candidate, ids)) basis.addWithPairs(element);
  for (const element of elementsOf(members, ids.slice(candidate.polynomials.length))) basis.addInput(element);

  for (let pairs = basis.selectPairs(); pairs.length > 0; pairs = basis.selectPairs()) {
    const { width, pivots, targets } = matrixOfPairs(candidate.order, basis, pairs);
    const dense = new IntegerRow(width);
    const reducesToZero = (target: Row, index: number) => {
      reportProgress("certificate", { degree: pairs[0].degree, row: index + 1, of: targets.length });
      spend(width / 16);
      dense.load(coefficients[target.polynomial], target.columns);
      for (let column = target.columns[0]; column < width; column++) {
        const pivot = pivots[column];
        if (pivot) dense.cancel(coefficients[pivot.polynomial], pivot.columns);
      }
      return dense.isZero();
    };
    if (!targets.every(reducesToZero)) return false;
  }
  return true;
}
