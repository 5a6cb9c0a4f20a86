import fc from "fast-check";
import { expect, test } from "vitest";
import { reconstructDenominator } from "../../src/numbers/euclid.js";
import { gcd } from "../../src/numbers/gcd.js";

const integers = fc.constantFrom(8n, 70n, 300n, 1100n, 6000n).chain((bits) =>
  fc.oneof(
    fc.bigInt(1n, 1n << bits),
    fc.bigInt(-3n, 3n).map((offset) => (1n << bits) + offset),
  ),
);

test("the gcd of long numbers keeps a common factor", () => {
  const agrees = (a, b, common) => gcd(-a * common, b * common) === gcd(a, b) * common;
  fc.assert(fc.property(integers, integers, integers, agrees), { numRuns: 300 });
  expect([gcd(0n, 0n), gcd(0n, -(7n ** 90n))]).toEqual([0n, 7n ** 90n]);
});

test("the subquadratic gcd agrees with plain remainders", () => {
  const agrees = (threes, fives, common) => {
    const [a, b] = [(3n ** threes + 2n) * common, -(5n ** fives + 4n) * common];
    let [x, y] = [a, -b];
    while (y !== 0n) [x, y] = [y, x % y];
    return gcd(a, b) === x;
  };
  fc.assert(fc.property(fc.bigInt(15_000n, 45_000n), fc.bigInt(10_000n, 30_000n), integers, agrees), { numRuns: 10 });
});

test("a denominator is found however the bits are shared out, once the modulus has room", () => {
  const finds = (threes, sevens) => {
    const [numerator, denominator] = [3n ** threes, 7n ** sevens];
    let modulus = 1n;
    while (modulus < (numerator * denominator) << 36n) modulus *= 1000003n;
    let value = numerator;
    for (let i = 0n; i < sevens; i++) {
      while (value % 7n !== 0n) value += modulus;
      value /= 7n;
    }
    return reconstructDenominator(value, modulus, 32) === denominator;
  };
  fc.assert(fc.property(fc.bigInt(0n, 3000n), fc.bigInt(0n, 3000n), finds));
});

test("a residue that is no short fraction has no denominator", () => {
  expect(reconstructDenominator(3n ** 5000n % 7n ** 1500n, 7n ** 1500n, 32)).toBeUndefined();
});
