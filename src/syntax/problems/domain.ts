// The domain of a problem: the inequalities under `domain:`, and the ranges that are pasted after an equation.
import { InputError } from "../../runtime/errors.js";
import type { Expr } from "../expression.js";
import { contains, partsOf } from "../expression.js";
import type { Statement } from "../grammar/tree.js";
import type { Relation } from "../meaning/reading.js";
import type { Scope } from "../meaning/scope.js";
import { print } from "../output/print.js";

export interface Range {
  readonly statement: Statement;
  readonly relation: Relation;
}

/**
 * The ranges in the names of the problem. A pasted one that says something else, such as x < L or x ∈ R, is left out
 * with a note. One that is declared must be understood.
 */
export function domainOf(
  ranges: readonly Range[],
  scope: Scope,
  names: ReadonlySet<string>,
  notes: Set<string>,
): Relation[] {
  return ranges.flatMap(({ statement, relation }) => {
    try {
      if (statement.right) return [resolved(relation, scope, names)];
    } catch (error) {
      if (statement.isDeclared || !(error instanceof InputError)) throw error;
    }
    notes.add("a range that is no inequality between the problem's own quantities is left out");
    return [];
  });
}

function resolved(relation: Relation, scope: Scope, names: ReadonlySet<string>): Relation {
  const [left, right] = [relation.left, relation.right].map((side) => scope.resolve(side));
  for (const part of [left, right].flatMap(partsOf)) {
    if ((part.kind === "name" || part.kind === "function") && part.name !== "pi" && !names.has(part.name)) {
      throw new InputError(
        `the domain names ${part.name}, which is not in the equations`,
        relation.at,
        "a variable or a parameter",
      );
    }
  }
  return { ...relation, left, right };
}

/** With the number on the right, as in y > -2. */
export function printRange({ left, right }: Relation): string {
  const holdsName = (side: Expr) => contains(side, (part) => part.kind === "name" && part.name !== "pi");
  return holdsName(left) ? `${print(left)} < ${print(right)}` : `${print(right)} > ${print(left)}`;
}
