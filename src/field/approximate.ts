import { FLOATS } from "../numbers/floats.js";
import { Fraction } from "../poly/fraction.js";
import type { Tower } from "./tower.js";

/**
 * The value in floating point, NaN where it is not real. Coordinates not in `point` are a little below 1, parameters
 * and arbitrary functions a little above. This only guides choices, of a sign or a point; it never decides a result.
 */
export function approximate(tower: Tower, element: Fraction, point?: ReadonlyMap<number, number>): number {
  const inner = (other: Fraction) => approximate(tower, other, point);
  const valueAt = (symbol: number): number => {
    const meaning = tower.symbols[symbol];
    const jitter = 1 / (symbol + Math.E);
    switch (meaning.kind) {
      case "pi":
        return Math.PI;
      case "coordinate":
        return point?.get(symbol) ?? 0.4 + jitter;
      case "parameter":
      case "function":
        return 1.1 + jitter;
      case "log":
        return Math.log(inner(Fraction.of(meaning.base)));
      case "root":
        return inner(Fraction.of(meaning.base)) ** (1 / meaning.degree);
      case "harmonic":
        return Math[meaning.wave](inner(meaning.argument));
      default:
        return Math[meaning.kind](inner(meaning.argument));
    }
  };
  return element.evaluate(FLOATS, valueAt) ?? Number.NaN;
}
