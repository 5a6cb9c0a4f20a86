import { partial } from "../field/derivation.js";
import type { Tower } from "../field/tower.js";
import type { Fraction } from "../poly/fraction.js";
import type { FunctionClass } from "./calculus.js";
import { Calculus } from "./calculus.js";
import { integrate } from "./integration.js";

/** A function with these partial derivatives by the `coordinates`, if the integrals are found. The form must be closed. */
export function potentialOf(
  tower: Tower,
  coordinates: readonly number[],
  gradient: readonly Fraction[],
  allows: FunctionClass,
): Fraction | undefined {
  let potential = tower.zero;
  for (const [i, coordinate] of coordinates.entries()) {
    const rest = tower.sub(gradient[i], partial(tower, coordinate).of(potential));
    const integral = integrate(new Calculus(tower, coordinate, allows), rest);
    if (!integral) return undefined;
    potential = tower.add(potential, integral);
  }
  return coordinates.every((coordinate, i) => tower.equal(partial(tower, coordinate).of(potential), gradient[i]))
    ? potential
    : undefined;
}
