import { Choices } from "../field/choices.js";
import { Derivation } from "../field/derivation.js";
import { DefinedCoordinate, someValue } from "../field/kinds/named.js";
import { Tower } from "../field/tower.js";
import type { Rational } from "../numbers/rational.js";
import { WitnessPoint } from "../numerical/witness-point.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import { enforceLimit } from "../runtime/job.js";
import { type Expr, name } from "../syntax/expression.js";
import type { Problem } from "../syntax/problems/types.js";
import type { Dependence } from "./derivative.js";
import { type Derivative, orderOf, shifted } from "./derivative.js";

/** A derivative of a dependent variable, as a coordinate of the tower. */
export interface Jet extends Derivative {
  readonly symbol: number;
}

export type Names = Pick<Problem, "independent" | "dependent" | "parameters">;

/** New variables in a tower that is there, each with what it stands for in the old ones. */
export interface Origin {
  readonly tower: Tower;
  readonly independent: readonly Fraction[];
  /** Undefined where that is not needed. */
  meaningOf(derivative: Derivative): Fraction | undefined;
}

/** The jet space: the independent variables, and the dependent ones with all their derivatives, made on demand. */
export class Jets {
  readonly tower: Tower;
  /** The symbols of the independent variables. */
  readonly independent: readonly number[];
  /** The symbols of the undifferentiated dependent variables. */
  readonly dependent: readonly number[];
  /** The total derivative by each independent variable. */
  readonly total: readonly Derivation[];
  private readonly byKey = new Map<string, Jet>();
  private readonly bySymbol = new Map<number, Jet>();

  constructor(
    readonly names: Names,
    private readonly source: Choices | Origin = new Choices(new WitnessPoint(names)),
    /** The coordinate of such a variable is the variable plus this number. */
    private readonly offsets: ReadonlyMap<string, Rational> = new Map(),
  ) {
    this.tower = source instanceof Choices ? new Tower(source) : source.tower;
    for (const parameter of names.parameters) this.tower.parameter(parameter);
    this.independent = names.independent.map((variable, i) =>
      this.coordinate(name(variable), offsets.get(variable), (origin) => origin.independent[i]),
    );
    const orders = names.independent.map(() => 0);
    this.dependent = names.dependent.map((_, unknown) => this.jet({ unknown, orders }).symbol);
    this.total = this.independent.map((variable, i) => {
      return new Derivation(this.tower, (coordinate) => {
        const jet = this.jetAt(coordinate);
        if (jet) return Fraction.variable(this.jet(shifted(jet, i, 1)).symbol);
        return coordinate === variable ? Fraction.ONE : Fraction.ZERO;
      });
    });
  }

  /** Every dependent variable depends on all the independent ones. */
  get dependence(): Dependence {
    return this.dependent.map(() => this.independent.map(() => true));
  }

  jet(derivative: Derivative): Jet {
    const { unknown, orders } = derivative;
    const key = `${unknown}:${orders.join()}`;
    const known = this.byKey.get(key);
    if (known) return known;
    // Prolongations and integrability conditions go some way beyond the order of the input.
    enforceLimit("order", Math.floor(orderOf(derivative) / 2), "the order of a derivative");
    const offset = orderOf(derivative) === 0 ? this.offsets.get(this.names.dependent[unknown]) : undefined;
    const symbol = this.coordinate(this.exprOf(derivative), offset, (origin) => origin.meaningOf(derivative));
    const jet = { unknown, orders, symbol };
    this.byKey.set(key, jet);
    this.bySymbol.set(jet.symbol, jet);
    return jet;
  }

  /** The symbol of an unknown's derivative in an ordinary equation. */
  ordinary(order: number, unknown = 0): number {
    return this.jet({ unknown, orders: [order] }).symbol;
  }

  /** The independent variables, and then the dependent ones. */
  get variables(): number[] {
    return [...this.independent, ...this.dependent];
  }

  /** The highest order of a jet in the element; -1 if it holds none. */
  orderOf(element: Poly | Fraction): number {
    return Math.max(-1, ...this.jetsIn(element).map(orderOf));
  }

  private coordinate(expr: Expr, offset: Rational | undefined, meaningIn: (origin: Origin) => Fraction | undefined) {
    const { tower, source } = this;
    if (source instanceof Choices) return tower.coordinate(expr, offset);
    return new DefinedCoordinate(tower, meaningIn(source) ?? someValue(tower), expr).index;
  }

  jetAt(symbol: number): Jet | undefined {
    return this.bySymbol.get(symbol);
  }

  /** The jets that an element depends on, also inside functions. */
  jetsIn(element: Poly | Fraction): Jet[] {
    return [...this.tower.coordinatesOf(element)].flatMap((coordinate) => this.jetAt(coordinate) ?? []);
  }

  /** The symbol of a variable's name; any other name is a parameter. */
  symbolNamed(text: string): number {
    const { independent, dependent } = this.names;
    if (independent.includes(text)) return this.independent[independent.indexOf(text)];
    return dependent.includes(text) ? this.dependent[dependent.indexOf(text)] : this.tower.parameter(text);
  }

  exprOf({ unknown, orders }: Derivative): Expr {
    const { independent, dependent } = this.names;
    const variables = independent.flatMap((variable, i) => new Array<string>(orders[i]).fill(variable));
    const operand = name(dependent[unknown]);
    return variables.length === 0
      ? operand
      : { kind: "derivative", operand, variables, primed: independent.length === 1 };
  }
}
