import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/**
 * Loads the bundled command from `folder`, with the bytecode that the build saved after some typical runs: compiling
 * would take as long as a typical job. Another version of V8 rejects the bytecode and compiles as usual.
 */
export function loadCommand(folder: string): { command: typeof import("./main.js"); script: Script } {
  const filename = join(folder, "main.js");
  // The bundle is one function expression, in ASCII.
  const source = readFileSync(filename, "latin1");
  const script = new Script(source, { filename, cachedData: savedBytecode(folder, source) });
  return { command: script.runInThisContext()(require), script };
}

/** Heads the bytecode. V8 itself checks neither the platform nor more of the source than its length, and the bundle's first line is its hash. */
export function fingerprint(source: string): string {
  return `${process.version} ${process.platform} ${process.arch} ${source.slice(0, source.indexOf("\n") + 1)}`;
}

function savedBytecode(folder: string, source: string): Buffer | undefined {
  try {
    const saved = readFileSync(join(folder, "main.bytecode"));
    const head = fingerprint(source);
    return saved.toString("latin1", 0, head.length) === head ? saved.subarray(head.length) : undefined;
  } catch {
    return undefined;
  }
}
