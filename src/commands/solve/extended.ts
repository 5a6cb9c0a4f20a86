// A system with inequations and radicals as plain polynomial equations. New first variables stand for the inverse of
// what may not vanish, and for the radicals. The solutions are then those of the system and of all its conjugates,
// each of which has as many.
import type { Ideal } from "../../ideals/ideal.js";
import { withInverses } from "../../ideals/saturation.js";
import type { ChosenRoot } from "../../ideals/solve/complex-solutions.js";
import { distinct } from "../../numbers/lists.js";
import { grevlex } from "../../numbers/monomials/order.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { relationOf } from "../../syntax/systems/radicals.js";
import type { PolynomialSystem } from "../../syntax/systems/read.js";

export interface ExtendedSystem {
  readonly ideal: Ideal;
  /** So many first variables are functions of the others. */
  readonly inverses: number;
  readonly chosenRoots: readonly ChosenRoot[];
  /** The system's own variables. */
  readonly shown: readonly number[];
  readonly conjugates: number;
  /** The conditions on the parameters alone, in the system's own indices. */
  readonly assumptions: readonly Poly[];
}

/** The equations of the system and of its radicals. */
export function equationsOf({ polynomials, variables, parameters, radicals = [] }: PolynomialSystem): Poly[] {
  const first = variables.length + parameters.length;
  return [...polynomials.map(({ num }) => num), ...radicals.map((radical, i) => relationOf(radical, first + i))];
}

export function extended(system: PolynomialSystem): ExtendedSystem {
  const { variables, parameters, characteristic, radicals = [], nonzero = [] } = system;
  const first = variables.length + parameters.length;
  const isParametric = (poly: Poly) => !poly.involves((index) => index < variables.length || index >= first);
  const units = distinct(nonzero.filter((poly) => !isParametric(poly)).map((poly) => poly.primitive()));
  const inverses = Math.min(1, units.length);
  const radicalsFirst = (poly: Poly) =>
    radicals.length === 0 ? poly : poly.rename((index) => (index < first ? index + radicals.length : index - first));
  const equations = equationsOf(system).map(radicalsFirst);
  const polys = inverses === 0 ? equations : withInverses(equations, [radicalsFirst(Poly.product(units))]);
  const added = inverses + radicals.length;
  return {
    ideal: { polys, order: grevlex(added + variables.length), parameters: parameters.length, characteristic },
    inverses,
    chosenRoots: radicals.map(({ base, degree }, i) => ({
      variable: inverses + i,
      degree,
      axis: base < 0n ? "im" : "re",
    })),
    shown: variables.map((_, i) => added + i),
    conjugates: radicals.reduce((all, { degree }) => all * degree, 1),
    assumptions: nonzero.filter(isParametric),
  };
}

/** For a system that holds the root of -1, as its last radical: the real one that has the same real solutions. */
export function realAndImaginaryParts(system: PolynomialSystem): PolynomialSystem | undefined {
  const { variables, parameters, polynomials, radicals = [], nonzero = [] } = system;
  if (radicals.at(-1)?.base !== -1n) return undefined;
  const partsOf = (poly: Poly) => poly.coefficientsIn(variables.length + parameters.length + radicals.length - 1);
  return {
    ...system,
    polynomials: polynomials.flatMap(({ num }) => partsOf(num).map((part) => Fraction.of(part))),
    nonzero: nonzero.map((poly) => Poly.sum(partsOf(poly).map((part) => part.mul(part)))),
    radicals: radicals.slice(0, -1),
  };
}
