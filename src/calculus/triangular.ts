// Solving several equations for as many coordinates, one after the other.

import { attempt } from "../field/attempt.js";
import { isRealElement } from "../field/kinds/constants.js";
import type { Substitution } from "../field/substitution.js";
import { substituting } from "../field/substitution.js";
import type { Tower } from "../field/tower.js";
import { isPositive } from "../field/zero-test.js";
import { firstOf } from "../numbers/lists.js";
import type { Fraction } from "../poly/fraction.js";
import { linearSolution, solveAtWitness, solveFor } from "./inversion.js";

/** Of the ways to solve one equation for one coordinate, so many are followed. */
const MOST_CHOICES = 3;

/** One value of the coordinate at which the element vanishes. */
type Solver = (tower: Tower, element: Fraction, coordinate: number) => Fraction | undefined;

/** For equations that need not hold at the witness point: a positive solution, or else a real one. */
export const solvePreferablyPositive: Solver = (tower, element, coordinate) => {
  const real = solveFor(tower, element, coordinate).filter((value) => isRealElement(tower, value));
  return real.find((value) => isPositive(tower, value)) ?? real[0];
};

/** Values for some of the `coordinates`, at which the equations hold, in terms of the rest. Earlier coordinates are preferred. */
export function solveTriangular(
  tower: Tower,
  equations: readonly Fraction[],
  coordinates: readonly number[],
  solve: Solver = solveAtWitness,
): Map<number, Fraction> | undefined {
  const open = equations.filter((equation) => !equation.isZero());
  if (open.length === 0) return new Map();
  const choices = open.flatMap((equation) => {
    const present = coordinates.filter((coordinate) => tower.dependsOn(equation.num, coordinate));
    return present.map((coordinate) => {
      const linear = linearSolution(tower, equation.num, coordinate);
      return { equation, coordinate, linear, cost: present.length === 1 ? 0 : linear ? 1 : 2 };
    });
  });
  choices.sort((a, b) => a.cost - b.cost);
  return firstOf(choices.slice(0, MOST_CHOICES), ({ equation, coordinate, linear }) =>
    attempt(tower, Infinity, () => {
      const value = linear ?? solve(tower, equation, coordinate);
      if (!value) return undefined;
      const elimination = substituting(tower, [coordinate], [value]);
      const others = open.filter((other) => other !== equation).map((other) => elimination.of(other));
      const rest = solveTriangular(tower, others, coordinates, solve);
      return rest?.set(coordinate, substitutionOf(tower, rest).of(value));
    }),
  );
}

export function substitutionOf(tower: Tower, values: ReadonlyMap<number, Fraction>): Substitution {
  return substituting(tower, [...values.keys()], [...values.values()]);
}
