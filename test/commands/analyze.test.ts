import { describe, expect, test } from "vitest";
import { analyze } from "../../src/commands/analyze/analyze.js";
import { symmetries } from "../../src/commands/symmetries/symmetries.js";
import { catalog } from "../../src/lie/named/catalog.js";
import { nilradical } from "../../src/lie/radical.js";
import { isNilpotent } from "../../src/lie/series.js";
import { realSummands } from "../../src/lie/summands.js";
import { InputError, LimitError } from "../../src/runtime/errors.js";
import { algebraOf, objectOf, scrambled, tensored } from "../lie/samples.js";

const KDV = "u_t + u*u_x + u_xxx = 0";

const invariantsOf = (input) => {
  const { algebra: _, bases: __, generators: ___, extensions: ____, ...invariants } = analyze(input);
  return invariants;
};

describe("known algebras", () => {
  test.each([
    [
      "A_{4,9}^{-2/3}",
      { derived: [4, 3, 1, 0], lowerCentral: [4, 3], nilradical: 3, derivations: 5, killing: [1, 0, 3] },
    ],
    ["h5", { upperCentral: [0, 1, 5], derivations: 15, nilpotent: true, summands: [5] }],
    ["gl(2,R)", { centre: 1, levi: 3, killing: [2, 1, 1], summands: [1, 3], semisimple: false }],
    ["so(2,2)", { summands: [3, 3], leviFactors: ["sl(2,R)", "sl(2,R)"], semisimple: true, simple: false }],
    ["so(3,1)", { summands: [6], killing: [3, 3, 0], simple: true }],
    ["Poincaré", { radical: 4, levi: 6, derivations: 11, killing: [3, 3, 4] }],
    ["Schrödinger(2)", { derived: [9, 8], radical: 6, nilradical: 5, derivations: 10, killing: [2, 2, 5] }],
    ["R^4", { derivations: 16, summands: [1, 1, 1, 1] }],
    ["dimension: 0", { derived: [0], summands: [], simple: false }],
  ])("%s", (name, expected) => {
    expect(analyze(name)).toMatchObject(expected);
  });

  test("bases are written in the user's names", () => {
    const { bases } = analyze("basis: h, e, f, c; [h,e] = 2*e; [h,f] = -2*f; [e,f] = h + 2*c");
    expect(bases).toMatchObject({
      centre: ["c"],
      levi: ["h + 2*c", "e", "f"],
      summands: [["c"], ["h + 2*c", "e", "f"]],
    });
  });

  test("the nilradical is found where the first traces vanish", () => {
    const algebra = algebraOf("[t,x] = y; [t,y] = z; [t,z] = x");
    expect(nilradical(algebra).dimension).toBe(3);
    expect(isNilpotent(algebra.subalgebra(nilradical(algebra)))).toBe(true);
  });
});

describe("a dense basis changes nothing", () => {
  const sample = { a: "-3", b: "2", c: "1/2", p: "2", q: "3", s: "5", eps: "1" };
  const entries = catalog().map(({ name, parameters }) => {
    return parameters.length === 0 ? name : `${name}^{${parameters.map((parameter) => sample[parameter])}}`;
  });

  test("each entry of the table is an indecomposable Lie algebra", () => {
    for (const entry of catalog()) expect(entry.algebra.jacobiFailure()).toBeUndefined();
    for (const name of entries) {
      const expected = invariantsOf(name);
      expect(expected.summands).toHaveLength(1);
      expect(invariantsOf(objectOf(scrambled(algebraOf(name))))).toEqual(expected);
    }
  });

  test.each(["Bargmann", "sch(2)", "sim(3)", "su(2,1)", "R + aff(1) + h3 + so(3)", "2 h3 + R"])("%s", (name) => {
    expect(invariantsOf(objectOf(scrambled(algebraOf(name))))).toEqual(invariantsOf(name));
  });
});

describe("summands that need a number field", () => {
  test.each([
    ["aff(1)", [-5n, 0n, 1n], [2, 2]],
    ["aff(1)", [1n, 0n, 1n], [4]],
    ["h3", [-2n, 0n, 0n, 1n], [3, 6]],
    ["aff(1)", [-2n, 0n, 0n, 0n, 1n], [2, 2, 4]],
    ["aff(1)", [1n, 0n, 0n, 0n, 1n], [4, 4]],
    ["aff(1)", [1n, 0n, 3n, 0n, 1n], [4, 4]],
  ])("%s over the field of %s", (name, polynomial, dimensions) => {
    const algebra = scrambled(tensored(algebraOf(name), polynomial), 1, 1);
    const summands = realSummands(algebra);
    expect(summands.map(({ space }) => space.dimension)).toEqual(dimensions);
    for (const { field, embed, space } of summands) {
      const extended = algebra.over(field, embed);
      expect(space.includes(extended.product(space, extended.whole()))).toBe(true);
    }
  });

  test("the number is named", () => {
    const { extensions, bases } = analyze(objectOf(tensored(algebraOf("aff(1)"), [-5n, 0n, 1n])));
    expect(extensions).toEqual([{ symbol: "w", minimalPolynomial: "w^2 - 5", interval: ["2", "3"] }]);
    expect(bases.summands.flat().every((vector) => vector.includes("w"))).toBe(true);
  });
});

describe("parameters", () => {
  test("the values at which the answer changes are among the assumptions", () => {
    const generic = analyze("A_{4,9}");
    expect(generic.assumptions).toEqual(["b", "b - 1", "b + 1"]);
    expect(generic.killing).toEqual([1, 0, 3]);
    expect(analyze("A_{4,9}^{1}").derivations).not.toBe(generic.derivations);
  });

  test("what depends on signs is not guessed", () => {
    const signs = analyze("[x,y] = z; [y,z] = a*x; [z,x] = b*y");
    expect(signs).toMatchObject({ killing: null, simple: true, summands: [3], assumptions: ["a", "b"] });
    expect(signs.leviFactors).toBeUndefined();
    expect(signs.notes.join()).toContain("so(3) or sl(2,R)");
    expect(analyze("A_{6,5}").summands).toBeNull();
    expect(analyze("A_{6,5}^{-1-a^2}").summands).toEqual([6]);
    expect(analyze("[x,y] = a*z; [y,z] = x; [z,x] = -y")).toMatchObject({
      killing: [2, 1, 0],
      leviFactors: ["sl(2,R)"],
    });
  });

  test("roots of a parameter among the symmetries do no harm", () => {
    expect(analyze("y'''' + a*y = 0")).toMatchObject({ derived: [6, 4, 0], derivations: 8, assumptions: ["a"] });
  });

  test("constants are not generic", () => {
    expect(analyze("A_{4,5}^{sqrt(2),sqrt(8)/2}").derivations).toBe(8);
    expect(analyze("A_{3,7}^{sqrt(2)/2}").killing).toEqual([0, 1, 2]);
    // Two equal weights give gl(2) among the derivations: 4 + 1 + 1, and 4 inner ones.
    expect(analyze("A_{5,7}^{sqrt(2),sqrt(8)/2,a}").derivations).toBe(10);
  });
});

describe("input", () => {
  test.each([
    ["A_{4,9}^{-2/3}", ["A4,9(b=-2/3)", "A_{4.9}^(-2/3)", "A^{-\\frac{2}{3}}_{4,9}", "A(4,9)^{−2/3}"]],
    ["sl(2,R)", ["sl2", "sl_2(R)", "\\mathfrak{sl}(2,\\mathbb{R})", "𝔰𝔩₂(ℝ)", "Bianchi VIII"]],
    ["A_{1,1} + A_{1,1} + A_{3,1}", ["R^2 ⊕ h3", "2A_1 \\oplus Heisenberg", "2*R + Bianchi II"]],
    ["A_{6,5}^{-1}", ["h3(C)", "Heisenberg(3,C)", "complex Heisenberg"]],
    ["e(3,1)", ["Poincaré", "poincare", "iso(3,1)"]],
  ])("spellings of %s", (name, spellings) => {
    for (const spelling of spellings) expect(analyze(spelling).algebra).toEqual(analyze(name).algebra);
  });

  test("two summands do not share a parameter unasked", () => {
    expect(analyze("A_{3,5} + A_{3,5}").algebra.parameters).toEqual(["a", "a2"]);
    expect(analyze("A_{3,5}^a + A_{3,7}^a").algebra.parameters).toEqual(["a"]);
  });

  test("an equation, its saved symmetries and the algebra as read all agree", () => {
    const direct = analyze(KDV);
    expect(direct.generators).toHaveLength(4);
    expect(analyze(JSON.stringify(symmetries(KDV)))).toEqual(direct);
    expect(invariantsOf(direct.algebra)).toEqual(invariantsOf("A_{4,9}^{-2/3}"));
    expect(analyze("y'' = y^n").assumptions).toContain("n + 3");
  });

  test.each([
    ["[x,y] = z; [x,z] = x", /Jacobi identity fails for x, y, z/],
    ["[x,y] = z; [y,x] = z", /two different values/],
    ["[x,y] = x*y", /not linear/],
    ["y' = x + y^3", /infinite/],
    ["sl(2,R) + foo", /"foo" is not the name/],
    ["A_{4,13}", /no A_\{4,13\}/],
    ["A_{4,5}^{2}", /a value for a, b/],
    ["sp(3,R)", /size of the matrices/],
    ["E6", /which real form/],
    ["A_{3,5}^{sqrt(-2)}", /not a real number/],
    [{ size: 3 }, /does not stand for/],
  ])("%s is refused", (input, message) => {
    expect(() => analyze(input)).toThrow(InputError);
    expect(() => analyze(input)).toThrow(message);
  });

  test.each(["sl(1000000)", "1000000000 R", "R^101", "dimension: 1000000"])("%s is past the limit", (input) => {
    expect(() => analyze(input)).toThrow(LimitError);
  });
});
