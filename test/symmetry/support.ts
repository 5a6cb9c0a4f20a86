import { expect } from "vitest";
import { analyze } from "../../src/commands/analyze/analyze.js";
import { Assumptions } from "../../src/field/assumptions.js";
import { choicesFor, withSettledChoices } from "../../src/field/choices.js";
import { elementsOf } from "../../src/jets/from-expression.js";
import { Jets } from "../../src/jets/jets.js";
import { bracketsOf } from "../../src/symmetry/fields.js";
import { number } from "../../src/syntax/expression.js";
import { readProblem } from "../../src/syntax/problems/read.js";
import { readExpression } from "../../src/syntax/problems/vector-field.js";
import { independentSolutions } from "../../src/systems/linear/solutions/solution.js";

/** Printed vector fields read back into one tower, so that they can be compared as vectors. */
export function fieldsIn(input, ...lists) {
  const problem = readProblem(input);
  const names = problem.infinitesimals ? problem.independent : [...problem.independent, ...problem.dependent];
  const exprs = lists
    .flat()
    .flatMap((field) => names.map((name) => (field[name] ? readExpression(field[name], problem) : number(0))));
  const choices = choicesFor(problem, [...problem.equations, ...exprs]);
  const { jets, elements } = withSettledChoices(choices, () => {
    const jets = new Jets(problem, choices);
    return { jets, elements: elementsOf(jets, exprs, new Assumptions(jets.tower)) };
  });
  const fields = lists.map((list) => list.map(() => elements.splice(0, names.length)));
  return { tower: jets.tower, variables: names.map((name) => jets.symbolNamed(name)), fields, jets, problem };
}

export function spans(problem, basis, members) {
  const { tower, fields } = fieldsIn(problem, basis, members);
  return independentSolutions(tower, fields.flat()).length === independentSolutions(tower, fields[0]).length;
}

export function expectSameSpan(problem, found, expected) {
  expect(found).toHaveLength(expected.length);
  expect(spans(problem, found, expected)).toBe(true);
}

/** The printed table, with the printed generators put for e1, e2, ..., holds for their brackets. */
export function expectTableOfGenerators({ problem, generators, algebra }) {
  const rightSides = generators.flatMap((_, i) =>
    generators.slice(i + 1).map((_, k) => `[e${i + 1},e${i + k + 2}] = `),
  );
  const combinations = rightSides.map((left) => {
    const right = algebra.brackets.find((bracket) => bracket.startsWith(left))?.slice(left.length) ?? "0";
    const withValues = right.replace(/\bc\d+\b/g, (name) => `(${algebra.constants?.[name] ?? name})`);
    const names = [...new Set(generators.flatMap(Object.keys))];
    const componentOf = (name) => withValues.replace(/\be(\d+)\b/g, (_, k) => `(${generators[k - 1][name] ?? 0})`);
    return Object.fromEntries(names.map((name) => [name, componentOf(name)]));
  });
  const { tower, variables, fields } = fieldsIn(problem, generators, combinations);
  bracketsOf(tower, variables, fields[0]).forEach((bracket, pair) => {
    expect(
      bracket.every((coefficient, k) => tower.equal(coefficient, fields[1][pair][k])),
      rightSides[pair],
    ).toBe(true);
  });
}

/** `analyze` refuses an algebra that breaks the Jacobi identity. */
export function expectInvariants(algebra, invariants) {
  if (algebra.dimension === 0) expect(invariants.derived).toEqual([0]);
  else expect(analyze(algebra)).toMatchObject(invariants);
}
