// The reduction by a maximal independent set U (Kredel and Weispfenning). Over the rational functions of U the ideal has
// finitely many solutions, and its lexicographic basis is triangular unless it shows a zero divisor.
import type { Poly } from "../../poly/poly.js";
import { independentSets } from "../dimension/independent-sets.js";
import { type BasisElement, type Conditions, initialOf, type Link, type Setting } from "./setting.js";

/** Variables in which no leading monomial lies: as many as can be of each tier, the highest tier first. */
export function independentSet(basis: readonly BasisElement[], tiers: readonly (readonly number[])[]): number[] {
  const free: number[] = [];
  for (const tier of tiers.toReversed()) {
    const relevant = basis.filter(({ support }) => support.every((x) => free.includes(x) || tier.includes(x)));
    const leads = relevant.map(({ support }) => tier.map((x) => Number(support.includes(x))));
    const { sets } = independentSets(leads, tier.length);
    const latest = sets.findLast((set) => set.length === sets[0].length) ?? [];
    free.unshift(...latest.map((place) => tier[place]));
  }
  return free;
}

export interface TriangularForm {
  /** Elements of the basis. Without a zero divisor they generate the ideal wherever their initials do not vanish. */
  readonly chain: readonly Link[];
  /** A polynomial outside the ideal that vanishes on one of its components. */
  readonly zeroDivisor?: Poly;
}

/** For a saturated ideal, and variables that are independent modulo it. */
export function triangularForm(
  setting: Setting,
  { equations, nonzero }: Conditions,
  free: readonly number[],
): TriangularForm {
  const bound = setting
    .variablesByTier([...equations, ...nonzero])
    .flat()
    .filter((x) => !free.includes(x));
  const basis = setting.basisOf({ equations, nonzero: [] }, [...bound.map((x) => [x]), free]);
  const chain: Link[] = [];
  for (const variable of bound.toReversed()) {
    const least = basis.find(({ support }) => support[0] === variable);
    if (!least) return triangularForm(setting, { equations, nonzero }, [variable, ...free]);
    const link = { variable, poly: least.poly };
    chain.push(link);
    // If this initial had an inverse modulo the links before, the ideal would have an element with a smaller lead.
    if (initialOf(link).involves((x) => bound.includes(x))) return { chain, zeroDivisor: initialOf(link) };
    const separant = separantOfMultipleRoot(setting, chain);
    if (separant) return { chain, zeroDivisor: separant };
  }
  return { chain };
}

/** An irreducible polynomial can have a multiple root over the roots of earlier ones: (y - x)^2 modulo x^2 - 2. */
function separantOfMultipleRoot(setting: Setting, chain: readonly Link[]): Poly | undefined {
  const nonlinear = chain.filter(({ variable, poly }) => poly.degree(variable) > 1);
  const last = chain[chain.length - 1];
  if (nonlinear.length < 2 || !nonlinear.includes(last)) return undefined;
  const separant = setting.normalized(last.poly.derivative(last.variable));
  if (separant.isZero()) return undefined;
  const bound = nonlinear.map(({ variable }) => variable);
  const equations = [...nonlinear.map(({ poly }) => poly), separant];
  const free = setting
    .variablesByTier(equations)
    .flat()
    .filter((x) => !bound.includes(x));
  // The roots are simple for almost all values of the free variables, if a common root puts a condition on those.
  const common = setting.basisOf({ equations, nonzero: [] }, [bound, free]);
  return common[0].support.some((x) => bound.includes(x)) ? separant : undefined;
}
