// A basis over Q from its images: one prime learns a trace, many replay it, and one more computes the basis afresh.
import { type IntegerSystem, type ModularSystem, termCount } from "../engine/f4/flat.js";
import { f4Kernels } from "../engine/f4/kernels.js";
import { REPLAY_PRIMES, traceCost } from "../engine/f4/trace.js";
import { reportProgress, spend } from "../job/job.js";
import { type Plan, spread, type TaskKind } from "../job/plan.js";
import { residue } from "../numbers/modular.js";
import { allResidues, lengthsOf, reduceModulo, withCoefficients } from "./convert.js";
import { type Image, modularImage, type Stage } from "./image.js";
import { primesOf, Reconstruction, type Residues } from "./reconstruction.js";

/** An image with its trace. */
export interface Lesson extends Image {
  readonly prime: number;
  /** Multiplications in one replay. */
  readonly cost: number;
}

function imageAt(input: IntegerSystem, prime: number, learn: boolean): Image {
  return modularImage(reduceModulo(input, prime), { prime, learn, exactBelow: 0, seed: prime });
}

/** The next prime at which no term of the input vanishes. */
function faithfulPrime(input: IntegerSystem, nextPrime: () => number): number {
  for (;;) {
    const prime = nextPrime();
    const modulus = BigInt(prime);
    if (input.polynomials.every(({ coefficients }) => coefficients.every((value) => value % modulus !== 0n)))
      return prime;
  }
}

export function learn(input: IntegerSystem, nextPrime: () => number): Lesson {
  const prime = faithfulPrime(input, nextPrime);
  const image = imageAt(input, prime, true);
  return { ...image, prime, cost: image.stages.reduce((cost, { trace }) => cost + traceCost(trace), 0) };
}

type PrimeTask =
  | { readonly input: IntegerSystem; readonly witness: number }
  | { readonly given: readonly bigint[]; readonly stages: readonly Stage[]; readonly primes: readonly number[] };

/** Multiplications of a replay that count as one unit of work. */
const MULTIPLICATIONS_PER_UNIT = 256;

/** The images at those of a few primes that follow the trace. */
function replay(given: readonly bigint[], stages: readonly Stage[], primes: readonly number[]): Residues[] {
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

const PRIMES: TaskKind<PrimeTask, { witness?: ModularSystem; images: Residues[] }> = {
  name: "groebner primes",
  run(task) {
    if ("witness" in task) return { witness: imageAt(task.input, task.witness, false).basis, images: [] };
    const images: Residues[] = [];
    for (let start = 0; start < task.primes.length; start += REPLAY_PRIMES) {
      images.push(...replay(task.given, task.stages, task.primes.slice(start, start + REPLAY_PRIMES)));
    }
    return { images };
  },
};

/** The kinds of task that `rationalBasisPlan` hands out. */
export const GROEBNER_TASKS: readonly TaskKind<unknown, unknown>[] = [PRIMES];

/** A replay with fewer multiplications is over before another thread has received it. */
const WORTH_SHARING = 1_000_000;

/** Each batch adds about this share of the primes so far. */
const GROWTH = 0.2;

/** Where a replay has fewer multiplications than this, spare primes cost less than failed reconstructions. */
const CHEAPER_THAN_TRYING = 100_000;
const FAST_GROWTH = 0.6;

/** Each task carries a copy of the trace, so a batch has no more than this. */
const MOST_TASKS = 16;

/** The next replays. Their number is even where that helps threads, but never depends on how many threads there are. */
function replayTasks(input: IntegerSystem, lesson: Lesson, known: number, nextPrime: () => number) {
  const given = input.polynomials.flatMap(({ coefficients }) => coefficients);
  const growth = lesson.cost < CHEAPER_THAN_TRYING ? FAST_GROWTH : GROWTH;
  const vectors = Math.ceil((growth * known) / REPLAY_PRIMES);
  const tasks = lesson.cost * vectors < WORTH_SHARING ? 1 : Math.min(MOST_TASKS, 2 * Math.ceil(vectors / 2));
  const length = REPLAY_PRIMES * Math.ceil(vectors / tasks);
  spend(tasks * length * (given.length + lesson.cost / MULTIPLICATIONS_PER_UNIT));
  return Array.from({ length: tasks }, () => ({
    given,
    stages: lesson.stages,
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

/**
 * The basis over Q, or undefined if a prime turned out unlucky. `votes` holds the bases that earlier attempts found
 * without a trace. The lesson's and the witness's join them, and must agree with each other and with the majority.
 */
export function* lift(
  input: IntegerSystem,
  lesson: Lesson,
  nextPrime: () => number,
  votes: ModularSystem[],
): Plan<IntegerSystem | undefined> {
  const { basis } = lesson;
  const images: Residues[] = [{ prime: lesson.prime, values: allResidues(basis) }];
  const prime = faithfulPrime(input, nextPrime);
  const isMonomial = termCount(basis) === basis.polynomials.length;
  let replays = isMonomial ? [] : replayTasks(input, lesson, images.length, nextPrime);
  let outputs = yield* spread(PRIMES, [{ input, witness: prime }, ...replays]);

  const witness = outputs[0].witness as ModularSystem;
  votes.push(basis, witness);
  const support = votes.filter((vote) => vote === basis || haveSameMonomials(vote, basis));
  if (!support.includes(witness) || 2 * support.length <= votes.length) return undefined;

  const reconstruction = new Reconstruction(lengthsOf(basis), { prime, values: allResidues(witness) });
  for (;;) {
    const lucky = outputs.flatMap((output) => output.images);
    // When most primes depart from the trace, it is the trace that is unlucky.
    if (2 * lucky.length < replays.flatMap(({ primes }) => primes).length) return undefined;
    images.push(...lucky);
    const state = reconstruction.advance(images);
    const lifted = reconstruction.polynomials;
    if (state === "conflict") return undefined;
    if (state === "done") return withCoefficients(basis, (_, i) => lifted[i]);
    reportProgress("lifting", { primes: images.length, lifted: lifted.length, of: basis.polynomials.length });
    replays = replayTasks(input, lesson, images.length, nextPrime);
    outputs = yield* spread(PRIMES, replays);
  }
}
