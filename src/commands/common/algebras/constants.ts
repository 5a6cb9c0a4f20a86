// Irrational constants in the brackets, such as sqrt(2) or pi. They are read as parameters that have a value.
import { adjoinRealRoots, compositum } from "../../../numbers/algebraic/extension.js";
import { type Algebraic, NumberField } from "../../../numbers/algebraic/number-field.js";
import { power } from "../../../numbers/field.js";
import { FLOATS } from "../../../numbers/floats.js";
import { Poly } from "../../../poly/poly.js";
import { InputError, LimitError } from "../../../runtime/errors.js";
import { childrenOf, type Expr } from "../../../syntax/expression.js";
import { print } from "../../../syntax/output/print.js";

/** Numbers of one real field. */
export interface RealNumbers {
  readonly field: NumberField;
  readonly values: readonly Algebraic[];
}

/** Past this, arithmetic in a number field is too slow to be of use. */
const LARGEST_DEGREE = 64;
const LARGEST_EXPONENT = 1000;

/** The exact values, if all are made of rational numbers and real roots. */
export function algebraicValues(exprs: readonly Expr[]): RealNumbers | undefined {
  let all: RealNumbers = { field: NumberField.Q, values: [] };
  for (const expr of exprs) {
    const next = algebraicValue(expr);
    if (!next || all.field.degree * next.field.degree > LARGEST_DEGREE) return undefined;
    const { field, embedFirst, embedSecond } = compositum(all.field, next.field);
    all = { field, values: [...all.values.map((value) => embedFirst(value)), embedSecond(next.value)] };
  }
  return all;
}

function algebraicValue(expr: Expr): { field: NumberField; value: Algebraic } | undefined {
  if (expr.kind === "number") return { field: NumberField.Q, value: NumberField.Q.fromRational(expr.value) };
  const parts = ["sum", "product", "power"].includes(expr.kind) && algebraicValues(childrenOf(expr));
  if (!parts) return undefined;
  const { field, values } = parts;
  if (expr.kind !== "power") return { field, value: values.reduce(expr.kind === "sum" ? field.add : field.mul) };

  const exponent = field.toRational(values[1]);
  if (!exponent || exponent.abs().num > LARGEST_EXPONENT || exponent.den * BigInt(field.degree) > LARGEST_DEGREE) {
    return undefined;
  }
  if (exponent.sign() < 0 && field.isZero(values[0])) throw new InputError("division by zero", expr.at);
  const base = exponent.sign() < 0 ? field.div(field.one, values[0]) : values[0];
  const equation = [field.neg(base), ...field.polynomials.zeros(Number(exponent.den) - 1), field.one];
  const found = adjoinRealRoots(field, equation).find((one) => one.field.sign(one.root) === field.sign(base));
  if (!found) throw new InputError(`${print(expr)} is not a real number`, expr.at);
  return { field: found.field, value: power(found.field, found.root, Number(exponent.abs().num)) };
}

function approximate(expr: Expr, valueOfName: (name: string) => number): number {
  const parts = childrenOf(expr).map((child) => approximate(child, valueOfName));
  if (expr.kind === "number") return Number(expr.value.num) / Number(expr.value.den);
  if (expr.kind === "name") return expr.name === "pi" ? Math.PI : valueOfName(expr.name);
  if (expr.kind === "sum" || expr.kind === "product") {
    return parts.reduce(expr.kind === "sum" ? FLOATS.add : FLOATS.mul);
  }
  if (expr.kind === "power") return parts[0] ** parts[1];
  const known = expr.kind === "elementary" && expr.name in Math && Math[expr.name as "exp"];
  return known ? known(parts[0]) : Number.NaN;
}

/**
 * Refuses a generic answer whose assumptions may fail at the values of the constants. An assumption passes if it is
 * far from zero at some value of the other parameters.
 */
export function checkAgainstConstants(
  assumptions: readonly Poly[],
  parameters: readonly string[],
  constants: ReadonlyMap<string, Expr>,
): void {
  const isClearlyNonzero = (poly: Poly, seed: number) => {
    const free = (name: string) => seed / Math.cbrt(parameters.indexOf(name) + Math.E);
    const values = parameters.map((name) => approximate(constants.get(name) ?? { kind: "name", name }, free));
    const bound = poly.terms().reduce((sum, [monomial, coefficient]) => {
      return sum + Math.abs(Poly.term(monomial, coefficient).evaluate(FLOATS, (i) => values[i]));
    }, 0);
    return Math.abs(poly.evaluate(FLOATS, (i) => values[i])) > 1e-8 * bound;
  };
  for (const poly of assumptions) {
    if (!poly.involves((i) => constants.has(parameters[i]))) continue;
    if (![1, -1, 0.1, 10].some((seed) => isClearlyNonzero(poly, seed))) throw dependsOnConstants(constants);
  }
}

export function dependsOnConstants(constants: ReadonlyMap<string, Expr>): LimitError {
  const values = [...constants.values()].map((value) => print(value)).join(", ");
  const hint = "give the parameters values, or use the algebra of symmetries --structure";
  return new LimitError(`the answer depends on relations that ${values} may satisfy`, "method", hint);
}

/** The parameters, each constant among them written as its value, in a form that may stand for a variable. */
export function namesWithValues(parameters: readonly string[], constants: ReadonlyMap<string, Expr>): string[] {
  return parameters.map((parameter) => {
    const value = constants.get(parameter);
    const text = value ? print(value) : parameter;
    return !value || /^\w+(\([^()]*\))?$/.test(text) ? text : `(${text})`;
  });
}
