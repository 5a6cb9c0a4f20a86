import { beforeEach, expect, test, vi } from "vitest";
import { readAlgebraInput } from "../../../src/commands/common/algebras/input.js";
import { identify } from "../../../src/commands/identify/identify.js";
import { identificationReport } from "../../../src/commands/identify/report.js";
import { quickName } from "../../../src/lie/identify/quick.js";
import * as comparison from "../../../src/lie/isomorphism/compare.js";

const searches = { areProbable: false };
const { compare } = comparison;

// No algebra of the table is large enough for a Gröbner basis to stay probable, so the searches are made to say so.
beforeEach(() => {
  searches.areProbable = false;
  const spy = vi.spyOn(comparison, "compare").mockImplementation((scalars, a, b, log) => {
    log.probable ||= searches.areProbable;
    return compare(scalars, a, b, log);
  });
  return () => spy.mockRestore();
});

function quick(input) {
  const { algebra, parameters } = readAlgebraInput(input);
  return quickName(algebra, parameters);
}

test.each([
  ["a later candidate", "A_{6,14}^{-1}"],
  ["one summand of several", "A_{3,1} + A_{6,14}^{-1}"],
  ["a constant summand beside a family", "A_{3,5}^a + A_{6,14}^{-1}"],
  ["a family with a matrix", "A_{6,14}^{-a^2}"],
  ["a family named at samples", "A_{6,14}^{-a^2 - 1}"],
])("the name of %s is as certain as the refusals before it", (_, input) => {
  const proved = identify(input);
  expect(proved.certainty).toBe("proved");
  searches.areProbable = true;
  expect(identify(input)).toEqual({ ...proved, certainty: "probable" });
});

test("a description is as certain as the name of the nilradical in it", () => {
  const heisenbergOverC = "[e1,e3] = e5; [e1,e4] = e6; [e2,e3] = -e6; [e2,e4] = e5";
  const dilation = [1, 1, 1, 1, 2, 2].map((weight, i) => `[e7,e${i + 1}] = ${weight}*e${i + 1}`).join("; ");
  const input = `${heisenbergOverC}; ${dilation}`;
  expect(identify(input).certainty).toBe("proved");
  searches.areProbable = true;
  expect(identify(input).certainty).toBe("probable");
});

test.each(["A_{4,9}^{1/2}", "A_{4,9}^b", "sl(3,R)"])("%s needs no refusal, and stays proved", (input) => {
  searches.areProbable = true;
  expect(identify(input).certainty).toBe("proved");
  expect(quick(input).certainty).toBe("proved");
});

test("the quick name and the report carry the certainty", () => {
  searches.areProbable = true;
  expect(quick("A_{6,5}^{-1}").certainty).toBe("probable");
  expect(JSON.stringify(identificationReport(identify("A_{6,5}^{-1}")))).toMatch(/Certainty.*probable/);
});
