// Lie's lowering of the order of ordinary equations. In canonical coordinates the symmetry is d/ds, so the equations hold
// s only through its derivative by an invariant z. That derivative, or its inverse, is the new unknown.

import { withoutConstantFactor } from "../calculus/calculus.js";
import { CharacteristicSystem } from "../characteristics/invariants.js";
import type { Substitution } from "../field/substitution.js";
import { inVariablesBefore } from "../field/substitution.js";
import { Jets } from "../jets/jets.js";
import { prolongedField } from "../jets/prolongation.js";
import { range } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import type { Infinitesimals } from "../symmetry/fields.js";
import type { SolutionManifold } from "../systems/nonlinear/solution-manifold.js";
import { cleared, isInVariablesOf } from "./clearing.js";
import { onSomeSection } from "./sections.js";

export interface NewNames {
  readonly independent: readonly string[];
  readonly dependent: readonly string[];
}

export interface Lowering {
  /** The invariants. The last unknown is the one of the first order. */
  readonly jets: Jets;
  readonly equations: readonly Poly[];
  /** The canonical coordinate s in the old variables, and ds/dz in the new ones. */
  readonly clock: Fraction;
  readonly slope: Fraction;
  /** Another symmetry in the new variables. Undefined unless it is a point symmetry there. */
  inherited(field: Infinitesimals): Infinitesimals | undefined;
}

/** The `equations` vanish on the manifold, and the field is a symmetry of theirs. */
export function lowered(
  manifold: SolutionManifold,
  equations: readonly Poly[],
  field: Infinitesimals,
  names: NewNames,
): Lowering | undefined {
  const { jets: old } = manifold;
  const { tower, variables } = old;
  const order = Math.max(...equations.map((poly) => old.orderOf(poly)));
  const characteristics = new CharacteristicSystem(tower, variables, field);
  const invariants = characteristics.solve();
  const clock = invariants && characteristics.integralOf(tower.one);
  if (!clock) return undefined;

  const [z, ...others] = invariants.toSorted((a, b) => old.orderOf(a) - old.orderOf(b));
  const speed = old.total[0].of(z);
  const rate = tower.div(old.total[0].of(clock), speed);
  // For an autonomous equation that makes y' the unknown, as a function of y.
  const isInverse = old.orderOf(z) >= 0;
  const derivative = isInverse ? tower.div(tower.one, rate) : rate;
  const w = withoutConstantFactor(tower, derivative);
  const since = tower.symbols.length;
  const jets = invariantJets(old, z, [...others, w], order, names);
  const unknown = tower.mul(tower.div(derivative, w), Fraction.variable(jets.dependent[others.length]));

  const layers = range(order + 1).map((k) => ({
    invariants: [
      ...others.map((_, i) => jets.ordinary(k, i)),
      k === 0 ? jets.independent[0] : jets.ordinary(k - 1, others.length),
    ],
    replaced: k === 0 ? variables.toReversed() : old.dependent.map((_, i) => old.ordinary(k, i)),
  }));
  const back = inVariablesBefore(tower, since);
  return onSomeSection(tower, variables, field, layers, (section) => {
    const reduced = equationsOnSection(manifold, equations, jets, section, back);
    if (!reduced) return undefined;
    const inherited = (other: Infinitesimals) => {
      const prolonged = prolongedField(old, other);
      const speeds = [z, ...others, w].map((invariant) => prolonged.of(invariant));
      const own = prolongedField(old, field);
      const image = speeds.every((one) => own.of(one).isZero()) ? speeds.map((one) => section.of(one)) : undefined;
      return image?.every((one) => isInVariablesOf(jets, one)) ? image : undefined;
    };
    return { jets, equations: reduced, clock, slope: isInverse ? tower.div(tower.one, unknown) : unknown, inherited };
  });
}

/** The equations in the invariants, if the section is right: `back` must take them to the manifold again. */
export function equationsOnSection(
  manifold: SolutionManifold,
  equations: readonly Poly[],
  jets: Jets,
  section: Substitution,
  back: Substitution,
): Poly[] | undefined {
  const reduced = equations.map((poly) => cleared(jets, Fraction.of(section.ofPoly(poly).num)));
  const isRight = (poly: Poly) =>
    jets.orderOf(poly) >= 0 && isInVariablesOf(jets, poly) && manifold.remainder(back.ofPoly(poly).num).isZero();
  return reduced.every(isRight) ? reduced : undefined;
}

/** The jet space of functions of z, whose derivatives mean D(w)/D(z) as far as that is of at most the given order. */
export function invariantJets(
  old: Jets,
  z: Fraction,
  unknowns: readonly Fraction[],
  order: number,
  names: NewNames,
): Jets {
  const { tower } = old;
  const speed = old.total[0].of(z);
  const meanings = unknowns.map((w) => {
    const derivatives = [w];
    while (old.orderOf(w) + derivatives.length <= order) {
      derivatives.push(tower.div(old.total[0].of(derivatives[derivatives.length - 1]), speed));
    }
    return derivatives;
  });
  return new Jets(
    { ...names, parameters: [] },
    { tower, independent: [z], meaningOf: ({ unknown, orders }) => meanings[unknown][orders[0]] },
  );
}
