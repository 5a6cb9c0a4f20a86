import { describe, expect, test } from "vitest";
import { readAlgebraInput } from "../../../src/commands/common/algebras/input.js";
import { identify } from "../../../src/commands/identify/identify.js";
import { quickName } from "../../../src/lie/identify/quick.js";
import { LimitError } from "../../../src/runtime/errors.js";
import { checkIdentification } from "../isomorphism/checks.js";
import { algebraOf, objectOf, scrambled, tensored } from "../samples.js";

/** The result in a dense basis, with its matrix checked. */
function identified(input, seed = 1) {
  const dense = objectOf(scrambled(typeof input === "string" ? algebraOf(input) : input, seed, 1));
  const result = identify(dense);
  checkIdentification(dense, result);
  return result;
}

/** One element acts on an abelian ideal by the companion matrix of x^n = c_0 + c_1 x + ... */
function companion(...coefficients) {
  const n = coefficients.length;
  const last = coefficients.map((c, i) => `(${c})*e${i + 1}`).join(" + ");
  return coefficients.map((_, i) => `[e${i + 1},e${n + 1}] = ${i + 1 < n ? `e${i + 2}` : last}`).join("; ");
}

test("the algebra of KdV, from the equation", () => {
  const kdv = "u_t + u*u_x + u_xxx = 0";
  const result = identify(kdv);
  expect(result).toMatchObject({ name: "A_{4,9}^{-2/3}", summands: [{ name: "A_{4,9}", parameters: { b: "-2/3" } }] });
  checkIdentification(kdv, result);
});

test.each([
  ["A_{3,5}^{-1}", "A_{3,4}"],
  ["A_{3,5}^{3}", "A_{3,5}^{1/3}"],
  ["A_{3,5}^{0}", "A_{1,1} + A_{2,1}"],
  ["A_{4,5}^{-1,-1/2}", "A_{4,5}^{-1,1/2}"],
  ["A_{4,6}^{-2,0}", "A_{4,6}^{2,0}"],
  ["A_{5,9}^{2,2}", "A_{5,9}^{2,2}"],
  ["A_{5,17}^{-2,1,3}", "A_{5,17}^{1/2,3/2,1/2}"],
  ["A_{5,20}^{-2}", "A_{5,20}^{2/3}"],
  ["A_{5,26}^{-2,-1}", "A_{5,26}^{2,1}"],
  ["A_{5,32}^{-5}", "A_{5,32}^{-1}"],
  ["A_{6,5}^{2}", "A_{3,1} + A_{3,1}"],
  ["A_{6,10}^{4}", "A_{6,8}"],
  ["A_{3,5}^{-1/2} + so(3) + A_{3,5}^{1/3}", "A_{3,5}^{1/3} + A_{3,5}^{-1/2} + A_{3,9}"],
])("%s has the canonical name %s", (input, name) => {
  expect(identified(input).name).toBe(name);
});

describe("irrational parameters", () => {
  test.each([
    [companion(1, 1), "A_{3,5}^{sqrt(5)/2 - 3/2}"],
    [companion(-1, -1), "A_{3,7}^{sqrt(3)/3}"],
    [companion(-1, 0, 0, 0), "A_{5,17}^{1,1,-1}"],
    [companion(-1, 0, -3, 0), "A_{5,17}^{-sqrt(5)/2 + 3/2,0,0}"],
    // The eigenvalues are 2 cos 40°, 2 cos 80° and 2 cos 160°.
    [companion(-1, 3, 0), "A_{4,5}^{-0.815207469096...,-0.184792530904...}"],
  ])("%s is %s", (input, name) => {
    expect([identified(input, 1).name, identified(input, 2).name]).toEqual([name, name]);
  });

  test("a name with a square root reads back", () => {
    expect(identify("A_{3,5}^{sqrt(5)/2 - 3/2}").name).toBe("A_{3,5}^{sqrt(5)/2 - 3/2}");
  });

  test("summands over a cubic field with one real root", () => {
    expect(identified(tensored(algebraOf("aff(1)"), [-2n, 0n, 0n, 1n])).name).toBe("A_{2,1} + A_{4,12}");
  });
});

test.each([
  ["[x,y] = z", "Heisenberg"],
  ["A_{3,6}", "e(2)"],
  ["su(2)", "Bianchi IX"],
  ["R + aff(1)", "Bianchi III"],
  ["so(2,1) + R", "gl(2,R)"],
  ["e(3,1)", "Poincaré"],
])("%s is also called %s", (input, alias) => {
  expect(identify(input).aliases).toContain(alias);
});

test("beyond the table there is a name and no matrix", () => {
  const result = identify("y'' = 0");
  expect([result.name, result.matrix]).toEqual(["sl(3,R)", undefined]);
});

describe("symbolic parameters", () => {
  test("Burgers' equation has one name for every viscosity", () => {
    const burgers = "u_t + u*u_x = nu*u_xx";
    const result = identify(burgers);
    expect(result).toMatchObject({ name: "A_{5,40}", assumptions: ["nu"] });
    checkIdentification(burgers, result, { nu: "3/7" });
  });

  test("a parameter of the table is a function, with the values that lead to other entries", () => {
    const input = "parameters: n; [x,d] = x; [t,d] = (n + 1)*t";
    const result = identify(input);
    expect(result.name).toBe("A_{3,5}^{n + 1}");
    expect(result.assumptions.toSorted()).toEqual(["n", "n + 1", "n + 2"]);
    checkIdentification(input, result, { n: "5" });
  });

  test("a name that holds for all signs is given, and one that does not is refused", () => {
    expect(identify("A_{6,14}^{a^2 + 1}").name).toBe("A_{6,14}^{1}");
    expect(() => identify("A_{6,14}^a")).toThrow(/A_\{6,14\}\^\{1\} at a = 1, and A_\{6,14\}\^\{-1\} at a = -1/);
    expect(() => identify(`parameters: a; ${companion(1, "a")}`)).toThrow(LimitError);
  });
});

test("the quick name gives up on what is slow or has no name", () => {
  const quick = (input) => {
    const { algebra, parameters } = readAlgebraInput(input);
    return quickName(algebra, parameters)?.name;
  };
  expect(["A_{4,9}^b", "A_{6,14}^a", companion(-1, -1, 0, 0)].map(quick)).toEqual([
    "A_{4,9}^{b}",
    undefined,
    undefined,
  ]);
});
