// The determining system: Lie's criterion for a field with unknown coefficients, split by the free derivatives.
import { Assumptions } from "../differential/field/assumptions.js";
import { dependingOn, distinctnessConditions, splittableCoordinates } from "../differential/field/splitting.js";
import type { Tower } from "../differential/field/tower.js";
import { elementsOf } from "../differential/from-expression.js";
import { Jets } from "../differential/jets.js";
import { characteristicSet } from "../differential/linear/completion.js";
import { type Equation, equationFromPoly, equationOf, splitEquation } from "../differential/linear/equation.js";
import { PassiveSystem } from "../differential/linear/passive-system.js";
import { Unknowns } from "../differential/linear/unknowns.js";
import { orderlyRanking } from "../differential/ranking.js";
import { characteristicSetBySqueezing } from "../differential/solving/squeeze.js";
import { InputError } from "../job/errors.js";
import { reportProgress, withinBudget } from "../job/job.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import type { Expr } from "../syntax/expression.js";
import type { Problem } from "../syntax/problems/types.js";
import { Equations } from "./equations.js";
import { FreshNames, variableName } from "./names.js";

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

/** With `everyCase`, the assumptions must exclude all special cases, however much work that takes. */
export function determiningSystem(problem: Problem, jets = new Jets(problem), everyCase = true): DeterminingSystem {
  if (problem.infinitesimals) return givenSystem(problem, jets);
  return systemOf(Equations.of(problem, false, jets), new FreshNames(problem), everyCase);
}

/** A completion that takes more work than this is taken to be swelling. */
const COMPLETION_BUDGET = 12_000_000;

const SPECIAL_CASES_NOT_LISTED =
  "The result holds for generic parameters and functions. Their special cases were too large to list among the assumptions.";

function systemOf(equations: Equations, fresh: FreshNames, everyCase: boolean): DeterminingSystem {
  const { tower, variables, assumptions } = equations;
  const unknowns = infinitesimals(tower, variables, infinitesimalNames(equations, fresh));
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
  const squeeze = () => {
    const isGeneric = symbols.some((symbol) => tower.symbols[symbol].generic);
    const generically = splittableCoordinates(tower, symbols, kept, false);
    if ((isGeneric && everyCase) || generically.size < kept.length) return undefined;
    const chain = characteristicSetBySqueezing(
      unknowns,
      determining.flatMap((one) => splitEquation(tower, one, generically)),
    );
    if (chain && isGeneric) equations.notes.push(SPECIAL_CASES_NOT_LISTED);
    return chain;
  };
  const passive = new PassiveSystem(unknowns, withinBudget(COMPLETION_BUDGET, complete) ?? squeeze() ?? complete());
  return { tower, unknowns, determining, passive, assumptions, equations };
}

function infinitesimals(tower: Tower, variables: readonly number[], names: readonly string[], extra: number[] = []) {
  const coordinates = [...variables, ...extra];
  const ranking = orderlyRanking(variables.map((_, i) => i).toReversed());
  const unknowns = new Unknowns(tower, coordinates, (derivative) => {
    // Of two derivatives of one order, that of the later unknown leads: eta is expressed by xi, as is the custom.
    const [order, ...rest] = ranking(derivative);
    return [order, derivative.unknown, ...rest];
  });
  const dependence = coordinates.map((_, i) => i < variables.length);
  for (const name of names) unknowns.add(name, dependence);
  return unknowns;
}

/** tau for the time t, xi for the other independent variables, eta for the dependent ones. */
function infinitesimalNames({ tower, variables, jets }: Equations, fresh: FreshNames): string[] {
  const stems = variables.map((symbol) => {
    if (!jets.independent.includes(symbol)) return "eta";
    return variableName(tower, symbol) === "t" ? "tau" : "xi";
  });
  return stems.map((stem) =>
    stems.indexOf(stem) === stems.lastIndexOf(stem) ? fresh.like(stem) : fresh.numbered(stem),
  );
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
  const extended = infinitesimals(tower, coordinates, unknowns.names, jets);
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

/** The `elements` as linear equations, and those that say that a variable without an infinitesimal stays fixed. */
export function givenEquations(problem: Problem, jets: Jets, elements: readonly Fraction[], fresh: FreshNames) {
  const given = problem.independent.map((_, i) => problem.infinitesimals?.[i]);
  const stray = problem.dependent.find((name) => !given.includes(name));
  if (stray) throw new InputError(`the unknown ${stray} is the coefficient of no variable in "infinitesimals:"`);
  const names = given.map((name) => name ?? fresh.like("xi"));
  const unknowns = infinitesimals(jets.tower, jets.independent, names);
  const determining = elements.map((element, i) => linearEquation(jets, unknowns, element, problem.equations[i]));
  const absent = given.flatMap((name, i) =>
    name ? [] : [[{ derivative: unknowns.itself(i), coefficient: Poly.ONE }]],
  );
  return { unknowns, determining, absent };
}

function linearEquation(jets: Jets, unknowns: Unknowns, element: Fraction, source: Expr): Equation {
  const holdsUnknown = dependingOn(jets.tower, new Set(jets.jetsIn(element).map((jet) => jet.symbol)));
  const terms = element.num.collect(holdsUnknown).map(([monomial, coefficient]) => {
    const jet = monomial.length === 2 && monomial[1] === 1 ? jets.jetAt(monomial[0]) : undefined;
    if (!jet || element.den.involves(holdsUnknown)) {
      throw new InputError("a determining equation must be linear and homogeneous in the infinitesimals", source.at);
    }
    const unknown = unknowns.names.indexOf(jets.names.dependent[jet.unknown]);
    return { derivative: unknowns.ranked({ unknown, orders: jet.orders }), coefficient };
  });
  return equationOf(terms);
}
