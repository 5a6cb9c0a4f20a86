// The unknown coefficients of a symmetry, and equations that the user gave for them directly.

import { variableName } from "../field/kinds/named.js";
import { dependingOn } from "../field/splitting.js";
import type { Tower } from "../field/tower.js";
import type { FreshNames } from "../jets/fresh-names.js";
import type { Jets } from "../jets/jets.js";
import { orderlyRanking } from "../jets/ranking.js";
import type { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { InputError } from "../runtime/errors.js";
import type { Expr } from "../syntax/expression.js";
import type { Problem } from "../syntax/problems/types.js";
import type { LinearEquation } from "../systems/linear/equation.js";
import { equationOf } from "../systems/linear/equation.js";
import { Unknowns } from "../systems/linear/unknowns.js";
import type { DifferentialEquations } from "./differential-equations.js";

export function unknownsOf(tower: Tower, variables: readonly number[], names: readonly string[]): Unknowns {
  const ranking = orderlyRanking(variables.map((_, i) => i).toReversed());
  const unknowns = new Unknowns(tower, variables, (derivative) => {
    // Of two derivatives of one order, that of the later unknown leads: eta is expressed by xi, as is the custom.
    const [order, ...rest] = ranking(derivative);
    return [order, derivative.unknown, ...rest];
  });
  const dependence = variables.map(() => true);
  for (const name of names) unknowns.add(name, dependence);
  return unknowns;
}

/** tau for the time t, xi for the other independent variables, eta for the dependent ones. */
export function infinitesimalNames(
  { tower, variables, jets }: Pick<DifferentialEquations, "tower" | "variables" | "jets">,
  fresh: FreshNames,
): string[] {
  const stems = variables.map((symbol) => {
    if (!jets.independent.includes(symbol)) return "eta";
    return variableName(tower, symbol) === "t" ? "tau" : "xi";
  });
  return stems.map((stem) =>
    stems.indexOf(stem) === stems.lastIndexOf(stem) ? fresh.like(stem) : fresh.numbered(stem),
  );
}

/** The `elements` as linear equations, and those that say that a variable without an infinitesimal stays fixed. */
export function givenEquations(problem: Problem, jets: Jets, elements: readonly Fraction[], fresh: FreshNames) {
  const given = problem.independent.map((_, i) => problem.infinitesimals?.[i]);
  const stray = problem.dependent.find((name) => !given.includes(name));
  if (stray) throw new InputError(`the unknown ${stray} is the coefficient of no variable in "infinitesimals:"`);
  const names = given.map((name) => name ?? fresh.like("xi"));
  const unknowns = unknownsOf(jets.tower, jets.independent, names);
  const determining = elements.map((element, i) => linearEquation(jets, unknowns, element, problem.equations[i]));
  const absent = given.flatMap((name, i) =>
    name ? [] : [[{ derivative: unknowns.itself(i), coefficient: Poly.ONE }]],
  );
  return { unknowns, determining, absent };
}

function linearEquation(jets: Jets, unknowns: Unknowns, element: Fraction, source: Expr): LinearEquation {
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
