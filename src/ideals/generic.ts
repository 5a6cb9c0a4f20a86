// Reduced Gröbner bases over any field and in any order, and linear algebra in a finite quotient ring.

import { addMultiple } from "../linalg/matrix.js";
import type { Field } from "../numbers/field.js";
import { range } from "../numbers/lists.js";
import { divides } from "../numbers/monomials/exponents.js";
import { compareExponents, grevlex } from "../numbers/monomials/order.js";
import { MonomialTable } from "../numbers/monomials/table.js";
import type { Univariate } from "../numbers/univariate/ring.js";
import { enforceMemory, withinBudget } from "../runtime/job.js";
import { buchberger } from "./buchberger.js";
import { dimensionOf } from "./dimension.js";
import { Reducer } from "./reducer.js";
import { leadsOf, type Sparse, SparseRing, shifted } from "./sparse-ring.js";

/** Units of work for a first try in the order itself, which settles triangular and tiny systems. */
const FIRST_TRY = 20_000;

/** The reduced monic basis, by increasing leading monomial. */
export function groebnerBasis<T>(ring: SparseRing<T>, input: readonly Sparse<T>[]): Sparse<T>[] {
  const { order, field } = ring;
  if (order.blocks.length <= 1) return buchberger(ring, input);
  const quick = withinBudget(FIRST_TRY, () => buchberger(ring, input));
  if (quick) return quick;
  const graded = new SparseRing(field, grevlex(order.variables));
  const basis = buchberger(
    graded,
    input.map((f) => graded.fromTerms(f)),
  );
  if (dimensionOf(leadsOf(basis), order.variables) <= 0) return changeOrder(graded, basis, ring);
  return buchberger(ring, input);
}

/** Keeps the polynomials that are independent of those before them. */
export interface Span<T> {
  /** Adds f; or else gives the weights with which those before it, and last f with the weight 1, sum to zero. */
  insert(f: Sparse<T>): T[] | undefined;
}

/**
 * Faugère, Gianni, Lazard and Mora's change of order, for an ideal with finitely many solutions: the reduced basis,
 * in the ring `target`, of its part in the given variables.
 */
export function changeOrder<T>(
  ring: SparseRing<T>,
  basis: readonly Sparse<T>[],
  target: SparseRing<T>,
  span: Span<T> = new EchelonSpan(ring),
  variables = range(ring.order.variables),
): Sparse<T>[] {
  const reducer = new Reducer(ring, basis);
  const standard: Int32Array[] = [];
  const relations: Sparse<T>[] = [];
  const one = ring.constant(ring.field.one);
  // Each candidate monomial is `step` times a standard one, whose normal form is `below`.
  const queue = [{ exponents: one[0].exponents, below: one, step: one[0].exponents }];
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { exponents, below, step } = next;
    const isRepeated =
      standard.length > 0 && compareExponents(ring.order, standard[standard.length - 1], exponents) === 0;
    if (isRepeated || relations.some(([lead]) => divides(lead.exponents, exponents))) continue;
    const form = reducer.reduce(shifted(below, step));
    const weights = span.insert(form);
    if (weights) {
      relations.push(
        target.fromTerms(weights.map((coefficient, i) => ({ exponents: standard[i] ?? exponents, coefficient }))),
      );
      continue;
    }
    standard.push(exponents);
    for (const variable of variables) {
      const raised = exponents.with(variable, exponents[variable] + 1);
      queue.push({ exponents: raised, below: form, step: ring.variable(variable)[0].exponents });
    }
    queue.sort((a, b) => compareExponents(target.order, b.exponents, a.exponents));
  }
  return relations;
}

/** The monic generator of the polynomials in one variable that lie in an ideal with finitely many solutions. */
export function eliminant<T>(ring: SparseRing<T>, basis: readonly Sparse<T>[], variable: number): Univariate<T> {
  const [relation] = changeOrder(ring, basis, ring, new EchelonSpan(ring), [variable]);
  const coefficients = new Array<T>(relation[0].exponents[variable] + 1).fill(ring.field.zero);
  for (const { exponents, coefficient } of relation) coefficients[exponents[variable]] = coefficient;
  return coefficients;
}

/** An echelon form of polynomials, whose rows remember how they combine the polynomials inserted. */
class EchelonSpan<T> implements Span<T> {
  private readonly rows: { pivot: number; entries: T[]; weights: T[] }[] = [];
  private readonly field: Field<T>;
  private readonly columns: MonomialTable;

  constructor({ field, order }: SparseRing<T>) {
    this.field = field;
    this.columns = new MonomialTable(order);
  }

  insert(f: Sparse<T>): T[] | undefined {
    const { field, columns, rows } = this;
    const places = f.map(({ exponents }) => columns.insert(exponents));
    enforceMemory(32 * columns.count * rows.length, "the change of order");
    const entries = new Array<T>(columns.count).fill(field.zero);
    for (const [i, place] of places.entries()) entries[place] = f[i].coefficient;
    const weights = [...rows.map(() => field.zero), field.one];
    for (const row of rows) {
      const factor = field.neg(entries[row.pivot]);
      addMultiple(field, entries, factor, row.entries);
      addMultiple(field, weights, factor, row.weights);
    }
    const pivot = entries.findIndex((entry) => !field.isZero(entry));
    if (pivot < 0) return weights;
    const inverse = field.div(field.one, entries[pivot]);
    const scaled = (vector: T[]) => vector.map((entry) => field.mul(entry, inverse));
    rows.push({ pivot, entries: scaled(entries), weights: scaled(weights) });
    return undefined;
  }
}
