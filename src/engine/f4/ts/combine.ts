import { checkDeadline } from "../../../job/job.js";
import { mulMod } from "../../../numbers/modular.js";

/** Chinese remaindering for many values at the same primes p_i, whose product is M. */
export interface Combiner {
  readonly modulus: bigint;
  /** For each j, the residue of least size of the sum of (residues[i][j] * factors[i] mod p_i) * M / p_i. */
  combine(residues: readonly Int32Array[], factors: readonly number[]): bigint[];
}

interface ProductTree {
  readonly product: bigint;
  /** The prime of a leaf. */
  readonly index: number;
  readonly halves?: readonly [ProductTree, ProductTree];
}

function productTree(primes: readonly number[], from: number, to: number): ProductTree {
  if (to - from === 1) return { product: BigInt(primes[from]), index: from };
  const middle = (from + to) >> 1;
  const halves = [productTree(primes, from, middle), productTree(primes, middle, to)] as const;
  return { product: halves[0].product * halves[1].product, index: from, halves };
}

export function treeCombiner(primes: readonly number[]): Combiner {
  const root = productTree(primes, 0, primes.length);
  const modulus = root.product;
  const digits = new Int32Array(primes.length);
  const sum = ({ index, halves }: ProductTree): bigint =>
    halves ? sum(halves[0]) * halves[1].product + sum(halves[1]) * halves[0].product : BigInt(digits[index]);
  const combine = (residues: readonly Int32Array[], factors: readonly number[]) =>
    Array.from(residues[0], (_, j) => {
      if (j % 64 === 0) checkDeadline();
      let quotient = 0;
      for (let i = 0; i < primes.length; i++) {
        digits[i] = mulMod(residues[i][j], factors[i], primes[i]);
        quotient += digits[i] / primes[i];
      }
      return sum(root) - BigInt(Math.round(quotient)) * modulus;
    });
  return { modulus, combine };
}
