/**
 * What the functions of `liewu/async` take besides the options of their job.
 *
 * @example
 * await groebner(system, { threads: 4, signal: AbortSignal.timeout(60_000) });
 */
export interface AsyncOptions {
  /** Cancels the job at once. The promise is rejected with the signal's reason. */
  readonly signal?: AbortSignal;
  /** How many workers may share the job. The result does not depend on it. The default is 1. */
  readonly threads?: number;
}
