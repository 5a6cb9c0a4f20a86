import { allocateArray, allocateZeroed, reallocate } from "../shared/arena";
import { Block, List, newBlock, zeroedBlock } from "../shared/block";
import { exponentOverflow } from "./job";
import { areEqual, guards, Monomial, monomialSize } from "./monomial";
import { sortedMonomials } from "./sorting";

const FIRST_CAPACITY = 64;

/** Slots for each monomial that there is room for. A sparse table makes a second probe rare. */
const SLOTS_PER_MONOMIAL = 4;

function mix(hash: u64, fields: v128): u64 {
  const half = rotl<u64>((hash + i64x2.extract_lane(fields, 0)) * 0x1e3779b97f4a7c15, 32);
  return (half + i64x2.extract_lane(fields, 1)) * 0x3f58476d1ce4e5b9;
}

/** Distinct monomials, numbered in the order of their arrival. */
@unmanaged
export class MonomialTable {
  count: i32 = 0;
  private capacity: i32 = FIRST_CAPACITY;
  private monomials: usize = allocateArray(FIRST_CAPACITY, monomialSize);
  /** Open addressing. A slot holds a monomial's number plus one. */
  private slots: Block<i32> = zeroedBlock<i32>(SLOTS_PER_MONOMIAL * FIRST_CAPACITY);
  private one: Monomial = allocateZeroed(1, monomialSize);

  /** The address holds until the next insertion. */
  @inline
  at(index: i32): Monomial {
    return this.monomials + usize(index) * monomialSize;
  }

  insert(monomial: Monomial): i32 {
    return this.insertProduct(this.one, monomial);
  }

  @inline
  insertProduct(a: Monomial, b: Monomial): i32 {
    if (this.count === this.capacity) this.grow();
    // The product is built where it will stay if it is new.
    const product = this.at(this.count);
    let hash: u64 = 0;
    let bits = i32x4.splat(0);
    for (let at: usize = 0; at < monomialSize; at += 16) {
      const fields = i64x2.add(v128.load(a + at), v128.load(b + at));
      v128.store(product + at, fields);
      hash = inline.always(mix(hash, fields));
      bits = v128.or(bits, fields);
    }
    let slot = this.firstSlot(hash);
    for (let entry = this.slots[slot]; entry !== 0; entry = this.slots[slot]) {
      const known = this.at(entry - 1);
      if (inline.always(areEqual(known, product))) return entry - 1;
      slot = this.nextSlot(slot);
    }
    if (v128.any_true(v128.and(bits, guards))) exponentOverflow();
    this.slots[slot] = ++this.count;
    return this.count - 1;
  }

  /** The monomials in decreasing order. */
  sorted(): List<Monomial> {
    return sortedMonomials(this.monomials, this.count);
  }

  /** For each monomial's number, its place in a list of them all. */
  placesIn(monomials: List<Monomial>): Block<i32> {
    const places = newBlock<i32>(this.count);
    for (let place = 0; place < this.count; place++) {
      places[i32((monomials[place] - this.monomials) / monomialSize)] = place;
    }
    return places;
  }

  @inline
  private firstSlot(hash: u64): i32 {
    return i32(((hash >> 32) * u64(SLOTS_PER_MONOMIAL * this.capacity)) >> 32);
  }

  @inline
  private nextSlot(slot: i32): i32 {
    return (slot + 1) & (SLOTS_PER_MONOMIAL * this.capacity - 1);
  }

  private grow(): void {
    this.monomials = reallocate(this.monomials, this.capacity, 2 * this.capacity, monomialSize);
    this.capacity *= 2;
    this.slots = zeroedBlock<i32>(SLOTS_PER_MONOMIAL * this.capacity);
    for (let index = 0; index < this.count; index++) {
      let hash: u64 = 0;
      const monomial = this.at(index);
      for (let at: usize = 0; at < monomialSize; at += 16) hash = inline.always(mix(hash, v128.load(monomial + at)));
      let slot = this.firstSlot(hash);
      while (this.slots[slot] !== 0) slot = this.nextSlot(slot);
      this.slots[slot] = index + 1;
    }
  }
}
