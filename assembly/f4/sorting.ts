// The order of the columns. Comparing a million monomials pairwise would wait on memory, so each gets a key of the
// leading bits that any of them uses, and the keys are sorted by their digits.
import { allocateZeroed } from "../shared/arena";
import { Block, List, newBlock, sortBlock, zeroedBlock } from "../shared/block";
import { tick } from "../shared/clock";
import { complemented, field, fieldBytes, isLarger, Monomial, monomialSize } from "./monomial";

/** Fewer monomials are merged as fast. */
const WORTH_KEYS = 256;

const DIGIT_BITS = 8;

/** The addresses of `count` monomials that lie side by side, in decreasing order. */
export function sortedMonomials(first: Monomial, count: i32): List<Monomial> {
  const sorted = new List<Monomial>();
  for (let index = 0; index < count; index++) sorted.push(first + usize(index) * monomialSize);
  if (count < WORTH_KEYS) {
    sorted.sort(isLarger);
    return sorted;
  }
  // A key ends in the index of its monomial.
  const indexBits = 32 - clz(count);
  const layout = new KeyLayout(first, count, 64 - indexBits);
  let keys = newBlock<u64>(count);
  let spare = newBlock<u64>(count);
  for (let index = 0; index < count; index++) keys[index] = (layout.keyOf(sorted[index]) << indexBits) | index;
  for (let shift = indexBits; shift < indexBits + layout.bits; shift += DIGIT_BITS) {
    distribute(spare, keys, count, shift);
    const distributed = spare;
    spare = keys;
    keys = distributed;
  }
  for (let place = 0; place < count; place++) {
    sorted[place] = first + usize(keys[place] & ((u64(1) << indexBits) - 1)) * monomialSize;
  }
  for (let start = 0, end = 1; start < count; start = end++) {
    while (end < count && (keys[end] ^ keys[start]) >> indexBits === 0) end++;
    if (end - start > 1)
      sortBlock<Monomial>(sorted.items.from(start), changetype<Block<Monomial>>(spare), end - start, isLarger);
  }
  return sorted;
}

/** The fields that make a key, from the top, each with as many bits as it needs. A larger monomial has a smaller key. */
@unmanaged
class KeyLayout {
  bits: i32 = 0;
  private readonly offsets: List<usize> = new List<usize>();
  private readonly widths: List<i32> = new List<i32>();
  private flips: u64 = 0;

  constructor(first: Monomial, count: i32, room: i32) {
    const used = allocateZeroed(1, monomialSize);
    for (let monomial = first, end = first + usize(count) * monomialSize; monomial < end; monomial += monomialSize) {
      for (let at: usize = 0; at < monomialSize; at += 16)
        v128.store(used + at, v128.or(v128.load(used + at), v128.load(monomial + at)));
    }
    for (let offset = monomialSize; offset > 0; ) {
      offset -= fieldBytes;
      const width = 32 - clz(field(used, offset));
      if (this.bits + width > room) break;
      if (width === 0) continue;
      this.offsets.push(offset);
      this.widths.push(width);
      this.bits += width;
      this.flips = (this.flips << width) | (field(complemented, offset) === 0 ? (u64(1) << width) - 1 : 0);
    }
  }

  keyOf(monomial: Monomial): u64 {
    const offsets = this.offsets.items;
    const widths = this.widths.items;
    let key: u64 = 0;
    for (let i = 0, count = this.offsets.length; i < count; i++) key = (key << widths[i]) | field(monomial, offsets[i]);
    return key ^ this.flips;
  }
}

/** A stable sort by one digit. */
function distribute(target: Block<u64>, source: Block<u64>, count: i32, shift: i32): void {
  const digits = 1 << DIGIT_BITS;
  const starts = zeroedBlock<i32>(digits + 1);
  for (let i = 0; i < count; i++) starts[1 + (i32(source[i] >> shift) & (digits - 1))] += 1;
  for (let digit = 0; digit < digits; digit++) starts[digit + 1] += starts[digit];
  for (let i = 0; i < count; i++) {
    const digit = i32(source[i] >> shift) & (digits - 1);
    target[starts[digit]] = source[i];
    starts[digit] += 1;
  }
  tick(count);
}
