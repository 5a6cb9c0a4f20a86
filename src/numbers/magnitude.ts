// The size of an integer.
export const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

export function bitLength(a: bigint): number {
  const size = abs(a);
  if (size <= LARGEST_SAFE) return smallBitLength(Number(size));
  const hex = size.toString(16);
  return 4 * hex.length - (Math.clz32(Number.parseInt(hex[0], 16)) - 28);
}

/** The bit length of a non-negative safe integer. */
export function smallBitLength(n: number): number {
  return n < 2 ** 32 ? 32 - Math.clz32(n) : 64 - Math.clz32(n / 2 ** 32);
}
