// The equations of Gerdt and Lassner for an isomorphism that respects two flags, with as much of the automorphism
// group divided out as can be without losing a real solution.

import { type Matrix, tabulate, transpose } from "../../../linalg/matrix.js";
import { cartesianProduct, pairs, range } from "../../../numbers/lists.js";
import type { Sparse, SparseRing } from "../../../poly/sparse-ring.js";
import type { LieAlgebra } from "../../algebra.js";
import { type Flag, indicesOf, type Layer, onLayer } from "../flag.js";
import type { Pair } from "../pair.js";
import { scalings } from "./characters.js";
import { ringOf, type System, withEquations } from "./system.js";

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
function generalMatrix<T>(ring: SparseRing<T>, { algebra, blocks, pivots }: Flag<T>, pinned?: Layer) {
  const isPinned = (i: number) => pinned !== undefined && pinned.start <= i && i < pinned.start + pinned.size;
  let count = 0;
  const unknown = () => ring.variable(count++);
  const matrix = tabulate<Sparse<T>>(algebra.dimension, algebra.dimension, () => []);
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
  ring: SparseRing<T>,
  source: LieAlgebra<T>,
  target: LieAlgebra<T>,
  matrix: Matrix<Sparse<T>>,
): Sparse<T>[] {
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

/** A layer's scale factor is the first nonzero entry of its first row. These are the places it may have. */
function leadingColumns(scaled: readonly Layer[], characters: readonly number[][]): number[][] {
  const isInCharacter = (i: number) => characters.some((exponents) => exponents[i] !== 0);
  return cartesianProduct(scaled.map(({ size }, i) => range(isInCharacter(i) ? size : 1)));
}

/** The part of a Laurent monomial whose exponents have the sign `side`. */
function product<T>(ring: SparseRing<T>, factors: readonly Sparse<T>[], exponents: number[], side: number) {
  const repeated = factors.flatMap((factor, i) =>
    Array.from({ length: Math.max(0, side * exponents[i]) }, () => factor),
  );
  return repeated.reduce((partial, factor) => ring.mul(partial, factor), ring.one);
}
