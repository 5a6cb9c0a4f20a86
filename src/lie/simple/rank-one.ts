// Isomorphisms between the forms of sl(2). Two elements x and y that are orthogonal under the Killing form K make a
// frame x, y, [x, y], on which all brackets depend only on K(x, x) and K(y, y). So it is enough to match those values.

import { inverseOfBasis, nullspace } from "../../linalg/elimination.js";
import { commonValue } from "../../linalg/isotropic.js";
import { minimalLattice } from "../../linalg/lattice.js";
import { combine, identity, type Matrix, mapMatrix, multiply, scale, type Vector } from "../../linalg/matrix.js";
import { diagonalize, formValue, restrictForm } from "../../linalg/quadratic-form.js";
import { asRationals, fromRationals } from "../../linalg/rational-view.js";
import type { FieldExtension } from "../../numbers/algebraic/extension.js";
import { squareRoots } from "../../numbers/algebraic/extension.js";
import type { Algebraic, NumberField } from "../../numbers/algebraic/number-field.js";
import { numberFieldOf } from "../../numbers/algebraic/number-field.js";
import { withinBudget } from "../../runtime/job.js";
import type { LieAlgebra } from "../algebra.js";
import { killingForm } from "../series.js";

/** The work allowed for one search for a rational point: some tenths of a second. */
export const POINT_BUDGET = 500_000;

/** A matrix over `field`, which holds the field of the algebras by `embed`. Row i is the image of e_i. */
export interface ExplicitIsomorphism extends FieldExtension {
  readonly matrix: Matrix<Algebraic>;
}

/** A basis x, y, [x, y], followed in dimension 6 by the same times J. */
export interface Frame {
  readonly basis: Matrix<Algebraic>;
  /** K(x, x) and K(y, y), and in dimension 6 the number J^2. */
  readonly values: Vector<Algebraic>;
}

/**
 * For simple algebras of dimension 3 that are isomorphic over R or C as asked. Over Q the matrix is rational if it can
 * be, and otherwise needs one square root, as far as the search for rational points succeeds.
 */
export function threeDimensionalIsomorphism(
  a: LieAlgebra<Algebraic>,
  b: LieAlgebra<Algebraic>,
  over: "R" | "C",
): ExplicitIsomorphism {
  const field = numberFieldOf(a);
  const lattices = [a, b].map((algebra) => latticeFor(field, killingForm(algebra)));
  const forms = [a, b].map((algebra, side) => restrictForm(field, killingForm(algebra), lattices[side]));
  const xs = matchedVectors(field, forms);
  const planes = xs.map((x, side) => nullspace(field, [combine(field, x, forms[side])], 3));
  const ys = matchedVectors(
    field,
    planes.map((plane, side) => restrictForm(field, forms[side], plane)),
  );
  const [from, to] = [a, b].map((algebra, side) => {
    const pair = [xs[side], combine(field, ys[side], planes[side])];
    const [x, y] = multiply(field, pair, lattices[side]);
    return { basis: [x, y, algebra.bracket(x, y)], values: pair.map((v) => formValue(field, forms[side], v)) };
  });
  return betweenFrames(field, from, to, over);
}

/** A basis on which the numbers of a rational form are small. */
function latticeFor(field: NumberField, form: Matrix<Algebraic>): Matrix<Algebraic> {
  const rational = asRationals(field, form);
  const lattice = rational && withinBudget(POINT_BUDGET, () => minimalLattice(rational));
  return lattice ? fromRationals(field, lattice) : identity(field, form.length);
}

/** A vector for each form, with equal values if a search finds such, and else with values of one sign if there are any. */
function matchedVectors(field: NumberField, [first, second]: Matrix<Algebraic>[]): Vector<Algebraic>[] {
  const [left, right] = [asRationals(field, first), asRationals(field, second)];
  const rational = left && right && withinBudget(POINT_BUDGET, () => commonValue(left, right));
  if (rational) return fromRationals(field, rational);
  return [first, second].map((form) => {
    const { basis, squares } = diagonalize(field, form);
    return basis[field.root ? Math.max(0, squares.map(field.sign).indexOf(-1)) : 0];
  });
}

/** The map that sends one frame to the other, scaled by the square roots of the ratios of their values. */
export function betweenFrames(base: NumberField, from: Frame, to: Frame, over: "R" | "C"): ExplicitIsomorphism {
  const ratios = from.values.map((value, i) => base.div(value, to.values[i]));
  const { field, embed, roots } = squareRoots(base, ratios, over);
  const [forX, forY, forJ] = roots;
  const factors = [forX, forY, field.mul(forX, forY)];
  if (forJ) factors.push(...scale(field, forJ, factors));
  const back = inverseOfBasis(base, from.basis);
  const images = mapMatrix(to.basis, embed).map((vector, i) => scale(field, factors[i], vector));
  return { field, embed, matrix: multiply(field, mapMatrix(back, embed), images) };
}
