// The determining system: Lie's criterion for a field with unknown coefficients, split by the free derivatives.

import { Assumptions } from "../differential/field/assumptions.js";
import { dependingOn, distinctnessConditions, splittableCoordinates } from "../differential/field/splitting.js";
import type { Tower } from "../differential/field/tower.js";
import { elementsOf } from "../differential/from-expression.js";
import { Jets } from "../differential/jets.js";
import { characteristicSet, genericCharacteristicSet } from "../differential/linear/completion.js";
import { type Equation, equationFromPoly, splitEquation } from "../differential/linear/equation.js";
import { PassiveSystem } from "../differential/linear/passive-system.js";
import type { Unknowns } from "../differential/linear/unknowns.js";
import { characteristicSetBySqueezing } from "../differential/solving/squeeze.js";
import { reportProgress, withinBudget } from "../job/job.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import type { Problem } from "../syntax/problems/types.js";
import { Equations } from "./equations.js";
import { givenEquations, infinitesimalNames, unknownsOf } from "./infinitesimals.js";
import { FreshNames } from "./names.js";

/** The linear system whose solutions are the symmetries. Unknown i is the coefficient of variable i. */
export interface DeterminingSystem {
  readonly tower: Tower;
  readonly unknowns: Unknowns;
  /** As they were found; those that hold a jet hold for all its values. */
  readonly determining: readonly Equation[];
  /** Their characteristic set. */
  readonly passive: PassiveSystem;
  readonly assumptions: Assumptions;
  /** Absent if the determining system was given directly. */
  readonly equations?: Equations;
}

export interface DeterminingOptions {
  /** The jet space to work in, if it must be a particular one. */
  readonly jets?: Jets;
  /** Allows a proof at generic parameters that does not tell the special ones, where completion swells. */
  readonly mayOmitSpecialCases?: boolean;
}

export function determiningSystem(
  problem: Problem,
  { jets = new Jets(problem), mayOmitSpecialCases = false }: DeterminingOptions = {},
): DeterminingSystem {
  if (problem.infinitesimals) return givenSystem(problem, jets);
  return systemOf(Equations.of(problem, false, jets), new FreshNames(problem), mayOmitSpecialCases);
}

/** A completion that takes more work than this is taken to be swelling. */
const COMPLETION_BUDGET = 12_000_000;

const SPECIAL_CASES_NOT_LISTED =
  "The result holds for generic parameters and functions. Their special cases were too large to list among the assumptions.";

function systemOf(equations: Equations, fresh: FreshNames, mayOmitSpecialCases: boolean): DeterminingSystem {
  const { tower, variables, assumptions } = equations;
  const unknowns = unknownsOf(tower, variables, infinitesimalNames(equations, fresh));
  const field = variables.map((_, i) => Fraction.variable(unknowns.symbolOf(unknowns.itself(i))));
  reportProgress("determining system", { equations: equations.chain.length });
  const residuals = equations.residuals(field);

  const symbols = [...new Set(residuals.flatMap((residual) => residual.variables()))];
  const coordinates = new Set(symbols.flatMap((symbol) => [...tower.symbols[symbol].coordinates]));
  const freeJets = [...coordinates].filter((coordinate) => !variables.includes(coordinate));
  const splittable = splittableCoordinates(tower, symbols, freeJets, true);
  const parts = residuals.flatMap((residual) => splitResidual(tower, residual, splittable, assumptions));
  const determining = parts.map((part) => equationFromPoly(unknowns, part));

  const kept = freeJets.filter((jet) => !splittable.has(jet));
  const complete = () => {
    const own = new Assumptions(tower);
    const chain = characteristicSet(
      unknowns,
      kept.length === 0 ? determining : eliminateJets(unknowns, parts, kept, own),
      own,
    );
    assumptions.include(own);
    return chain;
  };
  const withoutSpecialCases = () => {
    const isGeneric = symbols.some((symbol) => tower.symbols[symbol].generic);
    const generically = splittableCoordinates(tower, symbols, kept, false);
    if ((isGeneric && !mayOmitSpecialCases) || generically.size < kept.length) return undefined;
    const split = determining.flatMap((one) => splitEquation(tower, one, generically));
    const chain =
      characteristicSetBySqueezing(unknowns, split) ??
      withinBudget(COMPLETION_BUDGET, () => genericCharacteristicSet(unknowns, split));
    if (chain && isGeneric) equations.notes.push(SPECIAL_CASES_NOT_LISTED);
    return chain;
  };
  const chain = withinBudget(COMPLETION_BUDGET, complete) ?? withoutSpecialCases() ?? complete();
  const passive = new PassiveSystem(unknowns, chain);
  return { tower, unknowns, determining, passive, assumptions, equations };
}

/** Comparing the coefficients of p^k and p^2 assumes that k is not 2. */
function splitResidual(tower: Tower, residual: Poly, jets: ReadonlySet<number>, assumptions: Assumptions): Poly[] {
  const groups = residual.collect(dependingOn(tower, jets));
  const monomials = groups.map(([monomial]) => monomial);
  for (const monomial of monomials) {
    if (!monomial.some((symbol, i) => i % 2 === 0 && tower.symbols[symbol].generic)) continue;
    for (const condition of distinctnessConditions(tower, monomial, monomials)) assumptions.nonzero(condition);
  }
  return groups.map(([, coefficient]) => coefficient);
}

/**
 * Coefficients of k(p), k'(p) and p cannot just be compared: for special k they are dependent. Such jets become
 * variables that the infinitesimals do not depend on, and the completion finds what must not vanish.
 */
function eliminateJets(
  unknowns: Unknowns,
  parts: readonly Poly[],
  jets: number[],
  assumptions: Assumptions,
): Equation[] {
  const { tower, coordinates } = unknowns;
  const extended = unknownsOf(tower, coordinates, unknowns.names, jets);
  const equations = parts.map((part) => equationFromPoly(extended, part));
  return characteristicSet(extended, equations, assumptions).flatMap((equation) => {
    const terms = equation.map(({ derivative: { unknown, orders }, coefficient }) => {
      return { derivative: unknowns.ranked({ unknown, orders: orders.slice(0, coordinates.length) }), coefficient };
    });
    // Under a condition on k, a coefficient such as p*k'(p)/k(p) may be a constant, which splitting would take apart.
    return tower.specialValue ? [terms] : splitEquation(tower, terms, new Set(jets));
  });
}

/** The system as the user gave it with `infinitesimals:`. */
function givenSystem(problem: Problem, jets: Jets): DeterminingSystem {
  const assumptions = new Assumptions(jets.tower);
  const elements = elementsOf(jets, problem.equations, assumptions);
  const { unknowns, determining, absent } = givenEquations(problem, jets, elements, new FreshNames(problem));
  const passive = new PassiveSystem(unknowns, characteristicSet(unknowns, [...determining, ...absent], assumptions));
  const nonzero = determining.filter((equation) => equation.length > 0);
  return { tower: jets.tower, unknowns, determining: nonzero, passive, assumptions };
}
