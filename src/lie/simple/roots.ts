// The roots of a rational semisimple algebra, and the basis that its Chevalley generators give.

import { inverseOfBasis } from "../../linalg/elimination.js";
import {
  combine,
  isZeroVector,
  type Matrix,
  multiply,
  ratio,
  scale,
  subtract,
  tabulate,
  type Vector,
} from "../../linalg/matrix.js";
import type { Subspace } from "../../linalg/subspace.js";
import type { Algebraic, NumberField } from "../../numbers/algebraic/number-field.js";
import type { Complex, ComplexField } from "../../numbers/complex.js";
import { RATIONALS as Q, type Rational } from "../../numbers/rational.js";
import type { LieAlgebra } from "../algebra.js";
import type { PureElement } from "./torus.js";

export type ComplexNumber = Complex<Algebraic>;

/** A root by its integer coordinates on the simple roots. */
export type Root = readonly number[];

export interface RootData {
  readonly algebra: LieAlgebra<ComplexNumber>;
  /** Entry (i, j) is the value of simple root j on the coroot of simple root i. */
  readonly cartanMatrix: Matrix<number>;
  /** The complex conjugate of each simple root. This is what a Satake diagram shows. */
  readonly conjugates: readonly Root[];
  /** For each simple root, e and f with [[e, f], e] = 2 e. */
  readonly raising: Matrix<ComplexNumber>;
  readonly lowering: Matrix<ComplexNumber>;
}

/** `units[k]` is the square root of the radicand of `cartan[k]`. Undefined if these span no Cartan subalgebra. */
export function rootData(
  rational: LieAlgebra<Rational>,
  cartan: readonly PureElement[],
  units: readonly ComplexNumber[],
  real: NumberField,
  field: ComplexField<Algebraic>,
): RootData | undefined {
  const lift = (value: Rational) => field.fromReal(real.fromRational(value));
  const algebra = rational.over(field, lift);
  // A weight is held as its multiples of the units.
  let spaces: { weight: Rational[]; space: Subspace<ComplexNumber> }[] = [{ weight: [], space: algebra.whole() }];
  cartan.forEach(({ vector, multiples }, k) => {
    const adjoint = algebra.ad(vector.map(lift));
    const all = [Q.zero, ...multiples, ...multiples.map((multiple) => multiple.neg())];
    spaces = spaces.flatMap(({ weight, space }) =>
      all.flatMap((multiple) => {
        const eigenvalue = field.mul(lift(multiple), units[k]);
        const part = space.kernel((v) => subtract(field, combine(field, v, adjoint), scale(field, eigenvalue, v)));
        return part.dimension === 0 ? [] : [{ weight: [...weight, multiple], space: part }];
      }),
    );
  });
  if (spaces.length !== algebra.dimension - cartan.length + 1) return undefined;

  const vectors = new Map(spaces.map(({ weight, space }) => [`${weight}`, space.basis[0]]));
  const vectorOf = (weight: Vector<Rational>) => vectors.get(`${weight}`);
  const simple = simpleRoots(spaces.map(({ weight }) => weight));
  const back = inverseOfBasis(Q, simple);
  const conjugated = simple.map((root) =>
    root.map((entry, k) => (cartan[k].radicand.sign() < 0 ? entry.neg() : entry)),
  );
  const raising = simple.map((root) => vectorOf(root) as Vector<ComplexNumber>);
  const lowering = simple.map((root, i) => {
    const opposite = vectorOf(root.map((entry) => entry.neg())) as Vector<ComplexNumber>;
    const image = algebra.bracket(algebra.bracket(raising[i], opposite), raising[i]);
    return scale(field, field.div(field.fromInteger(2n), ratio(field, image, raising[i])), opposite);
  });
  const cartanMatrix = tabulate(simple.length, simple.length, (i, j) => {
    if (i === j) return 2;
    return -[1n, 2n, 3n].filter((k) => vectorOf(combine(Q, [Q.fromInteger(k), Q.one], [simple[i], simple[j]]))).length;
  });
  const conjugates = multiply(Q, conjugated, back).map((root) => root.map(({ num }) => Number(num)));
  return { algebra, cartanMatrix, conjugates, raising, lowering };
}

/** Of the lexicographically positive roots, those that are no sum of two. Real parts come first in that order. */
function simpleRoots(weights: Matrix<Rational>): Matrix<Rational> {
  const positive = weights.filter((weight) => weight.find((entry) => !entry.isZero())?.sign() === 1);
  const keys = new Set(positive.map(String));
  return positive.filter((root) => !positive.some((other) => keys.has(`${subtract(Q, root, other)}`)));
}

/** The same data with simple root `order[i]` in place i. */
export function reordered(data: RootData, order: readonly number[]): RootData {
  const permuted = <T>(list: readonly T[]) => order.map((i) => list[i]);
  return {
    algebra: data.algebra,
    cartanMatrix: permuted(data.cartanMatrix).map(permuted),
    conjugates: permuted(data.conjugates).map(permuted),
    raising: permuted(data.raising),
    lowering: permuted(data.lowering),
  };
}

/**
 * The coroots, and for each root the first bracket of generators that reaches it. By Serre's theorem, the structure
 * constants on this basis depend on the Cartan matrix alone.
 */
export function wordBasis({ algebra, raising, lowering }: RootData): { root: Root; vector: Vector<ComplexNumber> }[] {
  const coroots = raising.map((e, i) => ({ root: raising.map(() => 0), vector: algebra.bracket(e, lowering[i]) }));
  const words = (generators: Matrix<ComplexNumber>, sign: number) => {
    const adjoints = algebra.adEach(generators);
    const found = generators.map((vector, i) => ({ root: generators.map((_, j) => (i === j ? sign : 0)), vector }));
    const seen = new Set<string>();
    for (const { root, vector } of found) {
      adjoints.forEach((adjoint, i) => {
        const next = { root: root.with(i, root[i] + sign), vector: combine(algebra.field, vector, adjoint) };
        if (!seen.has(`${next.root}`) && !isZeroVector(algebra.field, next.vector)) found.push(next);
        seen.add(`${next.root}`);
      });
    }
    return found;
  };
  return [...coroots, ...words(raising, 1), ...words(lowering, -1)];
}
