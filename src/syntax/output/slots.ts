// A function of an unknown or of a derivative, such as F1 of t and u_x, has partial derivatives like F1_{t,u_x} that the
// grammar does not read. Each stands in as a call of a new name, and is then differentiated by its slots.

import { type Expr, rewrite } from "../expression.js";
import type { Dependencies, Format } from "./print.js";

const OCCURRENCE = /\b([A-Za-z][A-Za-z\d]*)(?:_(\{(?:[^{}]|\{[^{}]*\})*\}|[A-Za-z]+))?(?![\w(])/g;

/** The text with each of the `functions` at its arguments. `head` spells it, differentiated so often in each slot. */
export function withCalls(
  text: string,
  functions: Dependencies,
  head: (own: string, orders: number[]) => string,
): string {
  return text.replace(OCCURRENCE, (whole: string, own: string, subscript: string = "") => {
    const args = functions.get(own);
    if (!args) return whole;
    const listed = subscript.startsWith("{") ? subscript.slice(1, -1).split(/,(?![^{]*\})/) : [subscript];
    const variables = listed.flatMap((by) => (args.includes(by) ? [by] : [...by]));
    if (!variables.every((by) => args.includes(by))) return whole;
    const orders = args.map((arg) => variables.filter((by) => by === arg).length);
    return `${head(own, orders)}(${args.join(", ")})`;
  });
}

/** The text with the stand-ins, the dependencies of the other names, and what puts the functions back into an expression. */
export function withStandIns(text: string, dependencies: Dependencies, format: Format) {
  const isDerivative = (arg: string) => /[_']/.test(arg) && dependencies.has(arg.split(/[_']/)[0]);
  // LaTeX does not write u as u(t, x), so there F1_u can stay.
  const isInner = (arg: string) => isDerivative(arg) || (format !== "latex" && dependencies.has(arg));
  const outer = new Map([...dependencies].filter(([, args]) => args.some(isInner)));
  const standIns = new Map<string, { name: string; orders: number[] }>();
  const standIn = (own: string, orders: number[]) => {
    const label = `${own}StandIn${standIns.size}`;
    standIns.set(label, { name: own, orders });
    return label;
  };
  const restored = (expr: Expr) =>
    rewrite(expr, (part) =>
      part.kind === "function" && standIns.has(part.name) ? { ...part, ...standIns.get(part.name) } : undefined,
    );
  if (outer.size === 0) return { text, others: dependencies, restored: (expr: Expr) => expr };
  return {
    text: withCalls(text, outer, standIn),
    others: new Map([...dependencies].filter(([own]) => !outer.has(own))),
    restored,
  };
}
