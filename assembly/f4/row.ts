import { Block } from "../shared/block";

/** A polynomial placed in a matrix. */
@unmanaged
export class Row {
  readonly polynomial: i32;
  readonly length: i32;
  /** Increasing, once the matrix is built. */
  columns: Block<i32>;
  readonly coefficients: Block<i32>;
  /** While the matrix is built: if this is set, `columns` holds indices into it. */
  products: Block<i32> | null = null;
  /** While the matrix is built: the next multiple of a pair's element that has the same lead. */
  next: Row | null = null;
  /** Its offset in the trace, once it is there. */
  traced: i32 = -1;

  constructor(polynomial: i32, length: i32, columns: Block<i32>, coefficients: Block<i32>) {
    this.polynomial = polynomial;
    this.length = length;
    this.columns = columns;
    this.coefficients = coefficients;
  }

  @inline
  get lead(): i32 {
    return this.columns[0];
  }
}

export function leadsLater(a: Row, b: Row): bool {
  return a.lead > b.lead;
}
