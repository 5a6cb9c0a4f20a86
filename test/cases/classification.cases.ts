import { expect, test } from "vitest";
import { symmetries } from "../../src/commands/symmetries/symmetries.js";
import { liesIn } from "../systems/substitute.js";
import { loadCases } from "./load.js";

test.each(loadCases("classification.json"))("$id", ({ problem, samples, generic }) => {
  const { dimension, cases } = symmetries(problem, { cases: true });
  expect([dimension, cases[0].dimension]).toEqual([generic, generic]);
  expect(cases.flatMap(({ assumptions }) => assumptions)).toEqual([]);
  for (const sample of samples) {
    const matching = cases.filter(({ equal, nonzero }) => liesIn(problem, equal, nonzero, sample.values));
    expect([sample.values, matching.map((one) => one.dimension)]).toEqual([sample.values, [sample.dimension]]);
  }
});
