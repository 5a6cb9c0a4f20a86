// The real solutions of a univariate representation, in boxes, with decimals and with their rational coordinates.
import { commonDecimal, decimalOf } from "../../numbers/decimal.js";
import { abs, bitLength, heightBits } from "../../numbers/integer.js";
import { Rational } from "../../numbers/rational.js";
import { modulo } from "../../numbers/residues.js";
import { type IntegerUnivariate, primitivePart, ZX } from "../../numbers/univariate/integer.js";
import {
  type Dyadic,
  endsOf,
  type RealRoot,
  realRoots,
  rescale,
  rootBoundBits,
} from "../../numbers/univariate/real-roots.js";
import { leadingOf } from "../../numbers/univariate/ring.js";
import { reportProgress, spend } from "../../runtime/job.js";
import type { Representation } from "./representation-image.js";

export interface RealValue {
  readonly interval: readonly [Rational, Rational];
  readonly decimal: string;
  readonly exact?: Rational;
}

/** The real solutions in disjoint boxes, in the lexicographic order of the boxes. */
export function realSolutions(representation: Representation<bigint>, digits: number): RealValue[][] {
  const locator = new Locator(representation);
  const roots = realRoots(representation.polynomial);
  const solutions = roots.map((root, i) => {
    reportProgress("real solutions", { solution: i + 1, of: roots.length });
    return locator.locate(root, digits);
  });
  for (let bits = Math.ceil(digits * Math.log2(10)) + 4; ; bits *= 2) {
    const boxes = solutions.map((solution) => solution.map((coordinate) => coordinate.toPrecision(bits)));
    const meetsEarlier = (box: RealValue[], i: number) => {
      spend(i);
      return boxes.slice(0, i).some((other) => compareBoxes(box, other) === 0);
    };
    if (!boxes.some(meetsEarlier)) return boxes.sort(compareBoxes);
  }
}

/** The order in the first coordinate in which two boxes are apart; 0 if they meet. */
function compareBoxes(a: readonly RealValue[], b: readonly RealValue[]): number {
  for (let i = 0; i < a.length; i++) {
    if (a[i].interval[1].compare(b[i].interval[0]) < 0) return -1;
    if (a[i].interval[0].compare(b[i].interval[1]) > 0) return 1;
  }
  return 0;
}

interface Coordinate {
  /** The value, in an interval that is narrow to about `bits` significant bits. */
  toPrecision(bits: number): RealValue;
}

/** Gives a coordinate to within a few units of 2^-bits. */
type Enclose = (bits: number) => Dyadic;

/** Bits by which an enclosure is narrower than any plausible rational value needs. */
const RATIONAL_MARGIN = 64;

class Locator {
  private readonly denominator: IntegerUnivariate;
  /** The precision at which a rational coordinate shows as one. */
  private readonly startBits: number;
  /** For a variable and a rational value, the polynomial whose roots are the solutions with that value. */
  private readonly levels = new Map<string, IntegerUnivariate>();

  constructor(private readonly representation: Representation<bigint>) {
    const { polynomial } = representation;
    this.denominator = ZX.derivative(polynomial);
    // Denominators divide the leading coefficient, but for factors that cancel against differences of the roots.
    const cancelled = Math.min(heightBits(polynomial), 4 * rootBoundBits(polynomial) + 32);
    this.startBits = bitLength(leadingOf(polynomial)) + 2 * cancelled + 2 * RATIONAL_MARGIN;
  }

  locate(root: RealRoot, digits: number): Coordinate[] {
    const denominators = new Map<number, Dyadic>();
    return this.representation.numerators.map((numerator, variable) => {
      const enclose: Enclose = (bits) => {
        for (let working = bits + RATIONAL_MARGIN; ; working *= 2) {
          const below = denominators.get(working) ?? root.enclosureOf(this.denominator, working);
          denominators.set(working, below);
          const quotient = divide(root.enclosureOf(numerator, working), below, bits);
          if (quotient && quotient.high - quotient.low < 8n) return quotient;
        }
      };
      return this.identify(root, variable, enclose, digits);
    });
  }

  /** A value whose rounding never settles is rational, and shows as such once the precision is high enough. */
  private identify(root: RealRoot, variable: number, enclose: Enclose, digits: number): Coordinate {
    for (let bits = this.startBits; ; bits *= 2) {
      const enclosure = enclose(bits);
      const exact = rationalIn(enclosure, leadingOf(this.representation.polynomial));
      if (exact && root.isRootOf(this.level(variable, exact))) {
        return { toPrecision: () => ({ interval: [exact, exact], decimal: decimalOf(exact, digits), exact }) };
      }
      const coordinate = irrationalCoordinate(enclosure, enclose, digits);
      if (coordinate) return coordinate;
    }
  }

  private level(variable: number, value: Rational): IntegerUnivariate {
    const { polynomial, numerators } = this.representation;
    const key = `${variable} ${value}`;
    const difference = () => ZX.sub(ZX.scale(numerators[variable], value.den), ZX.scale(this.denominator, value.num));
    const level = this.levels.get(key) ?? primitivePart(ZX.gcd(difference(), polynomial));
    this.levels.set(key, level);
    return level;
  }
}

/** Undefined if the enclosure does not yet settle the decimal. */
function irrationalCoordinate(enclosure: Dyadic, enclose: Enclose, digits: number) {
  if (enclosure.low * enclosure.high <= 0n) return undefined;
  const leadingZeros = enclosure.bits - bitLength(enclosure.low);
  const intervalOf = (significant: number) => {
    const bits = Math.max(0, leadingZeros + significant);
    return endsOf(rescale(bits <= enclosure.bits ? enclosure : enclose(bits), bits));
  };
  const decimal = commonDecimal(intervalOf(4 * digits + 32), digits) ?? commonDecimal(endsOf(enclosure), digits);
  if (!decimal) return undefined;
  return { toPrecision: (significant: number): RealValue => ({ interval: intervalOf(significant), decimal }) };
}

/** The quotient of two intervals of the same scale, in units of 2^-bits; undefined if the divisor may be zero. */
function divide(dividend: Dyadic, divisor: Dyadic, bits: number): Dyadic | undefined {
  if (divisor.low <= 0n && divisor.high >= 0n) return undefined;
  const shift = BigInt(bits);
  const least = abs(divisor.low > 0n ? divisor.low : divisor.high);
  const centre = (dividend.low << shift) / divisor.low;
  const spread = ((dividend.high - dividend.low) << shift) + (abs(centre) + 1n) * (divisor.high - divisor.low);
  const radius = spread / least + 2n;
  return { low: centre - radius, high: centre + radius, bits };
}

/**
 * A rational number in a narrow interval whose denominator is remarkably small, once `likelyDenominator` is removed.
 * What remains is the denominator of a convergent.
 */
function rationalIn({ low, high, bits }: Dyadic, likelyDenominator: bigint): Rational | undefined {
  const unit = 1n << BigInt(bits);
  const width = (high - low) * likelyDenominator;
  const largest = 1n << BigInt((bits - bitLength(width) - RATIONAL_MARGIN) >> 1);
  let [previous, remainder] = [unit, modulo(low * likelyDenominator, unit)];
  let [previousDenominator, denominator] = [0n, 1n];
  while (denominator <= largest) {
    spend(1 + (bits >> 8));
    if (remainder <= width * denominator) {
      const den = denominator * likelyDenominator;
      const num = (high * den) >> BigInt(bits);
      return num * unit >= low * den ? Rational.of(num, den) : undefined;
    }
    const quotient = previous / remainder;
    [previous, remainder] = [remainder, previous - quotient * remainder];
    [previousDenominator, denominator] = [denominator, previousDenominator + quotient * denominator];
  }
  return undefined;
}
