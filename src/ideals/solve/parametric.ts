// The number of solutions of a system with parameters, for all values but those on some hypersurfaces.

import { determinant, rowReduce } from "../../linalg/elimination.js";
import { dot, tabulate } from "../../linalg/matrix.js";
import { degreeOf } from "../../numbers/univariate/ring.js";
import { FRACTIONS, Fraction } from "../../poly/fraction.js";
import { leadsOf, OrderedRing } from "../../poly/ordered-ring.js";
import { Poly } from "../../poly/poly.js";
import type { Sparse } from "../../poly/sparse-ring.js";
import { timesMonomial } from "../../poly/sparse-ring.js";
import { ensure, LimitError } from "../../runtime/errors.js";
import { seededRandom, spend, withinBudget } from "../../runtime/job.js";
import { runPlan } from "../../runtime/plan.js";
import { coordinatesOf } from "../any-field.js";
import type { BasisOptions, Certainty } from "../certainty.js";
import { dimensionOf, idealDegree } from "../dimension/dimension.js";
import { staircaseOf, tooManySolutions } from "../dimension/staircase.js";
import type { ParametricBasis, ParametricSystem } from "../parametric/basis.js";
import { parametricBasis } from "../parametric/basis.js";
import { Reducer } from "../reducer.js";
import { rationalSolutionsPlan } from "./rational.js";

interface GenericCount {
  readonly count: number;
  /** Under the assumptions of the basis, the count holds where this does not vanish. Missing if it is too large. */
  readonly discriminant?: Poly;
  readonly certainty: Certainty;
}

export interface ParametricSolutions {
  /** -1 if there is no solution. */
  readonly dimension: number;
  /** In dimension 0. The degree counts the solutions with multiplicity. */
  readonly finite?: Omit<GenericCount, "certainty"> & { readonly degree: number };
  /** Those of the basis. */
  readonly assumptions: readonly Poly[];
  readonly certainty: Certainty;
}

/** Units of work, a few seconds, that the discriminant may take unasked. */
const DISCRIMINANT_BUDGET = 5_000_000;

/** For a system in the grevlex order. */
export function parametricSolutions(system: ParametricSystem, options: BasisOptions): ParametricSolutions {
  const found = parametricBasis(system, options);
  const { assumptions } = found;
  const leading = leadsOf(found.basis, system.order);
  const dimension = dimensionOf(leading, system.order.variables);
  if (dimension !== 0) return { dimension, assumptions, certainty: found.certainty };
  if (system.characteristic > 0n) {
    const message = "distinct solutions are not counted for a system with parameters in positive characteristic";
    throw new LimitError(message, "method", "groebner counts them with multiplicity, as the degree");
  }
  const { certainty, ...counted } = genericCount(system, found, options);
  return { dimension, finite: { ...counted, degree: Number(idealDegree(leading)) }, assumptions, certainty };
}

/** For the basis of a system over Q(parameters) with finitely many solutions, and at least one. */
function genericCount(system: ParametricSystem, found: ParametricBasis, options: BasisOptions): GenericCount {
  const ring = new OrderedRing(FRACTIONS, system.order);
  const budget = options.certify ? Infinity : DISCRIMINANT_BUDGET;
  const exact = withinBudget(budget, () => rankAndMinor(hermiteForm(ring, found.basis)));
  return exact ? { ...exact, certainty: found.certainty } : countAtRandomPoint(system, found);
}

/** The matrix of the traces of the products of two standard monomials. Its rank is the number of solutions. */
function hermiteForm(ring: OrderedRing<Fraction>, basis: readonly Sparse<Fraction>[]): Fraction[][] {
  const table = staircaseOf(ring.order, leadsOf(basis, ring.order));
  if (!table) throw tooManySolutions();
  const degree = table.count;
  const reducer = new Reducer(ring, basis);
  const forms = new Map([[0, ring.constant(Fraction.ONE)]]);
  const formOf = (exponents: Int32Array): Sparse<Fraction> => {
    const monomial = table.insert(exponents);
    const known = forms.get(monomial);
    if (known) return known;
    const variable = exponents.findLastIndex((exponent) => exponent > 0);
    const below = formOf(exponents.with(variable, exponents[variable] - 1));
    const form = reducer.reduce(timesMonomial(below, [variable, 1]));
    forms.set(monomial, form);
    return form;
  };
  const products = tabulate(degree, degree, (i, j) => {
    const form = formOf(table.at(i).map((exponent, variable) => exponent + table.at(j)[variable]));
    spend(form.length);
    return coordinatesOf(ring, form, table);
  });
  const traces = products.map((row) =>
    row.reduce((sum, form, j) => sum.add(form.get(j) ?? Fraction.ZERO), Fraction.ZERO),
  );
  const traceOf = (form: Map<number, Fraction>) =>
    dot(
      FRACTIONS,
      [...form.values()],
      [...form.keys()].map((k) => traces[k]),
    );
  const lower = products.map((row, i) => row.slice(0, i + 1).map(traceOf));
  return tabulate(degree, degree, (i, j) => lower[Math.max(i, j)][Math.min(i, j)]);
}

/** Special values can only lower the rank of a symmetric matrix, and do not while a largest principal minor stays. */
function rankAndMinor(matrix: Fraction[][]): { count: number; discriminant: Poly } {
  const whole = determinant(FRACTIONS, matrix);
  if (!whole.isZero()) return { count: matrix.length, discriminant: whole.num };
  const { pivots } = rowReduce(FRACTIONS, matrix);
  const minor = pivots.map((i) => pivots.map((j) => matrix[i][j]));
  return { count: pivots.length, discriminant: determinant(FRACTIONS, minor).num };
}

const LARGEST_VALUE = 2 ** 15;

/** Solutions can only merge at special values, so the count there is the generic one for certain if all are simple. */
function countAtRandomPoint({ polys, order, parameters }: ParametricSystem, found: ParametricBasis): GenericCount {
  const random = seededRandom();
  for (;;) {
    const values = Array.from({ length: parameters }, () => Poly.constant(random.between(1, LARGEST_VALUE)));
    const special = (poly: Poly) =>
      values.reduce((rest, value, i) => rest.substitute(order.variables + i, value), poly);
    if (found.assumptions.some((assumption) => special(assumption).isZero())) continue;
    const { finite, certainty } = runPlan(rationalSolutionsPlan(polys.map(special), order.variables));
    ensure(finite, "the basis holds under its assumptions");
    const count = degreeOf(finite.representation.polynomial);
    return { count, certainty: count === finite.degree && found.certainty === "proved" ? certainty : "probable" };
  }
}
