import { describeProgress, printable } from "../document/plain.js";
import type { Progress } from "../runtime/job.js";
import type { Output } from "./output.js";

/** A job that ends sooner than this shows no progress. */
const QUIET_MILLISECONDS = 300;
const MILLISECONDS_BETWEEN_UPDATES = 100;
const CLEAR_LINE = "\r\u001b[K";

/** One line on a terminal, rewritten as the job goes on and wiped before anything else is printed. */
export class ProgressLine {
  private readonly start = performance.now();
  private nextUpdate = this.start + QUIET_MILLISECONDS;
  private latest = "working";
  private shown = false;

  constructor(private readonly output: Output) {}

  report(progress: Progress, prefix = ""): void {
    this.latest = prefix + describeProgress(progress);
    this.tick(performance.now());
  }

  /** Keeps the seconds running between two reports. */
  tick(now: number): void {
    if (now < this.nextUpdate) return;
    this.nextUpdate = now + MILLISECONDS_BETWEEN_UPDATES;
    const line = printable(`[${((now - this.start) / 1000).toFixed(1)} s] ${this.latest}`);
    this.output.write(CLEAR_LINE + line.slice(0, (this.output.width ?? 80) - 1));
    this.shown = true;
  }

  clear(): void {
    if (this.shown) this.output.write(CLEAR_LINE);
    this.shown = false;
  }
}
