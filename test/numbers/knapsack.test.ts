import fc from "fast-check";
import { expect, test } from "vitest";
import { reduceLattice, withoutLongRows } from "../../src/numbers/lattice.js";
import { range } from "../../src/numbers/lists.js";
import { factorOverIntegers } from "../../src/numbers/univariate/factor.js";
import { primitivePart, ZX } from "../../src/numbers/univariate/integer.js";

/** The product of all x +- sqrt(a) +- sqrt(b) ..., whose factors modulo any prime have degree 2 at most. */
function swinnertonDyer(primes) {
  return primes.reduce((f, prime) => {
    // f(x + sqrt(prime)) = even + odd sqrt(prime)
    let [even, odd] = [[], []];
    for (const coefficient of f.toReversed()) {
      [even, odd] = [
        ZX.add(ZX.add(ZX.mul(ZX.x, even), ZX.scale(odd, prime)), ZX.trim([coefficient])),
        ZX.add(ZX.mul(ZX.x, odd), even),
      ];
    }
    return ZX.sub(ZX.mul(even, even), ZX.scale(ZX.mul(odd, odd), prime));
  }, ZX.x);
}

const factorsOf = (f) => factorOverIntegers(f).map(([factor]) => factor.join());

test("Swinnerton-Dyer's polynomial of degree 64 is irreducible", () => {
  const f = swinnertonDyer([2n, 3n, 5n, 7n, 11n, 13n]);
  expect(factorsOf(f)).toEqual([f.join()]);
});

test("a product of such polynomials in linear forms falls into them", () => {
  const part = fc.tuple(
    fc.subarray([2n, 3n, 5n, 7n, 11n], { minLength: 3, maxLength: 4 }),
    fc.bigInt(-9n, 9n),
    fc.constantFrom(1n, 11n, 101n),
  );
  fc.assert(
    fc.property(fc.uniqueArray(part, { selector: String, minLength: 3, maxLength: 4 }), (parts) => {
      const factors = parts.map(([primes, shift, slope]) =>
        primitivePart(ZX.compose(swinnertonDyer(primes), [shift, slope])),
      );
      expect(factorsOf(ZX.product(factors)).sort()).toEqual(factors.map(String).sort());
    }),
    { numRuns: 8, seed: 1 },
  );
});

test("a reduced lattice keeps a planted short vector, and little else", () => {
  const values = [815_723_911, 239_847_563, 671_002_389, 90_128_477, 553_410_271];
  const all = [...values, values[0] + values[2] - values[4]];
  const rows = all.map((value, i) => [...range(6).map((j) => Number(i === j)), value]);
  reduceLattice(rows);
  expect(withoutLongRows(rows, 4).map((row) => row.map(Math.abs))).toEqual([[1, 0, 1, 0, 1, 1, 0]]);
});
