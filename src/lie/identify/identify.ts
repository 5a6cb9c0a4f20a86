// Names an algebra over a real number field, summand by summand.

import type { Certainty } from "../../ideals/certainty.js";
import { leastCertain } from "../../ideals/certainty.js";
import { inverseOfBasis } from "../../linalg/elimination.js";
import { type Matrix, mapMatrix, multiply } from "../../linalg/matrix.js";
import type { Algebraic } from "../../numbers/algebraic/number-field.js";
import { numberFieldOf } from "../../numbers/algebraic/number-field.js";
import { compareText } from "../../numbers/lists.js";
import { ensure } from "../../runtime/errors.js";
import { LieAlgebra } from "../algebra.js";
import { NestedFields, type Piece } from "../isomorphism/nested-fields.js";
import { type Enlarged, Numbers, type Scalars, thenEnlarged, unchanged } from "../isomorphism/scalars.js";
import { catalog } from "../named/catalog.js";
import { radical } from "../radical.js";
import { simpleIsomorphism } from "../simple/isomorphism.js";
import { isInTable, shortlist } from "./candidates.js";
import type { Comparison } from "./comparison.js";
import { compareWithEntry } from "./comparison.js";
import { describe } from "./describe.js";
import { nameOfSum, printCanonically, type Summand } from "./names.js";
import { algebraOf, type Candidate } from "./table.js";
import { compareSimplicity } from "./value-order.js";

export interface Identified<T> {
  /** By dimension, then in the order of the table. */
  readonly summands: readonly Summand<T>[];
  /** Onto the sum of the table's algebras, and checked. Missing if it was not asked for, or a summand is beyond. */
  readonly isomorphism?: { readonly matrix: Matrix<T>; readonly target: LieAlgebra<T> };
  /** "probable" if an earlier entry of the table was ruled out, or a region of parameters found, only probably. */
  readonly certainty: Certainty;
}

/** A summand on `basis`, with the map from there onto its entry of the table. */
export interface Located<T> {
  readonly summand: Summand<T>;
  readonly basis: Matrix<T>;
  readonly matrix?: Matrix<T>;
  readonly certainty: Certainty;
}

/** With `namesRadical` false, a description beyond the table leaves out the table's name of the radical. */
export function identifyNumeric(
  algebra: LieAlgebra<Algebraic>,
  withMatrix: boolean,
  namesRadical = true,
): Identified<Algebraic> & { numbers: Numbers } {
  const fields = new NestedFields(new Numbers(numberFieldOf(algebra), true));
  const pieces = fields.pieces(algebra).flatMap((piece) => fields.split(piece));
  const explicit = withMatrix && pieces.every((piece) => isInTable(piece.algebra));
  const found = pieces.map((piece) => ({
    located: locate(fields, piece, explicit, namesRadical),
    field: fields.top.field,
  }));
  const raised = found.map(({ located, field }) => mapLocated(located, fields.from(field)));
  return { ...assemble(fields.top, fields.raise(algebra), raised), numbers: fields.top };
}

/** The result is over the largest of the `fields`. */
function locate(fields: NestedFields, piece: Piece, withMatrix: boolean, namesRadical: boolean): Located<Algebraic> {
  const { scalars, algebras } = fields.together([piece.algebra]);
  const [algebra] = algebras;
  const { dimension } = algebra;
  if (!isInTable(algebra)) return { ...beyondTable(algebra, namesRadical), basis: fields.basisOf(piece) };
  const { entry, values, matrix, certainty, ...larger } = entryOf(scalars, algebra, withMatrix);
  const embed = fields.absorb(scalars, larger);
  const summand = { dimension, entry, values: values.map(embed) };
  return { summand, basis: fields.basisOf(piece), matrix: matrix && mapMatrix(matrix, embed), certainty };
}

/** A description is as certain as the names from the table that it holds. */
function beyondTable(algebra: LieAlgebra<Algebraic>, namesRadical: boolean) {
  const certainties: Certainty[] = [];
  const nameInTable = (part: LieAlgebra<Algebraic>) => {
    if (!isInTable(part)) return undefined;
    const { summands, numbers, certainty } = identifyNumeric(part, false);
    certainties.push(certainty);
    return nameOfSum(summands, (value) => printCanonically(numbers.field, value)).name;
  };
  const description = describe(algebra, namesRadical ? nameInTable : undefined);
  return { summand: { dimension: algebra.dimension, description }, certainty: leastCertain(certainties) };
}

interface Entry extends Candidate<Algebraic>, Enlarged<Algebraic> {
  readonly matrix?: Matrix<Algebraic>;
  readonly certainty: Certainty;
}

/** The name is the first candidate that fits, so even with a checked matrix it rests on the "no" for each before it. */
function entryOf(numbers: Numbers, given: LieAlgebra<Algebraic>, withMatrix: boolean): Entry {
  const list = shortlist(numbers, given);
  ensure(list, "a number field can be enlarged to hold the eigenvalues");
  const { scalars, embed, candidates } = list;
  const algebra = scalars === numbers ? given : given.over(scalars.field, embed);
  let certainty: Certainty = "proved";
  for (const candidate of candidates) {
    if (!withMatrix && candidate === candidates.at(-1)) return { ...candidate, scalars, embed, certainty };
    const comparison = isomorphismOnto(scalars, algebra, algebraOf(scalars.field, candidate));
    certainty = leastCertain([certainty, comparison.certainty]);
    const found = comparison.isomorphism;
    if (!found) continue;
    return {
      ...thenEnlarged(list, found),
      entry: candidate.entry,
      values: candidate.values.map(found.embed),
      matrix: withMatrix ? found.matrix : undefined,
      certainty,
    };
  }
  ensure(false, "the table is complete");
}

function isomorphismOnto(
  scalars: Scalars<Algebraic>,
  algebra: LieAlgebra<Algebraic>,
  target: LieAlgebra<Algebraic>,
): Comparison<Algebraic> {
  if (radical(algebra).dimension > 0) return compareWithEntry(scalars, algebra, target);
  const found = simpleIsomorphism(algebra, target, "R");
  if (!found) return { certainty: "proved" };
  const larger =
    found.field === scalars.field
      ? unchanged(scalars)
      : { scalars: new Numbers(found.field, true), embed: found.embed };
  return { isomorphism: { ...larger, matrix: found.matrix }, certainty: "proved" };
}

export function mapSummand<T, U>(summand: Summand<T>, map: (value: T) => U): Summand<U> {
  return "entry" in summand ? { ...summand, values: summand.values.map((value) => map(value)) } : summand;
}

function mapLocated<T, U>({ summand, basis, matrix, certainty }: Located<T>, map: (value: T) => U): Located<U> {
  return {
    summand: mapSummand(summand, map),
    basis: mapMatrix(basis, map),
    matrix: matrix && mapMatrix(matrix, map),
    certainty,
  };
}

/** Puts the summands in order, joins their maps into one, and checks that. */
export function assemble<T>(
  scalars: Scalars<T>,
  algebra: LieAlgebra<T>,
  unsorted: readonly Located<T>[],
): Identified<T> {
  const { field } = scalars;
  const located = unsorted.toSorted((a, b) => compareSummands(scalars, a.summand, b.summand));
  const summands = located.map(({ summand }) => summand);
  const certainty = leastCertain(located.map((one) => one.certainty));
  const images: T[][] = [];
  const parts: LieAlgebra<T>[] = [];
  for (const { summand, matrix } of located) {
    if (!matrix || !("entry" in summand)) return { summands, certainty };
    const start = images.length;
    images.push(...matrix.map((row) => algebra.constants.map((_, j) => row[j - start] ?? field.zero)));
    parts.push(algebraOf(field, summand));
  }
  const bases = located.flatMap(({ basis }) => basis);
  const matrix = multiply(field, inverseOfBasis(field, bases), images);
  const target = LieAlgebra.directSum(field, parts);
  ensure(algebra.isIsomorphism(target, matrix), "the matrix onto the table is an isomorphism");
  return { summands, isomorphism: { matrix, target }, certainty };
}

function compareSummands<T>(scalars: Scalars<T>, a: Summand<T>, b: Summand<T>): number {
  if (a.dimension !== b.dimension) return a.dimension - b.dimension;
  if ("entry" in a && "entry" in b) {
    return catalog().indexOf(a.entry) - catalog().indexOf(b.entry) || compareSimplicity(scalars, a.values, b.values);
  }
  const [first, second] = [a, b].map((summand) => ("entry" in summand ? "" : summand.description.name));
  return compareText(first, second);
}
