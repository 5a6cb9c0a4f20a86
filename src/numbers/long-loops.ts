import { checkDeadline } from "../runtime/job.js";

/** A look at the clock costs about as much as one short step. */
const STEPS_BETWEEN_CHECKS = 256;

/**
 * For a loop of short steps that are seldom many: ends the job if its time is up, looking only now and then. Unlike
 * `spend`, it draws on no budget.
 */
export function checkDeadlineAt(step: number): void {
  if (step % STEPS_BETWEEN_CHECKS === STEPS_BETWEEN_CHECKS - 1) checkDeadline();
}
