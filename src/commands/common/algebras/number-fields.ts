// Radicals as elements of a number field, in which the algorithms on Lie algebras compute exactly.
import { adjoinRealRoots, compositum } from "../../../numbers/algebraic/extension.js";
import type { Algebraic } from "../../../numbers/algebraic/number-field.js";
import { NumberField } from "../../../numbers/algebraic/number-field.js";
import { power } from "../../../numbers/field.js";
import { InputError } from "../../../runtime/errors.js";
import type { Expr } from "../../../syntax/expression.js";
import { childrenOf } from "../../../syntax/expression.js";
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
