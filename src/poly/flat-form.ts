// Between the sparse monomials of symbolic work and the engine's packed ones. `variables` lists the variables that may
// occur, by decreasing index, so that both forms have their terms in the same order.
import { Coefficients } from "../engine/coefficients.js";
import { Flat } from "../engine/flat.js";
import { Packing } from "../engine/packing.js";
import { exponentIn, type Monomial } from "./monomial.js";

/** The parts of a `Poly`. */
export interface SparseForm {
  readonly monomials: readonly Monomial[];
  readonly coefficients: readonly bigint[];
}

/** `degrees` is the least common multiple of the monomials. */
export function toFlat({ monomials, coefficients }: SparseForm, degrees: Monomial, variables: readonly number[]): Flat {
  const bounds = variables.map((variable) => exponentIn(degrees, variable));
  const packing = new Packing(bounds);
  const words = new Float64Array(monomials.length * packing.width);
  monomials.forEach((monomial, term) => {
    let position = 0;
    for (let i = 0; i < monomial.length; i += 2) {
      while (variables[position] !== monomial[i]) position++;
      packing.raise(words, term, position, monomial[i + 1]);
    }
  });
  return new Flat(packing, words, Coefficients.of(coefficients), bounds);
}

export function fromFlat({ packing, words, length, coefficients }: Flat, variables: readonly number[]): SparseForm {
  const monomials: Monomial[] = [];
  const scratch: number[] = [];
  for (let term = 0; term < length; term++) {
    let size = 0;
    for (let position = 0; position < variables.length; position++) {
      const exponent = packing.exponent(words, term, position);
      if (exponent === 0) continue;
      scratch[size++] = variables[position];
      // A small integer keeps the array in V8's integer representation, which a computed double would not.
      scratch[size++] = exponent < 2 ** 30 ? exponent | 0 : exponent;
    }
    monomials.push(scratch.slice(0, size));
  }
  return { monomials, coefficients: coefficients.values() };
}
