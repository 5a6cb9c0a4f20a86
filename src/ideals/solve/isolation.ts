// The isolation of real roots, with the negative and the positive ones as two tasks.
import { isolatePositiveRoots } from "../../engine/solve/positive-roots.js";
import type { IntegerUnivariate } from "../../numbers/univariate/integer.js";
import { type Dyadic, halvesOf, joinedHalves } from "../../numbers/univariate/real-roots.js";
import { type Plan, spread, type TaskKind } from "../../runtime/plan.js";

export const ISOLATION: TaskKind<{ half: IntegerUnivariate }, Dyadic[]> = {
  name: "positive roots",
  run: ({ half }) => isolatePositiveRoots(half),
};

/** Points and open intervals that isolate the real roots of a square-free polynomial, in increasing order. */
export function* isolationPlan(f: IntegerUnivariate): Plan<Dyadic[]> {
  return joinedHalves(
    f,
    yield* spread(
      ISOLATION,
      halvesOf(f).map((half) => ({ half })),
    ),
  );
}
