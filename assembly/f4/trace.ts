// The trace of one matrix, in the layout that src/engine/f4/trace.ts describes.
import { List } from "../shared/block";
import { Row } from "./row";

export const POLYNOMIAL = 0;
export const LENGTH = 1;
export const COLUMNS = 2;

export const TARGET = 0;
export const RESULT = 1;
export const REDUCER_COUNT = 2;
export const STEP_HEADER = 3;

@unmanaged
export class TraceWriter {
  readonly rows: List<i32> = new List<i32>();
  readonly steps: List<i32> = new List<i32>();
  /** The reducers applied to the current block of rows, each with a bit for every lane that it changed. */
  private readonly reducers: List<Row> = new List<Row>();
  private readonly lanes: List<i32> = new List<i32>();

  startBlock(): void {
    this.reducers.length = 0;
    this.lanes.length = 0;
  }

  noteReducer(reducer: Row, lanes: i32): void {
    this.reducers.push(reducer);
    this.lanes.push(lanes);
  }

  step(target: Row, lane: i32, result: Row): void {
    const steps = this.steps;
    const start = steps.length;
    steps.push(this.offsetOf(target));
    steps.push(this.offsetOf(result));
    steps.push(0);
    for (let i = 0; i < this.reducers.length; i++) {
      if (this.lanes[i] & (1 << lane)) steps.push(this.offsetOf(this.reducers[i]));
    }
    steps[start + REDUCER_COUNT] = steps.length - start - STEP_HEADER;
  }

  @inline
  private offsetOf(row: Row): i32 {
    if (row.traced < 0) this.write(row);
    return row.traced;
  }

  private write(row: Row): void {
    const rows = this.rows;
    row.traced = rows.length;
    rows.push(row.polynomial);
    rows.push(row.length);
    rows.append(row.columns, row.length);
  }
}
