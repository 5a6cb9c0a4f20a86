// Symbolic preprocessing: from pairs to a matrix that holds a reducer for every monomial that has one.
import { GrowingBasis, Pair } from "./basis";
import { Block, List, newBlock, zeroedBlock } from "./block";
import { spendOnEntries } from "./job";
import { Monomial, monomialSize, newMonomial, setLcm, setQuotient } from "./monomial";
import { leadsLater, Row, Tail } from "./row";
import { Element } from "./system";
import { MonomialTable } from "./table";

@unmanaged
export class Matrix {
  /** The monomials of the columns, in decreasing order. */
  readonly monomials: List<Monomial>;
  /** For each column, the monic row that leads there. */
  readonly pivots: Block<Row | null>;
  /** The rows to reduce, by increasing leading monomial. */
  readonly targets: List<Row>;
  readonly reducers: i32;
  readonly entries: f64;

  constructor(monomials: List<Monomial>, pivots: Block<Row | null>, targets: List<Row>, reducers: i32, entries: f64) {
    this.monomials = monomials;
    this.pivots = pivots;
    this.targets = targets;
    this.reducers = reducers;
    this.entries = entries;
  }

  @inline
  get width(): i32 {
    return this.monomials.length;
  }
}

/** How work is counted and reported: as in src/engine/f4/ts/matrix.ts. */
const ENTRIES_PER_ROW = 32;
const ENTRIES_PER_REPORT = 1 << 16;

@unmanaged
class MatrixBuilder {
  private readonly table: MonomialTable = new MonomialTable();
  private readonly targets: List<Row> = new List<Row>();
  private readonly rows: List<Row> = new List<Row>();
  private readonly tails: List<Tail> = new List<Tail>();
  /** By column: the pivot, and the tails that end there. With its support, that column determines a tail. */
  private readonly pivots: List<Row | null> = new List<Row | null>();
  private readonly tailsEnding: List<Tail | null> = new List<Tail | null>();
  private readonly noTail: Tail = new Tail(newBlock<i32>(0), 0);
  private readonly scratch: Monomial = newMonomial();
  private entries: f64 = 0;
  private unreported: i32 = 0;

  /** Of the multiples that lead at one lcm, the first is its pivot and the others are to be reduced. */
  addPair(pair: Pair): void {
    const second = pair.second;
    if (!second) {
      this.addTarget(pair.first);
      return;
    }
    setLcm(this.scratch, pair.first.lead, second.lead);
    const lead = this.table.insert(this.scratch);
    this.addMultiple(pair.first, lead);
    this.addMultiple(second, lead);
  }

  addTarget(element: Element): Row {
    const row = this.newRow(element, this.table.insert(element.lead));
    this.targets.push(row);
    return row;
  }

  setPivot(row: Row): void {
    this.pivots[row.lead] = row;
  }

  finish(basis: GrowingBasis): Matrix {
    const table = this.table;
    for (let column = 0; column < table.count; column++) {
      if (this.pivots[column]) continue;
      const reducer = basis.findReducer(table.at(column));
      if (reducer) this.setPivot(this.newRow(reducer, column));
    }
    spendOnEntries(this.unreported);
    const monomials = table.sorted();
    const places = table.placesIn(monomials);
    const pivots = zeroedBlock<Row | null>(table.count);
    for (let column = 0; column < table.count; column++) pivots[places[column]] = this.pivots[column];
    for (let i = 0; i < this.tails.length; i++) renumber(this.tails[i], places);
    for (let i = 0; i < this.rows.length; i++) this.rows[i].lead = places[this.rows[i].lead];
    this.targets.sort(leadsLater);
    return new Matrix(monomials, pivots, this.targets, this.rows.length - this.targets.length, this.entries);
  }

  private addMultiple(element: Element, lead: i32): void {
    this.coverColumns();
    const pivot = this.pivots[lead];
    let placed = pivot;
    while (placed && placed.polynomial !== element.id) placed = placed.next;
    if (placed) return;
    const row = this.newRow(element, lead);
    if (!pivot) {
      this.setPivot(row);
      return;
    }
    row.next = pivot.next;
    pivot.next = row;
    this.targets.push(row);
  }

  /** The multiple of `element` that leads at a column. */
  private newRow(element: Element, lead: i32): Row {
    const tailLength = element.tailLength;
    const tail = tailLength === 0 ? this.noTail : this.tailOf(element, lead);
    const row = new Row(element.id, lead, tailLength, tail, element.coefficients);
    this.coverColumns();
    this.rows.push(row);
    this.entries += 1 + tailLength;
    this.unreported += ENTRIES_PER_ROW + tailLength;
    if (this.unreported >= ENTRIES_PER_REPORT) {
      spendOnEntries(this.unreported);
      this.unreported = 0;
    }
    return row;
  }

  private tailOf(element: Element, lead: i32): Tail {
    const table = this.table;
    const multiplier = this.scratch;
    const supportEnd = element.support.from(element.supportLength);
    setQuotient(multiplier, table.at(lead), element.lead);
    const lastColumn = table.insertProduct(multiplier, element.table + usize(supportEnd[-1]) * monomialSize);
    const tail = this.sharedTail(element, lastColumn);
    for (let i = -element.tailLength; i < -tail.filled; i++) {
      tail.end[i] = table.insertProduct(multiplier, element.table + usize(supportEnd[i]) * monomialSize);
    }
    tail.filled = max(tail.filled, element.tailLength);
    return tail;
  }

  private sharedTail(element: Element, lastColumn: i32): Tail {
    this.coverColumns();
    const first = this.tailsEnding[lastColumn];
    let known = first;
    while (known && known.support !== element.support.address) known = known.next;
    if (known) return known;
    const end = newBlock<i32>(element.supportLength).from(element.supportLength);
    end[-1] = lastColumn;
    const tail = new Tail(end, 1, element.support.address, first);
    this.tailsEnding[lastColumn] = tail;
    this.tails.push(tail);
    return tail;
  }

  @inline
  private coverColumns(): void {
    while (this.pivots.length < this.table.count) {
      this.pivots.push(null);
      this.tailsEnding.push(null);
    }
  }
}

function renumber(tail: Tail, places: Block<i32>): void {
  const end = tail.end;
  for (let i = -tail.filled; i < 0; i++) end[i] = places[end[i]];
}

export function matrixOfPairs(basis: GrowingBasis, pairs: List<Pair>): Matrix {
  const builder = new MatrixBuilder();
  for (let i = 0; i < pairs.length; i++) builder.addPair(pairs[i]);
  return builder.finish(basis);
}

/** The matrix whose targets, which are pivots as well, are the minimal basis itself. */
export function matrixOfBasis(basis: GrowingBasis): Matrix {
  const builder = new MatrixBuilder();
  const minimal = basis.minimal.elements;
  for (let i = 0; i < minimal.length; i++) builder.setPivot(builder.addTarget(minimal[i]));
  return builder.finish(basis);
}
