// Polynomials in one variable over a prime field, and their factors by Cantor and Zassenhaus's method.
import { spend } from "../../runtime/job.js";
import type { Random } from "../../runtime/random.js";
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

/**
 * Berlekamp and Massey's algorithm: the monic polynomial of least degree, from the constant up, whose recurrence the
 * sequence obeys.
 */
export function recurrenceOf(ring: SmallPrimeRing, sequence: Int32Array): number[] {
  const { field, p } = ring;
  const reversed = sequence.toReversed();
  let connection = [1];
  let earlier = { connection, discrepancy: 1, at: -1 };
  for (let at = 0; at < sequence.length; at++) {
    const discrepancy = dotMod(new Int32Array(connection), reversed.subarray(sequence.length - 1 - at), p);
    if (discrepancy === 0) continue;
    const shift = at - earlier.at;
    const next = connection.concat(ring.zeros(Math.max(0, earlier.connection.length + shift - connection.length)));
    ring.addMultiple(next, field.neg(field.div(discrepancy, earlier.discrepancy)), earlier.connection, shift);
    if (next.length > connection.length) earlier = { connection, discrepancy, at };
    connection = next;
  }
  return connection.reverse();
}
