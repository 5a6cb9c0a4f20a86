import { describe, expect, test } from "vitest";
import { subalgebras } from "../../../src/commands/subalgebras/subalgebras.js";
import { Random } from "../../../src/runtime/random.js";
import { algebraOf, objectOf, scrambled } from "../samples.js";
import { randomConjugate, randomMember, randomNeighbour, randomSubalgebra, reduced, vectorsOf } from "./oracle.js";

const listed = (algebra, dimension = 1) =>
  subalgebras(algebra, { dimension }).classes.map(({ vectors, conditions }) =>
    [vectors.join(", "), ...conditions].join(" | "),
  );

/** Olver's basis: D_x, D_t, u D_u, the scaling, the boost and the projective field. */
const HEAT =
  "[e1,e4] = e1; [e1,e5] = -e3; [e1,e6] = 2*e5; [e2,e4] = 2*e2; [e2,e5] = 2*e1; [e2,e6] = 4*e4 - 2*e3; [e4,e5] = e5; [e4,e6] = 2*e6";

describe("known lists", () => {
  test("the equations of Korteweg and de Vries, of Burgers, and of heat", () => {
    expect(listed("u_t + u*u_x + u_xxx = 0")).toEqual(["e4", "e1 + e3", "e1 - e3", "e1", "e3", "e2"]);
    expect(listed("u_t + u*u_x = u_xx")).toEqual(["e4", "e1 + e5", "e1 + e3", "e1", "e2"]);
    expect(listed(HEAT)).toEqual([
      "a*e3 + e4 | a >= -1/2",
      "e2 + a*e3 + e6",
      "e2 + e5",
      "e2 + e3",
      "e2 - e3",
      "e2",
      "e1",
      "e3",
    ]);
  });

  test("a screw keeps the sign of its pitch", () => {
    expect(listed("e(3)")).toHaveLength(2);
    expect(subalgebras("e(3)").classes[0]).toMatchObject({ parameters: ["a"], conditions: [] });
  });

  test("a spiral leaves one period", () => {
    expect(listed("A_{4,6}^{1/2,1/4}")).toContain("e1 + a*e2 | a >= 1 | a < exp(pi/2)");
  });

  test("the Lorentz algebra has the subalgebras of Patera, Winternitz and Zassenhaus", () => {
    const counts = [1, 2, 3, 4, 5, 6].map((dimension) => listed("so(3,1)", dimension).length);
    expect(counts).toEqual([3, 3, 4, 1, 0, 1]);
  });

  test("Goursat's lemma gives two diagonals for sl(2,R), and one for so(3)", () => {
    const diagonals = (name) =>
      subalgebras(name, { dimension: 3 }).classes.filter(({ vectors }) => vectors.every((one) => / [-+] /.test(one)));
    expect(diagonals("2 sl(2,R)")).toHaveLength(2);
    expect(diagonals("2 so(3)")).toHaveLength(1);
  });

  test("an abelian algebra has the cells of the Grassmannian", () => {
    const cells = subalgebras("R^4", { dimension: 2 }).classes.map(({ parameters }) => parameters.length);
    expect(cells.sort()).toEqual([0, 1, 2, 2, 3, 4]);
  });
});

const GOLDEN = "[e1,e3] = e2; [e2,e3] = e1 + e2";
const CUBIC = "[e1,e4] = e2; [e2,e4] = e3; [e3,e4] = e1 + e2";
const mixed = (name) => objectOf(scrambled(algebraOf(name), 5, 1));

const SAMPLES = [
  ["A_{4,2}^{2}", [1, 2]],
  ["A_{4,6}^{1/2,1/4}", [1, 2]],
  ["A_{4,9}^{0}", [1, 2, 3]],
  ["A_{4,12}", [1, 2]],
  ["A_{5,17}^{2/3,0,0}", [1]],
  ["A_{5,18}^{0}", [1, 2]],
  ["A_{6,3}", [2, 3]],
  [GOLDEN, [1, 2]],
  [CUBIC, [1]],
  [HEAT, [1, 2, 3]],
  ["sl(2,R) + A_{2,1}", [1, 2]],
  ["so(2,2)", [1, 2, 3]],
  ["so(4)", [1, 3]],
  ["so(3,1)", [1, 2, 3]],
  ["e(2,1)", [1, 2]],
  ["Galilei(3)", [1]],
  ["Poincaré", [1]],
  [mixed("A_{3,7}^{1/2}"), [1]],
  [mixed("gl(2,R)"), [1, 2]],
  [mixed("so(3) + R"), [1]],
].flatMap(([algebra, dimensions]) =>
  dimensions.map((dimension) => [algebra.brackets?.[0] ?? algebra, dimension, algebra]),
);

describe.each(SAMPLES)("%s, dimension %i", (_, dimension, algebra) => {
  const system = subalgebras(algebra, { dimension });
  const reducedRows = (rows) => reduced(algebra, vectorsOf(rows, system.algebra.basis));
  const steps = algebra.brackets ? 1 : 3;

  test("is proved complete and distinct", () => {
    expect([system.complete, system.distinct]).toEqual([true, true]);
  });

  test("a random subalgebra and a random conjugate of it reduce to the same representative", () => {
    const random = new Random(dimension);
    const samples = [1, 2, 3].flatMap(() => [randomSubalgebra(system.algebra, dimension, random)]).filter(Boolean);
    expect(samples.length).toBeGreaterThan(0);
    for (const rows of samples)
      expect(reducedRows(randomConjugate(system, rows, random, steps))).toEqual(reducedRows(rows));
  });

  test.skipIf(system.extensions)("a conjugate of a member reduces to that member", () => {
    const random = new Random(7);
    for (let trial = 0; trial < 3; trial++) {
      const index = random.between(0, system.classes.length - 1);
      const { rows, values } = randomMember(system, index, random);
      expect(reducedRows(randomConjugate(system, rows, random, steps))).toEqual({ class: index, values });
    }
  });
});

test.each([
  ["A_{5,17}^{2/3,0,0}", 2],
  ["A_{5,17}^{2/3,1,0}", 1],
  ["A_{5,14}^{1/2}", 3],
  ["A_{5,18}^{0}", 2],
])("in %s, dimension %i, values outside the conditions give conjugates of members", (algebra, dimension) => {
  const system = subalgebras(algebra, { dimension });
  expect(system.distinct).toBe(true);
  const random = new Random(2);
  const bounded = [...system.classes.keys()].filter((index) => system.classes[index].conditions.length > 0);
  expect(bounded.length).toBeGreaterThan(0);
  for (const index of [...bounded, ...bounded]) {
    const found = reduced(algebra, vectorsOf(randomNeighbour(system, index, random), system.algebra.basis));
    expect(system.classes[found.class]).toBeDefined();
  }
});

test("a wall whose equation is a square over Q(sqrt(3)) loses no side", () => {
  expect(reduced("A_{5,17}^{2/3,0,0}", ["e1 + e4", "e3 - 3*e4"]).values).toEqual([1, -3]);
});

describe("what is not proved is not claimed", () => {
  test("two rotations with an irrational ratio have dense orbits", () => {
    expect(subalgebras("A_{5,17}^{sqrt(2),0,0}")).toMatchObject({ complete: true, distinct: false });
  });

  test("eigenvalues without a closed form leave a complete list of lines", () => {
    const quintic = "[e1,e6] = e2; [e2,e6] = e3; [e3,e6] = e4; [e4,e6] = e5; [e5,e6] = e1 + e2";
    const result = subalgebras(quintic);
    expect(result).toMatchObject({ complete: true, distinct: false });
    expect(result.adjoint[5]).toBeNull();
    expect(result.classes[reduced(quintic, ["e1 - 2*e4 + 3*e6"]).class].vectors).toEqual(["e6"]);
    expect(subalgebras(quintic, { dimension: 2 }).complete).toBe(false);
  });

  test("a simple algebra of higher rank has a partial list", () => {
    const result = subalgebras("sl(3,R)");
    expect(result).toMatchObject({ complete: false, distinct: false });
    expect(result.classes.length).toBeGreaterThan(2);
  });
});
