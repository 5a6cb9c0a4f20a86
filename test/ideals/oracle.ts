// Buchberger's algorithm as in a textbook. It shares nothing with the engine but the arithmetic of the field.
import fc from "fast-check";
import { exponentsAt } from "../../src/engine/f4/flat.js";
import { blockOrder } from "../../src/numbers/monomials/order.js";
import { exponentsOf, monomialOf } from "../../src/poly/monomial.js";
import { Poly } from "../../src/poly/poly.js";

/** A vector whose lexicographic order is the block order. */
function sortKey(blocks, exponents) {
  let start = 0;
  return blocks.flatMap((size) => {
    const block = exponents.slice(start, start + size);
    start += size;
    return [block.reduce((sum, exponent) => sum + exponent), ...block.reverse().map((exponent) => -exponent)];
  });
}

/** Polynomials are lists of [exponents, coefficient], by decreasing monomial. */
class TextbookRing {
  constructor(
    readonly field,
    readonly blocks,
  ) {}

  compare(a, b) {
    const other = sortKey(this.blocks, b);
    return sortKey(this.blocks, a).reduce((found, entry, i) => found || entry - other[i], 0);
  }

  collect(terms) {
    const sums = new Map();
    for (const [exponents, value] of terms) {
      sums.set(`${exponents}`, [exponents, this.field.add(value, sums.get(`${exponents}`)?.[1] ?? this.field.zero)]);
    }
    return [...sums.values()].filter(([, value]) => !this.field.isZero(value)).sort(([a], [b]) => this.compare(b, a));
  }

  /** The multiple of f whose leading term is the given one. */
  withLead(f, [monomial, coefficient]) {
    const [[lead, leadValue]] = f;
    const factor = this.field.div(coefficient, leadValue);
    return f.map(([exponents, value]) => [
      exponents.map((e, i) => e + monomial[i] - lead[i]),
      this.field.mul(value, factor),
    ]);
  }

  subtract(f, g) {
    return this.collect([...f, ...g.map(([exponents, value]) => [exponents, this.field.neg(value)])]);
  }

  remainder(f, divisors) {
    const irreducible = [];
    for (let rest = f; rest.length > 0; ) {
      const divisor = divisors.find(([[lead]]) => lead.every((e, i) => e <= rest[0][0][i]));
      if (!divisor) irreducible.push(rest[0]);
      rest = divisor ? this.subtract(rest, this.withLead(divisor, rest[0])) : rest.slice(1);
    }
    return irreducible;
  }

  /** Undefined if the basis grows past `mostElements`. */
  reducedBasis(input, mostElements) {
    const basis = [];
    const queue = input.filter((f) => f.length > 0).map((f) => ({ lcm: f[0][0], f }));
    while (queue.length > 0) {
      queue.sort((a, b) => this.compare(b.lcm, a.lcm));
      const h = this.remainder(queue.pop().f, basis);
      if (h.length === 0) continue;
      if (basis.length === mostElements || h.length > 2 * mostElements) return undefined;
      for (const g of basis) {
        if (g[0][0].every((e, i) => e === 0 || h[0][0][i] === 0)) continue;
        const term = [g[0][0].map((e, i) => Math.max(e, h[0][0][i])), this.field.one];
        queue.push({ lcm: term[0], f: this.subtract(this.withLead(g, term), this.withLead(h, term)) });
      }
      basis.push(h);
    }
    const reduced = [];
    for (const g of basis.sort((a, b) => this.compare(a[0][0], b[0][0]))) {
      const h = this.remainder(g, reduced);
      if (h.length > 0) reduced.push(this.withLead(h, [h[0][0], this.field.one]));
    }
    return reduced;
  }
}

const printed = (terms) => terms.map(([exponents, value]) => `${value}*[${exponents}]`).join(" + ");

/** The reduced monic basis in print, or undefined where it is too much for a textbook. */
export function textbookBasis(field, polys, order) {
  const ring = new TextbookRing(field, order.blocks);
  const input = polys.map((poly) =>
    ring.collect(
      poly.terms().map(([monomial, value]) => [exponentsOf(monomial, order.variables), field.fromInteger(value)]),
    ),
  );
  return ring.reducedBasis(input, 16)?.map(printed);
}

/** A flat system, made monic, in the same print. */
export function printedSystem(field, system) {
  return system.polynomials.map(({ monomials, coefficients }) => {
    const monic = (term) =>
      field.div(field.fromInteger(BigInt(coefficients[term])), field.fromInteger(BigInt(coefficients[0])));
    return printed(Array.from(monomials, (row, term) => [exponentsAt(system, row), monic(term)]));
  });
}

/** A few short polynomials in up to four variables, and any block order on those. */
export const smallSystems = fc
  .array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 })
  .map(blockOrder)
  .filter(({ variables }) => variables <= 4)
  .chain((order) => {
    const exponents = fc.array(fc.constantFrom(0, 0, 1, 1, 2), {
      minLength: order.variables,
      maxLength: order.variables,
    });
    const term = fc.tuple(exponents.map(monomialOf), fc.bigInt(-9n, 9n));
    const poly = fc.array(term, { minLength: 2, maxLength: 4 }).map(Poly.fromTerms);
    return fc.record({ order: fc.constant(order), polys: fc.array(poly, { maxLength: order.variables + 1 }) });
  });
