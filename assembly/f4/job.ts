// What this module asks of src/engine/f4/wasm/module.ts. Either function may end the kernel by throwing.
import { checkDeadline } from "../shared/host";

/** Accounts for work on the entries of a matrix. */
export declare function spendOnEntries(entries: i32): void;

/** Starts the computation again with wider exponents. */
export declare function exponentOverflow(): void;

/** Operations on a term that take about a millisecond. */
const TERMS_BETWEEN_CHECKS = 1 << 19;

let termsSinceCheck = 0;

/** Looks at the clock now and then. */
export function tick(terms: i32): void {
  termsSinceCheck += terms;
  if (termsSinceCheck < TERMS_BETWEEN_CHECKS) return;
  termsSinceCheck = 0;
  checkDeadline();
}
