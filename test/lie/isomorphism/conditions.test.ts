import { expect, test } from "vitest";
import { isomorphism } from "../../../src/commands/isomorphism/isomorphism.js";
import { checkIsomorphism, holdsAt } from "./checks.js";

const KDV = "[e1,e4] = e1; [e2,e3] = e1; [e2,e4] = 3*e2; [e3,e4] = -2*e3";
const BIANCHI = "parameters: a, b; [e1,e2] = e3; [e2,e3] = a*e1; [e3,e1] = b*e2";
const COMPANION = "parameters: a, b; [e1,e3] = e2; [e2,e3] = a*e1 + b*e2";

test.each([
  [KDV, "A_{4,9}^b", "R", ["(2*b + 3)*(3*b + 2) = 0"]],
  ["A_{3,5}^a", "A_{3,5}^b", "R", ["(a - b)*(a*b - 1) = 0"]],
  ["A_{6,14}^a", "A_{6,14}^1", "R", ["a > 0"]],
  ["A_{6,14}^a", "A_{6,14}^1", "C", ["a != 0"]],
  ["A_{5,32}^a", "A_{5,32}^b", "R", ["a*b > 0 or (a = 0 and b = 0)"]],
  ["A_{3,5}^a", "[e1,e3] = e2; [e2,e3] = e1 + e2", "R", ["a^2 + 3*a + 1 = 0"]],
  ["A_{3,5}^a", "A_{3,5}^{1/a}", "R", []],
  ["A_{3,5}^{pi}", "A_{3,5}^{1/pi}", "R", []],
  ["A_{3,5}^a", "A_{3,7}^b", "R", undefined],
  ["A_{3,5}^a", "so(4)", "R", undefined],
  ["A_{3,5}^{pi}", "A_{3,5}^2", "R", undefined],
])("%s and %s over %s", (first, second, field, conditions) => {
  const result = isomorphism(first, second, { field });
  expect([result.isomorphic, result.conditions]).toEqual([conditions !== undefined, conditions]);
});

test("a condition that changes between two roots of one polynomial", () => {
  const { conditions } = isomorphism("A_{6,14}^{a^3 - 3*a + 1}", "A_{6,14}^1");
  const answers = ["-2", "0", "1", "2"].map((a) => conditions.every((condition) => holdsAt(condition, { a })));
  expect(answers).toEqual([false, true, false, true]);
});

const GRID = ["-1", "-1/4", "0", "1", "2"];

test.each([
  [BIANCHI, "sl(2,R)", "R"],
  [BIANCHI, "e(2)", "R"],
  [COMPANION, "A_{3,2}", "R"],
  [COMPANION, "A_{3,6}", "C"],
  ["A_{4,5}^{a,b}", "A_{4,5}^{-1,2}", "R"],
  ["A_{3,5}^a", "A_{3,7}^b", "C"],
])("the conditions for %s and %s over %s agree with the answer at each point", (first, second, field) => {
  const result = isomorphism(first, second, { field });
  const points = GRID.flatMap((a) => GRID.map((b) => ({ a, b })));
  const answers = points.map((values) => {
    const at = (text) => text.replace(/parameters:.*?; /, "").replace(/\b[ab]\b/g, (name) => `(${values[name]})`);
    const braced = (text) => at(text.replace(/\^([ab])$/, "^{$1}"));
    const { isomorphic } = isomorphism(braced(first), braced(second), { field });
    const allHold = (conditions) => conditions.every((condition) => holdsAt(condition, values));
    expect(allHold(result.conditions), JSON.stringify(values)).toBe(isomorphic);
    const cases = result.cases.filter(({ conditions }) => allHold(conditions));
    expect(cases.length > 0).toBe(isomorphic);
    for (const { matrix, extension, assumptions = [] } of cases) {
      const applies = matrix && allHold(assumptions.map((nonzero) => `${nonzero} != 0`));
      if (applies) checkIsomorphism(first, second, { field, matrix, extension }, values);
    }
    return isomorphic;
  });
  expect(new Set(answers).size).toBe(2);
});
