import { currentJob, enforceMemory } from "../../runtime/job.js";
import { MEGABYTE } from "../../runtime/limits.js";
import { Coefficients } from "../coefficients.js";
import { Flat } from "../flat.js";
import type { ArithmeticKernels } from "../kernel-types.js";
import type { Packing } from "../packing.js";
import type { KernelInstance } from "./loader.js";
import { type Address, type Exports, NULL, POLYNOMIAL_MODULE } from "./polynomial-module.js";

/** Terms leave the module this many at a time, so that they are still in the cache. */
const BATCH = 4096;

/**
 * How much the room for a result of unknown length grows at a time. Most of a large product's time goes into touching
 * fresh pages, and pages that are never touched cost nothing: so copying is what must be rare.
 */
const GROWTH = 16;

/** One call: the operands go in, and the result comes out, in one packing. */
class Call {
  readonly ring: Address;
  private words = new Float64Array(0);
  private limbs = new BigInt64Array(0);
  private limbsPerTerm = 1;
  private length = 0;

  constructor(
    private readonly instance: KernelInstance<Exports>,
    private readonly packing: Packing,
    modulus: bigint,
  ) {
    const fields: number[] = [];
    for (const { word, shift, bits } of packing.fields) fields.push(word, shift, bits);
    const address = instance.writeIntegers(fields);
    this.ring = instance.exports.newRing(packing.fields.length, address, packing.width, Number(modulus));
  }

  send({ length, words, coefficients }: Flat): Address {
    const { instance } = this;
    const { width, data } = coefficients.limbs();
    return instance.exports.importTerms(this.ring, length, instance.write(words), width, instance.write(data));
  }

  /** Appends terms to the result, which will not be longer than `mostTerms` if more are to come. */
  receive(terms: Address, mostTerms = 0): this {
    const { instance } = this;
    const { exports } = instance;
    const { width } = this.packing;
    const count = exports.lengthOf(terms);
    const limbs = exports.limbsOf(terms);
    this.limbsPerTerm = limbs;
    this.reserve(this.length + count, mostTerms);
    for (let from = 0; from < count; from += BATCH) {
      const size = Math.min(BATCH, count - from);
      const address = exports.exportTerms(terms, from, size) >>> 0;
      this.words.set(instance.view(Float64Array, address, size * width), this.length * width);
      this.limbs.set(instance.view(BigInt64Array, address + 8 * size * width, size * limbs), this.length * limbs);
      this.length += size;
    }
    return this;
  }

  result(): Flat {
    const { packing, length, limbsPerTerm: width } = this;
    const coefficients = Coefficients.of({ width, data: prefix(this.limbs, length * width) });
    return new Flat(packing, prefix(this.words, length * packing.width), coefficients);
  }

  private reserve(needed: number, mostTerms: number): void {
    const { packing, limbsPerTerm, length } = this;
    if (needed * packing.width <= this.words.length) return;
    const bytesPerTerm = 8 * (packing.width + limbsPerTerm);
    enforceMemory(needed * bytesPerTerm, "a polynomial");
    const allowed = Math.floor((currentJob().limits.memory * MEGABYTE) / bytesPerTerm);
    const capacity = Math.max(needed, Math.min(GROWTH * needed, mostTerms, allowed));
    const [words, limbs] = [new Float64Array(capacity * packing.width), new BigInt64Array(capacity * limbsPerTerm)];
    if (length > 0) {
      words.set(prefix(this.words, length * packing.width));
      limbs.set(prefix(this.limbs, length * limbsPerTerm));
    }
    [this.words, this.limbs] = [words, limbs];
  }
}

function prefix<View extends Float64Array | BigInt64Array>(array: View, length: number): View {
  return length === array.length ? array : (array.subarray(0, length) as View);
}

/** For coefficients of any size, and a modulus below 2^31. */
export const WASM_ARITHMETIC: ArithmeticKernels = {
  sumOfProducts: (products, modulus) =>
    POLYNOMIAL_MODULE.run((instance) => {
      const { exports } = instance;
      const call = new Call(instance, products[0][0].packing, modulus);
      const list = exports.newProducts(products.length);
      for (const [a, b] of products) exports.addProduct(list, call.send(a), call.send(b));
      const pairs = products.reduce((sum, [a, b]) => sum + a.length * b.length, 0);
      const summation = exports.newSummation(call.ring, list);
      for (;;) {
        const terms = exports.nextTerms(summation, BATCH);
        if (exports.lengthOf(terms) < BATCH) return call.receive(terms).result();
        call.receive(terms, pairs);
      }
    }),

  divide: (dividend, divisor, modulus) =>
    POLYNOMIAL_MODULE.run((instance) => {
      const call = new Call(instance, dividend.packing, modulus);
      const quotient = instance.exports.divide(call.ring, call.send(dividend), call.send(divisor));
      return quotient === NULL ? undefined : call.receive(quotient).result();
    }),

  pseudoRemainder: (dividend, divisor, variable, modulus) =>
    POLYNOMIAL_MODULE.run((instance) => {
      const call = new Call(instance, dividend.packing, modulus);
      const remainder = instance.exports.pseudoRemainder(call.ring, call.send(dividend), call.send(divisor), variable);
      return call.receive(remainder).result();
    }),
};
