// Polynomials in one variable over a prime field, and their factors by Cantor and Zassenhaus's method.
import { spend } from "../../runtime/job.js";
import type { Random } from "../../runtime/random.js";
import { range } from "../lists.js";
import { mulMod, primeField } from "../modular.js";
import { dotMod } from "../modular-vector.js";
import { degreeOf, type Univariate, UnivariateRing } from "./ring.js";

/** From this length on, one reduction for each coefficient of a product makes up for copying the factors. */
const DOT_PRODUCTS_FROM = 24;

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

  override mul(f: Univariate<number>, g: Univariate<number>): Univariate<number> {
    if (Math.min(f.length, g.length) < DOT_PRODUCTS_FROM) return super.mul(f, g);
    return this.trim(this.lowProduct(f, g, f.length + g.length - 1));
  }

  /** The coefficients of f g from x^first on. */
  highProduct(f: Univariate<number>, g: Univariate<number>, first: number): Univariate<number> {
    return this.mul(f, g).slice(first);
  }

  /**
   * The monic polynomial of least degree whose recurrence all the sequences obey: Berlekamp and Massey's algorithm, as
   * Feng and Tzeng extend it to several sequences of one length.
   */
  recurrenceOf(sequences: readonly Int32Array[]): Univariate<number> {
    const { field, p } = this;
    const terms = sequences[0].length;
    const backwards = sequences.map((sequence) => sequence.toReversed());
    // For each sequence, the connection polynomial as it was before that sequence last made it longer.
    const earliers = sequences.map(() => ({ connection: [0], discrepancy: 1, term: -1 }));
    let connection = [1];
    for (let term = 0; term < terms; term++) {
      for (let i = 0; i < sequences.length && degreeOf(connection) <= term; i++) {
        const discrepancy = dotMod(new Int32Array(connection), backwards[i].subarray(terms - 1 - term), p);
        if (discrepancy === 0) continue;
        const earlier = earliers[i];
        const shift = term - earlier.term;
        const next = connection.concat(this.zeros(Math.max(0, earlier.connection.length + shift - connection.length)));
        this.addMultiple(next, field.neg(field.div(discrepancy, earlier.discrepancy)), earlier.connection, shift);
        if (next.length > connection.length) earliers[i] = { connection, discrepancy, term };
        connection = next;
      }
    }
    return connection.reverse();
  }

  /** The first `length` coefficients of f g. */
  private lowProduct(f: Univariate<number>, g: Univariate<number>, length: number): number[] {
    const [left, reversed] = [new Int32Array(f), new Int32Array(g).reverse()];
    const product: number[] = [];
    for (let k = 0; k < length; k++) {
      spend(1 + (g.length >> 6));
      const shift = degreeOf(g) - k;
      product.push(dotMod(left, reversed, this.p, Math.max(0, -shift), Math.min(f.length, k + 1), shift));
    }
    return product;
  }

  override divRem(f: Univariate<number>, divisor: Univariate<number>): [Univariate<number>, Univariate<number>] {
    const { field, p } = this;
    const degree = degreeOf(divisor);
    if (Math.min(f.length - degree, degree) < DOT_PRODUCTS_FROM) return super.divRem(f, divisor);
    const inverse = field.div(1, divisor[degree]);
    const reversed = new Int32Array(divisor).reverse();
    const found = new Int32Array(f.length - degree);
    for (let k = found.length - 1; k >= 0; k--) {
      spend(1 + (degree >> 6));
      const known = dotMod(found, reversed, p, k + 1, Math.min(found.length, k + divisor.length), -k);
      found[k] = mulMod(field.sub(f[k + degree], known), inverse, p);
    }
    const quotient = Array.from(found);
    return [quotient, this.trim(this.lowProduct(quotient, divisor, degree).map((value, i) => field.sub(f[i], value)))];
  }
}

/** For each d at which there are any, the product of the irreducible factors of degree d of a monic square-free f. */
export function distinctDegreeParts<T>(
  ring: UnivariateRing<T>,
  p: bigint,
  f: Univariate<T>,
): [Univariate<T>, number][] {
  const frobenius = frobeniusMap(ring, p, f);
  const parts: [Univariate<T>, number][] = [];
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
function frobeniusMap<T>(ring: UnivariateRing<T>, p: bigint, f: Univariate<T>): (g: Univariate<T>) => Univariate<T> {
  const xToP = ring.powMod(ring.x, p, f);
  const table = [ring.one];
  return (g) => {
    while (table.length < g.length) table.push(ring.mulMod(xToP, table[table.length - 1], f));
    const image = ring.zeros(degreeOf(f));
    for (let i = 0; i < g.length; i++) ring.addMultiple(image, g[i], table[i]);
    return ring.trim(image);
  };
}

/** Splits a monic product of distinct irreducible factors of one degree, over the field of p elements. */
export function equalDegreeFactors<T>(
  ring: UnivariateRing<T>,
  p: bigint,
  f: Univariate<T>,
  degree: number,
  random: Random,
): Univariate<T>[] {
  if (degreeOf(f) <= degree) return f.length > 1 ? [f] : [];
  // Modulo about half of the factors, a random element is a square; or, for p = 2, has the trace 0.
  const splitter = (element: Univariate<T>) => {
    if (p > 2n) return ring.sub(ring.powMod(element, (p ** BigInt(degree) - 1n) / 2n, f), ring.one);
    return range(degree - 1).reduce((trace) => ring.add(ring.mulMod(trace, trace, f), element), element);
  };
  for (;;) {
    const element = ring.fromIntegers(Array.from({ length: 2 * degree }, () => BigInt(random.next())));
    const part = ring.gcd(splitter(element), f);
    if (part.length === 1 || part.length === f.length) continue;
    return [part, ring.quotient(f, part)].flatMap((half) => equalDegreeFactors(ring, p, half, degree, random));
  }
}

/** The square-free part of a monic polynomial, also where the characteristic p divides a multiplicity. */
export function distinctRootsOf<T>(ring: UnivariateRing<T>, f: Univariate<T>, p: number): Univariate<T> {
  const part = ring.squareFreePart(f);
  if (p === 0 || degreeOf(f) < p) return part;
  let rest = f;
  for (let common = part; common.length > 1; common = ring.gcd(rest, common)) rest = ring.quotient(rest, common);
  // What is left is a p-th power, and over a prime field g(x)^p = g(x^p).
  const root = rest.filter((_, exponent) => exponent % p === 0);
  return ring.mul(part, distinctRootsOf(ring, root, p));
}

/** The distinct monic irreducible factors of a nonzero f over the field of p elements. */
export function factorsOverPrimeField<T>(ring: UnivariateRing<T>, p: bigint, f: Univariate<T>, random: Random) {
  const parts = distinctDegreeParts(ring, p, distinctRootsOf(ring, ring.monic(f), Number(p)));
  return parts.flatMap(([part, degree]) => equalDegreeFactors(ring, p, part, degree, random));
}

/** The distinct roots of a nonzero f in the field of p elements. */
export function rootsInPrimeField<T>(ring: UnivariateRing<T>, p: bigint, f: Univariate<T>, random: Random): T[] {
  const { field } = ring;
  if (p === 2n) return [field.zero, field.one].filter((point) => field.isZero(ring.evaluate(f, point)));
  const linearPart = ring.gcd(ring.sub(ring.powMod(ring.x, p, f), ring.x), f);
  return equalDegreeFactors(ring, p, linearPart, 1, random).map((factor) => field.neg(factor[0]));
}
