import fc from "fast-check";
import { expect, test } from "vitest";
import { INTEGERS } from "../../src/numbers/integer.js";
import { elimination, grevlex, lex } from "../../src/numbers/monomials/order.js";
import { monomialOf } from "../../src/poly/monomial.js";
import { OrderedRing } from "../../src/poly/ordered-ring.js";
import { Poly } from "../../src/poly/poly.js";
import { SparseRing } from "../../src/poly/sparse-ring.js";

// 65536 and 65537 are 0 and 1 as code units, of which the keys of monomials are made.
const exponent = fc.constantFrom(0, 1, 2, 65535, 65536, 65537);
const term = fc.tuple(fc.tuple(exponent, exponent, exponent).map(monomialOf), fc.bigInt(-3n, 3n));
const polys = fc.array(term, { maxLength: 6 }).map(Poly.fromTerms);

test("the arithmetic agrees with that of integer polynomials", () => {
  const ring = new SparseRing(INTEGERS);
  fc.assert(
    fc.property(polys, polys, polys, (f, g, h) => {
      const result = ring.sub(ring.mul(f.terms(), g.terms()), h.terms());
      expect(result.length).toBe(f.mul(g).sub(h).length);
      expect(Poly.fromTerms(result).equals(f.mul(g).sub(h))).toBe(true);
    }),
  );
});

test.each([grevlex(3), lex(3), elimination(3, 1)])("the order $blocks is kept by the arithmetic", (order) => {
  const ring = new OrderedRing(INTEGERS, order);
  fc.assert(
    fc.property(polys, polys, polys, (f, g, h) => {
      const result = ring.sub(ring.mul(ring.fromPoly(f), ring.fromPoly(g)), ring.fromPoly(h));
      expect(result).toEqual(ring.fromPoly(f.mul(g).sub(h)));
    }),
  );
});
