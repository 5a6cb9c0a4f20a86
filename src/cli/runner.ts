import { call } from "../async/call.js";
import { JOBS } from "../async/operations.js";
import type { AsyncOptions } from "../async/options.js";
import { Pool } from "../async/pool.js";
import { nodeSpawn } from "../async/thread.js";
import { Job, type JobOptions, setMemoryCheck } from "../job/job.js";
import { runPlan } from "../job/plan.js";
import { heapCheck } from "./heap.js";
import type { ProgressLine } from "./progress.js";

export type RunOptions = JobOptions & AsyncOptions;

export type Runner = (job: string, inputs: readonly string[], options: RunOptions) => Promise<unknown>;

/**
 * A worker can be stopped from outside and given a heap of its own size, but it takes time to start. So jobs run on
 * the main thread unless the options call for that.
 */
export function runnerFor(options: RunOptions, script: string, progress: ProgressLine | undefined): Runner {
  const { threads = 1, timeout, limits } = options;
  if (threads === 1 && timeout === undefined && limits?.memory === undefined) return onThisThread(progress);
  const { Worker } = require("node:worker_threads") as typeof import("node:worker_threads");
  const pool = new Pool(nodeSpawn(Worker, script), threads);
  if (progress) setInterval(() => progress.tick(performance.now()), 100).unref();
  return (job, inputs, options) => call(pool, job, inputs, options);
}

function onThisThread(progress: ProgressLine | undefined): Runner {
  const checkHeap = heapCheck();
  setMemoryCheck((now) => {
    progress?.tick(now);
    checkHeap(now);
  });
  return async (job, inputs, options) => new Job(options).run(() => runPlan(JOBS[job](inputs as never, options)));
}
