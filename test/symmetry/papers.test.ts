// The examples of Temuer et al., of Zhang et al. and of Gerdt and Lassner, with their misprints corrected.
import { expect, test } from "vitest";
import { symmetries } from "../../src/api/index.js";
import { expectInvariants, expectSameSpan, expectTableOfGenerators, spans } from "./support.js";

const KDV = "u_t + u*u_x + u_xxx = 0";
const emden = (a, b) => `independent: t; y'' + ${a}*y*y' + ${b}*y^3 = 0`;
const wave = (power) => `u_tt = sigma*u_xx + delta*u_yy + rho*(u^${power}*u_z)_z`;
const SCHROEDINGER = "v_t + u_xx + u_yy + u*(u^2 + v^2) = 0; -u_t + v_xx + v_yy + v*(u^2 + v^2) = 0";

test("the Korteweg-de Vries equation", () => {
  expect(symmetries(KDV)).toMatchObject({
    dimension: 4,
    generators: [{ t: "1" }, { x: "1" }, { x: "t", u: "1" }, { t: "3*t", x: "x", u: "-2*u" }],
    complete: true,
    algebra: { brackets: ["[e1,e3] = e2", "[e1,e4] = 3*e1", "[e2,e4] = e2", "[e3,e4] = -2*e3"] },
    assumptions: [],
  });
});

test.each([
  [
    emden(6, 4),
    8,
    { derived: [8], killing: [5, 3, 0] },
    { t: "t^3 - t^4*y", y: "2*t^4*y^3 - 4*t^3*y^2 + 3*t^2*y - t" },
  ],
  [emden(3, 1), 8, { derived: [8], killing: [5, 3, 0] }, { t: "-y", y: "y^3" }],
  [emden(3, 4), 2, { derived: [2, 1, 0], killing: [1, 0, 1] }, { t: "t", y: "-y" }],
  [wave(1), 9, { derived: [9, 7, 6], centre: 0 }, { z: "z", u: "2*u" }],
  [wave(4), 12, { derived: [12, 11, 10], centre: 0 }, { t: "2*t", x: "2*x", y: "2*y", u: "-u" }],
  [SCHROEDINGER, 9, { derived: [9, 8], centre: 1, killing: [2, 2, 5] }, { x: "2*t", u: "x*v", v: "-x*u" }],
])("%s has dimension %i", (problem, dimension, invariants, generator) => {
  const structure = symmetries(problem, { structure: true });
  expect(structure.dimension).toBe(dimension);
  expect(structure.generators).toBeUndefined();
  expectInvariants(structure.algebra, invariants);

  const solved = symmetries(problem);
  expect(solved.complete).toBe(true);
  expect(spans(problem, solved.generators, [generator])).toBe(true);
  expectTableOfGenerators(solved);
});

test("the Taylor-polynomial method alone says when its degree is too low", () => {
  const low = symmetries(emden(6, 4), { degree: 2 });
  expect(low).toMatchObject({ dimension: 8, complete: false });
  expectSameSpan(emden(6, 4), low.generators, [{ t: "1" }, { t: "t", y: "-y" }, { t: "t^2", y: "1 - 2*t*y" }]);
  expect(symmetries(emden(6, 4), { degree: 7 }).complete).toBe(true);
});

test("the steps of the free particle", () => {
  const { determining, parametric, point, characteristicSet } = symmetries("y'' = 0", { steps: true });
  expect(determining.toSorted()).toEqual(["2*eta_xy = xi_xx", "eta_xx = 0", "eta_yy = 2*xi_xy", "xi_yy = 0"]);
  expect(characteristicSet).toEqual(expect.arrayContaining(["xi_xxx = 0", "xi_xxy = 0"]));
  expect(parametric).toHaveLength(8);
  expect(point).toEqual({ x: "0", y: "0" });
});

test.each([
  KDV,
  emden(6, 4),
  SCHROEDINGER,
  "y'' = y'^2/y - y'/x + (a*y^2 + b)/x + c*y^3 + d/y",
  "y''^2 = (1 + y'^2)^3",
])("the three engines agree on %s", (problem) => {
  const [wasm, ts, jsbi] = ["wasm", "ts", "jsbi"].map((engine) => symmetries(problem, { engine, steps: true }));
  expect(ts).toEqual(wasm);
  expect(jsbi).toEqual(wasm);
});
