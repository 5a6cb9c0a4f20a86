// Factoring in Z[x] and Q[x] by Zassenhaus's method: factor modulo a prime, lift, and recombine, by subsets or by a lattice.

import { seededRandom } from "../../runtime/job.js";
import { smallGcd } from "../gcd.js";
import { abs, binomial, bitLength, floorRoot, heightBits } from "../integer.js";
import { subsets } from "../lists.js";
import { primesAbove } from "../primes.js";
import { Rational } from "../rational.js";
import { balanced } from "../residues.js";
import { distinctDegreeParts, equalDegreeFactors, SmallPrimeRing } from "./finite.js";
import { liftFactors } from "./hensel.js";
import { type IntegerUnivariate, primitiveOf, primitivePart, tryDivide, ZX } from "./integer.js";
import { type PAdicFactors, partitionsOf } from "./knapsack.js";
import { rootBoundBits } from "./real-roots.js";
import { degreeOf, type Factors, leadingOf, type Univariate } from "./ring.js";

/**
 * The irreducible factors of a nonzero polynomial, by increasing degree. Each is primitive, with a positive leading
 * coefficient; the content is left out.
 */
export function factorOverIntegers(f: IntegerUnivariate): Factors<bigint> {
  const zeros = f.findIndex((coefficient) => coefficient !== 0n);
  const factors: Factors<bigint> = zeros > 0 ? [[ZX.x, zeros]] : [];
  for (const [part, multiplicity] of ZX.squareFreeDecomposition(f.slice(zeros))) {
    for (const factor of factorSparse(part)) factors.push([factor, multiplicity]);
  }
  return factors.sort(([a], [b]) => compareIntegerUnivariates(a, b));
}

/** The monic irreducible factors of a nonzero polynomial, by increasing degree. */
export function factorOverRationals(f: Univariate<Rational>): Factors<Rational> {
  return factorOverIntegers(primitiveOf(f)).map(([factor, multiplicity]) => [
    factor.map((coefficient) => Rational.of(coefficient, leadingOf(factor))),
    multiplicity,
  ]);
}

function compareIntegerUnivariates(a: IntegerUnivariate, b: IntegerUnivariate): number {
  if (a.length !== b.length) return a.length - b.length;
  const i = a.findLastIndex((coefficient, k) => coefficient !== b[k]);
  return i < 0 ? 0 : a[i] < b[i] ? -1 : 1;
}

/** The factors of g split a polynomial g(x^k) at once, and leave less to recombine. */
function factorSparse(f: IntegerUnivariate): IntegerUnivariate[] {
  const stride = f.reduce((common, coefficient, i) => (coefficient === 0n ? common : smallGcd(i, common)), 0);
  if (stride === 1) return factorSquareFree(f);
  let k = 2;
  while (stride % k !== 0) k++;
  const inflate = (g: IntegerUnivariate) => ZX.zeros(k * degreeOf(g) + 1).map((_, i) => (i % k === 0 ? g[i / k] : 0n));
  return factorSparse(f.filter((_, i) => i % k === 0)).flatMap((g) => factorSquareFree(inflate(g)));
}

/** The irreducible factors of a primitive, square-free polynomial that x does not divide. */
function factorSquareFree(f: IntegerUnivariate): IntegerUnivariate[] {
  if (degreeOf(f) <= 2) return degreeOf(f) === 1 ? [f] : factorQuadratic(f);
  const { ring, parts, degrees } = chooseImage(f);
  if (degrees === (1n | (1n << BigInt(degreeOf(f))))) return [f];
  const random = seededRandom();
  const images = parts.flatMap(([part, degree]) => equalDegreeFactors(ring, BigInt(ring.p), part, degree, random));
  // Mignotte's bound on a factor scaled to the leading coefficient of f, with room for the sign and the trace test.
  const bits = degreeOf(f) + heightBits(f) + bitLength(BigInt(f.length)) + 32;
  const exponent = Math.ceil(bits / Math.log2(ring.p));
  return recombine(f, { factors: liftFactors(f, images, ring.p, exponent), p: BigInt(ring.p), exponent }, degrees);
}

function factorQuadratic(f: IntegerUnivariate): IntegerUnivariate[] {
  const [c, b, a] = f;
  const discriminant = b * b - 4n * a * c;
  const root = discriminant > 0n ? floorRoot(discriminant, 2) : 0n;
  if (root * root !== discriminant) return [f];
  return [primitivePart([b - root, 2n * a]), primitivePart([b + root, 2n * a])];
}

/** The primes that keep the degree of a square-free f and keep it square-free, each with the monic image. */
function* goodImages(f: IntegerUnivariate): Generator<[SmallPrimeRing, Univariate<number>], never> {
  const primes = primesAbove(Math.max(10, degreeOf(f)));
  for (;;) {
    const ring = new SmallPrimeRing(primes.next().value);
    const image = ring.monic(ring.fromIntegers(f));
    if (image.length === f.length && ring.gcd(image, ring.derivative(image)).length === 1) yield [ring, image];
  }
}

const PRIMES_COMPARED = 5;

/**
 * Of several primes, the one with the fewest factors. Bit d of `degrees` is set if every prime allows a factor of
 * degree d, which alone shows most irreducible polynomials to be so.
 */
function chooseImage(f: IntegerUnivariate) {
  const images = goodImages(f);
  const candidates: { ring: SmallPrimeRing; parts: [Univariate<number>, number][]; count: number }[] = [];
  const trivial = 1n | (1n << BigInt(degreeOf(f)));
  let degrees = -1n;
  while (candidates.length < PRIMES_COMPARED && degrees !== trivial) {
    const [ring, image] = images.next().value;
    const parts = distinctDegreeParts(ring, BigInt(ring.p), image);
    const factorDegrees = parts.flatMap(([part, degree]) => new Array<number>(degreeOf(part) / degree).fill(degree));
    degrees &= factorDegrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    candidates.push({ ring, parts, count: factorDegrees.length });
  }
  return { ...candidates.reduce((best, other) => (other.count < best.count ? other : best)), degrees };
}

/** With more subsets of one size than this, the lattice is faster. */
const MOST_SUBSETS = 2000n;

/** Finds the products of p-adic factors that are true factors, the smallest first. */
function recombine(f: IntegerUnivariate, lifted: PAdicFactors, degrees: bigint): IntegerUnivariate[] {
  const modulus = lifted.p ** BigInt(lifted.exponent);
  const factors: IntegerUnivariate[] = [];
  const rootBound = 1n << BigInt(Math.max(0, rootBoundBits(f)));
  let rest = f;
  let unused = lifted.factors;
  const trueFactor = (chosen: IntegerUnivariate[]): IntegerUnivariate | undefined => {
    const lead = leadingOf(rest);
    const degree = chosen.reduce((sum, factor) => sum + degreeOf(factor), 0);
    if (((degrees >> BigInt(degree)) & 1n) === 0n) return undefined;
    // The sum of the roots of a true factor is small, and its constant term divides that of the rest.
    const trace = chosen.reduce((sum, factor) => sum + factor[factor.length - 2], 0n);
    if (abs(balanced(lead * trace, modulus)) > lead * BigInt(degree) * rootBound) return undefined;
    const constant = chosen.reduce((product, factor) => balanced(product * factor[0], modulus), lead);
    if (constant === 0n || (lead * rest[0]) % constant !== 0n) return undefined;
    const candidate = primitivePart(productModulo([[lead], ...chosen], modulus));
    return tryDivide(rest, candidate) && candidate;
  };
  for (let size = 1; 2 * size <= unused.length; size++) {
    if (binomial(unused.length, size) > MOST_SUBSETS)
      return [...factors, ...byLattice(rest, { ...lifted, factors: unused }, trueFactor)];
    for (const subset of subsets(unused.length, size)) {
      const chosen = subset.map((i) => unused[i]);
      const factor = trueFactor(chosen);
      if (!factor) continue;
      factors.push(factor);
      rest = ZX.quotient(rest, factor);
      unused = unused.filter((other) => !chosen.includes(other));
      size--;
      break;
    }
  }
  return [...factors, rest];
}

function byLattice(
  f: IntegerUnivariate,
  lifted: PAdicFactors,
  trueFactor: (chosen: IntegerUnivariate[]) => IntegerUnivariate | undefined,
): IntegerUnivariate[] {
  const { factors, p } = lifted;
  const ring = new SmallPrimeRing(Number(p));
  const images = factors.map((factor) => ring.fromIntegers(factor));
  const lift = (exponent: number) => ({ factors: liftFactors(f, images, ring.p, exponent), p, exponent });
  for (const partitions = partitionsOf(f, lifted, lift); ; ) {
    const classes = partitions.next().value;
    const found = classes.length === 1 ? [f] : classes.map((indices) => trueFactor(indices.map((i) => factors[i])));
    if (found.every((factor) => factor !== undefined)) return found;
  }
}

function productModulo(factors: readonly IntegerUnivariate[], modulus: bigint): IntegerUnivariate {
  return factors.reduce((product, factor) => ZX.mul(product, factor).map((value) => balanced(value, modulus)));
}
