// The module compiled from assembly/polynomial. Every object of it is an address here.
import base64 from "#kernels/polynomial";
import { spend } from "../../runtime/job.js";
import { KernelModule } from "./loader.js";

export type Address = number;

export interface Exports {
  newRing(variables: number, fields: Address, width: number, modulus: number): Address;
  importTerms(ring: Address, length: number, words: Address, limbs: number, coefficients: Address): Address;
  lengthOf(terms: Address): number;
  limbsOf(terms: Address): number;
  exportTerms(terms: Address, from: number, count: number): Address;
  newProducts(capacity: number): Address;
  addProduct(products: Address, a: Address, b: Address): void;
  newSummation(ring: Address, products: Address): Address;
  nextTerms(summation: Address, count: number): Address;
  divide(ring: Address, dividend: Address, divisor: Address): Address;
  pseudoRemainder(ring: Address, dividend: Address, divisor: Address, variable: number): Address;
  newImageSequence(
    length: number,
    powers: Address,
    values: Address,
    shifts: Address,
    ratios: Address,
    p: number,
  ): Address;
  gcdDegree(f: Address, degreeOfF: number, g: Address, degreeOfG: number, p: number): number;
  gcdImages(a: Address, b: Address, lead: Address, degree: number, sweeps: number, count: number, p: number): Address;
  solveVandermonde(nodes: Address, values: Address, size: number, p: number): Address;
}

export const NULL = 0;

export const POLYNOMIAL_MODULE = /* @__PURE__ */ new KernelModule<Exports>(base64, { accounts: { spend } });
