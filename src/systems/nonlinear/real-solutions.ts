// The witness point is first chosen from the equations as they are written. Solving them may ask more of it.
import { requestWitness } from "../../field/choices.js";
import { toExpr } from "../../field/display/expressions.js";
import type { Tower } from "../../field/tower.js";
import { isNegative } from "../../field/zero-test.js";
import { movedToSatisfy } from "../../numerical/witness-search.js";
import { Fraction } from "../../poly/fraction.js";
import { InputError } from "../../runtime/errors.js";
import type { SolutionManifold } from "./solution-manifold.js";

/**
 * Starts the computation again at a better witness point, if one is needed for the solutions to be real and to have
 * the signs that reading assumed. The first `radicandsRead` of the negative radicands are the user's own.
 */
export function moveWitnessOntoSolutions(manifold: SolutionManifold, radicandsRead: number): void {
  const { tower } = manifold.jets;
  for (const radicand of tower.negativeRadicands) restartWhere(tower, radicand);
  if (radicandsRead > 0) return;
  if (tower.negativeRadicands.length > 0) throw noRealSolution();

  // In abs(y'') = y - 1, the sign of y'' is not free.
  for (const base of [...tower.signsUsed].map((poly) => Fraction.of(poly))) {
    const onSolutions = manifold.restrict(base);
    if (onSolutions === base || !isNegative(tower, onSolutions)) continue;
    restartWhere(tower, onSolutions);
    restartWhere(tower, base.neg());
    throw noRealSolution();
  }
}

/** Returns only if no point is found at which the element is positive. */
function restartWhere(tower: Tower, element: Fraction): void {
  if (tower.isConstant(element) && !tower.isGeneric(element)) return;
  const condition = toExpr(tower, element);
  const moved = !tower.witness.isPositive(condition) && movedToSatisfy(tower.witness, condition);
  if (moved) requestWitness(tower, moved);
}

function noRealSolution(): InputError {
  return new InputError("the equations seem to have no real solutions: no point was found at which they can hold");
}
