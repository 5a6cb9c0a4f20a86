// Integration along a chain of symmetries: lower the order, solve what is left, and return by a quadrature.

import { Calculus } from "../calculus/calculus.js";
import { integrateWithin } from "../calculus/integration.js";
import { solveTriangular } from "../calculus/triangular.js";
import { exponentiated, withoutLogarithms } from "../characteristics/first-integral.js";
import { attempt } from "../field/attempt.js";
import { partial } from "../field/derivation.js";
import type { DefinedCoordinate } from "../field/kinds/named.js";
import { AuxiliaryCoordinate } from "../field/kinds/named.js";
import { combinationFor } from "../field/relations.js";
import { substituting } from "../field/substitution.js";
import { isZeroVector } from "../linalg/matrix.js";
import { Fraction } from "../poly/fraction.js";
import type { Lowering } from "../reduction/lowering.js";
import { lowered } from "../reduction/lowering.js";
import type { Infinitesimals } from "../symmetry/fields.js";
import { bracketsOf } from "../symmetry/fields.js";
import { SolutionManifold } from "../systems/nonlinear/solution-manifold.js";
import { alongCurve, curvesOf } from "./curves.js";
import type { Curve, Family, Ode, Search } from "./types.js";
import { newConstant, orderOfOde, solveAfter } from "./types.js";

const LOWERING_BUDGET = 2_000_000;
const QUADRATURE_BUDGET = 1_000_000;
const RETURN_BUDGET = 3_000_000;

/** For an equation that is a polynomial in its highest derivative. */
export function manifoldOf(ode: Ode): SolutionManifold {
  const { jets, poly } = ode;
  const leader = jets.jet({ unknown: 0, orders: [orderOfOde(ode)] });
  return new SolutionManifold(jets, [{ poly, leader, degree: poly.degree(leader.symbol) }]);
}

/** A symmetry stays one of the lower equation if it normalizes the one that is used. So ideals come first, then short fields. */
export function idealsFirst({ jets: { tower, variables } }: Ode, fields: readonly Infinitesimals[]): Infinitesimals[] {
  const normalizes = (other: Infinitesimals, field: Infinitesimals) =>
    combinationFor(tower, [field], bracketsOf(tower, variables, [field, other])[0]) !== undefined;
  const ranked = fields.map((field) => ({
    field,
    heirs: fields.filter((other) => other !== field && normalizes(other, field)).length,
    size: field.reduce((total, coefficient) => total + (coefficient.isZero() ? 0 : coefficient.size()), 0),
  }));
  return ranked.sort((a, b) => b.heirs - a.heirs || a.size - b.size).map(({ field }) => field);
}

/** The step that lowers the order by the field. Those of the `others` that survive are handed on. */
export function loweringStep(
  ode: Ode,
  field: Infinitesimals,
  others: readonly Infinitesimals[],
  { fresh, depth }: Search,
) {
  const { jets } = ode;
  const { tower } = jets;
  const names = { independent: [fresh.independent(depth)], dependent: [fresh.dependent(depth)] };
  const lowering = attempt(tower, LOWERING_BUDGET, () => lowered(manifoldOf(ode), [ode.poly], field, names));
  if (!lowering) return undefined;
  const inherited = others
    .filter((other) => other !== field)
    .map((other) => attempt(tower, LOWERING_BUDGET, () => lowering.inherited(other)))
    .filter((other): other is Infinitesimals => other !== undefined && !isZeroVector(tower, other));
  const result = { jets: lowering.jets, poly: lowering.equations[0], inherited };
  const method = orderOfOde(ode) > 1 ? "a symmetry lowers the order" : "the canonical coordinates of a symmetry";
  return { lowering, step: { method, on: jets, symmetry: field, result } };
}

export function solveBySymmetry(
  ode: Ode,
  field: Infinitesimals,
  others: readonly Infinitesimals[],
  search: Search,
): Family[] {
  const { tower } = ode.jets;
  const found = loweringStep(ode, field, others, search);
  if (!found) return [];
  const { lowering, step } = found;
  const { inherited } = step.result;
  return solveAfter(search, step).flatMap(
    (family) =>
      attempt(tower, RETURN_BUDGET, () =>
        curvesOf(lowering.jets, family, search, inherited).flatMap((one) => lifted(ode, lowering, one, search)),
      ) ?? [],
  );
}

/** Along a solution of the lower equation, s is the integral of (ds/dz) dz. */
function lifted(
  ode: Ode,
  { jets, clock, slope }: Lowering,
  family: Family & { curve: Curve },
  search: Search,
): Family[] {
  const { tower, variables } = ode.jets;
  const { curve, steps, isMirror } = family;
  const { meaning: invariant } = tower.symbols[jets.independent[0]] as DefinedCoordinate;
  const speed = tower.mul(alongCurve(jets, curve).of(slope), partial(tower, curve.parameter).of(curve.x));
  const elapsed = integrateWithin(new Calculus(tower, curve.parameter, "any"), speed, QUADRATURE_BUDGET);
  if (!elapsed) return [];
  const withConstant = (meaning: Fraction) => {
    const constant = newConstant(ode, search, meaning, family.constants.length);
    return { constant: constant.element, common: { constants: [...family.constants, constant], steps, isMirror } };
  };

  if (curve.x.equals(Fraction.variable(curve.parameter))) {
    const difference = tower.sub(substituting(tower, [curve.parameter], [invariant]).of(elapsed), clock);
    const integral = exponentiated(tower, withoutLogarithms(tower, difference), variables[1]);
    const { constant, common } = withConstant(integral);
    return [{ ...common, relation: tower.sub(integral, constant) }];
  }
  const [z, s] = [invariant, clock].map((meaning) => new AuxiliaryCoordinate(tower, meaning));
  const inverse = solveTriangular(
    tower,
    [z, s].map(({ meaning, element }) => tower.sub(meaning, element)),
    variables,
  );
  if (!inverse) return [];
  const { constant, common } = withConstant(tower.sub(clock, elapsed));
  const along = substituting(tower, [z.index, s.index], [curve.x, tower.add(elapsed, constant)]);
  const [x, y] = variables.map((variable) => along.of(inverse.get(variable) as Fraction));
  return [{ ...common, curve: { parameter: curve.parameter, x, y } }];
}
