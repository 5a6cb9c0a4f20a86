import { expect, test } from "vitest";
import { symmetries } from "../../src/commands/symmetries/symmetries.js";
import { readProblem } from "../../src/syntax/problems/read.js";
import { fingerprint } from "../syntax/support.js";
import { loadCases } from "./load.js";

test.each(loadCases("notation.json"))("$id", ({ text, means, dimension }) => {
  expect(symmetries(text, { structure: true }).dimension).toBe(dimension);
  if (!means) return;
  const { equations: _, ...names } = means;
  const problem = readProblem(text);
  expect(problem.asRead).toMatchObject(names);
  const values = readProblem(means).equations.map((equation) => expect.closeTo(fingerprint(equation), 9));
  expect(problem.equations.map(fingerprint)).toEqual(values);
});
