// Reduced Gröbner bases modulo a prime below 2^31 and over Q. docs/methods/groebner.md describes the methods.
import {
  exponentsAt,
  type FlatSystem,
  type IntegerSystem,
  isUnitIdeal,
  leadingExponents,
  type ModularSystem,
} from "../engine/f4/flat.js";
import { totalDegree } from "../numbers/monomials/exponents.js";
import { currentJob, withinBudget } from "../runtime/job.js";
import { type Plan, runPlan } from "../runtime/plan.js";
import { provedBasis } from "./certificate.js";
import { reduceModulo } from "./convert.js";
import { type Image, modularImage } from "./image.js";
import { lift, type Sample, sample, winVote } from "./lifting.js";
import { primesFor } from "./primes.js";

export type Certainty = "proved" | "probable";

export interface Basis<System> {
  /** Reduced, and by increasing leading monomial. */
  readonly basis: System;
  readonly certainty: Certainty;
}

export interface BasisOptions {
  /** If true, the result is proved, and if false no time goes into that. By default it is proved where that is cheap. */
  readonly certify?: boolean;
}

/** A matrix with fewer rows to reduce times entries takes about a millisecond without random projections. */
const CHEAP_MATRIX = 2 ** 23;

/** Units of work, a few milliseconds, that a proof over Q may take unasked. */
const CHEAP_PROOF = 60_000;

const LARGE_BEZOUT_NUMBER = 256;

/** The basis of no polynomials, or of some with a constant among them. */
function trivialBasis<Coefficients>(
  input: FlatSystem<Coefficients>,
  one: Coefficients,
): FlatSystem<Coefficients> | undefined {
  const { order, polynomials } = input;
  if (polynomials.length === 0) return { order, exponents: new Int32Array(0), polynomials };
  if (!polynomials.some(({ monomials }) => exponentsAt(input, monomials[0]).every((exponent) => exponent === 0))) {
    return undefined;
  }
  const unit = { monomials: Int32Array.of(0), coefficients: one };
  return { order, exponents: new Int32Array(order.variables), polynomials: [unit] };
}

/** The monic basis of the input's image modulo a prime below 2^31. */
export function modularBasis(
  input: IntegerSystem,
  prime: number,
  { certify }: BasisOptions = {},
): Basis<ModularSystem> {
  const reduced = reduceModulo(input, prime);
  const trivial = trivialBasis(reduced, Int32Array.of(1));
  if (trivial) return { basis: trivial, certainty: "proved" };
  const exactBelow = certify ? Infinity : certify === false ? 0 : CHEAP_MATRIX;
  const { basis, exact } = modularImage(reduced, { prime, learn: false, exactBelow, seed: currentJob().seed });
  // A projection can only lose a row, never invent one, so a constant is a proof in any case.
  return { basis, certainty: exact || isUnitIdeal(basis) ? "proved" : "probable" };
}

/** The basis over Q. Each element has coprime integer coefficients, the first of them positive. */
export function rationalBasis(input: IntegerSystem, options: BasisOptions = {}): Basis<IntegerSystem> {
  return runPlan(rationalBasisPlan(input, options));
}

export function* rationalBasisPlan(
  input: IntegerSystem,
  { certify }: BasisOptions = {},
  nextPrime = primesFor(input),
): Plan<Basis<IntegerSystem>> {
  const trivial = trivialBasis(input, [1n]);
  if (trivial) return { basis: trivial, certainty: "proved" };
  const votes: ModularSystem[] = [];
  for (;;) {
    // The witness is not needed where there is a proof. Where there will hardly be one, another thread can find it now.
    const samples = yield* sample(input, nextPrime, !certify && looksLarge(input) ? ["lesson", "witness"] : ["lesson"]);
    const [lesson] = samples;

    const proof = certify
      ? proveAtAnyCost(input, lesson)
      : certify === undefined && looksCheap(lesson) && withinBudget(CHEAP_PROOF, () => prove(input, lesson));
    if (proof) {
      if (proof.basis) return { basis: proof.basis, certainty: "proved" };
      continue;
    }
    const witness = samples[1] ?? (yield* sample(input, nextPrime, ["witness"]))[0];
    const basis = winVote(votes, lesson, witness) && (yield* lift(input, lesson, witness, nextPrime));
    if (basis) return { basis, certainty: "probable" };
  }
}

/** The outcome of a finished proof. It has no basis if the prime was unlucky. */
interface Proof {
  readonly basis: IntegerSystem | undefined;
}

function prove(input: IntegerSystem, image: Image): Proof {
  return { basis: provedBasis(input, image) };
}

/**
 * F4 in an order like lex may be quick modulo a prime and yet pass through enormous numbers over Q. The route through
 * grevlex seldom does, but may be long. So the two take turns.
 */
function proveAtAnyCost(input: IntegerSystem, lesson: Sample): Proof {
  if (input.order.blocks.length === 1 || lesson.stages.length > 1) return prove(input, lesson);
  const { prime } = lesson;
  const throughGrevlex = () =>
    modularImage(reduceModulo(input, prime), { prime, learn: true, exactBelow: 0, seed: prime }, true);
  for (let budget = CHEAP_PROOF; ; budget *= 4) {
    const proof =
      withinBudget(budget, () => prove(input, lesson)) ?? withinBudget(budget, () => prove(input, throughGrevlex()));
    if (proof) return proof;
  }
}

/** Judges by Bézout's number, unless the system is overdetermined. */
function looksLarge(input: IntegerSystem): boolean {
  const bezout = leadingExponents(input).reduce((product, lead) => product * totalDegree(lead), 1);
  return input.polynomials.length <= input.order.variables && bezout >= LARGE_BEZOUT_NUMBER;
}

/** Beside the replay, a proof reduces all S-pairs, unless the ideal is the unit ideal. */
function looksCheap({ basis, cost }: Sample): boolean {
  return (isUnitIdeal(basis) ? 2 : 8) * cost < CHEAP_PROOF;
}
