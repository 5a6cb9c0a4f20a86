// The jobs by name, as the command, the page and `liewu/async` ask for them.

import { GROEBNER_TASKS } from "../groebner/lifting.js";
import { REPRESENTATION_TASKS } from "../groebner/representation.js";
import type { JobOptions } from "../job/job.js";
import type { Plan, TaskKind } from "../job/plan.js";
import { analyze } from "../jobs/algebras/analyze.js";
import { automorphisms } from "../jobs/algebras/automorphisms.js";
import { identify } from "../jobs/algebras/identify.js";
import { isomorphism } from "../jobs/algebras/isomorphism.js";
import { charset } from "../jobs/equations/charset.js";
import { check } from "../jobs/equations/check.js";
import { symmetriesPlan } from "../jobs/equations/symmetries.js";
import { CASE_TASKS } from "../jobs/equations/symmetries-cases.js";
import { groebnerPlan } from "../jobs/polynomials/groebner.js";
import { solvePlan } from "../jobs/polynomials/solve.js";

/** Something a worker can be asked to do. Its inputs have come through a message, so it knows their types itself. */
export type Operation = (inputs: never[], options: JobOptions) => Plan<unknown>;

/** Work that has nothing to share, as an operation. */
export function unshared(work: (inputs: never[], options: JobOptions) => unknown): Operation {
  // biome-ignore lint/correctness/useYield: it is a plan without batches
  return function* (inputs, options) {
    return work(inputs, options);
  };
}

export const JOBS: Readonly<Record<string, Operation>> = {
  symmetries: ([input], options) => symmetriesPlan(input, options),
  check: unshared(([problem, generator], options) => check(problem, generator, options)),
  charset: unshared(([system], options) => charset(system, options)),
  analyze: unshared(([algebra], options) => analyze(algebra, options)),
  isomorphism: unshared(([first, second], options) => isomorphism(first, second, options)),
  automorphisms: unshared(([algebra], options) => automorphisms(algebra, options)),
  identify: unshared(([algebra], options) => identify(algebra, options)),
  groebner: ([system], options) => groebnerPlan(system, options),
  solve: ([system], options) => solvePlan(system, options),
};

/** Every kind of task that the plans above hand out. */
export const TASKS: readonly TaskKind<never, unknown>[] = [...GROEBNER_TASKS, ...REPRESENTATION_TASKS, ...CASE_TASKS];
