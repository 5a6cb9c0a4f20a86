// Statements such as n = 2 and K(u) = e^u, which are no equations of the system and are written into them.

import { InputError } from "../../runtime/errors.js";
import { enforceLimit, spend } from "../../runtime/job.js";
import { contains, type Expr, number, partsOf, withChildren } from "../expression.js";
import type { Statement } from "../grammar/tree.js";
import { guardNesting } from "../guards.js";
import { type Context, isCoefficientLetter, isUnknownLetter } from "../meaning/context.js";
import {
  type DraftDerivative,
  derivativeOf,
  hasDerivative,
  isZero,
  PRIME,
  powerOf,
  productOf,
  sumOf,
} from "../meaning/draft.js";
import { type NameUsage, slotsOf, type Usage, usageIn } from "../meaning/name-usage.js";
import { partialDerivative } from "../meaning/partial-derivative.js";
import type { Relation } from "../meaning/reading.js";
import { print } from "../output/print.js";

export interface Drafted {
  readonly statement: Statement;
  readonly relation: Relation;
}

interface Definition {
  readonly slots: readonly string[];
  readonly value: Expr;
}

/** The name and the arguments on the left side, if it is no more than that. */
function headOf({ left, kind }: Relation): { name: string; slots: readonly string[] } | undefined {
  if (kind !== "=") return undefined;
  if (left.kind === "name") return { name: left.name, slots: [] };
  const slots = left.kind === "function" && !left.orders.some(Boolean) ? slotsOf(left) : undefined;
  return slots && left.kind === "function" ? { name: left.name, slots } : undefined;
}

const namesIn = (expr: Expr) =>
  partsOf(expr).flatMap((part) => (part.kind === "name" || part.kind === "function" ? [part.name] : []));

export class Definitions {
  readonly defined = new Map<string, Definition>();
  /** The statements that are not definitions. */
  readonly others: Relation[] = [];
  private readonly unfolding = new Set<string>();
  private size = 0;
  private readonly seen: Usage | undefined;

  constructor(
    drafts: readonly Drafted[],
    private readonly context: Context,
  ) {
    const isDifferential = ({ relation }: Drafted) => hasDerivative(relation.left) || hasDerivative(relation.right);
    if (drafts.every((draft) => isDifferential(draft) && !headOf(draft.relation)) || !drafts.some(isDifferential)) {
      this.others = drafts.map(({ relation }) => relation);
      return;
    }
    const seen = usageIn(drafts.flatMap(({ relation }) => [relation.left, relation.right]));
    const unknowns = unknownsAmong(seen.differentiated, context);
    const counts = new Map<string, number>();
    for (const { relation } of drafts) {
      for (const name of new Set([relation.left, relation.right].flatMap(namesIn)))
        counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    const isOnly = drafts.filter(isDifferential).length === 1;
    this.seen = seen;
    for (const draft of drafts)
      this.add(draft, unknowns, (name) => (counts.get(name) ?? 0) > 1, isOnly && isDifferential(draft));
  }

  private add(
    { statement, relation }: Drafted,
    unknowns: ReadonlySet<string>,
    isShared: (name: string) => boolean,
    isOnly: boolean,
  ): void {
    const { notes, names, notation } = this.context;
    const quoted = statement.written?.quoted ?? "a statement";
    const head = statement.relation && headOf(relation);
    const isOperator =
      head?.slots.some((slot) => unknowns.has(slot) || isUnknownLetter(slot)) &&
      !notation.isCode &&
      /^\W?\w+\W?(?:\[|\([^()]*\)\s*:=.*(?:_\{?[txyz]|'|∂))/.test(statement.written?.text ?? "");
    if (head && isOperator && isOnly && !isShared(head.name)) {
      notes.add(`${quoted} is read as the equation in which this operator gives 0`);
      this.others.push({ ...relation, left: relation.right, right: number(0) });
    } else if (head && isOperator && !hasDerivative(relation.right)) this.others.push(relation);
    else if (
      head &&
      (isShared(head.name) || !(isOnly || isUnknownLetter(head.name))) &&
      this.defines(head, relation.right, statement.role === "definition" || isOperator === true, unknowns)
    ) {
      const known = this.defined.get(head.name);
      if (known && print(known.value) !== print(relation.right))
        throw new InputError(`${head.name} is given two values`, relation.at);
      this.defined.set(head.name, { slots: head.slots, value: relation.right });
      notes.add(
        isShared(head.name) ? `${quoted} is written in` : `${quoted} is left out: ${head.name} is in no equation`,
      );
    } else {
      // c^2 = T/rho only explains c by quantities that the equations do not hold.
      const held = statement.relation === "=" && !isOnly ? [relation.left, relation.right].flatMap(namesIn) : [];
      const isOfConstants = held.every((name) => !unknowns.has(name) && !isUnknownLetter(name) && name !== "t");
      const isRemark =
        isOfConstants &&
        held.some(isShared) &&
        ![relation.left, relation.right].some(hasDerivative) &&
        held.some((name) => !isShared(name) && !names.has(name) && name !== "pi" && name !== "e");
      if (isRemark) notes.add(`${quoted} is left out: it relates constants to others that are in no equation`);
      else this.others.push(relation);
    }
  }

  /** v = u_xx beside u_t = v is an equation for a second unknown, but k = u^2 and "where F = u^2" define. */
  private defines(
    { name, slots }: { name: string; slots: readonly string[] },
    value: Expr,
    isCalledSo: boolean,
    unknowns: ReadonlySet<string>,
  ): boolean {
    const { independent, declared } = this.context;
    const held = namesIn(value);
    if (independent.has(name) || this.context.unknowns.has(name) || held.includes(name) || name === "pi") return false;
    // Beside f(u), the statement f = u^3 is short for f(u) = u^3.
    const own = [...slots, ...(this.seen?.names.get(name)?.calls.flatMap((call) => slotsOf(call) ?? []) ?? [])];
    const varies = hasDerivative(value) || held.some((other) => unknowns.has(other) && !own.includes(other));
    if (unknowns.has(name)) return isCalledSo && !varies && !isUnknownLetter(name) && unknowns.size > 1;
    if (isUnknownLetter(name)) return !varies && (isCalledSo || value.kind === "number");
    // A statement that is only g(x, u) is printed as g(x, u) = 0, and must read back as an equation.
    if (!varies) return isCalledSo || !isZero(value) || !declared.functions.has(name);
    return (
      !declared.parameters.includes(name) &&
      (isCalledSo || (isCoefficientLetter(name) && !declared.functions.has(name)))
    );
  }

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

/** The differentiated names, without the given functions among them, such as the K of K'(u) and the p of p'(x) y'. */
function unknownsAmong(differentiated: readonly NameUsage[], { unknowns, names }: Context): Set<string> {
  const all = new Set(differentiated.map(({ name }) => name));
  const isGiven = ({ name, calls }: NameUsage) =>
    names.has(name) ||
    calls.some(({ args }) => args.flatMap(namesIn).some((other) => other !== name && all.has(other))) ||
    (calls.length > 0 && (isCoefficientLetter(name) || /^[fghpqFGHPQV]$/.test(name)) && [...all].some(isUnknownLetter));
  return new Set([...unknowns, ...differentiated.filter((usage) => !isGiven(usage)).map(({ name }) => name)]);
}
