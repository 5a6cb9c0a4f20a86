import { Calculus } from "../../src/calculus/calculus.js";
import { Assumptions } from "../../src/field/assumptions.js";
import { choicesFor, withSettledChoices } from "../../src/field/choices.js";
import { elementsOf } from "../../src/jets/from-expression.js";
import { Jets } from "../../src/jets/jets.js";
import { readProblem } from "../../src/syntax/problems/read.js";
import { readExpression } from "../../src/syntax/problems/vector-field.js";

export const problem = readProblem(
  "independent: x, y; dependent: u; parameters: a, n; functions: f(x); u_x = a*n*f(x)",
);

/** Runs `work` on the texts as elements of one tower, in which they are read one after the other. */
export function inOneTower(texts, work) {
  const exprs = texts.map((text) => readExpression(text, problem));
  const choices = choicesFor(problem, exprs);
  return withSettledChoices(choices, () => {
    const jets = new Jets(problem, choices);
    const { tower } = jets;
    const assumptions = new Assumptions(tower);
    const elements = exprs.map((expr) => elementsOf(jets, [expr], assumptions)[0]);
    return work(elements, { tower, assumptions, calculus: new Calculus(tower, jets.independent[0]) });
  });
}

export const areEqual = (...texts) => inOneTower(texts, ([a, b], { tower }) => tower.equal(a, b));
