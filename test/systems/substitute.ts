// Putting values into printed expressions, without any of the code that decomposes or classifies.
import { Assumptions } from "../../src/field/assumptions.js";
import { show } from "../../src/field/display/expressions.js";
import { Substitution } from "../../src/field/substitution.js";
import { elementsOf } from "../../src/jets/from-expression.js";
import { Jets } from "../../src/jets/jets.js";
import { withChildren } from "../../src/syntax/expression.js";
import { print } from "../../src/syntax/output/print.js";
import { readExpression } from "../../src/syntax/problems/vector-field.js";

/** `text` with names replaced by `values`. A function of one variable is replaced under its name too. */
export function substituted({ independent, dependent, parameters = [], functions = [] }, text, values) {
  const problem = { independent, dependent, parameters, asRead: { functions } };
  const given = new Map(Object.entries(values).map(([name, value]) => [name, readExpression(value, problem)]));
  const visit = (expr) => {
    if (!given.has(expr.name) || expr.kind === "elementary") return withChildren(expr, visit);
    if (expr.kind === "name") return given.get(expr.name);
    const variables = new Array(expr.orders[0]).fill(print(expr.args[0]));
    return { kind: "derivative", operand: given.get(expr.name), variables };
  };
  return visit(readExpression(text, problem));
}

/** The value of `text` as a function of all the variables. */
export function valueAt(names, text, values) {
  const jets = new Jets({
    independent: [...names.independent, ...names.dependent],
    dependent: [],
    parameters: names.parameters ?? [],
  });
  const read = (other, given = {}) =>
    elementsOf(jets, [substituted(names, other, given)], new Assumptions(jets.tower))[0];
  const value = read(text, values);

  /** Whether its derivatives up to `order` are zero at `point`, where a triangular list of relations holds. */
  const vanishesAt = (point, order, relations) => {
    const coordinates = names.independent.map((variable) => read(point[variable]));
    const evaluation = new Substitution(jets.tower, (symbol) => coordinates[jets.independent.indexOf(symbol)]);
    const divisors = relations.map((relation) => read(relation).num);
    const isZero = (poly, rest) => {
      if (rest.length === 0) return poly.isZero();
      const divisor = rest.at(-1);
      return divisor.variables().some((symbol) => isZero(poly.pseudoRemainder(divisor, symbol), rest.slice(0, -1)));
    };
    const holds = (element, steps) =>
      isZero(evaluation.of(element).num, divisors) &&
      (steps === 0 || coordinates.every((_, i) => holds(jets.total[i].of(element), steps - 1)));
    return holds(value, order);
  };
  return {
    isZero: value.isZero(),
    get text() {
      return show(jets.tower, value);
    },
    vanishesAt,
  };
}

export function liesIn(names, equal, nonzero, values) {
  const vanishes = (text) => valueAt(names, text, values).isZero;
  return equal.every(vanishes) && !nonzero.some(vanishes);
}
