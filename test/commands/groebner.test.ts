import { describe, expect, test } from "vitest";
import { groebner } from "../../src/commands/groebner/groebner.js";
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

  test.each(["deglex", "elim:3", "elim:", "elim:-1"])("the order %s is refused", (order) => {
    expect(() => groebner("x + y", { order })).toThrow(InputError);
  });
});
