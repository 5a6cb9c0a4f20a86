// Good lattices for a rational quadratic form, after D. Simon, "Solving quadratic equations using reduced unimodular
// quadratic forms", Math. Comp. 74 (2005): first the determinant is made small, then the basis.
import { contentOf } from "../numbers/gcd.js";
import { abs, INTEGERS } from "../numbers/integer.js";
import { primeDivisors } from "../numbers/prime-divisors.js";
import { clearDenominators, RATIONALS as Q, Rational } from "../numbers/rational.js";
import { balanced, residuesModulo } from "../numbers/residues.js";
import { rootsInPrimeField } from "../numbers/univariate/finite.js";
import { UnivariateRing } from "../numbers/univariate/ring.js";
import { seededRandom, spend } from "../runtime/job.js";
import { determinant, nullspace } from "./elimination.js";
import {
  addMultiple,
  combine,
  dot,
  flatten,
  identity,
  type Matrix,
  mapMatrix,
  multiply,
  scale,
  tabulate,
  unflatten,
} from "./matrix.js";
import { restrictForm } from "./quadratic-form.js";

/**
 * The reduction of Lenstra, Lenstra and Lovász, with absolute values where the form is indefinite. It stops early if
 * orthogonalizing meets an isotropic vector. As de Weger does, it keeps integers only: the leading principal `minors`,
 * and in `slopes` the Gram-Schmidt coefficients times those.
 */
export function reduceBasis(form: Matrix<Rational>, start: Matrix<Rational> = identity(Q, form.length)): Rational[][] {
  const gram = primitiveGram(form, start);
  const change = identity(INTEGERS, start.length);
  const minors = [1n];
  const slopes: bigint[][] = [];
  const orthogonalize = (k: number) => {
    const products = change.slice(0, k + 1).map((row) => dot(INTEGERS, row, gram[k]));
    slopes[k] = products;
    for (let j = 0; j <= k; j++) {
      for (let i = 0; i < j; i++) products[j] = (minors[i + 1] * products[j] - products[i] * slopes[j][i]) / minors[i];
    }
    minors[k + 1] = products.pop() as bigint;
  };
  const shorten = (k: number, j: number) => {
    const step = (balanced(slopes[k][j], abs(minors[j + 1])) - slopes[k][j]) / minors[j + 1];
    addMultiple(INTEGERS, change[k], step, change[j]);
    addMultiple(INTEGERS, slopes[k], step, [...slopes[j], minors[j + 1]]);
  };
  const swap = (k: number, newMinor: bigint) => {
    const slope = slopes[k][k - 1];
    [change[k - 1], change[k]] = [change[k], change[k - 1]];
    [slopes[k - 1], slopes[k]] = [slopes[k].slice(0, -1), [...slopes[k - 1], slope]];
    for (const row of slopes.slice(k + 1)) {
      const [first, second] = [row[k - 1], row[k]];
      row[k - 1] = (minors[k - 1] * second + slope * first) / minors[k];
      row[k] = (minors[k + 1] * first - slope * second) / minors[k];
    }
    minors[k] = newMinor;
  };
  for (let k = 0; k < start.length; ) {
    spend(start.length);
    if (k === slopes.length) orthogonalize(k);
    for (let j = k - 1; j >= 0; j--) shorten(k, j);
    if (minors[k + 1] === 0n) break;
    const ifSwapped = k === 0 ? minors[0] : (minors[k - 1] * minors[k + 1] + slopes[k][k - 1] ** 2n) / minors[k];
    if (100n * abs(ifSwapped) < 99n * abs(minors[k])) swap(k--, ifSwapped);
    else k++;
  }
  return multiply(Q, mapMatrix(change, Q.fromInteger), start);
}

/** A basis of the lattice that the unit vectors and the given ones generate, in triangular form. */
export function overlattice(vectors: Matrix<Rational>, n: number): Rational[][] {
  const { nums, den } = clearDenominators(flatten(vectors));
  const rows = tabulate(n, n, (i, j) => (i === j ? den : 0n));
  for (let rest of unflatten(nums, n)) {
    for (let i = 0; i < n; i++) {
      // Euclid's algorithm in column i. The later columns count only modulo `den`.
      while (rest[i] !== 0n) {
        spend(n);
        const quotient = rest[i] / rows[i][i];
        rest = rest.map((entry, j) => (j > i ? (entry - quotient * rows[i][j]) % den : entry - quotient * rows[i][j]));
        if (rest[i] !== 0n) [rest, rows[i]] = [rows[i], rest];
      }
    }
  }
  return mapMatrix(rows, (entry) => Rational.of(entry, den));
}

/** A reduced basis of a lattice on which a multiple of a nondegenerate form is integral, with a small determinant. */
export function minimalLattice(form: Matrix<Rational>): Rational[][] {
  const sizeOf = (lattice: Matrix<Rational>) => {
    const gram = mapMatrix(primitiveGram(form, lattice), (entry) => Rational.of(entry));
    return determinant(Q, gram).abs().num;
  };
  let lattice = identity(Q, form.length);
  let size = sizeOf(lattice);
  for (const p of primeDivisors(size)) {
    // Passing to the dual never helps by itself in even dimension, but it may open the way to enlarging.
    for (let candidate = lattice, stalls = 0; stalls < 2 && size % p === 0n; ) {
      candidate = enlarged(form, candidate, p) ?? dualAt(form, candidate, p);
      const candidateSize = sizeOf(candidate);
      if (candidateSize < size) [lattice, size, stalls] = [candidate, candidateSize, 0];
      else stalls++;
    }
  }
  return reduceBasis(form, lattice);
}

function primitiveGram(form: Matrix<Rational>, lattice: Matrix<Rational>): bigint[][] {
  const { nums } = clearDenominators(flatten(restrictForm(Q, form, lattice)));
  const content = contentOf(nums);
  return mapMatrix(unflatten(nums, lattice.length), (entry) => entry / content);
}

function kernelModulo(gram: Matrix<bigint>, p: bigint): bigint[][] {
  const residues = residuesModulo(p);
  return nullspace(residues, mapMatrix(gram, residues.fromInteger), gram.length);
}

/** The lattice with v / p added for each of some vectors in echelon form modulo p, each ending in a 1. */
function withDivided(lattice: Matrix<Rational>, vectors: Matrix<bigint>, p: bigint): Rational[][] {
  const change = identity(Q, lattice.length);
  for (const vector of vectors) {
    change[vector.findLastIndex((entry) => entry !== 0n)] = vector.map((entry) => Rational.of(balanced(entry, p), p));
  }
  return multiply(Q, change, lattice);
}

function dualAt(form: Matrix<Rational>, lattice: Matrix<Rational>, p: bigint): Rational[][] {
  return withDivided(lattice, kernelModulo(primitiveGram(form, lattice), p), p);
}

/** A lattice that is larger by the index p, if the form stays integral on one. */
function enlarged(form: Matrix<Rational>, lattice: Matrix<Rational>, p: bigint): Rational[][] | undefined {
  const gram = primitiveGram(form, lattice);
  const residues = residuesModulo(p);
  const kernel = kernelModulo(gram, p).slice(0, 3);
  const onKernel = mapMatrix(restrictForm(INTEGERS, gram, kernel), (entry) => residues.fromInteger(entry / p));
  const weights = isotropicModulo(onKernel, p);
  if (!weights) return undefined;
  const vector = combine(residues, weights, kernel);
  const last = vector.findLast((entry) => entry !== 0n) as bigint;
  return withDivided(lattice, [scale(residues, residues.div(1n, last), vector)], p);
}

/** Every second line through a point meets a conic, so this many lines are plenty. */
const LINES_TRIED = 64n;

/** A nonzero zero of a form in at most three variables modulo p. */
function isotropicModulo(form: Matrix<bigint>, p: bigint): bigint[] | undefined {
  const residues = residuesModulo(p);
  const ring = new UnivariateRing(residues);
  const units = identity(residues, form.length);
  const plain = units.find((_, i) => form[i][i] === 0n);
  if (plain || form.length < 2) return plain;
  for (let slope = 0n; slope < (form.length === 2 ? 1n : LINES_TRIED); slope++) {
    const line = [units[0], [0n, 1n, slope % p].slice(0, form.length)];
    const [[a, b], [, c]] = restrictForm(residues, form, line);
    const [root] = p === 2n ? [c] : rootsInPrimeField(ring, p, [c, residues.add(b, b), a], seededRandom());
    if (root !== undefined) return combine(residues, [root, 1n], line);
  }
  return undefined;
}
