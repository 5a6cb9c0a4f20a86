import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, identify, LimitError, symmetries } from "../../src/api/index.js";
import { expectInvariants } from "./support.js";

const structureOf = (problem) => symmetries(problem, { structure: true });

test.each([
  ["the circles of one radius", "y'' = (1 + y'^2)^(3/2)", 3],
  ["the same circles, implicitly", "y''^2 = (1 + y'^2)^3", 3],
  ["all circles", "(1 + y'^2)*y''' = 3*y'*y''^2", 6],
  ["a repeated factor", "y''^2 = 0", 8],
  ["the tangents of a cubic, a hexagonal web", "y'^3 + x*y' = y", 3],
  ["a derivative inside a logarithm", "log(y'') + y' = 0", 3],
  ["a derivative inside a tangent", "tan(y'') = y'", 2],
  ["a derivative under a symbolic power", "y''^k = y", 2],
  ["a derivative that cannot be isolated", "y''*exp(y'') = y'", 2],
  ["sines that an addition theorem ties together", "y'' = sin(y' + x) - sin(y')*cos(x) - cos(y')*sin(x)", 8],
  ["sines of a derivative with and without a shift", "y'' = sin(y' + x) + sin(y')", 1],
  ["the eikonal equation in space", "u_x^2 + u_y^2 + u_z^2 = 1", 15],
  ["the homogeneous Monge-Ampère equation", "u_xx*u_yy = u_xy^2", 15],
  ["a hidden integrability condition", "dependent: u, v, w; u_x = v; u_y = w; v_x*w_y - v_y^2 = u^2", 6],
  ["an arbitrary function of a derivative", "u_t = k(u_x)*u_xx", 4],
  ["the critical Schrödinger equation", "complex: psi; i*psi_t + psi_xx + abs(psi)^4*psi = 0", 6],
  [
    "Kepler's problem in space",
    "x'' = -x/(x^2+y^2+z^2)^(3/2); y'' = -y/(x^2+y^2+z^2)^(3/2); z'' = -z/(x^2+y^2+z^2)^(3/2)",
    5,
  ],
  ["Painlevé V", "y'' = (1/(2*y) + 1/(y-1))*y'^2 - y'/x + (y-1)^2*(a*y + b/y)/x^2 + c*y/x + d*y*(y+1)/(y-1)", 0],
  ["Laplace's equation", "u_xx + u_yy = 0", "infinite"],
])("%s", (_, problem, dimension) => {
  expect(structureOf(problem).dimension).toBe(dimension);
});

test("a point transformation of the free particle keeps sl(3,R)", () => {
  const small = fc.integer({ min: -3, max: 3 });
  fc.assert(
    fc.property(small, small, small, (a, b, c) => {
      const { dimension, algebra } = structureOf(
        `independent: x; dependent: y; (y^3 + (${a})*x*y + (${b})*y + (${c})*x^2)_xx = 0`,
      );
      expect(dimension).toBe(8);
      expectInvariants(algebra, { killing: [5, 3, 0] });
    }),
    { numRuns: 5 },
  );
});

test.each([
  ["u_t = (u^n*u_x)_x", ["n", "3*n + 4"]],
  ["y'' + a*y*y' + b*y^3 = 0", ["a^2 - 9*b"]],
  ["y'' = y'^k", ["k", "k - 1", "k - 2", "k - 3"]],
  ["u_t + u*u_x = nu*u_xx", ["nu"]],
  ["u_t = (K(u)*u_x)_x", ["K(u)", "K'(u)"]],
])("%s is special where one of %j vanishes", (problem, special) => {
  expect(structureOf(problem).assumptions).toEqual(expect.arrayContaining(special));
});

test("generators that degenerate at a parameter value bring their assumption", () => {
  expect(structureOf("y'' + omega^2*y = 0").assumptions).toEqual([]);
  expect(symmetries("y'' + omega^2*y = 0").assumptions).toEqual(["omega"]);
});

test.each([
  ["y'*y'' = 0", /factor y' was cancelled/],
  ["y'' = abs(y)^3", /y > 0/],
  ["sin(y'') = y", /principal branch/],
  ["y''^k = x", /principal branch/],
  ["dependent: rho, u, p; rho_t + (rho*u)_x = 0; rho*(u_t + u*u_x) + p_x = 0; p = rho^2", /p = rho\^2/],
])("%s says what was taken for granted", (problem, note) => {
  expect(structureOf(problem).notes.join(" ")).toMatch(note);
});

test.each([
  ["the plane", "xi_x = 0; eta_y = 0; xi_y + eta_x = 0", [0, 1, 2]],
  ["the hyperbolic plane", "y*xi_x = eta; y*eta_y = eta; xi_y + eta_x = 0", [2, 1, 0]],
  ["the sphere", "xi_x = 0; xi_y + sin(x)^2*eta_x = 0; eta_y + cot(x)*xi = 0", [0, 3, 0]],
])("Killing's equations of %s", (_, equations, killing) => {
  const problem = `infinitesimals: x: xi, y: eta; ${equations}`;
  expectInvariants(structureOf(problem).algebra, { killing });
  expect(symmetries(problem)).toMatchObject({ dimension: 3, complete: true });
});

test.each([
  ["u_x = 1; u_x = 2", /contradict/],
  ["u_x = u; u_y = x*u", /come down to u = 0/],
  ["y' - y' = 0", /0 = 0/],
  ["y'' = 1/(sin(x)^2 + cos(x)^2 - 1)", /division by zero/],
  ["y'' = log(x - x)", /no value/],
  ["y'' = y; y' != y", /charset/],
  ["infinitesimals: x: xi; xi_xxxx = 0", /not closed/],
  ["infinitesimals: x: xi; xi_x = xi^2", /linear/],
])("%s is refused", (problem, cause) => {
  expect(() => symmetries(problem)).toThrow(InputError);
  expect(() => symmetries(problem)).toThrow(cause);
});

test.each([
  ["y'' = (x + y + y' + 1)^1000", {}],
  ["u_t + u*u_x + u_xxx = 0", { order: 30 }],
])("%s with %j is too large to expand", (problem, options) => {
  expect(() => symmetries(problem, options)).toThrow(expect.objectContaining({ limit: "terms" }));
});

test("a constraint that cannot be eliminated is a limit of the method", () => {
  expect(() => symmetries("x' = y*z; z' = x; x^2 + y^2 = 1")).toThrow(LimitError);
});

test.each(["y'' + a*y' + b*y = 0", "y'' + p(x)*y' + q(x)*y = r(x)", "y'' = sqrt(2)*y", "y'' = a*x^n*y"])(
  "%s is named by Lie's theorem",
  (problem) => {
    expect(structureOf(problem).name).toBe("sl(3,R)");
  },
);

test.each(["y'' + 2*y' + 5*y = 0", "y'' + 3*y*y' + y^3 = 0"])("Lie's theorem agrees with identify on %s", (problem) => {
  const { name, algebra } = symmetries(problem);
  expect(identify(algebra).name).toBe(name);
});

test("an equation that is not real is not given a real form", () => {
  expect(structureOf("y'' = sqrt(-1)*y")).toMatchObject({ dimension: 8 });
  expect(structureOf("y'' = sqrt(-1)*y").name).toBeUndefined();
});
