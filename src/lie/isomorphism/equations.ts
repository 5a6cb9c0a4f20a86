// The equations of Gerdt and Lassner for an isomorphism that respects two flags, with as much of the automorphism
// group divided out as can be without losing a real solution.
import { ensure } from "../../job/errors.js";
import { leftKernel, rowReduce } from "../../linalg/elimination.js";
import { combineMatrices, isScalarMatrix, type Matrix, tabulate, transpose } from "../../linalg/matrix.js";
import { pairs } from "../../numbers/lists.js";
import { Rational } from "../../numbers/rational.js";
import type { LieAlgebra } from "../algebra.js";
import { type Block, type Flag, indicesOf, onLayer } from "./flag.js";
import type { Polynomial, PolynomialRing } from "./polynomial.js";
import type { Enlarged, Scalars } from "./scalars.js";
import { ringOf, type System, withEquations } from "./system.js";

/** Two flags with the same blocks. What is sought is an isomorphism that carries one to the other. */
export interface Pair<T> extends Enlarged<T> {
  readonly source: Flag<T>;
  readonly target: Flag<T>;
  /** Basis vectors, each a layer of its own, among which the matrix is known to be the identity. */
  readonly pinned?: Block;
}

/**
 * The systems that together hold an isomorphism if there is one. With `allSigns` false that is so over C only.
 */
export function* systemsFor<T>(pair: Pair<T>, allSigns: () => boolean): Generator<System<T>> {
  const { scalars, embed, source, target } = pair;
  const ring = ringOf(pair);
  const matrix = generalMatrix(ring, source, pair.pinned);
  const equations = bracketEquations(ring, source.algebra, target.algebra, matrix);
  const { scaled, characters, motions } = scalings(scalars, target);
  const system = { scalars, embed, equations, matrix, blocks: source.blocks, motions };
  const isSplitTorus = scaled.length === source.blocks.length;
  for (let signs = 0; signs === 0 || (signs < 2 ** characters.length && !isSplitTorus && allSigns()); signs++) {
    for (const columns of leadingColumns(scaled, characters)) {
      const leading = scaled.map(({ start }, i) => matrix[start][start + columns[i]]);
      const zeros = scaled.flatMap(({ start }, i) => matrix[start].slice(start, start + columns[i]));
      const norms = characters.map((exponents, k) => {
        const [above, below] = [1, -1].map((side) => product(ring, leading, exponents, side));
        return Math.floor(signs / 2 ** k) % 2 === 0 ? ring.sub(above, below) : ring.sum([above, below]);
      });
      yield withEquations(system, [...zeros, ...norms]);
    }
  }
}

/**
 * The matrix U G, with G block diagonal and U unipotent. Composing with the exponentials of the lowering derivations
 * makes U zero at their pivots, level by level, and then G determines U.
 */
function generalMatrix<T>(ring: PolynomialRing<T>, { algebra, blocks, pivots }: Flag<T>, pinned?: Block) {
  const isPinned = (i: number) => pinned !== undefined && pinned.start <= i && i < pinned.start + pinned.size;
  let count = 0;
  const unknown = () => ring.variable(count++);
  const matrix = tabulate<Polynomial<T>>(algebra.dimension, algebra.dimension, () => []);
  for (const block of blocks) {
    for (const i of indicesOf(block)) {
      for (const j of indicesOf(block)) matrix[i][j] = isPinned(i) ? ring.one : unknown();
    }
  }
  for (const block of blocks) {
    const columns = transpose(onLayer(matrix, block));
    for (let i = 0; i < block.start; i++) {
      if (isPinned(i) && isPinned(block.start)) continue;
      const isZero = indicesOf(block).map((j) => pivots.some((pivot) => pivot[0] === i && pivot[1] === j));
      const row = isZero.map((zero) => (zero ? [] : unknown()));
      // Where U is unrestricted so is U G, and its entries serve as the unknowns.
      const entries = isZero.includes(true) ? columns.map((column) => ring.dot(row, column)) : row;
      matrix[i].splice(block.start, block.size, ...entries);
    }
  }
  return matrix;
}

/** The components of [φ e_i, φ e_j] - φ [e_i, e_j]. */
function bracketEquations<T>(
  ring: PolynomialRing<T>,
  source: LieAlgebra<T>,
  target: LieAlgebra<T>,
  matrix: Matrix<Polynomial<T>>,
): Polynomial<T>[] {
  const n = source.dimension;
  const columns = transpose(matrix);
  const byComponent = tabulate(n, n, (k, l) => target.constants.map((adjoint) => adjoint[l][k]));
  const adjoints = matrix.map((image) => byComponent.map((row) => row.map((weights) => ring.combine(weights, image))));
  return pairs(n)
    .flatMap(([i, j]) =>
      columns.map((column, k) =>
        ring.sub(ring.dot(adjoints[i][k], matrix[j]), ring.combine(source.constants[i][j], column)),
      ),
    )
    .filter((equation) => equation.length > 0);
}

/**
 * On the `scaled` layers the automorphisms act through a split torus. The `characters` are monomials in the scale
 * factors that form a basis of its character lattice, so each can be made 1, or over R at least ±1. The `motions`
 * are the derivations that are then left.
 */
function scalings<T>(scalars: Scalars<T>, { blocks, graded }: Flag<T>) {
  const { field } = scalars;
  const scaled = blocks
    .filter((block) => graded.every((derivation) => isScalarMatrix(field, onLayer(derivation, block))))
    .sort((a, b) => a.size - b.size);
  const weights = graded.map((derivation) => scaled.map(({ start }) => derivation[start][start]));
  const rational = rowReduce(field, weights).rows.map((row) =>
    row.map((entry) => {
      const weight = scalars.toRational(entry);
      ensure(weight, "the weights of a torus are rational");
      return weight;
    }),
  );
  const motions = leftKernel(field, weights).map((combination) => combineMatrices(field, combination, graded));
  return { scaled, characters: latticeBasis(transpose(rational)), motions };
}

/** Integer combinations of the `vectors` that are a basis of the lattice they generate, by Euclid's algorithm. */
function latticeBasis(vectors: Matrix<Rational>): number[][] {
  let open = vectors.map((vector, i) => ({ vector, exponents: vectors.map((_, j) => Number(i === j)) }));
  const basis: number[][] = [];
  for (let k = 0; k < (vectors[0]?.length ?? 0); ) {
    const [least, ...others] = open
      .filter(({ vector }) => !vector[k].isZero())
      .sort((a, b) => a.vector[k].abs().compare(b.vector[k].abs()));
    for (const other of others) {
      const quotient = other.vector[k].div(least.vector[k]).floor();
      other.vector = other.vector.map((entry, i) => entry.sub(least.vector[i].mul(Rational.of(quotient))));
      other.exponents = other.exponents.map((exponent, i) => exponent - least.exponents[i] * Number(quotient));
    }
    if (others.some(({ vector }) => !vector[k].isZero())) continue;
    basis.push(least.exponents);
    open = open.filter((one) => one !== least);
    k++;
  }
  return basis.map((exponents, k) => withoutEarlierUnits(exponents, basis.slice(0, k)));
}

/** A scale factor that is a character by itself need not occur in later ones. */
function withoutEarlierUnits(exponents: readonly number[], earlier: readonly number[][]): number[] {
  const isUnit = (i: number) => earlier.some((one) => one.every((exponent, j) => exponent === Number(i === j)));
  return exponents.map((exponent, i) => (isUnit(i) ? 0 : exponent));
}

/** A layer's scale factor is the first nonzero entry of its first row. These are the places it may have. */
function leadingColumns(scaled: readonly Block[], characters: readonly number[][]): number[][] {
  return scaled.reduce<number[][]>(
    (choices, { size }, i) => {
      const count = characters.some((exponents) => exponents[i] !== 0) ? size : 1;
      return choices.flatMap((choice) => Array.from({ length: count }, (_, column) => [...choice, column]));
    },
    [[]],
  );
}

/** The part of a Laurent monomial whose exponents have the sign `side`. */
function product<T>(ring: PolynomialRing<T>, factors: readonly Polynomial<T>[], exponents: number[], side: number) {
  const repeated = factors.flatMap((factor, i) =>
    Array.from({ length: Math.max(0, side * exponents[i]) }, () => factor),
  );
  return repeated.reduce((partial, factor) => ring.mul(partial, factor), ring.one);
}
