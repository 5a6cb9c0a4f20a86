// The memory of a kernel: one stack of blocks, each aligned to 16 bytes. Nothing is freed singly, and the loader empties
// the arena after each job. asconfig.json routes `new` of an @unmanaged class here; the managed classes of the standard
// library (Array, Map, String) must not be used.
import { growMemory } from "./host";

const ALIGNMENT: usize = 16;
const PAGE_BITS: u64 = 16;

function aligned(bytes: usize): usize {
  return (bytes + ALIGNMENT - 1) & ~(ALIGNMENT - 1);
}

let top: usize = aligned(__heap_base);

/** Sizes are 64 bits wide here, so that a request past the address space fails and never wraps. */
function claim(start: usize, bytes: u64): usize {
  // The spare vector lets a kernel load a whole v128 at the end of any block.
  const end = u64(start) + bytes + 2 * u64(ALIGNMENT);
  if (end > u64(memory.size()) << PAGE_BITS) growMemory(f64(end));
  top = aligned(start + usize(bytes));
  return start;
}

/** A block with arbitrary contents. */
export function allocate(bytes: usize): usize {
  return claim(top, u64(bytes));
}

/** A block for `count` items of `size` bytes, with arbitrary contents. */
export function allocateArray(count: usize, size: usize): usize {
  return claim(top, u64(count) * u64(size));
}

export function allocateZeroed(count: usize, size: usize): usize {
  const block = allocateArray(count, size);
  memory.fill(block, 0, count * size);
  return block;
}

/** An array of `count` items with room for `newCount`: in place if it is the last block, and otherwise a copy. */
export function reallocate(block: usize, count: usize, newCount: usize, size: usize): usize {
  if (aligned(block + count * size) === top) return claim(block, u64(newCount) * u64(size));
  const moved = allocateArray(newCount, size);
  memory.copy(moved, block, min(count, newCount) * size);
  return moved;
}

/** `release(mark())` frees every block allocated between the two calls. */
export function mark(): usize {
  return top;
}

export function release(position: usize): void {
  top = position;
}

export function reset(): void {
  top = aligned(__heap_base);
}
