import { groebner } from "../../src/commands/groebner/groebner.js";
import type { EngineName } from "../../src/runtime/job.js";
import { isolated } from "../harness.js";

interface Request {
  readonly text: string;
  readonly engine: EngineName;
  readonly runs: number;
}

/** No further run starts once so many milliseconds have passed. */
const BUDGET = 3000;

/** The `seconds` of the job's first run in a fresh process, and of its best. */
export const timeGroebner = isolated("groebner", ({ text, engine, runs }: Request) => {
  const start = performance.now();
  const times: number[] = [];
  for (;;) {
    const { seconds, basis } = groebner(text, { engine, time: true });
    times.push(seconds as number);
    if (times.length < runs && performance.now() - start < BUDGET) continue;
    const characters = basis.reduce((sum, element) => sum + element.length, 0);
    return { first: times[0], best: Math.min(...times), size: basis.length, characters };
  }
});
