import type { JobOptions } from "./job.js";

/** Work that any thread can do: its input and output survive a structured clone, and its name finds it there. */
export interface TaskKind<Input, Output> {
  readonly name: string;
  run(input: Input): Output;
}

/** Independent tasks of one kind. A field that several inputs share is sent to a thread only once, so it must not change. */
export interface Batch {
  readonly kind: TaskKind<unknown, unknown>;
  readonly inputs: readonly unknown[];
}

/**
 * A computation that hands out batches and is resumed with their outputs, in order. It never learns how many
 * threads did the work, so its result cannot depend on that.
 */
export type Plan<Result> = Generator<Batch, Result, unknown[]>;

/** Inside a plan, `yield* spread(kind, inputs)` is `inputs.map(kind.run)`. */
export function* spread<Input, Output>(kind: TaskKind<Input, Output>, inputs: readonly Input[]): Plan<Output[]> {
  return (yield { kind, inputs }) as Output[];
}

/** Carries out a plan on this thread. */
export function runPlan<Result>(plan: Plan<Result>): Result {
  let step = plan.next([]);
  while (!step.done) {
    const { kind, inputs } = step.value;
    step = plan.next(inputs.map((input) => kind.run(input)));
  }
  return step.value;
}

/** Something a worker can be asked to do. Its inputs have come through a message, so it knows their types itself. */
export type Operation<Result = unknown> = (inputs: never[], options: JobOptions) => Plan<Result>;

/** Work that has nothing to share, as an operation. */
export function unshared<Result>(work: (inputs: never[], options: JobOptions) => Result): Operation<Result> {
  // biome-ignore lint/correctness/useYield: it is a plan without batches
  return function* (inputs, options) {
    return work(inputs, options);
  };
}
