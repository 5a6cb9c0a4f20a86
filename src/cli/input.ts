import { closeSync, openSync, readSync, type Stats, statSync } from "node:fs";
import type { Command } from "../commands/command.js";
import { InputError } from "../runtime/errors.js";
import { limitReached } from "../runtime/limits.js";
import { decode } from "../syntax/decode.js";
import { errorCode, waitForPipe } from "./output.js";

export interface Source {
  readonly text: string;
  /** The file's name, or "standard input". Text given on the command line has none. */
  readonly origin?: string;
}

/** The text that an argument stands for. A file longer than `limit` bytes is refused without being read. */
export function readSource(argument: string, command: Command, limit: number): Source {
  if (argument === "-") return read("standard input", () => readAll(0, limit, "standard input"));
  const file = statOf(argument);
  if (!file) {
    if (looksLikeFileName(argument, command)) throw new InputError(`no such file: ${argument}`);
    return { text: argument };
  }
  if (file.isDirectory()) throw new InputError(`${argument} is a folder, not a file`);
  if (file.size > limit) throw limitReached("input", limit, `the size of ${argument}`);
  return read(argument, () => {
    const descriptor = openSync(argument, "r");
    try {
      return readAll(descriptor, limit, argument);
    } finally {
      closeSync(descriptor);
    }
  });
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // Too long for a path, for one: then it is text.
    return undefined;
  }
}

function read(origin: string, bytes: () => Uint8Array): Source {
  try {
    return { text: decode(bytes()), origin };
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    throw new InputError(
      `cannot read ${origin}: ${/: ([^,]*)/.exec((error as Error).message)?.[1] ?? errorCode(error)}`,
    );
  }
}

/** A pipe has no size, so the limit is checked as it is read. */
function readAll(descriptor: number, limit: number, origin: string): Uint8Array {
  let buffer = Buffer.allocUnsafe(1 << 16);
  let length = 0;
  for (;;) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.ceil(Math.min(2 * length, limit + 1)));
    const count = readSome(descriptor, buffer, length);
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    if (length > limit) throw limitReached("input", limit, `the size of ${origin}`);
  }
}

function readSome(descriptor: number, buffer: Buffer, offset: number): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, offset, buffer.length - offset, null);
    } catch (error) {
      if (errorCode(error) === "EOF") return 0;
      if (errorCode(error) !== "EAGAIN") throw error;
      waitForPipe();
    }
  }
}

function looksLikeFileName(word: string, command: Command): boolean {
  if (/[=\n]/.test(word)) return false;
  if (/^(\.{0,2}\/|\.{1,2}\\|~\/|[A-Za-z]:[\\/])/.test(word)) return true;
  if (/\.(txt|json|ms|tex|sing|mpl|md|dat|csv)$/i.test(word)) return true;
  if (!/^[\w./\\\u00c0-\uffff-]+$/.test(word)) return false;
  if (/\.[A-Za-z]\w*$/.test(word) || /[A-Za-z]{3}\/|\/[A-Za-z]{3}/.test(word.replace(GREEK_NAMES, ""))) return true;
  // "cyclic-7" is a polynomial too, but nobody means that.
  return command.inputs[0] === "SYSTEM" && /^[A-Za-z]{3}/.test(word.replace(GREEK_NAMES, "x"));
}

const GREEK_NAMES = /alpha|beta|gamma|delta|epsilon|theta|lambda|sigma|omega|phi|psi|rho|tau|eta/g;

/** Whether text that could not be read may have been meant as a file's name, such as "kdv". */
export function mayBeFileName({ text, origin }: Source): boolean {
  return origin === undefined && /^[A-Za-z][A-Za-z\d-]{2,}(_[A-Za-z\d-]+)*$/.test(text);
}
