import type { Block } from "../document/document.js";
import { describeProgress } from "../document/plain.js";
import { InputError, LimitError } from "../runtime/errors.js";
import type { Progress } from "../runtime/job.js";
import { blockElements } from "./blocks.js";
import { button, byId, element } from "./dom.js";
import { type Editor, marked } from "./editor.js";
import { duration } from "./race.js";
import { jobInputs, type Problem, viewOf } from "./views.js";
import { answerOf, compute, preview } from "./workers.js";

/** Characters shown on either side of an error's place. */
const CONTEXT = 50;

/** The half of the page that answers: how the problem was read, the progress, and the result or the error. */
export class Sheet {
  /** The result on show, for the copy buttons. */
  solved: { problem: Problem; result: unknown } | undefined;
  private running: AbortController | undefined;
  /** Counts the changes of the problem. What was asked before the last change is out of date. */
  private edition = 0;

  constructor(private readonly editors: readonly Editor[]) {}

  /** The problem has changed: what is on show no longer belongs to it. */
  outdate(): void {
    this.edition++;
    this.running?.abort();
    this.running = undefined;
    this.setState("waiting");
  }

  cancel(): void {
    if (!this.running) return;
    this.outdate();
    byId("answer").replaceChildren();
    this.setState("idle", "Cancelled.");
  }

  /**
   * Shows how the input is read. False if there is nothing to compute, or no longer. Text that is being typed is
   * often not yet readable, so an error is held back for `patience` milliseconds.
   */
  async read({ job, inputs }: Problem, patience: number): Promise<boolean> {
    const edition = this.edition;
    const view = viewOf(job);
    // What follows the equations, such as a vector field, is shown by the result.
    const texts = (view.name === "equations" ? inputs.slice(0, 1) : inputs).filter((text) => text.trim());
    try {
      const readings: Block[][] = [];
      for (const text of texts) readings.push(await preview(view, text));
      if (edition !== this.edition) return false;
      byId("reading").className = "";
      byId("reading").replaceChildren(...readings.map((blocks) => element("div", {}, blockElements(blocks))));
    } catch (error) {
      if (edition === this.edition) byId("reading").className = "stale";
      await new Promise((resolve) => setTimeout(resolve, patience));
      if (edition !== this.edition) return false;
      byId("reading").replaceChildren();
      // The job itself has more time than its preview.
      if (error instanceof LimitError && error.limit === "timeout") return true;
      this.fail(error);
      return false;
    }
    byId("error").replaceChildren();
    if (jobInputs({ job, inputs }).every((text) => text.trim())) return true;
    byId("answer").replaceChildren();
    this.setState(
      "idle",
      texts.length > 0
        ? `Fill in the other ${inputs.length > 2 ? "boxes" : "box"} too.`
        : "Type a problem, or pick an example.",
    );
    return false;
  }

  async solve(problem: Problem): Promise<void> {
    this.running?.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    const start = performance.now();
    let stage = "Computing";
    const clock = setInterval(() => {
      if (!signal.aborted) {
        byId("progress").textContent = `${stage} · ${((performance.now() - start) / 1000).toFixed(1)} s`;
      }
    }, 100);
    byId("progress").textContent = stage;
    this.setState("running");
    try {
      const onProgress = (progress: Progress) => {
        stage = describeProgress(progress);
      };
      const { seconds = 0, ...result } = await compute(problem, { time: true, signal, onProgress });
      const answer = await answerOf(problem.job, result);
      if (signal.aborted) return;
      byId("answer").replaceChildren(...blockElements(answer));
      this.setState("solved", `Computed in ${duration(seconds)}, in this browser.`);
      this.solved = { problem, result };
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    } finally {
      clearInterval(clock);
      if (!signal.aborted) this.running = undefined;
    }
  }

  fail(error: unknown): void {
    byId("answer").replaceChildren();
    byId("error").replaceChildren(...this.explanation(error));
    this.setState("failed");
  }

  private explanation(error: unknown): HTMLElement[] {
    const message = element("p", {}, [(error instanceof Error ? error.message : String(error)).slice(0, 2000)]);
    if (error instanceof LimitError) {
      const advice = error.hint.includes("--") ? `With the command line or the library, ${error.hint}` : error.hint;
      return [element("h2", {}, ["A limit was reached"]), message, element("p", { className: "aside" }, [advice])];
    }
    if (!(error instanceof InputError)) return [element("h2", {}, ["A fault in liewu"]), message];
    const { expected } = error;
    const isNews = expected && !error.message.includes(expected);
    return [
      ...this.placeOf(error),
      message,
      ...(isNews ? [element("p", { className: "aside" }, [`Expected ${expected}.`])] : []),
      ...this.offers(error),
    ];
  }

  /** A button for each declaration that would settle the doubt. JSON takes no such line. */
  private offers(error: InputError): HTMLElement[] {
    const editor = this.editors.find((one) => one.offsetOf(error) !== undefined);
    if (!editor || /^\s*[{[]\s*"/.test(editor.text)) return [];
    return error.declarations.map((line) =>
      element("p", {}, [button(`Add "${line}"`, () => editor.declare(line), "link")]),
    );
  }

  /** A heading that leads to the place, and the line with the place marked, here and in the editor. */
  private placeOf(error: InputError): HTMLElement[] {
    for (const editor of this.editors) {
      const offset = editor.offsetOf(error);
      if (offset === undefined) continue;
      editor.mark(offset);
      const before = editor.text.slice(Math.max(0, offset - CONTEXT), offset).replace(/^.*\n/s, "");
      const after = editor.text.slice(offset, offset + CONTEXT).replace(/\n.*$/s, "");
      const link = button(`Line ${error.line}, column ${error.column}`, () => editor.focusAt(offset), "link");
      return [element("h2", {}, [link]), element("pre", {}, marked(before + after, before.length))];
    }
    return [element("h2", {}, ["This cannot be computed"])];
  }

  private setState(state: "waiting" | "idle" | "running" | "solved" | "failed", status = ""): void {
    this.solved = undefined;
    document.body.dataset.state = state;
    byId("answer").ariaBusy = String(state === "running" || state === "waiting");
    byId("status").textContent = status;
  }
}
