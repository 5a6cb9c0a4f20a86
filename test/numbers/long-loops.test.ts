import { expect, test } from "vitest";
import { LieAlgebra } from "../../src/lie/algebra.js";
import { laplaceDeterminant } from "../../src/linalg/elimination.js";
import { tabulate } from "../../src/linalg/matrix.js";
import { binomial, factorial, floorRoot, INTEGERS, withoutFactor } from "../../src/numbers/integer.js";
import { cartesianProduct } from "../../src/numbers/lists.js";
import { inverseModulo } from "../../src/numbers/residues.js";
import { Job, withinBudget } from "../../src/runtime/job.js";

const LOOPS = {
  factorial: () => factorial(2000),
  binomial: () => binomial(4000, 2000),
  floorRoot: () => floorRoot(7n ** 2000n, 3),
  withoutFactor: () => withoutFactor(3n ** 2000n, 3n),
  inverseModulo: () => inverseModulo(3n ** 2000n, 7n ** 2000n),
  cartesianProduct: () => cartesianProduct(new Array(12).fill([0, 1])),
  laplaceDeterminant: () =>
    laplaceDeterminant(
      INTEGERS,
      tabulate(8, 8, (i, j) => BigInt(i + 1) ** BigInt(j)),
    ),
  "an abelian algebra": () => LieAlgebra.abelian(INTEGERS, 40),
};

test.each(Object.entries(LOOPS))("%s heeds the deadline and draws on no budget", (_, loop) => {
  expect(() => new Job({ timeout: 1e-9 }).run(loop)).toThrow(/did not finish/);
  expect(new Job().run(() => withinBudget(0, loop))).toBeDefined();
});
