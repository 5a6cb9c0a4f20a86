export { InputError, LimitError } from "./job/errors.js";
export type { JobOptions, Progress } from "./job/job.js";
export type { Limits } from "./job/limits.js";
