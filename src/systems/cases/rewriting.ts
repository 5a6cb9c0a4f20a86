import { Rational } from "../../numbers/rational.js";
import { type Expr, number, withChildren } from "../../syntax/expression.js";

/** The expression with each outermost part for which `replacement` gives something replaced by that. */
export function rewrite(expr: Expr, replacement: (part: Expr) => Expr | undefined): Expr {
  return replacement(expr) ?? withChildren(expr, (child) => rewrite(child, replacement));
}

export function withNamesReplaced(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  return rewrite(expr, (part) => (part.kind === "name" ? values.get(part.name) : undefined));
}

/** An expression that may have come from another thread, where its numbers lost their class. */
export function received(expr: Expr): Expr {
  return rewrite(expr, (part) =>
    part.kind === "number" ? number(Rational.of(part.value.num, part.value.den)) : undefined,
  );
}
