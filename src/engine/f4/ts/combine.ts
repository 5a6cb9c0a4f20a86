import { checkDeadline } from "../../../job/job.js";
import { mulMod } from "../../../numbers/modular.js";
import type { Integers } from "../../ts/integers.js";

/**
 * Chinese remaindering for many values at the same primes p_i, whose product is M. The j-th result is the residue of
 * least size of the sum of (residues[i][j] * factors[i] mod p_i) * M / p_i.
 */
export type Combiner = (residues: readonly Int32Array[], factors: readonly number[]) => bigint[];

interface ProductTree<Integer> {
  readonly product: Integer;
  /** The first prime under this node. */
  readonly index: number;
  readonly halves?: readonly [ProductTree<Integer>, ProductTree<Integer>];
}

export function productTree<Integer>(
  integers: Integers<Integer>,
  primes: readonly number[],
  from = 0,
  to = primes.length,
): ProductTree<Integer> {
  if (to - from === 1) return { product: integers.from(BigInt(primes[from])), index: from };
  const middle = (from + to) >> 1;
  const halves = [productTree(integers, primes, from, middle), productTree(integers, primes, middle, to)] as const;
  return { product: integers.multiply(halves[0].product, halves[1].product), index: from, halves };
}

export function treeCombiner<Integer>(integers: Integers<Integer>, primes: readonly number[]): Combiner {
  const { add, multiply, from, toBigInt } = integers;
  const root = productTree(integers, primes);
  const digits = new Int32Array(primes.length);
  const sum = ({ index, halves }: ProductTree<Integer>): Integer => {
    if (!halves) return from(BigInt(digits[index]));
    return add(multiply(sum(halves[0]), halves[1].product), multiply(sum(halves[1]), halves[0].product));
  };
  return (residues, factors) =>
    Array.from(residues[0], (_, j) => {
      if (j % 16 === 0) checkDeadline();
      let multiple = 0;
      for (let i = 0; i < primes.length; i++) {
        digits[i] = mulMod(residues[i][j], factors[i], primes[i]);
        multiple += digits[i] / primes[i];
      }
      return toBigInt(add(sum(root), multiply(from(BigInt(-Math.round(multiple))), root.product)));
    });
}
