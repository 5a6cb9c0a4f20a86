// The growing basis and its critical pairs. Nothing here looks at a coefficient.
import {
  areCoprime,
  divides,
  divisorMask,
  LARGEST_DEGREE,
  lcmOf,
  totalDegree,
} from "../../numbers/monomials/exponents.js";
import { MonomialTable } from "../../numbers/monomials/table.js";
import { checkDeadline } from "../../runtime/job.js";
import { exponentsAt, type FlatSystem } from "./flat.js";

/** The monomials of a polynomial. */
export interface Element {
  /** The polynomial's number, by which its coefficients are found. */
  readonly id: number;
  readonly lead: Int32Array;
  readonly mask: number;
  /** The total degree, less that of the lead. */
  readonly ecart: number;
  /** Rows of `exponents`. */
  readonly monomials: Int32Array;
  readonly exponents: Int32Array;
  readonly hashes: Int32Array;
}

/** An S-polynomial or, without `second`, an input polynomial that waits for its degree. */
export interface Pair {
  readonly first: Element;
  readonly second?: Element;
  readonly degree: number;
  /** How many elements the basis had when the pair was made. */
  readonly age: number;
}

export function elementsOf(system: FlatSystem<unknown>, ids: readonly number[]): Element[] {
  const { exponents, order } = system;
  const { variables } = order;
  const table = new MonomialTable(order);
  const hashes = new Int32Array(exponents.length / variables).map((_, row) => table.hash(exponents, row * variables));

  return system.polynomials.map(({ monomials }, i) => {
    const lead = exponentsAt(system, monomials[0]);
    let degree = totalDegree(lead);
    if (order.blocks.length > 1) {
      for (const row of monomials) degree = Math.max(degree, totalDegree(exponents, row * variables, variables));
    }

    const [mask, ecart] = [divisorMask(lead, 0, variables), degree - totalDegree(lead)];
    return { id: ids[i], lead, mask, ecart, monomials, exponents, hashes };
  });
}

/** Whether lcm(a, common) divides lcm(b, common). */
function lcmDivides(a: Element, b: Element, common: Element): boolean {
  if ((a.mask & ~(b.mask | common.mask)) !== 0) return false;
  for (let i = 0; i < a.lead.length; i++) {
    if (a.lead[i] > b.lead[i] && a.lead[i] > common.lead[i]) return false;
  }
  return true;
}

/** See `ceilingOfReductions`. */
const LONE_FALLS = 3;

export class GrowingBasis {
  /** The elements whose leads no other lead divides, oldest first. */
  minimal: Element[] = [];
  pairs: Pair[] = [];
  private readonly elements: Element[] = [];
  private lastDegree = 0;
  private highestDegree = 0;
  private loneFalls = 0;

  addInput(first: Element, degree = totalDegree(first.lead) + first.ecart): void {
    this.pairs.push({ first, degree: Math.min(degree, LARGEST_DEGREE), age: 0 });
  }

  /** Adds an element, and no pair. No lead of the basis may divide its lead properly. */
  add(element: Element): void {
    const { lead, mask } = element;
    this.minimal = this.minimal.filter((old) => (mask & ~old.mask) !== 0 || !divides(lead, old.lead));
    this.minimal.push(element);
    this.elements.push(element);
    if (mask === 0) this.pairs = [];
  }

  /** Adds an element with those of its pairs that Gebauer and Möller's criteria keep: one for each minimal lcm. */
  addWithPairs(element: Element): void {
    checkDeadline();
    let partners: Element[] = [];
    for (const old of this.minimal) {
      // In a minimal basis the lcm of a coprime pair divides no other, so such a pair can be forgotten at once.
      if (areCoprime(old.lead, element.lead) || partners.some((kept) => lcmDivides(kept, old, element))) continue;
      partners = partners.filter((kept) => !lcmDivides(old, kept, element));
      partners.push(old);
    }
    for (const first of partners) {
      const degree = totalDegree(lcmOf(first.lead, element.lead)) + Math.max(first.ecart, element.ecart);
      const age = this.elements.length + 1;
      this.pairs.push({ first, second: element, degree: Math.min(degree, LARGEST_DEGREE), age });
    }
    this.add(element);
  }

  /** Removes the pairs of least degree and returns those that are still needed; none only when none is left. */
  selectPairs(): Pair[] {
    while (this.pairs.length > 0) {
      const least = this.pairs.reduce((degree, pair) => Math.min(degree, pair.degree), Infinity);
      const ceiling = this.ceilingOfReductions(least);
      const isDue = ({ first, second, degree }: Pair) =>
        degree === least || (degree <= ceiling && (!second || divides(second.lead, first.lead)));
      const selected = this.pairs.filter((pair) => isDue(pair) && !this.isChained(pair));
      this.pairs = this.pairs.filter((pair) => !isDue(pair));
      if (selected.length > 1 && this.loneFalls < LONE_FALLS) this.loneFalls = 0;
      if (selected.length > 0) return selected;
    }
    return [];
  }

  /** The element that reduces the monomial at `exponents[start]`, if there is one. */
  findReducer(exponents: Int32Array, start: number, variables: number): Element | undefined {
    const absent = ~divisorMask(exponents, start, variables);
    const { minimal } = this;
    for (let i = 0; i < minimal.length; i++) {
      if ((minimal[i].mask & absent) === 0 && divides(minimal[i].lead, exponents, start)) return minimal[i];
    }
    return undefined;
  }

  /**
   * A lone pair whose degree keeps falling is Euclid's algorithm on two polynomials. Their neighbours would wait at the
   * top meanwhile, and cost far more to reduce later. So from a few such rounds on, this gives a rising degree up to
   * which waiting polynomials join in. Before that it gives `least`.
   */
  private ceilingOfReductions(least: number): number {
    this.loneFalls = least < this.lastDegree || this.loneFalls >= LONE_FALLS ? this.loneFalls + 1 : 0;
    this.lastDegree = least;
    this.highestDegree = Math.max(this.highestDegree, least);
    return this.loneFalls < LONE_FALLS ? least : this.highestDegree + this.loneFalls;
  }

  /** Buchberger's chain criterion: a later element splits the pair into two with smaller lcms. */
  private isChained({ first, second, age }: Pair): boolean {
    if (!second) return false;

    for (let i = age; i < this.elements.length; i++) {
      const later = this.elements[i];
      if (lcmDivides(later, first, second) && !lcmDivides(first, second, later) && !lcmDivides(second, first, later)) {
        return true;
      }
    }
    return false;
  }
}
