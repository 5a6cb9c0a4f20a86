// Gaussian elimination on dense matrices over any field.
import type { Field } from "../numbers/field.js";
import { ensure } from "../runtime/errors.js";
import { checkDeadline } from "../runtime/job.js";
import { addMultiple, identity, type Matrix, transpose, type Vector } from "./matrix.js";
import { rowReduceRationals } from "./rational-echelon.js";
import { asRationals, fromRationals } from "./rational-view.js";

/** The nonzero rows of a reduced row echelon form; row i has its leading 1 in column `pivots[i]`. */
export interface Echelon<T> {
  readonly rows: T[][];
  readonly pivots: number[];
}

/** Below this many entries, elimination on fractions is quicker than the way through primes. */
const MODULAR_BREAK_EVEN = 40;

export function rowReduce<T>(field: Field<T>, matrix: Matrix<T>): Echelon<T> {
  const isLarge = matrix.length > 3 && matrix.length * matrix[0].length >= MODULAR_BREAK_EVEN;
  const rationals = isLarge && asRationals(field, matrix);
  if (!rationals) return eliminate(field, matrix);
  const { rows, pivots } = rowReduceRationals(rationals);
  return { rows: fromRationals(field, rows), pivots };
}

function eliminate<T>(field: Field<T>, matrix: Matrix<T>): Echelon<T> {
  const rows = matrix.map((row) => [...row]);
  const pivots: number[] = [];
  const columns = rows[0]?.length ?? 0;
  for (let column = 0; column < columns && pivots.length < rows.length; column++) {
    const top = pivots.length;
    const best = simplestPivot(field, rows, top, column);
    if (best < 0) continue;
    const scale = field.div(field.one, rows[best][column]);
    const pivotRow = rows[best].map((entry) => field.mul(entry, scale));
    rows[best] = rows[top];
    rows[top] = pivotRow;
    for (const row of rows) {
      if (row !== pivotRow && !field.isZero(row[column])) addMultiple(field, row, field.neg(row[column]), pivotRow);
    }
    pivots.push(column);
  }
  return { rows: rows.slice(0, pivots.length), pivots };
}

function simplestPivot<T>(field: Field<T>, rows: Matrix<T>, top: number, column: number): number {
  let best = -1;
  let bestSize = Infinity;
  for (let i = top; i < rows.length; i++) {
    if (field.isZero(rows[i][column])) continue;
    if (!field.size) return i;
    const size = field.size(rows[i][column]);
    if (best < 0 || size < bestSize) [best, bestSize] = [i, size];
  }
  return best;
}

export function rank<T>(field: Field<T>, matrix: Matrix<T>): number {
  return rowReduce(field, matrix).pivots.length;
}

/** A basis of the x with A x = 0: one vector for each free column, with a 1 there. */
export function nullspace<T>(field: Field<T>, matrix: Matrix<T>, columns: number): T[][] {
  const { rows, pivots } = rowReduce(field, matrix);
  const basis = identity(field, columns);
  return basis.filter((vector, free) => {
    if (pivots.includes(free)) return false;
    pivots.forEach((pivot, i) => {
      vector[pivot] = field.neg(rows[i][free]);
    });
    return true;
  });
}

/** Some x with A x = b, zero in the free columns, or undefined if there is none. */
export function solveLinear<T>(field: Field<T>, matrix: Matrix<T>, b: Vector<T>, columns: number): T[] | undefined {
  const augmented = matrix.map((row, i) => [...row, b[i]]);
  const { rows, pivots } = rowReduce(field, augmented);
  if (pivots.includes(columns)) return undefined;
  const solution = new Array<T>(columns).fill(field.zero);
  pivots.forEach((pivot, i) => {
    solution[pivot] = rows[i][columns];
  });
  return solution;
}

/** The weights that combine the rows of `basis` into `vector`, or undefined if it is not in their span. */
export function coordinates<T>(field: Field<T>, basis: Matrix<T>, vector: Vector<T>): T[] | undefined {
  return solveLinear(field, transpose(basis, vector.length), vector, basis.length);
}

export function inverse<T>(field: Field<T>, matrix: Matrix<T>): T[][] | undefined {
  const n = matrix.length;
  const augmented = identity(field, n).map((unit, i) => [...matrix[i], ...unit]);
  const { rows, pivots } = rowReduce(field, augmented);
  return pivots.every((pivot) => pivot < n) ? rows.map((row) => row.slice(n)) : undefined;
}

export function determinant<T>(field: Field<T>, matrix: Matrix<T>): T {
  const rows = matrix.map((row) => [...row]);
  let product = field.one;
  for (let k = 0; k < rows.length; k++) {
    const best = simplestPivot(field, rows, k, k);
    if (best < 0) return field.zero;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    product = field.mul(best === k ? product : field.neg(product), rows[k][k]);
    for (const row of rows.slice(k + 1)) addMultiple(field, row, field.neg(field.div(row[k], rows[k][k])), rows[k]);
  }
  return product;
}

/** Without any division: Laplace's expansion, with each minor of the leading rows computed once. */
export function laplaceDeterminant<T>(
  ring: Pick<Field<T>, "zero" | "one" | "add" | "sub" | "mul" | "isZero">,
  matrix: Matrix<T>,
): T {
  // A minor is known by the set of its columns, a bit for each.
  let minors = new Map([[0n, ring.one]]);
  for (const row of matrix) {
    const larger = new Map<bigint, T>();
    for (const [columns, minor] of minors) {
      checkDeadline();
      let isOdd = false;
      for (let j = row.length - 1; j >= 0; j--) {
        const wider = columns | (1n << BigInt(j));
        if (wider === columns) isOdd = !isOdd;
        if (wider === columns || ring.isZero(row[j])) continue;
        const known = larger.get(wider) ?? ring.zero;
        const product = ring.mul(minor, row[j]);
        larger.set(wider, isOdd ? ring.sub(known, product) : ring.add(known, product));
      }
    }
    minors = larger;
  }
  return [...minors.values()][0] ?? ring.zero;
}

/** A basis of the x with x A = 0. */
export function leftKernel<T>(field: Field<T>, matrix: Matrix<T>): T[][] {
  return nullspace(field, transpose(matrix), matrix.length);
}

/** The inverse of a matrix whose rows are known to be a basis. */
export function inverseOfBasis<T>(field: Field<T>, basis: Matrix<T>): T[][] {
  const back = inverse(field, basis);
  ensure(back, "a basis is invertible");
  return back;
}
