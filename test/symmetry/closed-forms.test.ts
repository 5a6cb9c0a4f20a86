import { describe, expect, test } from "vitest";
import { check, identify, symmetries } from "../../src/api/index.js";
import { symmetriesReport } from "../../src/commands/symmetries/report.js";
import { render } from "../../src/document/render.js";
import { expectTableOfGenerators } from "./support.js";

test.each([
  ["y'' = (2*x + 1)*y", 8, "AiryBi"],
  ["x^2*y'' + x*y' + (x^2 - 4)*y = 0", 8, "BesselY(2, x)"],
  ["y'' + (n - x^2)*y = 0", 8, "KummerM"],
  ["(1 - x^2)*y'' - 2*x*y' + n*(n + 1)*y = 0", 8, "hypergeom2F1"],
  ["y'' + x*y' = 0", 8, "erf"],
  ["y'' - y = g(x)", 8, "Int("],
  ["y'' + y = 1/x", 8, "Si(x)"],
  ["y'' + x*y = 1/y^3", 3, "AiryAi"],
  ["y''' = x*y + 1", 4, "hypergeom1F3"],
  ["y''' + y' + y = 0", 5, "Root("],
  ["u_t + u*u_x + h(t)*u + u_xxx = 0", 2, "exp(-Int(h(t), t))"],
  ["y'' = erf(x)", 8, "erf"],
  ["y'' + Int(f(x), x)*y' = 0", 8, "Int("],
])("%s has %i generators in closed form, with %s", (problem, dimension, part) => {
  const result = symmetries(problem);
  expect(result).toMatchObject({ dimension, complete: true });
  expect(JSON.stringify(result.generators)).toContain(part);
  expect(result.notes?.join() ?? "").not.toMatch(/inconclusive/);
  if (!part.includes("Int(")) expectTableOfGenerators(result);
  expect(check(problem, result.generators.at(-1)).symmetry).toBe(true);
});

describe("first-order equations", () => {
  test.each([
    "y' = x*sin(y)",
    "y' + y/x = exp(x)",
    "y' = y/x + x*y^n",
    "y' = f(y/x)",
    "(2*x*y + cos(y))*y' + y^2 + exp(x) = 0",
    "y' = x + y^2",
    "y' = 1/(x + exp(y))",
    "y' = g(x)*h(y)",
    "u_t + x*u_x = u^2",
  ])("%s lists a symmetry, and free functions", (problem) => {
    const { generators, families, complete } = symmetries(problem);
    expect(complete).toBe(true);
    expect(generators.length).toBeGreaterThan(0);
    expect(families.flatMap(({ conditions }) => conditions)).toEqual([]);
    for (const member of [...generators, ...families]) expect(check(problem, member).symmetry).toBe(true);
  });

  test("what only runs along the solutions is left out", () => {
    expect(symmetries("y' = y^2").generators).not.toContainEqual({ x: "1", y: "y^2" });
    expect(symmetries("y' = x + y^3")).toMatchObject({
      generators: [],
      notes: [expect.stringMatching(/No symmetry was found/)],
    });
  });
});

describe("families as a paper prints them", () => {
  test.each([
    ["u_tt = u_xx", ["x - t"], ["t + x"]],
    ["u_t + u*u_x = 0", ["u", "x - t*u"], ["t", "x", "u"]],
    ["u_tx = 0", ["t"], ["x"]],
  ])("%s", (problem, ...expected) => {
    const { families, complete } = symmetries(problem);
    expect(complete).toBe(true);
    expect(families.flatMap(({ conditions }) => conditions)).toEqual([]);
    expect(families.flatMap(({ functions }) => Object.values(functions))).toEqual(expect.arrayContaining(expected));
  });

  test("an infinite algebra stands for its finite part", () => {
    expect(symmetries("u_t = u_xx").finitePart).toMatchObject({ algebra: { dimension: 6 }, name: "sl(2,R) ⋉ h3" });
    expect(identify("u_t = u_xx")).toMatchObject({
      name: "sl(2,R) ⋉ h3",
      notes: [expect.stringMatching(/finite part/)],
    });
  });

  test("coefficients that vary in time are integrated", () => {
    expect(symmetries("u_t = a(t)*u_xx + b(t)*x*u_x + c(t)*u").finitePart.name).toBe("sl(2,R) ⋉ h3");
  });

  test("check takes conditions as given", () => {
    expect(check("u_t = u_xx", "F(t, x)*D_u; F_t = F_xx")).toMatchObject({ symmetry: true, residual: ["0"] });
    expect(check("u_t = u_xx", "F(t, x)*D_u; F_t = 2*F_xx").symmetry).toBe(false);
  });
});

test.each([
  ["u_t = u^3*u_xxx", 5, "2*u^5*u_xxxxx"],
  ["u_t = u_xxx - 3*u_xx^2/(2*u_x)", 5, "u_xx^4/u_x^3"],
  ["u_t = (u_x/u^2)_x", 3, "u_xxx/u^3"],
  ["u_t = u_xxx + 3*u^2*u_xx + 9*u*u_x^2 + 3*u^4*u_x", 5, "u^8*u_x"],
])("the hierarchy of %s is found without help", (problem, order, term) => {
  expect(symmetries(problem, { order }).characteristics.at(-1).u).toContain(term);
});

test.each(["y'' + 2*b*y' + w^2*y = F*cos(k*t)", "u_t + s(t)^2*x^2*u_xx/2 + r(t)*x*u_x - r(t)*u = 0"])(
  "the generators of %s fit on a screen",
  (problem) => {
    const text = render(symmetriesReport(symmetries(problem)), "text", { width: 100 });
    const [generators] = /^Generators\n(?:.+\n)+/m.exec(text);
    expect(generators).toContain("where");
    expect(generators.split("\n").length).toBeLessThan(30);
  },
);
