// `symmetries --cases`: the classification as a table.

import { stopwatch } from "../../runtime/job.js";
import { type Plan, spread, type TaskKind } from "../../runtime/plan.js";
import type { ProblemInput } from "../../syntax/problems/types.js";
import { classify } from "../../systems/cases/classify.js";
import type { ConditionSpace } from "../../systems/cases/space.js";
import { tableOfCases } from "../common/equations/cases.js";
import { type Outcome, REGION_TASK } from "./one-case.js";
import type { Symmetries, SymmetriesOptions } from "./types.js";

/** The kinds of task that a classification hands out. */
export const CASE_TASKS: readonly TaskKind<never, unknown>[] = [REGION_TASK];

/** The generic result, with the `cases` added. `space` is that of `input`. */
export function* classificationPlan(
  input: string | ProblemInput,
  space: ConditionSpace,
  { structure, steps, degree }: SymmetriesOptions,
): Plan<Symmetries> {
  const elapsed = stopwatch();
  const groups = yield* classify<Outcome>(space, (questions) => {
    const tasks = questions.map(({ region, candidates }) => ({
      input,
      extent: { structure, steps, degree },
      region: space.pack(region),
      candidates: candidates.map((outcome) => ("claim" in outcome ? outcome.claim : outcome)),
    }));
    return spread(REGION_TASK, tasks);
  });
  const { cases, notes: unsplit } = tableOfCases(space, groups, (outcome) => outcome.symmetries);
  const { symmetries } = groups[0].result as { symmetries: Symmetries };
  const notes = [...(symmetries.notes ?? []), ...unsplit];
  return { ...symmetries, ...(notes.length > 0 && { notes }), cases, ...elapsed() };
}
