// The growing basis and its critical pairs.
import { Block, List } from "../shared/block";
import { tick } from "../shared/clock";
import { areCoprime, degreeOfLcm, divides, divisorMask, Monomial } from "./monomial";
import { Element } from "./system";

/** See `ceilingOfReductions`. */
const LONE_FALLS = 3;

/** An S-polynomial or, without `second`, an input polynomial that waits for its degree. */
@unmanaged
export class Pair {
  readonly degree: i32;
  readonly first: Element;
  readonly second: Element | null;
  /** How many elements the basis had when the pair was made. */
  readonly age: i32;
  /** Whether `first` is outside the minimal basis, and waits in this pair to be reduced. */
  readonly isReduction: bool;

  constructor(first: Element, second: Element | null, degree: f64, age: i32) {
    this.first = first;
    this.second = second;
    this.age = age;
    this.isReduction = !second || divides(second.lead, first.lead);
    this.degree = i32(min(degree, f64(i32.MAX_VALUE)));
  }
}

/** Elements with their masks side by side, so that a vector tests four at once. */
@unmanaged
class Leads {
  readonly elements: List<Element> = new List<Element>();
  readonly masks: List<i32> = new List<i32>();

  push(element: Element): void {
    this.elements.push(element);
    this.masks.push(element.mask);
  }

  /** The first index from `start` on whose mask lies within `mask`, or one past the elements. */
  @inline
  nextWithin(start: i32, mask: i32): i32 {
    const absent = i32x4.splat(~mask);
    const masks: Block<i32> = this.masks.items;
    let index = start;
    for (const length = this.masks.length; index < length; index += 4) {
      const fits = i32x4.bitmask(i32x4.eq(v128.and(v128.load(masks.from(index).address), absent), i32x4.splat(0)));
      if (fits !== 0) return index + ctz(fits);
    }
    return index;
  }

  removeMultiplesOf(element: Element): void {
    let kept = 0;
    for (let i = 0; i < this.masks.length; i++) {
      const mask = this.masks[i];
      if ((element.mask & ~mask) === 0 && divides(element.lead, this.elements[i].lead)) continue;
      this.elements[kept] = this.elements[i];
      this.masks[kept++] = mask;
    }
    this.elements.length = kept;
    this.masks.length = kept;
  }
}

@unmanaged
export class GrowingBasis {
  /** The elements whose leads no other lead divides, oldest first. */
  readonly minimal: Leads = new Leads();
  readonly pairs: List<Pair> = new List<Pair>();
  private readonly all: Leads = new Leads();
  private readonly partners: List<Element> = new List<Element>();
  private lastDegree: i32 = 0;
  private highestDegree: i32 = 0;
  private loneFalls: i32 = 0;

  addInput(element: Element, degree: f64): void {
    this.pairs.push(new Pair(element, null, degree, 0));
  }

  /** Adds an element, and no pair. No lead of the basis may divide its lead properly. */
  add(element: Element): void {
    tick(this.minimal.elements.length);
    this.minimal.removeMultiplesOf(element);
    this.minimal.push(element);
    this.all.push(element);
    if (element.mask === 0) this.pairs.length = 0;
  }

  /** Adds an element with those of its pairs that Gebauer and Möller's criteria keep: one for each minimal lcm. */
  addWithPairs(element: Element): void {
    const partners = this.partners;
    const minimal = this.minimal.elements;
    partners.length = 0;
    for (let i = 0; i < minimal.length; i++) this.offerPartner(minimal[i], element);
    tick(minimal.length * partners.length);
    for (let i = 0; i < partners.length; i++) {
      const partner = partners[i];
      const degree = f64(degreeOfLcm(partner.lead, element.lead)) + max(partner.ecart, element.ecart);
      this.pairs.push(new Pair(partner, element, degree, this.all.elements.length + 1));
    }
    this.add(element);
  }

  /** Removes the pairs of least degree and returns those that are still needed; none only when none is left. */
  selectPairs(): List<Pair> {
    const pairs = this.pairs;
    const selected = new List<Pair>();
    while (pairs.length > 0 && selected.length === 0) {
      let least = i32.MAX_VALUE;
      for (let i = 0; i < pairs.length; i++) least = min(least, pairs[i].degree);
      const ceiling = this.ceilingOfReductions(least);
      let waiting = 0;
      for (let i = 0; i < pairs.length; i++) {
        const pair = pairs[i];
        if (pair.degree > least && !(pair.isReduction && f64(pair.degree) <= ceiling)) pairs[waiting++] = pair;
        else if (!this.isChained(pair)) selected.push(pair);
      }
      pairs.length = waiting;
    }
    if (selected.length > 1 && this.loneFalls < LONE_FALLS) this.loneFalls = 0;
    return selected;
  }

  /** The element that reduces a monomial, if there is one. */
  findReducer(monomial: Monomial): Element | null {
    const minimal = this.minimal;
    const count = minimal.elements.length;
    const mask = divisorMask(monomial);
    tick(count >> 2);
    for (let i = minimal.nextWithin(0, mask); i < count; i = minimal.nextWithin(i + 1, mask)) {
      if (divides(minimal.elements[i].lead, monomial)) return minimal.elements[i];
    }
    return null;
  }

  /**
   * A lone pair whose degree keeps falling is Euclid's algorithm on two polynomials. Their neighbours would wait at the
   * top meanwhile, and cost far more to reduce later. So from a few such rounds on, this gives a rising degree up to
   * which waiting polynomials join in. Before that it gives `least`.
   */
  private ceilingOfReductions(least: i32): f64 {
    this.loneFalls = least < this.lastDegree || this.loneFalls >= LONE_FALLS ? this.loneFalls + 1 : 0;
    this.lastDegree = least;
    this.highestDegree = max(this.highestDegree, least);
    return this.loneFalls < LONE_FALLS ? f64(least) : f64(this.highestDegree) + f64(this.loneFalls);
  }

  @inline
  private offerPartner(old: Element, element: Element): void {
    const partners = this.partners;
    for (let i = 0; i < partners.length; i++) {
      if (partners[i].lcmDivides(old, element)) return;
    }
    // In a minimal basis the lcm of a coprime pair divides no other, so such a pair can be forgotten at once.
    if (areCoprime(old.lead, element.lead)) return;
    let kept = 0;
    for (let i = 0; i < partners.length; i++) {
      if (!old.lcmDivides(partners[i], element)) partners[kept++] = partners[i];
    }
    partners.length = kept;
    partners.push(old);
  }

  /** Buchberger's chain criterion: a later element splits the pair into two with smaller lcms. */
  private isChained(pair: Pair): bool {
    const first = pair.first;
    const second = pair.second;
    if (!second) return false;
    const all = this.all;
    const count = all.elements.length;
    const mask = first.mask | second.mask;
    tick(count >> 2);
    for (let i = all.nextWithin(pair.age, mask); i < count; i = all.nextWithin(i + 1, mask)) {
      const later = all.elements[i];
      if (later.lcmDivides(first, second) && !first.lcmDivides(second, later) && !second.lcmDivides(first, later)) {
        return true;
      }
    }
    return false;
  }
}
