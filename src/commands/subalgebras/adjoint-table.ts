// The matrices of exp(epsilon ad X), written out.

import { settled } from "../../field/attempt.js";
import { leadsWithMinus } from "../../field/display/expressions.js";
import { type Mode, modesOf } from "../../lie/real/exponential.js";
import { ifWithinMethod } from "../../lie/real/reals.js";
import { Region } from "../../lie/real/region.js";
import { tabulate } from "../../linalg/matrix.js";
import type { Fraction } from "../../poly/fraction.js";
import {
  type ElementaryFunction,
  type Expr,
  elementary,
  name,
  number,
  power,
  product,
  sum,
} from "../../syntax/expression.js";
import { print } from "../../syntax/output/print.js";
import type { RealAlgebra } from "../common/algebras/real-algebra.js";

export function adjointTable(real: RealAlgebra, epsilon: string): (string[][] | null)[] {
  const { algebra, reals } = real;
  return algebra.constants.map((matrix) => {
    // The roots of one matrix are of no use to the next, and each root makes the tower slower.
    const start = reals.tower.checkpoint();
    const modes = ifWithinMethod(() => settled(reals.tower, () => modesOf(new Region(reals), matrix)));
    const entry = (i: number, j: number) => print(entryOf(real, name(epsilon), termsOf(modes ?? [], i, j)));
    const written = modes ? tabulate(matrix.length, matrix.length, entry) : null;
    reals.tower.withdrawSince(start);
    return written;
  });
}

/** coefficient t^degree exp(rate t) wave(frequency t) */
interface Term {
  readonly coefficient: Fraction;
  readonly degree: number;
  readonly rate: Fraction;
  readonly frequency: Fraction;
  readonly wave: "cos" | "sin";
}

function termsOf(modes: readonly Mode[], i: number, j: number): Term[] {
  const terms = modes.flatMap(({ rate, frequency, cosines, sines }) => [
    ...cosines.map((matrix, degree) => ({ coefficient: matrix[i][j], degree, rate, frequency, wave: "cos" as const })),
    ...sines.map((matrix, degree) => ({ coefficient: matrix[i][j], degree, rate, frequency, wave: "sin" as const })),
  ]);
  return terms.filter(({ coefficient }) => !coefficient.isZero());
}

/** Two exponentials with opposite rates are written as cosh or sinh where they are one. */
function entryOf({ reals, exprOf }: RealAlgebra, t: Expr, terms: readonly Term[]): Expr {
  const applied = (f: ElementaryFunction, speed: Fraction) =>
    speed.isZero() ? [] : [elementary(f, product([exprOf(speed), t]))];
  const written = terms.flatMap((term) => {
    const { coefficient, degree, rate, frequency, wave } = term;
    const isMirror = (other: Term) =>
      other !== term &&
      other.degree === degree &&
      other.wave === wave &&
      other.frequency.equals(frequency) &&
      other.rate.equals(rate.neg()) &&
      [coefficient, coefficient.neg()].some((one) => one.equals(other.coefficient));
    const mirror = terms.find(isMirror);
    if (mirror && leadsWithMinus(reals.tower, rate)) return [];
    const growth = !mirror ? "exp" : mirror.coefficient.equals(coefficient) ? "cosh" : "sinh";
    const weight = mirror ? reals.add(coefficient, coefficient) : coefficient;
    const powers = degree === 0 ? [] : [power(t, number(degree))];
    return [product([exprOf(weight), ...powers, ...applied(growth, rate), ...applied(wave, frequency)])];
  });
  return sum(written);
}
