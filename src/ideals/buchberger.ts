// Buchberger's algorithm with the sugar strategy. The pairs and their criteria are those of F4.
import { type Element, elementsOf, GrowingBasis, type Pair } from "../engine/f4/pairs.js";
import { divides, lcmOf, totalDegree } from "../numbers/monomials/exponents.js";
import { compareExponents } from "../numbers/monomials/order.js";
import { reportProgress } from "../runtime/job.js";
import { type Cancellation, Reducer } from "./reducer.js";
import { type Sparse, type SparseRing, withCommonLead } from "./sparse-ring.js";

/** How coefficients are kept in check: by monic polynomials in a field, and by primitive ones without fractions. */
export interface Scaling<T> {
  readonly cancel: Cancellation<T>;
  normalize(f: Sparse<T>): Sparse<T>;
}

function monicScaling<T>(ring: SparseRing<T>): Scaling<T> {
  return { cancel: (value) => [undefined, value], normalize: (f) => ring.monic(f) };
}

/** The reduced basis, by increasing leading monomial. */
export function buchberger<T>(ring: SparseRing<T>, input: readonly Sparse<T>[], scaling = monicScaling(ring)) {
  const polynomials = input.filter((f) => f.length > 0);
  const basis = new GrowingBasis();
  const reducer = new Reducer(ring, [], scaling.cancel);
  for (const [id, f] of polynomials.entries()) basis.addInput(elementOf(ring, f, id, 0));

  const polynomialOf = ({ first, second }: Pair): Sparse<T> => {
    if (!second) return polynomials[first.id];
    const [left, right] = withCommonLead(polynomials[first.id], polynomials[second.id]);
    const [scale, quotient] = scaling.cancel(left[0].coefficient, right[0].coefficient);
    return ring.sub(scale === undefined ? left : ring.scale(left, scale), ring.scale(right, quotient));
  };
  const lcm = ({ first, second = first }: Pair) => lcmOf(first.lead, second.lead);

  for (let pairs = basis.selectPairs(); pairs.length > 0; pairs = basis.selectPairs()) {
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

function elementOf<T>({ order }: SparseRing<T>, f: Sparse<T>, id: number, sugar: number): Element {
  const exponents = new Int32Array(f.length * order.variables);
  for (const [i, term] of f.entries()) exponents.set(term.exponents, i * order.variables);
  const polynomials = [{ monomials: Int32Array.from(f.keys()), coefficients: undefined }];
  const [element] = elementsOf({ order, exponents, polynomials }, [id]);
  return { ...element, ecart: Math.max(element.ecart, sugar - totalDegree(element.lead)) };
}

/** The reduced basis from any Gröbner basis. Of elements with the same leading monomial, the first is kept. */
export function interreduce<T>(ring: SparseRing<T>, basis: readonly Sparse<T>[], scaling = monicScaling(ring)) {
  const reduced: Sparse<T>[] = [];
  const reducer = new Reducer(ring, [], scaling.cancel);
  for (const f of basis.toSorted((a, b) => compareExponents(ring.order, a[0].exponents, b[0].exponents))) {
    if (reduced.some(([lead]) => divides(lead.exponents, f[0].exponents))) continue;
    reduced.push(scaling.normalize(reducer.reduce(f, 1)));
    reducer.add(reduced[reduced.length - 1]);
  }
  return reduced;
}
