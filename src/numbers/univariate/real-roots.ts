// The real roots of integer polynomials: isolation by Descartes' rule of signs, and refinement to any precision.
import { ensure } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";
import { abs, bitLength } from "../integer.js";
import { checkDeadlineAt } from "../long-loops.js";
import { Rational } from "../rational.js";
import { homogeneousValue, type IntegerUnivariate, ZX } from "./integer.js";
import { degreeOf, leadingOf } from "./ring.js";

/** The closed interval [low / 2^bits, high / 2^bits]. */
export interface Dyadic {
  readonly low: bigint;
  readonly high: bigint;
  readonly bits: number;
}

export function endsOf({ low, high, bits }: Dyadic): [Rational, Rational] {
  return [Rational.of(low, 1n << BigInt(bits)), Rational.of(high, 1n << BigInt(bits))];
}

/** A real algebraic number: the one root of a square-free polynomial in an interval. */
export class RealRoot {
  /** Either a single point, or an interval at whose ends the signs differ. */
  private bracket: Dyadic;
  /** The bits that the next secant step tries to gain. */
  private stride = 2;
  /** Extra bits of precision, for a polynomial that is flat at the root. */
  private guardBits = 16;

  constructor(
    readonly polynomial: IntegerUnivariate,
    private readonly isolating: Dyadic,
  ) {
    this.bracket = isolating;
  }

  /** A closed interval with short ends that holds no other root of the polynomial. */
  get interval(): [Rational, Rational] {
    return endsOf(this.isolating);
  }

  /** An interval of width at most 2^-bits around the root. */
  enclosure(bits: number): Dyadic {
    for (;;) {
      const { low, high } = this.bracket;
      const missing = bits - this.bracket.bits + bitLength(high - low - 1n);
      if (low === high || missing <= 0) return this.bracket;
      this.refine(Math.min(this.stride, missing));
    }
  }

  /** Abbott's quadratic refinement: the secant names one of 2^gain cells, and two signs confirm it. */
  private refine(gain: number): void {
    const { low, high, bits } = this.bracket;
    const cells = 1n << BigInt(gain);
    const pointAt = (cell: bigint) => low * cells + cell * (high - low);
    const errorBits = degreeOf(this.polynomial) * Math.max(0, bitLength(abs(low) | abs(high)) - bits) + 32;
    const valueAt = (cell: bigint) =>
      roughValue(this.polynomial, pointAt(cell), bits + gain, errorBits, this.guardBits);
    const [atLow, atHigh] = [valueAt(0n), valueAt(cells)];
    if (bitLength(atLow - atHigh) < errorBits + gain + 4) {
      this.guardBits *= 4;
      return;
    }
    /** Positive where the root lies to the right of the point, and zero at the root. */
    const side = (cell: bigint) => (atLow > 0n ? valueAt(cell) : -valueAt(cell));
    const narrow = (from: bigint, to: bigint) => {
      this.bracket = { low: pointAt(from), high: pointAt(to), bits: bits + gain };
    };
    const guess = gain === 1 ? 1n : (2n * cells * abs(atLow) + abs(atLow - atHigh)) / (2n * abs(atLow - atHigh));
    const atGuess = side(guess);
    const neighbour = atGuess > 0n ? guess + 1n : guess - 1n;
    const atNeighbour = side(neighbour);
    const confirmed = atGuess > 0n !== atNeighbour > 0n;
    if (atGuess === 0n) narrow(guess, guess);
    else if (atNeighbour === 0n) narrow(neighbour, neighbour);
    else if (confirmed) narrow(atGuess > 0n ? guess : neighbour, atGuess > 0n ? neighbour : guess);
    this.stride = confirmed ? Math.max(this.stride, 2 * gain) : gain >> 1;
  }

  /** An interval around g(root) that shrinks to it as `bits` grows, by Horner's rule on a centre and a radius. */
  enclosureOf(g: IntegerUnivariate, bits: number): Dyadic {
    const root = rescale(this.enclosure(bits), bits);
    const shift = BigInt(bits);
    const spread = root.high - root.low;
    const magnitude = abs(root.low) + spread;
    let centre = 0n;
    let radius = 0n;
    spend(g.length * (4 + (bits >> 7)));
    for (let i = degreeOf(g); i >= 0; i--) {
      radius = ((radius * magnitude + abs(centre) * spread) >> shift) + 2n;
      centre = ((centre * root.low) >> shift) + (g[i] << shift);
    }
    return { low: centre - radius, high: centre + radius, bits };
  }

  /** The sign of g(root), for a g that is known not to vanish there. */
  signOfNonzero(g: IntegerUnivariate): number {
    for (let bits = 32; ; bits *= 2) {
      const { low, high } = this.enclosureOf(g, bits);
      if (low > 0n || high < 0n) return low > 0n ? 1 : -1;
    }
  }

  /** Whether this is a root of `divisor`, which divides the polynomial. */
  isRootOf(divisor: IntegerUnivariate): boolean {
    const { low, high, bits } = this.isolating;
    const [atLow, atHigh] = [low, high].map((end) => homogeneousValue(divisor, end, 1n << BigInt(bits)));
    return atLow === 0n || atLow > 0n !== atHigh > 0n;
  }
}

/**
 * About f(point / 2^bits) * 2^(bits + errorBits + guardBits), with the exact sign. Horner's rule in fixed point must err by
 * less than 2^errorBits units.
 */
function roughValue(f: IntegerUnivariate, point: bigint, bits: number, errorBits: number, guardBits: number): bigint {
  const [shift, precision] = [BigInt(bits), BigInt(bits + errorBits + guardBits)];
  spend(f.length * (4 + (bits >> 7)));
  const rough = f.reduceRight((sum, coefficient) => ((sum * point) >> shift) + (coefficient << precision), 0n);
  if (abs(rough) >> BigInt(errorBits) > 0n) return rough;
  const exact = homogeneousValue(f, point, 1n << shift);
  const size = exact === 0n ? 0n : (abs(exact) >> (shift * BigInt(degreeOf(f)) - precision)) + 1n;
  return exact < 0n ? -size : size;
}

/** The interval in units of 2^-bits, rounded outwards. */
export function rescale({ low, high, bits: own }: Dyadic, bits: number): Dyadic {
  const shift = BigInt(own - bits);
  return { low: low >> shift, high: -(-high >> shift), bits };
}

/** A k such that every complex root is below 2^k in absolute value, from Fujiwara's bound. */
export function rootBoundBits(f: IntegerUnivariate): number {
  const leadBits = bitLength(leadingOf(f));
  let bound = 0;
  for (let i = 0; i < degreeOf(f); i++) {
    if (f[i] !== 0n) bound = Math.max(bound, 1 + Math.ceil((bitLength(f[i]) - leadBits + 1) / (degreeOf(f) - i)));
  }
  return bound;
}

/** The distinct real roots of a nonzero polynomial, in increasing order. */
export function realRoots(polynomial: IntegerUnivariate): RealRoot[] {
  ensure(polynomial.length > 0, "the zero polynomial has no isolated roots");
  const f = ZX.squareFreePart(polynomial);
  const withoutZero = f[0] === 0n ? f.slice(1) : f;
  const mirrored = withoutZero.map((coefficient, i) => (i % 2 === 0 ? coefficient : -coefficient));
  const negative = positiveRoots(mirrored).map(({ low, high, bits }) => ({ low: -high, high: -low, bits }));
  const zero = f[0] === 0n ? [{ low: 0n, high: 0n, bits: 0 }] : [];
  const intervals = [...negative.reverse(), ...zero, ...positiveRoots(withoutZero)];
  return intervals.map((interval) => new RealRoot(f, tighten(f, interval)));
}

/** Bisects an open isolating interval until it is at most 1 wide and neither end is another root. */
function tighten(f: IntegerUnivariate, interval: Dyadic): Dyadic {
  let { low, high, bits } = interval;
  const value = (g: IntegerUnivariate, point: bigint) => homogeneousValue(g, point, 1n << BigInt(bits));
  if (low === high) return interval;
  let [atLow, atHigh] = [value(f, low), value(f, high)];
  const startsPositive = (atLow === 0n ? value(ZX.derivative(f), low) : atLow) > 0n;
  while (atLow === 0n || atHigh === 0n || high - low > 1n << BigInt(bits)) {
    if ((low + high) % 2n !== 0n) [low, high, bits] = [2n * low, 2n * high, bits + 1];
    const middle = (low + high) / 2n;
    const atMiddle = value(f, middle);
    if (atMiddle === 0n) return { low: middle, high: middle, bits };
    if (atMiddle > 0n === startsPositive) [low, atLow] = [middle, atMiddle];
    else [high, atHigh] = [middle, atMiddle];
  }
  return { low, high, bits };
}

/** The cell (index, index + 1) * 2^scale, with the Bernstein coefficients of f on it, up to a positive factor. */
interface Cell {
  readonly index: bigint;
  readonly scale: number;
  readonly bernstein: bigint[];
}

/** Points and open intervals that isolate the positive roots of a square-free f, in increasing order. */
function positiveRoots(f: IntegerUnivariate): Dyadic[] {
  if (signChanges(f) === 0) return [];
  const top = rootBoundBits(f);
  const found: Dyadic[] = [];
  const pending: Cell[] = [{ index: 0n, scale: top, bernstein: bernsteinCoefficients(f, top) }];
  for (let cell = pending.pop(); cell; cell = pending.pop()) {
    const { index, scale, bernstein } = cell;
    const [up, bits] = [BigInt(Math.max(scale, 0)), Math.max(-scale, 0)];
    // A root at a point of bisection is recorded once, by the cell whose right half begins there.
    if (bernstein[0] === 0n && index % 2n === 1n) found.push({ low: index << up, high: index << up, bits });
    const changes = signChanges(bernstein);
    if (changes === 1) found.push({ low: index << up, high: (index + 1n) << up, bits });
    if (changes <= 1) continue;
    const [left, right] = bisect(bernstein);
    pending.push({ index: 2n * index + 1n, scale: scale - 1, bernstein: right });
    pending.push({ index: 2n * index, scale: scale - 1, bernstein: left });
  }
  return found;
}

function signChanges(coefficients: readonly bigint[]): number {
  const signs = coefficients.filter((coefficient) => coefficient !== 0n).map((coefficient) => coefficient > 0n);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** n! times the Bernstein coefficients of f on (0, 2^scale). */
function bernsteinCoefficients(f: IntegerUnivariate, scale: number): bigint[] {
  const n = degreeOf(f);
  const factorials = [1n];
  for (let i = 1; i <= n; i++) {
    checkDeadlineAt(i);
    factorials.push(factorials[i - 1] * BigInt(i));
  }
  const values = f.map((coefficient, i) => {
    checkDeadlineAt(i);
    return (coefficient * factorials[i] * factorials[n - i]) << BigInt(scale * i);
  });
  for (let from = 1; from <= n; from++) {
    spend(n);
    for (let i = n; i >= from; i--) values[i] += values[i - 1];
  }
  return values;
}

/** De Casteljau's triangle: the coefficients on the two halves of a cell. */
function bisect(bernstein: readonly bigint[]): [bigint[], bigint[]] {
  const n = bernstein.length - 1;
  const row = [...bernstein];
  const left: bigint[] = [];
  for (let level = 0; level <= n; level++) {
    spend(n);
    left.push(row[0] << BigInt(n - level));
    for (let i = 0; i < n - level; i++) row[i] += row[i + 1];
  }
  return [left, row.map((value, i) => value << BigInt(i))];
}
