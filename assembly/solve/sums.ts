// Long sums of products modulo one prime below 2^31. A sum is kept twice: exactly modulo 2^64, and roughly by the top
// 16 bits of its products. The two give its residue with one division, for up to 2^15 products.
import { Block } from "../shared/block";
import { setPrimes } from "../shared/lanes";
import { addLanes, companionOf, mulLanes, mulMod } from "../shared/modular";

export let prime: i32 = 0;

const ROUGH_SHIFT: u64 = 48;
let roughUnit: u64 = 0;

export function setPrime(p: i32): void {
  prime = p;
  roughUnit = (u64(1) << ROUGH_SHIFT) % u64(p);
  setPrimes(i32x4.splat(p));
}

/** The top bits of four products. */
export function roughOf(low: v128, high: v128): v128 {
  return i32x4.shr_u(v128.shuffle<i32>(low, high, 1, 3, 5, 7), 16);
}

/** The residue of a sum plus `more`, which is below 2^63. */
export function residueOfSum(exact: v128, rough: v128, more: u64): i32 {
  const pairs = i32x4.add(rough, v128.shuffle<i32>(rough, rough, 2, 3, 0, 1));
  const top = u64(u32(i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1)));
  const rest = u64(i64x2.extract_lane(exact, 0) + i64x2.extract_lane(exact, 1)) - (top << ROUGH_SHIFT);
  return i32((top * roughUnit + rest + more) % u64(prime));
}

export function dot(a: Block<i32>, b: Block<i32>, length: i32): i32 {
  let exact = i64x2.splat(0);
  let rough = i32x4.splat(0);
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const left = v128.load(a.from(i).address);
    const right = v128.load(b.from(i).address);
    const low = i64x2.extmul_low_i32x4_u(left, right);
    const high = i64x2.extmul_high_i32x4_u(left, right);
    exact = i64x2.add(exact, i64x2.add(low, high));
    rough = i32x4.add(rough, inline.always(roughOf(low, high)));
  }
  let tail: u64 = 0;
  for (; i < length; i++) tail += u64(a[i]) * u64(b[i]);
  return inline.always(residueOfSum(exact, rough, tail % u64(prime)));
}

/** target += factor * source */
export function addMultiple(target: Block<i32>, factor: i32, source: Block<i32>, length: i32): void {
  const p = i32x4.splat(prime);
  const factors = i32x4.splat(factor);
  const companions = i32x4.splat(companionOf(factor, prime));
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const product = inline.always(mulLanes(v128.load(source.from(i).address), factors, companions, p));
    v128.store(target.from(i).address, inline.always(addLanes(v128.load(target.from(i).address), product, p)));
  }
  for (; i < length; i++) target[i] = i32((u64(target[i]) + u64(factor) * u64(source[i])) % u64(prime));
}

/** -a * b */
export function negatedProduct(a: i32, b: i32): i32 {
  return mulMod(prime - a, b, prime);
}
