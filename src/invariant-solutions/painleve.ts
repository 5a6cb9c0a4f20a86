// Painlevé's equations, where that is plain: after first integrals, a shift of the unknown, and scalings of both variables.

import { linearSolution } from "../calculus/inversion.js";
import { partial } from "../field/derivation.js";
import { applyElementary } from "../field/elementary.js";
import { IntegrationConstant } from "../field/kinds/named.js";
import { combinationFor } from "../field/relations.js";
import type { Tower } from "../field/tower.js";
import { asLinearOde } from "../jets/linear-equation.js";
import { withUnknowns } from "../jets/values.js";
import { firstIntegralsOf } from "../ode/first-integrals.js";
import type { Ode } from "../ode/types.js";
import { orderOfOde } from "../ode/types.js";
import { Fraction } from "../poly/fraction.js";
import { cleared } from "../reduction/clearing.js";
import type { Naming } from "./types.js";

export interface Painleve {
  readonly type: "I" | "II" | "III" | "IV";
  /** The equation of the second order that is left after the integrations. */
  readonly ode: Ode;
  /** What else it takes to reach the standard form. */
  readonly change?: string;
}

export function painleveOf(ode: Ode, naming: Naming): Painleve | undefined {
  const { jets, poly } = ode;
  const { tower } = jets;
  const order = orderOfOde(ode);
  const f =
    (order >= 2 && tower.dependsOn(poly, jets.independent[0])) || order > 2
      ? linearSolution(tower, poly, jets.ordinary(order))
      : undefined;
  if (!f || asLinearOde(jets, poly)) return undefined;
  if (order === 2) {
    const found = new StandardForms(ode, f).recognized();
    return found && { ...found, ode };
  }
  const [integral] = firstIntegralsOf(ode);
  if (!integral) return undefined;
  const constant = new IntegrationConstant(tower, integral, naming.fresh.constant(naming.constants));
  const level = cleared(
    jets,
    tower.sub(Fraction.of(integral.num), tower.mul(constant.element, Fraction.of(integral.den.primitive()))),
  );
  return painleveOf({ jets, poly: level }, { ...naming, constants: naming.constants + 1 });
}

/** Matches w'' = f. A shift of z and the scalings of z and w can give any values to the weights that must not be zero. */
class StandardForms {
  private readonly tower: Tower;
  private readonly z: Fraction;
  private readonly w: Fraction;
  private readonly slope: Fraction;

  constructor(
    private readonly ode: Ode,
    private readonly f: Fraction,
  ) {
    this.tower = ode.jets.tower;
    [this.z, this.w, this.slope] = [...ode.jets.variables, ode.jets.ordinary(1)].map(Fraction.variable);
  }

  recognized(): Omit<Painleve, "ode"> | undefined {
    return this.polynomial() ?? this.withPole() ?? this.third();
  }

  /** w'' = 6 w^2 + z, and w'' = 2 w^3 + z w + a. */
  private polynomial(): Omit<Painleve, "ode"> | undefined {
    const { tower, f, z, w } = this;
    const [y] = this.ode.jets.dependent;
    const degree = f.num.degree(y);
    if (degree < 2 || degree > 3) return undefined;
    const shifted = this.shiftedBy(
      tower.quotient(f.num.coefficient(y, degree - 1).neg(), f.num.initial(y).scale(BigInt(degree))),
    );
    if (this.weights(shifted, [w.pow(2), z], [tower.one])) return { type: "I" };
    return this.weights(shifted, [w.pow(3), z.mul(w)], [w, tower.one]) && { type: "II" };
  }

  /** Ince's equation XXXIV, which Miura's map takes to the second one, and the fourth. Both have w'^2/(2 w). */
  private withPole(): Omit<Painleve, "ode"> | undefined {
    const { tower, z, w, slope } = this;
    const bySlope = partial(tower, this.ode.jets.ordinary(1));
    const curvature = bySlope.of(bySlope.of(this.f));
    const shifted = curvature.isZero() ? undefined : this.shiftedBy(tower.sub(w, tower.div(tower.one, curvature)));
    const rest = shifted && tower.sub(shifted, slope.pow(2).div(w.add(w)));
    if (this.weights(rest, [w.pow(2), z.mul(w)], [w, w.inverse()])) return { type: "II", change: "Miura's map" };
    const [a, b, c] = this.weights(rest, [w.pow(3), z.mul(w.pow(2)), z.pow(2).mul(w)], [w, w.inverse()]) ?? [];
    const isFourth =
      a && tower.equal(tower.product([b, b, Fraction.constant(3)]), tower.product([a, c, Fraction.constant(16)]));
    return isFourth ? { type: "IV" } : undefined;
  }

  /** With the radial operator w'' + w'/z: the standard form, and the sine-Gordon and sinh-Gordon equations. */
  private third(): Omit<Painleve, "ode"> | undefined {
    const { tower, z, w, slope } = this;
    const rest = tower.add(this.f, slope.div(z));
    const standard = this.weights(
      tower.sub(rest, slope.pow(2).div(w)),
      [],
      [w.pow(2).div(z), w.pow(3), z.inverse(), w.inverse()],
    );
    const isPresent = (pair: readonly Fraction[]) => pair.some((weight) => !weight.isZero());
    if (standard && isPresent(standard.slice(0, 2)) && isPresent(standard.slice(2))) return { type: "III" };
    const forces = (["sin", "sinh"] as const).map((functionName) => applyElementary(tower, functionName, w));
    const isGordon = forces.some((force) => [force, tower.div(force, z)].some((one) => this.weights(rest, [one], [])));
    return isGordon ? { type: "III", change: "an exponential of the unknown" } : undefined;
  }

  /** The right side for the unknown minus a function of z. */
  private shiftedBy(shift: Fraction): Fraction | undefined {
    const { jets } = this.ode;
    const { tower, total } = jets;
    if (jets.orderOf(shift) >= 0) return undefined;
    const moved = withUnknowns(jets, [tower.add(this.w, shift)]).of(this.f);
    return tower.sub(moved, total[0].of(total[0].of(shift)));
  }

  private weights(
    element: Fraction | undefined,
    needed: readonly Fraction[],
    optional: readonly Fraction[],
  ): Fraction[] | undefined {
    const weights =
      element &&
      combinationFor(
        this.tower,
        [...needed, ...optional].map((term) => [term]),
        [element],
      );
    return weights && needed.every((_, i) => !weights[i].isZero()) ? weights : undefined;
  }
}
