// The undetermined coefficients of a nonlinear ansatz, from the components of their polynomial system.

import { substitutionOf } from "../calculus/triangular.js";
import { preferablyRealSqrt } from "../calculus/witness-moves.js";
import { attempt } from "../field/attempt.js";
import { Parameter } from "../field/kinds/named.js";
import { rootsOfFactor } from "../field/real-factors.js";
import type { Tower } from "../field/tower.js";
import { componentsOf } from "../ideals/components/components.js";
import type { Link } from "../ideals/components/setting.js";
import { UnivariateRing } from "../numbers/univariate/ring.js";
import { irreducibleFactors } from "../poly/factor.js";
import type { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import { overFractions } from "../poly/univariate-form.js";
import { name } from "../syntax/expression.js";

export function undeterminedCoefficient(tower: Tower): number {
  return new Parameter(tower, name(`(${tower.symbols.length})`)).index;
}

export interface CoefficientSystem {
  /** Polynomials in constant symbols. */
  readonly equations: readonly Poly[];
  readonly nonzero: readonly Poly[];
  readonly unknowns: readonly number[];
  /** Parameters that may be given special values. All other symbols stay generic. */
  readonly adjustable?: readonly number[];
}

/** The solutions that square roots give. Unknowns that a solution leaves out are free in it. */
export function solveCoefficients(tower: Tower, system: CoefficientSystem): Map<number, Fraction>[] {
  const { equations, nonzero, unknowns, adjustable = [] } = system;
  if (equations.some((equation) => equation.isConstant() && !equation.isZero())) return [];
  const present = new Set([...equations, ...nonzero].flatMap((poly) => poly.variables()));
  const sought = [...unknowns, ...adjustable];
  const symbols = [...sought.filter((one) => present.has(one)), ...[...present].filter((one) => !sought.includes(one))];
  const tiers = symbols.map((symbol) => (unknowns.includes(symbol) ? 0 : adjustable.includes(symbol) ? 1 : 2));
  const renamed = (polys: readonly Poly[]) => polys.map((poly) => poly.rename((symbol) => symbols.indexOf(symbol)));
  const { components } = componentsOf({
    equations: renamed(equations),
    nonzero: renamed(nonzero),
    tiers,
    characteristic: 0n,
  });
  return components
    .filter(({ chain }) => chain.every(({ variable }) => tiers[variable] < 2))
    .map(({ chain }) =>
      chain.map((link) => ({ variable: symbols[link.variable], poly: link.poly.rename((i) => symbols[i]) })),
    )
    .flatMap((chain) => attempt(tower, Infinity, () => pointsOf(tower, chain, new Map())) ?? []);
}

function pointsOf(
  tower: Tower,
  [link, ...later]: readonly Link[],
  known: Map<number, Fraction>,
): Map<number, Fraction>[] {
  if (!link) return [known];
  const { num } = substitutionOf(tower, known).ofPoly(link.poly);
  const factors = num.isZero()
    ? []
    : irreducibleFactors(num).filter((factor) => [1, 2].includes(factor.degree(link.variable)));
  return factors
    .map((factor) => new UnivariateRing(tower).monic(overFractions(factor, link.variable)))
    .flatMap((monic) => rootsOfFactor(tower, monic, preferablyRealSqrt))
    .flatMap((root) => pointsOf(tower, later, new Map(known).set(link.variable, root)));
}
