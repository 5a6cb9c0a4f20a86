import { describe, expect, test } from "vitest";
import { check } from "../../src/commands/check/check.js";
import { subalgebras } from "../../src/commands/subalgebras/subalgebras.js";
import { InputError } from "../../src/runtime/errors.js";
import { constantsOf, exponential, irrationalsOf, numberOf } from "../lie/subalgebras/oracle.js";

describe("the adjoint table", () => {
  test.each([
    "so(3,1)",
    "A_{4,7}",
    "A_{5,18}^{1/2}",
    "A_{4,6}^{a,b}",
    "[e1,e3] = e2; [e2,e3] = e1 + e2",
    "[e1,e3] = sqrt(2)*e1 + e2; [e2,e3] = pi*e2",
    "[e1,e4] = e2; [e2,e4] = e3; [e3,e4] = 2*e1",
    "[e1,e4] = e2; [e2,e4] = e3; [e3,e4] = e1 - 3*e2",
    "[e1,e4] = e2; [e2,e4] = e3; [e3,e4] = 3*e2 - e1",
    "[e1,e5] = e2; [e2,e5] = e3; [e3,e5] = e4; [e4,e5] = -e1",
  ])("of %s is the exponential of ad", (algebra) => {
    const result = subalgebras(algebra);
    const values = { a: 0.3, b: 1.7, epsilon: 0.7, ...irrationalsOf(result) };
    const constants = constantsOf(result.algebra, values);
    result.adjoint.forEach((matrix, i) => {
      const expected = exponential(
        constants,
        matrix.map((_, j) => Number(i === j)),
        values.epsilon,
      ).flat();
      for (const [k, entry] of matrix.flat().entries()) expect(numberOf(entry, values)).toBeCloseTo(expected[k], 8);
    });
  });

  test("is written with cosh and sinh where it can be", () => {
    expect(subalgebras("[t,x] = y; [t,y] = x").adjoint.flat(2)).toContain("sinh(epsilon)");
  });
});

describe("for an equation", () => {
  test.each(["u_t + u*u_x = u_xx", "u_t = (u^2*u_x)_x", "y'' = y^(-3)"])(
    "each class of %s is a symmetry",
    (equation) => {
      for (const { generators } of subalgebras(equation).classes)
        expect(check(equation, generators[0]).symmetry).toBe(true);
    },
  );

  test("the heat equation stands for its finite part, and has the list of the textbooks", () => {
    const { classes } = subalgebras("u_t = u_xx");
    expect(classes).toHaveLength(8);
    expect(classes[0]).toMatchObject({ generators: [{ t: "2*t", x: "x", u: "a*u" }], conditions: ["a >= -1/2"] });
  });

  test("a class is the combination of the generators that its basis says", () => {
    const { classes } = subalgebras("u_t + u*u_x + u_xxx = 0");
    expect(classes[2]).toMatchObject({ basis: [["1", "0", "-1", "0"]], generators: [{ t: "1", x: "-t", u: "-1" }] });
  });
});

describe("parameters", () => {
  test("the values that add subalgebras are assumed away", () => {
    expect(subalgebras("A_{4,9}^b").assumptions).toEqual(expect.arrayContaining(["b", "b + 1", "b - 1"]));
  });

  test("a sign that matters is stated", () => {
    expect(subalgebras("[e1,e3] = e2; [e2,e3] = c*e1").region).toEqual(["c > 0"]);
  });

  test("a class's parameters take no name that is in use", () => {
    expect(subalgebras("[a,b] = c").classes.flatMap(({ parameters }) => parameters)).toEqual(["d"]);
  });

  test("a letter in the subalgebra to reduce is a generic parameter", () => {
    const result = subalgebras("[e1,e2] = e1", { reduce: "c*e1 + e2" });
    expect(result).toMatchObject({ class: 0, steps: [{ element: ["1", "0"], epsilon: "-c" }], assumptions: [] });
  });
});

test("vectors may be written as in the brackets", () => {
  const steps = (reduce) => subalgebras("so(3)", { reduce }).steps;
  expect(steps("2e1 + e_3")).toEqual(steps("2*e1 + e3"));
});

test.each([
  [{ dimension: 4 }, "cannot be 4"],
  [{ dimension: 1.5 }, "cannot be 1.5"],
  [{ reduce: "" }, "is empty"],
  [{ reduce: "e4" }, "e4 is not in the basis"],
  [{ reduce: "e1*e2" }, "not a linear combination"],
  [{ reduce: "e1 + 1" }, "not a linear combination"],
  [{ reduce: "sin(e1)*e2" }, "not a linear combination"],
  [{ reduce: "e1 - e1" }, "is zero"],
  [{ reduce: "sqrt(-1)*e1" }, "not real"],
  [{ reduce: "e1; 2*e1" }, "linearly dependent"],
  [{ reduce: "e1; e2" }, "not a subalgebra"],
  [{ reduce: "e1", dimension: 2 }, "has dimension 1, not 2"],
])("%j is refused", (options, words) => {
  const run = () => subalgebras("so(3)", options);
  expect(run).toThrow(InputError);
  expect(run).toThrow(words);
});
