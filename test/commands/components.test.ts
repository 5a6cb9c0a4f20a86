import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { polynomialRing } from "../../src/api/poly/index.js";
import { solve } from "../../src/commands/solve/solve.js";
import { cartesianProduct, pairs, range } from "../../src/numbers/lists.js";

const componentsOf = (input) => solve(input, { components: true }).components;

const NAMES = ["x", "y", "z"];
const monomial = fc.array(fc.constantFrom(...NAMES), { maxLength: 2 }).map((factors) => ["1", ...factors].join("*"));
const term = fc.tuple(fc.constantFrom(1, -1, 2), monomial).map(([value, text]) => `(${value})*${text}`);
const factor = fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => `(${terms.join(" + ")})`);
const polynomial = fc.array(factor, { minLength: 1, maxLength: 2 }).map((factors) => factors.join("*"));

describe("the components hold exactly the solutions", () => {
  test.each([
    [0, [-2, -1, 0, 1, 2]],
    [2, [0, 1]],
    [3, [0, 1, 2]],
    [5, [0, 1, 2, 3, 4]],
  ])("in characteristic %i, at every point of a grid", (characteristic, values) => {
    const ring = polynomialRing(NAMES, { coefficients: characteristic || "Q" });
    const grid = cartesianProduct(NAMES.map(() => values));
    const pointsOf = ({ equations, nonzero }) => {
      const vanishing = (text) => {
        const terms = [...ring.from(text).terms()];
        return (point) => {
          const valueOfTerm = ({ exponents, coefficient }) =>
            exponents.reduce((value, e, i) => value * point[i] ** e, Number(coefficient));
          const value = terms.reduce((sum, each) => sum + valueOfTerm(each), 0);
          return (characteristic ? value % characteristic : value) === 0;
        };
      };
      const [zero, other] = [equations.map(vanishing), nonzero.map(vanishing)];
      return grid.filter((point) => zero.every((holds) => holds(point)) && !other.some((holds) => holds(point)));
    };
    const parameters = characteristic === 0 ? fc.nat(1) : fc.constant(0);
    fc.assert(
      fc.property(
        fc.array(polynomial, { minLength: 1, maxLength: 3 }),
        fc.array(factor, { maxLength: 1 }),
        parameters,
        (equations, nonzero, count) => {
          const polynomials = [...equations, ...nonzero.map((text) => `${text} != 0`)];
          const input = {
            variables: NAMES.slice(0, 3 - count),
            parameters: NAMES.slice(3 - count),
            characteristic,
            polynomials,
          };
          const { components, dimension } = solve(input, { components: true });
          expect(new Set(components.flatMap(pointsOf))).toEqual(new Set(pointsOf({ equations, nonzero })));
          if (count === 0) expect(Math.max(-1, ...components.map((each) => each.dimension))).toBe(dimension);
        },
      ),
      { numRuns: Number(process.env.LIEWU_RUNS ?? 30), seed: 1 },
    );
  });
});

/** Gerdt and Lassner's equations for a matrix that takes the brackets of one algebra to those of another. */
function isomorphismEquations(source, target) {
  const constant = (brackets, i, j, k) => (i < j ? brackets[`${i + 1}${j + 1}${k + 1}`] : undefined) ?? 0;
  const a = (i, j) => `a${i + 1}${j + 1}`;
  const equations = pairs(4).flatMap(([i, j]) =>
    range(4).map((n) => {
      const image = pairs(4).map(
        ([k, l]) => `(${constant(target, k, l, n)})*(${a(i, k)}*${a(j, l)} - ${a(i, l)}*${a(j, k)})`,
      );
      return `${image.join(" + ")} = ${range(4)
        .map((m) => `(${constant(source, i, j, m)})*${a(m, n)}`)
        .join(" + ")}`;
    }),
  );
  const minor = (row, columns) =>
    row === 4
      ? "1"
      : `(${columns.map((j, k) => `(${(-1) ** k})*${a(row, j)}*${minor(row + 1, columns.toSpliced(k, 1))}`).join(" + ")})`;
  return { polynomials: [...equations, `d = ${minor(0, range(4))}`, "d != 0"] };
}

describe("the examples of Gerdt and Lassner, unasked", () => {
  test("the symmetry algebra of KdV is A4,9 with b = -2/3 or -3/2", () => {
    const system = isomorphismEquations(
      { 231: 1, 141: "1 + b", 242: 1, 343: "b" },
      { 141: 1, 231: 1, 242: 3, 343: -2 },
    );
    const { components, certainty } = solve(system);
    expect(components.map(({ values }) => values.b).sort()).toEqual(["-2/3", "-3/2"]);
    expect(components.map(({ free, values }) => [free.length, Object.keys(values).length])).toEqual([
      [5, 13],
      [5, 13],
    ]);
    expect(certainty).toBe("proved");
  });

  test("A4,8 and A4,10 are isomorphic only over the complex numbers", () => {
    const { components } = solve(isomorphismEquations({ 231: 1, 243: -1, 342: 1 }, { 231: 1, 242: 1, 343: -1 }));
    expect(components).toHaveLength(1);
    expect(components[0].equations).toContain("a44^2 + 1");
  });
});

describe("the form of components", () => {
  test("one that lies in another is dropped", () => {
    expect(componentsOf("x*y; x*z").map(({ values }) => values)).toEqual([{ x: "0" }, { y: "0", z: "0" }]);
  });

  test("so is one that only two others hold between them", () => {
    const components = componentsOf("parameters: k, F\nk*x + k*(x - y) = 0; k*(y - x) = F");
    expect(components.map(({ values }) => values)).toEqual([
      { x: "F/k", y: "2*F/k" },
      { k: "0", F: "0" },
    ]);
  });

  test("the solutions where an initial vanishes are kept", () => {
    expect(componentsOf("x^2 - y^2*z")).toMatchObject([
      { values: { z: "x^2/y^2" }, nonzero: ["y"], dimension: 2 },
      { values: { x: "0", y: "0" }, free: ["z"] },
    ]);
  });

  test("a root that is multiple only over an extension counts once", () => {
    expect(componentsOf("x^2 - 2; y^2 - 2*x*y + 2; z^2 - w^3 - 1")).toMatchObject([{ values: { x: "y" } }]);
  });

  test("parameters get their special cases, and never depend on a variable", () => {
    const { components, count } = solve("parameters: a, b\na*x = b");
    expect(count).toBe(1);
    expect(components).toMatchObject([
      { free: ["a", "b"], nonzero: ["a"], values: { x: "b/a" }, dimension: 0 },
      { free: ["x"], values: { a: "0", b: "0" }, dimension: 1 },
    ]);
  });

  test("a quadratic gets its two roots", () => {
    expect(solve("parameters: a\nx^2 - 2*x = 4*a^2*a - 1").components[0].roots.x.sort()).toEqual([
      "1 + 2*a*sqrt(a)",
      "1 - 2*a*sqrt(a)",
    ]);
  });

  test("a root of a number stays in the values", () => {
    expect(componentsOf("x = sqrt(3)*y")).toMatchObject([{ free: ["y"], equations: ["y*sqrt(3) - x"], dimension: 1 }]);
  });

  test("there is none for no solution, and finitely many are listed only on demand", () => {
    expect(componentsOf("x*y = 0; x != 0; y != 0")).toEqual([]);
    expect(solve("x^2 - 1").components).toBeUndefined();
    expect(componentsOf("x^2 - 1")).toHaveLength(2);
  });
});
