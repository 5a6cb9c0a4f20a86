import { Block } from "./block";

/** Columns that the tails of several rows share. They are filled from the end, as far as some row needs them. */
@unmanaged
export class Tail {
  /** Where the columns end in the trace, once they are there. */
  tracedEnd: i32 = -1;
  readonly end: Block<i32>;
  filled: i32;
  /** The monomials of which these are multiples, and the next tail that ends in the same column. */
  readonly support: usize;
  readonly next: Tail | null;

  constructor(end: Block<i32>, filled: i32, support: usize = 0, next: Tail | null = null) {
    this.end = end;
    this.filled = filled;
    this.support = support;
    this.next = next;
  }
}

/** A polynomial placed in a matrix. */
@unmanaged
export class Row {
  /** The columns of the terms after the lead. */
  readonly columns: Block<i32>;
  /** Its offset in the trace, once it is there. */
  traced: i32 = -1;
  /** The next multiple of a pair's element that leads at the same column. */
  next: Row | null = null;
  readonly polynomial: i32;
  lead: i32;
  readonly tailLength: i32;
  readonly tail: Tail;
  /** Those of the lead and of the tail. */
  readonly coefficients: Block<i32>;

  constructor(polynomial: i32, lead: i32, tailLength: i32, tail: Tail, coefficients: Block<i32>) {
    this.polynomial = polynomial;
    this.lead = lead;
    this.tailLength = tailLength;
    this.tail = tail;
    this.coefficients = coefficients;
    this.columns = tail.end.from(-tailLength);
  }
}

export function leadsLater(a: Row, b: Row): bool {
  return a.lead > b.lead;
}
