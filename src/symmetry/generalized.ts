// Generalized symmetries in evolutionary form, by the polynomial ansatz of Zhang, Chaolu and Tang.

import { orderOf, parametricDerivatives } from "../jets/derivative.js";
import { elementsOf } from "../jets/from-expression.js";
import type { Jet } from "../jets/jets.js";
import { monomialsIn } from "../jets/monomials.js";
import { Fraction } from "../poly/fraction.js";
import { ensure } from "../runtime/errors.js";
import { enforceLimit, reportProgress } from "../runtime/job.js";
import { combineTrials, constantRelations, type Trial } from "../systems/linear/ansatz.js";
import { simplestBasis } from "../systems/linear/solutions/basis.js";
import { independentSolutions, solutionOfTrial } from "../systems/linear/solutions/solution.js";
import type { DeterminingSystem } from "./determining.js";
import { DifferentialEquations } from "./differential-equations.js";
import type { Infinitesimals } from "./fields.js";
import { FrechetDerivative } from "./frechet-derivative.js";
import { NumericalCheck, printedField } from "./numerical-check.js";
import { withUnknownCoefficients } from "./unknown-characteristic.js";
import { confirmedNumerically } from "./verification.js";

/** The shape of the characteristics that were sought. */
export interface Ansatz {
  readonly order: number;
  /** The degree in the unknowns and their derivatives. */
  readonly degree: number;
  /** The most differentiations in one term. */
  readonly weight: number;
  /** The degree in the independent variables. */
  readonly explicitDegree: number;
  /** The derivatives that the equations leave free. */
  readonly jets: readonly Jet[];
  /** First derivatives that the equations determine. Each is a term of its own. */
  readonly linear: readonly Jet[];
  /** Functions from the equations, by one of which a term may be multiplied. */
  readonly multipliers: readonly Fraction[];
  /** If more was found with unknown functions as the coefficients: the arguments of those. */
  readonly unknownIn?: readonly number[];
}

/** The dependence on the independent variables is cut down to keep the number of unknown constants below this. */
const COMFORTABLE_SIZE = 4000;

/** The characteristics, one component for each dependent variable among the equations' variables. */
export function generalizedSymmetries(
  { problem, jets, assumptions }: DeterminingSystem,
  order: number,
  degree?: number,
): { characteristics: Infinitesimals[]; ansatz: Ansatz; notes: string[] } {
  const equations = new DifferentialEquations(
    jets,
    problem.equations,
    elementsOf(jets, problem.equations, assumptions),
    assumptions,
    true,
  );
  const { tower, variables } = equations;
  const { ansatz, terms } = chooseAnsatz(equations, order, degree);
  const sought = jets.dependent.flatMap((symbol, unknown) => (variables.includes(symbol) ? [unknown] : []));
  const frechet = new FrechetDerivative(equations);

  let trials: Trial[] = sought.flatMap((unknown) => terms.map((term) => new Map([[unknown, term]])));
  for (const index of equations.chain.keys()) {
    reportProgress("generalized symmetries", { equation: index + 1, constants: trials.length });
    const survivors = trials;
    trials = constantRelations(tower, frechet.residuals(index, survivors)).map((weights) =>
      combineTrials(tower, weights, survivors),
    );
  }
  // The terms are functions on the solutions, so a trivial symmetry has come out as zero and is dropped here.
  const polynomial = trials.map((trial) => solutionOfTrial(trial, jets.dependent.length));
  const general = degree === undefined ? withUnknownCoefficients(problem, equations, ansatz, sought) : undefined;
  const fields = independentSolutions(tower, [...polynomial, ...(general?.characteristics ?? [])]);
  const characteristics = simplestBasis(tower, fields);
  for (const characteristic of characteristics) {
    const field = variables.map((symbol) => characteristic[jets.dependent.indexOf(symbol)] ?? Fraction.ZERO);
    ensure(
      equations.residuals(field).every((residual) => residual.isZero()),
      "a characteristic satisfies Lie's criterion",
    );
  }
  const printed = characteristics.map((one) => ({ field: printedField(tower, problem.dependent, one) }));
  const notes = confirmedNumerically(new NumericalCheck(problem, jets, equations), printed);
  const highest = (field: Infinitesimals) => Math.max(0, ...field.flatMap((part) => jets.jetsIn(part).map(orderOf)));
  return {
    characteristics: characteristics.sort((a, b) => highest(a) - highest(b)),
    ansatz: {
      ...ansatz,
      unknownIn: fields.every((field) => polynomial.includes(field)) ? undefined : general?.unknownIn,
    },
    notes,
  };
}

function chooseAnsatz(
  equations: DifferentialEquations,
  order: number,
  askedDegree?: number,
): { ansatz: Ansatz; terms: Fraction[] } {
  const { tower, jets, manifold } = equations;
  const { dependence } = jets;
  const replaced = manifold.chain.filter((equation) => equation.degree === 1).map((equation) => equation.leader);
  const free = parametricDerivatives(replaced, dependence, order).map((derivative) => jets.jet(derivative));
  const freeJets = free.filter(
    (jet) => !manifold.isPrincipal(jet) || manifold.chain.some(({ leader }) => leader === jet),
  );
  const degree = askedDegree ?? order + 1;
  const weight = askedDegree === undefined ? order + 1 : order * degree;

  const monomials = monomialsIn(
    freeJets.map((jet) => [jet.symbol, orderOf(jet)]),
    degree,
    weight,
  );
  const multipliers = multipliersOf(equations);
  // On solutions u_t may be of a higher order, or no polynomial; the point symmetries need it all the same.
  const firstOrder = parametricDerivatives([], dependence, Math.min(order, 1)).map((derivative) =>
    jets.jet(derivative),
  );
  const linear = firstOrder.filter((jet) => orderOf(jet) === 1 && !freeJets.includes(jet));
  const autonomous = [
    ...[Fraction.ONE, ...multipliers].flatMap((multiplier) =>
      monomials.map((monomial) => tower.mul(multiplier, monomial)),
    ),
    ...linear.map((jet) => manifold.restrict(Fraction.variable(jet.symbol))),
  ];

  const explicit = (bound: number) =>
    monomialsIn(
      jets.independent.map((symbol) => [symbol, 0]),
      bound,
      0,
    );
  const size = (bound: number) => explicit(bound).length * autonomous.length * jets.dependent.length;
  const explicitDegree =
    [3, 2].find((bound) => bound <= degree && size(bound) <= COMFORTABLE_SIZE) ?? Math.min(degree, 1);
  enforceLimit("terms", size(explicitDegree), "the number of terms in the ansatz");
  const terms = explicit(explicitDegree).flatMap((factor) => autonomous.map((term) => tower.mul(factor, term)));
  return { ansatz: { order, degree, weight, explicitDegree, jets: freeJets, linear, multipliers }, terms };
}

/** The functions that the equations hold, with the cosine of each sine. */
function multipliersOf({ tower, chain }: DifferentialEquations): Fraction[] {
  const present = chain.flatMap(({ poly }) => poly.variables());
  const functions = present.filter((symbol) => tower.varies(symbol) && !tower.isCoordinate(symbol));
  const partners = functions.flatMap((symbol) => tower.symbols[symbol].ansatzBounds(1).map(([partner]) => partner));
  return [...new Set([...functions, ...partners])].map(Fraction.variable);
}
