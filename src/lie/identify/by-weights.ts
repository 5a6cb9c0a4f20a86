// The solvable entries of the table, and the values of their parameters, whose weights are those of an algebra.

import { rank, rowReduce } from "../../linalg/elimination.js";
import type { Matrix, Vector } from "../../linalg/matrix.js";
import {
  combine,
  combineMatrices,
  flatten,
  isZeroVector,
  mapMatrix,
  subtract,
  tabulate,
  transpose,
  unflatten,
} from "../../linalg/matrix.js";
import { characteristicPolynomial, nilpotentPart, primaryKernels } from "../../linalg/operator.js";
import type { Subspace } from "../../linalg/subspace.js";
import type { Field } from "../../numbers/field.js";
import { pairs } from "../../numbers/lists.js";
import { UnivariateRing } from "../../numbers/univariate/ring.js";
import { Fraction } from "../../poly/fraction.js";
import type { LieAlgebra } from "../algebra.js";
import type { Scalars } from "../isomorphism/scalars.js";
import type { CatalogEntry } from "../named/catalog.js";
import type { Candidate } from "./table.js";
import {
  actsSemisimply,
  algebraOf,
  atParameters,
  isPerfect,
  toralIndices,
  weightsOfEntry,
  withSigns,
} from "./table.js";
import { compareSimplicity } from "./value-order.js";
import type { Weight } from "./weights.js";
import { eigenvaluesOf, modulesOf, weightsOf } from "./weights.js";

/** An entry whose weights are those of the algebra, once its toral basis vectors stand for `elements`. */
interface Match<T> {
  readonly candidates: Candidate<T>[];
  /** In the coordinates of the complement to the nilradical. */
  readonly elements: Matrix<T>;
}

/**
 * Matches the weights with those of each entry, in every order. Entries with equal weights differ in the Jordan forms
 * on the three modules. What then remains is one algebra under several values, of which the simplest is taken.
 */
export function byWeights<T>(
  start: Scalars<T>,
  algebra: LieAlgebra<T>,
  nilpotent: Subspace<T>,
  entries: CatalogEntry[],
) {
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
  matches.sort((a, b) => compareSimplicity(scalars, a.candidates[0].values, b.candidates[0].values));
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
    atParameters(field, value, origin),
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
