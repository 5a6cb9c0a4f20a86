// Whether the result of one region also holds in a smaller one, so that the split between them changes nothing.

import { Assumptions } from "../field/assumptions.js";
import { toExpr } from "../field/display/expressions.js";
import { BeyondTower } from "../field/errors.js";
import type { Derivative } from "../jets/derivative.js";
import { determinant } from "../linalg/elimination.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import { InputError } from "../runtime/errors.js";
import type { Expr } from "../syntax/expression.js";
import type { Specialization } from "../systems/cases/specialization.js";
import type { LinearSystem } from "../systems/linear/linear-system.js";
import { derivativesOfSolution } from "../systems/linear/solutions/solution.js";
import type { DeterminingSystem } from "./determining.js";
import type { Infinitesimals } from "./fields.js";

/** What a result says, in the problem's own names, so that it can be read in another region. */
export interface Claim {
  readonly dimension: number;
  /** The functions that the symmetries act on. */
  readonly variables: readonly number[];
  /** Each solved value minus what it is the value of. */
  readonly identities: readonly Expr[];
  /** A basis, if one was found. */
  readonly basis?: readonly (readonly Expr[])[];
  /** Otherwise the characteristic set, and what was divided by in solving it. */
  readonly solved?: {
    readonly equations: readonly (readonly { readonly derivative: Derivative; readonly coefficient: Expr }[])[];
    readonly divisors: readonly Expr[];
  };
}

export function dimensionOf({ passive }: DeterminingSystem): number {
  return passive.isFinite() ? passive.parametric().length : Infinity;
}

/** The claim that `basis` is one, or else that what was found from the characteristic set with these divisors holds. */
export function claimOf(
  within: Specialization,
  system: DeterminingSystem,
  identities: readonly Expr[],
  basis: readonly (readonly Expr[])[] | undefined,
  divisors: readonly Poly[],
): Claim {
  const spell = (poly: Poly) => within.intrinsic(toExpr(system.tower, Fraction.of(poly)));
  const common = {
    dimension: dimensionOf(system),
    variables: variablesOf(within, system),
    identities: identities.map((expr) => within.intrinsic(expr)),
  };
  if (basis) return { ...common, basis: basis.map((field) => field.map((expr) => within.intrinsic(expr))) };
  const equations = system.passive.equations.map((equation) =>
    equation.map(({ derivative: { unknown, orders }, coefficient }) => ({
      derivative: { unknown, orders },
      coefficient: spell(coefficient),
    })),
  );
  return { ...common, solved: { equations, divisors: divisors.map(spell) } };
}

function variablesOf({ jets }: Specialization, { unknowns }: DeterminingSystem): number[] {
  return unknowns.coordinates.map((symbol) => [...jets.independent, ...jets.dependent].indexOf(symbol));
}

/** What must be assumed for the claim to hold in this region. Undefined if it fails throughout. */
export function conditionsFor(
  claim: Claim,
  within: Specialization,
  system: DeterminingSystem,
): Assumptions | undefined {
  if (claim.dimension !== dimensionOf(system) || claim.variables.join() !== variablesOf(within, system).join()) {
    return undefined;
  }
  const assumptions = new Assumptions(system.tower);
  const read = (expr: Expr) => within.read(expr, assumptions);
  try {
    if (!claim.identities.every((expr) => read(expr).isZero())) return undefined;
    const basis = claim.basis?.map((field) => field.map(read));
    const holds = basis
      ? isBasis(system, basis, assumptions)
      : claim.solved && isSameSystem(system, claim.solved, read, assumptions);
    return holds ? assumptions : undefined;
  } catch (error) {
    // The claim divides by something that is zero here.
    if (error instanceof InputError || error instanceof BeyondTower) return undefined;
    throw error;
  }
}

/** Solutions of a finite system are independent where the Wronskian of their parametric derivatives is not zero. */
export function isBasis(
  { tower, unknowns, passive }: LinearSystem,
  fields: readonly Infinitesimals[],
  assumptions: Assumptions,
): boolean {
  const trials = fields.map((field) => derivativesOfSolution(unknowns, field));
  if (trials.some((trial) => passive.equations.some((equation) => !trial.residual(equation).isZero()))) return false;
  const parametric = passive.parametric();
  const wronskian = determinant(
    tower,
    trials.map((trial) => parametric.map((derivative) => trial.at(derivative))),
  );
  assumptions.nonzero(wronskian.num);
  return !wronskian.isZero();
}

/** With the same leaders, equations that follow from the characteristic set are that set. */
function isSameSystem(
  { unknowns, passive }: DeterminingSystem,
  { equations, divisors }: NonNullable<Claim["solved"]>,
  read: (expr: Expr) => Fraction,
  assumptions: Assumptions,
): boolean {
  const leaders = equations.map(([{ derivative }]) => unknowns.ranked(derivative));
  if (leaders.length !== passive.leaders.length || leaders.some((leader, i) => leader !== passive.leaders[i])) {
    return false;
  }
  const nonzero = [...equations.map(([{ coefficient }]) => coefficient), ...divisors].map(read);
  if (nonzero.some((element) => element.isZero())) return false;
  for (const element of nonzero) assumptions.nonzero(element.num);
  return equations.every((terms) => {
    const combination = new Map(
      terms.map(({ derivative, coefficient }) => [unknowns.ranked(derivative), read(coefficient)]),
    );
    return passive.reduce(combination).size === 0;
  });
}
