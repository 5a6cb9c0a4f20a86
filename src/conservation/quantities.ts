// The everyday names of conserved quantities, where the form of a law leaves no doubt. The time must be called t.

import { partial } from "../field/derivation.js";
import type { Tower } from "../field/tower.js";
import { isNegative } from "../field/zero-test.js";
import { orderOf } from "../jets/derivative.js";
import { eulerOperator } from "../jets/euler.js";
import type { Jets } from "../jets/jets.js";
import { dot } from "../linalg/matrix.js";
import { firstOf, pairs } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import type { Law } from "./law.js";
import type { SolvedEquations } from "./multipliers.js";

/** For each law its name, if it has one. */
export function quantitiesOf(equations: SolvedEquations, laws: readonly Law[]): (string | undefined)[] {
  const { jets } = equations;
  if (jets.names.independent[0] !== "t") return laws.map(() => undefined);
  const continuity = firstOf(laws, (law) => asContinuity(jets, law));
  return laws.map(
    (law) =>
      (law.family ? undefined : (byMotion(equations, law) ?? ofWave(equations, law))) ??
      (continuity && ofFluid(jets, law, continuity)),
  );
}

/** Whether `a` is a nonzero constant times `b`. */
function isMultiple(tower: Tower, a: Fraction, b: Fraction): boolean {
  return !a.isZero() && !b.isZero() && tower.isConstant(tower.div(a, b));
}

/** As in Noether's theorem: the multiplier is the characteristic of a translation or a rotation, up to masses. */
function byMotion({ jets, manifold }: SolvedEquations, { multiplier }: Law): string | undefined {
  const { tower, total, independent, dependent } = jets;
  if (multiplier.length !== dependent.length) return undefined;
  const is = (characteristic: readonly Fraction[]) =>
    characteristic.every((part, a) =>
      part.isZero() ? multiplier[a].isZero() : isMultiple(tower, multiplier[a], manifold.restrict(part)),
    );
  const slopes = total.map((direction) => dependent.map((u) => direction.ofSymbol(u)));
  if (is(slopes[0])) return "energy";
  if (independent.length > 1) {
    if (slopes.slice(1).some(is)) return "momentum";
    const [, ...space] = independent.map(Fraction.variable);
    const turning = ([i, j]: [number, number]) =>
      dependent.map((_, a) => space[i].mul(slopes[j + 1][a]).sub(space[j].mul(slopes[i + 1][a])));
    return pairs(space.length).map(turning).some(is) ? "angular momentum" : undefined;
  }
  if (!manifold.chain.every(({ leader }) => orderOf(leader) === 2)) return undefined;
  const positions = dependent.map(Fraction.variable);
  const turning = ([i, j]: [number, number]) =>
    positions
      .map(() => tower.zero)
      .with(i, positions[j])
      .with(j, positions[i]);
  const isOpposed = ([i, j]: [number, number]) =>
    is(turning([i, j])) &&
    isNegative(tower, tower.div(multiplier[i].mul(positions[i]), multiplier[j].mul(positions[j])));
  return pairs(positions.length).some(isOpposed) ? "angular momentum" : undefined;
}

/** An evolution equation has the mass u, or |psi|^2. If it is u_t = D_x(Q) with a multiplier Q, that law is the energy, and u^2 the momentum. */
function ofWave({ jets, manifold }: SolvedEquations, { multiplier, fluxes }: Law): string | undefined {
  const { tower, total, independent, dependent } = jets;
  if (!fluxes || independent.length === 1 || !manifold.chain.every(({ leader }) => leader.orders[0] === 1))
    return undefined;
  const fields = dependent.map(Fraction.variable);
  if (fields.length === 2) {
    const isDispersive = jets.jetsIn(fluxes[1]).some((jet) => orderOf(jet) > 0);
    return isDispersive && isMultiple(tower, fluxes[0], dot(tower, fields, fields)) ? "mass" : undefined;
  }
  if (fields.length > 1 || multiplier.length > 1) return undefined;
  if (tower.isConstant(multiplier[0]) && isMultiple(tower, fluxes[0], fields[0])) return "mass";
  const rate = manifold.restrict(total[0].of(fields[0]));
  if (isMultiple(tower, total[1].of(multiplier[0]), rate)) return "energy";
  const conservesMass = () => eulerOperator(jets, rate)[0].isZero();
  return isMultiple(tower, multiplier[0], fields[0]) && conservesMass() ? "momentum" : undefined;
}

/** A density, and the velocity with which it flows. */
interface Continuity {
  readonly density: Fraction;
  readonly velocities: readonly number[];
}

/** The law rho_t + div(rho v) = 0, in which rho and the components of v are unknowns. */
function asContinuity({ tower, dependent }: Jets, { fluxes = [] }: Law): Continuity | undefined {
  const [density, ...currents] = fluxes;
  const unknownIn = (element: Fraction) => dependent.find((u) => isMultiple(tower, element, Fraction.variable(u)));
  if (currents.length === 0 || unknownIn(density) === undefined) return undefined;
  const velocities = currents.map((current) => unknownIn(tower.div(current, density)));
  const isOther = (u: number | undefined): u is number => u !== undefined && u !== unknownIn(density);
  return velocities.every(isOther) ? { density, velocities } : undefined;
}

function ofFluid(
  { tower, independent }: Jets,
  { fluxes, family }: Law,
  { density, velocities }: Continuity,
): string | undefined {
  if (!fluxes || family) return undefined;
  const [conserved] = fluxes;
  const momenta = velocities.map((v) => density.mul(Fraction.variable(v)));
  const [, ...space] = independent.map(Fraction.variable);
  const isMoment = ([i, j]: [number, number]) =>
    isMultiple(tower, conserved, space[i].mul(momenta[j]).sub(space[j].mul(momenta[i])));
  if (isMultiple(tower, conserved, density)) return "mass";
  if (momenta.some((momentum) => isMultiple(tower, conserved, momentum))) return "momentum";
  if (pairs(space.length).some(isMoment)) return "angular momentum";
  const isKinetic = velocities.every((v, i) => isMultiple(tower, partial(tower, v).of(conserved), momenta[i]));
  return isKinetic ? "energy" : undefined;
}
