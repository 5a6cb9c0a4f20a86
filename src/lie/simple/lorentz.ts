// The forms of sl(2) over a quadratic extension, so(3,1) above all, seen as algebras of dimension 6.

import { nullspace } from "../../linalg/elimination.js";
import { isotropicVector, representation } from "../../linalg/isotropic.js";
import {
  combine,
  flatten,
  type Matrix,
  mapMatrix,
  multiply,
  randomVector,
  scale,
  subtract,
  transpose,
  type Vector,
} from "../../linalg/matrix.js";
import { diagonalize, formValue, restrictForm } from "../../linalg/quadratic-form.js";
import { asRationals } from "../../linalg/rational-view.js";
import type { FieldExtension } from "../../numbers/algebraic/extension.js";
import { compositum, squareRoots } from "../../numbers/algebraic/extension.js";
import { type Algebraic, NumberField, numberFieldOf } from "../../numbers/algebraic/number-field.js";
import { RATIONALS } from "../../numbers/rational.js";
import { ensure } from "../../runtime/errors.js";
import { seededRandom, withinBudget } from "../../runtime/job.js";
import { LieAlgebra } from "../algebra.js";
import { killingForm } from "../series.js";
import { blocksOf } from "../summands.js";
import { betweenFrames, type ExplicitIsomorphism, type Frame, POINT_BUDGET } from "./rank-one.js";
import { smallBasis } from "./small-basis.js";

/** For two algebras over a real field that are both so(3,1), which is sl(2,C) taken as a real algebra. */
export function lorentzIsomorphism(a: LieAlgebra<Algebraic>, b: LieAlgebra<Algebraic>): ExplicitIsomorphism {
  const [first, second] = [lorentzFrame(a), lorentzFrame(b)];
  const joint = compositum(first.field, second.field);
  const lifted = ({ basis, values }: Frame, embed: (value: Algebraic) => Algebraic) => {
    return { basis: mapMatrix(basis, embed), values: values.map((value) => embed(value)) };
  };
  const found = betweenFrames(joint.field, lifted(first, joint.embedFirst), lifted(second, joint.embedSecond), "R");
  return { ...found, embed: (value) => found.embed(joint.embedFirst(first.embed(value))) };
}

/** An element J of the centroid whose square is a number: for so(3,1) a negative one. */
function complexStructure(algebra: LieAlgebra<Algebraic>): Matrix<Algebraic> {
  const { field } = algebra;
  const [{ multiplier, polynomial }] = blocksOf(algebra);
  const mean = field.div(polynomial[1], field.fromInteger(-2n));
  return algebra.whole().basis.map((unit, i) => subtract(field, multiplier[i], scale(field, mean, unit)));
}

/** A zero of a quadratic form, perhaps in a larger field. */
interface Zero extends FieldExtension {
  readonly vector: Vector<Algebraic>;
}

/**
 * Two elements that are orthogonal and have values in the smaller field, under the Killing form over the field of J.
 * The other part of that form is a multiple of K(x, J y), so they are zeros of this.
 */
function plainPair(
  given: LieAlgebra<Algebraic>,
  givenTurn: Matrix<Algebraic>,
  findZero: (field: NumberField, form: Matrix<Algebraic>) => Zero | undefined,
) {
  let [algebra, turn] = [given, givenTurn];
  let embed = (value: Algebraic) => value;
  let pair: Matrix<Algebraic> = [];
  while (pair.length < 2) {
    const base = numberFieldOf(algebra);
    const real = killingForm(algebra);
    const imaginary = multiply(base, turn, real);
    const rest = nullspace(base, [...multiply(base, pair, real), ...multiply(base, pair, imaginary)], 6);
    const forms = [real, imaginary].map((form) => restrictForm(base, form, rest));
    const zero = findZero(base, forms[1]);
    if (!zero) return undefined;
    const earlier = embed;
    embed = (value) => zero.embed(earlier(value));
    pair = [
      ...mapMatrix(pair, zero.embed),
      combine(zero.field, avoidingZeros(zero, forms), mapMatrix(rest, zero.embed)),
    ];
    algebra = algebra.over(zero.field, zero.embed);
    turn = mapMatrix(turn, zero.embed);
  }
  return { algebra, turn, embed, pair };
}

/** A basis with rational structure constants, if one is found, for a simple algebra of dimension 3 over a quadratic field. */
export function rationalFrame(algebra: LieAlgebra<Algebraic>): Matrix<Algebraic> | undefined {
  const field = numberFieldOf(algebra);
  const { Q } = NumberField;
  const units = algebra.whole().basis;
  const overQ = [...units, ...units.map((unit) => scale(field, field.generator, unit))];
  const coordinatesOf = (vector: Vector<Algebraic>) =>
    flatten(transpose(vector.map((entry) => field.coefficients(entry))));
  const restricted = new LieAlgebra(RATIONALS, mapMatrix(algebra.brackets(overQ, overQ), coordinatesOf));
  const basis = smallBasis(restricted);
  const small = restricted.changeBasis(basis).over(Q, Q.fromRational);
  const found = plainPair(small, complexStructure(small), rationalZero);
  if (!found) return undefined;
  const [x, y] = multiply(field, multiply(field, found.pair, mapMatrix(basis, field.fromRational)), overQ);
  return [x, y, algebra.bracket(x, y)];
}

/** A frame on which the complex Killing form is real and positive. */
function lorentzFrame(given: LieAlgebra<Algebraic>): Frame & FieldExtension {
  const found = plainPair(given, complexStructure(given), realZero);
  ensure(found, "an indefinite form has a real zero");
  const { algebra, turn, embed, pair } = found;
  const field = numberFieldOf(algebra);
  const form = killingForm(algebra);
  const [x, y] = (splitPair(algebra, turn, pair) ?? pair).map((vector) => {
    return field.sign(formValue(field, form, vector)) > 0 ? vector : combine(field, vector, turn);
  });
  const basis = [x, y, algebra.bracket(x, y)];
  const values = [formValue(field, form, x), formValue(field, form, y), multiply(field, turn, turn)[0][0]];
  return { field, embed, basis: [...basis, ...multiply(field, basis, turn)], values };
}

/** From one zero of the second form, another that is not a zero of the first. */
function avoidingZeros({ field, embed, vector: zero }: Zero, forms: readonly Matrix<Algebraic>[]): Vector<Algebraic> {
  const [re, im] = forms.map((form) => mapMatrix(form, embed));
  const random = seededRandom();
  let vector = zero;
  while (field.isZero(formValue(field, re, vector))) {
    // The second point at which a line through a known zero meets the quadric.
    const direction = randomVector(field, zero.length, random, -2, 2);
    const slope = formValue(field, im, zero, direction);
    vector = combine(field, [field.add(slope, slope), field.neg(formValue(field, im, direction))], [direction, zero]);
  }
  return vector;
}

function rationalZero(field: NumberField, form: Matrix<Algebraic>): Zero | undefined {
  const rationalForm = asRationals(field, form);
  const zero = rationalForm && withinBudget(POINT_BUDGET, () => isotropicVector(rationalForm));
  return zero && { field, embed: (value) => value, vector: zero.map(field.fromRational) };
}

function realZero(base: NumberField, form: Matrix<Algebraic>): Zero {
  const rational = rationalZero(base, form);
  if (rational) return rational;
  const { basis, squares } = diagonalize(base, form);
  const [up, down] = [1, -1].map((sign) => squares.map(base.sign).indexOf(sign));
  const { field, embed, roots } = squareRoots(base, [base.neg(base.div(squares[up], squares[down]))], "R");
  return { field, embed, vector: combine(field, [field.one, ...roots], mapMatrix([basis[up], basis[down]], embed)) };
}

/**
 * A pair with the values 4 and 2, which needs no scaling, if the algebra is split over the field of J. Then the real
 * form that `pair` generates has an element u with the eigenvalues of J, and J u has rational ones.
 */
function splitPair(algebra: LieAlgebra<Algebraic>, turn: Matrix<Algebraic>, [x, y]: Matrix<Algebraic>) {
  const field = numberFieldOf(algebra);
  const form = killingForm(algebra);
  const square = multiply(field, turn, turn)[0][0];
  const realForm = [x, y, algebra.bracket(x, y)];
  const gram = asRationals(field, restrictForm(field, form, realForm));
  const wanted = field.toRational(field.mul(field.fromInteger(4n), square));
  const weights = gram && wanted && withinBudget(POINT_BUDGET, () => representation(gram, wanted));
  if (!weights) return undefined;
  const u = combine(field, weights.map(field.fromRational), realForm);
  const h = scale(field, field.div(field.one, square), combine(field, u, turn));
  const [raising, lowering] = [field.one, field.neg(field.one)].map((eigenvalue) => {
    return algebra.whole().kernel((v) => subtract(field, algebra.bracket(h, v), scale(field, eigenvalue, v)));
  });
  const [e] = raising.basis;
  const [f] = lowering.kernel((v) => [formValue(field, form, combine(field, e, turn), v)]).basis;
  return [h, combine(field, [field.one, field.div(field.one, formValue(field, form, e, f))], [e, f])];
}
