import fc from "fast-check";
import { expect, test } from "vitest";
import { familyText } from "../../bench/groebner/families.js";
import { groebner } from "../../src/commands/groebner/groebner.js";
import { buchberger } from "../../src/ideals/buchberger.js";
import { wideBasis } from "../../src/ideals/modular/wide.js";
import { deglex, grevlex } from "../../src/numbers/monomials/order.js";
import { inverseModulo, modulo, residuesModulo } from "../../src/numbers/residues.js";
import { monomialOf } from "../../src/poly/monomial.js";
import { OrderedRing } from "../../src/poly/ordered-ring.js";
import { Poly } from "../../src/poly/poly.js";
import { Job } from "../../src/runtime/job.js";

/** Just above and just below the ends of limbs and words. */
const PRIMES = [
  2n ** 31n + 11n,
  2n ** 32n - 5n,
  2n ** 32n + 15n,
  2n ** 48n + 21n,
  2n ** 64n - 59n,
  2n ** 64n + 13n,
  2n ** 255n - 19n,
  2n ** 521n - 1n,
  2n ** 607n - 1n,
];

test.each(PRIMES)("modulo %s, F4 in every engine finds Buchberger's basis", (p) => {
  const term = fc.tuple(
    fc.array(fc.nat(2), { minLength: 3, maxLength: 3 }).map(monomialOf),
    fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(0n, p)),
  );
  const system = fc.array(fc.array(term, { maxLength: 4 }).map(Poly.fromTerms), { maxLength: 3 });
  fc.assert(
    fc.property(system, fc.constantFrom(grevlex(3), deglex(3)), (polys, order) => {
      const ring = new OrderedRing(residuesModulo(p), order);
      const expected = buchberger(
        ring,
        polys.map((poly) => ring.fromPoly(poly)),
      );
      for (const engine of ["wasm", "ts"])
        expect(new Job({ engine }).run(() => wideBasis(polys, order, p, {}).basis)).toEqual(expected);
    }),
    { numRuns: 12, seed: 1 },
  );
});

test("with random combinations of rows, the basis is the image of that over Q", () => {
  const p = 2n ** 61n - 1n;
  const found = groebner(familyText("katsura", 9, p));
  const reduced = (text) =>
    text.replace(/ ([-+]) (?:(\d+)(?:\/(\d+))?)?/g, (_, sign, num, den = "1") => {
      const value = modulo(BigInt(sign + (num ?? "1")) * inverseModulo(BigInt(den), p), p);
      return ` + ${value}${num ? "" : "*"}`.replace(" + 1*", " + ");
    });
  expect(found.certainty).toBe("probable");
  expect(found.basis).toEqual(groebner(familyText("katsura", 9, 0)).basis.map(reduced));
});
