// Arithmetic modulo a prime below 2^31, on plain numbers in [0, p).
import { ensure } from "../job/errors.js";
import type { Random } from "../job/random.js";
import type { Field } from "./field.js";

export function mulMod(a: number, b: number, p: number): number {
  // The quotient in doubles is off by at most one, so the low 32 bits of a*b - quotient*p settle the rest.
  const quotient = Math.round((a * b) / p);
  const remainder = (Math.imul(a, b) - Math.imul(quotient, p)) | 0;
  return remainder < 0 ? remainder + p : remainder;
}

export function powMod(base: number, exponent: number, p: number): number {
  let result = 1;
  let square = base;
  for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = mulMod(result, square, p);
    square = mulMod(square, square, p);
  }
  return result;
}

export function inverseMod(a: number, p: number): number {
  let remainder = p;
  let nextRemainder = a;
  let cofactor = 0;
  let nextCofactor = 1;
  while (nextRemainder !== 0) {
    const quotient = Math.floor(remainder / nextRemainder);
    const newRemainder = remainder - quotient * nextRemainder;
    const newCofactor = cofactor - quotient * nextCofactor;
    remainder = nextRemainder;
    nextRemainder = newRemainder;
    cofactor = nextCofactor;
    nextCofactor = newCofactor;
  }
  ensure(remainder === 1, "only a unit is inverted");
  return cofactor < 0 ? cofactor + p : cofactor;
}

export function residue(a: bigint, p: number): number {
  const remainder = Number(a % BigInt(p));
  return remainder < 0 ? remainder + p : remainder;
}

/** Miller and Rabin's test for n < 2^31, where the bases 2, 7 and 61 make it a proof. */
export function isSmallPrime(n: number): boolean {
  if (n < 2) return false;
  for (const small of [2, 3, 5, 7, 11, 13, 61]) {
    if (n % small === 0) return n === small;
  }
  return [2, 7, 61].every((base) => isStrongProbablePrime(n, base % n));
}

function isStrongProbablePrime(n: number, base: number): boolean {
  let odd = n - 1;
  while (odd % 2 === 0) odd /= 2;
  let power = powMod(base, odd, n);
  if (power === 1) return true;
  for (let exponent = odd; exponent < n - 1; exponent *= 2) {
    if (power === n - 1) return true;
    power = mulMod(power, power, n);
  }
  return false;
}

/** A random prime of exactly `bits` bits, at most 31. */
export function randomPrime(random: Random, bits = 31): number {
  for (;;) {
    const candidate = random.between(2 ** (bits - 1), 2 ** bits - 1) | 1;
    if (isSmallPrime(candidate)) return candidate;
  }
}

export function primeField(p: number): Field<number> {
  return {
    zero: 0,
    one: 1,
    fromInteger: (n) => residue(n, p),
    add: (a, b) => (a + b >= p ? a + b - p : a + b),
    sub: (a, b) => (a < b ? a - b + p : a - b),
    mul: (a, b) => mulMod(a, b, p),
    div: (a, b) => mulMod(a, inverseMod(b, p), p),
    neg: (a) => (a === 0 ? 0 : p - a),
    isZero: (a) => a === 0,
  };
}
