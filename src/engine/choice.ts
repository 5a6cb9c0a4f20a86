import { currentJob, type EngineName } from "../runtime/job.js";

/** The smallest module that uses SIMD: it declares a function type with a v128 parameter. */
const SIMD_PROBE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0];

let hasSimd: boolean | undefined;

/** Compiling, unlike validating, also fails where a content security policy forbids WebAssembly. */
function compilesSimd(): boolean {
  try {
    return new WebAssembly.Module(new Uint8Array(SIMD_PROBE)) !== undefined;
  } catch {
    return false;
  }
}

/** The engine that the current job asked for, or the pure path if that is `wasm` and cannot run here. */
export function currentEngineName(): EngineName {
  const { engine } = currentJob();
  if (engine !== "wasm") return engine;
  hasSimd ??= compilesSimd();
  return hasSimd ? "wasm" : "ts";
}
