import { inverseOfBasis } from "../linalg/elimination.js";
import {
  addMultiple,
  flatten,
  isZeroVector,
  type Matrix,
  mapMatrix,
  multiply,
  subtract,
  tabulate,
  unflatten,
  type Vector,
} from "../linalg/matrix.js";
import { asRationals } from "../linalg/rational-view.js";
import { accumulate, type SparseVector, toDense, toSparse } from "../linalg/sparse.js";
import { Subspace } from "../linalg/subspace.js";
import type { Field } from "../numbers/field.js";
import { INTEGERS } from "../numbers/integer.js";
import { pairs } from "../numbers/lists.js";
import { checkDeadlineAt } from "../numbers/long-loops.js";
import { clearDenominators } from "../numbers/rational.js";
import { spend } from "../runtime/job.js";

/**
 * A Lie algebra over a field of characteristic zero, by its structure constants. Elements are row vectors, and a
 * linear map is the matrix whose row i is the image of e_i, so that it sends x to x M.
 */
export class LieAlgebra<T> {
  /** `constants[i][j]` is the vector [e_i, e_j]. So `constants[i]` is the matrix of ad e_i. */
  constructor(
    readonly field: Field<T>,
    readonly constants: readonly Matrix<T>[],
  ) {}

  /** The algebra whose brackets are `bracket(i, j)` for i < j; undefined stands for zero. */
  static of<T>(
    field: Field<T>,
    dimension: number,
    bracket: (i: number, j: number) => Vector<T> | undefined,
  ): LieAlgebra<T> {
    const zero: Vector<T> = new Array<T>(dimension).fill(field.zero);
    const constants = tabulate(dimension, dimension, () => zero);
    for (const [step, [i, j]] of pairs(dimension).entries()) {
      checkDeadlineAt(step);
      const value = bracket(i, j);
      if (!value || isZeroVector(field, value)) continue;
      constants[i][j] = value;
      constants[j][i] = value.map((entry) => (field.isZero(entry) ? entry : field.neg(entry)));
    }
    return new LieAlgebra(field, constants);
  }

  static abelian<T>(field: Field<T>, dimension: number): LieAlgebra<T> {
    return LieAlgebra.of(field, dimension, () => undefined);
  }

  /** The bases of the summands follow one another. */
  static directSum<T>(field: Field<T>, summands: readonly LieAlgebra<T>[]): LieAlgebra<T> {
    const owners = summands.flatMap((summand, s) => summand.constants.map(() => s));
    return LieAlgebra.of(field, owners.length, (i, j) => {
      if (owners[i] !== owners[j]) return undefined;
      const offset = owners.indexOf(owners[i]);
      const value = summands[owners[i]].constants[i - offset][j - offset];
      return owners.map((owner, k) => (owner === owners[i] ? value[k - offset] : field.zero));
    });
  }

  get dimension(): number {
    return this.constants.length;
  }

  bracket(x: Vector<T>, y: Vector<T>): T[] {
    const { field } = this;
    const sum = new Array<T>(this.dimension).fill(field.zero);
    for (const [step, [i, j]] of pairs(this.dimension).entries()) {
      checkDeadlineAt(step);
      if (isZeroVector(field, this.constants[i][j])) continue;
      addMultiple(field, sum, field.sub(field.mul(x[i], y[j]), field.mul(x[j], y[i])), this.constants[i][j]);
    }
    return sum;
  }

  /** The matrix of y -> [x, y]. */
  ad(x: Vector<T>): T[][] {
    return this.adEach([x])[0];
  }

  /** `ad` of each vector, for the price of one matrix product. */
  adEach(xs: Matrix<T>): T[][][] {
    const { field, constants } = this;
    const used = [...constants.keys()].filter((i) => xs.some((x) => !field.isZero(x[i])));
    if (used.length === 0) return xs.map(() => tabulate(this.dimension, this.dimension, () => field.zero));
    const weights = xs.map((x) => used.map((i) => x[i]));
    const flattened = used.map((i) => flatten(constants[i]));
    return multiply(field, weights, flattened).map((flat) => unflatten(flat, this.dimension));
  }

  /** The table of all [xs[i], ys[j]]: much cheaper than as many calls of `bracket`. */
  brackets(xs: Matrix<T>, ys: Matrix<T>): T[][][] {
    return this.adEach(xs).map((adjoint) => multiply(this.field, ys, adjoint));
  }

  whole(): Subspace<T> {
    return Subspace.whole(this.field, this.dimension);
  }

  span(vectors: Matrix<T>): Subspace<T> {
    return Subspace.span(this.field, this.dimension, vectors);
  }

  /** The span of all [x, y] with x in `a` and y in `b`. */
  product(a: Subspace<T>, b: Subspace<T>): Subspace<T> {
    const table = this.brackets(a.basis, b.basis);
    return this.span(a === b ? table.flatMap((row, i) => row.slice(i + 1)) : table.flat());
  }

  isAbelian(): boolean {
    return this.constants.every((matrix) => matrix.every((value) => isZeroVector(this.field, value)));
  }

  /** The same algebra on the basis whose vectors are the rows of `basis`. */
  changeBasis(basis: Matrix<T>): LieAlgebra<T> {
    const back = inverseOfBasis(this.field, basis);
    const table = this.brackets(basis, basis).map((row, i) => multiply(this.field, row.slice(i + 1), back));
    return LieAlgebra.of(this.field, this.dimension, (i, j) => table[i][j - i - 1]);
  }

  /** A subspace that is closed under the bracket, as an algebra on `space.basis`. */
  subalgebra(space: Subspace<T>): LieAlgebra<T> {
    if (space.dimension === this.dimension) return this;
    const table = this.brackets(space.basis, space.basis);
    return LieAlgebra.of(this.field, space.dimension, (i, j) => space.coordinates(table[i][j]));
  }

  /** The quotient on the classes of `ideal.complement()`. The map onto it is `ideal.project`. */
  quotient(ideal: Subspace<T>): LieAlgebra<T> {
    if (ideal.dimension === 0) return this;
    const kept = [...this.constants.keys()].filter((i) => !ideal.pivots.includes(i));
    return LieAlgebra.of(this.field, kept.length, (i, j) => ideal.project(this.constants[kept[i]][kept[j]]));
  }

  /** The algebra whose constants are the images under a ring homomorphism. */
  over<U>(field: Field<U>, map: (value: T) => U): LieAlgebra<U> {
    const image = (value: T) => (this.field.isZero(value) ? field.zero : map(value));
    return LieAlgebra.of(field, this.dimension, (i, j) => this.constants[i][j].map(image));
  }

  sparseConstants(): SparseVector<T>[][] {
    return mapMatrix(this.constants, (value) => toSparse(this.field, value));
  }

  /** The first i < j < k whose `jacobiSum` is not zero. */
  jacobiFailure(): [number, number, number] | undefined {
    const { field, constants, dimension } = this;
    const rational = asRationals(field, constants.flat());
    const scaled = rational && clearDenominators(rational.flat());
    if (scaled) {
      // The identity is homogeneous, and integers spare a gcd at each step.
      return new LieAlgebra(INTEGERS, unflatten(unflatten(scaled.nums, dimension), dimension)).jacobiFailure();
    }
    const sparse = this.sparseConstants();
    for (const [step, [i, j]] of pairs(dimension).entries()) {
      checkDeadlineAt(step);
      for (let k = j + 1; k < dimension; k++) {
        if (cyclicSum(field, sparse, [i, j, k]).size > 0) return [i, j, k];
      }
    }
    return undefined;
  }

  /** [[e_i,e_j],e_k] + [[e_j,e_k],e_i] + [[e_k,e_i],e_j]. */
  jacobiSum(triple: readonly number[]): T[] {
    return toDense(this.field, cyclicSum(this.field, this.sparseConstants(), triple), this.dimension);
  }

  /** Whether the linear map with row i the image of e_i respects the brackets. */
  isHomomorphism(target: LieAlgebra<T>, matrix: Matrix<T>): boolean {
    const { field } = this;
    return target.brackets(matrix, matrix).every((row, i) => {
      const images = multiply(field, this.constants[i].slice(0, i), matrix);
      return images.every((image, j) => isZeroVector(field, subtract(field, image, row[j])));
    });
  }

  /** Whether the linear map with row i the image of e_i is an isomorphism onto `target`. */
  isIsomorphism(target: LieAlgebra<T>, matrix: Matrix<T>): boolean {
    if (target.dimension !== this.dimension || matrix.length !== this.dimension) return false;
    return this.span(matrix).dimension === this.dimension && this.isHomomorphism(target, matrix);
  }
}

function cyclicSum<T>(field: Field<T>, sparse: Matrix<SparseVector<T>>, triple: readonly number[]): SparseVector<T> {
  const sum: SparseVector<T> = new Map();
  triple.forEach((last, turn) => {
    for (const [m, weight] of sparse[triple[(turn + 1) % 3]][triple[(turn + 2) % 3]]) {
      spend(sparse[m][last].size);
      for (const [l, value] of sparse[m][last]) accumulate(field, sum, l, field.mul(weight, value));
    }
  });
  return sum;
}
