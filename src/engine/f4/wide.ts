// Residues modulo a wide prime, from 2^31 on. In a `ModularSystem` each takes as many words as the prime, the lowest first.
import { bitLength } from "../../numbers/integer.js";

export function wordsOf(prime: number | bigint): number {
  return Math.ceil(bitLength(BigInt(prime)) / 32);
}

export function toWords(values: readonly bigint[], words: number): Int32Array {
  const all = new Int32Array(values.length * words);
  values.forEach((value, i) => {
    for (let word = 0, rest = value; word < words; word++, rest >>= 32n)
      all[i * words + word] = Number(rest & 0xffffffffn);
  });
  return all;
}

export function fromWords(all: Int32Array, words: number): bigint[] {
  const values: bigint[] = [];
  for (let start = 0; start < all.length; start += words) {
    let value = 0n;
    for (let word = words - 1; word >= 0; word--) value = (value << 32n) | BigInt(all[start + word] >>> 0);
    values.push(value);
  }
  return values;
}
