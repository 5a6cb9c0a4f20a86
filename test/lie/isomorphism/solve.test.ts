import { expect, test } from "vitest";
import { newLog } from "../../../src/lie/isomorphism/equations/ideal.js";
import { solutionsOf } from "../../../src/lie/isomorphism/equations/solve.js";
import { Numbers, unchanged } from "../../../src/lie/isomorphism/scalars.js";
import { NumberField } from "../../../src/numbers/algebraic/number-field.js";
import { RATIONALS, Rational } from "../../../src/numbers/rational.js";
import { openCells } from "../../../src/poly/cells.js";
import { SparseRing } from "../../../src/poly/sparse-ring.js";
import { readFractions } from "./checks.js";

const { Q } = NumberField;

/** The rotations scaled to the determinant `square`: a coset of SO(2). */
function circle(square, real) {
  const ring = new SparseRing(Q);
  const [x, y] = [ring.variable(0), ring.variable(1)];
  return {
    ...unchanged(new Numbers(Q, real)),
    equations: [ring.sub(ring.dot([x, y], [x, y]), ring.constant(Q.fromRational(square)))],
    matrix: [
      [x, y],
      [ring.sub([], y), x],
    ],
    blocks: [{ start: 0, size: 2 }],
    motions: [
      [
        [Q.zero, Q.one],
        [Q.neg(Q.one), Q.zero],
      ],
    ],
  };
}

test("a circle that every slice misses is found by its critical points", () => {
  const square = Rational.of(3, 1000);
  expect([...solutionsOf(circle(square, true), newLog(), "slices")]).toEqual([]);
  const [{ scalars, matrix }] = solutionsOf(circle(square, true), newLog());
  const { field } = scalars;
  expect(field.root).toBeDefined();
  expect(matrix[0].map((entry) => field.mul(entry, entry)).reduce(field.add)).toEqual(Q.fromRational(square));
});

test("an imaginary circle has complex points only", () => {
  expect([...solutionsOf(circle(Rational.of(-1), true), newLog())]).toEqual([]);
  expect([...solutionsOf(circle(Rational.of(-1), false), newLog())]).toHaveLength(1);
});

test("the open cells meet every region between two circles and a line", () => {
  const walls = readFractions(["x^2 + y^2 - 1", "(x - 1)^2 + y^2 - 1", "1000*y - 1"], ["x", "y"]).map(({ num }) => num);
  const signs = [...openCells(walls, [0, 1])].map((point) =>
    walls.map((wall) => wall.evaluate(RATIONALS, (i) => point[i]).sign()),
  );
  expect(signs.flat()).not.toContain(0);
  expect(new Set(signs.map(String)).size).toBe(8);
});
