// The imaginary unit in physicists' brackets and matrices.

import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { InputError } from "../../runtime/errors.js";
import type { BracketTable } from "./table.js";

export const isImaginaryUnit = (name: string): boolean => name === "i" || name === "I";

/** The real and the imaginary part of a fraction whose variable `unit` is i, and whose others are real. */
export function complexParts({ num, den }: Fraction, unit: number): [Fraction, Fraction] {
  const partsOf = (poly: Poly) =>
    [0, 1].map((parity) =>
      Poly.sum(poly.coefficientsIn(unit).flatMap((part, k) => (k % 2 !== parity ? [] : k % 4 < 2 ? part : part.neg()))),
    );
  const [[a, b], [c, d]] = [partsOf(num), partsOf(den)];
  const norm = c.mul(c).add(d.mul(d));
  if (norm.isZero()) throw new InputError("division by zero");
  return [Fraction.of(a.mul(c).add(b.mul(d)), norm), Fraction.of(b.mul(c).sub(a.mul(d)), norm)];
}

/**
 * If [X, Y] = i c Z throughout, then the elements -iX span a real algebra with the constants c. A factor hbar of all
 * constants goes into the basis with the i. Undefined if some constant is not imaginary.
 */
export function withoutImaginaryUnit(table: BracketTable, name: string): BracketTable | undefined {
  const [unit, hbar] = [name, "hbar"].map((one) => table.parameters.indexOf(one));
  const split = table.brackets.map(({ value }) => value.map((constant) => complexParts(constant, unit)));
  if (split.flat().some(([real]) => !real.isZero())) return undefined;
  const divided = (constant: Fraction) => constant.div(Fraction.variable(hbar));
  const hasHbar = hbar >= 0 && split.flat().every(([, constant]) => !divided(constant).involves((i) => i === hbar));
  const parameters = table.parameters.filter((_, i) => i !== unit && !(hasHbar && i === hbar));
  const renamed = (poly: Poly) => poly.rename((i) => parameters.indexOf(table.parameters[i]));
  const real = (constant: Fraction) => Fraction.of(renamed(constant.num), renamed(constant.den));
  const brackets = table.brackets.map((bracket, row) => ({
    ...bracket,
    value: split[row].map(([, constant]) => real(hasHbar ? divided(constant) : constant)),
  }));
  const note = `every constant is imaginary, so each element X stands here for X/${hasHbar ? "(i*hbar)" : "i"}: these span a real algebra`;
  return { ...table, parameters, brackets, notes: [...table.notes, note] };
}
