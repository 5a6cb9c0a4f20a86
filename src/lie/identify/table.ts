// What identification reads from an entry of the table. In a solvable entry the nilradical is spanned by the first
// basis vectors, and the others act on it in real triangular form.

import type { Field } from "../../numbers/field.js";
import { cartesianProduct, range } from "../../numbers/lists.js";
import { Fraction } from "../../poly/fraction.js";
import { ensure } from "../../runtime/errors.js";
import type { LieAlgebra } from "../algebra.js";
import type { Scalars } from "../isomorphism/scalars.js";
import type { CatalogEntry } from "../named/catalog.js";
import type { Weight } from "./weights.js";

/** The numbers of the last basis vectors that have an eigenvalue: a diagonal entry, or a rotation. */
export function toralIndices({ algebra }: CatalogEntry): number[] {
  const hasEigenvalue = (i: number) =>
    algebra.constants[i].some((row, j) =>
      row.some((entry, k) => !entry.isZero() && !algebra.constants[i][k][j].isZero()),
    );
  return [...algebra.constants.keys()].filter((i) => i > 0 && hasEigenvalue(i));
}

/** Whether a basis vector occurs in a bracket of two of the first `count`. */
function isBracket({ algebra }: CatalogEntry, k: number, count: number): boolean {
  return algebra.constants
    .slice(0, count)
    .some((adjoint) => adjoint.slice(0, count).some((value) => !value[k].isZero()));
}

/** The entries that are not solvable are those in which every basis vector occurs in a bracket. */
export function isPerfect(entry: CatalogEntry): boolean {
  return entry.algebra.constants.every((_, k) => isBracket(entry, k, entry.dimension));
}

/** The weights on the generators of the nilradical, by their values on the `toral` basis vectors. */
export function weightsOfEntry(entry: CatalogEntry, toral: readonly number[]): Weight<Fraction>[] {
  const adjoints = toral.map((i) => entry.algebra.constants[i]);
  const nilpotent = range(toral[0]);
  const generators = nilpotent.filter((j) => !isBracket(entry, j, toral[0]));
  return generators.flatMap((j) => {
    const turns = (k: number) =>
      k !== j && adjoints.some((adjoint) => !adjoint[j][k].isZero() && !adjoint[k][j].isZero());
    const partner = generators.find(turns);
    if (partner !== undefined && partner < j) return [];
    const imaginary = partner === undefined ? undefined : adjoints.map((adjoint) => adjoint[j][partner]);
    return [{ real: adjoints.map((adjoint) => adjoint[j][j]), imaginary }];
  });
}

/** Whether a toral basis vector acts on the nilradical by dilations and rotations alone. */
export function actsSemisimply({ algebra }: CatalogEntry, i: number, nilpotent: number): boolean {
  const adjoint = algebra.constants[i].slice(0, nilpotent);
  return adjoint.every((row, j) => row.every((entry, k) => entry.isZero() || !algebra.constants[i][k][j].isZero()));
}

/** One condition of an entry's range: `difference` has one of the `signs`. */
export interface Bound {
  readonly difference: Fraction;
  readonly signs: readonly number[];
}

const SIGNS = new Map([
  ["<", [-1]],
  ["<=", [-1, 0]],
  ["=", [0]],
  ["!=", [-1, 1]],
]);

export function boundsOf({ range, parameters }: CatalogEntry): Bound[] {
  return range.map((condition) => {
    const [left, relation, right] = condition.split(/ (<|<=|=|!=) /);
    return { difference: sideOf(left, parameters).sub(sideOf(right, parameters)), signs: SIGNS.get(relation) ?? [] };
  });
}

/** A side of a condition is a sum of integers and of powers of parameters. */
function sideOf(text: string, parameters: readonly string[]): Fraction {
  const terms = text.split(" + ").map((term) => {
    const [base, exponent = "1"] = term.split("^");
    const value = parameters.includes(base)
      ? Fraction.variable(parameters.indexOf(base))
      : Fraction.constant(BigInt(base));
    return value.pow(Number(exponent));
  });
  return terms.reduce((sum, term) => sum.add(term));
}

/** A polynomial in the parameters of an entry, at their values. */
export function atParameters<T>(field: Field<T>, expression: Fraction, values: readonly T[]): T {
  const value = expression.evaluate(field, (i) => values[i]);
  ensure(value, "the table has no denominators");
  return value;
}

export interface Candidate<T> {
  readonly entry: CatalogEntry;
  readonly values: readonly T[];
}

export function algebraOf<T>(field: Field<T>, { entry, values }: Candidate<T>): LieAlgebra<T> {
  return entry.algebra.over(field, (constant) => atParameters(field, constant, values));
}

/** Fills in the parameters that no weight shows. Of these only the sign matters. */
export function withSigns<T>(
  scalars: Scalars<T>,
  entry: CatalogEntry,
  known: readonly (T | undefined)[],
): Candidate<T>[] {
  const { field } = scalars;
  const signs = [field.zero, field.one, field.neg(field.one)];
  const choices = cartesianProduct(entry.parameters.map((_, i) => (known[i] === undefined ? signs : [known[i]])));
  const bounds = boundsOf(entry);
  const isInRange = (values: readonly T[]) =>
    bounds.every(({ difference, signs }) => {
      const sign = scalars.sign(atParameters(field, difference, values));
      return sign === undefined ? signs.some((one) => one !== 0) : signs.includes(sign);
    });
  return choices.filter(isInRange).map((values) => ({ entry, values }));
}
