// The few entries of the table, with values for their parameters, that an indecomposable algebra can be.
import { rank, rowReduce } from "../../linalg/elimination.js";
import {
  characteristicPolynomial,
  combine,
  combineMatrices,
  flatten,
  isZeroVector,
  type Matrix,
  mapMatrix,
  subtract,
  tabulate,
  transpose,
  unflatten,
  type Vector,
} from "../../linalg/matrix.js";
import { signature } from "../../linalg/quadratic-form.js";
import type { Subspace } from "../../linalg/subspace.js";
import type { Field } from "../../numbers/field.js";
import { pairs } from "../../numbers/lists.js";
import { UnivariateRing } from "../../numbers/univariate.js";
import { Fraction } from "../../poly/fraction.js";
import type { LieAlgebra } from "../algebra.js";
import { type CatalogEntry, catalog } from "../catalog.js";
import { primaryKernels } from "../isomorphism/refine.js";
import { type Enlarged, type Scalars, unchanged } from "../isomorphism/scalars.js";
import { nilradical, radical } from "../radical.js";
import { killingForm, lowerCentralSeries, upperCentralSeries } from "../series.js";
import { semisimplePart } from "../summands.js";
import { actsSemisimply, boundsOf, isPerfect, toralIndices, valueAt, weightsOfEntry } from "./table.js";
import { eigenvaluesOf, modulesOf, type Weight, weightsOf } from "./weights.js";

export interface Candidate<T> {
  readonly entry: CatalogEntry;
  readonly values: readonly T[];
}

/** The algebra is isomorphic to one of the `candidates`. The first such is its canonical name. */
export interface Shortlist<T> extends Enlarged<T> {
  readonly candidates: readonly Candidate<T>[];
}

export function algebraOf<T>(field: Field<T>, { entry, values }: Candidate<T>): LieAlgebra<T> {
  return entry.algebra.over(field, (constant) => valueAt(field, constant, values));
}

/** Whether the table holds an indecomposable algebra. */
export function isInTable<T>(algebra: LieAlgebra<T>): boolean {
  return algebra.dimension <= 5 || (algebra.dimension === 6 && lowerCentralSeries(algebra).at(-1)?.dimension === 0);
}

/** For an indecomposable algebra in the table. Undefined if the parameters hide its eigenvalues or its real form. */
export function shortlist<T>(scalars: Scalars<T>, algebra: LieAlgebra<T>): Shortlist<T> | undefined {
  const entries = catalog().filter(({ dimension }) => dimension === algebra.dimension);
  const listed = (chosen: CatalogEntry[]) => {
    return { ...unchanged(scalars), candidates: chosen.flatMap((entry) => withSigns(scalars, entry, [])) };
  };
  if (entries.length === 1) return listed(entries);
  const solvable = radical(algebra);
  if (solvable.dimension === 0 && scalars.symbolic) return undefined;
  if (solvable.dimension < algebra.dimension) {
    const perfect = entries.filter(isPerfect);
    const killing = (g: LieAlgebra<T>) => `${signature(g.field, killingForm(g), (x) => scalars.sign(x) as number)}`;
    const agrees = (entry: CatalogEntry) =>
      killing(algebraOf(scalars.field, { entry, values: [] })) === killing(algebra);
    return listed(perfect.length === 1 ? perfect : perfect.filter(agrees));
  }
  const nilpotent = nilradical(algebra, solvable);
  if (nilpotent.dimension < algebra.dimension) return byWeights(scalars, algebra, nilpotent, entries);
  const { candidates } = listed(entries.filter((entry) => toralIndices(entry).length === 0));
  const alike = [lowerCentralSeries<T>, upperCentralSeries<T>].reduce((left, series) => {
    const dimensions = (g: LieAlgebra<T>) => `${series(g).map((term) => term.dimension)}`;
    const own = dimensions(algebra);
    return left.length === 1 ? left : left.filter((one) => dimensions(algebraOf(scalars.field, one)) === own);
  }, candidates);
  return { ...unchanged(scalars), candidates: alike };
}

/** Fills in the parameters that no weight shows. Of these only the sign matters. */
function withSigns<T>(scalars: Scalars<T>, entry: CatalogEntry, known: readonly (T | undefined)[]): Candidate<T>[] {
  const { field } = scalars;
  const choices = entry.parameters.reduce<T[][]>(
    (partial, _, i) => {
      const options = known[i] === undefined ? [field.zero, field.one, field.neg(field.one)] : [known[i]];
      return partial.flatMap((values) => options.map((value) => [...values, value]));
    },
    [[]],
  );
  const bounds = boundsOf(entry);
  const isInRange = (values: readonly T[]) =>
    bounds.every(({ difference, signs }) => {
      const sign = scalars.sign(valueAt(field, difference, values));
      return sign === undefined ? signs.some((one) => one !== 0) : signs.includes(sign);
    });
  return choices.filter(isInRange).map((values) => ({ entry, values }));
}

/** An entry whose weights are those of the algebra, once its toral basis vectors stand for `elements`. */
interface Match<T> {
  readonly candidates: Candidate<T>[];
  /** In the coordinates of the complement to the nilradical. */
  readonly elements: Matrix<T>;
}

/**
 * Matches the weights with those of each entry, in every order. Entries with equal weights differ in the Jordan forms
 * on the three modules. What then remains is one algebra under several values, of which the plainest is taken.
 */
function byWeights<T>(start: Scalars<T>, algebra: LieAlgebra<T>, nilpotent: Subspace<T>, entries: CatalogEntry[]) {
  const size = algebra.dimension - nilpotent.dimension;
  const ownModules = modulesOf(algebra, nilpotent, nilpotent.complement());
  const ownElement = separatingWeights(start.field, ownModules[0]);
  const spectrum = eigenvaluesOf(start, combineMatrices(start.field, ownElement, ownModules[0]));
  if (!spectrum) return undefined;
  const { scalars, embed } = spectrum;
  const { field } = scalars;
  const modules = ownModules.map((actions) => actions.map((action) => mapMatrix(action, embed)));
  const weights = weightsOf(field, modules[0], ownElement.map(embed), spectrum.eigenvalues);
  const shears = size === 1 ? [] : transpose(modules[0].map((action) => flatten(nilpotentPart(field, action))));

  const matches = entries.flatMap((entry) => {
    const toral = toralIndices(entry);
    if (toral.length !== size || isPerfect(entry)) return [];
    const wanted = weightsOfEntry(entry, toral);
    return arrangements(field, weights, wanted)
      .filter((arranged) => keepsEqualForms(field, arranged))
      .flatMap((arranged) => matchWeights(scalars, entry, toral, arranged, shears));
  });
  matches.sort((a, b) => comparePlainness(scalars, a.candidates[0].values, b.candidates[0].values));
  const best = matches.find((match) => matches.length === 1 || hasSameJordanForms(scalars, modules, match));
  return { scalars, embed, candidates: best?.candidates ?? [] };
}

/** A combination of commuting `actions` on which different weights have different values. */
function separatingWeights<T>(field: Field<T>, actions: Matrix<T>[]): T[] {
  if (actions.length === 1) return [field.one];
  const ring = new UnivariateRing(field);
  const count = (x: Vector<T>) =>
    ring.squareFreePart(characteristicPolynomial(field, combineMatrices(field, x, actions))).length;
  // Two of at most three weights agree on at most three lines of the plane.
  const tried = [0n, 1n, -1n, 2n].map((slope) => [field.one, field.fromInteger(slope)]);
  return tried.reduce((best, x) => (count(x) > count(best) ? x : best));
}

function nilpotentPart<T>(field: Field<T>, matrix: Matrix<T>): T[][] {
  const squareFree = new UnivariateRing(field).squareFreePart(characteristicPolynomial(field, matrix));
  return semisimplePart(field, matrix, squareFree).map((row, i) => subtract(field, matrix[i], row));
}

type Arrangement<T> = readonly (readonly [wanted: Vector<Fraction>, own: Vector<T>])[];

/** The ways to pair the `wanted` weights with `own` ones of the same kind, as pairs of real forms. */
function arrangements<T>(
  field: Field<T>,
  own: readonly Weight<T>[],
  wanted: readonly Weight<Fraction>[],
): Arrangement<T>[] {
  if (own.length !== wanted.length) return [];
  if (own.length === 0) return [[]];
  const [{ real, imaginary }, ...rest] = wanted;
  return [...new Set(own)].flatMap((weight): Arrangement<T>[] => {
    if (!imaginary !== !weight.imaginary) return [];
    const conjugates = imaginary && weight.imaginary ? [weight.imaginary, weight.imaginary.map(field.neg)] : [];
    const heads: Arrangement<T>[] = imaginary
      ? conjugates.map((part) => [
          [real, weight.real],
          [imaginary, part],
        ])
      : [[[real, weight.real]]];
    const tails = arrangements(field, own.toSpliced(own.indexOf(weight), 1), rest);
    return heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
  });
}

/** A quick test that spares most linear systems: equal forms of the entry must have equal partners. */
function keepsEqualForms<T>(field: Field<T>, arranged: Arrangement<T>): boolean {
  return pairs(arranged.length).every(([i, j]) => {
    const isSame = arranged[i][0].every((value, k) => value.equals(arranged[j][0][k]));
    return !isSame || isZeroVector(field, subtract(field, arranged[i][1], arranged[j][1]));
  });
}

/**
 * The weights of an entry are affine in its parameters, so these and the elements solve a linear system. An element
 * that stands for a semisimple basis vector must also be zero on the `shears`, the entries of the nilpotent parts.
 */
function matchWeights<T>(
  scalars: Scalars<T>,
  entry: CatalogEntry,
  toral: readonly number[],
  arranged: Arrangement<T>,
  shears: Matrix<T>,
): Match<T>[] {
  const { field } = scalars;
  const size = toral.length;
  const origin = entry.parameters.map(() => field.zero);
  const equation = (i: number, form: Vector<T>, value: Fraction) => [
    ...tabulate(size, size, (k, j) => (k === i ? form[j] : field.zero)).flat(),
    ...origin.map((_, k) => field.fromInteger(-value.num.derivative(k).leadingCoefficient())),
    valueAt(field, value, origin),
  ];
  const equations = toral.flatMap((index, i) => [
    ...arranged.map(([wanted, own]) => equation(i, own, wanted[i])),
    ...(actsSemisimply(entry, index, toral[0]) ? shears : []).map((shear) => equation(i, shear, Fraction.ZERO)),
  ]);
  const { rows, pivots } = rowReduce(field, equations);
  const count = size * size + origin.length;
  if (pivots.includes(count)) return [];
  const solution = Array.from({ length: count }, (_, k) => rows[pivots.indexOf(k)]?.[count]);
  const elements = unflatten(
    solution.slice(0, size * size).map((value) => value ?? field.zero),
    size,
  );
  const candidates = rank(field, elements) === size ? withSigns(scalars, entry, solution.slice(size * size)) : [];
  return candidates.length > 0 ? [{ candidates, elements }] : [];
}

/** Compares the ranks of the powers of ad x - λ, for the sum x of the toral basis vectors. */
function hasSameJordanForms<T>(
  scalars: Scalars<T>,
  modules: readonly Matrix<T>[][],
  { candidates, elements }: Match<T>,
) {
  const { field } = scalars;
  const ring = new UnivariateRing(field);
  const algebra = algebraOf(field, candidates[0]);
  const units = algebra.whole().basis;
  const ones = elements.map(() => field.one);
  const nilpotent = algebra.span(units.slice(0, -elements.length));
  const wanted = modulesOf(algebra, nilpotent, units.slice(-elements.length));
  return modules.every((actions, k) => {
    const both = [
      combineMatrices(field, combine(field, ones, elements), actions),
      combineMatrices(field, ones, wanted[k]),
    ];
    const [own, other] = both.map((operator) => characteristicPolynomial(field, operator));
    if (ring.sub(own, other).length > 0) return false;
    const repeated = ring
      .squareFreeDecomposition(own)
      .flatMap(([part, times]) => (times > 1 ? scalars.factor(part) : []));
    return repeated.every((factor) => {
      const kernels = (operator: Matrix<T>) => `${primaryKernels(field, operator, factor).map(({ length }) => length)}`;
      return kernels(both[0]) === kernels(both[1]);
    });
  });
}

/** Polynomials come before quotients, numbers that are not negative before those that are, and small before large. */
export function comparePlainness<T>(scalars: Scalars<T>, a: readonly T[], b: readonly T[]): number {
  const { field } = scalars;
  const text = (value: T) => scalars.toFraction(value).key();
  const ofPair = (x: T, y: T) => {
    const [first, second] = [scalars.sign(x), scalars.sign(y)];
    if (first !== undefined && second !== undefined) {
      return Number(first < 0) - Number(second < 0) || (first < 0 ? -1 : 1) * (scalars.sign(field.sub(x, y)) ?? 0);
    }
    const size = (value: T) => scalars.toFraction(value).size();
    return (
      size(x) - size(y) || text(x).length - text(y).length || Number(text(x) > text(y)) - Number(text(x) < text(y))
    );
  };
  const quotients = (values: readonly T[]) =>
    scalars.symbolic ? values.filter((value) => !scalars.toFraction(value).den.isConstant()).length : 0;
  return (
    a.length - b.length || quotients(a) - quotients(b) || a.reduce((order, value, i) => order || ofPair(value, b[i]), 0)
  );
}
