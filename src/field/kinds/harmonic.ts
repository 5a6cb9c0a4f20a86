// Circular and hyperbolic functions of multiple angles. They serve to show and compare elements, never to compute with.
import { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import { ElementarySymbol } from "../symbol.js";
import type { Tower } from "../tower.js";

class Harmonic extends ElementarySymbol {
  derivative(): never {
    throw new Error("a harmonic is only shown, never differentiated");
  }

  value(): never {
    throw new Error("a harmonic is only shown, never evaluated");
  }
}

export function harmonic(
  tower: Tower,
  wave: "sin" | "cos" | "sinh" | "cosh" | "exp",
  angle: Fraction,
  multiple: number,
): Poly {
  const argument = angle.mul(Fraction.constant(multiple));
  const known = tower.all(Harmonic).find((other) => other.functionName === wave && other.argument.equals(argument));
  return (known ?? new Harmonic(tower, wave, argument)).element.num;
}
