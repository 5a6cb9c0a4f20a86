// Gradients and divergences of scalars, written out in Cartesian components.

import { InputError, type Place } from "../../runtime/errors.js";
import { enforceLimit } from "../../runtime/job.js";
import { childrenOf, contains, type Expr, number, partsOf, withChildren } from "../expression.js";
import {
  builtInOf,
  DIVERGENCE,
  type DraftDerivative,
  derivativeOf,
  GRADIENT,
  powerOf,
  productOf,
  quotientOf,
  sumOf,
} from "./draft.js";

/** A scalar, or the components of a vector. */
type Value = Expr | Expr[];

/** The variables of ∇ and Δ: all but t. */
export function spaceVariables(independent: readonly string[], at: Place | undefined): string[] {
  const space = independent.filter((variable) => variable !== "t");
  if (space.length > 0 && !space.some((variable) => /^(r|rho|theta|phi|varphi|tau)$/.test(variable))) return space;
  throw new InputError("∇ and the Laplacian are read only in Cartesian variables beside t: write them out", at);
}

export function holdsGradient(expr: Expr): boolean {
  return contains(expr, (part) => part.kind === "derivative" && part.variables[0] === GRADIENT);
}

export function holdsVectors(expr: Expr): boolean {
  return contains(expr, (part) => part.kind === "derivative" && [GRADIENT, DIVERGENCE].includes(part.variables[0]));
}

function notScalar(at: Place | undefined): InputError {
  const message = "∇ is read on scalars only, in an equation between scalars: write vectors in components";
  return new InputError(message, at);
}

/** The draft of one side of an equation, without ∇. */
export function inComponents(draft: Expr, independent: readonly string[], notes: Set<string>): Expr {
  let place: Place | undefined;
  const scalar = (value: Value): Expr => {
    if (Array.isArray(value)) throw notScalar(place);
    return value;
  };
  const dot = (a: Expr[], b: Expr[]) => {
    if (a.length !== b.length) throw notScalar(place);
    return sumOf(
      a.map((component, i) =>
        component === b[i] ? powerOf(component, number(2), place) : productOf([component, b[i]]),
      ),
    );
  };
  const derivative = ({ operand, variables, over, at, isPartial }: DraftDerivative): Value => {
    const inner = value(operand);
    const [mark] = variables;
    if (mark !== GRADIENT && mark !== DIVERGENCE) {
      const differentiated = (part: Expr) => derivativeOf(part, variables, at, isPartial);
      return Array.isArray(inner) ? inner.map(differentiated) : differentiated(inner);
    }
    place = at;
    const space = over ?? spaceVariables(independent, at);
    if (!over) notes.add(`∇ is taken in ${space.join(", ")}`);
    enforceLimit("terms", space.length * [inner].flat().flatMap(partsOf).length, "the size of this ∇, expanded,");
    if (!Array.isArray(inner) && mark === GRADIENT) return space.map((variable) => derivativeOf(inner, [variable], at));
    // Physicists leave out the dot in ∇(k ∇u).
    if (!Array.isArray(inner) || inner.length !== space.length) throw notScalar(at);
    return sumOf(inner.map((component, i) => derivativeOf(component, [space[i]], at)));
  };
  const value = (expr: Expr): Value => {
    if (expr.kind === "derivative") return derivative(expr);
    if (expr.kind === "power") {
      // |∇u|^p, and the square of a vector.
      const isLength = expr.base.kind === "elementary" && expr.base.name === "abs";
      const [base, exponent] = [value(isLength ? childrenOf(expr.base)[0] : expr.base), scalar(value(expr.exponent))];
      if (!Array.isArray(base)) return powerOf(isLength ? builtInOf("abs", base, expr.at) : base, exponent, expr.at);
      if (!isLength && !(exponent.kind === "number" && exponent.value.isInteger() && exponent.value.num % 2n === 0n))
        throw notScalar(place);
      return powerOf(dot(base, base), quotientOf(exponent, number(2), expr.at), expr.at);
    }
    const children = childrenOf(expr).map(value);
    const vectors = children.filter((child) => Array.isArray(child));
    const scalars = children.filter((child): child is Expr => !Array.isArray(child));
    const [first, second] = vectors;
    if (!first) {
      const waiting = scalars.values();
      return withChildren(expr, () => waiting.next().value as Expr);
    }
    if (expr.kind === "elementary" && expr.name === "abs") return builtInOf("sqrt", dot(first, first), expr.at);
    if (expr.kind === "sum" && scalars.length === 0 && vectors.every(({ length }) => length === first.length)) {
      return first.map((_, i) => sumOf(vectors.map((vector) => vector[i])));
    }
    if (expr.kind !== "product" || vectors.length > 2) throw notScalar(place);
    return second
      ? productOf([...scalars, dot(first, second)])
      : first.map((component) => productOf([...scalars, component]));
  };
  return scalar(value(draft));
}
