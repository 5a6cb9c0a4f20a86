// Symbolic preprocessing: from pairs to a matrix that holds a reducer for every monomial that has one.
import { lcmOf } from "../../numbers/monomials/exponents.js";
import type { MonomialOrder } from "../../numbers/monomials/order.js";
import { MonomialTable } from "../../numbers/monomials/table.js";
import { enforceMemory, spend } from "../../runtime/job.js";
import type { Element, GrowingBasis, Pair } from "./pairs.js";
import { ENTRIES_PER_UNIT } from "./rounds.js";
import type { Row } from "./trace.js";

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

/** Work is counted in entries, a row as so many more, and reported at the same moments as in assembly/f4/matrix.ts. */
const ENTRIES_PER_ROW = 32;
const ENTRIES_PER_REPORT = 2 ** 16;

/** About what the objects of one row take. */
const BYTES_PER_ROW = 400;

class MatrixBuilder {
  readonly table: MonomialTable;
  readonly targets: Row[] = [];
  readonly pivots = new Map<number, Row>();
  private readonly rows: Row[] = [];
  private readonly multiplier: Int32Array;
  private entries = 0;
  private unreported = 0;

  constructor(private readonly order: MonomialOrder) {
    this.table = new MonomialTable(order);
    this.multiplier = new Int32Array(order.variables);
  }

  /** The multiple of `element` that leads at the column `lead`. */
  row(element: Element, lead: number): Row {
    const { table, multiplier } = this;
    const { monomials, exponents, hashes } = element;
    const variables = multiplier.length;
    for (let i = 0; i < variables; i++) multiplier[i] = table.exponents[lead * variables + i] - element.lead[i];
    const hash = table.hash(multiplier);
    const columns = new Int32Array(monomials.length);
    columns[0] = lead;
    for (let term = 1; term < monomials.length; term++) {
      const monomial = monomials[term];
      columns[term] = table.insertProduct(multiplier, exponents, monomial * variables, (hash + hashes[monomial]) | 0);
    }
    const row = { polynomial: element.id, columns };
    this.rows.push(row);
    this.entries += columns.length;
    this.unreported += ENTRIES_PER_ROW + columns.length;
    if (this.unreported >= ENTRIES_PER_REPORT) this.report();
    return row;
  }

  finish(basis: GrowingBasis): Matrix {
    const { table, rows } = this;
    const { variables } = this.order;
    const reducers = [...this.pivots.values()];
    for (let column = 0; column < table.count; column++) {
      if (this.pivots.has(column)) continue;
      const element = basis.findReducer(table.exponents, column * variables, variables);
      if (element) reducers.push(this.row(element, column));
    }
    this.report();
    const { exponents, places } = table.sorted();
    for (const { columns } of rows) {
      for (let term = 0; term < columns.length; term++) columns[term] = places[columns[term]];
    }
    const pivots = new Array<Row | undefined>(table.count).fill(undefined);
    for (const reducer of reducers) pivots[reducer.columns[0]] = reducer;
    const targets = this.targets.sort(byIncreasingLead);
    return {
      width: table.count,
      exponents,
      pivots,
      targets,
      reducers: rows.length - targets.length,
      entries: this.entries,
    };
  }

  private report(): void {
    spend(this.unreported / ENTRIES_PER_UNIT);
    this.unreported = 0;
    const bytes = BYTES_PER_ROW * this.rows.length + 4 * this.entries + this.table.exponents.byteLength;
    enforceMemory(bytes, "a matrix");
  }
}

export function isConstant({ exponents, width }: Matrix, { columns: [lead] }: Row): boolean {
  return lead === width - 1 && exponents.subarray((exponents.length / width) * lead).every((entry) => entry === 0);
}

export function byIncreasingLead(a: Row, b: Row): number {
  return b.columns[0] - a.columns[0];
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
      if (elements.length === 0) builder.pivots.set(lead, row);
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
    builder.pivots.set(row.columns[0], row);
    builder.targets.push(row);
  }
  return builder.finish(basis);
}
