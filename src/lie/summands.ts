// Direct summands. They are the images of the idempotents of the centroid, so they come from factoring the minimal
// polynomial of one general element of it.

import { rowReduce } from "../linalg/elimination.js";
import { combineMatrices, type Matrix, mapMatrix, randomVector, traceForm } from "../linalg/matrix.js";
import { evaluateAtMatrix, kernelOf, minimalPolynomial, restrictOperator, semisimplePart } from "../linalg/operator.js";
import type { Subspace } from "../linalg/subspace.js";
import type { FieldExtension } from "../numbers/algebraic/extension.js";
import { adjoinRealRoots, hasComplexRoots } from "../numbers/algebraic/extension.js";
import { factorOver } from "../numbers/algebraic/factor.js";
import type { Algebraic, NumberField } from "../numbers/algebraic/number-field.js";
import { numberFieldOf } from "../numbers/algebraic/number-field.js";
import type { Field } from "../numbers/field.js";
import { binomial } from "../numbers/integer.js";
import { checkDeadlineAt } from "../numbers/long-loops.js";
import { degreeOf, type Univariate, UnivariateRing } from "../numbers/univariate/ring.js";
import { seededRandom } from "../runtime/job.js";
import type { LieAlgebra } from "./algebra.js";
import { centroid } from "./derivations.js";
import { centre, derivedAlgebra } from "./series.js";

/** A summand that is indecomposable over the algebra's own field. Over C it has one summand for each root. */
export interface Block<T> {
  readonly space: Subspace<T>;
  /** A semisimple element of the block's centroid, on `space.basis`. Its eigenspaces are the summands over C. */
  readonly multiplier: Matrix<T>;
  /** The multiplier's minimal polynomial, monic and irreducible. */
  readonly polynomial: Univariate<T>;
}

/** A summand that is indecomposable over R, in a real extension of the algebra's field. */
export interface RealSummand extends FieldExtension {
  readonly space: Subspace<Algebraic>;
  /** Whether it is a complex algebra taken as a real one, and so splits in two over C. */
  readonly isComplex: boolean;
}

/** The blocks of an algebra over a number field, by increasing dimension. */
export function blocksOf(algebra: LieAlgebra<Algebraic>): Block<Algebraic>[] {
  return blocksOver(algebra, (f) => factorOver(numberFieldOf(algebra), f).map(([factor]) => factor));
}

/** The summands over R of an algebra over a real number field, by increasing dimension. */
export function realSummands(algebra: LieAlgebra<Algebraic>): RealSummand[] {
  return blocksOf(algebra)
    .flatMap(splitOverReals)
    .sort((a, b) => a.space.dimension - b.space.dimension);
}

/** The blocks over any field, given a way to the monic irreducible factors of a square-free polynomial. */
export function blocksOver<T>(algebra: LieAlgebra<T>, factor: (f: Univariate<T>) => Univariate<T>[]): Block<T>[] {
  const { field } = algebra;
  const central = centre(algebra);
  const derived = derivedAlgebra(algebra);
  const lines = central.intersect(derived).complement(central);
  const abelian = lines.map((line) => {
    return { space: algebra.span([line]), multiplier: [[field.zero]], polynomial: [field.zero, field.one] };
  });
  const rest = algebra.span([...derived.basis, ...derived.sum(central).complement()]);
  if (rest.dimension === 0) return abelian;

  const { element, polynomial } = separatingElement(field, centroid(algebra.subalgebra(rest)));
  const multiplier = semisimplePart(field, element, polynomial);
  const blocks = factor(polynomial).map((irreducible) => {
    const kernel = kernelOf(field, irreducible, multiplier);
    return { space: rest.embed(kernel), multiplier: restrictOperator(multiplier, kernel), polynomial: irreducible };
  });
  blocks.sort((a, b) => a.space.dimension - b.space.dimension || a.space.pivots[0] - b.space.pivots[0]);
  return [...abelian, ...blocks];
}

/**
 * An element of the centroid with as many distinct eigenvalues as there are summands over C, with the square-free
 * polynomial of these. Without abelian summands the centroid is commutative modulo its radical, which is the kernel of
 * the trace form. So that number is the rank of the form.
 */
function separatingElement<T>(field: Field<T>, basis: readonly Matrix<T>[]) {
  const independent = rowReduce(field, traceForm(field, basis, basis)).pivots.map((i) => basis[i]);
  const ring = new UnivariateRing(field);
  if (independent.length === 1) return { element: mapMatrix(basis[0], () => field.zero), polynomial: ring.x };
  const random = seededRandom();
  for (let attempt = 0; ; attempt++) {
    const weights = randomVector(field, independent.length, random, 0, attempt ** 2);
    const element = independent[attempt] ?? combineMatrices(field, weights, independent);
    const polynomial = ring.squareFreePart(minimalPolynomial(field, element));
    if (degreeOf(polynomial) === independent.length) return { element, polynomial };
  }
}

/** The summand of a block that belongs to a `divisor` of its polynomial over a larger field. */
export function partOfBlock(
  block: Block<Algebraic>,
  { field, embed }: FieldExtension,
  divisor: Univariate<Algebraic>,
): Subspace<Algebraic> {
  return block.space.over(field, embed).embed(kernelOf(field, divisor, mapMatrix(block.multiplier, embed)));
}

/** One summand for each real root of the block's polynomial, and one for each pair of complex ones. */
export function splitOverReals(block: Block<Algebraic>): RealSummand[] {
  const base = numberFieldOf(block.space);
  const degree = degreeOf(block.polynomial);
  const whole = { field: base, embed: (value: Algebraic) => value, space: block.space };
  if (degree === 1) return [{ ...whole, isComplex: false }];
  if (degree === 2 && hasComplexRoots(base, block.polynomial)) return [{ ...whole, isComplex: true }];
  const real = adjoinRealRoots(base, block.polynomial).map(({ field, embed, root }) => {
    const space = partOfBlock(block, { field, embed }, [field.neg(root), field.one]);
    return { field, embed, space, isComplex: false };
  });
  return real.length === degree ? real : [...real, ...complexSummands(block, (degree - real.length) / 2)];
}

/**
 * Two conjugate roots have a real sum s, and are the roots that f(x) shares with f(s - x), unless other roots have
 * that sum too. Then another multiplier is tried.
 */
function complexSummands(block: Block<Algebraic>, count: number): RealSummand[] {
  const base = numberFieldOf(block.space);
  const degree = degreeOf(block.polynomial);
  for (let attempt = 0n; ; attempt++) {
    const change = Array.from({ length: degree }, (_, k) => base.fromInteger(k === 0 ? 0n : attempt ** BigInt(k - 1)));
    const multiplier = evaluateAtMatrix(base, change, block.multiplier);
    const polynomial = minimalPolynomial(base, multiplier);
    if (degreeOf(polynomial) < degree) continue;
    const found = adjoinRealRoots(base, sumsOfTwoRoots(base, polynomial)).flatMap(({ field, embed, root }) => {
      const f = polynomial.map((coefficient) => embed(coefficient));
      const shared = field.polynomials.gcd(f, field.polynomials.compose(f, [root, field.neg(field.one)]));
      if (degreeOf(shared) !== 2 || !hasComplexRoots(field, shared)) return [];
      const space = partOfBlock({ ...block, multiplier }, { field, embed }, shared);
      return [{ field, embed, space, isComplex: true }];
    });
    if (found.length === count) return found;
  }
}

/** The polynomial whose roots are the sums of two different roots of f. */
function sumsOfTwoRoots(field: NumberField, f: Univariate<Algebraic>): Univariate<Algebraic> {
  const sums = field.polynomials.powerSums(f, Number(binomial(degreeOf(f), 2)) + 1);
  const pairSums = sums.map((own, k) => {
    let total = field.mul(field.fromInteger(-(2n ** BigInt(k))), own);
    for (let j = 0; j <= k; j++) {
      checkDeadlineAt(j);
      total = field.add(total, field.mul(field.fromInteger(binomial(k, j)), field.mul(sums[j], sums[k - j])));
    }
    return field.div(total, field.fromInteger(2n));
  });
  return field.polynomials.fromPowerSums(pairSums);
}
