import fc from "fast-check";
import JSBI from "jsbi";
import { describe, expect, test } from "vitest";
import { InputError, LimitError, polynomialRing } from "../../src/api/poly/index.js";
import { ENGINES, integers } from "../poly/samples.js";

const Q = polynomialRing("x, y");
const Z = polynomialRing(["x", "y"], { coefficients: "Z" });
const F7 = polynomialRing("x y", { coefficients: 7 });

/** A random ring with three polynomials of it, the second not zero. */
const samples = fc
  .record({
    coefficients: fc.constantFrom("Z", "Q", "Q", 2, 32003, 2n ** 61n - 1n),
    order: fc.constantFrom("grevlex", "lex", "elim:1"),
    engine: fc.constantFrom("wasm", ...ENGINES),
  })
  .chain((options) => {
    const ring = polynomialRing("x, y, z", options);
    const term = fc.record({
      exponents: fc.array(fc.nat(3), { minLength: 3, maxLength: 3 }),
      coefficient: integers(70),
      denominator: options.coefficients === "Q" ? fc.constantFrom(1, 2, 15) : fc.constant(1),
    });
    const poly = fc.array(term, { maxLength: 6 }).map((terms) => ring.fromTerms(terms));
    return fc.tuple(
      poly,
      poly.filter((b) => !b.isZero()),
      poly,
    );
  });

const law = (name, holds) => test(name, () => fc.assert(fc.property(samples, (polys) => void holds(...polys))));
const expectSame = (a, b) => expect(a.toString()).toBe(b.toString());

describe("in every ring", () => {
  law("products distribute, and divide back", (a, b, c) => {
    expectSame(a.subtract(c).multiply(b), a.multiply(b).add(b.multiply(c).negate()));
    expectSame(a.multiply(b).divide(b), a);
    expectSame(a.power(3), a.multiply(a).multiply(a));
  });

  law("text and terms read back in", (a) => {
    const terms = [...a.terms()];
    expect(a.ring.from(a.toString()).equals(a)).toBe(true);
    expect(a.ring.fromTerms(terms).equals(a)).toBe(true);
    expect(a.leadingTerm()).toEqual(terms[0]);
    expect(terms.map(({ exponents }) => a.term(exponents))).toEqual(terms);
  });

  law("evaluation is a homomorphism, and derivatives follow Leibniz's rule", (a, b, c) => {
    const at = (poly) => poly.evaluate({ x: "y + 1", y: c.evaluate({ x: 2, y: 3 }) });
    expectSame(at(a.multiply(b)), at(a).multiply(at(b)));
    expectSame(
      a.multiply(b).derivative("y"),
      a
        .derivative("y")
        .multiply(b)
        .add(a.multiply(b.derivative("y"))),
    );
  });

  law("a gcd divides both and keeps a common factor", (a, b, c) => {
    const [first, second] = [a.multiply(b), c.multiply(b)];
    fc.pre(!first.isZero());
    const common = first.gcd(second);
    expect(common.tryDivide(b)).toBeDefined();
    expectSame(first.divide(common).gcd(second.divide(common)), 1);
  });

  law("a pseudo-remainder differs from a multiple of the dividend by one of the divisor", (a, b) => {
    const degree = b.degree("y");
    const leading = [...b.terms()].filter(({ exponents }) => exponents[1] === degree);
    const initial = b.ring.fromTerms(leading).evaluate({ y: 1 });
    const remainder = a.pseudoRemainder(b, "y");
    expect(remainder.degree("y")).toBeLessThan(degree);
    const scaled = a.multiply(initial.power(Math.max(0, a.degree("y") - degree + 1)));
    expect(scaled.subtract(remainder).tryDivide(b)).toBeDefined();
  });

  law("division leaves no multiple of the leading monomial", (a, b) => {
    fc.pre(a.ring.coefficients !== "Z");
    const { quotient, remainder } = a.divideWithRemainder(b);
    expectSame(quotient.multiply(b).add(remainder), a);
    const lead = b.leadingTerm().exponents;
    for (const { exponents } of remainder.terms()) {
      expect(exponents.some((exponent, i) => exponent < lead[i])).toBe(true);
    }
  });
});

test("Fateman's product has its multinomial coefficients", () => {
  const f = polynomialRing("x, y, z, t", { coefficients: "Z" }).from("1 + x + y + z + t").power(20);
  const product = f.multiply(f.add(1));
  const factorial = (n) => (n === 0n ? 1n : n * factorial(n - 1n));
  expect(product.termCount).toBe(135751);
  expect(product.term([8, 8, 8, 8]).coefficient).toBe(factorial(40n) / factorial(8n) ** 5n);
  expect(product.term([41, 0, 0, 0]).coefficient).toBe(0n);
  expect(product.divide(f).subtract(f).toString()).toBe("1");
});

describe("Gröbner bases", () => {
  test.each([
    ["Q", ["y^4 - y^2 + 4", "x + 1/2*y^3 - 1/2*y"]],
    [7, ["y^4 + 6*y^2 + 4", "x + 4*y^3 + 3*y"]],
    [2n ** 31n + 11n, ["y^4 + 2147483658*y^2 + 4", "x + 1073741830*y^3 + 1073741829*y"]],
  ])("are reduced and monic over %s", (coefficients, expected) => {
    const ring = polynomialRing("x, y", { coefficients, order: "lex" });
    const { basis, certainty } = ring.groebner(["x^2 + y^2 - 1", ring.from("x*y - 2")], { certify: true });
    expect([basis.map(String), certainty]).toEqual([expected, "proved"]);
    expect(basis[0].sPolynomial(basis[1]).normalForm(basis).isZero()).toBe(true);
    expectSame(ring.from("x^2*y^2/3").normalForm(basis), ring.from("4/3"));
  });

  test("have the textbook's S-polynomials", () => {
    expect(Q.from("x^3*y^2 - x^2*y^3 + x").sPolynomial("3*x^4*y + y^2").toString()).toBe("-x^3*y^3 - 1/3*y^3 + x^2");
    expect(Z.from("2*x^2 + y").sPolynomial("3*x*y + 1").toString()).toBe("3*y^2 - 2*x");
  });
});

test("coefficients come as numbers, strings, bigints and JSBI values", () => {
  const huge = "-123456789012345678901234567890";
  const given = [3, 0.1, -1.5e-9, "2/6", huge, BigInt(huge), JSBI.BigInt(huge)];
  expect(given.map((value) => Q.from(value).toString())).toEqual([
    "3",
    "1/10",
    "-3/2000000000",
    "1/3",
    huge,
    huge,
    huge,
  ]);
  expect(F7.fromTerms([{ exponents: [1, 0], coefficient: JSBI.BigInt(-1), denominator: "2" }]).toString()).toBe("3*x");
});

test("polynomials move between rings by name, and print in the ring's order", () => {
  const poly = Q.from("x/2 + y^2");
  expect(F7.from(poly).toString()).toBe("y^2 + 4*x");
  expect(polynomialRing("x, z, y", { order: "lex" }).from(poly).toString()).toBe("1/2*x + y^2");
  expect(poly.toString("sympy")).toContain("y**2");
  expect(JSON.stringify({ ring: F7, poly })).toBe('{"ring":"GF(7)[x, y]","poly":"y^2 + 1/2*x"}');
});

test("exponents are exact up to 2^53 - 1", () => {
  const [x, y] = Z.generators;
  expect(
    x
      .power(2 ** 40)
      .add(y)
      .power(2)
      .toString(),
  ).toBe("x^2199023255552 + 2*x^1099511627776*y + y^2");
  expect(() => x.power(2 ** 52).power(2)).toThrow(LimitError);
  expect(() => x.add(1).power(1e9)).toThrow(LimitError);
  expect(() => Z.from(2).power(2 ** 31)).toThrow(LimitError);
});

test.each([
  [() => polynomialRing("x, x"), /declared twice/],
  [() => polynomialRing(["x y"]), /not one name/],
  [() => polynomialRing("x", { coefficients: 6 }), /not a prime/],
  [() => polynomialRing("x", { characteristic: 7 }), /unknown option "characteristic"/],
  [() => Q.from("z"), /not declared/],
  [() => Q.from("x; y"), /2 polynomials/],
  [() => Q.from("parameters: a\nx/a"), /declares/],
  [() => Q.from(1e30), /not exact/],
  [() => Z.from("x/2"), /needs a ring over Q/],
  [() => F7.from("x/7"), /zero modulo 7/],
  [() => Q.from("x").add(Z.from("x")), /Z\[x, y\] is used in Q\[x, y\]/],
  [() => Q.from("x").divide(0), /division by zero/],
  [() => Z.from("x").divide(2), /not exact/],
  [() => Z.from("x^2").divideWithRemainder("2*x + 1"), /needs a ring over Q/],
  [() => Z.groebner(["x"]), /needs a field/],
  [() => Q.from("x").power(-1), /not an exponent/],
  [() => Q.from("x").derivative("z"), /not a variable/],
  [() => Q.fromTerms([{ exponents: [1], coefficient: 1 }]), /needs 2 exponents/],
])("bad input is refused: %#", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
