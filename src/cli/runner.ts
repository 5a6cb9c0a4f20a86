import { PLANS } from "../commands/registry.js";
import { Job, type JobOptions, setMemoryCheck } from "../runtime/job.js";
import { runPlan } from "../runtime/plan.js";
import { call } from "../runtime/threads/call.js";
import type { AsyncOptions } from "../runtime/threads/options.js";
import { Pool } from "../runtime/threads/pool.js";
import { nodeSpawn } from "../runtime/threads/thread.js";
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
  return async (job, inputs, options) => new Job(options).run(() => runPlan(PLANS[job](inputs as never, options)));
}
