import { LimitError } from "../../runtime/errors.js";
import { withinBudgetOrTimeout } from "../../runtime/job.js";

/** Units of work, a few minutes. */
const LONGEST_SEARCH = 200_000_000;

/** Runs a search that has no useful bound of its own. It ends at the job's timeout, or else after a fixed effort. */
export function withBoundedEffort<T>(search: () => T): T {
  const finished = withinBudgetOrTimeout(LONGEST_SEARCH, () => ({ result: search() }));
  if (finished) return finished.result;
  const hint = "allow a longer search with --timeout SECONDS, or the option timeout";
  throw new LimitError("the equations for an isomorphism were not decided with the usual effort", "method", hint);
}
