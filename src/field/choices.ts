// Nothing in a tower changes once elements are built on it. Where a choice turns out wrong, as exp(2*x) is when exp(x)
// is met, the better one is noted and the computation starts again.
import { atSomePrecision } from "../numbers/intervals/complex.js";
import { estimateOf } from "../numbers/intervals/real.js";
import type { Setting, WitnessPoint } from "../numerical/witness-point.js";
import { witnessFor } from "../numerical/witness-search.js";
import type { Fraction } from "../poly/fraction.js";
import { LimitError } from "../runtime/errors.js";
import type { Plan } from "../runtime/plan.js";
import type { Expr } from "../syntax/expression.js";
import { BeyondTower } from "./errors.js";
import type { TowerSymbol } from "./symbol.js";
import type { Tower } from "./tower.js";

/** No computation is started again more often than this. */
const MOST_RESTARTS = 40;

/** What a tower is built with. It outlives the tower. */
export class Choices {
  /** For a function at an argument: the number by which the argument is divided, or the degree of the root. */
  divisors: ReadonlyMap<string, bigint> = new Map();
  /** Whether an optional search may have the whole computation started again. */
  searchesMayRestart = true;
  restarts = 0;

  constructor(public witness: WitnessPoint) {}
}

/** The choices have changed. Everything built since the symbol with this index was adjoined must be built again. */
export class StartAgain extends Error {
  constructor(readonly since: number) {
    super("a computation was started again outside of any place that could restart it");
  }
}

/** Runs `work`, which builds its towers with the `choices`, until these no longer change. */
export function withSettledChoices<T>(choices: Choices, work: () => T): T {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!isCurable(choices, error)) throw error;
    }
  }
}

/** The same for a plan. */
export function* planWithSettledChoices<T>(choices: Choices, plan: () => Plan<T>): Plan<T> {
  for (;;) {
    try {
      return yield* plan();
    } catch (error) {
      if (!isCurable(choices, error)) throw error;
    }
  }
}

/** If the finer symbols that a search asked for are too much for the rest, the search must do without them. */
function isCurable(choices: Choices, error: unknown): boolean {
  if (error instanceof StartAgain) return true;
  const isTooHard = error instanceof LimitError && ["method", "terms", "exponent"].includes(error.limit);
  if (!isTooHard || !choices.searchesMayRestart || choices.divisors.size === 0) return false;
  choices.searchesMayRestart = false;
  choices.divisors = new Map();
  choices.restarts = 0;
  return true;
}

type DivisibleFunction = "exp" | "sin" | "root";

export function divisorChosenFor(tower: Tower, kind: DivisibleFunction, argument: Fraction): bigint {
  const { divisors } = tower.choices;
  return divisors.size === 0 ? 1n : (divisors.get(keyOf(tower, kind, argument)) ?? 1n);
}

/** Asks that `coarse`, which was adjoined for this argument, be adjoined with the given divisor next time. */
export function requestFinerSymbol(
  coarse: TowerSymbol,
  kind: DivisibleFunction,
  argument: Fraction,
  divisor: bigint,
): never {
  const { tower } = coarse;
  const { choices } = tower;
  if (++choices.restarts > MOST_RESTARTS) throw new BeyondTower("too many of the functions are powers of each other");
  if (divisor > Number.MAX_SAFE_INTEGER) throw new BeyondTower("two arguments of a function have too fine a ratio");
  choices.divisors = new Map(choices.divisors).set(keyOf(tower, kind, argument), divisor);
  throw new StartAgain(coarse.index);
}

/** The value tells an argument again in the next tower, however it is spelt there. A mistake would only cost time. */
function keyOf(tower: Tower, kind: DivisibleFunction, argument: Fraction): string {
  const value = atSomePrecision((numbers) => tower.atWitness(numbers).of(argument).re);
  return `${kind} ${value && estimateOf(value).toPrecision(12)}`;
}

/** Starts everything again at another witness point. Returns only if that has been done too often. */
export function requestWitness({ choices }: Tower, witness: WitnessPoint): void {
  if (++choices.restarts > MOST_RESTARTS) return;
  choices.witness = witness;
  throw new StartAgain(-1);
}

/** The first choices for a problem whose expressions are `exprs`. */
export function choicesFor(setting: Setting, exprs: readonly Expr[]): Choices {
  return new Choices(witnessFor(setting, exprs));
}
