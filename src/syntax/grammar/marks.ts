// The marks that hold no expression, and are read from the text itself.

import { InputError } from "../../runtime/errors.js";
import { guardOrder } from "../guards.js";
import type { Cursor } from "./cursor.js";
import { LONGEST_WORD } from "./tokens.js";
import type { Mark, Subscript } from "./tree.js";

const BARE_SUBSCRIPT = /(?:[A-Za-z0-9]|`\w+`){1,9999}/y;
const ENCLOSED_SUBSCRIPT = /\{((?:[\w`, \t]|\{[\w` ]+\}){1,9999})\}|\(([\w`, ]+)\)/y;
const STAR = /\*|\{ *\* *\}/y;
const ORDERS = /\( *(\d{1,15}(?: *, *\d{1,15}){0,99}) *\)/y;
const ORDERS_IN_BRACES = new RegExp(`\\{ *${ORDERS.source} *\\}`, "y");
const ROMAN_ORDER = /\{\(`?(iv|vi{1,3})`?\)\}|\{`?(iv)`?\}|\((iv)\)/iy;

export function readPrimes(cursor: Cursor): Mark {
  let count = 0;
  while (cursor.is("'") || cursor.is('"')) {
    count += cursor.advance().text === "'" ? 1 : 2;
    guardOrder(count);
  }
  return { kind: "primes", count };
}

/** Reads from the underscore on. */
export function readSubscript(cursor: Cursor): Subscript {
  cursor.advance();
  const bare = cursor.sees(BARE_SUBSCRIPT);
  const found = bare ?? cursor.sees(ENCLOSED_SUBSCRIPT);
  if (!found || !/[A-Za-z0-9]/.test(found[0])) {
    if (!cursor.sees(/\{[^{}]*[-+]/y)) throw cursor.unexpected("a variable or an index after the underscore");
    const message = "a shifted index makes a difference equation, and only differential equations are read";
    throw new InputError(message, cursor.place());
  }
  const written = found[1] ?? found[2] ?? found[0];
  if (written.length > LONGEST_WORD) guardOrder(written.length);
  cursor.skip(found[0].length);
  // Inner braces and backquotes only separate the parts, except after the underscore of x_{1}.
  if (bare && !written.includes("`")) return { kind: "subscript", text: written, bare: true };
  const text = written
    .replace(/_[{`]+/g, "_")
    .replace(/[{}`\s]+/g, " ")
    .replace(/ ?, ?/g, ",");
  return { kind: "subscript", text: text.trim(), bare: bare !== null && !/^`\w+`$/.test(written) };
}

/** What follows a caret and may be no exponent: the star of a conjugate, ^(4), ^{(1,0)}, ^{iv}. */
export function readSpecialSuperscript(cursor: Cursor): Mark | undefined {
  const take = (pattern: RegExp) => {
    const found = cursor.sees(pattern);
    if (found) cursor.skip(found[0].length);
    return found;
  };
  if (cursor.token.kind !== "sign") return undefined;
  if (take(STAR)) return { kind: "star" };
  const numeral = take(ROMAN_ORDER)?.slice(1).find(Boolean);
  if (numeral) return { kind: "primes", count: /^iv$/i.test(numeral) ? 4 : 4 + numeral.length };
  const inBraces = take(ORDERS_IN_BRACES);
  const orders = (inBraces ?? take(ORDERS))?.[1].split(",").map(Number);
  return orders && { kind: "orders", orders, certain: inBraces !== null || orders.length > 1 };
}
