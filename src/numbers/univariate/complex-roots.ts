// The complex roots of a square-free integer polynomial f of degree n, by Aberth's iteration.
//
// The disc of radius n |f(z)/f'(z)| about any point z holds a root. So n such discs that are far apart hold one each, and
// Newton's method converges in them. Doubles only choose the steps; the discs are exact.
import { ensure } from "../../runtime/errors.js";
import { reportProgress, spend } from "../../runtime/job.js";
import { abs, bitLength } from "../integer.js";
import { range } from "../lists.js";
import { accuracyOf, type Ball, Evaluator, logModulus, quotientOf, rescaled } from "./evaluation.js";
import { type IntegerUnivariate, ZX } from "./integer.js";
import { rootBoundBits } from "./real-roots.js";
import { degreeOf } from "./ring.js";

/** Two centres are at least 2^this times the radius of either disc apart. */
const SEPARATION_BITS = 5;

/** The points keep so many bits below the least distance between them. */
const SPARE_BITS = 40;

class NewtonSteps {
  private readonly f: Evaluator;
  private readonly slope: Evaluator;

  constructor(polynomial: IntegerUnivariate) {
    this.f = new Evaluator(polynomial);
    this.slope = new Evaluator(ZX.derivative(polynomial));
  }

  /** f/f' at the centre of a disc, to a few of its units. The precision that this took is a start for the next time. */
  at(centre: Ball, start: number): { step: Ball; precision: number } {
    const point = { ...centre, radius: 0n };
    for (let precision = start; ; precision += 32 + (precision >> 1)) {
      const slope = this.slope.on(point, precision);
      const step = accuracyOf(slope) > 0 && quotientOf(this.f.on(point, precision), slope, point.bits);
      if (step && (step.radius < 16n || accuracyOf(step) > point.bits + SPARE_BITS)) return { step, precision };
    }
  }

  /** The radius within which the point of a step has a root. */
  reach({ re, im, radius }: Ball): bigint {
    return BigInt(degreeOf(this.f.polynomial)) * (abs(re) + abs(im) + radius);
  }
}

class ComplexRoot {
  private known: Ball;

  /** The disc holds this root, and even at eight times its size no other. */
  constructor(
    private readonly steps: NewtonSteps,
    private readonly isolating: Ball,
    private precision: number,
  ) {
    this.known = isolating;
  }

  /** The sign of the imaginary part. If the disc meets the real axis, the root's conjugate is too near to be another. */
  get side(): number {
    const { im, radius } = this.isolating;
    return abs(im) <= radius ? 0 : im > 0n ? 1 : -1;
  }

  /** A disc of radius at most about 2^-bits around the root. */
  ball(bits: number): Ball {
    const rightBits = ({ radius, bits: own }: Ball) => own - bitLength(radius);
    while (rightBits(this.known) < bits) {
      const working = Math.max(this.known.bits, Math.min(bits, 2 * Math.abs(rightBits(this.known))) + SPARE_BITS);
      const point = rescaled(this.known, working);
      const first = this.steps.at(point, this.precision + working - this.known.bits);
      const moved = { ...point, re: point.re - first.step.re, im: point.im - first.step.im };
      const { step, precision } = this.steps.at(moved, first.precision);
      this.known = { ...moved, radius: this.steps.reach(step) };
      this.precision = precision;
      const home = rescaled(this.isolating, working);
      ensure(
        abs(moved.re - home.re) + abs(moved.im - home.im) + this.known.radius <= 8n * home.radius,
        "Newton's method stays at its root",
      );
    }
    return rescaled(this.known, bits);
  }
}

/** An approximation, with Newton's step there if it has not moved since. */
interface Point {
  re: bigint;
  im: bigint;
  step: Ball | undefined;
  precision: number;
}

/** For a square-free polynomial, in no particular order. */
export function complexRoots(f: IntegerUnivariate): ComplexRoot[] {
  const steps = new NewtonSteps(f);
  let bits = 2 * SPARE_BITS + rootBoundBits(ZX.trim(f.toReversed()));
  const points = startingPoints(f, bits);
  for (let moved = points.length; moved > 0; ) {
    reportProgress("complex roots", { moving: moved, of: points.length });
    moved = 0;
    for (const point of points) {
      if (!point.step) Object.assign(point, steps.at({ ...point, radius: 0n, bits }, point.precision));
      const step = point.step as Ball;
      const { nearest, correction } = aberthCorrection(point, step, points);
      if (logModulus(steps.reach(step), 0n) + SEPARATION_BITS < nearest) continue;
      moved++;
      point.re -= correction.re;
      // An odd last bit keeps the point off the real axis, and off a zero of f' with few digits.
      point.im = (point.im - correction.im) | 1n;
      point.step = undefined;
      if (nearest > SPARE_BITS) continue;
      bits += 2 * SPARE_BITS;
      for (const each of points) lengthen(each, 2 * SPARE_BITS);
    }
  }
  return points.map(
    ({ re, im, step, precision }) =>
      new ComplexRoot(steps, { re, im, radius: steps.reach(step as Ball), bits }, precision),
  );
}

function lengthen(point: Point, bits: number): void {
  point.re <<= BigInt(bits);
  point.im <<= BigInt(bits);
  point.step = undefined;
}

/** A complex number as 2^exponent times one of doubles, whose square is finite. */
function asDoubles(re: bigint, im: bigint): [re: number, im: number, exponent: number] {
  const [x, y] = [Number(re), Number(im)];
  if (Math.abs(x) + Math.abs(y) < 2 ** 400) return [x, y, 0];
  const exponent = bitLength(abs(re) | abs(im)) - 100;
  return [Number(re >> BigInt(exponent)), Number(im >> BigInt(exponent)), exponent];
}

/** N / (1 - the sum of N / (z - w)) for Newton's step N at z and the other points w, and log2 of the least |z - w|. */
function aberthCorrection(z: Point, step: Ball, points: readonly Point[]) {
  spend(points.length);
  const [a, b, stepExponent] = asDoubles(step.re, step.im);
  let [re, im, nearest] = [1, 0, Infinity];
  for (const w of points) {
    if (w === z) continue;
    const [c, d, exponent] = asDoubles(z.re - w.re, z.im - w.im);
    const norm = c * c + d * d;
    const scale = 2 ** Math.min(stepExponent - exponent, 100) / Math.max(1, norm);
    re -= (a * c + b * d) * scale;
    im -= (b * c - a * d) * scale;
    nearest = Math.min(nearest, exponent + Math.log2(norm) / 2);
  }
  const [x, y] = [re, im].map((part) => BigInt(Math.round(part * 2 ** 52)));
  const correction = x === 0n && y === 0n ? step : quotientOf(step, { re: x, im: y, radius: 0n, bits: 52 }, step.bits);
  return { nearest, correction };
}

/** Each edge of the upper hull of the coefficients' lengths tells the size of as many roots as it is long (Bini). */
function startingPoints(f: IntegerUnivariate, bits: number): Point[] {
  const heights = f.map((coefficient) => logModulus(coefficient, 0n));
  const slope = (from: number, to: number) => (heights[to] - heights[from]) / (to - from);
  const hull: number[] = [];
  for (const k of range(f.length).filter((degree) => f[degree] !== 0n)) {
    while (hull.length > 1 && slope(hull[hull.length - 2], hull[hull.length - 1]) <= slope(hull[hull.length - 1], k))
      hull.pop();
    hull.push(k);
  }
  const pointAt = (logRadius: number, angle: number): Point => {
    const whole = Math.floor(logRadius);
    const [re, im] = [Math.cos(angle), Math.sin(angle)].map(
      (part) => BigInt(Math.round(part * 2 ** (logRadius - whole + 30))) << BigInt(bits + whole - 30),
    );
    return { re, im: im | 1n, step: undefined, precision: 2 * SPARE_BITS };
  };
  const circles = hull.slice(1).flatMap((to, i) => {
    const count = to - hull[i];
    return range(count).map((j) => pointAt(-slope(hull[i], to), (2 * Math.PI * j) / count + 0.7 + i));
  });
  return f[0] === 0n ? [pointAt(-bits, 1), ...circles] : circles;
}
