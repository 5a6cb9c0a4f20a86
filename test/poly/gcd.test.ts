import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contentIn, gcd, gcdModulo, gcdOfAll, lcm } from "../../src/poly/gcd.js";
import { Poly } from "../../src/poly/poly.js";
import { withinBudget } from "../../src/runtime/job.js";
import { ENGINES, on, polys, reduced } from "./samples.js";

const [x, y, z] = [0, 1, 2].map((variable) => Poly.variable(variable));
const c = (value) => Poly.constant(value);
const positive = (poly) => (poly.leadingCoefficient() < 0n ? poly.neg() : poly);

/** The primitive remainder sequence: slow, and independent of every modular image. */
function oracle(a, b) {
  if (a.isZero() || b.isZero()) return positive(a.add(b));
  if (a.isConstant() && b.isConstant()) return oracle(b, c(a.leadingCoefficient() % b.leadingCoefficient()));
  const variable = Math.max(...a.variables(), ...b.variables());
  const content = (poly) => poly.coefficientsIn(variable).reduce(oracle, Poly.ZERO);
  let [f, g] = [a, b].map((poly) => poly.divide(content(poly)));
  while (!g.isZero()) {
    const remainder = f.pseudoRemainder(g, variable);
    [f, g] = [g, remainder.isZero() ? remainder : remainder.divide(content(remainder))];
  }
  return positive(f).mul(oracle(content(a), content(b)));
}

const triples = (shapes) => shapes.chain((shape) => fc.tuple(polys(shape), polys(shape), polys(shape)));
const shapes = (variables, degree, terms, bits) =>
  fc.record({
    variables: fc.integer({ min: 1, max: variables }),
    degree: fc.integer({ min: 1, max: degree }),
    terms: fc.integer({ min: 2, max: terms }),
    bits: fc.constantFrom(...bits),
  });

describe("over the integers", () => {
  test("agrees with the remainder sequence", () => {
    const agrees = ([g, u, v]) => gcd(g.mul(u), g.mul(v)).equals(oracle(u, v).mul(positive(g)));
    fc.assert(fc.property(triples(shapes(3, 2, 4, [1, 3, 40])), agrees), { numRuns: 300 });
  });

  test.each(ENGINES)("finds a planted factor on %s", (engine) => {
    // u and u v + 1 are coprime, whatever u and v are.
    const finds = ([g, u, v]) => {
      const found = on(engine, () => gcd(g.mul(u), g.mul(u.mul(v).add(Poly.ONE))));
      expect(found.key()).toBe(positive(g).key());
    };
    fc.assert(fc.property(triples(shapes(8, 4, 8, [2, 30, 200])), finds), { numRuns: engine === "wasm" ? 80 : 20 });
  });

  test("keeps contents in each variable, and repeated factors", () => {
    const common = x
      .mul(x)
      .add(c(1))
      .mul(y.mul(y).sub(c(3)))
      .mul(x.mul(y).add(z.mul(z)).add(c(2)).pow(2))
      .scale(6n);
    const [a, b] = [common.mul(x.add(y).add(z).pow(2)).scale(2n), common.mul(x.mul(z).sub(y).pow(3)).scale(-5n)];
    expect(gcd(a, b)).toEqual(common);
    expect(lcm(a, b).mul(common)).toEqual(positive(a.mul(b)));
    expect(contentIn(common, 2)).toEqual(
      x
        .mul(x)
        .add(c(1))
        .mul(y.mul(y).sub(c(3)))
        .scale(6n),
    );
    expect(gcdOfAll([a, Poly.ZERO, b, common.mul(x)])).toEqual(common);
  });

  test("is not misled where the first prime divides a coefficient or a resultant", () => {
    const p = 2147483587n;
    const [xx, yy] = [x.mul(x), y.mul(y)];
    for (const common of [
      xx.scale(p).add(yy.mul(x)).add(y).add(c(1)),
      xx.mul(yy).add(x.mul(y).scale(p)).add(x).add(c(3)),
    ]) {
      const cofactor = xx.add(yy).add(x).add(y);
      expect(gcd(common.mul(cofactor), common.mul(cofactor.add(c(p))))).toEqual(common);
      expect(gcd(common.mul(cofactor), common.mul(cofactor.add(c(1))))).toEqual(common);
    }
  });

  test("copes with huge exponents", () => {
    const [high, higher] = [Poly.variable(0, 2 ** 40), Poly.variable(0, 3 * 2 ** 39)];
    expect(gcd(high.sub(c(1)), higher.sub(c(1)))).toEqual(Poly.variable(0, 2 ** 39).sub(c(1)));
    const common = y.mul(y).add(x.mul(x)).add(x).add(y);
    expect(gcd(common.mul(high.add(y.mul(y))), common.mul(x.mul(x).sub(y.pow(3)).add(y)))).toEqual(common);
    expect(() => gcd(high.add(x).add(c(1)), higher.add(x).add(c(3)))).toThrow(/a gcd needs a variable/);
  });

  test("risks no trial division with a vast quotient", () => {
    const sparse = Poly.sum([x, y, z].map((variable) => variable.pow(2000))).add(c(2));
    expect(withinBudget(100_000, () => gcd(sparse, x.add(y).add(z).sub(c(2))))).toEqual(Poly.ONE);
    expect(on("wasm", () => gcd(x.pow(70000).add(c(2)), x.sub(c(2))), { limits: { memory: 16 } })).toEqual(Poly.ONE);
  });

  test("interpolates a variable of high degree", () => {
    const common = x.mul(y).add(x).add(y.scale(2n)).add(c(1)).pow(20).add(c(1));
    const [u, v] = [x.add(y).add(c(3)).pow(22), x.sub(y).pow(23).add(c(5))];
    for (const engine of ["wasm", "ts"]) {
      expect(on(engine, () => gcd(common.mul(u), common.mul(v))).equals(common)).toBe(true);
    }
  });

  test("needs the same budget on every engine", () => {
    const common = x.add(y.scale(2n)).add(z.mul(x)).add(c(3)).pow(3);
    const [a, b] = [common.mul(x.sub(y).add(z).add(c(1)).pow(3)), common.mul(x.mul(y).sub(z).add(c(2)).pow(3))];
    const fits = (engine, units) =>
      on(engine, () => withinBudget(units, () => gcd(a, b).mul(a).pseudoRemainder(b, 0))) !== undefined;
    let [tooLittle, enough] = [0, 2 ** 17];
    while (enough - tooLittle > 1) {
      const middle = (tooLittle + enough) / 2;
      if (fits("wasm", middle)) enough = middle;
      else tooLittle = middle;
    }
    for (const engine of ENGINES) expect([fits(engine, tooLittle), fits(engine, enough)]).toEqual([false, true]);
  });
});

test.each([2n, 3n, 7n, 509n, 32003n, 2147483647n, 2n ** 61n - 1n])("finds a planted factor modulo %s", (p) => {
  const finds = (triple) => {
    const [g, u, v] = triple.map((poly) => reduced(poly, p));
    fc.pre(!g.isZero());
    const found = gcdModulo(reduced(g.mul(u), p), reduced(g.mul(u.mul(v).add(Poly.ONE)), p), p);
    expect(reduced(found.scale(g.leadingCoefficient()), p).key()).toBe(g.key());
  };
  fc.assert(fc.property(triples(shapes(4, 3, 6, [70])), finds), { numRuns: 25 });
});
