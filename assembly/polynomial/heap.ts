// Johnson's heap, on chunks in place of terms: it yields the pairs of chunks by decreasing key.
import { allocateArray, reallocate } from "../shared/arena";
import { Chunked } from "./chunks";

/** One chunk of `left` times the chunks of `right` in turn. */
@unmanaged
export class Row {
  /** The key of the product of the two chunks. */
  readonly key: usize;

  constructor(
    readonly left: Chunked,
    readonly leftChunk: i32,
    readonly right: Chunked,
    public rightChunk: i32,
  ) {
    this.key = allocateArray(left.layout.width, 8);
  }

  updateKey(width: i32): void {
    const left = this.left.key(this.leftChunk);
    const right = this.right.key(this.rightChunk);
    for (let offset = 0; offset < 8 * width; offset += 8) {
      store<i64>(this.key + offset, load<i64>(left + offset) + load<i64>(right + offset));
    }
  }
}

/** Negative, zero or positive as a is below, at or above b. */
export function compareKeys(a: usize, b: usize, width: i32): i64 {
  let offset = 0;
  while (offset < 8 * (width - 1) && load<i64>(a + offset) === load<i64>(b + offset)) offset += 8;
  return load<i64>(a + offset) - load<i64>(b + offset);
}

/** An entry is the first word of a row's key, which settles most comparisons, and then the row. */
const ENTRY_SIZE = 16;

@unmanaged
export class RowHeap {
  size: i32 = 0;
  private capacity: i32 = 16;
  private entries: usize = allocateArray(16, ENTRY_SIZE);

  constructor(private readonly width: i32) {}

  /** The row with the largest key. */
  top(): Row {
    return this.rowAt(0);
  }

  insert(left: Chunked, leftChunk: i32, right: Chunked, rightChunk: i32): void {
    if (rightChunk === right.chunkCount) return;
    if (this.size === this.capacity) {
      this.entries = reallocate(this.entries, this.capacity, 2 * this.capacity, ENTRY_SIZE);
      this.capacity *= 2;
    }
    const row = new Row(left, leftChunk, right, rightChunk);
    row.updateKey(this.width);
    this.rise(row, this.size++);
  }

  /** Moves the top row to its next chunk, or drops it after its last. */
  advance(): void {
    const row = this.top();
    if (++row.rightChunk < row.right.chunkCount) {
      row.updateKey(this.width);
      this.replaceTop(row);
    } else if (--this.size > 0) {
      this.replaceTop(this.rowAt(this.size));
    }
  }

  private rowAt(place: i32): Row {
    return load<Row>(this.entries + ENTRY_SIZE * place, 8);
  }

  private move(from: i32, to: i32): void {
    v128.store(this.entries + ENTRY_SIZE * to, v128.load(this.entries + ENTRY_SIZE * from));
  }

  /** Floyd's way: the gap sinks to the bottom, with no branch to mispredict, and the row rises from there. */
  private replaceTop(row: Row): void {
    let place = 0;
    for (let child = 1; child < this.size; child = 2 * place + 1) {
      if (child + 1 < this.size) child += i32(this.isBelow(child, child + 1));
      this.move(child, place);
      place = child;
    }
    this.rise(row, place);
  }

  @inline
  private isBelow(place: i32, other: i32): bool {
    const first = load<i64>(this.entries + ENTRY_SIZE * place);
    const otherFirst = load<i64>(this.entries + ENTRY_SIZE * other);
    if (this.width === 1 || first !== otherFirst) return first < otherFirst;
    return compareKeys(this.rowAt(place).key, this.rowAt(other).key, this.width) < 0;
  }

  private rise(row: Row, gap: i32): void {
    let place = gap;
    for (
      ;
      place > 0 && compareKeys(this.rowAt((place - 1) >> 1).key, row.key, this.width) < 0;
      place = (place - 1) >> 1
    ) {
      this.move((place - 1) >> 1, place);
    }
    store<i64>(this.entries + ENTRY_SIZE * place, load<i64>(row.key));
    store<Row>(this.entries + ENTRY_SIZE * place, row, 8);
  }
}
