// Polynomials in one variable over a prime field, and their factors by Cantor and Zassenhaus's method.
import { spend } from "../job/job.js";
import type { Random } from "../job/random.js";
import { mulMod, primeField } from "./modular.js";
import { degreeOf, type Univariate, UnivariateRing } from "./univariate.js";

/** F_p[x] for p < 2^31, with an inner loop on plain numbers. */
export class SmallPrimeRing extends UnivariateRing<number> {
  constructor(readonly p: number) {
    super(primeField(p));
  }

  override addMultiple(target: number[], factor: number, source: readonly number[], shift = 0): void {
    if (factor === 0) return;
    spend(1 + (source.length >> 3));
    const { p } = this;
    for (let i = 0; i < source.length; i++) {
      const sum = (target[i + shift] - p + mulMod(factor, source[i], p)) | 0;
      target[i + shift] = sum + ((sum >> 31) & p);
    }
  }
}

/** For each d at which there are any, the product of the irreducible factors of degree d of a monic square-free f. */
export function distinctDegreeParts(ring: SmallPrimeRing, f: Univariate<number>): [Univariate<number>, number][] {
  const frobenius = frobeniusMap(ring, f);
  const parts: [Univariate<number>, number][] = [];
  let rest = f;
  let image = ring.x;
  for (let degree = 1; 2 * degree <= degreeOf(rest); degree++) {
    image = frobenius(image);
    const part = ring.gcd(ring.sub(image, ring.x), rest);
    if (part.length === 1) continue;
    parts.push([part, degree]);
    rest = ring.quotient(rest, part);
  }
  if (rest.length > 1) parts.push([rest, degreeOf(rest)]);
  return parts;
}

/** The map g -> g^p modulo f. It is linear, so a table of the x^(ip) gives it at the cost of one product. */
function frobeniusMap(ring: SmallPrimeRing, f: Univariate<number>): (g: Univariate<number>) => Univariate<number> {
  const xToP = ring.powMod(ring.x, BigInt(ring.p), f);
  const table = [ring.one];
  return (g) => {
    while (table.length < g.length) table.push(ring.mulMod(xToP, table[table.length - 1], f));
    const image = ring.zeros(degreeOf(f));
    for (let i = 0; i < g.length; i++) ring.addMultiple(image, g[i], table[i]);
    return ring.trim(image);
  };
}

/** Splits a monic product of distinct irreducible factors of one degree, over the field of p elements for an odd p. */
export function equalDegreeFactors<T>(
  ring: UnivariateRing<T>,
  p: bigint,
  f: Univariate<T>,
  degree: number,
  random: Random,
): Univariate<T>[] {
  if (degreeOf(f) <= degree) return f.length > 1 ? [f] : [];
  const halfOrder = (p ** BigInt(degree) - 1n) / 2n;
  for (;;) {
    // A random element is a square modulo about half of the factors.
    const element = ring.fromIntegers(Array.from({ length: 2 * degree }, () => BigInt(random.next())));
    const part = ring.gcd(ring.sub(ring.powMod(element, halfOrder, f), ring.one), f);
    if (part.length === 1 || part.length === f.length) continue;
    return [part, ring.quotient(f, part)].flatMap((half) => equalDegreeFactors(ring, p, half, degree, random));
  }
}

/** The distinct roots of a nonzero f in the field of p elements. */
export function rootsInPrimeField<T>(ring: UnivariateRing<T>, p: bigint, f: Univariate<T>, random: Random): T[] {
  const { field } = ring;
  if (p === 2n) return [field.zero, field.one].filter((point) => field.isZero(ring.evaluate(f, point)));
  const linearPart = ring.gcd(ring.sub(ring.powMod(ring.x, p, f), ring.x), f);
  return equalDegreeFactors(ring, p, linearPart, 1, random).map((factor) => field.neg(factor[0]));
}
