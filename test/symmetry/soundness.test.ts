// Equations whose functions are related in ways that do not show, and the checks that stand behind every result.
import { describe, expect, test, vi } from "vitest";
import { check, InputError, isomorphism, LimitError, symmetries } from "../../src/api/index.js";
import { Jets } from "../../src/jets/jets.js";
import { makeFaultsFatal } from "../../src/runtime/faults.js";
import { determiningSystem } from "../../src/symmetry/determining.js";
import { NumericalCheck } from "../../src/symmetry/numerical-check.js";
import { readProblem } from "../../src/syntax/problems/read.js";
import { readVectorField } from "../../src/syntax/problems/vector-field.js";

test.each([
  ["y'' + w^2*y = A*sin(w*x + b)", 8],
  ["x'' = 2*w*y' - k*x; y'' = -2*w*x' - k*y", 15],
  ["y'' = abs(cos(x) - 1)", 8],
  ["y'' = (sin(x + 1)*cos(x) - cos(x + 1)*sin(x))*y^2", 2],
  ["y'' = log(exp(x)*y) - x", 1],
  ["y'' = y^0.333333", 2],
  ["y'' + y = sin(1.01*x)", 8],
  ["y'' = sin(100000*y) + sin(y)", 1],
])("%s has %i generators, and each passes the check", (problem, dimension) => {
  const result = symmetries(problem);
  expect([result.dimension, result.generators.length]).toEqual([dimension, dimension]);
  for (const generator of result.generators) expect(check(problem, generator).symmetry).toBe(true);
});

test.each(["y'' + y = 1/sin(2*x)", "y'' + y/4 = sqrt(1 + cos(x))"])("%s is a linear equation", (problem) => {
  expect(symmetries(problem)).toMatchObject({ dimension: 8, name: "sl(3,R)" });
});

test("an equation in one expression says that this is a constant", () => {
  const { dimension, generators, notes } = symmetries("y'' + y + exp(y'' + y) = 2");
  expect([dimension, generators.length]).toEqual([8, 8]);
  expect(notes.join()).toContain("y + y'' = r");
});

describe("the witness point", () => {
  test("a sphere keeps its rotations", () => {
    const { name, region } = symmetries("u_t = ((1 - x^2)*u_x)_x + u_yy/(1 - x^2) + exp(u) + u^2");
    expect(name).toContain("A_{3,9}");
    expect(region).toEqual(["x < 1", "x > -1"]);
  });

  test("the domain decides a sign", () => {
    const field = { y: "sin(x)" };
    expect(check("domain: y < 0; y'' = abs(y)", field).symmetry).toBe(true);
    expect(check("y'' = abs(y)", field).symmetry).toBe(false);
    expect(symmetries("y'' = abs(y), y < 0").region).toEqual(["y < 0"]);
  });

  test("an empty domain is refused", () => {
    expect(() => symmetries("domain: x < 0, x > 1; y'' = y")).toThrow(InputError);
  });
});

test("I obeys Euler's formula", () => {
  expect(check("y'' + y = 0", "exp(I*x)*D_y").symmetry).toBe(true);
  expect(check("y'' + y = 0", "exp(2*I*x)*D_y").symmetry).toBe(false);
});

test("Lie algebras have the same constants as equations", () => {
  expect(isomorphism("[x,y] = sin(pi)*x", "dimension: 2").isomorphic).toBe(true);
  expect(isomorphism("[x,y] = (log(6) - log(2) - log(3))*x", "dimension: 2").isomorphic).toBe(true);
  expect(isomorphism("[x,y] = (exp(pi) - pi^exp(1))*x", "dimension: 2").isomorphic).toBe(false);
});

test.each(["exp(y'') = 0", "sin(y'' + y) = 2"])("%s has no solution, and is refused", (problem) => {
  expect(() => symmetries(problem)).toThrow(InputError);
});

describe("the numerical check", () => {
  const problem = readProblem("u_t + u*u_x + u_xxx = 0");
  const { jets, equations, passive } = determiningSystem(problem, new Jets(problem));
  const numerical = new NumericalCheck(problem, jets, equations);
  const field = (text) => readVectorField(text, problem).coefficients;

  test("it sees an error in the tenth digit", () => {
    expect(numerical.residual({ field: field("t*D_x + D_u") })).toBe("zero");
    expect(numerical.residual({ field: field("t*D_x + 1.0000000001*D_u") })).toBe("nonzero");
  });

  test("it sees a hidden dependence", () => {
    const areIndependent = (...texts) => numerical.areIndependent(texts.map(field), ["t", "x", "u"], passive);
    expect(areIndependent("D_x", "t*D_x + D_u")).toBe(true);
    expect(areIndependent("D_x", "(sin(t)^2 + cos(t)^2)*D_x")).toBe(false);
  });
});

test("a fault in the search is loud under test, and otherwise costs only the generators", () => {
  const fault = vi.spyOn(NumericalCheck.prototype, "residual").mockReturnValue("nonzero");
  try {
    expect(() => symmetries("y'' = y^2")).toThrow(/internal check failed/);
    makeFaultsFatal(false);
    const result = symmetries("y'' = y^2");
    expect(result).toMatchObject({ dimension: 2, complete: false, generators: [], name: "A_{2,1}" });
    expect(result.notes.join()).toMatch(/fault/);
  } finally {
    makeFaultsFatal();
    fault.mockRestore();
  }
});

test("the timeout ends a search", () => {
  expect(() => symmetries("y'' + y/4 = sqrt(1 + cos(x))", { timeout: 1e-3 })).toThrow(LimitError);
});
