import { compareText } from "../../numbers/lists.js";
import type { Scalars } from "../isomorphism/scalars.js";

/** Polynomials come before quotients, numbers that are not negative before those that are, and small before large. */
export function compareSimplicity<T>(scalars: Scalars<T>, a: readonly T[], b: readonly T[]): number {
  const isQuotient = (value: T) => scalars.symbolic && !scalars.toFraction(value).den.isConstant();
  const overall = a.length - b.length || a.filter(isQuotient).length - b.filter(isQuotient).length;
  return a.reduce((order, value, i) => order || compareValues(scalars, value, b[i]), overall);
}

function compareValues<T>(scalars: Scalars<T>, x: T, y: T): number {
  const [signOfX, signOfY] = [scalars.sign(x), scalars.sign(y)];
  if (signOfX !== undefined && signOfY !== undefined) {
    if (signOfX < 0 !== signOfY < 0) return signOfX < 0 ? 1 : -1;
    const order = scalars.sign(scalars.field.sub(x, y)) ?? 0;
    return signOfX < 0 ? -order : order;
  }
  const [f, g] = [scalars.toFraction(x), scalars.toFraction(y)];
  return f.size() - g.size() || f.key().length - g.key().length || compareText(f.key(), g.key());
}
