import { expect, test } from "vitest";
import { analyze } from "../../src/commands/analyze/analyze.js";
import { loadCases } from "./load.js";

test.each(loadCases("structure.json"))("$id", ({ id: _, algebra, ...invariants }) => {
  expect(analyze(algebra)).toMatchObject(invariants);
});
