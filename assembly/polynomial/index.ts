// The polynomial kernels, as src/engine/wasm/polynomial-module.ts calls them. Objects cross the border as addresses.
import { allocateArray, release } from "../shared/arena";
import { ImageSequence } from "./images";
import { Products, Summation } from "./multiply";
import { copyWords, Ring, Terms } from "./terms";
import { euclid, Univariate } from "./univariate";

export { allocateArray, reset } from "../shared/arena";
export { divide } from "./divide";
export { gcdImages, solveVandermonde } from "./images";
export { pseudoRemainder } from "./pseudo-remainder";

export function newRing(variables: i32, fields: usize, width: i32, modulus: i32): Ring {
  return new Ring(variables, fields, width, modulus);
}

/** From an array of words, which JavaScript holds as f64, and one of limbs. */
export function importTerms(ring: Ring, length: i32, words: usize, limbs: i32, coefficients: usize): Terms {
  const width = ring.width;
  const terms = new Terms(width, limbs, length);
  terms.length = length;
  for (let term = 0; term < length; term++) {
    for (let word = 0; word < width; word++) {
      store<i64>(terms.monomial(term) + 8 * word, i64(load<f64>(words + 8 * (width * term + word))));
    }
    copyWords(terms.coefficient(term), coefficients + 8 * limbs * term, limbs);
  }
  return terms;
}

export function newProducts(capacity: i32): Products {
  return new Products(capacity);
}

export function addProduct(products: Products, a: Terms, b: Terms): void {
  products.add(a, b, 1);
}

export function newSummation(ring: Ring, products: Products): Summation {
  return new Summation(ring, products);
}

export function nextTerms(summation: Summation, count: i32): Terms {
  return summation.next(count);
}

export function lengthOf(terms: Terms): i32 {
  return terms.length;
}

export function limbsOf(terms: Terms): i32 {
  return terms.limbs;
}

/**
 * The reverse of `importTerms`, for `count` terms from number `from` on: the address of their words, which their limbs
 * follow. That block is free again, and lasts until the next allocation.
 */
export function exportTerms(terms: Terms, from: i32, count: i32): usize {
  const width = terms.width;
  const limbs = terms.limbs;
  const words = allocateArray(count, terms.stride);
  const coefficients = words + 8 * width * count;
  for (let i = 0; i < count; i++) {
    for (let word = 0; word < width; word++) {
      store<f64>(words + 8 * (width * i + word), f64(load<i64>(terms.monomial(from + i) + 8 * word)));
    }
    copyWords(coefficients + 8 * limbs * i, terms.coefficient(from + i), limbs);
  }
  release(words);
  return words;
}

export function newImageSequence(
  length: i32,
  powers: usize,
  values: usize,
  shifts: usize,
  ratios: usize,
  p: i32,
): ImageSequence {
  return new ImageSequence(length, powers, values, shifts, ratios, p);
}

export function gcdDegree(f: usize, degreeOfF: i32, g: usize, degreeOfG: i32, p: i32): i32 {
  return euclid(new Univariate(f, degreeOfF), new Univariate(g, degreeOfG), p).degree;
}
