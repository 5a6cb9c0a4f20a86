// Functions on the dual of a Lie algebra, in the one form that its invariants need.

import { addMultiple } from "../../linalg/matrix.js";
import { Fraction } from "../../poly/fraction.js";
import type { Reals } from "../real/reals.js";

/** coefficient times the argument itself, its logarithm or its arctangent. Both are rational in the variables. */
export interface Term {
  readonly coefficient: Fraction;
  readonly kind: "plain" | "log" | "atan";
  readonly argument: Fraction;
}

/**
 * The sum of the terms, or its exponential. The latter is a polynomial if all terms are logarithms with natural
 * coefficients.
 */
export interface ClosedForm {
  readonly terms: readonly Term[];
  readonly isExponential: boolean;
}

export function productOfPowers(powers: readonly (readonly [base: Fraction, exponent: bigint])[]): ClosedForm {
  const terms = powers.map(
    ([argument, exponent]): Term => ({ coefficient: Fraction.constant(exponent), kind: "log", argument }),
  );
  return { terms: terms.filter(({ coefficient }) => !coefficient.isZero()), isExponential: true };
}

/** The variables, and the functions of them. */
export class Dual {
  constructor(
    readonly reals: Reals,
    readonly variables: readonly number[],
  ) {}

  readonly isVariable = (symbol: number): boolean => this.variables.includes(symbol);

  /**
   * A multiple of the gradient, with the coefficients held fixed: they are invariants themselves. `at` may evaluate at
   * a point, and the result is undefined if that is singular.
   */
  gradient({ terms }: ClosedForm, at: (x: Fraction) => Fraction | undefined = (x) => x): Fraction[] | undefined {
    const { reals } = this;
    const sum = this.variables.map(() => reals.zero);
    for (const { coefficient, kind, argument } of terms) {
      const [weight, num, den] = [coefficient, Fraction.of(argument.num), Fraction.of(argument.den)].map(at);
      if (!weight || !num || !den || den.isZero() || (kind === "log" && num.isZero())) return undefined;
      const slopes = this.variables.map((variable) => {
        const [top, bottom] = [argument.num, argument.den].map(
          (poly) => at(Fraction.of(poly.derivative(variable))) as Fraction,
        );
        return reals.sub(reals.mul(top, den), reals.mul(num, bottom));
      });
      if (terms.length === 1) return slopes;
      const square = reals.mul(den, den);
      const divisor =
        kind === "log" ? reals.mul(num, den) : kind === "atan" ? reals.add(square, reals.mul(num, num)) : square;
      addMultiple(reals, sum, reals.div(weight, divisor), slopes);
    }
    return sum;
  }

  /** A multiple of a polynomial whose coefficients have no common factor. */
  primitivePart(polynomial: Fraction): Fraction {
    const { reals } = this;
    const coefficients = polynomial.num.collect(this.isVariable).map(([, coefficient]) => coefficient);
    const simplest = coefficients.reduceRight((a, b) => (b.length < a.length ? b : a));
    return Fraction.of(reals.div(Fraction.of(polynomial.num), Fraction.of(simplest)).num);
  }
}
