import fc from "fast-check";
import { expect, test } from "vitest";
import { inverseMod, mulMod } from "../../src/numbers/modular.js";
import { isSmallPrime } from "../../src/numbers/primes.js";

const p = 2 ** 31 - 1;
const unit = fc.integer({ min: 1, max: p - 1 });

test("products and inverses agree with bigint", () => {
  fc.assert(
    fc.property(unit, unit, (a, b) => {
      expect(mulMod(a, b, p)).toBe(Number((BigInt(a) * BigInt(b)) % BigInt(p)));
      expect(mulMod(a, inverseMod(a, p), p)).toBe(1);
    }),
    { numRuns: 2000 },
  );
});

test("there are 1229 primes below 10000", () => {
  expect(Array.from({ length: 10000 }, (_, n) => n).filter(isSmallPrime)).toHaveLength(1229);
});
