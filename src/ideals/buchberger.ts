// Buchberger's algorithm with the sugar strategy. The pairs and their criteria are those of F4.
import { type Element, elementsOf, GrowingBasis, type Pair } from "../engine/f4/pairs.js";
import { range } from "../numbers/lists.js";
import { lcmOf, totalDegree } from "../numbers/monomials/exponents.js";
import { compareExponents } from "../numbers/monomials/order.js";
import { dividesMonomial } from "../poly/monomial.js";
import type { OrderedRing } from "../poly/ordered-ring.js";
import { leadsOf, withCommonLead } from "../poly/ordered-ring.js";
import type { Sparse } from "../poly/sparse-ring.js";
import { checkDeadline, reportProgress, spend } from "../runtime/job.js";
import { type Cancellation, Reducer } from "./reducer.js";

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
  const polynomials = input.filter((f) => f.length > 0);
  const basis = new GrowingBasis();
  const reducer = new Reducer(ring, [], scaling.cancel);
  for (const [id, f] of polynomials.entries()) basis.addInput(elementOf(ring, f, id, 0));

  const polynomialOf = ({ first, second }: Pair): Sparse<T> => {
    if (!second) return polynomials[first.id];
    const [left, right] = withCommonLead(polynomials[first.id], polynomials[second.id]);
    const [scale, quotient] = scaling.cancel(left[0][1], right[0][1]);
    spend(2 * right.length + (scale === undefined ? 0 : left.length));
    return ring.sub(scale === undefined ? left : ring.scale(left, scale), ring.scale(right, quotient));
  };
  const lcm = ({ first, second = first }: Pair) => lcmOf(first.lead, second.lead);

  for (let pairs = basis.selectPairs(); pairs.length > 0; pairs = basis.selectPairs()) {
    checkDeadline();
    const [pair, ...later] = pairs.sort((a, b) => compareExponents(ring.order, lcm(a), lcm(b)));
    basis.pairs = [...basis.pairs, ...later];
    const remainder = reducer.reduce(polynomialOf(pair));
    if (remainder.length === 0) continue;
    const found = scaling.normalize(remainder);
    basis.addWithPairs(elementOf(ring, found, polynomials.length, pair.degree));
    polynomials.push(found);
    reducer.add(found);
    reportProgress("Buchberger", { degree: pair.degree, pairs: basis.pairs.length, basis: basis.minimal.length });
  }
  const minimal = basis.minimal.map(({ id }) => polynomials[id]);
  return interreduce(ring, minimal, scaling);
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
