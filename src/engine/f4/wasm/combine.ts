import type { Combiner } from "../combiner.js";
import { SMALL_BY_BITS } from "../combiner.js";
import { f4Module, writeAll } from "./module.js";

/** The kernel's time grows by the square of the number of primes. Beyond so many, a product tree is faster. */
export const MOST_COMBINED_PRIMES = 400;

const MINUS = 0x2d;

/** Reads `length` texts of `size` characters, each a sign and a hexadecimal number. */
function readIntegers(text: string, length: number, size: number): bigint[] {
  const values: bigint[] = [];
  for (let i = 0; i < length; i++) {
    const magnitude = BigInt(text.slice(i * size + 1, (i + 1) * size));
    values.push(text.charCodeAt(i * size) === MINUS ? -magnitude : magnitude);
  }
  return values;
}

export function withWasmCombiner<T>(primes: readonly number[], work: (combiner: Combiner) => T): T {
  const decoder = new TextDecoder();
  return f4Module.run((kernel) => {
    const { setModuli, findDigits, combine, mark, release } = kernel.exports;
    const size = setModuli(writeAll(kernel, [primes]), primes.length);
    const start = mark();
    const integers = (first: number, length: number) =>
      readIntegers(decoder.decode(kernel.view(Uint8Array, combine(first, length), length * size)), length, size);
    const prepare = (residues: Int32Array, factors: Int32Array) => {
      release(start);
      return findDigits(
        kernel.write(residues),
        residues.length / primes.length,
        kernel.write(factors),
        2 ** -SMALL_BY_BITS,
      );
    };
    return work({
      firstLarge(residues, factors) {
        const large = prepare(residues, factors);
        return large < 0 ? undefined : integers(large, 1)[0];
      },
      values(residues, factors) {
        prepare(residues, factors);
        return integers(0, residues.length / primes.length);
      },
    });
  });
}
