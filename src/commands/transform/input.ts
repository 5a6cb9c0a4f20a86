// Reads the known solution.

import { SQUARE_ROOT_OF_MINUS_ONE } from "../../field/kinds/constants.js";
import { InputError } from "../../runtime/errors.js";
import type { Expr } from "../../syntax/expression.js";
import { rewrite, withNamesReplaced } from "../../syntax/expression.js";
import { isRecord, parseIfJson } from "../../syntax/json.js";
import { print } from "../../syntax/output/print.js";
import type { Problem } from "../../syntax/problems/types.js";
import { readEquationsIn } from "../../syntax/problems/vector-field.js";

/** The value of each unknown, in the independent variables alone, and the names that the problem does not have. */
export function readSolution(
  input: string | Readonly<Record<string, string>>,
  problem: Problem,
): { values: Map<string, Expr>; constants: string[] } {
  const { dependent } = problem;
  const expected = dependent.map((unknown) => `${unknown} = ...`).join("; ");
  const { equations, constants } = readEquationsIn(asEquations(input, dependent, expected), problem);
  // An I that the problem does not have is the imaginary unit.
  const unit = new Map(constants.includes("I") ? [["I", SQUARE_ROOT_OF_MINUS_ONE]] : []);
  const written = new Map<string, Expr>();
  for (const { left, right } of equations) {
    if (left.kind !== "name" || !dependent.includes(left.name)) {
      throw new InputError(`${print(left)} is not an unknown of the equations`, left.at, expected);
    }
    if (written.has(left.name)) throw new InputError(`${left.name} is given twice`, left.at);
    written.set(left.name, withNamesReplaced(right, unit));
  }
  const missing = dependent.filter((unknown) => !written.has(unknown));
  if (missing.length > 0) throw new InputError(`the solution lacks ${missing.join(", ")}`, undefined, expected);

  // One unknown may be written by the others, as a pressure is by the velocities.
  const resolved = (unknown: string, pending: readonly string[]): Expr => {
    const value = written.get(unknown) as Expr;
    if (pending.includes(unknown)) {
      throw new InputError(`${unknown} is given in terms of itself`, value.at, "an explicit solution");
    }
    return rewrite(value, (part) =>
      part.kind === "name" && written.has(part.name) ? resolved(part.name, [...pending, unknown]) : undefined,
    );
  };
  return {
    values: new Map(dependent.map((unknown) => [unknown, resolved(unknown, [])])),
    constants: constants.filter((constant) => !unit.has(constant)),
  };
}

function asEquations(input: unknown, dependent: readonly string[], expected: string): string {
  const value = parseIfJson(input);
  if (typeof value === "string") {
    if (value.trim() === "") throw new InputError("the solution is empty", undefined, expected);
    if (value.includes("=")) return value;
    if (dependent.length === 1) return `${dependent[0]} = ${value}`;
  } else if (isRecord(value) && Object.values(value).every((one) => ["string", "number"].includes(typeof one))) {
    return Object.entries(value)
      .map(([unknown, text]) => `${unknown} = ${text}`)
      .join("\n");
  }
  throw new InputError("the solution must give each unknown", undefined, expected);
}
