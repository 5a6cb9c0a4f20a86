// The solutions of a system over Q as points with coordinates in number fields.
import { runPlan } from "../job/plan.js";
import type { Adjunction } from "../numbers/extension.js";
import { adjoinRoots, realEmbeddings } from "../numbers/extension.js";
import { ZX } from "../numbers/integer-univariate.js";
import { type Algebraic, NumberField } from "../numbers/number-field.js";
import type { Poly } from "../poly/poly.js";
import type { BasisOptions } from "./basis.js";
import { solutionsPlan } from "./solutions.js";

export interface Point {
  /** The field that the coordinates generate. */
  readonly field: NumberField;
  readonly coordinates: Algebraic[];
}

/**
 * One of each set of conjugate solutions, the smallest fields first; undefined if there are infinitely many. With
 * `certify`, it is proved that none is missing.
 */
export function complexPoints(polys: readonly Poly[], variables: number, options?: BasisOptions): Point[] | undefined {
  return pointsOf(polys, variables, options, (adjunction) => [adjunction]);
}

/** Every real solution, the smallest fields first; undefined if there are infinitely many complex ones. */
export function realPoints(polys: readonly Poly[], variables: number, options?: BasisOptions): Point[] | undefined {
  return pointsOf(polys, variables, options, (adjunction) => realEmbeddings(NumberField.Q, adjunction));
}

function pointsOf(
  polys: readonly Poly[],
  variables: number,
  options: BasisOptions | undefined,
  embeddings: (adjunction: Adjunction) => Adjunction[],
): Point[] | undefined {
  const { Q } = NumberField;
  if (variables === 0) return polys.every((poly) => poly.isZero()) ? [{ field: Q, coordinates: [] }] : [];
  const { dimension, finite } = runPlan(solutionsPlan(polys, variables, options));
  if (!finite) return dimension < 0 ? [] : undefined;
  const { polynomial, numerators } = finite.representation;
  return adjoinRoots(Q, Q.polynomials.fromIntegers(polynomial))
    .flatMap(embeddings)
    .map(({ field, root }) => {
      const valueAtRoot = (nums: readonly bigint[]) => field.substitute({ nums, den: 1n }, root);
      const inverse = field.div(field.one, valueAtRoot(ZX.derivative(polynomial)));
      return { field, coordinates: numerators.map((numerator) => field.mul(valueAtRoot(numerator), inverse)) };
    });
}
