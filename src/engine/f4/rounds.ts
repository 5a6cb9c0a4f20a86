// The main loop of F4, which is the same for every engine.
import { reportProgress, spend } from "../../runtime/job.js";
import type { ModularSystem } from "./flat.js";
import { pruneTrace, type Trace, type TraceMatrix } from "./trace.js";

export interface F4Task {
  readonly input: ModularSystem;
  /** A bigint is a wide prime, from 2^31 on: see wide.ts. It learns no trace. */
  readonly prime: number | bigint;
  /** The input is a minimal Gröbner basis by increasing lead. Each element is reduced by those before it. */
  readonly isBasis?: boolean;
  /** Whether to record a trace. */
  readonly learn: boolean;
  /** A matrix whose rows to reduce, times its entries, stay below this is reduced without any random choice. */
  readonly exactBelow: number;
  readonly seed: number;
}

export interface F4Result {
  /** Reduced, monic, by increasing leading monomial. Its table is in decreasing order and has no unused row. */
  readonly basis: ModularSystem;
  /** No row was dropped on the evidence of a random projection. */
  readonly exact: boolean;
  readonly trace?: Trace;
}

export interface MatrixShape {
  readonly degree: number;
  /** Pairs still waiting. */
  readonly pairs: number;
  readonly targets: number;
  readonly reducers: number;
  readonly width: number;
  readonly entries: number;
}

/** One run of F4 in an engine. Engines build the same matrices, and so record the same steps. */
export interface F4Rounds {
  /** Selects the pairs of least degree and builds their matrix, unless no pair is left. */
  nextMatrix(): MatrixShape | undefined;
  /**
   * Reduces that matrix and adds its new rows to the basis. A row may be dropped once its remainder has vanished
   * under `evidence` random projections; with an evidence above `PROJECTIONS`, never.
   */
  reduce(evidence: number): TraceMatrix | undefined;
  /** Reduces the tails of the minimal basis. */
  finish(): { basis: ModularSystem; outputs: number[]; polynomials: number; matrix: TraceMatrix | undefined };
}

/** How many random projections are taken at a time. */
export const PROJECTIONS = 8;

/** A row that matters is dropped with a probability below 2 to the minus this. */
const SAFETY_BITS = 56;

/** What counts as one unit of work: entries placed in a matrix, and multiplications in its reduction. */
export const ENTRIES_PER_UNIT = 32;
const MULTIPLICATIONS_PER_UNIT = 2048;

/** A computation that pauses after each matrix, and tells how many entries that had. */
export type Pausing<Result> = Generator<number, Result, void>;

export function runToEnd<Result>(computation: Pausing<Result>): Result {
  for (;;) {
    const step = computation.next();
    if (step.done) return step.value;
  }
}

export function* runRounds(task: F4Task, rounds: F4Rounds): Pausing<F4Result> {
  const evidence = Math.ceil(SAFETY_BITS / Math.min(SAFETY_BITS, Math.log2(Number(task.prime))));
  const matrices: (TraceMatrix | undefined)[] = [];
  let exact = true;
  for (let shape = rounds.nextMatrix(); shape; shape = rounds.nextMatrix()) {
    const { degree, pairs, targets, reducers, width, entries } = shape;
    reportProgress("F4", { degree, pairs, matrix: `${targets + reducers} x ${width}` });
    // Work and certainty follow from the shape alone, so that they are the same in every engine.
    spend(Math.ceil((targets * entries) / MULTIPLICATIONS_PER_UNIT));
    const mayProject = evidence <= PROJECTIONS && targets > PROJECTIONS && targets * entries >= task.exactBelow;
    exact &&= !mayProject;
    matrices.push(rounds.reduce(mayProject ? evidence : PROJECTIONS + 1));
    yield entries;
  }
  const { basis, outputs, polynomials, matrix } = rounds.finish();
  if (!task.learn) return { basis, exact };
  const inputs = task.input.polynomials.map(({ monomials }) => monomials.length);
  const recorded = [...matrices, matrix].filter((each) => each !== undefined);
  return { basis, exact, trace: pruneTrace({ inputs, matrices: recorded, outputs, polynomials }) };
}
