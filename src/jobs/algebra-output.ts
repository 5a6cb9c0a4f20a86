// Lie algebras and their elements in the plain notation.
import { type LieAlgebra, pairs } from "../lie/algebra.js";
import type { Vector } from "../linalg/matrix.js";
import type { SymmetryAlgebra } from "./symmetries-types.js";

/** Writes a coefficient in the plain notation, zero as "0". */
export type CoefficientPrinter<T> = (value: T) => string;

/** e1, ..., en. */
export function standardBasis(dimension: number): string[] {
  return Array.from({ length: dimension }, (_, i) => `e${i + 1}`);
}

/** The public object of an algebra, on the basis e1, ..., en. */
export function algebraObject<T>(
  algebra: LieAlgebra<T>,
  parameters: readonly string[],
  print: CoefficientPrinter<T>,
): SymmetryAlgebra {
  const brackets = printBrackets(algebra, standardBasis(algebra.dimension), print);
  return { dimension: algebra.dimension, parameters: [...parameters], brackets };
}

/** The nonzero brackets, such as "[e1,e4] = (b + 1)*e1". */
export function printBrackets<T>(
  algebra: LieAlgebra<T>,
  basis: readonly string[],
  print: CoefficientPrinter<T>,
): string[] {
  return pairs(algebra.dimension)
    .filter(([i, j]) => algebra.constants[i][j].some((entry) => !algebra.field.isZero(entry)))
    .map(([i, j]) => `[${basis[i]},${basis[j]}] = ${printVector(algebra.constants[i][j], basis, print)}`);
}

/** A linear combination of the `basis` names, such as "e1 - 2*e3". */
export function printVector<T>(vector: Vector<T>, basis: readonly string[], print: CoefficientPrinter<T>): string {
  let text = "";
  vector.forEach((entry, i) => {
    const coefficient = print(entry);
    if (coefficient === "0") return;
    const term = multiple(coefficient, basis[i]);
    if (text === "") text = term;
    else text += term.startsWith("-") ? ` - ${term.slice(1)}` : ` + ${term}`;
  });
  return text || "0";
}

function multiple(coefficient: string, name: string): string {
  if (coefficient === "1") return name;
  if (coefficient === "-1") return `-${name}`;
  return isSum(coefficient) ? `(${coefficient})*${name}` : `${coefficient}*${name}`;
}

function isSum(text: string): boolean {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "(") depth++;
    else if (text[i] === ")") depth--;
    else if (depth === 0 && i > 0 && (text[i] === "+" || text[i] === "-")) return true;
  }
  return false;
}
