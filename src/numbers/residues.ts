// Arithmetic modulo an integer of any size.

import { ensure } from "../runtime/errors.js";
import { spend } from "../runtime/job.js";
import type { Field } from "./field.js";
import { checkDeadlineAt } from "./long-loops.js";
import { inverseMod, mulMod, residue } from "./modular.js";

/** The residue in [0, m). */
export function modulo(a: bigint, m: bigint): bigint {
  const remainder = a % m;
  return remainder < 0n ? remainder + m : remainder;
}

/** The residue in (-m/2, m/2]. */
export function balanced(a: bigint, m: bigint): bigint {
  const remainder = modulo(a, m);
  return 2n * remainder > m ? remainder - m : remainder;
}

export function inverseModulo(a: bigint, m: bigint): bigint {
  let [remainder, nextRemainder] = [m, modulo(a, m)];
  let [cofactor, nextCofactor] = [0n, 1n];
  for (let step = 0; nextRemainder !== 0n; step++) {
    checkDeadlineAt(step);
    const quotient = remainder / nextRemainder;
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [cofactor, nextCofactor] = [nextCofactor, cofactor - quotient * nextCofactor];
  }
  ensure(remainder === 1n, "only a unit is inverted");
  return modulo(cofactor, m);
}

/** The integers modulo m, as values in [0, m). A field if m is prime; otherwise only units may be divisors. */
export function residuesModulo(m: bigint): Field<bigint> {
  return {
    zero: 0n,
    one: 1n,
    fromInteger: (n) => modulo(n, m),
    add: (a, b) => (a + b >= m ? a + b - m : a + b),
    sub: (a, b) => (a < b ? a - b + m : a - b),
    mul: (a, b) => (a * b) % m,
    div: (a, b) => (b === 1n ? a : (a * inverseModulo(b, m)) % m),
    neg: (a) => (a === 0n ? 0n : m - a),
    isZero: (a) => a === 0n,
  };
}

/** One step of Chinese remaindering on balanced residues, in place. Tells whether any value changed. */
export function absorbImage(values: bigint[], modulus: bigint, image: readonly number[], p: number): boolean {
  spend(4 * values.length);
  const inverse = inverseMod(residue(modulus, p), p);
  const product = modulus * BigInt(p);
  let changed = false;
  values.forEach((value, i) => {
    const step = mulMod((image[i] - residue(value, p) + p) % p, inverse, p);
    if (step === 0) return;
    values[i] = balanced(value + modulus * BigInt(step), product);
    changed = true;
  });
  return changed;
}
