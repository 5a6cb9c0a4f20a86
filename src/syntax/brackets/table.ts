import { Fraction } from "../../poly/fraction.js";
import type { Place } from "../../runtime/errors.js";
import { InputError } from "../../runtime/errors.js";
import { exprToFraction } from "../expand.js";
import type { Expr } from "../expression.js";

export interface BracketTable {
  readonly basis: string[];
  readonly parameters: string[];
  /** The parameters that stand for an irrational constant, with its value. */
  readonly constants: Map<string, Expr>;
  /** The nonzero brackets with left < right. Variable i of a coordinate is `parameters[i]`. */
  readonly brackets: { left: number; right: number; value: Fraction[] }[];
  /** Choices made in reading that the user should see. */
  readonly notes: readonly string[];
}

/** Collects the brackets, and refuses those that are not linear or that contradict each other. */
export class TableBuilder {
  private readonly rows = new Map<number, BracketTable["brackets"][number]>();
  private readonly indexOf: ReadonlyMap<string, number>;

  constructor(
    private readonly basis: readonly string[],
    private readonly parameters: readonly string[],
  ) {
    this.indexOf = new Map([...parameters, ...basis].map((name, i) => [name, i]));
  }

  add(pair: readonly string[], expr: Expr, at: Place): void {
    const shown = `[${pair.join(",")}]`;
    const [i, j] = pair.map((name) => this.basis.indexOf(name));
    if (i < 0 || j < 0) {
      throw new InputError(
        `${pair[i < 0 ? 0 : 1]} is not in the basis ${this.basis.join(", ")}`,
        at,
        "a basis element",
      );
    }
    const value = this.coordinates(expr, shown).map((coordinate) => (i < j ? coordinate : coordinate.neg()));
    if (i === j && !value.every((coordinate) => coordinate.isZero())) {
      throw new InputError(`${shown} must be zero, as a bracket is antisymmetric`, at, "0");
    }
    const [left, right] = [Math.min(i, j), Math.max(i, j)];
    const key = left * this.basis.length + right;
    if (this.rows.get(key)?.value.some((coordinate, k) => !coordinate.equals(value[k]))) {
      throw new InputError(`the bracket of ${pair.join(" and ")} is given two different values`, at);
    }
    this.rows.set(key, { left, right, value });
  }

  private coordinates(expr: Expr, shown: string): Fraction[] {
    const { num, den } = exprToFraction(expr, (name) => this.indexOf.get(name) as number);
    const isElement = (index: number) => index >= this.parameters.length;
    const value = new Array<Fraction>(this.basis.length).fill(Fraction.ZERO);
    for (const [monomial, coefficient] of num.collect(isElement)) {
      if (monomial.length !== 2 || monomial[1] !== 1 || den.involves(isElement)) {
        throw new InputError(
          `the value of ${shown} is not linear in the basis ${this.basis.join(", ")}`,
          expr.at,
          "a linear combination of basis elements",
        );
      }
      value[monomial[0] - this.parameters.length] = Fraction.of(coefficient, den);
    }
    return value;
  }

  nonzero(): BracketTable["brackets"] {
    const rows = [...this.rows].sort(([a], [b]) => a - b).map(([, row]) => row);
    return rows.filter(({ value }) => value.some((coordinate) => !coordinate.isZero()));
  }
}
