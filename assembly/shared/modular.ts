// Residues modulo a prime below 2^31, as i32 in [0, p), singly and four to a vector.

export function mulMod(a: i32, b: i32, p: i32): i32 {
  return i32((u64(a) * u64(b)) % u64(p));
}

export function inverseMod(a: i32, p: i32): i32 {
  let remainder = p;
  let nextRemainder = a;
  let cofactor = 0;
  let nextCofactor = 1;
  while (nextRemainder !== 0) {
    const quotient = remainder / nextRemainder;
    const newRemainder = remainder - quotient * nextRemainder;
    const newCofactor = cofactor - quotient * nextCofactor;
    remainder = nextRemainder;
    nextRemainder = newRemainder;
    cofactor = nextCofactor;
    nextCofactor = newCofactor;
  }
  return cofactor < 0 ? cofactor + p : cofactor;
}

/** Shoup's companion of a factor, floor(factor * 2^32 / p). With it, products by that factor need no division. */
export function companionOf(factor: i32, p: i32): i32 {
  return i32((u64(factor) << 32) / u64(p));
}

/** From [0, 2p) to [0, p): where x - p wraps round, x is the smaller. */
function reduceOnce(x: v128, p: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, p));
}

export function addLanes(a: v128, b: v128, p: v128): v128 {
  return reduceOnce(i32x4.add(a, b), p);
}

export function mulLanes(a: v128, factor: v128, companion: v128, p: v128): v128 {
  const low = i64x2.extmul_low_i32x4_u(a, companion);
  const high = i64x2.extmul_high_i32x4_u(a, companion);
  const quotient = i32x4.shuffle(low, high, 1, 3, 5, 7);
  return reduceOnce(i32x4.sub(i32x4.mul(a, factor), i32x4.mul(quotient, p)), p);
}

export function sumOfLanes(x: v128, p: v128): i32 {
  const pairs = addLanes(x, i32x4.shuffle(x, x, 2, 3, 0, 1), p);
  return i32x4.extract_lane(addLanes(pairs, i32x4.shuffle(pairs, pairs, 1, 0, 3, 2), p), 0);
}
