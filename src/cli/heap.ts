import { LimitError } from "../runtime/errors.js";
import { currentJob, enforceMemory } from "../runtime/job.js";
import { MEGABYTE } from "../runtime/limits.js";

/** No heap fills up sooner than this, so a quick job never pays for loading Node's v8 module. */
const FIRST_LOOK = 200;
const MILLISECONDS_BETWEEN_LOOKS = 10;

/** V8's reported limit counts the young generation, which holds nothing for long. */
const YOUNG_GENERATION = 48 * MEGABYTE;

/** Beyond this share of the heap, V8 does little but collect garbage, and then aborts the process. */
const USABLE_SHARE = 0.8;

/** A check for `setMemoryCheck`: it ends the job in a LimitError before a full heap ends the process. */
export function heapCheck(): (now: number) => void {
  let nextLook = performance.now() + FIRST_LOOK;
  return (now) => {
    if (now < nextLook) return;
    nextLook = now + MILLISECONDS_BETWEEN_LOOKS;
    const heap = (require("node:v8") as typeof import("node:v8")).getHeapStatistics();
    enforceMemory(heap.used_heap_size + heap.external_memory, "the job");
    const room = heap.heap_size_limit - YOUNG_GENERATION;
    if (heap.used_heap_size < USABLE_SHARE * room) return;
    const more = Math.max(2 * Math.round(room / MEGABYTE), currentJob().limits.memory);
    throw new LimitError(
      `the job fills JavaScript's heap of ${Math.round(room / MEGABYTE)} MB`,
      "memory",
      `raise it with --limit memory=${more}, or with Node's --max-old-space-size if that was set`,
    );
  };
}
