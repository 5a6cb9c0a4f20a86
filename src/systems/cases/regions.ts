// Cutting a set of conditions into regions that a computation can run in.
import { Assumptions } from "../../field/assumptions.js";
import { compareLists } from "../../numbers/lists.js";
import { RATIONALS } from "../../numbers/rational.js";
import { openCells } from "../../poly/cells.js";
import { factor } from "../../poly/factor.js";
import { Poly } from "../../poly/poly.js";
import { resultant } from "../../poly/resultant.js";
import { withinBudget } from "../../runtime/job.js";
import { decompose, type RegularSystem, type System } from "../nonlinear/decomposition/decompose.js";
import { initialOf } from "../nonlinear/decomposition/ring.js";
import type { Blocks, ConditionSpace, Region } from "./space.js";

/** The work for each ranking beyond the first, and for showing that a polynomial keeps its sign. */
const OPTIONAL_BUDGET = 2_000_000;

/** With more parameters than this, not all their orders are tried. */
const FEW_PARAMETERS = 3;

export function wholeSpace(space: ConditionSpace): Region {
  return regionsOf(space, { equal: space.constancy, nonzero: [] })[0];
}

/**
 * Disjoint regions that hold the real solutions of a system. The parameters are ranked so that the equations can be
 * solved for them, where they can: a^2 = 9*b gives b.
 */
export function regionsOf(space: ConditionSpace, system: System): Region[] {
  const [first, ...others] = rankings(space);
  let best = regionsUnder(space, first, system);
  for (const blocks of others) {
    if (awkwardness(best).every((measure) => measure === 0)) break;
    const regions = withinBudget(OPTIONAL_BUDGET, () => regionsUnder(space, blocks, system));
    if (regions && compareLists(awkwardness(regions), awkwardness(best)) < 0) best = regions;
  }
  return best;
}

export function regionsUnder(space: ConditionSpace, blocks: Blocks, system: System): Region[] {
  const parts = decompose(space.ring(blocks), system, new Assumptions(space.tower));
  return parts.flatMap((part) => {
    const finer = realPart(part) ?? irreducibleParts(part);
    return finer ? finer.flatMap((one) => regionsUnder(space, blocks, one)) : [{ ...part, blocks }];
  });
}

function rankings({ functions, problem }: ConditionSpace): Blocks[] {
  const orders = (names: readonly string[], depth: number): string[][] => {
    if (depth === 0 || names.length === 0) return [[...names]];
    return names.flatMap((first, i) => orders(names.toSpliced(i, 1), depth - 1).map((rest) => [first, ...rest]));
  };
  const { parameters } = problem;
  return orders(parameters.toReversed(), parameters.length <= FEW_PARAMETERS ? FEW_PARAMETERS : 1).map((order) => [
    functions.map((one) => one.name),
    ...order.map((parameter) => [parameter]),
  ]);
}

/** Roots are worst, then more regions than one, then denominators. */
function awkwardness(regions: readonly Region[]): number[] {
  const equations = regions.flatMap(({ chain }) => chain.equations);
  const total = (measures: number[]) => measures.reduce((sum, measure) => sum + measure, 0);
  return [
    total(equations.map(({ degree }) => degree - 1)),
    Math.max(0, regions.length - 1),
    total(equations.map((equation) => initialOf(equation).totalDegree())),
  ];
}

/** A polynomial that never changes its sign, as a^2 + b^2, has its real zeros where its gradient vanishes. */
function realPart({ chain, nonzero }: RegularSystem): System[] | undefined {
  const { tower } = chain.ring;
  for (const { poly, degree } of chain.equations) {
    if (degree % 2 === 1 || poly.involves((symbol) => !tower.isCoordinate(symbol))) continue;
    if (!withinBudget(OPTIONAL_BUDGET, () => keepsItsSign(poly))) continue;
    return [{ equal: [...chain.polys, ...poly.variables().map((symbol) => poly.derivative(symbol))], nonzero }];
  }
  return undefined;
}

function keepsItsSign(poly: Poly): boolean {
  const variables = poly.variables();
  const signs = new Set<number>();
  for (const point of openCells([poly], variables)) {
    signs.add(poly.evaluate(RATIONALS, (symbol) => point[variables.indexOf(symbol)]).sign());
    if (signs.size > 1) return false;
  }
  return true;
}

/**
 * Each equation of a chain is irreducible by itself, but b^2 = 8 is not over a^2 = 2. Trager's test: the chain is
 * irreducible if the norm of a primitive element is. Undefined then.
 */
function irreducibleParts({ chain, nonzero }: RegularSystem): System[] | undefined {
  const roots = chain.equations.filter(({ degree }) => degree > 1);
  if (roots.length < 2) return undefined;
  const z = chain.ring.tower.symbols.length;
  for (let weight = 1n; ; weight++) {
    const element = Poly.sum(roots.map(({ leader }, i) => Poly.variable(leader.symbol).scale(weight ** BigInt(i))));
    const norm = roots.reduceRight(
      (rest, { poly, leader }) => resultant(rest, poly, leader.symbol),
      Poly.variable(z).sub(element),
    );
    const factors = factor(norm).factors.filter(([base]) => base.degree(z) > 0);
    if (factors.some(([, multiplicity]) => multiplicity > 1)) continue;
    if (factors.length === 1) return undefined;
    const divisor = chain.ring.tower.reduce(factors[0][0].substitute(z, element));
    return [
      { equal: [...chain.polys, divisor], nonzero },
      { equal: chain.polys, nonzero: [...nonzero, divisor] },
    ];
  }
}
