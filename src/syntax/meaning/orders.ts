// Tells the fourth derivative y^(4) from the fourth power.

import { InputError, type Place } from "../../runtime/errors.js";
import { type Factor, type Mark, numberFactor, phraseOf, wholeNumber } from "../grammar/tree.js";
import { ambiguity } from "./context.js";
import type { Reader } from "./run.js";

type Orders = Mark & { readonly kind: "orders" };

/** The marks on the word `name`, in which a mark "orders" is left only where it is a derivative. */
export function withOrdersRead(name: string, { marks, at }: Factor, onRightSide: boolean, reader: Reader): Mark[] {
  refuseUpperIndex(name, marks, at, reader);
  return marks.map((mark, i) => {
    if (mark.kind !== "orders") return mark;
    const isDerivative = mark.certain
      ? isCertain(name, mark, reader)
      : i === 0 && isMeant(name, mark, onRightSide, at, reader);
    return isDerivative ? mark : asPower(mark, at);
  });
}

/** u^1_t and u^{(2)}_x are components of a vector, and would pass for a power or a derivative. */
function refuseUpperIndex(name: string, marks: readonly Mark[], at: Place, { context, calls }: Reader): void {
  const isDifferentiated = marks.length > 1 && marks.some(({ kind }) => kind === "diff");
  if (!isDifferentiated || context.notation.isCode || !calls.isUnknown(name)) return;
  const mayBeIndexed = !calls.usesStars && !context.unknowns.has(name);
  const isIndex = (mark: Mark) =>
    mark.kind === "power" ? mayBeIndexed && wholeNumber(mark.exponent) === 1 : mark.kind === "orders" && mark.certain;
  if (marks.some(isIndex)) {
    throw new InputError(`an upper index is not read: name the components ${name}1, ${name}2, ...`, at);
  }
}

export function asPower({ orders }: Orders, at: Place): Mark {
  if (orders.length > 1) throw new InputError("a list cannot be an exponent", at);
  return { kind: "power", exponent: phraseOf([numberFactor(orders[0], at)]), bare: false };
}

function isCertain(name: string, { orders }: Orders, { context }: Reader): boolean {
  return context.mode !== "algebra" && (orders.length > 1 || !context.independent.has(name));
}

/** Without TeX's braces it is a derivative only in an ordinary equation that was not written for a program. */
function isMeant(name: string, { orders: [order] }: Orders, onRightSide: boolean, at: Place, reader: Reader): boolean {
  const { context, calls } = reader;
  if (context.mode !== "equations" || context.notation.isCode || calls.isPartial) return false;
  const mayBeFirstSign = calls.primeOrder === 0 && !context.declared.dependent && !context.names.has(name);
  const isUnknown = calls.isUnknown(name) || (mayBeFirstSign && /^[fu-wyz]$/.test(name));
  if (!isUnknown || (calls.bracketsExponents && (order <= 3 || onRightSide))) return false;
  // Whoever writes primes uses them for a low order, and puts the highest derivative on the left.
  const isLow = calls.primeOrder > 0 && order <= Math.max(2, calls.primeOrder);
  if (isLow && calls.bracketedOrders.size === 1) {
    context.notes.add(`${name}^(${order}) is read as a power`);
    return false;
  }
  if (isLow || (calls.primeOrder > 0 && onRightSide)) {
    const readings = [`for a power write ${name}^${order}`, `for a derivative write ${name}^{(${order})}`];
    throw ambiguity(`${name}^(${order})`, readings, at);
  }
  context.notes.add(`${name}^(${order}) is read as a derivative; the power is ${name}^${order}`);
  return true;
}
