// Irreducible sets of parameter values, and sample points on them.
import { adjoinRealRoots, adjoinRoots } from "../../../numbers/algebraic/extension.js";
import { type Algebraic, NumberField } from "../../../numbers/algebraic/number-field.js";
import { above, openCells, project } from "../../../poly/cells.js";
import { FRACTIONS, Fraction } from "../../../poly/fraction.js";
import { Poly } from "../../../poly/poly.js";
import { mainVariable } from "../../../poly/univariate-form.js";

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
