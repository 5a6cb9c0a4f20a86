// The real solutions of a univariate representation, in boxes, with decimals and with their rational coordinates.

import { withEvaluators } from "../../engine/solve/evaluator.js";
import { commonDecimal, decimalOf } from "../../numbers/decimal.js";
import { abs, bitLength, heightBits } from "../../numbers/integer.js";
import { range } from "../../numbers/lists.js";
import { Rational } from "../../numbers/rational.js";
import type { Ball } from "../../numbers/univariate/evaluation.js";
import {
  type Dyadic,
  endsOf,
  isolatedRoot,
  type RealRoot,
  rescale,
  rootBoundBits,
} from "../../numbers/univariate/real-roots.js";
import { leadingOf } from "../../numbers/univariate/ring.js";
import { reportProgress, spend } from "../../runtime/job.js";
import { type Plan, spread, type TaskKind } from "../../runtime/plan.js";
import { Coordinates, type Enclose, RATIONAL_MARGIN, rationalIn } from "./coordinates.js";
import { isolationPlan } from "./isolation.js";
import type { Representation } from "./representation-image.js";

export interface RealValue {
  readonly interval: readonly [Rational, Rational];
  readonly decimal: string;
  readonly exact?: Rational;
}

export interface RealRequest {
  readonly representation: Representation<bigint>;
  readonly digits: number;
  /** The variables whose values are wanted. They tell the wanted solutions apart. */
  readonly shown: readonly number[];
  /** Only the solutions at which these variables, which never vanish, are positive are wanted. */
  readonly positive: readonly number[];
}

/** A coordinate as plain data, for another thread. */
interface Located {
  readonly enclosure: Dyadic;
  readonly decimal: string;
  readonly exact?: { readonly num: bigint; readonly den: bigint };
}

interface LocationTask extends RealRequest {
  readonly intervals: readonly Dyadic[];
  /** Significant bits of each box. */
  readonly bits: number;
}

export const LOCATION: TaskKind<LocationTask, Located[][]> = {
  name: "real solutions",
  run: (task) =>
    withEvaluators((evaluatorOf) => {
      const locator = new Locator(task, new Coordinates(task.representation, evaluatorOf));
      const evaluator = evaluatorOf(task.representation.polynomial);
      return task.intervals.flatMap((interval, i) => {
        reportProgress("real solutions", { solution: i + 1, of: task.intervals.length });
        return locator.locate(isolatedRoot(evaluator, interval));
      });
    }),
};

/** From so many real roots times the degree on, the roots are shared between two tasks. */
const WORTH_SHARING = 40_000;

/** The real solutions in disjoint boxes, in the lexicographic order of the boxes. */
export function* realSolutionsPlan(request: RealRequest): Plan<RealValue[][]> {
  const { polynomial } = request.representation;
  const all = yield* isolationPlan(polynomial);
  if (all.length === 0) return [];
  const tasks = all.length * polynomial.length < WORTH_SHARING ? 1 : 2;
  const shares = range(tasks).map((task) => all.filter((_, i) => i % tasks === task));
  for (let bits = Math.ceil(request.digits * Math.log2(10)) + 4; ; bits *= 2) {
    const located = yield* spread(
      LOCATION,
      shares.map((intervals) => ({ ...request, intervals, bits })),
    );
    const boxes = located.flat().map((solution) => solution.map(asValue));
    const meetsEarlier = (box: RealValue[], i: number) => {
      spend(i);
      return boxes.slice(0, i).some((other) => compareBoxes(box, other) === 0);
    };
    if (!boxes.some(meetsEarlier)) return boxes.sort(compareBoxes);
  }
}

function asValue({ enclosure, decimal, exact }: Located): RealValue {
  if (!exact) return { interval: endsOf(enclosure), decimal };
  const value = Rational.inLowestTerms(exact.num, exact.den);
  return { interval: [value, value], decimal, exact: value };
}

/** The order in the first coordinate in which two boxes are apart; 0 if they meet. */
function compareBoxes(a: readonly RealValue[], b: readonly RealValue[]): number {
  for (let i = 0; i < a.length; i++) {
    if (a[i].interval[1].compare(b[i].interval[0]) < 0) return -1;
    if (a[i].interval[0].compare(b[i].interval[1]) > 0) return 1;
  }
  return 0;
}

/** The search for rational values takes the degree, times the square of its bits, for each coordinate: at most this in all. */
const RATIONAL_SEARCH = 2 ** 31;

/** It always has so many bits, which find denominators of 20 digits. */
const LEAST_SEARCH_BITS = 200;

class Locator {
  /** The precision at which any rational coordinate shows as one, as a rule. */
  private readonly fullBits: number;
  private readonly startBits: number;

  constructor(
    private readonly task: LocationTask,
    private readonly coordinates: Coordinates,
  ) {
    const { representation, intervals, shown, digits } = task;
    const { polynomial } = representation;
    // Denominators divide the leading coefficient, but for factors that cancel against differences of the roots.
    const cancelled = Math.min(heightBits(polynomial), 4 * rootBoundBits(polynomial) + 32);
    this.fullBits = bitLength(leadingOf(polynomial)) + 2 * cancelled + 2 * RATIONAL_MARGIN;
    const isAffordable = intervals.length * shown.length * polynomial.length * this.fullBits ** 2 < RATIONAL_SEARCH;
    // Where many roots are rational, each has about this share of the leading coefficient as its denominator.
    const share = Math.ceil(bitLength(leadingOf(polynomial)) / polynomial.length);
    this.startBits = Math.max(
      isAffordable ? this.fullBits : LEAST_SEARCH_BITS + 4 * share,
      4 * digits + RATIONAL_MARGIN,
    );
  }

  /** The solution at a root, if it is wanted. */
  locate(root: RealRoot): Located[][] {
    const { shown, positive } = this.task;
    const enclose = this.coordinates.at(root);
    if (!positive.every((variable) => isPositive(enclose, variable))) return [];
    return [shown.map((variable) => this.identify(root, variable, enclose))];
  }

  /** A value whose rounding never settles is rational, and shows as such once the precision is high enough. */
  private identify(root: RealRoot, variable: number, enclose: Enclose): Located {
    const { representation, digits, bits: significant } = this.task;
    for (let bits = this.startBits; ; bits *= 2) {
      const ball = enclose(variable, bits);
      const exact = rationalIn(ball, bits >= this.fullBits ? leadingOf(representation.polynomial) : 1n);
      if (exact && this.coordinates.equals(root, variable, exact)) {
        return { enclosure: realPart(ball), decimal: decimalOf(exact, digits), exact };
      }
      if (abs(ball.re) <= ball.radius) continue;
      const leadingZeros = bits - bitLength(ball.re);
      const toPrecision = (wanted: number) => {
        const units = Math.max(0, leadingZeros + wanted);
        return rescale(realPart(units <= bits ? ball : enclose(variable, units)), units);
      };
      const decimal =
        commonDecimal(endsOf(toPrecision(4 * digits + 32)), digits) ?? commonDecimal(endsOf(realPart(ball)), digits);
      if (decimal) return { enclosure: toPrecision(significant), decimal };
    }
  }
}

function realPart({ re, radius, bits }: Ball): Dyadic {
  return { low: re - radius, high: re + radius, bits };
}

function isPositive(enclose: Enclose, variable: number): boolean {
  for (let bits = RATIONAL_MARGIN; ; bits *= 2) {
    const { re, radius } = enclose(variable, bits);
    if (abs(re) > radius) return re > 0n;
  }
}
