import type { Enclosure, Enclosures } from "../numbers/intervals/complex.js";
import { Indeterminate } from "../numbers/intervals/real.js";
import type { AnalyticFunction } from "../numbers/intervals/zeros.js";
import { someZero } from "../numbers/intervals/zeros.js";
import type { Sample } from "../numerical/expansion.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import type { TowerSymbol } from "./symbol.js";
import type { Tower } from "./tower.js";

/** The values of the tower's elements at a point, as intervals. */
export class Valuation {
  readonly numbers: Enclosures;
  private readonly values: Map<number, Enclosure>;

  /** The symbols in `fixed` have the values given there, whatever the sample says. */
  constructor(
    private readonly tower: Tower,
    readonly sample: Sample,
    private readonly fixed: ReadonlyMap<number, Enclosure> = new Map(),
    /** The valuation in which nothing is fixed. It keeps the values that the fixed symbols do not touch. */
    private readonly origin?: Valuation,
  ) {
    this.numbers = sample.numbers;
    this.values = new Map(fixed);
  }

  /** Throws `Indeterminate` at a pole, or too close to one. */
  of({ num, den }: Fraction): Enclosure {
    return den.isOne() ? this.ofPoly(num) : this.numbers.div(this.ofPoly(num), this.ofPoly(den));
  }

  ofPoly(poly: Poly): Enclosure {
    return poly.evaluate(this.numbers, (symbol) => this.ofSymbol(symbol));
  }

  ofSymbol(symbol: number): Enclosure {
    const value = this.values.get(symbol) ?? this.computed(this.tower.symbols[symbol]);
    this.values.set(symbol, value);
    return value;
  }

  /** A parameter or a function that a case of a classification makes algebraic takes one of its values. */
  private computed(symbol: TowerSymbol): Enclosure {
    const { index, relation } = symbol;
    if (this.origin && this.isUntouched(symbol)) return this.origin.ofSymbol(index);
    if (!relation || !symbol.isFree) return symbol.value(this);
    const poly = Poly.variable(index, relation.degree).sub(relation.value);
    const root = someZero(this.numbers, this.asFunctionOf(index, poly, Fraction.of(poly.derivative(index))));
    if (!root) throw new Indeterminate();
    return root;
  }

  private isUntouched({ index, relation, isFree, ingredients }: TowerSymbol): boolean {
    if (this.fixed.has(index) || (relation && isFree)) return false;
    return ingredients.every((ingredient) => this.isUntouched(this.tower.symbols[ingredient]));
  }

  /** The valuation at the point where these symbols have other values. */
  with(changes: Iterable<readonly [symbol: number, value: Enclosure]>): Valuation {
    return new Valuation(this.tower, this.sample, new Map([...this.fixed, ...changes]), this.origin ?? this);
  }

  /** `poly` as a function of one symbol, the others being held at this point. `slope` is its derivative by that one. */
  asFunctionOf(symbol: number, poly: Poly, slope: Fraction): AnalyticFunction {
    return {
      value: (z) => this.with([[symbol, z]]).ofPoly(poly),
      slope: (z) => this.with([[symbol, z]]).of(slope),
    };
  }
}
