// The conditions of an ordinary equation, read with the unknown as a function: y(0) = 1, y'(1) + y(1) = 0.

import { InputError } from "../../runtime/errors.js";
import type { Expr } from "../expression.js";
import { contains } from "../expression.js";
import type { Problem } from "./types.js";
import { readEquationsIn } from "./vector-field.js";

export interface Condition {
  readonly left: Expr;
  readonly right: Expr;
}

/** None, unless each of them is an equation between values at finite places. The others stay left out, with their note. */
export function readConditions(problem: Problem): Condition[] {
  const { independent, dependent, conditions = [] } = problem;
  const isValue = (part: Expr) => part.kind === "function" && part.name === dependent[0];
  const isVariable = (part: Expr) =>
    part.kind === "name" && (part.name === independent[0] || /^(oo|inf|infinity|infty)$/i.test(part.name));
  const isUsable = ({ left, right }: Condition) =>
    [left, right].some((side) => contains(side, isValue)) && ![left, right].some((side) => contains(side, isVariable));
  try {
    const setting = { ...problem, dependent: [] };
    const read = conditions.flatMap(
      (text) => readEquationsIn(text, setting, { [dependent[0]]: independent }).equations,
    );
    return read.length >= conditions.length && read.every(isUsable) ? read : [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
