import { spend } from "../../runtime/job.js";
import type { Packing } from "../packing.js";
import { type Chunked, compareKeys, type RowHeap } from "./chunks.js";
import type { Integers } from "./integers.js";

const MOST_SLOT_BITS = 20;

/** Rough costs in nanoseconds: a pair of chunks through the heap, a slot made, a slot passed over. */
const HEAP_COST = 60;
const SLOT_COST = 2;
const SCAN_COST = 0.03;

/** What a choice of slots leads to: pairs of chunks to multiply, and at most so many chunks in the result. */
export interface Workload {
  readonly pairs: number;
  readonly chunks: number;
}

/** The cheapest number of slots. They end where an exponent ends, so that no sum of slots carries into the key. */
export function chooseSlotCount(packing: Packing, workload: (slotCount: number) => Workload): number {
  const totalBits = packing.fields.reduce((sum, field) => sum + field.bits, 0);
  const lastWord = packing.fields.filter((field) => field.word === packing.width - 1 && field.bits > 0);
  let best = { slotCount: 1, cost: Infinity };
  for (const bits of [0, ...lastWord.map((field) => field.shift + field.bits).reverse()]) {
    const slotCount = 2 ** bits;
    if (bits > MOST_SLOT_BITS || slotCount * SLOT_COST > best.cost) break;
    const { pairs, chunks } = workload(slotCount);
    const scans = Math.min(chunks, 2 ** (totalBits - bits));
    const cost = pairs * HEAP_COST + slotCount * (SLOT_COST + scans * SCAN_COST);
    if (cost < best.cost) best = { slotCount, cost };
  }
  return best.slotCount;
}

/** The coefficients of one chunk of a result, by slot, while they are summed. */
export class SumTable<T> {
  /** The key of that chunk. */
  readonly key: number[];
  private readonly sums: T[];
  /** A bit for each slot that holds a sum. */
  private readonly occupied: Int32Array;
  /** No slot outside these is occupied. */
  private highest = -1;
  private lowest: number;

  constructor(
    private readonly integers: Integers<T>,
    width: number,
    private readonly slotCount: number,
  ) {
    this.key = new Array<number>(width).fill(0);
    this.sums = new Array<T>(slotCount).fill(integers.from(0n));
    this.occupied = new Int32Array(Math.ceil(slotCount / 32));
    this.lowest = slotCount;
  }

  /** Sums the heap's products with the largest key into the empty table. False if the heap is empty. */
  fill(heap: RowHeap<T>): boolean {
    let row = heap.top();
    if (!row) return false;
    for (let word = 0; word < this.key.length; word++) this.key[word] = row.key[word];
    this.highest = -1;
    this.lowest = this.slotCount;
    for (; row && compareKeys(row.key, this.key) === 0; row = heap.top()) {
      const { left, leftChunk, right, rightChunk } = row;
      for (let i = left.starts[leftChunk]; i < left.starts[leftChunk + 1]; i++) {
        this.addMultiple(left.slots[i], left.values[i], right, right.starts[rightChunk], right.starts[rightChunk + 1]);
      }
      heap.advance();
    }
    return true;
  }

  /** Adds one term times the terms of `right` from `from` up to `to`. */
  addMultiple(slot: number, value: T, right: Chunked<T>, from: number, to: number): void {
    if (from === to) return;
    spend(to - from);
    const { integers, sums, occupied } = this;
    const { slots, values } = right;
    for (let j = from; j < to; j++) {
      const target = slot + slots[j];
      const product = integers.multiply(value, values[j]);
      const bit = 1 << (target & 31);
      sums[target] = occupied[target >> 5] & bit ? integers.add(sums[target], product) : product;
      occupied[target >> 5] |= bit;
    }
    this.highest = Math.max(this.highest, slot + slots[from]);
    this.lowest = Math.min(this.lowest, slot + slots[to - 1]);
  }

  /** Vacates the highest occupied slot and returns it, or -1. Its sum can be read until the next addition. */
  nextSlot(): number {
    for (let group = this.highest >> 5; group >= this.lowest >> 5; group--) {
      if (this.occupied[group] === 0) continue;
      const bit = 31 - Math.clz32(this.occupied[group]);
      this.occupied[group] ^= 1 << bit;
      this.highest = 32 * group + bit;
      return this.highest;
    }
    return -1;
  }

  sumAt(slot: number): T {
    return this.sums[slot];
  }
}
