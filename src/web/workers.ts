/** The page's side of its workers. Nothing that may take long is done on the page's own thread. */
import source from "#workers/web";
import { call } from "../async/call.js";
import type { AsyncOptions } from "../async/options.js";
import { Pool } from "../async/pool.js";
import { browserSpawn } from "../async/thread.js";
import type { JobOptions } from "../job/job.js";
import type { Block } from "../report/document.js";
import type { JobName } from "../report/render.js";
import type { Format } from "../syntax/print.js";
import { jobOptions, type Problem, type View } from "./views.js";

/** A job, a preview, a copy and the race may all be under way. */
const pool = new Pool(browserSpawn(source), 4);

const PREVIEW_SECONDS = 5;

export function compute(problem: Problem, options: JobOptions & AsyncOptions): Promise<{ seconds?: number }> {
  return call(pool, problem.job, problem.inputs, { ...jobOptions(problem), ...options }) as Promise<object>;
}

export function preview(view: View, text: string): Promise<Block[]> {
  return call(pool, "preview", [view.name, text], { timeout: PREVIEW_SECONDS }) as Promise<Block[]>;
}

export function print(job: JobName, result: unknown, format: Format): Promise<string> {
  return call(pool, "print", [job, result, format], {}) as Promise<string>;
}

export function hasWebAssembly(): Promise<boolean> {
  return call(pool, "hasWebAssembly", [], {}) as Promise<boolean>;
}
