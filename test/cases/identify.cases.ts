import { expect, test } from "vitest";
import { identify } from "../../src/commands/identify/identify.js";
import { checkIdentification } from "../lie/isomorphism/checks.js";
import { loadCases } from "./load.js";

test.each(loadCases("identify.json"))("$id", ({ algebra, summands, ambiguous }) => {
  const result = identify(algebra);
  expect(result.summands).toMatchObject(ambiguous ? summands.map(({ name }) => ({ name })) : summands);
  checkIdentification(algebra, result);
  const expected = summands.map(({ name, parameters }) => {
    const values = Object.values(parameters);
    return values.length === 0 ? name : `${name}^{${values}}`;
  });
  expect(identify(expected.join(" + ")).name).toBe(result.name);
});
