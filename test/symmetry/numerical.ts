// Floating-point evaluation with difference quotients. It shares no algebra with the code under test.
import { readProblem } from "../../src/syntax/problems/read.js";
import { readExpression } from "../../src/syntax/problems/vector-field.js";

const STEP = 0.02;

/** `values` holds numbers for the variables and parameters, and for each unknown a function of those values. */
export function evaluate(expr, values) {
  const at = (inner) => evaluate(inner, values);
  switch (expr.kind) {
    case "number":
      return Number(expr.value.num) / Number(expr.value.den);
    case "name":
      return typeof values[expr.name] === "function" ? values[expr.name](values) : (values[expr.name] ?? Math.PI);
    case "sum":
      return expr.terms.reduce((total, term) => total + at(term), 0);
    case "product":
      return expr.factors.reduce((total, factor) => total * at(factor), 1);
    case "power":
      return at(expr.base) ** at(expr.exponent);
    case "elementary":
      return Math[expr.name](at(expr.argument));
    default: {
      const [variable, ...others] = expr.variables;
      const inner = others.length === 0 ? expr.operand : { ...expr, variables: others };
      return slope((point) => evaluate(inner, point), values, variable);
    }
  }
}

/** The five-point rule. */
function slope(f, values, variable) {
  const shifted = (steps) => f({ ...values, [variable]: values[variable] + steps * STEP });
  return (8 * (shifted(1) - shifted(-1)) - (shifted(2) - shifted(-2))) / (12 * STEP);
}

/**
 * A symmetry moves a solution u to u + epsilon*(eta - xi . grad u), which solves the equation to first order.
 * Returns the rate at which the equation's residual changes, for a problem with one unknown.
 */
export function firstOrderDefect(input, solution, generator, point) {
  const problem = readProblem(input);
  const [unknown] = problem.dependent;
  const read = (text) => readExpression(text ?? "0", problem);
  const [u, eta, xi] = [read(solution), read(generator[unknown]), problem.independent.map((x) => read(generator[x]))];
  const exact = (values) => evaluate(u, values);
  const characteristic = (values) => {
    const onSolution = { ...values, [unknown]: exact };
    const transport = problem.independent.map((x, i) => evaluate(xi[i], onSolution) * slope(exact, values, x));
    return transport.reduce((total, term) => total - term, evaluate(eta, onSolution));
  };
  const residual = (epsilon) => {
    const moved = (values) => exact(values) + epsilon * characteristic(values);
    return evaluate(problem.equations[0], { ...point, [unknown]: moved });
  };
  return Math.abs(residual(1e-4) - residual(-1e-4)) / 2e-4;
}
