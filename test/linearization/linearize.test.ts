import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, LimitError, linearize } from "../../src/api/index.js";

test.each([
  ["u_t = u_xx + u_x^2", { T: "t", X: "x", U: "exp(u)" }, ["U_XX - U_T = 0"]],
  ["u_t + u*u_x = 0", { T: "t", X: "u", U: "x" }, ["U_T - X = 0"]],
  ["y'*y''' - 3*y''^2 = x*y'^5", { X: "y", Y: "x" }, ["Y''' + Y = 0"]],
  ["y*y'' - y'^2 = x*y^2*log(y)", { X: "x", Y: "log(y)" }, ["Y'' - X*Y = 0"]],
  ["x'' = x'^2/x + y*x; y'' = log(x)", { T: "t", X: "log(x)", Y: "y" }, ["X'' - Y = 0", "Y'' - X = 0"]],
  ["u_t = u_xx + x*u + f(t)", { T: "t", X: "x", U: "u" }, ["U_XX - U_T + X*U + f(T) = 0"]],
  ["v_x = u; v_t = u_x/u^2", { T: "t", X: "v", U: "1/u", V: "x" }, ["U_X - V_T = 0", "V_X - U = 0"]],
  [
    "u_t = u_xx + u_x^2; v_t = v_xx + 2*u_x*v_x",
    { T: "t", X: "x", U: "exp(u)", V: "v*exp(u)" },
    ["U_XX - U_T = 0", "V_XX - V_T = 0"],
  ],
])("%s is made linear", (problem, transformation, equations) => {
  expect(linearize(problem)).toMatchObject({ linearizable: true, transformation, equations });
});

test.each([
  ["y'' = y^2", "has 2 point symmetries"],
  ["y''' + y*y'' = 0", "has 4, 5 or 7"],
  ["x'' = x^2; y'' = 0", "not abelian of dimension 4"],
  ["x'' = x^2; y'' = 0; z'' = 0", "scaled about each"],
  ["u_t + u*u_x = u_xx", "infinitely many"],
  ["u_xy = exp(u)", "not among them"],
  ["(u_t + u*u_x + u_xxx)_x + u_yy = 0", "not among them"],
  ["u_t = u_x^2", "not linear in the first derivatives"],
])("%s cannot be made linear", (problem, reason) => {
  const result = linearize(problem);
  expect(result).toMatchObject({ linearizable: false, reason: expect.stringContaining(reason) });
  expect(result.transformation).toBeUndefined();
});

test("what is assumed of a parameter is stated, for a yes and for a no", () => {
  expect(linearize("u_t = u_xx + a*u_x^2")).toMatchObject({ transformation: { U: "exp(a*u)" }, assumptions: ["a"] });
  const { linearizable, assumptions } = linearize("y'' + 3*y*y' + k*y^3 = 0");
  expect([linearizable, assumptions.includes("k - 1")]).toEqual([false, true]);
});

test("a transformation that is not found is said to be missing", () => {
  const result = linearize("y' = x^2 + y^3");
  expect(result).toMatchObject({ linearizable: true, notes: [expect.stringContaining("none was found")] });
  expect(result.equations).toBeUndefined();
});

test("the linear equation need not be solvable", () => {
  const { transformation } = linearize("diff((1 + y')/(x*y' + y), x)/(x*y' + y) = (x^3*y^3 + 1)*(x + y)");
  expect(transformation).toEqual({ X: "x*y", Y: "x + y" });
});

test("the new names avoid the user's", () => {
  const { independent = [], dependent = [] } = linearize("parameters: X, U; u_t = X*u_xx + U*u_x^2");
  expect(new Set([...independent, ...dependent, "X", "U"]).size).toBe(5);
});

test("what is undecided or meaningless is refused", () => {
  expect(() => linearize("y'^2 = y")).toThrow(LimitError);
  expect(() => linearize("u_t = (u_xx")).toThrow(InputError);
});

const small = fc.constantFrom(-2, -1, 1, 2, 3);
const SEEDED = { seed: 18, numRuns: 8 };

test("a linear ordinary equation is recognised under a point map", () => {
  const scrambled = fc.record({
    a: small,
    X: fc.constantFrom("2*x", "y", "x + y"),
    Y: fc.constantFrom("x*y", "x^2 + 2*y^2", "x/y"),
    order: fc.constantFrom(2, 3),
    right: fc.constantFrom("0", "Y", "X*Y"),
  });
  const property = fc.property(scrambled, ({ a, X, Y, order, right }) => {
    let derivative = `(${Y})`;
    for (let k = 0; k < order; k++) derivative = `(diff(${derivative}, x)/diff(${X}, x))`;
    const side = right.replace("X", `(${X})`).replace("Y", `(${Y})`);
    const result = linearize(`independent: x; dependent: y; ${derivative} = (${a})*${side}`);
    expect(result.linearizable).toBe(true);
    expect(linearize(result.equations?.[0] ?? "").reason).toContain("as they stand");
  });
  fc.assert(property, SEEDED);
});

test("a linear partial equation is recognised under a point map", () => {
  const maps = fc.constantFrom(["2*x", "exp(u)"], ["x + u", "u"], ["u", "x^2"], ["x + t*u", "u"], ["x + t", "t/u"]);
  const property = fc.property(maps, small, ([X, U], a) => {
    const byX = (f: string) => `(diff(${f}, x)/diff(${X}, x))`;
    const byT = `diff(${U}, t) - diff(${X}, t)*${byX(U)}`;
    const result = linearize(`independent: t, x; dependent: u; ${byT} = ${byX(byX(U))} + (${a})*(${X})*(${U})`);
    expect(result.equations).toEqual([expect.stringContaining("U_XX")]);
  });
  fc.assert(property, SEEDED);
});
