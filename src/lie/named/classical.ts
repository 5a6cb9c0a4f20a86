// The classical matrix algebras over R, C and H, and the kinematical ones, all as real algebras.

import { inverse, rowReduce } from "../../linalg/elimination.js";
import { multiply } from "../../linalg/matrix.js";
import { accumulate, type SparseVector, toDense } from "../../linalg/sparse.js";
import { pairs, range } from "../../numbers/lists.js";
import { RATIONALS, Rational } from "../../numbers/rational.js";
import { ensure } from "../../runtime/errors.js";
import { LieAlgebra } from "../algebra.js";

/** `value` times one of the quaternions 1, i, j, k, at a place of a matrix. */
type Entry = readonly [row: number, column: number, value: number, unit?: number];

/** A basis of a Lie algebra of matrices, each given by its nonzero entries. */
export type MatrixBasis = readonly (readonly Entry[])[];

/** The units of R, C and H. */
const UNITS = { R: [0], C: [0, 1], H: [0, 1, 2, 3] } as const;
export type DivisionAlgebra = keyof typeof UNITS;

/** The product of units a and b is the unit a xor b with this sign. */
const UNIT_SIGNS = [
  [1, 1, 1, 1],
  [1, -1, 1, -1],
  [1, -1, -1, 1],
  [1, 1, -1, -1],
];

/** The structure constants of matrices that are independent and closed under commutators. */
export function matrixAlgebra(basis: MatrixBasis): LieAlgebra<Rational> {
  const places = new Map<string, number>();
  const add = (sum: SparseVector<Rational>, [row, column, value, unit = 0]: Entry) => {
    const key = `${row},${column},${unit}`;
    if (!places.has(key)) places.set(key, places.size);
    accumulate(RATIONALS, sum, places.get(key) as number, Rational.of(value));
  };
  const vectorOf = (entries: readonly Entry[]) => {
    const sum: SparseVector<Rational> = new Map();
    for (const entry of entries) add(sum, entry);
    return sum;
  };
  const vectors = basis.map(vectorOf);
  const { pivots } = rowReduce(
    RATIONALS,
    vectors.map((vector) => toDense(RATIONALS, vector, places.size)),
  );
  const atPivots = (vector: SparseVector<Rational>) => pivots.map((pivot) => vector.get(pivot) ?? Rational.ZERO);
  const back = pivots.length === basis.length && inverse(RATIONALS, vectors.map(atPivots));
  ensure(back, "the matrices of a basis are independent");
  return LieAlgebra.of(RATIONALS, basis.length, (i, j) => {
    const commutator = vectorOf([...product(basis[i], basis[j], 1), ...product(basis[j], basis[i], -1)]);
    return commutator.size === 0 ? undefined : multiply(RATIONALS, [atPivots(commutator)], back)[0];
  });
}

function product(left: readonly Entry[], right: readonly Entry[], sign: number): Entry[] {
  return left.flatMap(([row, inner, a, first = 0]) =>
    right
      .filter(([start]) => start === inner)
      .map(
        ([, column, b, second = 0]): Entry => [row, column, sign * a * b * UNIT_SIGNS[first][second], first ^ second],
      ),
  );
}

/** A real algebra tensored with C, on the basis e_1, ..., e_n, i e_1, ..., i e_n. */
export function complexified(algebra: LieAlgebra<Rational>): LieAlgebra<Rational> {
  const n = algebra.dimension;
  const zeros = range(n).map(() => Rational.ZERO);
  return LieAlgebra.of(RATIONALS, 2 * n, (i, j) => {
    const value = algebra.constants[i % n][j % n];
    if (i < n && j >= n) return [...zeros, ...value];
    return [...(i < n ? value : value.map((entry) => entry.neg())), ...zeros];
  });
}

/** The matrices E_ii - E_(i+1)(i+1), times a unit. */
function tracelessDiagonal(n: number, unit = 0): MatrixBasis {
  return range(n - 1).map((i) => [
    [i, i, 1, unit],
    [i + 1, i + 1, -1, unit],
  ]);
}

function diagonalUnits(n: number, units: readonly number[]): MatrixBasis {
  return range(n).flatMap((i) => units.map((unit): Entry[] => [[i, i, 1, unit]]));
}

export function dilation(n: number): MatrixBasis {
  return [range(n).map((i) => [i, i, 1])];
}

export function generalLinear(n: number, scalars: DivisionAlgebra = "R"): MatrixBasis {
  return range(n).flatMap((i) => range(n).flatMap((j) => UNITS[scalars].map((unit): Entry[] => [[i, j, 1, unit]])));
}

/** Over R or H: the matrices whose trace has no real part. */
export function specialLinear(n: number, scalars: "R" | "H" = "R"): MatrixBasis {
  const others = generalLinear(n, scalars).filter(([[row, column, , unit]]) => row !== column || unit !== 0);
  return [...tracelessDiagonal(n), ...others];
}

/** The entries above the diagonal with their mirror images, which have the sign `mirror(i, j, unit)`. */
function mirrored(
  n: number,
  scalars: DivisionAlgebra,
  mirror: (i: number, j: number, unit: number) => number,
): MatrixBasis {
  return pairs(n).flatMap(([i, j]) =>
    UNITS[scalars].map((unit): Entry[] => [
      [i, j, 1, unit],
      [j, i, mirror(i, j, unit), unit],
    ]),
  );
}

function offDiagonalUnitary(p: number, q: number, scalars: DivisionAlgebra): MatrixBasis {
  return mirrored(p + q, scalars, (i, j, unit) => ((i < p === j < p) === (unit === 0) ? -1 : 1));
}

/** What keeps a Hermitian form of signature (p, q): so(p,q) over R, u(p,q) over C and sp(p,q) over H. */
export function unitary(p: number, q: number, scalars: DivisionAlgebra): MatrixBasis {
  return [...diagonalUnits(p + q, UNITS[scalars].slice(1)), ...offDiagonalUnitary(p, q, scalars)];
}

export function specialUnitary(p: number, q: number): MatrixBasis {
  return [...tracelessDiagonal(p + q, 1), ...offDiagonalUnitary(p, q, "C")];
}

/** so*(2n), which keeps the skew-Hermitian form i I on H^n. */
export function quaternionicOrthogonal(n: number): MatrixBasis {
  return [...diagonalUnits(n, [1]), ...mirrored(n, "H", (_i, _j, unit) => (unit === 1 ? 1 : -1))];
}

/** sp(2n,R): the blocks [[A, B], [C, -A^T]] with B and C symmetric. */
export function symplectic(n: number): MatrixBasis {
  const linear = generalLinear(n).map(([[i, j]]): Entry[] => [
    [i, j, 1],
    [n + j, n + i, -1],
  ]);
  const symmetric = [...diagonalUnits(n, [0]), ...mirrored(n, "R", () => 1)];
  return [...linear, ...shifted(symmetric, 0, n), ...shifted(symmetric, n, 0)];
}

function shifted(basis: MatrixBasis, down: number, right: number): MatrixBasis {
  return basis.map((matrix) => matrix.map(([row, column, value, unit]) => [row + down, column + right, value, unit]));
}

/** A linear algebra on R^n, followed by the translations. */
export function affine(linear: MatrixBasis, n: number): MatrixBasis {
  return [...linear, ...range(n).map((i): Entry[] => [[i, n, 1]])];
}

/** Rotations, boosts, translations of space, and that of time. */
export function galilei(n: number): MatrixBasis {
  return affine(affine(unitary(n, 0, "R"), n), n + 1);
}

/** Boosts G_a, translations P_a and the mass M = [G_a, P_a], acting on the phase space R^2n and two more lines. */
export function heisenberg(n: number): MatrixBasis {
  const [source, sink] = [2 * n, 2 * n + 1];
  const moving = (to: number, from: number, sign: number): Entry[] => [
    [to, source, 1],
    [sink, from, sign],
  ];
  const boosts = range(n).map((a) => moving(n + a, a, 1));
  return [...boosts, ...range(n).map((a) => moving(a, n + a, -1)), [[sink, source, 2]]];
}

/** On phase space: the rotations of R^n, and of sl(2,R) the time translation, the dilation and the expansion. */
function phaseSpaceMotions(n: number): MatrixBasis {
  const rotations = unitary(n, 0, "R").map((matrix) => [...matrix, ...shifted([matrix], n, n)[0]]);
  const [identity] = dilation(n);
  const scaling = [...identity, ...identity.map(([i]): Entry => [n + i, n + i, -1])];
  return [...rotations, ...shifted([identity], 0, n), scaling, ...shifted([identity], n, 0)];
}

export function schroedinger(n: number): MatrixBasis {
  return [...phaseSpaceMotions(n), ...heisenberg(n)];
}

/** The Galilei algebra with a mass. */
export function bargmann(n: number): MatrixBasis {
  return [...phaseSpaceMotions(n).slice(0, -2), ...heisenberg(n)];
}
