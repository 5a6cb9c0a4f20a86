// The entry point liewu/poly.
import { Ring } from "./ring.js";
import type { PolynomialRing, RingOptions } from "./types.js";

export { InputError, LimitError } from "../../runtime/errors.js";
export type {
  Factorization,
  GroebnerBasis,
  HilbertSeries,
  JsbiLike,
  Operand,
  Polynomial,
  PolynomialRing,
  ProofOptions,
  Reduction,
  RingOptions,
  Scalar,
  Term,
  TermInput,
} from "./types.js";

/**
 * The ring of polynomials in the given variables, the first of them the largest, over Q unless the options say otherwise.
 *
 * @example
 * const ring = polynomialRing("x, y", { coefficients: "Z" });
 * ring.from("x^2 - y^2").gcd("x^2 + 2*x*y + y^2").toString(); // "x + y"
 */
export function polynomialRing(variables: string | readonly string[], options: RingOptions = {}): PolynomialRing {
  return new Ring(variables, options);
}
