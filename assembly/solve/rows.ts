// The dense rows of multiplication matrices, and the values of linear functionals on them.
//
// A row meets many functionals, and a functional many rows. So Winograd's identity halves the multiplications: with
// a, b in the row and u, v in the functional, a u + b v = (a + v)(b + u) - a b - u v.
import { mark, release } from "../shared/arena";
import { Block, newBlock, zeroedBlock } from "../shared/block";
import { tick } from "../shared/clock";
import { accumulate, lowBounds, residuesOfSums } from "../shared/lanes";
import { prime, residueOfSum, roughOf } from "./sums";

/** Entries come in groups of two vectors, which are paired lane by lane. */
const GROUP = 8;

@unmanaged
class Row {
  entries!: Block<i32>;
  /** The entries from this multiple of `GROUP` on are zero. */
  length: i32 = 0;
  /** Minus the sum of the products of its pairs. */
  correction: u64 = 0;
}

/** An element of the quotient ring is a standard monomial, by its number, or a row, by minus a sixteenth of its address. */
function rowOf(element: i32): Row {
  return changetype<Row>(usize(-element) << 4);
}

function padded(width: i32): i32 {
  return (width + GROUP - 1) & -GROUP;
}

/** For each number of groups, minus the sum of the products of their pairs, below 2^62 but not reduced. */
function setCorrections(corrections: Block<u64>, entries: Block<i32>, length: i32): void {
  const bound = u64(prime) << 31;
  let sum: u64 = 0;
  corrections[0] = 0;
  for (let start = 0; start < length; start += GROUP) {
    for (let i = start; i < start + GROUP / 2; i++) {
      sum += u64(entries[i]) * u64(entries[i + GROUP / 2]);
      sum = min(sum, sum - bound);
    }
    corrections[start / GROUP + 1] = bound - sum;
  }
}

/** The entries are padded with zeros to whole groups, and stay where they are. */
export function addRow(entries: Block<i32>, width: i32): i32 {
  const row = new Row();
  let length = width;
  while (length > 0 && entries[length - 1] === 0) length--;
  row.entries = entries;
  row.length = padded(length);
  const start = mark();
  const corrections = newBlock<u64>(row.length / GROUP + 1);
  setCorrections(corrections, entries, row.length);
  row.correction = corrections[row.length / GROUP] % u64(prime);
  release(start);
  return -i32(changetype<usize>(row) >> 4);
}

export function addCombination(width: i32, elements: Block<i32>, weights: Block<i32>, count: i32): i32 {
  const entries = newBlock<i32>(padded(width));
  const start = mark();
  const sums = zeroedBlock<u64>(padded(width));
  for (let i = 0; i < count; i++) {
    if (elements[i] >= 0) sums[elements[i]] += weights[i];
  }
  for (let i = 0; i < count; i++) {
    if (elements[i] < 0) addToSums(sums, weights[i], rowOf(elements[i]));
  }
  for (let i = 0; i < padded(width); i += 4) {
    const at = sums.from(i).address;
    v128.store(entries.from(i).address, inline.always(residuesOfSums(v128.load(at), v128.load(at, 16))));
  }
  release(start);
  return addRow(entries, width);
}

function addToSums(sums: Block<u64>, weight: i32, row: Row): void {
  const factor = i32x4.splat(weight);
  const bounds = lowBounds;
  const entries = row.entries;
  for (let i = 0, length = row.length; i < length; i += 4) {
    const at = sums.from(i).address;
    const four = v128.load(entries.from(i).address);
    v128.store(at, accumulate(v128.load(at), i64x2.extmul_low_i32x4_u(four, factor), bounds));
    v128.store(at, accumulate(v128.load(at, 16), i64x2.extmul_high_i32x4_u(four, factor), bounds), 16);
  }
  tick(row.length);
}

function valueOnRow(row: Row, functional: Block<i32>, corrections: Block<u64>): i32 {
  let exact = i64x2.splat(0);
  let rough = i32x4.splat(0);
  const entries = row.entries.address;
  const values = functional.address;
  for (let at: usize = 0, end = usize(row.length) * sizeof<i32>(); at < end; at += GROUP * sizeof<i32>()) {
    const left = i32x4.add(v128.load(entries + at), v128.load(values + at, 16));
    const right = i32x4.add(v128.load(entries + at, 16), v128.load(values + at));
    const low = i64x2.extmul_low_i32x4_u(left, right);
    const high = i64x2.extmul_high_i32x4_u(left, right);
    exact = i64x2.add(exact, i64x2.add(low, high));
    rough = i32x4.add(rough, inline.always(roughOf(low, high)));
  }
  const correction = row.correction + corrections[row.length / GROUP];
  return inline.always(residueOfSum(exact, rough, correction));
}

/** The values of a functional, which is padded like a row, at some elements. */
export function applyFunctional(
  values: Block<i32>,
  functional: Block<i32>,
  width: i32,
  elements: Block<i32>,
  count: i32,
): void {
  const start = mark();
  const corrections = newBlock<u64>(padded(width) / GROUP + 1);
  setCorrections(corrections, functional, padded(width));
  let rows = 0;
  for (let i = 0; i < count; i++) {
    const element = elements[i];
    values[i] = element >= 0 ? functional[element] : valueOnRow(rowOf(element), functional, corrections);
    rows += i32(element < 0);
  }
  release(start);
  tick(count + rows * (width / GROUP));
}

/**
 * `elements` lists t times each standard monomial, and then some probes. Returns, one probe after another, the values
 * of the functional at the probe times 1, t, t^2, ...
 */
export function krylovSequences(
  functional: Block<i32>,
  width: i32,
  elements: Block<i32>,
  probes: i32,
  terms: i32,
): Block<i32> {
  const sequences = newBlock<i32>(probes * terms);
  const values = newBlock<i32>(width + probes);
  for (let term = 0; term < terms; term++) {
    applyFunctional(values, functional, width, elements, width + probes);
    functional.copy(values, width);
    for (let probe = 0; probe < probes; probe++) sequences[probe * terms + term] = values[width + probe];
  }
  return sequences;
}
