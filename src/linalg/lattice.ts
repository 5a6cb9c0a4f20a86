// Good lattices for a rational quadratic form, after D. Simon, "Solving quadratic equations using reduced unimodular
// quadratic forms", Math. Comp. 74 (2005): first the determinant is made small, then the basis.
import { seededRandom, spend } from "../job/job.js";
import { rootsInPrimeField } from "../numbers/finite-univariate.js";
import { clearDenominators, contentOf, INTEGERS } from "../numbers/integer-univariate.js";
import { primeDivisors } from "../numbers/prime-divisors.js";
import { RATIONALS as Q, Rational } from "../numbers/rational.js";
import { balanced, residuesModulo } from "../numbers/residues.js";
import { UnivariateRing } from "../numbers/univariate.js";
import { determinant, nullspace } from "./elimination.js";
import {
  addMultiple,
  combine,
  flatten,
  identity,
  type Matrix,
  mapMatrix,
  multiply,
  scale,
  unflatten,
} from "./matrix.js";
import { restrictForm } from "./quadratic-form.js";

const HALF = Rational.of(1, 2);
const LOVASZ = Rational.of(99, 100);

/**
 * The reduction of Lenstra, Lenstra and Lovász, with absolute values where the form is indefinite. It stops early if
 * orthogonalizing meets an isotropic vector.
 */
export function reduceBasis(form: Matrix<Rational>, start: Matrix<Rational> = identity(Q, form.length)): Rational[][] {
  const basis = start.map((vector) => [...vector]);
  const gram = restrictForm(Q, form, basis);
  const squares: Rational[] = [];
  const slopes: Rational[][] = [];
  for (let k = 0; k < basis.length; ) {
    spend(k * k + 1);
    const products = gram[k].slice(0, k + 1);
    slopes[k] = [];
    for (let j = 0; j <= k; j++) {
      for (let i = 0; i < j; i++) products[j] = products[j].sub(slopes[j][i].mul(products[i]));
      slopes[k][j] = j < k ? products[j].div(squares[j]) : Rational.ONE;
    }
    squares[k] = products[k];
    for (let j = k - 1; j >= 0; j--) {
      const step = Rational.of(-slopes[k][j].add(HALF).floor());
      if (step.isZero()) continue;
      for (const rows of [basis, slopes, gram]) addMultiple(Q, rows[k], step, rows[j]);
      for (const row of gram) row[k] = row[k].add(step.mul(row[j]));
    }
    if (squares[k].isZero()) break;
    const ifSwapped = k > 0 && squares[k].add(slopes[k][k - 1].pow(2).mul(squares[k - 1]));
    if (ifSwapped && ifSwapped.abs().compare(LOVASZ.mul(squares[k - 1].abs())) < 0) {
      for (const list of [basis, gram, ...gram] as unknown[][]) [list[k - 1], list[k]] = [list[k], list[k - 1]];
      k--;
    } else k++;
  }
  return basis;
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
  return mapMatrix(unflatten(nums, form.length), (entry) => entry / content);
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
