import fc from "fast-check";
import { expect, test } from "vitest";
import { cartesianProduct, compareLists, DisjointSets, inBalancedTree, range } from "../../src/numbers/lists.js";

const index = fc.nat(7);

test("a list comes before those that extend it", () => {
  const sorted = [[], [1], [1, 0], [1, 2], [2], [10]];
  expect(sorted.toReversed().sort(compareLists)).toEqual(sorted);
});

test("a product of choices counts like digits", () => {
  const digits = cartesianProduct([range(2), range(10), range(10)]);
  expect(digits.map((list) => Number(list.join("")))).toEqual(range(200));
  expect(cartesianProduct([])).toEqual([[]]);
  expect(cartesianProduct([[1], []])).toEqual([]);
});

test("disjoint sets agree with relabelling", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(index, index), { maxLength: 8 }), (joins) => {
      const sets = new DisjointSets();
      let labels = range(8);
      for (const [a, b] of joins) {
        sets.join(a, b);
        const [kept, dropped] = [labels[a], labels[b]];
        labels = labels.map((label) => (label === dropped ? kept : label));
      }
      const firstOfClass = (list) => list.map((item) => list.indexOf(item));
      expect(firstOfClass(range(8).map((i) => sets.rootOf(i)))).toEqual(firstOfClass(labels));
    }),
  );
});

test("a balanced tree keeps the order of its items", () => {
  fc.assert(
    fc.property(fc.array(fc.string(), { minLength: 1 }), (items) => {
      expect(inBalancedTree(items, (a, b) => a + b)).toBe(items.join(""));
    }),
  );
});
