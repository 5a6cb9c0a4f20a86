import { expect, test } from "vitest";
import { readGenerators } from "../../src/commands/common/equations/generators.js";
import { Job } from "../../src/runtime/job.js";
import { print } from "../../src/syntax/output/print.js";
import { readProblem } from "../../src/syntax/problems/read.js";

const KDV = "u_t + u*u_x + u_xxx = 0";

function read(...inputs) {
  const { fields, constants } = new Job({}).run(() => readGenerators(inputs, readProblem(KDV), KDV));
  const printed = fields.map((field) => Object.fromEntries([...field].map(([z, speed]) => [z, print(speed)])));
  return { fields: printed, constants };
}

test.each(["D_t + c*D_x", "e1 + c*e2", "e_1 + c e_{2}", "X1 + c*X2", "v1 + c*v2", { t: "1", x: "c" }])(
  "%s is a travelling wave",
  (input) => expect(read(input)).toEqual({ fields: [{ t: "1", x: "c" }], constants: ["c"] }),
);

test("a number may stand before an element, and v0 beside e2 is a constant", () => {
  expect(read("2e1 + v0*e2")).toEqual({ fields: [{ t: "2", x: "v0" }], constants: ["v0"] });
});

test("a text may hold several", () => {
  expect(read("e1; D_x\nF(t)*D_u", "D_u").fields).toEqual([{ t: "1" }, { x: "1" }, { u: "F(t)" }, { u: "1" }]);
});

test("refusals", () => {
  expect(() => read("e5")).toThrow("there is no e5");
  expect(() => read(" ; ")).toThrow("empty");
  expect(() => read("e1*e2")).toThrow("basis vector");
  expect(() => read("F(t,x)*D_u; F_t = F_xx")).toThrow("conditions");
});
