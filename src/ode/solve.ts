// The solutions of one ordinary equation: which method is for which kind.

import { linearSolution } from "../calculus/inversion.js";
import { attempt } from "../field/attempt.js";
import type { FreshNames } from "../jets/fresh-names.js";
import { asLinearOde } from "../jets/linear-equation.js";
import { irreducibleFactors } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { isBuried } from "../systems/nonlinear/isolation.js";
import { preferRealRoots } from "./curves.js";
import { solveSlopeField } from "./first-order.js";
import { solveHigherOrder } from "./higher-order.js";
import { solveLinearOde } from "./linear.js";
import type { Family, Ode, Search } from "./types.js";
import { orderOfOde } from "./types.js";
import { byBranches, solveOnSurface } from "./unsolved.js";

/** The start of a search. `depth` sets of new names are in use already. */
export function newSearch(fresh: FreshNames, depth = 0, onProgress?: Search["onProgress"]): Search {
  return { fresh, depth, constants: 0, path: [], solve: solveOde, onProgress };
}

/** The families of those factors of the equation that hold its highest derivative. None is checked yet. */
export function solveOde(ode: Ode, search: Search): Family[] {
  const { jets, poly } = ode;
  const order = orderOfOde(ode);
  if (order < 0) return [];
  const factors = irreducibleFactors(poly).filter((factor) => jets.orderOf(factor) === order);
  return factors.flatMap(
    (factor) => attempt(jets.tower, Infinity, () => solveIrreducible({ ...ode, poly: factor }, search)) ?? [],
  );
}

function solveIrreducible(ode: Ode, search: Search): Family[] {
  const { jets, poly } = ode;
  const { tower } = jets;
  const order = orderOfOde(ode);
  if (order === 0) return [{ constants: [], steps: [], relation: Fraction.of(poly) }];
  const linear = asLinearOde(jets, poly);
  if (linear) return solveLinearOde(ode, linear, search);
  const top = jets.ordinary(order);
  if (search.path.length === 0) preferRealRoots(tower, poly, top);
  if (order > 1) return isBuried(tower, poly, top) ? byBranches(ode, search) : solveHigherOrder(ode, search);
  const slope = linearSolution(tower, poly, top);
  return slope ? solveSlopeField(ode, slope, search) : solveOnSurface(ode, search);
}
