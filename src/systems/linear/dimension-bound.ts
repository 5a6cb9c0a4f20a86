// An upper bound on the dimension of a linear system, from the Taylor coefficients of its equations at a point.

import { ModularPoint } from "../../field/modular-point.js";
import { type Derivative, orderOf, parametricDerivatives, shifted, taylorDivisor } from "../../jets/derivative.js";
import { accumulate, type SparseVector } from "../../linalg/sparse.js";
import { sparseRowReduce } from "../../linalg/sparse-echelon.js";
import type { Semiring } from "../../numbers/field.js";
import { Fraction } from "../../poly/fraction.js";
import { seededRandom, spend } from "../../runtime/job.js";
import type { LinearEquation } from "./equation.js";
import type { Unknowns } from "./unknowns.js";

/**
 * The number of Taylor coefficients up to `order` that the differentiated equations leave free; infinite unless they
 * determine all those of that order. The rank at a point is at most the true one, so the bound is proved.
 */
export function dimensionBound(unknowns: Unknowns, equations: readonly LinearEquation[], order: number): number {
  const columns = parametricDerivatives([], unknowns.dependence, order).toReversed();
  const columnOf = new Map(columns.map((derivative, column) => [unknowns.ranked(derivative), column]));
  const lowestOrder = Math.min(...equations.map((equation) => equation[0].derivative.order));

  const bound = ModularPoint.attempt(unknowns.tower, seededRandom(), (point) => {
    const series = new TaylorSeries(unknowns, point, order - lowestOrder);
    const rows = equations.flatMap((equation) => {
      const count = series.countUpTo(order - equation[0].derivative.order);
      const own = Array.from({ length: count }, (): SparseVector<number> => new Map());
      for (const { derivative, coefficient } of equation) {
        const taylor = coefficient.evaluate(series, (symbol) => series.ofSymbol(symbol));
        // The unknown of a column is a derivative's value; in a Taylor coefficient it stands over a factorial.
        series.forEachProduct(count, (left, right, sum) => {
          const orders = derivative.orders.map((steps, i) => steps + series.exponents[right].orders[i]);
          const column = columnOf.get(unknowns.ranked({ unknown: derivative.unknown, orders })) as number;
          accumulate(point.field, own[sum], column, point.field.mul(taylor[left], series.inverseFactorials[right]));
        });
      }
      return own;
    });
    const pivots = sparseRowReduce(point.field, rows);
    const free = columns.filter((_, column) => !pivots.has(column));
    return free.some((derivative) => orderOf(derivative) === order) ? Infinity : free.length;
  });
  return bound ?? Infinity;
}

type Series = readonly number[];

/** Power series about a modular point, cut off at a total degree. */
class TaylorSeries implements Semiring<Series> {
  /** By increasing degree. */
  readonly exponents: readonly Derivative[];
  readonly inverseFactorials: readonly number[];
  readonly zero: Series;
  readonly one: Series;
  /** For each exponent, the pairs of exponents that add up to it. */
  private readonly splits: [number, number][][];
  private readonly symbols = new Map<number, Series>();

  constructor(
    private readonly unknowns: Unknowns,
    private readonly point: ModularPoint,
    degree: number,
  ) {
    const { field } = point;
    this.exponents = parametricDerivatives([], [unknowns.coordinates.map(() => true)], degree);
    this.inverseFactorials = this.exponents.map((exponent) => field.div(1, field.fromInteger(taylorDivisor(exponent))));
    const indexOf = new Map(this.exponents.map(({ orders }, index) => [orders.join(), index]));
    this.splits = this.exponents.map((sum) => {
      return this.exponents.flatMap(({ orders }, left): [number, number][] => {
        const right = indexOf.get(sum.orders.map((order, i) => order - orders[i]).join());
        return right === undefined ? [] : [[left, right]];
      });
    });
    this.zero = this.fromInteger(0n);
    this.one = this.fromInteger(1n);
  }

  countUpTo(degree: number): number {
    return this.exponents.filter((exponent) => orderOf(exponent) <= degree).length;
  }

  forEachProduct(count: number, visit: (left: number, right: number, sum: number) => void): void {
    for (let sum = 0; sum < count; sum++) {
      for (const [left, right] of this.splits[sum]) visit(left, right, sum);
    }
  }

  fromInteger(n: bigint): Series {
    return this.exponents.map((_, index) => (index === 0 ? this.point.field.fromInteger(n) : 0));
  }

  add(a: Series, b: Series): Series {
    return a.map((entry, index) => this.point.field.add(entry, b[index]));
  }

  mul(a: Series, b: Series): Series {
    const { field } = this.point;
    spend(a.length);
    const product = a.map(() => 0);
    this.forEachProduct(a.length, (left, right, sum) => {
      if (a[left] !== 0 && b[right] !== 0) product[sum] = field.add(product[sum], field.mul(a[left], b[right]));
    });
    return product;
  }

  ofSymbol(symbol: number): Series {
    const known = this.symbols.get(symbol);
    if (known) return known;
    const derivatives = new Map<string, Fraction>();
    const series = this.exponents.map((exponent, index) => {
      const variable = exponent.orders.findIndex((order) => order > 0);
      const parent = variable < 0 ? undefined : derivatives.get(shifted(exponent, variable, -1).orders.join());
      const derivative = parent ? this.unknowns.partials[variable].of(parent) : Fraction.variable(symbol);
      derivatives.set(exponent.orders.join(), derivative);
      return this.point.field.mul(this.point.of(derivative), this.inverseFactorials[index]);
    });
    this.symbols.set(symbol, series);
    return series;
  }
}
