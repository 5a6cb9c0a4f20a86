// Symbolic preprocessing: from pairs to a matrix that holds a reducer for every monomial that has one.
import { enforceLimit, spend } from "../../../job/job.js";
import type { MonomialOrder } from "../order.js";
import { ENTRIES_PER_UNIT } from "../rounds.js";
import type { Row } from "../trace.js";
import { type Element, type GrowingBasis, lcmOf, type Pair } from "./basis.js";
import { MonomialTable } from "./monomials.js";

export interface Matrix {
  readonly width: number;
  /** The monomials of the columns, in decreasing order. */
  readonly exponents: Int32Array;
  /** For each column, the monic row that leads there. */
  readonly pivots: (Row | undefined)[];
  /** The rows to reduce, by increasing leading monomial. */
  readonly targets: Row[];
  readonly reducers: number;
  readonly entries: number;
}

/** The columns of one support times one monomial. It is filled from the end, as far as some row needs it. */
interface SharedTail {
  readonly support: Int32Array;
  readonly columns: Int32Array;
  filled: number;
}

/** Work is counted in entries, a row as so many more, and reported at the same moments as in assembly/f4/matrix.ts. */
const ENTRIES_PER_ROW = 32;
const ENTRIES_PER_REPORT = 2 ** 16;

/** About what the objects of one row take. */
const BYTES_PER_ROW = 400;

const NO_COLUMNS = new Int32Array(0);

class MatrixBuilder {
  readonly table: MonomialTable;
  readonly pivots: (Row | undefined)[] = [];
  readonly targets: Row[] = [];
  private readonly rows: Row[] = [];
  /** By the column of their last monomial, which together with the support determines the multiplier. */
  private readonly tails = new Map<number, SharedTail[]>();
  private readonly multiplier: Int32Array;
  private entries = 0;
  private unreported = 0;
  private bytes = 0;

  constructor(private readonly order: MonomialOrder) {
    this.table = new MonomialTable(order);
    this.multiplier = new Int32Array(order.variables);
  }

  /** The multiple of `element` that leads at the column `lead`. */
  row(element: Element, lead: number): Row {
    const { id, tailLength } = element;

    const columns = tailLength === 0 ? NO_COLUMNS : this.tailColumns(element, lead);
    const row = { polynomial: id, lead, tailLength, columns };
    this.rows.push(row);
    this.entries += 1 + tailLength;
    this.bytes += BYTES_PER_ROW;
    this.unreported += ENTRIES_PER_ROW + tailLength;
    if (this.unreported >= ENTRIES_PER_REPORT) this.report();
    return row;
  }

  setPivot(row: Row): void {
    while (this.pivots.length <= row.lead) this.pivots.push(undefined);
    this.pivots[row.lead] = row;
  }

  finish(basis: GrowingBasis): Matrix {
    const { table } = this;
    const { variables } = this.order;
    for (let column = 0; column < table.count; column++) {
      const reducer = this.pivots[column]
        ? undefined
        : basis.findReducer(table.exponents, column * variables, variables);
      if (reducer) this.setPivot(this.row(reducer, column));
    }
    this.report();
    const { exponents, places } = table.sorted();
    for (const { columns, filled } of [...this.tails.values()].flat()) {
      for (let i = columns.length - filled; i < columns.length; i++) columns[i] = places[columns[i]];
    }
    for (const row of this.rows) row.lead = places[row.lead];
    const pivots = new Array<Row | undefined>(table.count).fill(undefined);
    for (const pivot of this.pivots) {
      if (pivot) pivots[pivot.lead] = pivot;
    }
    const targets = this.targets.sort((a, b) => b.lead - a.lead);
    const reducers = this.rows.length - targets.length;
    return { width: table.count, exponents, pivots, targets, reducers, entries: this.entries };
  }

  private report(): void {
    spend(this.unreported / ENTRIES_PER_UNIT);
    this.unreported = 0;
    enforceLimit("memory", (this.bytes + this.table.exponents.byteLength) / 2 ** 20, "a matrix's size in megabytes");
  }

  private tailColumns(element: Element, lead: number): Int32Array {
    const { table, multiplier } = this;
    const { support, exponents, hashes, tailLength } = element;
    const variables = multiplier.length;
    for (let i = 0; i < variables; i++) multiplier[i] = table.exponents[lead * variables + i] - element.lead[i];
    const hash = table.hash(multiplier);
    const columnOf = (row: number) =>
      table.insertProduct(multiplier, exponents, row * variables, (hash + hashes[row]) | 0);
    const tail = this.sharedTail(support, columnOf(support[support.length - 1]));
    for (let i = support.length - tailLength; i < support.length - tail.filled; i++)
      tail.columns[i] = columnOf(support[i]);
    tail.filled = Math.max(tail.filled, tailLength);
    return tail.columns;
  }

  private sharedTail(support: Int32Array, lastColumn: number): SharedTail {
    const candidates = this.tails.get(lastColumn) ?? [];
    const known = candidates.find((tail) => tail.support === support);
    if (known) return known;
    const tail = { support, columns: new Int32Array(support.length), filled: 0 };
    this.bytes += tail.columns.byteLength;
    candidates.push(tail);
    this.tails.set(lastColumn, candidates);
    return tail;
  }
}

/** Of the multiples that lead at one lcm, the first is its pivot and the others are to be reduced. */
export function matrixOfPairs(order: MonomialOrder, basis: GrowingBasis, pairs: readonly Pair[]): Matrix {
  const builder = new MatrixBuilder(order);
  const placed = new Map<number, Element[]>();
  for (const { first, second } of pairs) {
    if (!second) {
      builder.targets.push(builder.row(first, builder.table.insert(first.lead)));
      continue;
    }
    const lead = builder.table.insert(lcmOf(first.lead, second.lead));
    const elements = placed.get(lead) ?? [];
    placed.set(lead, elements);
    for (const element of [first, second]) {
      if (elements.includes(element)) continue;
      const row = builder.row(element, lead);
      if (elements.length === 0) builder.setPivot(row);
      else builder.targets.push(row);
      elements.push(element);
    }
  }
  return builder.finish(basis);
}

/** The matrix whose targets, which are pivots as well, are the minimal basis itself. */
export function matrixOfBasis(order: MonomialOrder, basis: GrowingBasis): Matrix {
  const builder = new MatrixBuilder(order);
  for (const element of basis.minimal) {
    const row = builder.row(element, builder.table.insert(element.lead));
    builder.setPivot(row);
    builder.targets.push(row);
  }
  return builder.finish(basis);
}
