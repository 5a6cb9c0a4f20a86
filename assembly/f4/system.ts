// Polynomials over a shared table of monomials: the input, what each matrix adds to the basis, and the result.
import { allocateArray, release } from "../shared/arena";
import { Block, gather, List, newBlock, zeroedBlock } from "../shared/block";
import { blockCount, copyMonomial, dividesLcm, divisorMask, Monomial, monomialSize, totalDegree } from "./monomial";
import { Row } from "./row";
import { words as coefficientWords } from "./wide-field";

function recordWords(length: i32): i32 {
  return 2 + length * (1 + coefficientWords);
}

/** One polynomial of a system. */
@unmanaged
export class Element {
  id: i32 = 0;
  lead: Monomial = 0;
  mask: i32 = 0;
  /** The total degree, less that of the lead. */
  ecart: f64 = 0;
  length: i32 = 0;
  system!: System;
  /** Rows of the system's table. */
  monomials!: Block<i32>;
  coefficients!: Block<i32>;

  /** Whether this lead's lcm with that of `common` divides the other's. */
  @inline
  lcmDivides(other: Element, common: Element): bool {
    return (this.mask & ~(other.mask | common.mask)) === 0 && dividesLcm(this.lead, other.lead, common.lead);
  }
}

@unmanaged
export class System {
  readonly table: usize;
  readonly monomialCount: i32;
  /** For each polynomial: its number, its length, the rows of its monomials, its coefficients. */
  readonly terms: Block<i32>;
  readonly words: i32;

  constructor(table: usize, monomialCount: i32, terms: Block<i32>, words: i32) {
    this.table = table;
    this.monomialCount = monomialCount;
    this.terms = terms;
    this.words = words;
  }

  @inline
  monomial(row: i32): Monomial {
    return this.table + usize(row) * monomialSize;
  }

  elements(): List<Element> {
    const elements = new List<Element>();
    for (let at = 0; at < this.words; at += recordWords(this.terms[at + 1])) {
      elements.push(this.elementAt(this.terms.from(at)));
    }
    return elements;
  }

  private elementAt(record: Block<i32>): Element {
    const length = record[1];
    const rows = record.from(2);
    const element = new Element();
    element.id = record[0];
    element.lead = this.monomial(rows[0]);
    element.mask = divisorMask(element.lead);
    element.length = length;
    element.system = this;
    element.monomials = rows;
    element.coefficients = rows.from(length);
    for (let term = 1; blockCount > 1 && term < length; term++) {
      element.ecart = max(element.ecart, f64(totalDegree(this.monomial(rows[term])) - totalDegree(element.lead)));
    }
    return element;
  }
}

/**
 * The rows as a system over the monomials that they use. It takes the place of everything that was allocated since
 * `mark`, the rows included.
 */
export function keepRows(rows: List<Row>, monomials: List<Monomial>, mark: usize): System {
  const places = zeroedBlock<i32>(monomials.length);
  let words = 0;
  for (let i = 0; i < rows.length; i++) {
    markColumns(places, rows[i]);
    words += recordWords(rows[i].length);
  }
  const table = allocateArray(monomials.length, monomialSize);
  let count = 0;
  for (let column = 0; column < monomials.length; column++) {
    if (places[column] === 0) continue;
    copyMonomial(table + usize(count) * monomialSize, monomials[column]);
    places[column] = count++;
  }
  const terms = newBlock<i32>(words);
  for (let i = 0, record = terms; i < rows.length; i++) record = writeRecord(record, rows[i], places);

  release(mark);
  const keptTable = allocateArray(count, monomialSize);
  memory.copy(keptTable, table, usize(count) * monomialSize);
  const keptTerms = newBlock<i32>(words);
  keptTerms.copy(terms, words);
  return new System(keptTable, count, keptTerms, words);
}

function markColumns(marks: Block<i32>, row: Row): void {
  const columns = row.columns;
  for (let term = 0, length = row.length; term < length; term++) marks[columns[term]] = 1;
}

/** Returns where the next record begins. */
function writeRecord(record: Block<i32>, row: Row, places: Block<i32>): Block<i32> {
  const length = row.length;
  record[0] = row.polynomial;
  record[1] = length;
  gather(record.from(2), places, row.columns, length);
  record.from(2 + length).copy(row.coefficients, length * coefficientWords);
  return record.from(recordWords(length));
}
