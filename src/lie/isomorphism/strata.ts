// Irreducible sets of parameter values, and how equations cut them into smaller ones.
import { LimitError } from "../../job/errors.js";
import { adjoinRealRoots, adjoinRoots } from "../../numbers/extension.js";
import { type Algebraic, NumberField } from "../../numbers/number-field.js";
import { compareFactors } from "../../poly/factor.js";
import { FRACTIONS, Fraction, overCommonDenominator } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { hasNoRealZero } from "../parameters.js";
import { above, distinctFactors, openCells, project } from "./cells.js";
import { Numbers } from "./scalars.js";
import { mainVariable } from "./symbolic.js";

/** The points at which each parameter has its value, no denominator vanishes, and the relation holds. */
export interface Stratum {
  /** In terms of the parameters that are left, each of which is its own value. */
  readonly values: readonly Fraction[];
  /** Irreducible, and linear in none of its variables. */
  readonly relation?: Poly;
}

/** Values for all parameters. */
export interface Sample {
  readonly field: NumberField;
  readonly values: readonly Algebraic[];
}

export function wholeSpace(parameters: number): Stratum {
  return { values: Array.from({ length: parameters }, (_, i) => Fraction.variable(i)) };
}

export function keyOfStratum({ values, relation }: Stratum): string {
  return `${values.map((value) => value.key()).join(" ")} ${relation?.key()}`;
}

export function freeParameters({ values, relation }: Stratum): number[] {
  const isLeft = (i: number) => values[i].equals(Fraction.variable(i));
  return [...values.keys()].filter((i) => isLeft(i) && !(relation && mainVariable(relation) === i));
}

/** A polynomial in the parameters that are left. On the stratum it vanishes where `poly` does. */
export function restrict(poly: Poly, { values, relation }: Stratum): Poly {
  const { num } = poly.evaluate(FRACTIONS, (i) => values[i]);
  return relation && num.pseudoRemainder(relation, mainVariable(relation)).isZero() ? Poly.ZERO : num;
}

/** Strata that cover the points of `stratum` where `wall` vanishes; over R, the real ones. */
export function cutStratum({ values, relation }: Stratum, wall: Poly, real: boolean): Stratum[] {
  return solveFor(values, relation ? [wall, relation] : [wall], real);
}

function solveFor(values: readonly Fraction[], given: readonly Poly[], real: boolean): Stratum[] {
  const equations = given.map((poly) => restrict(poly, { values })).filter((poly) => !poly.isZero());
  if (equations.length === 0) return [{ values }];
  const factored = equations.map((poly) =>
    distinctFactors([poly]).filter((factor) => !(real && hasNoRealZero(factor))),
  );
  const splitting = factored.findIndex((factors) => factors.length !== 1);
  if (splitting >= 0) {
    return factored[splitting].flatMap((factor) => solveFor(values, equations.with(splitting, factor), real));
  }
  const irreducible = distinctFactors(factored.flat()).sort(compareFactors);
  for (const equation of irreducible) {
    const others = irreducible.filter((other) => other !== equation);
    const variable = linearVariable(equation);
    if (variable === undefined) continue;
    const [tail, initial] = equation.coefficientsIn(variable);
    const solved = substituted(values, variable, Fraction.of(tail.neg(), initial));
    return [...(solved ? solveFor(solved, others, real) : []), ...solveFor(values, [initial, tail, ...others], real)];
  }
  if (irreducible.length === 1) return [{ values, relation: irreducible[0] }];
  return lowerDegrees(irreducible).flatMap((lower) => solveFor(values, lower, real));
}

/** The last variable with a constant coefficient, or else the last in which the polynomial is linear. */
function linearVariable(poly: Poly): number | undefined {
  const linear = poly.variables().filter((variable) => poly.degree(variable) === 1);
  return linear.findLast((variable) => poly.coefficient(variable, 1).isConstant()) ?? linear.at(-1);
}

function substituted(values: readonly Fraction[], variable: number, value: Fraction): Fraction[] | undefined {
  const images = values.map((own) => own.evaluate(FRACTIONS, (i) => (i === variable ? value : Fraction.variable(i))));
  return images.every((image) => image !== undefined) ? images : undefined;
}

/** Systems of lower rank that cover the zeros of two or more nonlinear equations: Wu's step, or else factoring. */
function lowerDegrees(equations: readonly Poly[]): Poly[][] {
  for (const divisor of equations) {
    const main = mainVariable(divisor);
    const place = equations.findIndex((other) => other !== divisor && other.degree(main) >= divisor.degree(main));
    if (place < 0) continue;
    const initial = divisor.coefficient(main, divisor.degree(main));
    const tail = divisor.sub(initial.mul(Poly.variable(main, divisor.degree(main))));
    const degenerate = [initial, tail, ...equations.filter((other) => other !== divisor)];
    return [equations.with(place, equations[place].pseudoRemainder(divisor, main)), degenerate];
  }
  const [first, second, ...rest] = equations.toSorted((a, b) => mainVariable(a) - mainVariable(b));
  const factors = factorsAtRoot(first, second);
  if (factors.length > 1) return factors.map((factor) => [first, factor, ...rest]);
  const message = "the conditions on the parameters need two independent algebraic relations";
  throw new LimitError(message, "method", "give one of the parameters a value");
}

/** The factors of `poly`, in its last variable, over the field of a root of a univariate `relation`. */
function factorsAtRoot(relation: Poly, poly: Poly): Poly[] {
  const [generator, main] = [mainVariable(relation), mainVariable(poly)];
  if ([relation, poly].some((one) => one.involves((variable) => variable !== generator && variable !== main)))
    return [];
  const numbers = new Numbers(new NumberField(above(relation, [generator], [])), false);
  const coefficients = poly.coefficientsIn(main).map((part) => numbers.fromPoly(part.rename(() => 0)));
  return numbers.factor(coefficients).map((factor) => {
    const { nums } = overCommonDenominator(factor.map((value) => numbers.toFraction(value)));
    return Poly.sum(nums.map((num, power) => num.rename(() => generator).mul(Poly.variable(main, power))));
  });
}

/** Where the stratum's own description degenerates, in its free parameters. */
export function ownWalls({ relation }: Stratum): Poly[] {
  return relation ? project([relation], mainVariable(relation)) : [];
}

/**
 * Points of the stratum off the `walls`, which are in its free parameters. Over R there is one in each connected
 * piece; over C one is enough.
 */
export function* samplesOf(stratum: Stratum, walls: readonly Poly[], real: boolean): Generator<Sample> {
  const { relation } = stratum;
  const { Q } = NumberField;
  const free = freeParameters(stratum);
  const poles = stratum.values
    .map(({ den }) => den)
    .filter((den) => !den.involves((variable) => !free.includes(variable)));
  for (const point of openCells([...walls, ...poles, ...ownWalls(stratum)], free)) {
    const f = Q.polynomials.fromIntegers(
      relation ? above(relation, [...free, mainVariable(relation)], point) : [0n, 1n],
    );
    const roots = real ? adjoinRealRoots(Q, f) : adjoinRoots(Q, f).slice(0, 1);
    for (const { field, root } of roots) {
      const valueAt = (i: number) => (free.includes(i) ? field.fromRational(point[free.indexOf(i)]) : root);
      const values = stratum.values.map((value) => value.evaluate(field, valueAt));
      if (values.every((value) => value !== undefined)) yield { field, values };
    }
    if (!real) return;
  }
}
