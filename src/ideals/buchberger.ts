// Buchberger's algorithm with the sugar strategy. The pairs and their criteria are those of F4.
import { type Element, elementsOf, GrowingBasis, type Pair } from "../engine/f4/pairs.js";
import { range } from "../numbers/lists.js";
import { lcmOf, totalDegree } from "../numbers/monomials/exponents.js";
import { compareExponents } from "../numbers/monomials/order.js";
import { divideMonomials, dividesMonomial, lcmOfMonomials, type Monomial, UNIT_MONOMIAL } from "../poly/monomial.js";
import type { OrderedRing } from "../poly/ordered-ring.js";
import { leadsOf } from "../poly/ordered-ring.js";
import { type Sparse, timesMonomial } from "../poly/sparse-ring.js";
import { checkDeadline, reportProgress, spend } from "../runtime/job.js";
import { type Cancellation, type Multiple, Reducer } from "./reducer.js";

/** How coefficients are kept in check: by monic polynomials in a field, and by primitive ones without fractions. */
export interface Scaling<T> {
  readonly cancel: Cancellation<T>;
  normalize(f: Sparse<T>): Sparse<T>;
}

function monicScaling<T>(ring: OrderedRing<T>): Scaling<T> {
  return { cancel: (value) => [undefined, value], normalize: (f) => ring.monic(f) };
}

/** The reduced basis, by increasing leading monomial. */
export function buchberger<T>(ring: OrderedRing<T>, input: readonly Sparse<T>[], scaling = monicScaling(ring)) {
  return new Completion(ring, input, scaling).reducedBasis();
}

/** A set of polynomials on its way to a Gröbner basis. A call that a budget has ended can be made again. */
export class Completion<T> {
  /** Divides by the elements found so far. */
  readonly reducer: Reducer<T>;
  private readonly polynomials: Sparse<T>[];
  private readonly basis = new GrowingBasis();
  /** The pair under reduction. */
  private current: Pair | undefined;

  constructor(
    private readonly ring: OrderedRing<T>,
    input: readonly Sparse<T>[],
    private readonly scaling = monicScaling(ring),
  ) {
    this.polynomials = input.filter((f) => f.length > 0);
    this.reducer = new Reducer(ring, [], scaling.cancel);
    for (const [id, f] of this.polynomials.entries()) this.basis.addInput(elementOf(ring, f, id, 0));
  }

  /**
   * Adds the next element, unless the basis is complete. Over a field, `multiples` is left with those of earlier
   * polynomials whose sum is the `remainder`.
   */
  extend(multiples?: Multiple<T>[]): { element: Sparse<T>; remainder: Sparse<T> } | undefined {
    const { ring, basis, polynomials, reducer } = this;
    for (let pair = this.current ?? this.nextPair(); pair; pair = this.nextPair()) {
      const summands = this.summandsOf(pair);
      spend(summands.reduce((terms, { polynomial }) => terms + polynomial.length, 0));
      multiples?.splice(0, multiples.length, ...summands);
      const sum = ring.sum(summands.map((multiple) => expanded(ring, multiple)));
      const remainder = reducer.reduce(sum, 0, multiples);
      if (remainder.length === 0) continue;
      const element = this.scaling.normalize(remainder);
      this.current = undefined;
      basis.addWithPairs(elementOf(ring, element, polynomials.length, pair.degree));
      polynomials.push(element);
      reducer.add(element);
      reportProgress("Buchberger", { degree: pair.degree, pairs: basis.pairs.length, basis: basis.minimal.length });
      return { element, remainder };
    }
    return undefined;
  }

  reducedBasis(): Sparse<T>[] {
    while (this.extend()) checkDeadline();
    return interreduce(
      this.ring,
      this.basis.minimal.map(({ id }) => this.polynomials[id]),
      this.scaling,
    );
  }

  private nextPair(): Pair | undefined {
    checkDeadline();
    const lcm = ({ first, second = first }: Pair) => lcmOf(first.lead, second.lead);
    const [pair, ...later] = this.basis.selectPairs().sort((a, b) => compareExponents(this.ring.order, lcm(a), lcm(b)));
    this.basis.pairs = [...this.basis.pairs, ...later];
    this.current = pair;
    return pair;
  }

  /** The two halves of an S-polynomial, or an input polynomial alone. */
  private summandsOf({ first, second }: Pair): Multiple<T>[] {
    const { field } = this.ring;
    const f = this.polynomials[first.id];
    if (!second) return [{ polynomial: f, term: [UNIT_MONOMIAL, field.one] }];
    const g = this.polynomials[second.id];
    const lcm = lcmOfMonomials(f[0][0], g[0][0]);
    const [scale = field.one, quotient] = this.scaling.cancel(f[0][1], g[0][1]);
    return [
      { polynomial: f, term: [divideMonomials(lcm, f[0][0]) as Monomial, scale] },
      { polynomial: g, term: [divideMonomials(lcm, g[0][0]) as Monomial, field.neg(quotient)] },
    ];
  }
}

function expanded<T>(ring: OrderedRing<T>, { polynomial, term: [monomial, factor] }: Multiple<T>): Sparse<T> {
  return timesMonomial(factor === ring.field.one ? polynomial : ring.scale(polynomial, factor), monomial);
}

function elementOf<T>(ring: OrderedRing<T>, f: Sparse<T>, id: number, sugar: number): Element {
  const polynomials = [{ monomials: Int32Array.from(f.keys()), coefficients: undefined }];
  const [element] = elementsOf({ order: ring.order, exponents: ring.exponentTable(f), polynomials }, [id]);
  return { ...element, ecart: Math.max(element.ecart, sugar - totalDegree(element.lead)) };
}

/** The reduced basis from any Gröbner basis. Of elements with the same leading monomial, the first is kept. */
export function interreduce<T>(ring: OrderedRing<T>, basis: readonly Sparse<T>[], scaling = monicScaling(ring)) {
  const reduced: Sparse<T>[] = [];
  const reducer = new Reducer(ring, [], scaling.cancel);
  const leads = leadsOf(basis, ring.order);
  for (const index of range(basis.length).sort((i, j) => compareExponents(ring.order, leads[i], leads[j]))) {
    checkDeadline();
    const f = basis[index];
    if (reduced.some(([[lead]]) => dividesMonomial(lead, f[0][0]))) continue;
    reduced.push(scaling.normalize(reducer.reduce(f, 1)));
    reducer.add(reduced[reduced.length - 1]);
  }
  return reduced;
}
