// The dimension and the degree of an ideal, from the leading monomials of a Gröbner basis.
import { spend } from "../job/job.js";
import { exponentIn, type Monomial, monomialOf } from "../poly/monomial.js";

/** The leading term of the Hilbert series of a proper monomial ideal. */
export interface Measure {
  /** A smallest set of variables that meets every generator. Its size is the codimension. */
  readonly cover: readonly number[];
  /** With finitely many solutions, the number of standard monomials. */
  readonly degree: bigint;
}

/** The dimension of the set of solutions; -1 for the unit ideal. */
export function dimensionOf(leading: readonly ArrayLike<number>[], variables: number): number {
  const supports = supportsOf(leading).map((support) => support.flatMap((variable) => [variable, 1]));
  if (supports.some((support) => support.length === 0)) return -1;
  return variables - measure(supports, new Map()).cover.length;
}

/** For the leading monomials of a reduced basis of a proper ideal. */
export function measureOf(leading: readonly ArrayLike<number>[]): Measure {
  return measure(leading.map(monomialOf), new Map());
}

/** The sets of variables in the monomials, each in decreasing order, without those that contain another. */
export function supportsOf(leading: readonly ArrayLike<number>[]): number[][] {
  const radicals = leading.map((exponents) => monomialOf(Array.from(exponents, Math.sign)));
  const minimal: Monomial[] = [];
  for (const radical of radicals.sort((a, b) => a.length - b.length)) {
    spend(1 + (minimal.length >> 3));
    if (!minimal.some((kept) => divides(kept, radical))) minimal.push(radical);
  }
  return minimal.map((radical) => radical.filter((_, i) => i % 2 === 0));
}

function divides(a: Monomial, b: Monomial): boolean {
  let i = 0;
  for (let j = 0; i < a.length && b.length - j >= a.length - i && b[j] >= a[i]; j += 2) {
    if (b[j] > a[i]) continue;
    if (b[j + 1] < a[i + 1]) return false;
    i += 2;
  }
  return i === a.length;
}

/** Ideals with more generators than this seldom come up twice, and are not remembered. */
const LARGEST_REMEMBERED = 200;
const MOST_REMEMBERED = 200_000;

/** Generators that share no variable measure independently. */
function measure(generators: readonly Monomial[], known: Map<string, Measure>): Measure {
  const cover: number[] = [];
  let degree = 1n;
  for (const component of componentsOf(generators)) {
    const key = component.length <= LARGEST_REMEMBERED ? component.join(";") : undefined;
    const part = (key && known.get(key)) || measureConnected(component, known);
    if (key && known.size < MOST_REMEMBERED) known.set(key, part);
    cover.push(...part.cover);
    degree *= part.degree;
  }
  return { cover, degree };
}

/**
 * For a pivot p, the Hilbert series of I is that of I + (p) plus a shift of that of I : p. Their leading terms are
 * positive and cannot cancel, so the rest of the series is never needed.
 */
function measureConnected(generators: readonly Monomial[], known: Map<string, Measure>): Measure {
  if (generators.length === 1) {
    const [generator] = generators;
    const degree = generator.reduce((sum, value, i) => (i % 2 === 1 ? sum + BigInt(value) : sum), 0n);
    return { cover: [generator[0]], degree };
  }
  const [variable, exponent] = choosePivot(generators);
  const below = generators.filter((generator) => exponentIn(generator, variable) < exponent);
  const sum = measure([...below, [variable, exponent]], known);
  const quotient = measure(colon(generators, variable, exponent), known);
  if (sum.cover.length !== quotient.cover.length) return sum.cover.length < quotient.cover.length ? sum : quotient;
  return { cover: sum.cover, degree: sum.degree + quotient.degree };
}

/** The most frequent variable among the generators that are no pure powers, and its median exponent there. */
function choosePivot(generators: readonly Monomial[]): [number, number] {
  const exponents = new Map<number, number[]>();
  for (const generator of generators) {
    for (let i = 0; generator.length > 2 && i < generator.length; i += 2) {
      const seen = exponents.get(generator[i]) ?? [];
      exponents.set(generator[i], seen);
      seen.push(generator[i + 1]);
    }
  }
  const [variable, seen] = [...exponents].reduce((most, other) => (other[1].length > most[1].length ? other : most));
  return [variable, seen.sort((a, b) => a - b)[seen.length >> 1]];
}

/** The minimal generators of I : variable^exponent. Only one that loses the variable can come to divide another. */
function colon(generators: readonly Monomial[], variable: number, exponent: number): Monomial[] {
  const untouched: Monomial[] = [];
  const freed: Monomial[] = [];
  const lowered: Monomial[] = [];
  for (const generator of generators) {
    const i = generator.findIndex((value, place) => place % 2 === 0 && value === variable);
    if (i < 0) untouched.push(generator);
    else if (generator[i + 1] <= exponent) freed.push(generator.toSpliced(i, 2));
    else lowered.push(generator.with(i + 1, generator[i + 1] - exponent));
  }
  spend((freed.length * (freed.length + untouched.length)) >> 4);
  const isMinimal = (generator: Monomial) => !freed.some((other) => other !== generator && divides(other, generator));
  return [...untouched.filter(isMinimal), ...freed.filter(isMinimal), ...lowered];
}

function componentsOf(generators: readonly Monomial[]): Monomial[][] {
  spend(generators.length);
  const parent: number[] = [];
  const rootOf = (variable: number): number => {
    let root = variable;
    while (parent[root] !== undefined) root = parent[root];
    return root;
  };
  for (const generator of generators) {
    const root = rootOf(generator[0]);
    for (let i = 2; i < generator.length; i += 2) {
      const other = rootOf(generator[i]);
      if (other !== root) parent[other] = root;
    }
  }
  const components = new Map<number, Monomial[]>();
  for (const generator of generators) {
    const root = rootOf(generator[0]);
    const component = components.get(root) ?? [];
    components.set(root, component);
    component.push(generator);
  }
  return [...components.values()];
}
