import { expect, test } from "vitest";
import { catalog } from "../../src/lie/named/catalog.js";
import { TABLE } from "../../src/lie/named/catalog-table.js";
import { readBrackets } from "../../src/syntax/brackets/read.js";

test("the table reads the same by the full grammar, with no bracket lost", () => {
  for (const [index, { dimension, parameters, algebra }] of catalog().entries()) {
    const brackets = TABLE[index][2].split("; ").filter(Boolean);
    const read = readBrackets({ dimension, parameters, brackets }).brackets;
    expect(read).toHaveLength(brackets.length);
    for (const { left, right, value } of read) {
      expect(value.every((entry, k) => entry.equals(algebra.constants[left][right][k]))).toBe(true);
    }
  }
});
