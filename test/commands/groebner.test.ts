import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { polynomialRing } from "../../src/api/poly/index.js";
import { groebner } from "../../src/commands/groebner/groebner.js";
import { cartesianProduct, range } from "../../src/numbers/lists.js";
import { InputError } from "../../src/runtime/errors.js";

describe("groebner", () => {
  test("prints a reduced monic basis that reads back to itself", () => {
    const { basis, ...rest } = groebner("x^2 + y^2 - 1; x*y - 2", { order: "lex" });
    expect(basis).toEqual(["y^4 - y^2 + 4", "x + 1/2*y^3 - 1/2*y"]);
    expect(rest).toMatchObject({ dimension: 0, degree: 4, independentSets: [[]], certainty: "proved" });
    expect(groebner({ variables: ["x", "y"], polynomials: basis }, { order: "lex" }).basis).toEqual(basis);
  });

  test.each(["grevlex", "lex", "elim:1"])("the twisted cubic has degree 3 in the order %s", (order) => {
    expect(groebner("variables: z, y, x\ny - x^2; z - x^3", { order })).toMatchObject({ dimension: 1, degree: 3 });
  });

  test.each(["0", "7", "2305843009213693951"])("the zero and the unit ideal in characteristic %s", (p) => {
    for (const parameters of [[], ["a"]]) {
      const of = (...polynomials) => groebner({ variables: ["x", "y"], parameters, characteristic: p, polynomials });
      expect(of("0")).toMatchObject({ basis: [], dimension: 2, degree: 1, independentSets: [["x", "y"]] });
      expect(of("x", "x - 1")).toMatchObject({ basis: ["1"], dimension: -1, degree: 0, independentSets: [] });
    }
  });

  test("a prime above 2^53 keeps every digit", () => {
    const result = groebner("characteristic: 2305843009213693951\n2*x - 1; y^2 - x");
    expect(result.characteristic).toBe("2305843009213693951");
    expect(result.basis).toEqual(["x + 1152921504606846975", "y^2 + 1152921504606846975"]);
  });

  test("Cramer's rule assumes only the determinant", () => {
    const { assumptions } = groebner("parameters: a, b, c, d\na*x + b*y - 1; c*x + d*y - 2");
    expect(assumptions).toEqual(["a*d - b*c"]);
  });

  test("a factor that cancels from the basis is still an assumption", () => {
    expect(groebner("parameters: a\n(a^2 - 1)*x")).toMatchObject({ basis: ["x"], assumptions: ["a - 1", "a + 1"] });
    expect(groebner("parameters: a, b\nx - a; x - b")).toMatchObject({ basis: ["1"], assumptions: ["a - b"] });
    expect(groebner("parameters: a\nx/a").assumptions).toEqual(["a"]);
  });

  test("a lex basis with a parameter agrees with the one for a value of it", () => {
    const system = "variables: x, y, z\nx^2 + A*y*z + x - 1; y^2 + x*z + A*y - 2; z^2 + x*y + A*z - 3";
    const { basis } = groebner(`parameters: A\n${system}`, { order: "lex" });
    const special = groebner(`variables: x, y, z\n${basis.join(";").replaceAll("A", "(5)")}`, { order: "lex" });
    expect(special.basis).toEqual(groebner(system.replaceAll("A", "5"), { order: "lex" }).basis);
  });

  test("parameters cancel modulo the characteristic", () => {
    const result = groebner("parameters: a\ncharacteristic: 5\n(a + 2)*x + a^2 + 1");
    expect(result).toMatchObject({ basis: ["x + a - 2"], assumptions: ["a + 2"] });
  });

  test("the heuristic makes the variable of least degree the largest, within its block", () => {
    const system = "x^3 + y^2 + z; x^2*y - 1";
    expect(groebner(system, { order: "lex", reorder: true }).variables).toEqual(["z", "y", "x"]);
    expect(groebner(system, { order: "elim:2", reorder: true }).variables).toEqual(["y", "x", "z"]);
  });

  test.each(["revlex", "elim:3", "elim:", "elim:-1"])("the order %s is refused", (order) => {
    expect(() => groebner("x + y", { order })).toThrow(InputError);
  });
});

describe("operations on an ideal", () => {
  const variables = ["x", "y", "z"];
  const term = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.array(fc.constantFrom(...variables), { maxLength: 3 }));
  const polynomial = fc
    .array(term, { minLength: 1, maxLength: 3 })
    .map((terms) => terms.map(([value, factors]) => [`(${value})`, ...factors].join("*")).join(" + "));
  const system = fc.array(polynomial, { minLength: 1, maxLength: 3 });
  const characteristic = fc.constantFrom(0n, 7n, 2n ** 61n - 1n);
  const order = fc.constantFrom("grevlex", "lex", "deglex", "weights:3,1,2", "blocks:1,2");
  const runs = { numRuns: 40, seed: 1 };
  const ringOf = (p, name) => polynomialRing(variables, { coefficients: p || "Q", order: name });

  test("in every order, the S-polynomials and the input reduce to zero, and the cofactors add up", () => {
    fc.assert(
      fc.property(system, polynomial, characteristic, order, (polynomials, f, p, name) => {
        const ring = ringOf(p, name);
        const found = groebner(
          { variables, characteristic: p, polynomials },
          { order: name, reduce: f, cofactors: true },
        );
        const basis = found.basis.map((text) => ring.from(text));
        expect(basis.map(String)).toEqual(found.basis);
        const members = [
          ...polynomials.map((g) => ring.from(g)),
          ...basis.flatMap((g) => basis.map((h) => g.sPolynomial(h))),
        ];
        expect(members.filter((member) => !member.normalForm(basis).isZero())).toEqual([]);
        expect(`${ring.from(f).normalForm(basis)}`).toBe(found.normalForms[0]);
        const sum = polynomials.reduce(
          (rest, g, i) => rest.add(ring.from(g).multiply(found.cofactors[0][i])),
          ring.from(found.normalForms[0]),
        );
        expect(sum.equals(f)).toBe(true);
      }),
      runs,
    );
  });

  test("deglex and weights decide as they should", () => {
    expect(groebner("variables: x, y, z\ny^2 - x*z", { order: "deglex" }).basis).toEqual(["x*z - y^2"]);
    expect(groebner("variables: x, y\nx^2 - y", { order: "weights:1,3" })).toMatchObject({
      basis: ["y - x^2"],
      degree: 2,
    });
    expect(groebner("parameters: a\nx^2 - a*y", { order: "weights:1,3" }).basis).toEqual(["y - x^2/a"]);
  });

  test("the Hilbert series counts the standard monomials of each degree", () => {
    fc.assert(
      fc.property(system, (polynomials) => {
        const { basis, hilbertNumerator } = groebner({ variables, polynomials }, { hilbert: true });
        const leads = basis.map((text) => ringOf(0n).from(text).leadingTerm().exponents);
        const series = range(7).map((degree) => hilbertNumerator[degree] ?? 0);
        for (const _ of variables) for (const degree of range(6)) series[degree + 1] += series[degree];
        const standard = cartesianProduct(variables.map(() => range(7))).filter(
          (e) => !leads.some((lead) => lead.every((l, i) => l <= e[i])),
        );
        expect(series).toEqual(range(7).map((degree) => standard.filter(([a, b, c]) => a + b + c === degree).length));
      }),
      runs,
    );
    expect(groebner("x^2; y^2 - x", { hilbert: true }).standardMonomials).toEqual(["1", "y", "x", "x*y"]);
  });

  test("a saturation removes the components where the polynomial vanishes", () => {
    expect(groebner("x^2*y; x^3*z", { saturate: "x" })).toMatchObject({ basis: ["z", "y"], dimension: 1 });
    expect(groebner("x*y", { saturate: "0" }).basis).toEqual(["1"]);
    expect(groebner("parameters: a\nx^2*(a*x - 1)", { saturate: "x" })).toMatchObject({
      basis: ["x - 1/a"],
      assumptions: ["a"],
    });
  });

  test.each(["0", "5"])("with parameters in characteristic %s, what a cofactor divides by is assumed", (p) => {
    const found = groebner(`parameters: a\ncharacteristic: ${p}\na*x - 1`, { reduce: ["x^2", "0"], cofactors: true });
    expect(found).toMatchObject({
      normalForms: ["1/a^2", "0"],
      cofactors: [["x/a + 1/a^2"], ["0"]],
      assumptions: ["a"],
    });
  });

  test.each([
    { cofactors: true },
    { reduce: "w" },
    { saturate: "x; y" },
    { order: "weights:1" },
    { order: "weights:0,1" },
    { order: "blocks:1,2" },
  ])("%j is refused", (options) => expect(() => groebner("x*y - 1", options)).toThrow(InputError));
});
