// How a monomial ideal, given by its minimal generators, is split into simpler ones (Bigatti).
import { DisjointSets, groupBy } from "../../numbers/lists.js";
import { dividesMonomial, exponentIn, type Monomial } from "../../poly/monomial.js";
import { spend } from "../../runtime/job.js";

/** For a pivot p, the Hilbert series of I is that of I + (p), plus t^(degree of p) times that of I : p. */
export function splitAtPivot(generators: readonly Monomial[]) {
  const [variable, exponent] = choosePivot(generators);
  const below = generators.filter((generator) => exponentIn(generator, variable) < exponent);
  return { sum: [...below, [variable, exponent]], quotient: colon(generators, variable, exponent), degree: exponent };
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
  const isMinimal = (generator: Monomial) =>
    !freed.some((other) => other !== generator && dividesMonomial(other, generator));
  return [...untouched.filter(isMinimal), ...freed.filter(isMinimal), ...lowered];
}

/** The classes of generators that are linked by common variables. */
export function componentsOf(generators: readonly Monomial[]): Monomial[][] {
  spend(generators.length);
  const linked = new DisjointSets();
  for (const generator of generators) {
    for (let i = 2; i < generator.length; i += 2) linked.join(generator[0], generator[i]);
  }
  return [...groupBy(generators, (generator) => linked.rootOf(generator[0])).values()];
}
