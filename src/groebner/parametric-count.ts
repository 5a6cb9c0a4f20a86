// The number of solutions of a system with parameters, for all values but those on some hypersurfaces.
import { UnivariateRing } from "../numbers/univariate.js";
import { FRACTIONS, type Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import type { BasisOptions } from "./basis.js";
import {
  inAllVariables,
  type ParametricBasis,
  type ParametricSystem,
  parametricBasis,
  withoutDenominators,
} from "./parametric.js";
import { radicalOf } from "./radical.js";
import { type Sparse, SparseRing } from "./sparse-ring.js";

/**
 * For the basis of a system over Q(parameters) with finitely many solutions. The count holds where the assumptions of
 * every basis on the way hold, and the polynomials that show the radical to be one keep their roots apart.
 */
export function genericCount(system: ParametricSystem, first: ParametricBasis, options: BasisOptions) {
  const bases = [first];
  const basisOf = (generators: readonly Sparse<Fraction>[]) => {
    const polys = generators.map((f) => inAllVariables(withoutDenominators(f)));
    bases.push(parametricBasis({ ...system, polys }, options));
    return bases[bases.length - 1].basis;
  };
  const ring = new SparseRing(FRACTIONS, system.order);
  const { count, witnesses } = radicalOf({ ring, characteristic: 0n, basisOf }, first.basis);
  const univariates = new UnivariateRing(FRACTIONS);
  const discriminants = witnesses.map((f) => univariates.resultant(f, univariates.derivative(f)).num);
  const assumptions: Poly[] = [...bases.flatMap((basis) => basis.assumptions), ...discriminants];
  const isProved = bases.every(({ certainty }) => certainty === "proved");
  return { count, assumptions, certainty: isProved ? "proved" : "probable" } as const;
}
