import { mulMod } from "../../../numbers/modular.js";
import { checkDeadline } from "../../../runtime/job.js";
import type { Integers } from "../../ts/integers.js";
import type { Combiner } from "../combiner.js";
import { SMALL_BY_BITS } from "../combiner.js";

interface ProductTree<Integer> {
  readonly product: Integer;
  /** The first prime under this node. */
  readonly index: number;
  readonly halves?: readonly [ProductTree<Integer>, ProductTree<Integer>];
}

function productTree<Integer>(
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
  /** Sets the digits of a value, and returns the multiple of M that their sum is near, and how near. */
  const setDigits = (residues: Int32Array, factors: Int32Array, j: number) => {
    const length = residues.length / primes.length;
    let multiple = 0;
    let fraction = 0;
    for (let i = 0; i < primes.length; i++) {
      digits[i] = mulMod(residues[i * length + j], factors[i], primes[i]);
      fraction += digits[i] / primes[i];
      if (fraction < 0.5) continue;
      fraction--;
      multiple++;
    }
    return { multiple, isSmall: Math.abs(fraction) < 2 ** -SMALL_BY_BITS };
  };
  const value = (multiple: number) => {
    checkDeadline();
    return toBigInt(add(sum(root), multiply(from(BigInt(-multiple)), root.product)));
  };
  return {
    firstLarge(residues, factors) {
      for (let j = 0; j < residues.length / primes.length; j++) {
        const { multiple, isSmall } = setDigits(residues, factors, j);
        if (!isSmall) return value(multiple);
      }
      return undefined;
    },
    values: (residues, factors) =>
      Array.from({ length: residues.length / primes.length }, (_, j) =>
        value(setDigits(residues, factors, j).multiple),
      ),
  };
}
