// The basis that a person would write: sparse, with small integers, translations first.

import { leadsWithMinus, shortestSpelling } from "../../../field/display/expressions.js";
import { anglesIn, inMultipleAngles } from "../../../field/display/harmonics.js";
import { Parameter } from "../../../field/kinds/named.js";
import type { Tower } from "../../../field/tower.js";
import { rowReduce } from "../../../linalg/elimination.js";
import { addMultiple, combine } from "../../../linalg/matrix.js";
import { compareLists } from "../../../numbers/lists.js";
import { Fraction, overCommonDenominator } from "../../../poly/fraction.js";
import { contentOver, gcdOfAll } from "../../../poly/gcd.js";
import { divideMonomials, gcdOfMonomials, type Monomial } from "../../../poly/monomial.js";
import type { Poly } from "../../../poly/poly.js";
import type { Solution } from "./solution.js";
import { independentSolutions } from "./solution.js";

/**
 * A simple basis of the span of independent `solutions`. The `favourites` are further solutions of that span, which are
 * kept if they are simpler. Only rational functions of the parameters serve as weights: a basis that is free of a
 * square root's sign stays so.
 */
export function simplestBasis(
  tower: Tower,
  solutions: readonly Solution[],
  favourites: readonly Solution[] = [],
): Solution[] {
  const candidates = [...sparseBasis(tower, solutions), ...sparseBasis(tower, favourites)].map((solution) =>
    normalized(tower, solution),
  );
  const sorted = candidates
    .map((solution) => ({ solution, rank: readingRank(tower, solution) }))
    .sort((a, b) => compareLists(a.rank, b.rank))
    .map(({ solution }) => solution);
  return favourites.length === 0 ? sorted : independentSolutions(tower, sorted);
}

/** Eliminating the most complicated terms first leaves the simplest solutions bare. */
function sparseBasis(tower: Tower, solutions: readonly Solution[]): Solution[] {
  if (solutions.length === 0) return [];
  const columns = termColumns(tower, solutions);
  const width = columns.length;
  const augmented = solutions.map((_, i) => [
    ...columns.map((column) => column.get(i) ?? tower.zero),
    ...solutions.map((_, j) => (i === j ? tower.one : tower.zero)),
  ]);
  const { rows } = rowReduce(tower, augmented);
  thinOut(tower, rows, width);
  return rows.map((row) => combine(tower, row.slice(width), solutions));
}

/** For each term that occurs in a component, by decreasing complexity: its coefficient in each solution. */
function termColumns(tower: Tower, solutions: readonly Solution[]): Map<number, Fraction>[] {
  const isTermSymbol = (symbol: number) => !(tower.symbols[symbol] instanceof Parameter);
  const columns = solutions[0].flatMap((_, component) => {
    const { nums, den } = overCommonDenominator(solutions.map((solution) => tower.normal(solution[component])));
    const byTerm = new Map<string, { weight: number; entries: Map<number, Fraction> }>();
    nums.forEach((num, i) => {
      const expanded = withMultipleAngles(tower, tower.reduce(num), den);
      for (const [monomial, coefficient] of expanded.num.collect(isTermSymbol)) {
        const key = monomial.join();
        const column = byTerm.get(key) ?? { weight: complexity(tower, monomial, den.monomials[0]), entries: new Map() };
        byTerm.set(key, column);
        column.entries.set(i, Fraction.of(coefficient, expanded.den));
      }
    });
    return [...byTerm.values()].map((column) => ({ ...column, component }));
  });
  return columns.sort((a, b) => b.weight - a.weight || a.component - b.component).map((column) => column.entries);
}

function withMultipleAngles(tower: Tower, num: Poly, den: Poly): Fraction {
  const below = anglesIn(tower, den);
  return inMultipleAngles(
    tower,
    num,
    anglesIn(tower, num).filter((sine) => !below.includes(sine)),
  );
}

/** The degree of num / den, in which a function counts for more than a variable and a constant for little. */
function complexity(tower: Tower, num: Monomial, den: Monomial): number {
  const common = gcdOfMonomials(num, den);
  const weigh = (monomial: Monomial, factor: number) => {
    let weight = 0;
    for (let i = 0; i < monomial.length; i += 2) {
      if (tower.isCoordinate(monomial[i])) weight += factor * monomial[i + 1];
      else if (tower.varies(monomial[i])) weight += 1.75 + 0.25 * monomial[i + 1];
    }
    return weight;
  };
  return weigh(divideMonomials(num, common) as Monomial, 1) + weigh(divideMonomials(den, common) as Monomial, 1.25);
}

/** Adds a multiple of one row to another for as long as that removes more terms than it brings. */
function thinOut(tower: Tower, rows: Fraction[][], width: number): void {
  const support = (row: readonly Fraction[]) =>
    row.slice(0, width).flatMap((entry, column) => (entry.isZero() ? [] : [column]));
  const supports = rows.map(support);
  for (let improved = true; improved; ) {
    improved = false;
    for (const [i, target] of rows.entries()) {
      for (const [j, source] of rows.entries()) {
        const shared = i === j ? [] : supports[j].filter((column) => !target[column].isZero());
        const brought = supports[j].length - shared.length;
        if (shared.length <= brought) continue;
        const ratios = shared.map((column) => tower.div(target[column], source[column]));
        const best = ratios.find((ratio) => ratios.filter((other) => other.equals(ratio)).length > brought);
        if (!best || supports[j].some((column) => column < supports[i][0])) continue;
        addMultiple(tower, target, best.neg(), source);
        supports[i] = support(target);
        improved = true;
      }
    }
  }
}

/** The multiple of a solution that has no constant denominator, no common constant factor and no leading minus. */
export function normalized(tower: Tower, solution: Solution): Solution {
  const isTermSymbol = (symbol: number) => !(tower.symbols[symbol] instanceof Parameter);
  const contentOf = (poly: Poly) => contentOver(poly, isTermSymbol);
  const nonzero = solution
    .filter((coefficient) => !coefficient.isZero())
    .map((coefficient) => shortestSpelling(tower, coefficient));
  if (nonzero.length === 0) return solution;
  const { nums, den } = overCommonDenominator(
    nonzero.map(({ num, den }) => Fraction.of(contentOf(num), contentOf(den))),
  );
  const scale = Fraction.of(den, gcdOfAll(nums));
  const scaled = solution.map((coefficient) => tower.mul(coefficient, scale));
  const first = scaled.find((coefficient) => !coefficient.isZero()) as Fraction;
  return leadsWithMinus(tower, first) ? scaled.map((coefficient) => coefficient.neg()) : scaled;
}

/** By the most complicated term; then solutions that move fewer and earlier variables come first. */
function readingRank(tower: Tower, solution: Solution): number[] {
  const weights = solution.flatMap(({ num, den }) => {
    const { monomials } = withMultipleAngles(tower, num, den).num;
    const penalty = den.length > 1 ? 2 * complexity(tower, den.monomials[0], []) : 0;
    return monomials.map((monomial) => penalty + complexity(tower, monomial, den.length > 1 ? [] : den.monomials[0]));
  });
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return [
    Math.max(...weights),
    total,
    weights.length,
    ...solution.map((coefficient) => (coefficient.isZero() ? 1 : 0)),
  ];
}
