// Flat systems from and to other forms.

import type { FlatSystem, IntegerSystem, ModularSystem } from "../engine/f4/flat.js";
import { endToEnd, exponentsAt } from "../engine/f4/flat.js";
import { residue } from "../numbers/modular.js";
import type { MonomialOrder } from "../numbers/monomials/order.js";
import { MonomialTable } from "../numbers/monomials/table.js";
import { type Fraction, overCommonDenominator } from "../poly/fraction.js";
import { type Monomial, monomialOf } from "../poly/monomial.js";
import { writeExponents } from "../poly/ordered-ring.js";
import { Poly } from "../poly/poly.js";
import type { Sparse, SparseTerm } from "../poly/sparse-ring.js";
import { coefficientsOf, mapCoefficients } from "../poly/sparse-ring.js";
import { spend } from "../runtime/job.js";

/**
 * The supports of polynomials with the given numbers of terms, in an order. `write` fills in the exponents of one
 * term, over zeros. The "coefficients" of the result tell where in its polynomial each term came from.
 */
export function arrangeTerms(
  order: MonomialOrder,
  lengths: readonly number[],
  write: (exponents: Int32Array, polynomial: number, term: number) => void,
): FlatSystem<Int32Array> {
  const table = new MonomialTable(order);
  const scratch = new Int32Array(order.variables);
  const unsorted = lengths.map((length, polynomial) => {
    spend(length);
    const rows = new Int32Array(length);
    for (let term = 0; term < length; term++) {
      write(scratch.fill(0), polynomial, term);
      rows[term] = table.insert(scratch);
    }
    return rows;
  });
  const { exponents, places } = table.sorted();
  const termAt = new Int32Array(table.count);
  const polynomials = unsorted.map((rows) => {
    for (let term = 0; term < rows.length; term++) {
      rows[term] = places[rows[term]];
      termAt[rows[term]] = term;
    }
    const monomials = rows.sort();
    return { monomials, coefficients: monomials.map((row) => termAt[row]) };
  });
  return { order, exponents, polynomials };
}

export function lengthsOf(system: FlatSystem<unknown>): number[] {
  return system.polynomials.map(({ monomials }) => monomials.length);
}

/** The same supports with other coefficients. */
export function withCoefficients<From, To>(
  system: FlatSystem<From>,
  coefficientsOf: (old: From, polynomial: number) => To,
): FlatSystem<To> {
  const polynomials = system.polynomials.map(({ monomials, coefficients }, i) => ({
    monomials,
    coefficients: coefficientsOf(coefficients, i),
  }));
  return { ...system, polynomials };
}

/** The nonzero ones of `polys`, whose variable i becomes the order's variable i. */
export function systemOf(polys: readonly Poly[], order: MonomialOrder): IntegerSystem {
  const nonzero = polys.filter((poly) => !poly.isZero());
  const lengths = nonzero.map((poly) => poly.length);
  const arranged = arrangeTerms(order, lengths, (exponents, polynomial, term) => {
    writeExponents(nonzero[polynomial].monomials[term], exponents);
  });
  return withCoefficients(arranged, (terms, i) => Array.from(terms, (term) => nonzero[i].coefficients[term]));
}

/** The polynomials term by term, the leading one first. */
export function termsOf<T>(system: FlatSystem<ArrayLike<T>>): Sparse<T>[] {
  const known = new Map<number, Monomial>();
  return system.polynomials.map(({ monomials, coefficients }) =>
    Array.from(monomials, (row, term): SparseTerm<T> => {
      const monomial = known.get(row) ?? monomialOf(exponentsAt(system, row));
      known.set(row, monomial);
      return [monomial, coefficients[term]];
    }),
  );
}

export function polyOf(f: Sparse<number | bigint>): Poly {
  return Poly.fromTerms(mapCoefficients(f, BigInt));
}

export function polysOf(system: IntegerSystem | ModularSystem): Poly[] {
  return termsOf<number | bigint>(system).map((f) => {
    spend(f.length);
    return polyOf(f);
  });
}

/** The image modulo a prime, without the terms and the polynomials that vanish. */
export function reduceModulo(system: IntegerSystem, prime: number): ModularSystem {
  const polynomials = system.polynomials.map(({ monomials, coefficients }) => {
    const residues = new Int32Array(coefficients.map((coefficient) => residue(coefficient, prime)));
    if (!residues.includes(0)) return { monomials, coefficients: residues };
    const survives = (_: number, term: number) => residues[term] !== 0;
    return { monomials: monomials.filter(survives), coefficients: residues.filter(survives) };
  });
  return { ...system, polynomials: polynomials.filter(({ monomials }) => monomials.length > 0) };
}

/** The coefficients of all the polynomials, end to end. */
export function allResidues({ polynomials }: ModularSystem): Int32Array {
  return endToEnd(polynomials.map(({ coefficients }) => coefficients));
}

/** A polynomial whose coefficients are polynomials in the parameters, multiplied out. */
export function inAllVariables(f: Sparse<Poly>): Poly {
  return Poly.sum(f.map(([monomial, coefficient]) => coefficient.mulTerm(monomial, 1n)));
}

export function withoutDenominators(f: Sparse<Fraction>): Sparse<Poly> {
  const { nums } = overCommonDenominator(coefficientsOf(f));
  return f.map(([monomial], i) => [monomial, nums[i]]);
}
