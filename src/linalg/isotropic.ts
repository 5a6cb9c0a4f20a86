// Rational zeros and values of quadratic forms. These are searches: finding nothing proves nothing.
import { floorRoot } from "../numbers/integer.js";
import { RATIONALS as Q, Rational } from "../numbers/rational.js";
import { seededRandom } from "../runtime/job.js";
import { minimalLattice } from "./lattice.js";
import { combine, identity, type Matrix, multiply, tabulate, type Vector } from "./matrix.js";
import { diagonalize, formValue, orthogonalSum, restrictForm } from "./quadratic-form.js";

/** Conics tried on a quadric of higher dimension. */
const CONICS_TRIED = 60;

export function rationalSquareRoot(value: Rational): Rational | undefined {
  if (value.sign() < 0) return undefined;
  const root = Rational.of(floorRoot(value.num, 2), floorRoot(value.den, 2));
  return root.mul(root).equals(value) ? root : undefined;
}

/** An orthogonal basis on which a nondegenerate form has small values, up to a common factor and squares. */
export function smallOrthogonalBasis(form: Matrix<Rational>): { basis: Rational[][]; squares: Rational[] } {
  const lattice = minimalLattice(form);
  const { basis, squares } = diagonalize(Q, restrictForm(Q, form, lattice));
  return { basis: multiply(Q, basis, lattice), squares };
}

/** A nonzero x with form(x, x) = 0. In three variables one is found if there is one and the determinant is factored. */
export function isotropicVector(form: Matrix<Rational>): Rational[] | undefined {
  const n = form.length;
  const plain = evidentZero(form);
  if (plain || n < 3) return plain;
  if (new Set(diagonalize(Q, form).squares.map((square) => square.sign())).size === 1) return undefined;
  const lattice = minimalLattice(form);
  const reduced = restrictForm(Q, form, lattice);
  const found = evidentZero(reduced) ?? (n > 3 ? zeroOnSomeConic(reduced) : undefined);
  return found && combine(Q, found, lattice);
}

/** A zero that orthogonalizing the basis in its order comes upon, or one in the plane of two orthogonal vectors. */
function evidentZero(form: Matrix<Rational>): Rational[] | undefined {
  const units = identity(Q, form.length);
  const unit = units.find((_, i) => form[i][i].isZero());
  if (unit) return unit;
  const orthogonal: Rational[][] = [];
  const squares: Rational[] = [];
  for (const next of units) {
    const weights = orthogonal.map((earlier, j) => formValue(Q, form, next, earlier).div(squares[j]).neg());
    const vector = combine(Q, [...weights, Q.one], [...orthogonal, next]);
    const square = formValue(Q, form, vector);
    if (square.isZero()) return vector;
    for (const [j, earlier] of orthogonal.entries()) {
      const ratio = rationalSquareRoot(square.div(squares[j]).neg());
      if (ratio) return combine(Q, [ratio, Q.one], [earlier, vector]);
    }
    orthogonal.push(vector);
    squares.push(square);
  }
  return undefined;
}

function zeroOnSomeConic(form: Matrix<Rational>): Rational[] | undefined {
  const n = form.length;
  const random = seededRandom();
  for (let attempt = 0; attempt < CONICS_TRIED; attempt++) {
    const bound = 1 + (attempt >> 3);
    const first = random.between(0, n - 1);
    // Two basis vectors and a combination of the others.
    const plane = tabulate(3, n, (row, column) => {
      const place = (column + first) % n;
      return Rational.of(place <= 2 ? Number(place === row) : row === 2 ? random.between(-bound, bound) : 0);
    });
    const found = isotropicVector(restrictForm(Q, form, plane));
    if (found) return combine(Q, found, plane);
  }
  return undefined;
}

/** An x with form(x, x) = value, for a nondegenerate form and a nonzero value. */
export function representation(form: Matrix<Rational>, value: Rational): Rational[] | undefined {
  for (const [i, unit] of identity(Q, form.length).entries()) {
    const factor = !form[i][i].isZero() && rationalSquareRoot(value.div(form[i][i]));
    if (factor) return combine(Q, [factor], [unit]);
  }
  const zero = isotropicVector(orthogonalSum(Q, form, [[value.neg()]]));
  if (!zero) return undefined;
  const last = zero.pop() as Rational;
  return last.isZero() ? alongIsotropic(form, zero, value) : zero.map((entry) => entry.div(last));
}

/** Along a line in an isotropic direction the form is linear, so it takes every value. */
function alongIsotropic(form: Matrix<Rational>, direction: Vector<Rational>, value: Rational): Rational[] {
  const slopes = combine(Q, direction, form);
  const i = slopes.findIndex((slope) => !slope.isZero());
  const distance = value.sub(form[i][i]).div(slopes[i].add(slopes[i]));
  return combine(Q, [Q.one, distance], [identity(Q, form.length)[i], direction]);
}

/** Vectors on which two nondegenerate forms take the same nonzero value. */
export function commonValue(first: Matrix<Rational>, second: Matrix<Rational>): [Rational[], Rational[]] | undefined {
  const small = (form: Matrix<Rational>) => smallOrthogonalBasis(form).basis[0];
  const [x, y] = [small(first), small(second)];
  const forX = representation(second, formValue(Q, first, x));
  if (forX) return [x, forX];
  const forY = representation(first, formValue(Q, second, y));
  if (forY) return [forY, y];
  const negated = second.map((row) => row.map((entry) => entry.neg()));
  const zero = isotropicVector(orthogonalSum(Q, first, negated));
  if (!zero || formValue(Q, first, zero.slice(0, first.length)).isZero()) return undefined;
  return [zero.slice(0, first.length), zero.slice(first.length)];
}
