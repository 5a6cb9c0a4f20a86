import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { determinant } from "../../src/linalg/elimination.js";
import { tabulate } from "../../src/linalg/matrix.js";
import { primeField } from "../../src/numbers/modular.js";
import { RATIONALS, Rational } from "../../src/numbers/rational.js";
import { factorOverIntegers } from "../../src/numbers/univariate/factor.js";
import { SmallPrimeRing } from "../../src/numbers/univariate/finite.js";
import { primitivePart, ZX } from "../../src/numbers/univariate/integer.js";
import { endsOf, realRoots } from "../../src/numbers/univariate/real-roots.js";
import { UnivariateRing } from "../../src/numbers/univariate/ring.js";
import { Random } from "../../src/runtime/random.js";

const QX = new UnivariateRing(RATIONALS);
const polynomials = (maxLength, bound = 20n) =>
  fc
    .array(fc.bigInt(-bound, bound), { minLength: 2, maxLength })
    .map((coefficients) => ZX.trim(coefficients))
    .filter((f) => f.length > 1);
const expand = (factors) => ZX.product(factors.flatMap(([factor, times]) => new Array(times).fill(factor)));

describe("polynomials over a field", () => {
  test("Bézout's identity holds", () => {
    fc.assert(
      fc.property(polynomials(5), polynomials(5), polynomials(3), (a, b, common) => {
        const [f, g] = [a, b].map((h) => QX.fromIntegers(ZX.mul(h, common)));
        const { gcd, s, t } = QX.extendedGcd(f, g);
        expect(QX.add(QX.mul(s, f), QX.mul(t, g))).toEqual(gcd);
        expect(QX.monic(QX.fromIntegers(ZX.gcd(ZX.mul(a, common), ZX.mul(b, common))))).toEqual(gcd);
      }),
    );
  });

  test("the resultant is Sylvester's determinant", () => {
    fc.assert(
      fc.property(polynomials(5), polynomials(5), (a, b) => {
        const [f, g] = [QX.fromIntegers(a), QX.fromIntegers(b)];
        const [m, n] = [f.length - 1, g.length - 1];
        const sylvester = tabulate(m + n, m + n, (i, j) => (i < n ? f[m - j + i] : g[i - j]) ?? Rational.ZERO);
        expect(QX.resultant(f, g)).toEqual(determinant(RATIONALS, sylvester));
      }),
    );
  });

  test.each([2, 32003, 2147483647])("the fast arithmetic modulo %i agrees with the plain one", (p) => {
    const [fast, plain] = [new SmallPrimeRing(p), new UnivariateRing(primeField(p))];
    const random = new Random(p);
    const [f, g] = [1300, 600].map((length) => [...Array.from({ length }, () => p - 1 - random.between(0, p >> 4)), 1]);
    expect(fast.mul(f, g)).toEqual(plain.mul(f, g));
    expect(fast.divRem(f, g)).toEqual(plain.divRem(f, g));
  });

  test("long integer products agree with the schoolbook method", () => {
    const long = fc.array(fc.bigInt(-(2n ** 70n), 2n ** 70n), { minLength: 30, maxLength: 60 });
    fc.assert(
      fc.property(long, long, (f, g) => {
        expect(QX.fromIntegers(ZX.mul(f, g))).toEqual(QX.mul(QX.fromIntegers(f), QX.fromIntegers(g)));
      }),
      { numRuns: 10 },
    );
  });
});

describe("factoring over the integers", () => {
  test("the factors of a product are those of its parts", () => {
    fc.assert(
      fc.property(fc.array(polynomials(6, 1000n), { minLength: 1, maxLength: 4 }), (parts) => {
        const f = ZX.product([...parts, parts[0]]);
        const factors = factorOverIntegers(f);
        expect(expand(factors)).toEqual(primitivePart(f));
        const count = (found) => found.reduce((sum, [, times]) => sum + times, 0);
        expect(count(factors)).toBe(count([...parts, parts[0]].flatMap(factorOverIntegers)));
      }),
    );
  });

  test("x^120 - 1 has a factor for each divisor of 120", () => {
    const degrees = factorOverIntegers([-1n, ...ZX.zeros(119), 1n]).map(([factor]) => factor.length - 1);
    expect(degrees).toEqual([1, 1, 2, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 16, 16, 32]);
  });
});

describe("real roots", () => {
  test("rational roots are found in order, and refined", () => {
    const rationals = fc.tuple(fc.bigInt(-40n, 40n), fc.bigInt(1n, 8n)).map(([num, den]) => Rational.of(num, den));
    fc.assert(
      fc.property(fc.uniqueArray(rationals, { selector: String, maxLength: 8 }), (values) => {
        const roots = realRoots(ZX.product([[1n, 1n, 1n], ...values.map((value) => [-value.num, value.den])]));
        const sorted = values.toSorted((a, b) => a.compare(b));
        const inside = ([low, high]) => sorted.filter((value) => low.compare(value) <= 0 && value.compare(high) <= 0);
        expect(roots.map((root) => inside(root.interval))).toEqual(sorted.map((value) => [value]));
        expect(roots.map((root) => inside(endsOf(root.enclosure(200))))).toEqual(sorted.map((value) => [value]));
        const signs = roots.map((root) => root.signOfNonzero([-12n, 11n]));
        expect(signs).toEqual(sorted.map((value) => value.compare(Rational.of(12, 11))));
      }),
    );
  });

  test("the close roots of Mignotte's polynomial are separated", () => {
    const f = ZX.sub([...ZX.zeros(30), 1n], ZX.scale(ZX.mul([-1n, 1000n], [-1n, 1000n]), 2n));
    expect(realRoots(f).map((root) => root.signOfNonzero([-1n, 1000n]))).toEqual([-1, -1, 1, 1]);
  });
});
