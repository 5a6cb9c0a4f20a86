// Linear combinations of derivatives with coefficients in the tower.
import type { Tower } from "../../field/tower.js";
import { Fraction } from "../../poly/fraction.js";
import { equationOf, type LinearEquation } from "./equation.js";
import type { Ranked, Unknowns } from "./unknowns.js";

/** No coefficient is zero. */
export type Combination = ReadonlyMap<Ranked, Fraction>;

export function single(derivative: Ranked, coefficient = Fraction.ONE): Combination {
  return new Map([[derivative, coefficient]]);
}

export function combinationOf(tower: Tower, terms: Iterable<readonly [Ranked, Fraction]>): Combination {
  const parts = new Map<Ranked, Fraction[]>();
  for (const [derivative, coefficient] of terms) {
    const known = parts.get(derivative);
    if (known) known.push(coefficient);
    else parts.set(derivative, [coefficient]);
  }
  const combination = new Map<Ranked, Fraction>();
  for (const [derivative, coefficients] of parts) {
    const total = coefficients.length === 1 ? coefficients[0] : tower.sum(coefficients);
    if (!total.isZero()) combination.set(derivative, total);
  }
  return combination;
}

/** Replaces each derivative by its `image`. */
export function substituteIn(
  tower: Tower,
  combination: Combination,
  image: (derivative: Ranked) => Combination,
): Combination {
  const terms: [Ranked, Fraction][] = [];
  for (const [derivative, weight] of combination) {
    for (const [inner, coefficient] of image(derivative)) terms.push([inner, tower.mul(weight, coefficient)]);
  }
  return combinationOf(tower, terms);
}

export function differentiate(unknowns: Unknowns, combination: Combination, variable: number): Combination {
  const terms: [Ranked, Fraction][] = [];
  for (const [derivative, coefficient] of combination) {
    const raised = unknowns.raise(derivative, variable);
    if (raised) terms.push([raised, coefficient]);
    terms.push([derivative, unknowns.partials[variable].of(coefficient)]);
  }
  return combinationOf(unknowns.tower, terms);
}

export function leftSide(equation: LinearEquation): Combination {
  return new Map(equation.map(({ derivative, coefficient }) => [derivative, Fraction.of(coefficient)]));
}

/** The value that the equation gives to the derivative of its term at `position`. */
export function solvedFor(tower: Tower, equation: LinearEquation, position = 0): Combination {
  const pivot = equation[position].coefficient.neg();
  const others = equation.toSpliced(position, 1);
  return new Map(others.map(({ derivative, coefficient }) => [derivative, tower.quotient(coefficient, pivot)]));
}

/** The equation `combination = 0`. */
export function vanishing(tower: Tower, combination: Combination): LinearEquation {
  const coefficients = tower.numerators([...combination.values()]);
  return equationOf([...combination.keys()].map((derivative, i) => ({ derivative, coefficient: coefficients[i] })));
}

/** The combination as an element of the tower. */
export function combinationElement(unknowns: Unknowns, combination: Combination): Fraction {
  const terms = [...combination].map(([derivative, weight]) =>
    weight.mul(Fraction.variable(unknowns.symbolOf(derivative))),
  );
  return unknowns.tower.sum(terms);
}
