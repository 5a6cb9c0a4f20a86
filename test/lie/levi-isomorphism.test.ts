import { expect, test } from "vitest";
import { isomorphism } from "../../src/commands/isomorphism/isomorphism.js";
import { algebraOf, objectOf, scrambled } from "./samples.js";

test.each(["e(4)", "Schrödinger(3)"])("%s in a dense basis gets a rational matrix", (name) => {
  const result = isomorphism(objectOf(scrambled(algebraOf(name), 4, 1)), name);
  expect(result).toMatchObject({ isomorphic: true, certainty: "proved" });
  expect(result.matrix).toHaveLength(algebraOf(name).dimension);
  expect(result.extension).toBeUndefined();
});
