// Large homogeneous linear systems with few unknowns in each equation.

import type { Field } from "../numbers/field.js";
import { DisjointSets, groupBy, range } from "../numbers/lists.js";
import { enforceMemory, spend } from "../runtime/job.js";
import { nullspace } from "./elimination.js";

/** From each index to its entry, zeros left out. */
export type SparseVector<T> = Map<number, T>;

/** vector[index] += value, in place. */
export function accumulate<T>(field: Field<T>, vector: SparseVector<T>, index: number, value: T): void {
  const old = vector.get(index);
  const sum = old === undefined ? value : field.add(old, value);
  if (field.isZero(sum)) vector.delete(index);
  else vector.set(index, sum);
}

export function toSparse<T>(field: Field<T>, vector: readonly T[]): SparseVector<T> {
  const sparse: SparseVector<T> = new Map();
  vector.forEach((entry, index) => {
    if (!field.isZero(entry)) sparse.set(index, entry);
  });
  return sparse;
}

export function toDense<T>(field: Pick<Field<T>, "zero">, vector: SparseVector<T>, length: number): T[] {
  const dense = new Array<T>(length).fill(field.zero);
  for (const [index, entry] of vector) dense[index] = entry;
  return dense;
}

/** What a dense entry costs during elimination, about. */
const BYTES_PER_ENTRY = 40;

/**
 * A basis of the solutions; the equations are used up. Unknowns that an equation sets to zero are struck out, and
 * the rest falls into independent dense blocks: for a graded algebra, one for each weight.
 */
export function sparseNullspace<T>(field: Field<T>, equations: SparseVector<T>[], unknowns: number): SparseVector<T>[] {
  const zeros = strikeZeros(field, equations);
  const remaining = equations.filter((equation) => equation.size > 0);
  return independentBlocks(remaining, unknowns).flatMap(({ columns, rows }) => {
    if (zeros.has(columns[0])) return [];
    enforceMemory(rows.length * columns.length * BYTES_PER_ENTRY, "a linear system");
    const dense = rows.map((row) => columns.map((column) => row.get(column) ?? field.zero));
    return nullspace(field, dense, columns.length).map((solution) => {
      return new Map([...toSparse(field, solution)].map(([at, entry]) => [columns[at], entry]));
    });
  });
}

/** Only a coefficient as plain as 1 counts, so that nothing is assumed of a parameter. */
function strikeZeros<T>(field: Field<T>, equations: readonly SparseVector<T>[]): Set<number> {
  const zeros = new Set<number>();
  const plainSize = field.size?.(field.one) ?? 0;
  for (let before = -1; zeros.size > before; ) {
    before = zeros.size;
    for (const equation of equations) {
      spend(equation.size);
      for (const unknown of equation.keys()) {
        if (zeros.has(unknown)) equation.delete(unknown);
      }
      if (equation.size !== 1) continue;
      const [[unknown, coefficient]] = equation;
      if ((field.size?.(coefficient) ?? 0) <= plainSize) zeros.add(unknown);
    }
  }
  return zeros;
}

function independentBlocks<T>(equations: readonly SparseVector<T>[], unknowns: number) {
  const linked = new DisjointSets();
  for (const equation of equations) {
    const [first] = equation.keys();
    for (const unknown of equation.keys()) linked.join(first, unknown);
  }
  const rows = groupBy(equations, ([[first]]) => linked.rootOf(first));
  const blocks = groupBy(range(unknowns), (unknown) => linked.rootOf(unknown));
  return [...blocks].map(([root, columns]) => ({ columns, rows: rows.get(root) ?? [] }));
}
