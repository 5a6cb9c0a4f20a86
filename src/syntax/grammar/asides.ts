// Parts of a statement that belong to no equation, and that can be told by their form alone.

import { endOfPiece } from "./outline.js";
import { adjacentBracket, factorsOf, type Statement, soleFactor, spelledName } from "./tree.js";

/** u → 0, u|_{t=0} and lim u; and how programs take a derivative at a point. */
const AT_A_LIMIT = new RegExp(
  [
    String.raw`→|->|[|⟧]\s*_(?!\{?[txyz]+\b(?![\s_]*[=→\d]))|\\(?:lim|sim)\b|\b[lL]im(?:it)?[_([]`,
    String.raw`\b(?:eval|subs|at|atvalue)\((?:.{0,200}[,(] *)?[txyzr] *[=,]|\b(?:Dirichlet|PeriodicBoundary)Condition\[`,
  ].join("|"),
);

/** u(x, t=0), u(±∞, t) and u(x, 0^+). */
const AT_A_STRANGE_POINT = /^[\w`{}']{1,40}\([^()]{0,40}(?:=|±|\\pm|\d\^?\{?[-+]\}?\s*(?=[,)]))[^()]{0,40}\)\s*$/;

/** u(x, 0), with a value after it that holds more than the grammar reads: a sum, an integral, cases. */
const VALUE_AT_A_POINT =
  /^[\w`{}']{1,40}[([](?:[\w` ]{1,20},){0,9} *0 *(?:,[\w` ]{1,20}){0,9}[)\]]\s*=+(?:[ \t]*$|.*(?:\\(?!frac|sqrt)|[∫∑<>]|[pP]iecewise))/;

/** A quick test of the whole text, which spares most texts the test of each statement. */
export function mayHoldLimits(text: string): boolean {
  return AT_A_LIMIT.test(text) || /[(,[=] *0[ ^{}+-]*[,)\]]|[(,] *(?:\w *=|±|\\pm)/.test(text);
}

/** Whether a statement is an initial or boundary condition that need not be parsed. */
export function isLimit(statement: string): boolean {
  const left = statement.slice(0, endOfPiece(statement, 0, /(?<!-)[=<>]/));
  const substituted = /\/\. *\{?([\w`]+)/.exec(left)?.[1];
  if (substituted) return /^[txyzr]$/.test(substituted);
  return (
    AT_A_LIMIT.test(left) || (AT_A_STRANGE_POINT.test(left) && left !== statement) || VALUE_AT_A_POINT.test(statement)
  );
}

/** Whether the first link of a chain only gives a name: L[u] = u_t - u_xx = 0, Lu = ... = f, or K = K(u) = e^u. */
export function isNameOfNext({ left, relation, right = [] }: Statement, text: string): boolean {
  const [head, argument, ...more] = factorsOf(left) ?? [];
  if (relation !== "=" || head?.atom.kind !== "word" || more.length > 0) return false;
  const [next, bracket] = factorsOf(right) ?? [];
  if (!argument && spelledName(next) === spelledName(soleFactor(left)) && adjacentBracket(bracket)) return true;
  const isLabelled = head.marks.every((mark) => mark.kind === "subscript" && /^\d+$/.test(mark.text));
  const isApplied = !argument || (argument.marks.length === 0 && ["word", "group"].includes(argument.atom.kind));
  const isDifferentiated = new RegExp(String.raw`\b${head.atom.text}\x60?(?:'|_\{?[a-z])`).test(text);
  return /^[A-Z]/.test(head.atom.text) && isLabelled && isApplied && !isDifferentiated && right.length > 1;
}
