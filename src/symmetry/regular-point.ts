import type { RegularPoint } from "../differential/field/simple-point.js";
import { pointAvoiding } from "../differential/field/simple-point.js";
import type { PassiveSystem } from "../differential/linear/passive-system.js";
import type { Infinitesimals } from "./fields.js";

/**
 * A regular point of the system at which the `fields` are analytic too. The simplest is taken at which the tower's
 * functions have rational values and nothing more is assumed of the parameters, if one is found.
 */
export function regularPoint({ unknowns, equations }: PassiveSystem, fields: readonly Infinitesimals[]): RegularPoint {
  const { tower, coordinates: variables } = unknowns;
  const coefficients = [...equations.flat().map((term) => term.coefficient), ...fields.flat().map(({ num }) => num)];
  const divisors = [...equations.map(([lead]) => lead.coefficient), ...fields.flat().map(({ den }) => den)];
  return pointAvoiding(tower, variables, coefficients, divisors);
}
