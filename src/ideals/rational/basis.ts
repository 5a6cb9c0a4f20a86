// Reduced Gröbner bases over Q, from their images modulo primes. docs/methods/groebner.md describes the method.

import { type IntegerSystem, isUnitIdeal, leadingExponents, type ModularSystem } from "../../engine/f4/flat.js";
import { totalDegree } from "../../numbers/monomials/exponents.js";
import { withinBudget } from "../../runtime/job.js";
import { type Plan, runPlan } from "../../runtime/plan.js";
import type { Basis, BasisOptions } from "../certainty.js";
import { reduceModulo } from "../convert.js";
import { type Image, modularImage } from "../modular/image.js";
import { trivialBasis } from "../trivial-basis.js";
import { provedBasis } from "./certificate.js";
import type { SampleKind } from "./lifting.js";
import { lift, type Sample, sample, winVote } from "./lifting.js";
import { primesFor } from "./primes.js";

/** The basis over Q. Each element has coprime integer coefficients, the first of them positive. */
export function rationalBasis(input: IntegerSystem, options: BasisOptions = {}): Basis<IntegerSystem> {
  return runPlan(rationalBasisPlan(input, options));
}

/**
 * For all primes but finitely many, the unlucky ones, the basis modulo p is the image of the basis over Q, and the same
 * row operations lead to it (Traverso's trace). Repeating these in exact integers proves the basis. Repeating them
 * modulo further primes lifts it, and then a witness, computed apart, makes it probable. If either fails, a prime was
 * unlucky, and others are drawn.
 */
export function* rationalBasisPlan(
  input: IntegerSystem,
  options: BasisOptions = {},
  nextPrime = primesFor(input),
): Plan<Basis<IntegerSystem>> {
  const trivial = trivialBasis(input, [1n]);
  if (trivial) return { basis: trivial, certainty: "proved" };
  const votes: ModularSystem[] = [];
  for (;;) {
    const [traced, earlyWitness] = yield* sample(input, nextPrime, firstSamples(input, options));

    const proof = attemptProof(input, traced, options);
    if (proof === "unlucky") continue;
    if (proof !== "unfinished") return { basis: proof, certainty: "proved" };

    const witness = earlyWitness ?? (yield* sample(input, nextPrime, ["witness"]))[0];
    if (!winVote(votes, traced, witness)) continue;
    const lifted = yield* lift(input, traced, witness, nextPrime);
    if (lifted) return { basis: lifted, certainty: "probable" };
  }
}

interface ProofAttempt {
  /** The value of the option under which it is made. */
  readonly certify: true | undefined;
  readonly applies: (traced: Sample) => boolean;
  /** The image whose trace is repeated over Q. */
  readonly route: (input: IntegerSystem, traced: Sample) => Image;
  /** Units of work in the first round. */
  readonly budget: number;
}

/** Units of work, a few milliseconds. */
const CHEAP_PROOF = 60_000;

/**
 * The attempts at a proof, in their order. Unasked, there is one round. With `certify`, the rounds go on with budgets
 * that grow by `BUDGET_GROWTH`: F4 in an order like lex may be quick modulo a prime and yet pass through enormous numbers
 * over Q, and the route through grevlex seldom does but may be long, so the two take turns.
 */
const PROOF_ATTEMPTS: readonly ProofAttempt[] = [
  { certify: undefined, applies: looksCheap, route: asTraced, budget: CHEAP_PROOF },
  { certify: true, applies: beginsInGrevlex, route: asTraced, budget: Infinity },
  { certify: true, applies: () => true, route: asTraced, budget: CHEAP_PROOF },
  { certify: true, applies: () => true, route: throughGrevlex, budget: CHEAP_PROOF },
];

const BUDGET_GROWTH = 4;

/** The proved basis, or why there is none. */
export function attemptProof(
  input: IntegerSystem,
  traced: Sample,
  { certify }: BasisOptions,
): IntegerSystem | "unlucky" | "unfinished" {
  const attempts = PROOF_ATTEMPTS.filter((attempt) => attempt.certify === certify && attempt.applies(traced));
  for (let growth = 1; ; growth *= BUDGET_GROWTH) {
    for (const { route, budget } of attempts) {
      const outcome = withinBudget(growth * budget, () => provedBasis(input, route(input, traced)) ?? "unlucky");
      if (outcome) return outcome;
    }
    if (!certify) return "unfinished";
  }
}

function asTraced(_: IntegerSystem, traced: Sample): Image {
  return traced;
}

function throughGrevlex(input: IntegerSystem, { prime }: Sample): Image {
  return modularImage(reduceModulo(input, prime), { prime, learn: true, exactBelow: 0, seed: prime }, true);
}

/** Either the order is grevlex, or the trace has a change of order for its second stage. */
function beginsInGrevlex({ basis, stages }: Sample): boolean {
  return basis.order.blocks.length === 1 || stages.length > 1;
}

/** Beside the replay, a proof reduces all S-pairs, unless the ideal is the unit ideal. */
function looksCheap({ basis, cost }: Sample): boolean {
  return (isUnitIdeal(basis) ? 2 : 8) * cost < CHEAP_PROOF;
}

/** The witness is not needed where there is a proof. Where there will hardly be one, another thread can find it at once. */
function firstSamples(input: IntegerSystem, { certify }: BasisOptions): SampleKind[] {
  return !certify && looksLarge(input) ? ["traced", "witness"] : ["traced"];
}

const LARGE_BEZOUT_NUMBER = 256;

/** Judges by Bézout's number, unless the system is overdetermined. */
function looksLarge(input: IntegerSystem): boolean {
  const bezout = leadingExponents(input).reduce((product, lead) => product * totalDegree(lead), 1);
  return input.polynomials.length <= input.order.variables && bezout >= LARGE_BEZOUT_NUMBER;
}
