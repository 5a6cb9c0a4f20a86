import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { determinant, laplaceDeterminant, nullspace, rowReduce } from "../../src/linalg/elimination.js";
import { commonValue, isotropicVector, representation } from "../../src/linalg/isotropic.js";
import { overlattice, reduceBasis } from "../../src/linalg/lattice.js";
import { identity, mapMatrix, multiply, tabulate } from "../../src/linalg/matrix.js";
import { minimalPolynomial } from "../../src/linalg/operator.js";
import { formValue, restrictForm, signature } from "../../src/linalg/quadratic-form.js";
import { sparseNullspace, toDense, toSparse } from "../../src/linalg/sparse.js";
import { Subspace } from "../../src/linalg/subspace.js";
import { primeDivisors } from "../../src/numbers/prime-divisors.js";
import { primesAbove } from "../../src/numbers/primes.js";
import { RATIONALS as Q, Rational } from "../../src/numbers/rational.js";

/** The same arithmetic under another identity, which gets none of the fast paths. */
const PLAIN = { ...Q };

const rationals = (rows) => mapMatrix(rows, (entry) => Rational.of(entry));
const diagonal = (...entries) =>
  tabulate(entries.length, entries.length, (i, j) => Rational.of(i === j ? entries[i] : 0));
const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const matrices = (rows, columns, entry) => exactly(exactly(entry, columns), rows);
const entry = fc.oneof(
  fc.constant(Q.zero),
  fc.tuple(fc.bigInt(-(10n ** 12n), 10n ** 12n), fc.integer({ min: 1, max: 30 })).map(([n, d]) => Rational.of(n, d)),
);
const invertible = (n) =>
  matrices(n, n, fc.integer({ min: -20, max: 20 }))
    .map(rationals)
    .filter((matrix) => !determinant(Q, matrix).isZero());

describe("elimination over Q", () => {
  test("the modular echelon form and the integer product agree with plain arithmetic", () => {
    fc.assert(
      fc.property(matrices(9, 4, entry), matrices(4, 7, entry), (a, b) => {
        const product = multiply(Q, a, b);
        expect(product).toEqual(multiply(PLAIN, a, b));
        expect(rowReduce(Q, product)).toEqual(rowReduce(PLAIN, product));
      }),
      { numRuns: 30 },
    );
  });

  test("Laplace's expansion agrees with elimination", () => {
    const squares = fc.integer({ min: 1, max: 5 }).chain((n) => matrices(n, n, entry));
    fc.assert(
      fc.property(squares, (matrix) => {
        expect(laplaceDeterminant(Q, matrix)).toEqual(determinant(Q, matrix));
      }),
    );
  });

  test("primes that lose a pivot or the rank do no harm", () => {
    const primes = primesAbove(2 ** 22);
    const [p, q] = [primes.next().value, primes.next().value];
    for (const unlucky of [p, q, p * q]) {
      const matrix = rationals(
        tabulate(5, 9, (i, j) => (j === i ? (i % 2 === 0 ? unlucky : 1) : j > 4 && i < 4 ? i + j : 0)),
      );
      expect(rowReduce(Q, matrix)).toEqual(rowReduce(PLAIN, matrix));
    }
  });

  test("entries of thousands of digits are lifted", () => {
    const matrix = rationals(tabulate(4, 10, (i, j) => BigInt(3 + i * 10 + j) ** 600n + BigInt(i)));
    expect(rowReduce(Q, matrix)).toEqual(rowReduce(PLAIN, matrix));
  });

  test("the sparse solver finds the same solutions", () => {
    const sparse = fc.constantFrom(0, 0, 0, 0, 0, 0, 1, -2);
    fc.assert(
      fc.property(matrices(7, 10, sparse).map(rationals), (matrix) => {
        const found = sparseNullspace(
          Q,
          matrix.map((row) => toSparse(Q, row)),
          10,
        ).map((row) => toDense(Q, row, 10));
        expect(found).toHaveLength(nullspace(Q, matrix, 10).length);
        expect(Subspace.span(Q, 10, found).equals(Subspace.solutions(Q, 10, matrix))).toBe(true);
      }),
    );
  });

  test("sums and intersections obey the dimension formula", () => {
    const space = matrices(3, 5, fc.integer({ min: -1, max: 1 })).map((rows) => Subspace.span(Q, 5, rationals(rows)));
    fc.assert(
      fc.property(space, space, (a, b) => {
        const meet = a.intersect(b);
        expect(a.sum(b).dimension + meet.dimension).toBe(a.dimension + b.dimension);
        expect(a.includes(meet) && b.includes(meet)).toBe(true);
      }),
    );
  });

  test("a minimal polynomial", () => {
    expect(minimalPolynomial(Q, diagonal(2, 2, 3)).map(String)).toEqual(["6", "-5", "1"]);
  });
});

describe("quadratic forms", () => {
  test("the signature does not depend on the basis", () => {
    fc.assert(
      fc.property(invertible(4), (basis) => {
        expect(signature(Q, restrictForm(Q, diagonal(3, -1, -5, 0), basis), (x) => x.sign())).toEqual([1, 2, 1]);
      }),
      { numRuns: 20 },
    );
    expect(
      signature(
        Q,
        rationals([
          [0, 1],
          [1, 0],
        ]),
        (x) => x.sign(),
      ),
    ).toEqual([1, 1, 0]);
  });

  test("a conic with a rational point gets one", () => {
    const nonzero = fc.integer({ min: -500, max: 500 }).filter((n) => n !== 0);
    fc.assert(
      fc.property(nonzero, nonzero, nonzero, invertible(3), (a, b, x, basis) => {
        fc.pre(a * x * x + b !== 0);
        const form = restrictForm(Q, diagonal(a, b, -a * x * x - b), basis);
        const zero = isotropicVector(form);
        expect(zero.some((coordinate) => !coordinate.isZero())).toBe(true);
        expect(formValue(Q, form, zero).isZero()).toBe(true);
      }),
      { numRuns: 40 },
    );
    expect(isotropicVector(diagonal(1, 1, -3))).toBeUndefined();
  });

  test("values of forms", () => {
    const squares = diagonal(1, 1, 1);
    expect(`${formValue(Q, squares, representation(squares, Rational.of(2030)))}`).toBe("2030");
    expect(representation(squares, Rational.of(7))).toBeUndefined();
    const [x, y] = commonValue(squares, diagonal(7, 15, 105));
    expect(formValue(Q, squares, x)).toEqual(formValue(Q, diagonal(7, 15, 105), y));
  });

  test("reduction finds the unit vectors in a skew basis of Z^3", () => {
    const reduced = reduceBasis(
      identity(Q, 3),
      rationals([
        [1, 1000, 7],
        [0, 1, 999],
        [2, 2001, 1014],
      ]),
    );
    expect(restrictForm(Q, identity(Q, 3), reduced)).toEqual(identity(Q, 3));
  });

  test("an overlattice has the index of what was added", () => {
    const added = [
      [Rational.of(1, 6), Rational.of(1, 2)],
      [Rational.of(1, 3), Q.one],
    ];
    expect(`${determinant(Q, overlattice(added, 2))}`).toBe("1/6");
  });

  test("prime divisors", () => {
    const primes = [2n, 997n, 1000003n, 99999989n, 2n ** 61n - 1n];
    const found = primeDivisors(primes.reduce((product, prime) => product * prime * prime));
    expect(new Set(found)).toEqual(new Set(primes));
  });
});
