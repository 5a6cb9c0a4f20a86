// The weights of a solvable algebra on the generators of its nilradical. The parameters of the table are read from them.

import { combineMatrices, type Matrix, mapMatrix, scale, trace, traceForm, type Vector } from "../../linalg/matrix.js";
import { characteristicPolynomial, evaluateAtMatrix, kernelOf, restrictOperator } from "../../linalg/operator.js";
import type { Subspace } from "../../linalg/subspace.js";
import type { Field } from "../../numbers/field.js";
import { degreeOf, type Univariate, UnivariateRing } from "../../numbers/univariate/ring.js";
import type { LieAlgebra } from "../algebra.js";
import { type Enlarged, rootsOf, type Scalars, thenEnlarged, unchanged } from "../isomorphism/scalars.js";
import { centralizer } from "../series.js";

/** A complex linear form, by its values on some elements. A real one has no `imaginary` part. */
export interface Weight<T> {
  readonly real: Vector<T>;
  /** Of either one of two conjugate forms. */
  readonly imaginary?: Vector<T>;
}

/**
 * The matrices by which `elements` act on n / [n, n], on the centre z of the nilradical n, and on n / ([n, n] + z).
 * On these three, n acts trivially.
 */
export function modulesOf<T>(algebra: LieAlgebra<T>, nilpotent: Subspace<T>, elements: Matrix<T>): T[][][][] {
  const central = centralizer(algebra, nilpotent).intersect(nilpotent);
  const derived = algebra.product(nilpotent, nilpotent);
  const quotients = [
    [nilpotent, derived],
    [central, algebra.span([])],
    [nilpotent, derived.sum(central)],
  ];
  return quotients.map(([outer, inner]) => {
    const basis = algebra.span(inner.complement(outer).map((vector) => inner.reduce(vector)));
    return mapMatrix(algebra.brackets(elements, basis.basis), (image) => basis.coordinates(inner.reduce(image)));
  });
}

/** An eigenvalue p, or two conjugate ones p ± i q, with its real irreducible polynomial. */
export interface Eigenvalue<T> {
  readonly factor: Univariate<T>;
  readonly p: T;
  readonly q?: T;
}

/**
 * The distinct eigenvalues of a matrix of size at most 4, in a real field that holds their real and imaginary parts.
 * Undefined if these are not rational in the parameters.
 */
export function eigenvaluesOf<T>(
  start: Scalars<T>,
  matrix: Matrix<T>,
): (Enlarged<T> & { eigenvalues: Eigenvalue<T>[] }) | undefined {
  let enlarged = unchanged(start);
  let open = start.factor(characteristicPolynomial(start.field, matrix));
  let eigenvalues: Eigenvalue<T>[] = [];
  for (let [factor, ...rest] = open; factor; [factor, ...rest] = open) {
    const { scalars } = enlarged;
    const eigenvalue = eigenvalueOf(scalars, factor);
    if (eigenvalue) {
      eigenvalues.push(eigenvalue);
      open = rest;
      continue;
    }
    const larger = towardsEigenvalue(scalars, factor);
    if (!larger) return undefined;
    const embed = (f: Univariate<T>) => f.map((value) => larger.embed(value));
    enlarged = thenEnlarged(enlarged, larger);
    eigenvalues = eigenvalues.map(({ factor, p, q }) => ({
      factor: embed(factor),
      p: larger.embed(p),
      q: q && larger.embed(q),
    }));
    open = open.flatMap((f) => larger.scalars.factor(embed(f)));
  }
  return { ...enlarged, eigenvalues };
}

/** For x^2 - 2 p x + c, the polynomial y^2 - (c - p^2) of the imaginary parts. */
function imaginaryParts<T>(field: Field<T>, [constant, linear]: Univariate<T>): { p: T; polynomial: Univariate<T> } {
  const p = field.div(linear, field.fromInteger(-2n));
  return { p, polynomial: [field.sub(field.mul(p, p), constant), field.zero, field.one] };
}

/** The eigenvalue of an irreducible factor, if its real and imaginary parts lie in the field. */
function eigenvalueOf<T>(scalars: Scalars<T>, factor: Univariate<T>): Eigenvalue<T> | undefined {
  if (degreeOf(factor) === 1) return { factor, p: scalars.field.neg(factor[0]) };
  if (degreeOf(factor) > 2) return undefined;
  const { p, polynomial } = imaginaryParts(scalars.field, factor);
  if (scalars.sign(polynomial[0]) === 1) return undefined;
  const [first] = scalars.factor(polynomial);
  return degreeOf(first) === 1 ? { factor, p, q: first[0] } : undefined;
}

/**
 * A larger real field in which an irreducible factor splits, or has its imaginary part. A quartic without real roots,
 * shifted to x^4 + a x^2 + b x + c, is a product of real quadratics x^2 ± s x + ..., and s or their constant terms
 * are roots of Descartes' resolvent.
 */
function towardsEigenvalue<T>(scalars: Scalars<T>, factor: Univariate<T>): Enlarged<T> | undefined {
  const { field } = scalars;
  const newRoot = (f: Univariate<T>) => rootsOf(scalars, f).roots.find((root) => root.scalars.degree > scalars.degree);
  const [real] = scalars.rootsOfIrreducible(factor);
  if (real || degreeOf(factor) === 3) return real;
  if (degreeOf(factor) === 2) return newRoot(imaginaryParts(field, factor).polynomial);
  const { zero, one } = field;
  const [c, b, a] = new UnivariateRing(field).compose(factor, [field.div(factor[3], field.fromInteger(-4n)), one]);
  const middle = field.sub(field.mul(a, a), field.mul(field.fromInteger(4n), c));
  return newRoot([field.neg(field.mul(b, b)), zero, middle, zero, field.add(a, a), zero, one]) ?? newRoot([c, a, one]);
}

/**
 * The weights of commuting `actions`, each as often as it occurs, given the eigenvalues of a combination x of them
 * that separates the weights. On the generalized eigenspace of p + i q, tr(A) and tr(A (x - p)) give the weight of A.
 */
export function weightsOf<T>(field: Field<T>, actions: Matrix<T>[], x: Vector<T>, eigenvalues: Eigenvalue<T>[]) {
  const operator = combineMatrices(field, x, actions);
  const ring = new UnivariateRing(field);
  const polynomial = characteristicPolynomial(field, operator);
  return eigenvalues.flatMap(({ factor, p, q }) => {
    let primary = factor;
    while (ring.remainder(polynomial, ring.mul(primary, factor)).length === 0) primary = ring.mul(primary, factor);
    const repeated = (weight: Weight<T>) => new Array<Weight<T>>(degreeOf(primary) / degreeOf(factor)).fill(weight);
    if (x.length === 1) return repeated({ real: [p], imaginary: q && [q] });

    const space = kernelOf(field, primary, operator);
    const restricted = actions.map((action) => restrictOperator(action, space));
    const share = field.div(field.one, field.fromInteger(BigInt(space.dimension)));
    const real = restricted.map((action) => field.mul(share, trace(field, action)));
    if (!q) return repeated({ real });
    const centred = evaluateAtMatrix(field, [field.neg(p), field.one], restrictOperator(operator, space));
    const [traces] = traceForm(field, [centred], restricted);
    return repeated({ real, imaginary: scale(field, field.div(share, q), traces) });
  });
}
