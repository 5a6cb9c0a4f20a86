import { checkDeadline } from "../shared/host";

/** Steps of an inner loop, about a nanosecond each. */
const STEPS_BETWEEN_CHECKS = 500_000;

let stepsLeft = STEPS_BETWEEN_CHECKS;

/** Every long loop counts its steps here, so that it is stopped at the deadline. */
export function countSteps(steps: i32): void {
  stepsLeft -= steps;
  if (stepsLeft > 0) return;
  stepsLeft = STEPS_BETWEEN_CHECKS;
  checkDeadline();
}
