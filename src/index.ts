export { InputError, LimitError } from "./job/errors.js";
export type { JobOptions, Progress } from "./job/job.js";
export type { Limits } from "./job/limits.js";
export { check } from "./jobs/check.js";
export type { SymmetryCheck } from "./jobs/check-types.js";
export { symmetries } from "./jobs/symmetries.js";
export type * from "./jobs/symmetries-types.js";
export type { ProblemAsRead, ProblemInput } from "./syntax/problem-types.js";
