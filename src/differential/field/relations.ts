// Linear relations among elements of the tower, found by comparing the coefficients of monomials.
import { solveLinear } from "../../linalg/elimination.js";
import type { Rational } from "../../numbers/rational.js";
import { Fraction } from "../../poly/fraction.js";
import type { Tower } from "./tower.js";

/**
 * The linear equations on c that say `sum c[i] * elements[i] = 0`, for c free of the symbols that `isMain` accepts.
 * A row maps the index i to its coefficient.
 */
export function relationRows(
  tower: Tower,
  elements: readonly Fraction[],
  isMain: (symbol: number) => boolean,
): Map<number, Fraction>[] {
  const rows = new Map<string, Map<number, Fraction>>();
  tower.numerators(elements).forEach((num, i) => {
    for (const [monomial, coefficient] of num.collect(isMain)) {
      const key = monomial.join();
      const row = rows.get(key) ?? new Map<number, Fraction>();
      rows.set(key, row.set(i, Fraction.of(coefficient)));
    }
  });
  return [...rows.values()];
}

/** Rational weights that combine the vectors of `basis` into `target`, if there are any. */
export function rationalCombination(
  tower: Tower,
  basis: readonly (readonly Fraction[])[],
  target: readonly Fraction[],
): Rational[] | undefined {
  const vectors = [...basis, target];
  const rows = target.flatMap((_, k) => {
    const entries = vectors.map((vector) => vector[k]);
    return relationRows(tower, entries, () => true);
  });
  const matrix = rows.map((row) => basis.map((_, i) => row.get(i) ?? Fraction.ZERO));
  const right = rows.map((row) => row.get(basis.length) ?? Fraction.ZERO);
  return solveLinear(tower, matrix, right, basis.length)?.map((weight) => weight.toRational() as Rational);
}
