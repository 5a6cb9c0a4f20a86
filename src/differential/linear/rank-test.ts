// A way round the worst swell. If k consequences of a system involve only k derivatives, and their determinant is not
// zero at one point, then these derivatives vanish. Nothing need be eliminated with the variables left symbolic.

import { seededRandom } from "../../job/job.js";
import { determinant, rank } from "../../linalg/elimination.js";
import { primeField } from "../../numbers/modular.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import type { Tower } from "../field/tower.js";
import type { Chain } from "./chain.js";
import { differentiateEquation, type Equation, sizeOf } from "./equation.js";
import type { Ranked, Unknowns } from "./unknowns.js";

export interface RankProof {
  readonly derivatives: readonly Ranked[];
  /** The determinant at the point. The proof holds where this does not vanish. */
  readonly minor: Poly;
}

const PRIME = 2 ** 31 - 1;
const POINTS_TRIED = 20;

/** Differentiates the reduced `constraints` until their rank stops growing. Undefined if it does not become full. */
export function vanishingByRank(
  unknowns: Unknowns,
  chain: Chain,
  constraints: readonly Equation[],
): RankProof | undefined {
  const { tower } = unknowns;
  const independent: Equation[] = [];
  const queue = constraints.map((equation) => ({ size: sizeOf(equation), compute: () => equation }));
  while (queue.length > 0) {
    const next =
      queue
        .sort((a, b) => b.size - a.size)
        .pop()
        ?.compute() ?? [];
    // Random values stand for the symbols only if these obey no relation.
    if (next.some((term) => term.coefficient.involves((symbol) => tower.isAlgebraic(symbol)))) return undefined;
    const derivatives = [...new Set([...independent, next].flat().map((term) => term.derivative))];
    if (rankAtRandom(coefficientMatrix([...independent, next], derivatives)) === independent.length) continue;
    independent.push(next);
    if (independent.length === derivatives.length) {
      const minor = minorAtPoint(tower, unknowns.coordinates, coefficientMatrix(independent, derivatives));
      return minor && { derivatives, minor };
    }
    for (const variable of unknowns.coordinates.keys()) {
      queue.push({ size: sizeOf(next), compute: () => chain.reduce(differentiateEquation(unknowns, next, variable)) });
    }
  }
  return undefined;
}

function coefficientMatrix(equations: readonly Equation[], derivatives: readonly Ranked[]): Poly[][] {
  return equations.map((equation) => {
    return derivatives.map(
      (derivative) => equation.find((term) => term.derivative === derivative)?.coefficient ?? Poly.ZERO,
    );
  });
}

function rankAtRandom(matrix: readonly Poly[][]): number {
  const field = primeField(PRIME);
  const random = seededRandom();
  const values: number[] = [];
  const valueAt = (symbol: number) => {
    values[symbol] ??= random.between(1, PRIME - 1);
    return values[symbol];
  };
  return rank(
    field,
    matrix.map((row) => row.map((entry) => entry.evaluate(field, valueAt))),
  );
}

/** The determinant with small integers for the coordinates that no function in it depends on. */
function minorAtPoint(tower: Tower, coordinates: readonly number[], matrix: readonly Poly[][]): Poly | undefined {
  const functions = matrix
    .flat()
    .flatMap((entry) => entry.variables())
    .filter((symbol) => !coordinates.includes(symbol));
  const plain = coordinates.filter((coordinate) =>
    functions.every((symbol) => !tower.symbols[symbol].coordinates.has(coordinate)),
  );
  const random = seededRandom();
  for (let attempt = 0; attempt < POINTS_TRIED; attempt++) {
    const point = plain.map(() => Poly.constant(random.between(-2 - attempt, 3 + attempt)));
    const atPoint = (entry: Poly) =>
      plain.reduce((poly, coordinate, i) => poly.substitute(coordinate, point[i]), entry);
    const values = matrix.map((row) => row.map(atPoint));
    if (rankAtRandom(values) < matrix.length) continue;
    return determinant(
      tower,
      values.map((row) => row.map((value) => Fraction.of(value))),
    ).num;
  }
  return undefined;
}
