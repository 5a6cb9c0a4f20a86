// A maximally split Cartan subalgebra of a rational semisimple algebra whose roots need only square roots. It is
// sought among short vectors, so the basis should be a small one.
import { coordinates } from "../../linalg/elimination.js";
import { rationalSquareRoot } from "../../linalg/isotropic.js";
import { reduceBasis } from "../../linalg/lattice.js";
import {
  combine,
  identity,
  isZeroVector,
  type Matrix,
  multiply,
  scale,
  transpose,
  type Vector,
} from "../../linalg/matrix.js";
import { minimalPolynomial } from "../../linalg/operator.js";
import { formValue, restrictForm, signature } from "../../linalg/quadratic-form.js";
import { pairs } from "../../numbers/lists.js";
import { RATIONALS as Q, Rational } from "../../numbers/rational.js";
import { factorOverRationals } from "../../numbers/univariate/factor.js";
import { degreeOf } from "../../numbers/univariate/ring.js";
import type { LieAlgebra } from "../algebra.js";
import { killingForm } from "../series.js";

/** A semisimple element whose eigenvalues are rational multiples of one square root. */
export interface PureElement {
  readonly vector: Vector<Rational>;
  readonly radicand: Rational;
  /** The eigenvalues are 0 and, with both signs, these multiples. */
  readonly multiples: readonly Rational[];
}

/** Candidates looked at for each element, and after how many one with a new square root is accepted. */
const CANDIDATES = 3000;
const PATIENCE = 400;

/** A basis of the Cartan subalgebra, the elements with real eigenvalues first. Undefined if the search fails. */
export function pureCartanBasis(algebra: LieAlgebra<Rational>): PureElement[] | undefined {
  const form = killingForm(algebra);
  const chosen: PureElement[] = [];
  // What commutes with the chosen elements and is orthogonal to them.
  let open: Matrix<Rational> = identity(Q, algebra.dimension);
  while (open.length > 0) {
    const [positive] = signature(Q, restrictForm(Q, form, open), (square) => square.sign());
    const element = findPure(algebra, form, open, positive > 0 ? 1 : -1, chosen);
    if (!element) return undefined;
    chosen.push(element);
    const products = combine(Q, element.vector, form);
    open = shortKernel(
      open,
      algebra.ad(element.vector).map((row, i) => [...row, products[i]]),
    );
  }
  return chosen;
}

/** A reduced basis of the vectors of a lattice that `map` sends to zero: with a heavy penalty they come out shortest. */
function shortKernel(lattice: Matrix<Rational>, map: Matrix<Rational>): Matrix<Rational> {
  const penalty = Rational.of(1n << 64n);
  const stretched = identity(Q, map.length).map((unit, i) => [...unit, ...scale(Q, penalty, map[i])]);
  const reduced = reduceBasis(multiply(Q, stretched, transpose(stretched)), lattice);
  return reduced.filter((vector) => isZeroVector(Q, combine(Q, vector, map)));
}

/** Basis vectors, then sums and differences of two, and of three. */
function* shortVectors(basis: Matrix<Rational>): Generator<Vector<Rational>> {
  const signs = [Q.one, Q.one.neg()];
  yield* basis;
  for (const [i, j] of pairs(basis.length)) {
    for (const sign of signs) yield combine(Q, [Q.one, sign], [basis[i], basis[j]]);
  }
  for (const [i, j] of pairs(basis.length)) {
    for (const third of basis.slice(j)) {
      for (const first of signs) {
        yield* signs.map((second) => combine(Q, [Q.one, first, second], [basis[i], basis[j], third]));
      }
    }
  }
}

function findPure(
  algebra: LieAlgebra<Rational>,
  form: Matrix<Rational>,
  open: Matrix<Rational>,
  sign: number,
  chosen: readonly PureElement[],
): PureElement | undefined {
  const known = [Q.one, ...chosen.map(({ radicand }) => radicand.abs())];
  let fallback: PureElement | undefined;
  let count = 0;
  for (const short of shortVectors(open)) {
    if (++count > (fallback ? PATIENCE : CANDIDATES)) break;
    const square = formValue(Q, form, short).sign();
    const candidate = square === sign ? short : square === 0 && sign > 0 && neutralElement(algebra, short, open);
    const element = candidate && asPure(algebra, candidate);
    if (!element) continue;
    if (known.some((radicand) => rationalSquareRoot(element.radicand.abs().div(radicand)))) return element;
    fallback ??= element;
  }
  return fallback;
}

/** For a nilpotent e, an h = [e, z] with [h, e] = e, as in the theorem of Jacobson and Morozov. */
function neutralElement(algebra: LieAlgebra<Rational>, e: Vector<Rational>, open: Matrix<Rational>) {
  const adjoint = algebra.ad(e);
  const brackets = multiply(Q, open, adjoint);
  const weights = coordinates(Q, multiply(Q, brackets, adjoint), e);
  return weights && !isZeroVector(Q, e) && combine(Q, weights, brackets);
}

function asPure(algebra: LieAlgebra<Rational>, vector: Vector<Rational>): PureElement | undefined {
  const polynomial = minimalPolynomial(Q, algebra.ad(vector));
  if (polynomial[1].isZero()) return undefined;
  // The polynomial is odd: x times one in the squares of the eigenvalues.
  const factors = factorOverRationals(polynomial.filter((_, power) => power % 2 === 1));
  if (factors.some(([factor, multiplicity]) => degreeOf(factor) > 1 || multiplicity > 1)) return undefined;
  const squares = factors.map(([[constant]]) => constant.neg());
  const multiples = squares.map((square) => rationalSquareRoot(square.div(squares[0])));
  return multiples.every((multiple) => multiple !== undefined)
    ? { vector, radicand: squares[0], multiples }
    : undefined;
}
