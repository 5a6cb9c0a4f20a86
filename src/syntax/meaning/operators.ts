// Differential operators that act on what follows them: ∂_x, d/dx, ∇², Δ, and brackets such as (∂_t + u ∂_x).

import { InputError, type Place } from "../../runtime/errors.js";
import { enforceLimit, spend } from "../../runtime/job.js";
import { childrenOf, contains, type Expr, name } from "../expression.js";
import { type Factor, isJuxtaposed, isWord, type Phrase, wholeNumber } from "../grammar/tree.js";
import { guardOrder } from "../guards.js";
import { ambiguity, type Context } from "./context.js";
import { basisVector, derivativeOf, LAPLACIAN } from "./draft.js";
import { quoted, type Reader, type Run } from "./run.js";

/** `hasOperand` tells the Laplacian Δu from a constant Δ. */
export function isOperator(factor: Factor, hasOperand: boolean, context: Context): boolean {
  const { atom } = factor;
  if (atom.kind === "derivative") return atom.operand === undefined;
  if (isWord(factor, "∇") || isWord(factor, "∂")) return true;
  if (context.mode !== "equations") return false;
  if (isWord(factor, "Delta")) return hasOperand && !context.names.has("Delta");
  if (atom.kind !== "group" || atom.items.length > 1) return false;
  return atom.items[0].some(({ factors }) => isOperator(factors[factors.length - 1], hasOperand, context));
}

export function applyOperator(factor: Factor, run: Run, reader: Reader): Expr {
  const { atom, at } = factor;
  if (atom.kind === "group") return applyBracket(atom.items[0], powerOn(factor), operandOf(run, at, reader), reader);
  const variables = variablesOf(factor, run, reader);
  if (reader.context.mode === "field") return asBasisVector(factor, variables);
  const times = isWord(factor, "∇") ? powerOn(factor) / 2 : powerOn(factor);
  if (!Number.isInteger(times)) {
    throw new InputError("gradient, divergence and curl are not read: write the equation in components", at);
  }
  const operand = operandOf(run, at, reader);
  return derivativeOf(operand, new Array<readonly string[]>(times).fill(variables).flat(), at, operand.kind === "name");
}

function applyBracket(operator: Phrase, times: number, operand: Expr, reader: Reader): Expr {
  let value = operand;
  for (let i = 0; i < times; i++) {
    enforceLimit("terms", operator.length * sizeOf(value), "the size of this operator, expanded,");
    value = reader.phrase(operator, value);
  }
  return value;
}

function sizeOf(expr: Expr): number {
  spend(1);
  return childrenOf(expr).reduce((size, child) => size + sizeOf(child), 1);
}

function powerOn({ marks, at }: Factor): number {
  if (marks.length === 0) return 1;
  const power = marks.length === 1 && marks[0].kind === "power" ? wholeNumber(marks[0].exponent) : undefined;
  if (power === undefined) throw new InputError("the power of an operator must be a whole number", at);
  guardOrder(power);
  return power;
}

function variablesOf(factor: Factor, run: Run, { calls, context }: Reader): readonly string[] {
  if (factor.atom.kind === "derivative") return factor.atom.variables;
  if (!isWord(factor, "∂")) return [LAPLACIAN];
  // ∂xx is what ∂_{xx} becomes when copied from a PDF.
  const variables: string[] = [];
  for (let next = run.next; next?.joint === "nothing" && next.marks.length === 0; next = run.next) {
    const word = next.atom.kind === "word" ? next.atom.text : "";
    if (!calls.isVariable(word) || (calls.isUnknown(word) && context.mode !== "field")) break;
    if (variables.length > 0 && word !== variables[0]) break;
    variables.push(word);
    run.take();
  }
  if (variables.length > 0) return variables;
  throw new InputError("this ∂ does not say by which variable it differentiates", factor.at, "∂_x u or ∂u/∂x");
}

function asBasisVector({ marks, at }: Factor, variables: readonly string[]): Expr {
  if (variables.length !== 1 || marks.length > 0 || variables[0] === LAPLACIAN) {
    throw new InputError("a vector field has only first derivatives", at);
  }
  return { ...name(basisVector(variables[0])), at };
}

/** An operator acts on the next factor alone. */
function operandOf(run: Run, at: Place, reader: Reader): Expr {
  if (run.next && run.next.joint !== "/") {
    const operand = reader.unit(run);
    if (isJuxtaposed(run.next) && operand.kind !== "derivative") checkOperandExtent(operand, run.next, at, reader);
    return operand;
  }
  const { operand } = run;
  if (!operand || run.next) throw new InputError("this derivative has nothing to act on", at, "an expression after it");
  run.operand = undefined;
  return operand;
}

/** In d/dx xy and ∂_x 2u the writer means more than the next factor. */
function checkOperandExtent(operand: Expr, next: Factor, at: Place, { calls, context }: Reader): void {
  const varies = (part: Expr) => part.kind === "function" || (part.kind === "name" && calls.isUnknown(part.name));
  if (!contains(operand, varies) && operand.kind !== "sum") {
    throw ambiguity("how far this derivative reaches", ["put what it acts on in brackets"], at);
  }
  if (!isOperator(next, true, context)) context.notes.add(`a derivative is read as acting on ${quoted(operand)} alone`);
}
