// The dimension and the degree of an ideal, from the leading monomials of a Gröbner basis.

import { type Monomial, monomialOf, totalDegreeOf, variablesOf } from "../../poly/monomial.js";
import { spend, withinBudget } from "../../runtime/job.js";
import { componentsOf, splitAtPivot } from "./pivots.js";

/** The leading term of the Hilbert series of a proper monomial ideal. */
interface Measure {
  /** A smallest set of variables that meets every generator. Its size is the codimension. */
  readonly cover: readonly number[];
  readonly degree: bigint;
}

/** The dimension of the set of solutions; -1 for the unit ideal. */
export function dimensionOf(leading: readonly ArrayLike<number>[], variables: number): number {
  const supports = supportsOf(leading);
  return supports.some((support) => support.length === 0) ? -1 : variables - smallestCover(supports).length;
}

/** A smallest set of variables that meets each of some nonempty supports. */
export function smallestCover(supports: readonly number[][]): readonly number[] {
  const generators = supports.map((support) => support.flatMap((variable) => [variable, 1]));
  return (measure(generators, Infinity, new Map()) as Measure).cover;
}

/** Units of work, for each generator, within which the standard monomials are counted directly. */
const SLICING_BUDGET = 100;

/** For the leading monomials of a reduced basis of a proper ideal. In dimension 0, the number of standard monomials. */
export function idealDegree(leading: readonly ArrayLike<number>[]): bigint {
  const sliced = withinBudget(SLICING_BUDGET * (10 + leading.length), () => countBySlices(leading));
  if (sliced !== undefined && Number.isSafeInteger(sliced)) return BigInt(sliced);
  return (measure(leading.map(monomialOf), Infinity, new Map()) as Measure).degree;
}

/**
 * Cuts the standard monomials into boxes, one variable after another, and counts the cones in the boxes with the most
 * unbounded sides. This is the quickest way for the compact staircases of most systems, but exponential for others.
 */
function countBySlices(leading: readonly ArrayLike<number>[]): number {
  const variables = leading[0]?.length ?? 0;
  const lastVariable = leading.map((exponents) => {
    let variable = variables - 1;
    while (exponents[variable] === 0) variable--;
    return variable;
  });
  const cones = new Array<number>(variables + 1).fill(0);
  /** The `active` generators are those that divide the box's monomials in the variables before `variable`. */
  const slice = (variable: number, active: readonly number[], unbounded: number, volume: number): void => {
    if (active.length === 0) {
      cones[unbounded + variables - variable] += volume;
      return;
    }
    for (let from = 0; from < Infinity; ) {
      spend(1 + (active.length >> 4));
      const dividing: number[] = [];
      let to = Infinity;
      for (let i = 0; i < active.length; i++) {
        const exponent = leading[active[i]][variable];
        if (exponent > from) to = Math.min(to, exponent);
        else if (lastVariable[active[i]] === variable) return;
        else dividing.push(active[i]);
      }
      if (to === Infinity) slice(variable + 1, dividing, unbounded + 1, volume);
      else slice(variable + 1, dividing, unbounded, volume * (to - from));
      from = to;
    }
  };
  slice(0, [...leading.keys()], 0, 1);
  return cones.findLast((count) => count > 0) as number;
}

/** The sets of variables in the monomials, each in decreasing order, without those that contain another. */
export function supportsOf(leading: readonly ArrayLike<number>[]): number[][] {
  const supports = leading.map((exponents) => {
    const support: number[] = [];
    for (let variable = exponents.length - 1; variable >= 0; variable--) {
      if (exponents[variable] > 0) support.push(variable);
    }
    return support;
  });
  const minimal: number[][] = [];
  for (const support of supports.sort((a, b) => a.length - b.length)) {
    spend(1 + (minimal.length >> 3));
    if (!minimal.some((kept) => isSubset(kept, support))) minimal.push(support);
  }
  return minimal;
}

function isSubset(a: readonly number[], b: readonly number[]): boolean {
  let i = 0;
  for (let j = 0; j < b.length && b[j] >= a[i]; j++) {
    if (b[j] === a[i]) i++;
  }
  return i === a.length;
}

/** Ideals with more generators than this seldom come up twice, and are not remembered. */
const LARGEST_REMEMBERED = 200;
const MOST_REMEMBERED = 50_000;

/** For an ideal, its measure; or a number that its codimension is known to exceed. */
type Memory = Map<string, Measure | number>;

/** Undefined if the codimension is above `most`. Generators that share no variable measure independently. */
function measure(generators: readonly Monomial[], most: number, memory: Memory): Measure | undefined {
  const components = componentsOf(generators).sort((a, b) => a.length - b.length);
  const least = components.map((component) => countDisjoint(component.map(variablesOf)));
  let slack = least.reduce((rest, bound) => rest - bound, most);
  const cover: number[] = [];
  let degree = 1n;
  for (const [i, component] of components.entries()) {
    const part = slack >= 0 && remembered(component, least[i] + slack, memory);
    if (!part) return undefined;
    slack -= part.cover.length - least[i];
    cover.push(...part.cover);
    degree *= part.degree;
  }
  return slack >= 0 ? { cover, degree } : undefined;
}

function remembered(generators: readonly Monomial[], most: number, memory: Memory): Measure | undefined {
  if (generators.length === 1 || generators.length > LARGEST_REMEMBERED) return byPivot(generators, most, memory);
  const key = generators
    .map((generator) => generator.join())
    .sort()
    .join(";");
  const known = memory.get(key) ?? -1;
  if (typeof known !== "number") return known.cover.length <= most ? known : undefined;
  if (known >= most) return undefined;
  const found = byPivot(generators, most, memory);
  if (memory.size === MOST_REMEMBERED) memory.clear();
  memory.set(key, found ?? most);
  return found;
}

/** The leading terms of the two series are positive and cannot cancel, so the rest of them is never needed. */
function byPivot(generators: readonly Monomial[], most: number, memory: Memory): Measure | undefined {
  if (generators.length === 1) return { cover: [generators[0][0]], degree: BigInt(totalDegreeOf(generators[0])) };
  const split = splitAtPivot(generators);
  const sum = measure(split.sum, most, memory);
  const quotient = measure(split.quotient, sum?.cover.length ?? most, memory);
  if (!sum || !quotient || quotient.cover.length < sum.cover.length) return quotient ?? sum;
  return { cover: sum.cover, degree: sum.degree + quotient.degree };
}

/** The size of some family of disjoint sets among these: a cover needs as many variables. */
export function countDisjoint(sets: readonly (readonly number[])[]): number {
  const used: boolean[] = [];
  let count = 0;
  for (const set of sets.toSorted((a, b) => a.length - b.length)) {
    if (set.some((variable) => used[variable])) continue;
    for (const variable of set) used[variable] = true;
    count++;
  }
  return count;
}
