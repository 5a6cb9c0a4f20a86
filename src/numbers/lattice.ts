// Lattices with small integer entries, held in doubles. Floating point only chooses the steps of the reduction; the steps
// themselves, and every conclusion, are exact.
import { ensure } from "../runtime/errors.js";
import { spend } from "../runtime/job.js";

/** Independent rows of integers. */
export type Lattice = number[][];

/** The constant of Lovász's condition. */
const DELTA = 0.9;

/** Rounding errors grow with each exchange, so the orthogonal basis is computed afresh after so many for each row. */
const EXCHANGES_PER_ROW = 20;

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The modified process of Gram and Schmidt: the coefficients mu, and the squared lengths of the orthogonal rows. */
function orthogonalized(rows: Lattice): { mu: number[][]; lengths: number[] } {
  const orthogonal: number[][] = [];
  const lengths: number[] = [];
  const mu = rows.map((row) => {
    spend(1 + (orthogonal.length * row.length) / 64);
    const rest = [...row];
    const coefficients = orthogonal.map((earlier, j) => {
      const coefficient = dot(rest, earlier) / lengths[j];
      for (let i = 0; i < rest.length; i++) rest[i] -= coefficient * earlier[i];
      return coefficient;
    });
    orthogonal.push(rest);
    lengths.push(dot(rest, rest));
    return coefficients;
  });
  return { mu, lengths };
}

/** Lenstra, Lenstra and Lovász's reduction, in place. */
export function reduceLattice(rows: Lattice): void {
  for (let exchanges = 1; exchanges > 0; ) {
    const { mu, lengths } = orthogonalized(rows);
    exchanges = 0;
    for (let k = 1; k < rows.length && exchanges < EXCHANGES_PER_ROW * rows.length; ) {
      spend(1 + k / 16);
      for (let j = k - 1; j >= 0; j--) shorten(rows, mu, k, j);
      if (lengths[k] >= (DELTA - mu[k][k - 1] ** 2) * lengths[k - 1]) k++;
      else {
        exchange(rows, mu, lengths, k);
        exchanges++;
        k = Math.max(1, k - 1);
      }
    }
  }
}

function shorten(rows: Lattice, mu: number[][], k: number, j: number): void {
  if (Math.abs(mu[k][j]) <= 0.51) return;
  const multiple = Math.round(mu[k][j]);
  const [row, other] = [rows[k], rows[j]];
  let largest = 0;
  for (let i = 0; i < row.length; i++) {
    row[i] -= multiple * other[i];
    largest = Math.max(largest, Math.abs(row[i]));
  }
  ensure(largest < 2 ** 51, "the entries of a lattice stay exact");
  for (let i = 0; i < j; i++) mu[k][i] -= multiple * mu[j][i];
  mu[k][j] -= multiple;
}

/** Exchanges the rows k - 1 and k. */
function exchange(rows: Lattice, mu: number[][], lengths: number[], k: number): void {
  const old = mu[k].pop() as number;
  const length = lengths[k] + old * old * lengths[k - 1];
  const fresh = (old * lengths[k - 1]) / length;
  [lengths[k - 1], lengths[k]] = [length, (lengths[k - 1] * lengths[k]) / length];
  [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
  [mu[k - 1], mu[k]] = [mu[k], mu[k - 1]];
  mu[k].push(fresh);
  for (let i = k + 1; i < rows.length; i++) {
    const second = mu[i][k];
    mu[i][k] = mu[i][k - 1] - old * second;
    mu[i][k - 1] = second + fresh * mu[i][k];
  }
}

/**
 * The first rows, which span every vector of the lattice whose squared length is within the bound. A vector that uses the
 * last row is at least as long as that row's orthogonal part, which is a quotient of two Gram determinants.
 */
export function withoutLongRows(rows: Lattice, bound: number): Lattice {
  if (orthogonalized(rows).lengths[rows.length - 1] <= bound) return rows;
  const determinants = gramDeterminants(rows);
  const kept = rows.findLastIndex((_, k) => determinants[k + 1] <= BigInt(Math.ceil(bound)) * determinants[k]);
  return rows.slice(0, kept + 1);
}

/** Those of the first 0, 1, 2, ... rows, by Bareiss's elimination. */
function gramDeterminants(rows: Lattice): bigint[] {
  const determinants = [1n];
  const minors: bigint[][] = [];
  for (const [k, row] of rows.entries()) {
    spend((k * k) / 2 + k * row.length);
    minors.push([]);
    for (let j = 0; j <= k; j++) {
      let minor = row.reduce((sum, entry, i) => sum + BigInt(entry) * BigInt(rows[j][i]), 0n);
      for (let i = 0; i < j; i++) minor = (determinants[i + 1] * minor - minors[k][i] * minors[j][i]) / determinants[i];
      minors[k].push(minor);
    }
    determinants.push(minors[k][k]);
  }
  return determinants;
}
