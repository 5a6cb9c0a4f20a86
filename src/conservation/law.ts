// A multiplier with its fluxes. None is returned before its identity has been checked, exactly and then numerically.

import { attempt } from "../field/attempt.js";
import { show, spellAs, toExpr } from "../field/display/expressions.js";
import { sortForReading } from "../field/display/reading-order.js";
import { dependingOn } from "../field/splitting.js";
import { orderOf } from "../jets/derivative.js";
import { divergence, eulerOperator } from "../jets/euler.js";
import type { FreshNames } from "../jets/fresh-names.js";
import type { Jets } from "../jets/jets.js";
import type { Verdict } from "../numerical/verdict.js";
import type { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { ensure } from "../runtime/errors.js";
import { notesOnVerdicts, printedFunctions, verdictOnValues } from "../symmetry/numerical-check.js";
import { type Expr, number, product, sum } from "../syntax/expression.js";
import { print } from "../syntax/output/print.js";
import type { Problem } from "../syntax/problems/types.js";
import { type SolutionFamily, underConditionsOf } from "../systems/linear/solutions/families.js";
import { SolutionManifold } from "../systems/nonlinear/solution-manifold.js";
import { fluxesOf } from "./fluxes.js";
import { combinationOfEquations, type WrittenEquations } from "./multipliers.js";
import { FamilyQuadratures } from "./quadratures.js";

/** The divergence of the fluxes is the multiplier's combination of the equations, identically. */
export interface Law {
  readonly multiplier: readonly Fraction[];
  /** One for each independent variable. Absent if an integral was not found. */
  readonly fluxes?: readonly Fraction[];
  /** Present if the law holds functions: it is one whenever those meet their conditions. */
  readonly family?: SolutionFamily;
}

const FLUX_BUDGET = 40_000_000;

export function lawOf(equations: WrittenEquations, multiplier: readonly Fraction[]): Law {
  const { jets } = equations;
  const combination = combinationOfEquations(equations, multiplier);
  const fluxes = attempt(jets.tower, FLUX_BUDGET, () => fluxesOf(jets, combination));
  return { multiplier, fluxes: fluxes?.map((flux) => spelledByDerivatives(jets, flux)) };
}

/** `multiplier` is linear in the family's functions. The fluxes may need further ones. */
export function lawOfFamily(
  equations: WrittenEquations,
  family: SolutionFamily,
  multiplier: readonly Fraction[],
  fresh: FreshNames,
): Law {
  const { jets } = equations;
  const found = attempt(jets.tower, FLUX_BUDGET, () => {
    const quadratures = new FamilyQuadratures(family, fresh);
    const fluxes = fluxesOf(jets, combinationOfEquations(equations, multiplier), quadratures);
    return fluxes && { fluxes, family: quadratures.family };
  });
  return { multiplier, family, ...found };
}

/** Has the element written as kinetic plus potential terms are, and not over one denominator, if that is shorter. */
export function spelledByDerivatives(jets: Jets, element: Fraction): Fraction {
  const { tower } = jets;
  const { num, den } = element;
  const isOfDerivative = dependingOn(
    tower,
    new Set(jets.jetsIn(element).flatMap((jet) => (orderOf(jet) > 0 ? [jet.symbol] : []))),
  );
  if (den.length === 1 || den.involves(isOfDerivative)) return element;
  const groups = num.collect(isOfDerivative);
  sortForReading(tower, groups);
  const terms = groups.map(([monomial, part]) => toExpr(tower, tower.quotient(part.mul(Poly.term(monomial)), den)));
  const apart = sum(terms.flatMap((term) => (term.kind === "sum" ? term.terms : [term])));
  return print(apart).length < show(tower, element).length ? spellAs(element, apart) : element;
}

/** All zero exactly for a law. */
export function residualsOfLaw(equations: WrittenEquations, { multiplier, fluxes, family }: Law): Fraction[] {
  const { jets } = equations;
  const combination = combinationOfEquations(equations, multiplier);
  const residuals = fluxes ? [jets.tower.sub(divergence(jets, fluxes), combination)] : eulerOperator(jets, combination);
  const reduction = family && underConditionsOf(family);
  return residuals.map((residual) => reduction?.of(residual) ?? residual);
}

const NO_FLUXES =
  "The fluxes of a law are left out: they need an integral that was not found. Its multiplier was checked exactly.";

/** Throws an internal fault if a check fails. What the laws divide by is assumed. Returns what the user should be told. */
export function verifyLaws(equations: WrittenEquations, laws: readonly Law[]): string[] {
  for (const law of laws) {
    ensure(
      residualsOfLaw(equations, law).every((residual) => residual.isZero()),
      "a conservation law satisfies its identity",
    );
    for (const { den } of elementsOfLaw(law)) equations.assumptions.nonzero(den);
  }
  const verdicts = laws.flatMap((law) => (law.fluxes ? [numericalVerdictOn(equations, law, law.fluxes)] : []));
  return [
    ...notesOnVerdicts(verdicts, "a conservation law satisfies its identity numerically"),
    ...(verdicts.length < laws.length ? [NO_FLUXES] : []),
  ];
}

export function elementsOfLaw({ multiplier, fluxes = [] }: Law): Fraction[] {
  return [...multiplier, ...fluxes];
}

/** The identity between the printed law and the user's own equations, at a point that is on no solution. */
function numericalVerdictOn({ problem, jets }: WrittenEquations, law: Law, fluxes: readonly Fraction[]): Verdict {
  const functions = law.family && printedFunctions(law.family);
  const printed = (element: Fraction) => {
    const expr = toExpr(jets.tower, element);
    return functions?.withArguments(expr) ?? expr;
  };
  const defect = sum([
    divergenceExpr(problem, fluxes.map(printed)),
    ...law.multiplier.map((factor, i) => product([number(-1), printed(factor), problem.equations[i]])),
  ]);
  const exprs = [defect, ...(functions?.equations ?? [])];
  return verdictOnValues(problem, new SolutionManifold(jets, []), exprs, functions?.values);
}

export function divergenceExpr({ independent }: Problem, fluxes: readonly Expr[]): Expr {
  return sum(fluxes.map((operand, i): Expr => ({ kind: "derivative", operand, variables: [independent[i]] })));
}
