import fc from "fast-check";
import { expect, test } from "vitest";
import { gcd } from "../../src/numbers/gcd.js";
import { abs, bitLength } from "../../src/numbers/integer.js";
import { integers } from "../poly/samples.js";

function euclid(a, b) {
  let [x, y] = [abs(a), abs(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

const anySize = fc.constantFrom(8, 53, 64, 70, 200, 2000).chain(integers);

test("the gcd is Euclid's at every size", () => {
  const agrees = (common, a, b) => gcd(common * a, common * b) === euclid(common * a, common * b);
  fc.assert(fc.property(anySize, anySize, anySize, agrees), { numRuns: 2000 });
});

test("the gcd of two Fibonacci numbers is a Fibonacci number", () => {
  const fibonacci = [0n, 1n];
  while (fibonacci.length <= 9000) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  expect(gcd(fibonacci[9000], fibonacci[8999])).toBe(1n);
  expect(gcd(fibonacci[9000], fibonacci[7500])).toBe(fibonacci[1500]);
});

test("the bit length is that of the binary numeral", () => {
  fc.assert(
    fc.property(anySize, (n) => bitLength(n) === (n === 0n ? 0 : abs(n).toString(2).length)),
    { numRuns: 500 },
  );
});
