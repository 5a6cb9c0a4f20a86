// From the equations to everything that is reported of their conservation laws.

import { attempt } from "../field/attempt.js";
import { partial } from "../field/derivation.js";
import { orderOf } from "../jets/derivative.js";
import { FreshNames } from "../jets/fresh-names.js";
import type { Jet, Jets } from "../jets/jets.js";
import { determinant, inverse, rowReduce } from "../linalg/elimination.js";
import { combine } from "../linalg/matrix.js";
import { firstOf } from "../numbers/lists.js";
import type { Fraction } from "../poly/fraction.js";
import type { Extent } from "../symmetry/point-symmetries.js";
import type { LinearSystem } from "../systems/linear/linear-system.js";
import { boundedSolutionSpace, familiesIn } from "../systems/linear/solutions/bounded.js";
import type { SolutionFamily } from "../systems/linear/solutions/families.js";
import type { Solution } from "../systems/linear/solutions/solution.js";
import { dimensionOfSpace } from "../systems/linear/solutions/space.js";
import { polynomialSolutionsOf } from "../systems/linear/solutions/taylor.js";
import { firstIntegrals, jacobianOf, type PhaseFlow, phaseFlowOf } from "./first-integrals.js";
import { type Law, lawOf, lawOfFamily, spelledByDerivatives, verifyLaws } from "./law.js";
import { multiplierSystem, multiplierVariables, type SolvedEquations } from "./multipliers.js";

export interface ConservationLaws {
  /** What the multipliers may depend on. */
  readonly variables: readonly number[];
  readonly dimension: number | "infinite";
  /** Absent if only the dimension was asked for. Those with a family come last. */
  readonly laws?: readonly Law[];
  readonly complete?: boolean;
  /** Present if the laws are independent first integrals, any function of which is one: how many there are in all. */
  readonly integrals?: number;
  readonly notes: readonly string[];
}

/** The laws up to an order, before anything is solved. Ordinary equations may need no determining system. */
export type LawQuestion = { readonly equations: SolvedEquations; readonly variables: readonly number[] } & (
  | { readonly system: LinearSystem }
  | { readonly flow: PhaseFlow; multiplierOf(integral: Fraction): Fraction[] }
);

export function lawQuestion(equations: SolvedEquations, order: number, mayOmitSpecialCases: boolean): LawQuestion {
  const variables = multiplierVariables(equations, order);
  const flow = phaseFlowOf(equations.manifold);
  const multiplierOf = flow?.variables.length === variables.length && integratingFactors(equations);
  if (flow && multiplierOf) return { equations, variables, flow, multiplierOf };
  return { equations, variables, system: multiplierSystem(equations, order, mayOmitSpecialCases) };
}

export function dimensionOfLaws(question: LawQuestion): number | "infinite" {
  return "system" in question ? dimensionOfSpace(question.system) : "infinite";
}

/** With `structure` nothing is solved, and with `degree` only polynomial multipliers are sought. */
export function conservationLaws(question: LawQuestion, { structure, degree }: Extent): ConservationLaws {
  const { equations, variables } = question;
  const known = {
    variables,
    dimension: dimensionOfLaws(question),
    ...("flow" in question && { integrals: variables.length - 1 }),
  };
  const given = "system" in question ? question.system.notes : [];
  if (structure) return { ...known, notes: given };
  const { laws, complete, notes } =
    "system" in question ? byMultipliers(equations, question.system, degree) : byFirstIntegrals(question);
  return { ...known, laws, complete, notes: [...given, ...notes, ...verifyLaws(equations, laws)] };
}

const MEMBERS_BUDGET = 2_000_000;
const MOST_MEMBERS = 6;

const IDENTITY =
  "A family has a free function of all independent variables. Its laws are trivial, by Noether's second theorem.";

function byMultipliers(equations: SolvedEquations, system: LinearSystem, degree: number | undefined) {
  const { problem, jets } = equations;
  const fresh = new FreshNames(problem);
  // Mass, momentum and energy are worth listing even where a family holds them.
  const members = () =>
    firstOf([2, 1, 0], (bound) => {
      const found = attempt(jets.tower, MEMBERS_BUDGET, () => polynomialSolutionsOf(system.passive, bound));
      return found && found.length <= MOST_MEMBERS ? found : undefined;
    }) ?? [];
  const hints = { keepsVariables: true, listsConstantMembers: true, members };
  const space = boundedSolutionSpace(system, fresh, { hints, degree });
  const families = familiesIn(space);
  const orderOfLaw = (multiplier: Solution) =>
    Math.max(0, ...multiplier.flatMap((one) => jets.jetsIn(one).map(orderOf)));
  const laws = [
    ...space.basis.toSorted((a, b) => orderOfLaw(a) - orderOfLaw(b)).map((multiplier) => lawOf(equations, multiplier)),
    ...families.map((family) => lawOfFamily(equations, family, family.member, fresh)),
  ];
  return { laws, complete: space.complete, notes: [...space.notes, ...notesOnIdentities(jets, families)] };
}

/** Noether's second theorem. */
export function notesOnIdentities({ independent }: Jets, families: readonly SolutionFamily[]): string[] {
  const isFree = ({ solution, functions, conditions }: SolutionFamily) =>
    conditions.length === 0 &&
    functions.some((unknown) => independent.every((x) => solution.unknowns.argumentsOf(unknown).includes(x)));
  return families.some(isFree) ? [IDENTITY] : [];
}

const MINOR_BUDGET = 1_000_000;

function byFirstIntegrals({ equations, flow, multiplierOf }: Extract<LawQuestion, { flow: PhaseFlow }>) {
  const { tower } = flow.jets;
  const integrals = firstIntegrals(flow);
  const minor = () => {
    const jacobian = jacobianOf(flow, integrals);
    const { pivots } = rowReduce(tower, jacobian);
    return determinant(
      tower,
      jacobian.map((row) => pivots.map((column) => row[column])),
    );
  };
  const independence = integrals.some((one) => tower.isGeneric(one)) ? attempt(tower, MINOR_BUDGET, minor) : tower.one;
  if (independence) equations.assumptions.nonzero(independence.num);
  return {
    laws: integrals.map(
      (integral): Law => ({ multiplier: multiplierOf(integral), fluxes: [spelledByDerivatives(flow.jets, integral)] }),
    ),
    complete: integrals.length === flow.variables.length - 1,
    notes: independence ? [] : ["The integrals are independent for generic parameters and functions."],
  };
}

/**
 * If the equations are A (y - f) = 0 for the leaders y, the multiplier of an integral is its gradient in the derivatives
 * below those, times the inverse of A. Undefined if they are not of that form.
 */
function integratingFactors({ jets, elements, manifold }: SolvedEquations) {
  const { tower } = jets;
  const leaders = manifold.chain.map(({ leader }) => leader);
  const isPlain = (jet: Jet) => leaders.includes(jet) || !manifold.isPrincipal(jet);
  if (elements.length !== leaders.length || !elements.every((one) => jets.jetsIn(one).every(isPlain))) return undefined;
  const slopes = elements.map((element) => leaders.map(({ symbol }) => partial(tower, symbol).of(element)));
  if (slopes.flat().some((slope) => jets.jetsIn(slope).some((jet) => leaders.includes(jet)))) return undefined;
  const undone = inverse(tower, slopes);
  if (!undone) return undefined;
  return (integral: Fraction) => {
    const rate = jets.total[0].of(integral);
    return combine(
      tower,
      leaders.map(({ symbol }) => partial(tower, symbol).of(rate)),
      undone,
    );
  };
}
