// The page's side of its workers. Nothing that may take long is done on the page's own thread.

import type { Block } from "../document/document.js";
import type { JobOptions } from "../runtime/job.js";
import { call } from "../runtime/threads/call.js";
import type { AsyncOptions } from "../runtime/threads/options.js";
import { Pool } from "../runtime/threads/pool.js";
import { browserSpawn, type Spawn, webWorkerSpawn } from "../runtime/threads/thread.js";
import type { Format } from "../syntax/output/print.js";
import { element } from "./dom.js";
import { jobInputs, jobOptions, type Problem, type View } from "./views.js";
import { handover, WORKER_FILE } from "./worker-file.js";

function nextWorker(): Worker {
  const worker = handover.firstWorker ?? new Worker(WORKER_FILE);
  handover.firstWorker = undefined;
  return worker;
}

/** A page that is opened as a file may not start a worker from a file, but may load that file as a script. */
function spawnFromScript(): Promise<Spawn> {
  return new Promise((resolve, reject) => {
    const onload = () => resolve(browserSpawn(`(${handover.liewuWorker})()`));
    const onerror = () => reject(new Error(`${WORKER_FILE} could not be loaded`));
    document.head.append(element("script", { src: WORKER_FILE, onload, onerror }));
  });
}

const spawn = location.protocol === "file:" ? spawnFromScript() : Promise.resolve(webWorkerSpawn(nextWorker));

/** A job, a preview, a copy and the race may all be under way. */
const pool = spawn.then((ready) => new Pool(ready, 4));

const PREVIEW_SECONDS = 5;

export async function compute(problem: Problem, options: JobOptions & AsyncOptions): Promise<{ seconds?: number }> {
  return call(await pool, problem.job, jobInputs(problem), { ...jobOptions(problem), ...options }) as Promise<object>;
}

export async function preview(view: View, text: string): Promise<Block[]> {
  return call(await pool, "preview", [view.name, text], { timeout: PREVIEW_SECONDS }) as Promise<Block[]>;
}

export async function answerOf(job: string, result: unknown): Promise<Block[]> {
  return call(await pool, "answer", [job, result], {}) as Promise<Block[]>;
}

export async function print(job: string, result: unknown, format: Format): Promise<string> {
  return call(await pool, "print", [job, result, format], {}) as Promise<string>;
}

export async function hasWebAssembly(): Promise<boolean> {
  return call(await pool, "hasWebAssembly", [], {}) as Promise<boolean>;
}
