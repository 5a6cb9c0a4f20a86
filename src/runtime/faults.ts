// A fault of ours in an optional part of a job must not cost the user the rest of the answer. Under test it must be loud.
import { InternalFault } from "./errors.js";
import { asLimitError } from "./limits.js";

let faultsAreFatal = false;

export function makeFaultsFatal(fatal = true): void {
  faultsAreFatal = fatal;
}

/** The result of `work`. If it meets a fault of ours, what `recover` makes of the fault's message. */
export function despiteFault<T>(work: () => T, recover: (message: string) => T): T {
  try {
    return work();
  } catch (error) {
    const limit = asLimitError(error);
    if (faultsAreFatal || limit || !isFault(error)) throw error;
    return recover(error.message);
  }
}

/** A broken invariant, or a mistake that JavaScript caught. The classes of errors that we throw on purpose are not these. */
function isFault(error: unknown): error is Error {
  return error instanceof InternalFault || error instanceof TypeError || error instanceof RangeError;
}
