import { describe, expect, test } from "vitest";
import { isomorphism } from "../../src/commands/isomorphism/isomorphism.js";
import { checkIsomorphism } from "../lie/isomorphism/checks.js";
import { loadCases } from "./load.js";

describe.each(["R", "C"])("over %s", (field) => {
  test.each(loadCases("isomorphism.json"))("$id", ({ a, b, real, complex }) => {
    const result = isomorphism(a, b, { field });
    expect(result).toMatchObject({ isomorphic: field === "R" ? real : complex, certainty: "proved" });
    if (result.isomorphic && (a.dimension <= 7 || result.matrix)) checkIsomorphism(a, b, result);
  });
});
