// The one point of a problem at which every sign and every branch is read.
import type { Enclosure, Enclosures } from "../numbers/intervals/complex.js";
import { enclosuresOf, ifDeterminate, isReal } from "../numbers/intervals/complex.js";
import type { Interval, IntervalField } from "../numbers/intervals/real.js";
import { signOfInterval } from "../numbers/intervals/real.js";
import { Random } from "../runtime/random.js";
import type { Expr } from "../syntax/expression.js";
import type { Sample, Variables } from "./expansion.js";
import { Expansion, TaylorRings } from "./expansion.js";

/** The names of a problem, and the expressions that its `domain:` makes positive. */
export interface Setting extends Variables {
  readonly parameters: readonly string[];
  readonly domain?: readonly Expr[];
}

/** Variables and derivatives are about this small, unless they have been moved. */
export const NEAR_ORIGIN = 1 / 64;

/**
 * A value for every variable, derivative, parameter and arbitrary function. The values are in general position, so
 * that nothing vanishes by accident. Variables lie close to the origin, and the rest a little above 1; of two names in
 * a list, the earlier is the larger. Each is a double, taken as the exact number that it is.
 */
export class WitnessPoint {
  constructor(
    readonly setting: Setting,
    private readonly moved: ReadonlyMap<string, number> = new Map(),
    /** Expressions that are positive here, and must stay so if the point is moved. */
    readonly conditions: readonly Expr[] = [],
  ) {}

  /** The key of a name, or of its derivative. */
  static keyOf(symbol: string, variables: readonly string[] = []): string {
    return variables.length === 0 ? symbol : [symbol, ...variables.toSorted()].join(" ");
  }

  coordinate(key: string): number {
    const moved = this.moved.get(key);
    if (moved !== undefined) return moved;
    const { independent, dependent, parameters } = this.setting;
    const variables = [...independent, ...dependent];
    const scatter = scatterOf(key);
    if (variables.includes(key)) return NEAR_ORIGIN * (1 + 1 / (variables.indexOf(key) + 2 + scatter / 2));
    if (dependent.includes(key.split(" ")[0])) return NEAR_ORIGIN * (0.5 + scatter / 2);
    return 1.1 + (parameters.includes(key) ? 1 / (parameters.indexOf(key) + 2.5 + scatter / 2) : scatter / 2);
  }

  movedTo(values: Iterable<readonly [key: string, value: number]>): WitnessPoint {
    return new WitnessPoint(this.setting, new Map([...this.moved, ...values]), this.conditions);
  }

  keeping(conditions: readonly Expr[]): WitnessPoint {
    return new WitnessPoint(this.setting, this.moved, conditions);
  }

  /** `onUse` is told the key of each coordinate that is read. */
  sample(numbers: Enclosures, onUse?: (key: string) => void): Sample {
    const valueAt = (key: string) => {
      onUse?.(key);
      return numbers.fromDouble(this.coordinate(key));
    };
    return {
      numbers,
      valueOf: (symbol, variables) => valueAt(WitnessPoint.keyOf(symbol, variables)),
      functionValue: (symbol, orders, args) => {
        const key = `${symbol}(${orders})`;
        return numbers.mul(valueAt(key), numbers.fromReal(modulation(numbers.real, key, args)));
      },
    };
  }

  /** The value of an expression in the problem's names. */
  evaluate(expr: Expr, numbers: Enclosures, onUse?: (key: string) => void): Enclosure {
    const { independent, dependent } = this.setting;
    return new Expansion(this.sample(numbers, onUse), new TaylorRings(numbers, independent), dependent).of(expr)[0];
  }

  isPositive(expr: Expr): boolean {
    const value = ifDeterminate(() => this.evaluate(expr, enclosuresOf()));
    return value !== undefined && isReal(value) && signOfInterval(value.re) === 1;
  }

  isInDomain(): boolean {
    return this.setting.domain?.every((expr) => this.isPositive(expr)) ?? true;
  }
}

/**
 * A factor between 1 and 3/2 that varies with the arguments. At a single point the derivatives of an arbitrary function
 * are free; they must only agree where the arguments do.
 */
function modulation(real: IntervalField, key: string, args: readonly Enclosure[]): Interval {
  const weighted = args.map(({ re }, slot) => real.mul(re, real.fromDouble(0.5 + scatterOf(`${key}${slot}`))));
  const mixed = weighted.reduce((sum, term) => real.add(sum, term), real.fromDouble(scatterOf(`${key}'`)));
  return real.add(real.one, real.div(real.one, real.add(real.fromInteger(2n), real.mul(mixed, mixed))));
}

/** A number in [0, 1) that looks random, and depends on the text alone. */
export function scatterOf(text: string): number {
  let seed = 0;
  for (let i = 0; i < text.length; i++) seed = new Random(seed + text.charCodeAt(i)).next();
  return seed / 2 ** 32;
}
