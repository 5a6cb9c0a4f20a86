import { exponentsAt, type FlatSystem } from "../engine/f4/flat.js";

/** The basis of no polynomials, or of some with a constant among them. */
export function trivialBasis<Coefficients>(
  input: FlatSystem<Coefficients>,
  one: Coefficients,
): FlatSystem<Coefficients> | undefined {
  const { order, polynomials } = input;
  if (polynomials.length === 0) return { order, exponents: new Int32Array(0), polynomials };
  if (!polynomials.some(({ monomials }) => exponentsAt(input, monomials[0]).every((exponent) => exponent === 0))) {
    return undefined;
  }
  const unit = { monomials: Int32Array.of(0), coefficients: one };
  return { order, exponents: new Int32Array(order.variables), polynomials: [unit] };
}
