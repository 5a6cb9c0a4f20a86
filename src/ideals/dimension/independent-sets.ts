// The maximal sets of variables in which no leading monomial lies (Kredel and Weispfenning). They are the complements
// of the minimal covers: the minimal sets of variables that meet every leading monomial.

import { compareLists, range } from "../../numbers/lists.js";
import { spend, withinBudget } from "../../runtime/job.js";
import { countDisjoint, smallestCover, supportsOf } from "./dimension.js";

/** Units of work for each of the two searches. */
const SEARCH_BUDGET = 500_000;

/** Up to `most` of the sets, the largest first and at least one of full size. None for the unit ideal. */
export function independentSets(leading: readonly ArrayLike<number>[], variables: number, most = 100) {
  if (hasAllPurePowers(leading, variables)) return { sets: [[]], complete: true };
  const supports = supportsOf(leading);
  if (supports.some((support) => support.length === 0)) return { sets: [], complete: true };
  const all = range(variables);
  const smallest = smallestCover(supports);
  const found = new Map<string, number[]>();
  const record = (cover: readonly number[]) => {
    const set = all.filter((variable) => !cover.includes(variable));
    found.set(set.join(), set);
    return found.size <= most;
  };
  record(smallest);
  const search = (size: number) => withinBudget(SEARCH_BUDGET, () => visitCovers(supports, variables, size, record));
  const complete = search(smallest.length) !== false && search(variables) === true;
  const sets = [...found.values()].sort((a, b) => b.length - a.length || compareLists(a, b));
  return { sets: sets.slice(0, most), complete };
}

/** The quick test for dimension 0. */
function hasAllPurePowers(leading: readonly ArrayLike<number>[], variables: number): boolean {
  const powered = new Set<number>();
  for (const exponents of leading) {
    let [first, last] = [0, variables - 1];
    while (exponents[first] === 0) first++;
    while (exponents[last] === 0) last--;
    if (last < 0) return false;
    if (first === last) powered.add(first);
  }
  return powered.size === variables;
}

/** Shows each minimal cover of at most `size` variables to `visit`, until that returns false. Tells if it never did. */
function visitCovers(supports: number[][], variables: number, size: number, visit: (cover: number[]) => boolean) {
  /** `reasons[i]` holds the supports that only `cover[i]` meets: with none, the cover would not be minimal. */
  const extend = (cover: number[], reasons: number[][][], open: number[][], allowed: boolean[]): boolean => {
    if (open.length === 0) return visit(cover);
    spend(open.length + cover.length);
    const choices = open.map((support) => support.filter((variable) => allowed[variable]));
    if (cover.length + countDisjoint(choices) > size) return true;
    const stillAllowed = [...allowed];
    for (const variable of choices.reduce((fewest, other) => (other.length < fewest.length ? other : fewest))) {
      stillAllowed[variable] = false;
      const without = (list: number[][]) => list.filter((support) => !support.includes(variable));
      const remaining = reasons.map(without);
      if (remaining.some((list) => list.length === 0)) continue;
      const met = open.filter((support) => support.includes(variable));
      if (!extend([...cover, variable], [...remaining, met], without(open), stillAllowed)) return false;
    }
    return true;
  };
  return extend([], [], supports, new Array<boolean>(variables).fill(true));
}
