// Gröbner bases over number fields and function fields, from the engine over Q: the symbols of the field become the
// last block of variables.
import { groebnerBasis } from "../../../ideals/ideal.js";
import { elementTerms } from "../../../ideals/reduced-basis.js";
import { groupBy } from "../../../numbers/lists.js";
import { blockOrder } from "../../../numbers/monomials/order.js";
import { overCommonDenominator } from "../../../poly/fraction.js";
import { divideMonomials, exponentsOf, type Monomial, monomialOf, restrictMonomial } from "../../../poly/monomial.js";
import { Poly } from "../../../poly/poly.js";
import { monomialKey, type Sparse, type SparseTerm } from "../../../poly/sparse-ring.js";
import type { Scalars } from "../scalars.js";

/** What a search has met on its way that bears on a "no". */
export interface SearchLog {
  /** Whether a Gröbner basis was used that is only probable. */
  probable: boolean;
  /** How often complex solutions may have been passed over, as not real or as not rational in the parameters. */
  omissions: number;
}

export function newLog(): SearchLog {
  return { probable: false, omissions: 0 };
}

/** Units of work, about a second, for the proof of a Gröbner basis that was computed modulo primes. */
const PROOF_WORK = 2_000_000;

/**
 * A minimal monic Gröbner basis, the leading term of each element first, or undefined for the unit ideal. The order
 * eliminates `groups` of variables one after the other.
 */
export function minimalBasis<T>(
  scalars: Scalars<T>,
  equations: readonly Sparse<T>[],
  groups: readonly (readonly number[])[],
  log: SearchLog,
): Sparse<T>[] | undefined {
  const unknowns = groups.flat();
  const basis = basisOverIntegers(scalars, equations, groups, log);
  const minimal: Sparse<T>[] = [];
  for (const element of basis.map((f) => overScalars(scalars, f, unknowns))) {
    if (element.length === 0 || minimal.some((known) => divideMonomials(element[0][0], known[0][0]))) continue;
    const inverse = scalars.field.div(scalars.field.one, element[0][1]);
    if (element[0][0].length === 0) return undefined;
    minimal.push(element.map(([monomial, coefficient]) => [monomial, scalars.field.mul(coefficient, inverse)]));
  }
  return minimal;
}

function basisOverIntegers<T>(
  scalars: Scalars<T>,
  equations: readonly Sparse<T>[],
  groups: readonly (readonly number[])[],
  log: SearchLog,
): readonly Sparse<bigint>[] {
  const unknowns = groups.flat();
  const polys = equations.map((equation) => toPoly(scalars, equation, unknowns));
  if (scalars.relation) polys.push(scalars.relation.rename((symbol) => unknowns.length + symbol));
  const order = blockOrder([...groups.map((group) => group.length), scalars.symbols].filter((size) => size > 0));
  const basis = groebnerBasis({ polys, order }, { proofWork: PROOF_WORK });
  if (basis.certainty === "probable") log.probable = true;
  return elementTerms(basis);
}

/** An integer multiple, in which `unknowns[i]` is variable i and the symbols of the field follow. */
export function toPoly<T>(scalars: Scalars<T>, f: Sparse<T>, unknowns: readonly number[]): Poly {
  const { nums } = overCommonDenominator(f.map(([, coefficient]) => scalars.toFraction(coefficient)));
  const terms = f.flatMap(([monomial], i) => {
    const inUnknowns = Poly.term(monomial).rename((unknown) => unknowns.indexOf(unknown));
    return inUnknowns.mul(nums[i].rename((symbol) => unknowns.length + symbol)).terms();
  });
  return Poly.fromTerms(terms);
}

/** The way back from `toPoly`. The terms keep their order. */
function overScalars<T>(scalars: Scalars<T>, f: Sparse<bigint>, unknowns: readonly number[]): Sparse<T> {
  const inUnknowns = (monomial: Monomial) => restrictMonomial(monomial, (variable) => variable < unknowns.length);
  const inSymbols = (monomial: Monomial) =>
    monomialOf(exponentsOf(monomial, unknowns.length + scalars.symbols).slice(unknowns.length));
  const groups = groupBy(f, ([monomial]) => monomialKey(inUnknowns(monomial)));
  const terms = [...groups.values()].map((group): SparseTerm<T> => {
    const [monomial] = Poly.term(inUnknowns(group[0][0])).rename((k) => unknowns[k]).monomials;
    const coefficient = Poly.fromTerms(group.map(([whole, value]) => [inSymbols(whole), value]));
    return [monomial, scalars.fromPoly(coefficient)];
  });
  return terms.filter(([, coefficient]) => !scalars.field.isZero(coefficient));
}

/** A maximal set of the `variables`, earlier ones preferred, in which no leading monomial of `basis` lies. */
export function freeVariables<T>(basis: readonly Sparse<T>[], variables: readonly number[]): number[] {
  const free: number[] = [];
  for (const variable of variables) {
    const isInside = (monomial: Monomial) =>
      monomial.every((entry, i) => i % 2 === 1 || entry === variable || free.includes(entry));
    if (!basis.some(([[leading]]) => isInside(leading))) free.push(variable);
  }
  return free;
}
