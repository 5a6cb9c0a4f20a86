import { Random } from "../../runtime/random.js";
import { range } from "../lists.js";
import { degreeTooLarge, LARGEST_DEGREE } from "./exponents.js";
import { compareExponents, type MonomialOrder } from "./order.js";

/** Distinct monomials, numbered in the order of their arrival. The hash is linear, so a product's is a sum. */
export class MonomialTable {
  count = 0;
  exponents: Int32Array;
  private hashes: Int32Array;
  /** Open addressing, at most half full. A slot holds a monomial's number plus one. */
  private slots: Int32Array;
  private readonly weights: Int32Array;
  private readonly one: Int32Array;

  constructor(readonly order: MonomialOrder) {
    const capacity = 32;
    const random = new Random(0);
    this.exponents = new Int32Array(capacity * order.variables);
    this.hashes = new Int32Array(capacity);
    this.slots = new Int32Array(2 * capacity);
    this.one = new Int32Array(order.variables);
    this.weights = this.one.map(() => random.next() | 1);
  }

  hash(exponents: ArrayLike<number>, start = 0): number {
    const { weights } = this;
    let hash = 0;
    for (let i = 0; i < weights.length; i++) hash = (hash + Math.imul(weights[i], exponents[start + i])) | 0;
    return hash;
  }

  insert(exponents: Int32Array, start = 0): number {
    return this.insertProduct(this.one, exponents, start, this.hash(exponents, start));
  }

  /** The number of `factor` times the monomial at `exponents[start]`, given the hash of that product. */
  insertProduct(factor: Int32Array, exponents: Int32Array, start: number, hash: number): number {
    if (this.count === this.hashes.length) this.grow();
    const { slots, hashes, exponents: own } = this;
    const variables = factor.length;
    let slot = this.firstSlot(hash);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const candidate = slots[slot] - 1;
      if (hashes[candidate] !== hash) continue;
      let i = 0;
      while (i < variables && own[candidate * variables + i] === factor[i] + exponents[start + i]) i++;
      if (i === variables) return candidate;
    }
    let variable = 0;
    for (const size of this.order.blocks) {
      let degree = 0;
      for (const end = variable + size; variable < end; variable++) {
        const exponent = factor[variable] + exponents[start + variable];
        own[this.count * variables + variable] = exponent;
        degree += exponent;
      }
      if (degree > LARGEST_DEGREE) throw degreeTooLarge();
    }
    hashes[this.count] = hash;
    slots[slot] = ++this.count;
    return this.count - 1;
  }

  /** The exponents of a monomial, as a view. */
  at(monomial: number): Int32Array {
    const { variables } = this.order;
    return this.exponents.subarray(monomial * variables, (monomial + 1) * variables);
  }

  /** The exponents of the monomials in decreasing order, and the place of each monomial among them. */
  sorted(): { exponents: Int32Array; places: Int32Array } {
    const { order, exponents: own } = this;
    const { variables } = order;
    const decreasing = range(this.count);
    decreasing.sort((a, b) => compareExponents(order, own, own, b * variables, a * variables));
    const exponents = new Int32Array(this.count * variables);
    const places = new Int32Array(this.count);
    decreasing.forEach((monomial, place) => {
      places[monomial] = place;
      for (let i = 0; i < variables; i++) exponents[place * variables + i] = own[monomial * variables + i];
    });
    return { exponents, places };
  }

  private firstSlot(hash: number): number {
    return Math.imul(hash, 0x9e3779b1) >>> (Math.clz32(this.slots.length) + 1);
  }

  private grow(): void {
    const { exponents, hashes } = this;
    this.exponents = new Int32Array(2 * exponents.length);
    this.exponents.set(exponents);
    this.hashes = new Int32Array(2 * hashes.length);
    this.hashes.set(hashes);
    const slots = new Int32Array(2 * this.hashes.length);
    this.slots = slots;
    for (let monomial = 0; monomial < this.count; monomial++) {
      let slot = this.firstSlot(hashes[monomial]);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = monomial + 1;
    }
  }
}
