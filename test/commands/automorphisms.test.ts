import { describe, expect, test } from "vitest";
import { automorphisms } from "../../src/commands/automorphisms/automorphisms.js";
import { groebner } from "../../src/commands/groebner/groebner.js";
import { NumberField } from "../../src/numbers/algebraic/number-field.js";
import { LimitError } from "../../src/runtime/errors.js";
import { Random } from "../../src/runtime/random.js";
import { readScalars } from "../../src/syntax/scalars.js";
import { algebraOf, objectOf, scrambled } from "../lie/samples.js";

const { Q } = NumberField;

/** The printed expressions at a point, which `valueAt` gives name by name. */
function evaluated(texts, valueAt) {
  const { values, parameters } = readScalars(texts);
  return values.map((value) => value.evaluate(Q, (i) => valueAt(parameters[i])));
}

function randomMember({ matrix, free }, seed) {
  const random = new Random(seed);
  const point = new Map(free.map((name) => [name, Q.fromInteger(BigInt(random.between(2, 1000)))]));
  return matrix.map((row) => evaluated(row, (name) => point.get(name)));
}

describe("general matrices", () => {
  test("the Heisenberg algebra", () => {
    expect(automorphisms("h3")).toMatchObject({
      dimension: 6,
      matrix: [
        ["a22*a33 - a23*a32", "0", "0"],
        ["a21", "a22", "a23"],
        ["a31", "a32", "a33"],
      ],
      families: [{ nonzero: ["a22*a33 - a23*a32"] }],
    });
  });

  // The number of components of the real algebraic group that have real points.
  test.each([
    ["aff(1)", 2, 1],
    ["e(2)", 4, 2],
    ["A_{4,8}", 5, 2],
    ["A_{4,9}^{-2/3}", 5, 1],
    ["A_{5,6}", 8, 1],
    ["A_{5,36}", 5, 2],
    ["A_{5,40}", 6, 1],
    ["so(3)", 3, 1],
    ["2 aff(1)", 4, 2],
    ["[t,x] = y; [t,y] = z; [t,z] = x", 6, 1],
  ])("%s, also in a dense basis", (name, dimension, components) => {
    for (const algebra of [algebraOf(name), scrambled(algebraOf(name))]) {
      const result = automorphisms(objectOf(algebra));
      expect(result.dimension).toBe(dimension);
      expect(result.families).toHaveLength(components);
      expect(result.matrix !== undefined).toBe(components === 1);
      for (const family of result.families) {
        expect(family.conditions).toEqual([]);
        expect(algebra.isIsomorphism(algebra, randomMember(family, 7))).toBe(true);
      }
    }
  });

  test("conditions remain where the group is classical", () => {
    const { dimension, matrix, families } = automorphisms("e(3)");
    expect([dimension, matrix]).toEqual([7, undefined]);
    expect(families[0].conditions.length).toBeGreaterThan(0);
  });

  test("parameters and constants", () => {
    expect(automorphisms("A_{3,5}")).toMatchObject({ dimension: 4, assumptions: ["a", "a - 1", "a + 1"] });
    expect(automorphisms("A_{3,7}^{sqrt(2)}")).toMatchObject({ dimension: 4, assumptions: [] });
    expect(automorphisms("[e1,e2] = a11*e1").unknowns[0][0]).toBe("aa11");
  });
});

describe("equations", () => {
  test("they generate the ideal of Gerdt and Lassner", () => {
    // e(1,1): [e1,e3] = e1, [e2,e3] = -e2.
    const { unknowns: a, equations, variables } = automorphisms("A_{3,4}");
    const minor = (i, j, k) => `(${a[i][k]}*${a[j][2]} - ${a[i][2]}*${a[j][k]})`;
    const pairs = [
      [0, 1, ["0", "0", "0"]],
      [0, 2, a[0]],
      [1, 2, a[1].map((name) => `-${name}`)],
    ];
    const plain = pairs.flatMap(([i, j, image]) =>
      [minor(i, j, 0), `-${minor(i, j, 1)}`, "0"].map((value, k) => `${value} - (${image[k]})`),
    );
    const determinant = `${a[0][1]}*${minor(1, 2, 0)} - ${a[0][0]}*${minor(1, 2, 1)}`;
    const eliminated = (polynomials, extra) => {
      const { basis } = groebner(
        { variables: [...extra, ...a.flat()], polynomials },
        { order: `elim:${extra.length}` },
      );
      return basis.filter((element) => !/d/.test(element));
    };
    const inverses = variables.filter((name) => name.startsWith("d"));
    expect(eliminated(equations, inverses)).toEqual(eliminated([...plain, `d*(${determinant}) - 1`], ["d"]));
  });

  test.each(["A_{5,40}", "e(3)", "A_{4,10}"])("the identity meets those of %s", (name) => {
    const { equations } = automorphisms(name);
    const identity = (text) => {
      const [, letter, i, j] = /^([a-z])(\d)(\d)?$/.exec(text);
      return letter === "v" || (letter !== "d" && i !== j) ? Q.zero : Q.one;
    };
    const free = equations.filter((equation) => !equation.includes("d"));
    expect(evaluated(free, identity).every(Q.isZero)).toBe(true);
  });

  test("too large a system is refused", () => {
    expect(() => automorphisms("R^12")).toThrow(LimitError);
  });
});

test("the symbol of a number field avoids the names of the basis", () => {
  const { extension } = automorphisms("[w,x] = x; [w,y] = sqrt(2)*y");
  expect(extension).toMatchObject({ symbol: "w2", minimalPolynomial: "w2^2 - 2" });
});
