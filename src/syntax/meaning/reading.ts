import type { Place } from "../../runtime/errors.js";
import { type Expr, number } from "../expression.js";
import { adjacentBracket, factorsOf, type Phrase, type Statement, soleFactor, spelledName } from "../grammar/tree.js";
import type { Variables } from "./roles.js";

/** An equation, an inequation, or with "<" a condition on a range. */
export interface Relation {
  readonly left: Expr;
  readonly right: Expr;
  readonly kind: NonNullable<Statement["relation"]>;
  readonly at: Place | undefined;
}

/** A problem with every name in its role. */
export interface Reading extends Variables {
  readonly parameters: readonly string[];
  readonly functions: ReadonlyMap<string, readonly Expr[]>;
  readonly relations: readonly Relation[];
  /** The inequalities of the domain. */
  readonly ranges: readonly Relation[];
}

export function relationOf({ relation, at }: Statement, [left, right]: readonly Expr[]): Relation {
  return { left, right: right ?? number(0), kind: relation ?? "=", at };
}

export function sidesOf({ left, right }: Statement): Phrase[] {
  return right ? [left, right] : [left];
}

/** u = u(x, t) and f = f(u) only say what a name depends on. */
export function isDependence({ left, right }: Statement): boolean {
  const [head, bracket, ...more] = (right && factorsOf(right)) ?? [];
  const name = spelledName(soleFactor(left));
  if (name === undefined || name !== spelledName(head) || more.length > 0 || bracket?.marks.length !== 0) return false;
  const isPlain = (argument: Phrase) => spelledName(soleFactor(argument))?.includes("_") === false;
  return adjacentBracket(bracket)?.items.every(isPlain) ?? false;
}
