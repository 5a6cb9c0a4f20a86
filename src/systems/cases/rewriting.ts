import { Rational } from "../../numbers/rational.js";
import { type Expr, number, rewrite } from "../../syntax/expression.js";

/** An expression that may have come from another thread, where its numbers lost their class. */
export function received(expr: Expr): Expr {
  return rewrite(expr, (part) =>
    part.kind === "number" ? number(Rational.of(part.value.num, part.value.den)) : undefined,
  );
}
