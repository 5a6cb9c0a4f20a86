// Nothing is returned that has not been put back into the equations.

import type { Poly } from "../poly/poly.js";
import { ensure } from "../runtime/errors.js";
import { leftSide } from "../systems/linear/combination.js";
import { equationFromPoly } from "../systems/linear/equation.js";
import type { SolutionFamily } from "../systems/linear/solutions/families.js";
import { derivativesOfSolution } from "../systems/linear/solutions/solution.js";
import type { DeterminingSystem } from "./determining.js";
import type { Infinitesimals } from "./fields.js";

export function verifyGenerator(system: DeterminingSystem, field: Infinitesimals): void {
  ensure(
    residualsOf(system, field).every((residual) => residual.isZero()),
    "a generator satisfies Lie's criterion",
  );
}

export function verifyFamily(system: DeterminingSystem, { solution, member }: SolutionFamily): void {
  for (const residual of residualsOf(system, member)) {
    const left = leftSide(equationFromPoly(solution.unknowns, residual));
    ensure(solution.conditions.reduce(left).size === 0, "a family satisfies Lie's criterion under its conditions");
  }
}

/** By prolongation where there are equations to prolong on, so that the check shares nothing with the solving. */
function residualsOf({ equations, unknowns, determining }: DeterminingSystem, field: Infinitesimals): Poly[] {
  if (equations) return equations.residuals(field);
  const derivatives = derivativesOfSolution(unknowns, field);
  return determining.map((equation) => derivatives.residual(equation).num);
}
