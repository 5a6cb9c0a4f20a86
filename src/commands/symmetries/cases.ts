// `symmetries --cases`: the classification as a table.
import { expandedExpr, toExpr } from "../../field/display/expressions.js";
import { stopwatch } from "../../runtime/job.js";
import { type Plan, spread, type TaskKind } from "../../runtime/plan.js";
import { type Expr, number, power, sum } from "../../syntax/expression.js";
import { print } from "../../syntax/output/print.js";
import type { ProblemInput } from "../../syntax/problems/types.js";
import { classify, type Group } from "../../systems/cases/classify.js";
import { solveRegion } from "../../systems/cases/solved-forms.js";
import type { ConditionSpace } from "../../systems/cases/space.js";
import { Specialization } from "../../systems/cases/specialization.js";
import { type Row, rowsOf } from "../../systems/cases/table.js";
import { inequationsIn } from "../../systems/cases/translation.js";
import { type Outcome, REGION_TASK } from "./one-case.js";
import type { Symmetries, SymmetriesOptions, SymmetryCase } from "./types.js";

/** The kinds of task that a classification hands out. */
export const CASE_TASKS: readonly TaskKind<never, unknown>[] = [REGION_TASK];

const UNSPLIT = "The classification is not complete: a case holds only under its assumptions, which were not split on.";

/** The generic result, with the `cases` added. `space` is that of `input`. */
export function* classificationPlan(
  input: string | ProblemInput,
  space: ConditionSpace,
  { structure, steps, degree }: SymmetriesOptions,
): Plan<Symmetries> {
  const elapsed = stopwatch();
  const groups = yield* classify<Outcome>(space, (questions) => {
    const tasks = questions.map(({ region, candidates }) => ({
      input,
      extent: { structure, steps, degree },
      region: space.pack(region),
      candidates: candidates.map((outcome) => ("claim" in outcome ? outcome.claim : outcome)),
    }));
    return spread(REGION_TASK, tasks);
  });
  const regions = groups.flatMap((group) => group.regions);
  const [generic, ...special] = groups.flatMap((group) => {
    return rowsOf(space, group.regions, regions).map((row) => caseOf(space, group, row));
  });
  const cases = [generic, ...special.sort((a, b) => size(a) - size(b))];
  const { symmetries } = groups[0].result as { symmetries: Symmetries };
  const notes = [
    ...(symmetries.notes ?? []),
    ...(cases.some(({ assumptions }) => assumptions.length > 0) ? [UNSPLIT] : []),
  ];
  return { ...symmetries, ...(notes.length > 0 && { notes }), cases, ...elapsed() };
}

/** Orders the cases: finite algebras by dimension, then infinite ones, then the degenerate cases. */
function size({ dimension }: SymmetryCase): number {
  return dimension === null ? Number.MAX_VALUE : dimension === "infinite" ? Number.MAX_SAFE_INTEGER : dimension;
}

function caseOf(space: ConditionSpace, { result, regions, unresolved }: Group<Outcome>, row: Row): SymmetryCase {
  const { ring } = row.head.chain;
  const equal = row.equal.map((poly) => space.spell(ring, poly));
  const excluded = row.excluded.map((polys) => polys.map((poly) => space.spell(ring, poly)));
  const spell = (expr: Expr) => print(space.outward(expr));
  const within =
    row.head === regions[0] && equal.length > 0 ? new Specialization(solveRegion(space, row.head)) : undefined;
  return {
    equal: equal.map(spell),
    nonzero: excluded.map(notAllZero).map(spell),
    ...(within && solvedConditions(within, excluded)),
    ...("degenerate" in result
      ? { problem: space.problem.asRead, dimension: null, degenerate: result.degenerate }
      : result.symmetries),
    assumptions: [...unresolved],
  };
}

/** Real numbers are not all zero exactly when the sum of their squares is not. */
function notAllZero(exprs: readonly Expr[]): Expr {
  return exprs.length === 1 ? exprs[0] : sum(exprs.map((expr) => power(expr, number(2))));
}

/** The values that the conditions give, the equations that are left, and the inequations in those terms. */
function solvedConditions(
  within: Specialization,
  excluded: readonly Expr[][],
): Pick<SymmetryCase, "solved" | "provided"> {
  const { space, tower, solved } = within;
  const definitions = within.explicit().map((leader) => within.definition(leader));
  if (definitions.length === 0) return {};
  const values = definitions.map(({ left, terms }) => [left, sum(terms.map((term) => toExpr(tower, term)))]);
  const { ring } = solved.system.chain;
  const equations = within.implicit().map(({ poly }) => [within.outward(space.spell(ring, poly)), number(0)]);
  const denominators = definitions.flatMap(({ terms }) => terms.map(({ den }) => [den]));
  const numerators = excluded.map((exprs) => exprs.map((expr) => within.read(within.outward(expr)).num));
  const provided = inequationsIn(tower, [...denominators, ...numerators]);
  return {
    solved: [...values, ...equations].map(([left, right]) => `${print(left)} = ${print(right)}`),
    provided: provided.map((polys) => print(notAllZero(polys.map((poly) => expandedExpr(tower, poly))))),
  };
}
