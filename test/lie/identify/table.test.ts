import { describe, expect, test } from "vitest";
import { readAlgebraInput } from "../../../src/commands/common/algebras/input.js";
import { identify } from "../../../src/commands/identify/identify.js";
import { isomorphism } from "../../../src/commands/isomorphism/isomorphism.js";
import { quickName } from "../../../src/lie/identify/quick.js";
import { catalog } from "../../../src/lie/named/catalog.js";
import { Random } from "../../../src/runtime/random.js";
import { checkIdentification, holdsAt } from "../isomorphism/checks.js";
import { algebraOf, objectOf, scrambled } from "../samples.js";

/** Ends of ranges, and values at which weights coincide, are drawn as often as ordinary ones. */
const VALUES = ["0", "1", "-1", "2", "-2", "1/2", "-1/2", "3", "1/3", "-2/3", "3/2", "2/7", "-3/5", "11/4"];

function isInRange({ range }, values) {
  return range.every((condition) => {
    const [left, relation, right] = condition.split(/ (<|<=|=|!=) /);
    const difference = `${left} - (${right})`;
    return holdsAt(
      relation === "<=" ? `${difference} < 0 or ${difference} = 0` : `${difference} ${relation} 0`,
      values,
    );
  });
}

function randomMember(entry, random) {
  for (;;) {
    const values = entry.parameters.map(() => VALUES[random.between(0, VALUES.length - 1)]);
    if (!isInRange(entry, Object.fromEntries(entry.parameters.map((name, i) => [name, values[i]])))) continue;
    return values.length === 0 ? entry.name : `${entry.name}^{${values}}`;
  }
}

const SEED = Number(process.env.LIEWU_SEED ?? 1);
const random = new Random(SEED);
const members = catalog().map((entry) => ({ entry, name: randomMember(entry, random) }));

describe("an entry of the table at random parameters, in a random dense basis", () => {
  test.each(members)("$name", ({ entry, name }) => {
    const dense = objectOf(scrambled(algebraOf(name), random.next()));
    const result = identify(dense);
    expect(result.summands.map((summand) => summand.name)).toEqual([entry.name]);
    expect(isInRange(entry, result.summands[0].parameters)).toBe(true);
    // Only a parameter that is scaled to its sign costs a square root.
    expect(result.extension?.minimalPolynomial ?? "none").toMatch(
      /^A_\{(5,32|6,)/.test(name) ? /^(none|w\^2 - \d+)$/ : /none/,
    );
    checkIdentification(dense, result);
    expect(quickName(readAlgebraInput(name).algebra, [])?.name).toBe(result.name);
  });
});

test("different entries are not isomorphic", () => {
  const neighbours = members.slice(1).map((member, i) => [members[i], member]);
  for (const [first, second] of neighbours.filter(([a, b]) => a.entry.dimension === b.entry.dimension)) {
    const result = isomorphism(first.name, second.name);
    expect(result, `${first.name} and ${second.name}`).toMatchObject({ isomorphic: false, certainty: "proved" });
  }
});
