// A basis over Q from its images: one prime learns a trace, many replay it, and one more computes the basis afresh.
import { type IntegerSystem, type ModularSystem, termCount } from "../../engine/f4/flat.js";
import { f4Kernels } from "../../engine/f4/kernels.js";
import { REPLAY_PRIMES, traceCost } from "../../engine/f4/trace.js";
import { residue } from "../../numbers/modular.js";
import { checkDeadline, reportProgress, spend } from "../../runtime/job.js";
import { type Plan, spread, type TaskKind } from "../../runtime/plan.js";
import { allResidues, lengthsOf, reduceModulo, withCoefficients } from "../convert.js";
import { type Image, modularImage, type Stage } from "../modular/image.js";
import { NUMERATORS, primesOf, Reconstruction, type Residues } from "./reconstruction.js";

/** A basis modulo a prime, computed from the input alone. */
export interface Sample extends Image {
  readonly prime: number;
  /** Multiplications in one replay of its trace. */
  readonly cost: number;
}

const SAMPLE: TaskKind<{ input: IntegerSystem; prime: number; learn: boolean }, Sample> = {
  name: "groebner sample",
  run({ input, prime, learn }) {
    const image = modularImage(reduceModulo(input, prime), { prime, learn, exactBelow: 0, seed: prime });
    return { ...image, prime, cost: image.stages.reduce((cost, { trace }) => cost + traceCost(trace), 0) };
  },
};

/** The next prime at which no term of the input vanishes. */
function faithfulPrime(input: IntegerSystem, nextPrime: () => number): number {
  for (;;) {
    checkDeadline();
    const prime = nextPrime();
    const modulus = BigInt(prime);
    if (input.polynomials.every(({ coefficients }) => coefficients.every((value) => value % modulus !== 0n))) {
      return prime;
    }
  }
}

/** A "traced" sample comes with its trace, and a "witness" without. */
export type SampleKind = "traced" | "witness";

/** Samples at the next primes. */
export function sample(input: IntegerSystem, nextPrime: () => number, kinds: readonly SampleKind[]): Plan<Sample[]> {
  return spread(
    SAMPLE,
    kinds.map((kind) => ({ input, prime: faithfulPrime(input, nextPrime), learn: kind === "traced" })),
  );
}

/** Multiplications of a replay that count as one unit of work. */
const MULTIPLICATIONS_PER_UNIT = 256;

/** The images at those of a few primes that follow the trace, given the coefficients of its input. */
export function replay(given: readonly bigint[], stages: readonly Stage[], primes: readonly number[]): Residues[] {
  let images: Residues[] = primes.map((prime) => ({
    prime,
    values: new Int32Array(given.map((value) => residue(value, prime))),
  }));
  for (const { trace, sources } of stages) {
    if (images.length === 0) break;
    const inputs = images.map(({ values }) => sources?.map((source) => (source < 0 ? 1 : values[source])) ?? values);
    const outputs = f4Kernels().replay(trace, primesOf(images), inputs);
    images = images.flatMap(({ prime }, i) => (outputs[i] ? [{ prime, values: outputs[i] }] : []));
  }
  return images;
}

const REPLAY: TaskKind<{ given: readonly bigint[]; stages: readonly Stage[]; primes: readonly number[] }, Residues[]> =
  {
    name: "groebner replay",
    run({ given, stages, primes }) {
      const images: Residues[] = [];
      for (let start = 0; start < primes.length; start += REPLAY_PRIMES) {
        images.push(...replay(given, stages, primes.slice(start, start + REPLAY_PRIMES)));
      }
      return images;
    },
  };

/** The kinds of task that `rationalBasisPlan` hands out. */
export const GROEBNER_TASKS: readonly TaskKind<unknown, unknown>[] = [SAMPLE, REPLAY, NUMERATORS];

/** A replay with fewer multiplications is over before another thread has received it. */
const WORTH_SHARING = 1_000_000;

/** Each batch adds about this share of the primes so far. */
const GROWTH = 0.2;

/** Where a replay has fewer multiplications than this, spare primes cost less than failed reconstructions. */
const CHEAPER_THAN_TRYING = 100_000;
const FAST_GROWTH = 0.6;

/** A batch has no more tasks than this. */
const MOST_TASKS = 16;

/** The next replays. Their number is even where that helps threads, but never depends on how many threads there are. */
function replayTasks(given: readonly bigint[], traced: Sample, known: number, nextPrime: () => number) {
  const growth = traced.cost < CHEAPER_THAN_TRYING ? FAST_GROWTH : GROWTH;
  const vectors = Math.ceil((growth * known) / REPLAY_PRIMES);
  const tasks = traced.cost * vectors < WORTH_SHARING ? 1 : Math.min(MOST_TASKS, 2 * Math.ceil(vectors / 2));
  const length = REPLAY_PRIMES * Math.ceil(vectors / tasks);
  spend(tasks * length * (given.length + traced.cost / MULTIPLICATIONS_PER_UNIT));
  return Array.from({ length: tasks }, () => ({
    given,
    stages: traced.stages,
    primes: Array.from({ length }, nextPrime),
  }));
}

function areEqual(a: Int32Array, b: Int32Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== b[i]) return false;
  }
  return true;
}

function haveSameMonomials(a: ModularSystem, b: ModularSystem): boolean {
  if (a.polynomials.length !== b.polynomials.length || !areEqual(a.exponents, b.exponents)) return false;
  return a.polynomials.every(({ monomials }, i) => areEqual(monomials, b.polynomials[i].monomials));
}

/** Adds two votes. Tells whether they agree with each other, and with the majority of all votes so far. */
export function winVote(votes: ModularSystem[], traced: Sample, witness: Sample): boolean {
  votes.push(traced.basis, witness.basis);
  const support = votes.filter((vote) => vote === traced.basis || haveSameMonomials(vote, traced.basis));
  return support.includes(witness.basis) && 2 * support.length > votes.length;
}

/** The basis over Q, or undefined if the prime of either sample turns out unlucky. */
export function* lift(
  input: IntegerSystem,
  traced: Sample,
  witness: Sample,
  nextPrime: () => number,
): Plan<IntegerSystem | undefined> {
  const { basis } = traced;
  if (termCount(basis) === basis.polynomials.length) return withCoefficients(basis, () => [1n]);
  const given = input.polynomials.flatMap(({ coefficients }) => coefficients);
  const images: Residues[] = [{ prime: traced.prime, values: allResidues(basis) }];
  const reconstruction = new Reconstruction(lengthsOf(basis), {
    prime: witness.prime,
    values: allResidues(witness.basis),
  });
  do {
    reportProgress("lifting", { primes: images.length, lifted: reconstruction.count, of: basis.polynomials.length });
    const replays = replayTasks(given, traced, images.length, nextPrime);
    const lucky = (yield* spread(REPLAY, replays)).flat();
    // When most primes depart from the trace, it is the trace that is unlucky.
    if (2 * lucky.length < replays.flatMap(({ primes }) => primes).length) return undefined;
    for (const image of lucky) images.push(image);
  } while (!reconstruction.advance(images));
  const lifted = yield* reconstruction.finish();
  return lifted && withCoefficients(basis, (_, i) => lifted[i]);
}
