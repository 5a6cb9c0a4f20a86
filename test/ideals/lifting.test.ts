import { describe, expect, test } from "vitest";
import { polysOf } from "../../src/ideals/convert.js";
import { rationalBasis, rationalBasisPlan } from "../../src/ideals/rational/basis.js";
import { GROEBNER_TASKS } from "../../src/ideals/rational/lifting.js";
import { primesFor } from "../../src/ideals/rational/primes.js";
import { lex } from "../../src/numbers/monomials/order.js";
import { RATIONALS } from "../../src/numbers/rational.js";
import { Job, withinBudget } from "../../src/runtime/job.js";
import { runPlan } from "../../src/runtime/plan.js";
import { printedSystem, textbookBasis } from "./oracle.js";
import { ENGINES, family, flatSystem } from "./samples.js";

const PRIMES = Array.from({ length: 2000 }, primesFor(flatSystem("x - 1")));

/** Each goes wrong in its own way at the primes that divide N. */
const TRAPS = {
  "a false solution": (N) => `x^2 + y^2 - 2; x*y - 1; x*y - ${N + 1n}`,
  "a false contradiction": (N) => `x + y - 1; x + ${N + 1n}*y - 2`,
  "other leading monomials": (N) => `x^2 + y^2 + z - 1; x^2 + ${N + 1n}*y^2 + y - 2; z^2 - x*y + 3`,
  "a missing term": (N) => `x^2 + y + z; x^2 + y^2 + ${N + 1n}*z; z^2 - x - 1`,
  "a vanishing input": (N) => `${N}*x^2 + y - 1; y^2 - ${N}*x`,
  "another path to the same shape": (N) => `x + y + z; x + ${N + 1n}*y + 2*z - 1; x + 3*y + 5*z - 7`,
  "a small coefficient in disguise": (N) => `x - ${N + 1n}*y; y^2 - 2`,
};

/** Which of the primes drawn are unlucky. */
const PLACES = [[0], [1], [2], [0, 2], [1, 3, 5], [2, 3, 4, 5], [0, 6, 7], [0, 7, 8, 9, 10]];

describe.each(Object.entries(TRAPS))("unlucky primes that suggest %s", (_, trap) => {
  test.each(["wasm", "ts"])("do not mislead the engine %s", (engine) => {
    const check = (places, certify) => {
      const input = flatSystem(`variables: x, y, z\n${trap(places.reduce((N, i) => N * BigInt(PRIMES[i]), 1n))}`);
      const primes = PRIMES.values();
      const plan = rationalBasisPlan(input, { certify }, () => primes.next().value);
      const { basis } = new Job({ engine }).run(() => runPlan(plan));
      expect(printedSystem(RATIONALS, basis)).toEqual(textbookBasis(RATIONALS, polysOf(input), input.order));
    };
    for (const places of PLACES) check(places, false);
    // A proof holds even if every prime that a lifting would use is unlucky.
    for (const certify of [true, undefined]) check([...Array(12).keys()], certify);
  });
});

test("the primes of one input tell nothing about those of the next", () => {
  const trap = TRAPS["a false solution"];
  const N = Array.from({ length: 50 }, primesFor(flatSystem(trap(1n)))).reduce((product, p) => product * BigInt(p), 1n);
  expect(polysOf(rationalBasis(flatSystem(trap(N)), { certify: false }).basis)[0].isOne()).toBe(true);
});

test.each(ENGINES)("long coefficients are lifted by the engine %s", (engine) => {
  const digits = engine === "jsbi" ? 200n : 5000n;
  const input = flatSystem(`${10n ** digits + 7n}*x^2 - 3*y + 1; ${3n ** digits}*x*y - x - 2`);
  const lifted = new Job({ engine }).run(() => rationalBasis(input, { certify: false }));
  expect(lifted.certainty).toBe("probable");
  expect(rationalBasis(input, { certify: true })).toEqual({ basis: lifted.basis, certainty: "proved" });
});

test.each([family("cyclic", 5), family("katsura", 6), family("noon", 4), family("eco", 6, lex)])(
  "lifting and the exact replay agree (%#)",
  (input) => {
    expect(rationalBasis(input, { certify: false }).basis).toEqual(rationalBasis(input, { certify: true }).basis);
  },
);

test("a lex basis is certified although F4 in lex swells over Q", () => {
  const text =
    "variables: x, y, z\ny^3 - 6*y*z + 9*x*z - 10*y + 1; x*y*z - 5*x*z^2 - 9*y^2 + y*z; 3*x^2*z + x^2*y - 9*x^2 + 7*y*z - 5*x*y*z";
  const input = flatSystem(text, lex);
  expect(withinBudget(5e6, () => rationalBasis(input, { certify: true }).basis)).toEqual(rationalBasis(input).basis);
});

test("small systems are proved unasked, and large ones are only probable", () => {
  expect(rationalBasis(family("cyclic", 4)).certainty).toBe("proved");
  expect(rationalBasis(flatSystem("x*y - 1; x^2; y + z")).certainty).toBe("proved");
  expect(rationalBasis(family("katsura", 8)).certainty).toBe("probable");
});

test("tasks survive the way to another thread, in any order", () => {
  const input = family("katsura", 8);
  const plan = rationalBasisPlan(input);
  let step = plan.next([]);
  while (!step.done) {
    const { kind, inputs } = step.value;
    const remote = GROEBNER_TASKS.find(({ name }) => name === kind.name);
    const outputs = structuredClone(inputs)
      .reverse()
      .map((task) => structuredClone(remote.run(task)));
    step = plan.next(outputs.reverse());
  }
  expect(printedSystem(RATIONALS, step.value.basis)).toEqual(printedSystem(RATIONALS, rationalBasis(input).basis));
});
