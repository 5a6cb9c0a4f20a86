// The values that statements such as n = 2 and K(u) = e^u give, written into the equations.

import { InputError } from "../../runtime/errors.js";
import { enforceLimit, spend } from "../../runtime/job.js";
import { contains, type Expr, number, partsOf, withChildren } from "../expression.js";
import { guardNesting } from "../guards.js";
import { type DraftDerivative, derivativeOf, PRIME, powerOf, productOf, sumOf } from "../meaning/draft.js";
import { slotsOf } from "../meaning/name-usage.js";
import { partialDerivative } from "../meaning/partial-derivative.js";

export interface Definition {
  readonly slots: readonly string[];
  readonly value: Expr;
}

export class Definitions {
  private readonly unfolding = new Set<string>();
  private size = 0;

  constructor(readonly defined: ReadonlyMap<string, Definition>) {}

  /** `expr` with every defined name replaced by its value. */
  writtenIn(expr: Expr): Expr {
    if (this.defined.size === 0) return expr;
    spend(1);
    const inner = (child: Expr) => this.writtenIn(child);
    const { operand, variables, isPartial } =
      expr.kind === "derivative" ? (expr as DraftDerivative) : { operand: expr, variables: [], isPartial: false };
    const definition =
      operand.kind === "name" || operand.kind === "function" ? this.defined.get(operand.name) : undefined;
    if (definition && (operand.kind === "name" || operand.kind === "function")) {
      return this.applied(operand, definition, variables, isPartial);
    }
    if (expr.kind === "sum") return sumOf(expr.terms.map(inner));
    if (expr.kind === "product") return productOf(expr.factors.map(inner));
    return expr.kind === "power" ? powerOf(inner(expr.base), inner(expr.exponent), expr.at) : withChildren(expr, inner);
  }

  /** The value at the arguments of `use`, differentiated by `variables`. */
  private applied(
    use: Expr & { kind: "name" | "function" },
    definition: Definition,
    variables: readonly string[],
    isPartial = false,
  ): Expr {
    const { name, at } = use;
    const args = use.kind === "function" ? use.args : undefined;
    // After K = e^u, the u of K(u) is its own slot.
    const slots = definition.slots.length === 0 && use.kind === "function" ? slotsOf(use) : definition.slots;
    if (!slots || (args && args.length !== slots.length)) {
      throw new InputError(
        `${name} has other arguments here than in its definition; for a product write ${name}*(...)`,
        at,
      );
    }
    let value = this.unfolded(name, definition.value);
    for (const [i, order] of (use.kind === "function" ? use.orders : []).entries()) {
      for (let k = 0; k < order; k++) value = partialDerivative(value, slots[i]);
    }
    const written =
      args?.map((argument) => (argument.kind === "name" || argument.kind === "function" ? argument.name : "")) ?? slots;
    const total: string[] = [];
    for (const variable of variables) {
      const slot = variable === PRIME && isPartial && slots.length === 1 ? 0 : written.indexOf(variable);
      if (slot >= 0 && total.length === 0 && (isPartial || slots.length === 1))
        value = partialDerivative(value, slots[slot]);
      else total.push(variable);
    }
    const values = new Map(args?.map((argument, i) => [slots[i], this.writtenIn(argument)]));
    const result = withValues(value, values);
    this.size += partsOf(result).length;
    enforceLimit("terms", this.size, "the size of this expression with its definitions written out");
    return contains(result, (part) => part.kind === "name") || total.length === 0
      ? derivativeOf(result, total, at)
      : number(0);
  }

  private unfolded(name: string, value: Expr): Expr {
    if (this.unfolding.has(name)) throw new InputError(`${name} is defined by itself`, value.at);
    guardNesting(this.unfolding.add(name).size);
    const result = this.writtenIn(value);
    this.unfolding.delete(name);
    return result;
  }
}

function withValues(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  spend(1);
  if (values.size === 0) return expr;
  return (expr.kind === "name" && values.get(expr.name)) || withChildren(expr, (child) => withValues(child, values));
}
