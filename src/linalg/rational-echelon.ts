// The reduced row echelon form over Q from its images modulo primes. The work follows the size of the answer, where
// elimination on fractions pays for minors that are far larger.

import { reconstructDenominator } from "../numbers/euclid.js";
import { abs, bitLength } from "../numbers/integer.js";
import { compareLists, range } from "../numbers/lists.js";
import { checkDeadlineAt } from "../numbers/long-loops.js";
import { inverseMod } from "../numbers/modular.js";
import { primesAbove } from "../numbers/primes.js";
import { clearDenominators, Rational } from "../numbers/rational.js";
import { absorbImage, balanced } from "../numbers/residues.js";
import { spend } from "../runtime/job.js";

/** With primes below 2^23, this many products add up exactly in a double. */
const LAZY_SUMS = 64;
const FIRST_PRIME_ABOVE = 2 ** 22;

/** An echelon form modulo a prime. */
interface Image {
  readonly pivots: number[];
  /** The columns without a pivot. */
  readonly free: number[];
  /** The entries in the free columns, row by row. */
  readonly entries: number[];
  /** The input rows that already span the row space. */
  readonly spanning: bigint[][];
}

export function rowReduceRationals(matrix: readonly (readonly Rational[])[]): { rows: Rational[][]; pivots: number[] } {
  const width = matrix[0].length;
  const all = matrix.filter((row) => row.some((entry) => entry.num !== 0n)).map((row) => clearDenominators(row).nums);
  const primes = primesAbove(FIRST_PRIME_ABOVE);
  let best: Image | undefined;
  let rows = all;
  let residues: bigint[] = [];
  let modulus = 1n;
  for (let count = 0, nextAttempt = 1; ; ) {
    const p = primes.next().value;
    const image = reduceModulo(rows, width, p);
    const order = best ? comparePivots(image.pivots, best.pivots) : -1;
    if (order > 0) continue;
    if (order < 0) [best, residues, modulus, count, nextAttempt] = [image, image.entries.map(() => 0n), 1n, 0, 1];
    rows = image.spanning;
    absorbImage(residues, modulus, image.entries, p);
    modulus *= BigInt(p);
    if (++count < nextAttempt) continue;
    nextAttempt = Math.ceil(1.3 * count);
    const lifted = reconstruct(residues, modulus);
    if (!lifted) continue;
    // The rank is at least that modulo p. So if the lifted rows span every input row, they are the answer.
    if (all.every((row) => isSpanned(row, image, lifted))) return assemble(image, lifted, width);
    rows = all;
  }
}

/** An unlucky prime loses pivots or moves them to the right, so the least list is the best. */
function comparePivots(a: readonly number[], b: readonly number[]): number {
  return b.length - a.length || compareLists(a, b);
}

/** Takes in one row at a time and keeps the form reduced, so that only the free columns are ever worked on. */
function reduceModulo(rows: readonly bigint[][], width: number, p: number): Image {
  const prime = BigInt(p);
  const reduced: { pivot: number; row: number[] }[] = [];
  const spanning: bigint[][] = [];
  const free = range(width);
  const mod = (value: number) => value - p * Math.floor(value / p);
  for (const integers of rows) {
    if (free.length === 0) break;
    const row = integers.map((entry) => (entry === 0n ? 0 : mod(Number(entry % prime))));
    let sums = 0;
    for (const { pivot, row: source } of reduced) {
      const factor = row[pivot];
      if (factor === 0) continue;
      for (const j of free) row[j] -= factor * source[j];
      if (++sums % LAZY_SUMS === 0) for (const j of free) row[j] = mod(row[j]);
    }
    spend(1 + (((sums + 1) * free.length) >> 4));
    const at = free.findIndex((j) => mod(row[j]) !== 0);
    if (at < 0) continue;
    const [pivot] = free.splice(at, 1);
    const inverse = inverseMod(mod(row[pivot]), p);
    for (const j of free) row[j] = mod(mod(row[j]) * inverse);
    for (const { row: target } of reduced) {
      const factor = target[pivot];
      if (factor !== 0) for (const j of free) target[j] = mod(target[j] - factor * row[j]);
    }
    spend((reduced.length * free.length) >> 4);
    reduced.push({ pivot, row });
    spanning.push(integers);
  }
  reduced.sort((a, b) => a.pivot - b.pivot);
  const entries = reduced.flatMap(({ row }) => free.map((j) => row[j]));
  return { pivots: reduced.map(({ pivot }) => pivot), free, entries, spanning };
}

interface Lifted {
  readonly nums: bigint[];
  readonly den: bigint;
}

/** Fractions with these residues and one small common denominator, if there are any. */
function reconstruct(residues: readonly bigint[], modulus: bigint): Lifted | undefined {
  const bound = 1n << BigInt((bitLength(modulus) >> 1) - 3);
  // The longer Euclid's algorithm runs, the larger the quotients that it meets by chance.
  const margin = 2 * Math.ceil(Math.log2(bitLength(modulus)));
  let den = 1n;
  for (const [i, residue] of residues.entries()) {
    checkDeadlineAt(i);
    if (abs(balanced(residue * den, modulus)) <= bound) continue;
    const missing = reconstructDenominator(balanced(residue * den, modulus), modulus, margin);
    if (missing === undefined) return undefined;
    den *= missing;
    if (den > bound) return undefined;
  }
  return { nums: residues.map((residue) => balanced(residue * den, modulus)), den };
}

function isSpanned(row: readonly bigint[], { pivots, free }: Image, { nums, den }: Lifted): boolean {
  const rest = free.map((j) => row[j] * den);
  pivots.forEach((pivot, i) => {
    if (row[pivot] === 0n) return;
    spend(free.length);
    for (let j = 0; j < free.length; j++) {
      const num = nums[i * free.length + j];
      if (num !== 0n) rest[j] -= row[pivot] * num;
    }
  });
  return rest.every((entry) => entry === 0n);
}

function assemble({ pivots, free }: Image, { nums, den }: Lifted, width: number) {
  const rows = pivots.map((pivot, i) => {
    const row = new Array<Rational>(width).fill(Rational.ZERO);
    row[pivot] = Rational.ONE;
    free.forEach((column, j) => {
      const num = nums[i * free.length + j];
      if (num !== 0n) row[column] = Rational.of(num, den);
    });
    return row;
  });
  return { rows, pivots };
}
