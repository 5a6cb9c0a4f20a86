import type { MessagePort as NodePort } from "node:worker_threads";
import { ensure } from "../job/errors.js";
import { Job, type JobOptions, type Progress } from "../job/job.js";
import type { Plan, TaskKind } from "../job/plan.js";
import type { Operation } from "./operations.js";
import { type Answer, type Message, type PlainOptions, packError, type Request } from "./protocol.js";

/** The worker's end of the channel. */
export interface Port {
  post(message: Message): void;
  listen(receive: (request: Request) => void): void;
}

/** Reports of one stage come no faster than a person reads them. */
const MILLISECONDS_BETWEEN_REPORTS = 40;

/** The worker's side: answers requests for `operations`, and for the tasks that their plans hand out. */
export function serve(
  port: Port,
  operations: Readonly<Record<string, Operation>>,
  tasks: readonly TaskKind<never, unknown>[],
): void {
  let running: { job: Job; plan: Plan<unknown>; shared: boolean } | undefined;

  function advance(outputs: unknown[]): Answer {
    ensure(running, "a plan is resumed only after it has started");
    const { job, plan, shared } = running;
    for (let step = job.run(() => plan.next(outputs)); ; ) {
      if (step.done) {
        running = undefined;
        return { kind: "value", value: step.value };
      }
      const { kind, inputs } = step.value;
      if (shared && inputs.length > 1) return { kind: "batch", task: kind.name, inputs };
      step = job.run(() => plan.next(inputs.map((input) => kind.run(input))));
    }
  }

  function answer(request: Request): Answer {
    if (request.kind === "resume") return advance(request.outputs);
    const job = new Job(withProgress(request.options, port));
    if (request.kind === "task") {
      const kind = tasks.find(({ name }) => name === request.task);
      ensure(kind, `the task ${request.task} is known to the workers`);
      return { kind: "value", value: job.run(() => kind.run(request.input as never)) };
    }
    const plan = job.run(() => operations[request.operation](request.inputs as never, job.options));
    running = { job, plan, shared: request.shared };
    return advance([]);
  }

  port.listen((request) => {
    try {
      port.post(answer(request));
    } catch (error) {
      port.post({ kind: "error", error: packError(error) });
    }
  });
}

function withProgress(options: PlainOptions, port: Port): JobOptions {
  const lastReport = new Map<string, number>();
  const onProgress = (progress: Progress) => {
    const now = performance.now();
    if (now - (lastReport.get(progress.stage) ?? -Infinity) < MILLISECONDS_BETWEEN_REPORTS) return;
    lastReport.set(progress.stage, now);
    port.post({ kind: "progress", progress });
  };
  return { ...options, onProgress };
}

/** The port of a Web Worker. */
export function browserPort(): Port {
  return {
    post: (message) => self.postMessage(message),
    listen: (receive) => self.addEventListener("message", (event) => receive(event.data)),
  };
}

export function nodePort(parent: NodePort): Port {
  return { post: (message) => parent.postMessage(message), listen: (receive) => parent.on("message", receive) };
}
