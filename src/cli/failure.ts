// What the user is told when there is no answer.

import { displayWidth, printable } from "../document/plain.js";
import { paint } from "../document/terminal.js";
import { InputError, LimitError } from "../runtime/errors.js";
import { mayBeFileName, type Source } from "./input.js";

export function exitStatus(error: unknown): 1 | 2 | 3 {
  if (error instanceof InputError) return 2;
  return error instanceof LimitError ? 3 : 1;
}

/** Long enough for any sentence of ours, but not for one that quotes a megabyte of input. */
const LONGEST_MESSAGE = 2000;

export function shortened(text: string, length: number): string {
  return printable(text.length > length ? `${text.slice(0, length)}...` : text);
}

/** The lines for standard error. `label` names the input where its source does not. */
export function describeFailure(error: unknown, source: Source | undefined, colour: boolean, label?: string): string {
  const origin = source?.origin ?? label;
  const start = `${paint("liewu:", "caution", colour)} ${origin ? `${printable(origin)}: ` : ""}`;
  const message = shortened(error instanceof Error ? error.message : String(error), LONGEST_MESSAGE);
  if (error instanceof LimitError) return `${start}${message}\n  ${printable(error.hint)}\n`;
  if (!(error instanceof InputError)) {
    const trace = process.env.LIEWU_DEBUG && error instanceof Error ? `${error.stack}\n` : "";
    return `${start}${message}\n  This is a fault in liewu. Please report it, with the input.\n${trace}`;
  }
  const { line, column, expected } = error;
  const placed = line !== undefined && column !== undefined;
  const lines = [`${start}${placed ? `line ${line}, column ${column}: ` : ""}${message}`];
  if (source && mayBeFileName(source)) {
    lines.unshift(`${start}no such file: ${source.text}`);
    lines[1] = `  nor can it be read as text: ${lines[1].slice(start.length)}`;
  }
  const quoted = placed ? (error.excerpt ?? source?.text.split(/\r\n|\r|\n/, line)[line - 1]) : undefined;
  if (placed && quoted) lines.push(...withCaret(quoted, column, colour));
  if (expected && !error.message.includes(expected)) lines.push(`  expected ${shortened(expected, LONGEST_MESSAGE)}`);
  return `${lines.join("\n")}\n`;
}

/** Characters shown on either side of the place, in a long line. */
const CONTEXT = 60;

/** The line of the source, and a caret under the column. */
function withCaret(whole: string, column: number, colour: boolean): string[] {
  const show = (part: string) => printable(part.replaceAll("\t", " "));
  const [place, from] = [column - 1, Math.max(0, column - 1 - CONTEXT)];
  const before = (from > 0 ? "..." : "") + show(whole.slice(from, place));
  const after = show(whole.slice(place, place + CONTEXT)) + (whole.length > place + CONTEXT ? "..." : "");
  return [`  ${before}${after}`, `  ${" ".repeat(displayWidth(before))}${paint("^", "caution", colour)}`];
}
