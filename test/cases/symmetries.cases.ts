import { describe, expect, test } from "vitest";
import { check, symmetries } from "../../src/api/index.js";
import { expectInvariants, expectSameSpan, expectTableOfGenerators, spans } from "../symmetry/support.js";
import { loadCases } from "./load.js";

describe.each(loadCases("symmetries.json").map((one) => [one.id, one]))("%s", (_, one) => {
  test("dimension and structure, with nothing solved", () => {
    const result = symmetries(one.problem, { structure: true });
    expect(result.dimension).toBe(one.dimension);
    const invariants = one.invariants ?? one.genericInvariants;
    if (invariants) expectInvariants(result.algebra, invariants);
  });

  test("generators", () => {
    const result = symmetries(one.problem);
    expect(result.dimension).toBe(one.dimension);
    expect(result.complete).toBe(true);
    if (one.generators) {
      expectSameSpan(one.problem, result.generators, one.generators);
      expectTableOfGenerators(result);
    }
    for (const generator of one.finiteGenerators ?? []) expect(check(one.problem, generator).symmetry).toBe(true);
  });
});

describe("the handbook", () => {
  const cases = loadCases("handbook.json");
  const complete = [];

  test.each(cases.map((one) => [one.id, one]))("%s", (id, one) => {
    const result = symmetries(one.problem);
    expect(result.dimension).toBe(one.dimension);
    for (const generator of result.generators) expect(check(one.problem, generator).symmetry).toBe(true);
    if (one.dimension === "infinite" || !result.complete) return;
    expectTableOfGenerators(result);
    complete.push(id);
  });

  test("nine in ten finite algebras are solved to the end", () => {
    expect(complete.length).toBeGreaterThanOrEqual(0.9 * cases.filter((one) => one.dimension !== "infinite").length);
  });
});

test.each(loadCases("generalized.json").map((one) => [one.id, one]))("generalized: %s", (_, one) => {
  const { characteristics } = symmetries(one.problem, { order: one.order });
  expect(spans(one.problem, characteristics, one.characteristics)).toBe(true);
});
