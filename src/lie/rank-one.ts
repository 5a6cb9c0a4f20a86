// Isomorphisms between the forms of sl(2). Two elements x and y that are orthogonal under the Killing form K make a
// frame x, y, [x, y], on which all brackets depend only on K(x, x) and K(y, y). So it is enough to match those values.
import { ensure } from "../job/errors.js";
import { seededRandom, withinBudget } from "../job/job.js";
import { inverse, nullspace } from "../linalg/elimination.js";
import { commonValue, isotropicVector, representation } from "../linalg/isotropic.js";
import { minimalLattice } from "../linalg/lattice.js";
import { combine, identity, type Matrix, mapMatrix, multiply, scale, subtract, type Vector } from "../linalg/matrix.js";
import { diagonalize, formValue, restrictForm } from "../linalg/quadratic-form.js";
import { asRationals, fromRationals } from "../linalg/rational-view.js";
import { adjoinRealRoots, adjoinRoots, compositum } from "../numbers/extension.js";
import type { Algebraic, NumberField } from "../numbers/number-field.js";
import type { LieAlgebra } from "./algebra.js";
import { killingForm } from "./series.js";
import { blocksOf, numberFieldOf } from "./summands.js";

/** The work allowed for one search for a rational point: some tenths of a second. */
const SEARCH_BUDGET = 500_000;

type Numbers = Vector<Algebraic>;

/** A matrix over `field`, which holds the field of the algebras by `embed`. Row i is the image of e_i. */
export interface ExplicitIsomorphism {
  readonly field: NumberField;
  readonly embed: (value: Algebraic) => Algebraic;
  readonly matrix: Matrix<Algebraic>;
}

/** A basis x, y, [x, y], followed in dimension 6 by the same times J. */
interface Frame {
  readonly basis: Matrix<Algebraic>;
  /** K(x, x) and K(y, y), and in dimension 6 the number J^2. */
  readonly values: Numbers;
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
  const lattice = rational && withinBudget(SEARCH_BUDGET, () => minimalLattice(rational));
  return lattice ? fromRationals(field, lattice) : identity(field, form.length);
}

/** A vector for each form, with equal values if a search finds such, and else with values of one sign if there are any. */
function matchedVectors(field: NumberField, [first, second]: Matrix<Algebraic>[]): Numbers[] {
  const [left, right] = [asRationals(field, first), asRationals(field, second)];
  const rational = left && right && withinBudget(SEARCH_BUDGET, () => commonValue(left, right));
  if (rational) return fromRationals(field, rational);
  return [first, second].map((form) => {
    const { basis, squares } = diagonalize(field, form);
    return basis[field.root ? Math.max(0, squares.map(field.sign).indexOf(-1)) : 0];
  });
}

/** Square roots of all the values in one field. Over R they are the positive ones. */
export function squareRoots(base: NumberField, values: Numbers, over: "R" | "C") {
  let field = base;
  let embed = (value: Algebraic) => value;
  let roots: Algebraic[] = [];
  for (const value of values) {
    const found = (over === "R" ? adjoinRealRoots : adjoinRoots)(field, [
      field.neg(embed(value)),
      field.zero,
      field.one,
    ]);
    ensure(found.length > 0, "over R only a positive number has its root taken");
    const next = found.find((one) => one.field.root && one.field.sign(one.root) > 0) ?? found[0];
    const earlier = embed;
    [field, roots] = [next.field, [...roots.map((root) => next.embed(root)), next.root]];
    embed = (number) => next.embed(earlier(number));
  }
  return { field, embed, roots };
}

/** The map that sends one frame to the other, scaled by the square roots of the ratios of their values. */
function betweenFrames(base: NumberField, from: Frame, to: Frame, over: "R" | "C"): ExplicitIsomorphism {
  const ratios = from.values.map((value, i) => base.div(value, to.values[i]));
  const { field, embed, roots } = squareRoots(base, ratios, over);
  const [forX, forY, forJ] = roots;
  const factors = [forX, forY, field.mul(forX, forY)];
  if (forJ) factors.push(...scale(field, forJ, factors));
  const back = inverse(base, from.basis);
  ensure(back, "a frame is a basis");
  const images = mapMatrix(to.basis, embed).map((vector, i) => scale(field, factors[i], vector));
  return { field, embed, matrix: multiply(field, mapMatrix(back, embed), images) };
}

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

/** The complex structure: an element J of the centroid whose square is a negative number. */
function complexStructure(algebra: LieAlgebra<Algebraic>): Matrix<Algebraic> {
  const { field } = algebra;
  const [{ multiplier, polynomial }] = blocksOf(algebra);
  const mean = field.div(polynomial[1], field.fromInteger(-2n));
  return algebra.whole().basis.map((unit, i) => subtract(field, multiplier[i], scale(field, mean, unit)));
}

/** A frame on which the complex Killing form is real and positive. Its imaginary part is a multiple of K(x, J y). */
function lorentzFrame(given: LieAlgebra<Algebraic>): Frame & Omit<ExplicitIsomorphism, "matrix"> {
  let algebra = given;
  let turn = complexStructure(given);
  let embed = (value: Algebraic) => value;
  let pair: Matrix<Algebraic> = [];
  while (pair.length < 2) {
    const base = numberFieldOf(algebra);
    const real = killingForm(algebra);
    const imaginary = multiply(base, turn, real);
    const rest = nullspace(base, [...multiply(base, pair, real), ...multiply(base, pair, imaginary)], 6);
    const found = realVector(base, restrictForm(base, real, rest), restrictForm(base, imaginary, rest));
    const earlier = embed;
    embed = (value) => found.embed(earlier(value));
    pair = [...mapMatrix(pair, found.embed), combine(found.field, found.vector, mapMatrix(rest, found.embed))];
    algebra = algebra.over(found.field, found.embed);
    turn = mapMatrix(turn, found.embed);
  }
  const field = numberFieldOf(algebra);
  const form = killingForm(algebra);
  const [x, y] = (splitPair(algebra, turn, pair) ?? pair).map((vector) => {
    return field.sign(formValue(field, form, vector)) > 0 ? vector : combine(field, vector, turn);
  });
  const basis = [x, y, algebra.bracket(x, y)];
  const values = [formValue(field, form, x), formValue(field, form, y), multiply(field, turn, turn)[0][0]];
  return { field, embed, basis: [...basis, ...multiply(field, basis, turn)], values };
}

/** A zero of the form `imaginary`, which is indefinite, that is not a zero of `real`. */
function realVector(base: NumberField, real: Matrix<Algebraic>, imaginary: Matrix<Algebraic>) {
  const { field, embed, vector: zero } = realZero(base, imaginary);
  const [re, im] = [mapMatrix(real, embed), mapMatrix(imaginary, embed)];
  const random = seededRandom();
  let vector = zero;
  while (field.isZero(formValue(field, re, vector))) {
    // The second point at which a line through a known zero meets the quadric.
    const direction = zero.map(() => field.fromInteger(BigInt(random.between(-2, 2))));
    const slope = formValue(field, im, zero, direction);
    vector = combine(field, [field.add(slope, slope), field.neg(formValue(field, im, direction))], [direction, zero]);
  }
  return { field, embed, vector };
}

function realZero(base: NumberField, form: Matrix<Algebraic>) {
  const rationalForm = asRationals(base, form);
  const rational = rationalForm && withinBudget(SEARCH_BUDGET, () => isotropicVector(rationalForm));
  if (rational) return { field: base, embed: (value: Algebraic) => value, vector: rational.map(base.fromRational) };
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
  const weights = gram && wanted && withinBudget(SEARCH_BUDGET, () => representation(gram, wanted));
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
