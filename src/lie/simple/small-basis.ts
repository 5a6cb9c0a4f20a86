// A basis in which a rational semisimple algebra has small structure constants. Among the inner products of one
// volume, that of a Cartan involution makes the bracket shortest, and descent finds it. A lattice that is closed under
// the bracket is then reduced for it. Floating point only guides the choice: any basis would be right.
import { determinant, inverse } from "../../linalg/elimination.js";
import { overlattice, reduceBasis } from "../../linalg/lattice.js";
import { flatten, identity, type Matrix, mapMatrix, multiply, tabulate, transpose } from "../../linalg/matrix.js";
import { FLOATS } from "../../numbers/floats.js";
import { primeDivisors } from "../../numbers/prime-divisors.js";
import { clearDenominators, RATIONALS as Q, Rational } from "../../numbers/rational.js";
import { spend } from "../../runtime/job.js";
import type { LieAlgebra } from "../algebra.js";
import { killingForm } from "../series.js";

const ROUNDS = 12;
const DESCENT_STEPS = 150;
/** The descent stops when a step gains less than this share. */
const LEAST_GAIN = 1e-3;

export function smallBasis(given: LieAlgebra<Rational>): Rational[][] {
  let basis = identity(Q, given.dimension);
  let algebra = given;
  for (let round = 0; round < ROUNDS && !isSmall(algebra); round++) {
    const metric = shortestBracketMetric(algebra);
    if (!metric) break;
    const change = reduceBasis(metric, towardsOrder(algebra));
    if (change.every((row) => row.filter((entry) => !entry.isZero()).length === 1) && isIntegral(algebra)) break;
    basis = multiply(Q, change, basis);
    algebra = algebra.changeBasis(change);
  }
  return basis;
}

const isIntegral = (algebra: LieAlgebra<Rational>) => algebra.constants.flat(2).every((c) => c.isInteger());

/** As in a Chevalley basis: few brackets have more than one term. */
function isSmall(algebra: LieAlgebra<Rational>): boolean {
  const nonzero = algebra.constants.flat(2).filter((constant) => !constant.isZero());
  return nonzero.length <= algebra.dimension ** 2 && nonzero.every((c) => c.isInteger() && c.size() <= 5);
}

/** The lattice with its brackets added. On a closed lattice the Killing form is integral, so that is seen to first. */
function towardsOrder(algebra: LieAlgebra<Rational>): Matrix<Rational> {
  const n = algebra.dimension;
  const { den } = clearDenominators(flatten(killingForm(algebra)));
  const factor = Rational.of(primeDivisors(den).reduce((product, prime) => product * prime, 1n));
  if (den > 1n) return mapMatrix(identity(Q, n), (entry) => entry.mul(factor));
  return overlattice(
    algebra.constants.flatMap((row, i) => row.slice(i + 1)),
    n,
  );
}

function shortestBracketMetric(algebra: LieAlgebra<Rational>): Matrix<Rational> | undefined {
  const n = algebra.dimension;
  let tensor: Float64Array = Float64Array.from(algebra.constants.flat(2), ({ num, den }) => Number(num) / Number(den));
  // Row i is e_i in the present orthonormal frame.
  let frame = identity(FLOATS, n);
  let slope = gradient(tensor, n);
  for (let count = 0, step = 1; count < DESCENT_STEPS; count++) {
    const change = tabulate(n, n, (i, j) => Number(i === j) - step * slope[i][j]);
    const back = inverse(FLOATS, change);
    const moved = back && contract(contract(contract(tensor, change), change), transpose(back));
    const ratio = moved
      ? squaredNorm(moved) / squaredNorm(tensor) / Math.abs(determinant(FLOATS, change)) ** (2 / n)
      : 1;
    if (back && moved && ratio < 1) {
      [tensor, frame, slope] = [moved, multiply(FLOATS, frame, back), gradient(moved, n)];
      if (ratio > 1 - LEAST_GAIN) break;
      step *= 1.5;
    } else step /= 3;
  }
  const unit = Math.max(...flatten(frame).map(Math.abs)) / 2 ** 40;
  if (!Number.isFinite(unit)) return undefined;
  const rounded = mapMatrix(frame, (entry) => Rational.of(Math.round(entry / unit)));
  return multiply(Q, rounded, transpose(rounded));
}

function squaredNorm(tensor: Float64Array): number {
  return tensor.reduce((sum, entry) => sum + entry * entry, 0);
}

/** Applies a matrix to the first index of a cubic array, which then becomes its last. */
function contract(tensor: Float64Array, matrix: Matrix<number>): Float64Array {
  const n = matrix.length;
  const result = new Float64Array(tensor.length);
  spend((n * tensor.length) >> 5);
  for (let i = 0; i < n; i++) {
    for (let a = 0; a < n; a++) {
      const factor = matrix[i][a];
      for (let rest = 0; rest < n * n; rest++) result[rest * n + i] += factor * tensor[a * n * n + rest];
    }
  }
  return result;
}

/** The moment map: how the logarithm of the bracket's norm grows under a change of basis that keeps the volume. */
function gradient(tensor: Float64Array, n: number): number[][] {
  const norm = squaredNorm(tensor);
  return tabulate(n, n, (i, j) => {
    let sum = 0;
    for (let rest = 0; rest < n * n; rest++) {
      sum += 2 * tensor[i * n * n + rest] * tensor[j * n * n + rest] - tensor[rest * n + i] * tensor[rest * n + j];
    }
    return sum / norm - Number(i === j) / n;
  });
}
