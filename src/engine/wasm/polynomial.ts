// The calls into assembly/polynomial. Every object of that module is an address here.
import base64 from "#kernels/polynomial";
import { spend } from "../../job/job.js";
import { degreeOf, type Univariate } from "../../numbers/univariate.js";
import { Coefficients } from "../coefficients.js";
import { Flat } from "../flat.js";
import type { ArithmeticKernels, GcdImagesRequest, ImageKernels, ImageSequence } from "../kernel-types.js";
import type { Packing } from "../packing.js";
import { type KernelInstance, KernelModule } from "./loader.js";

type Address = number;

interface Exports {
  newRing(variables: number, fields: Address, width: number, modulus: number): Address;
  importTerms(ring: Address, length: number, words: Address, limbs: number, coefficients: Address): Address;
  lengthOf(terms: Address): number;
  limbsOf(terms: Address): number;
  exportTerms(terms: Address, from: number, count: number, words: Address, limbs: number, coefficients: Address): void;
  newProducts(capacity: number): Address;
  addProduct(products: Address, a: Address, b: Address): void;
  sumOfProducts(ring: Address, products: Address): Address;
  divide(ring: Address, dividend: Address, divisor: Address): Address;
  pseudoRemainder(ring: Address, dividend: Address, divisor: Address, variable: number): Address;
  newImageSequence(length: number, powers: Address, values: Address, ratios: Address, p: number): Address;
  gcdDegree(f: Address, degreeOfF: number, g: Address, degreeOfG: number, p: number): number;
  gcdImages(a: Address, b: Address, lead: Address, degree: number, count: number, p: number): Address;
  solveVandermonde(nodes: Address, values: Address, size: number, p: number): Address;
}

const NULL = 0;

/** A result leaves the module through a buffer of this many bytes, so that it is never there twice. */
const EXPORT_BUFFER = 2 ** 16;

const MODULE = /* @__PURE__ */ new KernelModule<Exports>(base64, { accounts: { spend } });

/** One call: the operands go in, and the result comes out, in one packing. */
class Transfer {
  readonly ring: Address;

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

  receive(terms: Address): Flat {
    const { instance, packing } = this;
    const { exports } = instance;
    const length = exports.lengthOf(terms);
    const limbs = exports.limbsOf(terms);
    const words = new Float64Array(length * packing.width);
    const data = new BigInt64Array(length * limbs);
    const batch = Math.ceil(EXPORT_BUFFER / (8 * (packing.width + limbs)));
    const wordBuffer = exports.allocateArray(batch * packing.width, 8);
    const limbBuffer = exports.allocateArray(batch * limbs, 8);
    for (let from = 0; from < length; from += batch) {
      const count = Math.min(batch, length - from);
      exports.exportTerms(terms, from, count, wordBuffer, limbs, limbBuffer);
      words.set(instance.view(Float64Array, wordBuffer, count * packing.width), from * packing.width);
      data.set(instance.view(BigInt64Array, limbBuffer, count * limbs), from * limbs);
    }
    return new Flat(packing, words, Coefficients.of({ width: limbs, data }));
  }
}

/** For coefficients of any size, and a modulus below 2^31. */
export const WASM_ARITHMETIC: ArithmeticKernels = {
  sumOfProducts: (products, modulus) =>
    MODULE.run((instance) => {
      const { exports } = instance;
      const call = new Transfer(instance, products[0][0].packing, modulus);
      const list = exports.newProducts(products.length);
      for (const [a, b] of products) exports.addProduct(list, call.send(a), call.send(b));
      return call.receive(exports.sumOfProducts(call.ring, list));
    }),

  divide: (dividend, divisor, modulus) =>
    MODULE.run((instance) => {
      const call = new Transfer(instance, dividend.packing, modulus);
      const quotient = instance.exports.divide(call.ring, call.send(dividend), call.send(divisor));
      return quotient === NULL ? undefined : call.receive(quotient);
    }),

  pseudoRemainder: (dividend, divisor, variable, modulus) =>
    MODULE.run((instance) => {
      const call = new Transfer(instance, dividend.packing, modulus);
      return call.receive(
        instance.exports.pseudoRemainder(call.ring, call.send(dividend), call.send(divisor), variable),
      );
    }),
};

export class WasmImageKernels implements ImageKernels<number> {
  constructor(private readonly p: number) {}

  gcdDegree(f: Univariate<number>, g: Univariate<number>): number {
    return MODULE.run((instance) => {
      const [addressOfF, addressOfG] = [instance.writeIntegers(f), instance.writeIntegers(g)];
      return instance.exports.gcdDegree(addressOfF, degreeOf(f), addressOfG, degreeOf(g), this.p);
    });
  }

  gcdImages({ a, b, lead, degree, count }: GcdImagesRequest<number>): number[][] | undefined {
    return MODULE.run((instance) => {
      const send = ({ powers, values, ratios }: ImageSequence<number>) => {
        const [first, second, third] = [powers, values, ratios].map((array) => instance.writeIntegers(array));
        return instance.exports.newImageSequence(powers.length, first, second, third, this.p);
      };
      const address = instance.exports.gcdImages(send(a), send(b), lead ? send(lead) : NULL, degree, count, this.p);
      if (address === NULL) return undefined;
      const length = (lead ? degree : a.powers[0] - degree) + 1;
      const results = instance.view(Int32Array, address, count * length);
      const byPower: number[][] = [];
      for (let power = 0; power < length; power++) {
        const row: number[] = [];
        for (let point = 0; point < count; point++) row.push(results[point * length + power]);
        byPower.push(row);
      }
      return byPower;
    });
  }

  solveVandermonde(nodes: readonly number[], values: readonly number[]): number[] | undefined {
    return MODULE.run((instance) => {
      const { exports } = instance;
      const address = exports.solveVandermonde(
        instance.writeIntegers(nodes),
        instance.writeIntegers(values),
        nodes.length,
        this.p,
      );
      if (address === NULL) return undefined;
      const solution = instance.view(Int32Array, address, nodes.length);
      return nodes.map((_, i) => solution[i]);
    });
  }
}
