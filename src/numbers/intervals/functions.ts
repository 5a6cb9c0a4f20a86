// The elementary functions of real intervals: an identity makes the argument small, and a Taylor series does the rest.
import { spend } from "../../runtime/job.js";
import { floorRoot } from "../integer.js";
import type { Interval } from "./real.js";
import { errorBound, Indeterminate, IntervalField, magnitude, signOfInterval, timesPowerOfTwo } from "./real.js";

/** Arguments of exp, sin and cos are halved until they are below 2^-SMALL. */
const SMALL = 6;
/** From 2^LARGE on, an exponential has no exponent that a double could hold exactly. */
const LARGE = 48;

export class IntervalFunctions extends IntervalField {
  private knownPi?: Interval;
  private knownLogOfTwo?: Interval;

  get pi(): Interval {
    this.knownPi ??= timesPowerOfTwo(this.atan(this.one), 2);
    return this.knownPi;
  }

  sqrt(x: Interval): Interval {
    if (this.isZero(x)) return x;
    if (signOfInterval(x) !== 1) throw new Indeterminate();
    const scale = Math.max(0, 2 * this.precision - (magnitude(x) - x.exponent));
    const evenScale = scale + Math.abs((x.exponent - scale) % 2);
    const shift = BigInt(evenScale);
    const root = floorRoot(x.mid << shift, 2);
    // |sqrt(m + r) - sqrt(m)| <= |r| / sqrt(m)
    return this.rounded(root, (x.radius << shift) / root + 2n, (x.exponent - evenScale) / 2);
  }

  exp(x: Interval): Interval {
    if (this.isZero(x)) return this.one;
    const halvings = this.halvingsFor(x);
    const small = timesPowerOfTwo(x, -halvings);
    let value = this.sumOfSeries(this.one, (term, k) => this.over(this.mul(term, small), k));
    for (let step = 0; step < halvings; step++) value = this.mul(value, value);
    return value;
  }

  sinAndCos(x: Interval): { sin: Interval; cos: Interval } {
    if (this.isZero(x)) return { sin: x, cos: this.one };
    const halvings = this.halvingsFor(x);
    const small = timesPowerOfTwo(x, -halvings);
    const ratio = this.neg(this.mul(small, small));
    let sin = this.sumOfSeries(small, (term, k) => this.over(this.mul(term, ratio), 2 * k * (2 * k + 1)));
    let cos = this.sumOfSeries(this.one, (term, k) => this.over(this.mul(term, ratio), 2 * k * (2 * k - 1)));
    for (let step = 0; step < halvings; step++) {
      const twiceSin = timesPowerOfTwo(sin, 1);
      [sin, cos] = [this.mul(twiceSin, cos), this.sub(this.one, this.mul(twiceSin, sin))];
    }
    return { sin, cos };
  }

  log(x: Interval): Interval {
    if (signOfInterval(x) !== 1) throw new Indeterminate();
    const twos = magnitude(x);
    this.knownLogOfTwo ??= this.logNearOne(this.fromInteger(2n));
    const whole = this.mul(this.fromInteger(BigInt(twos)), this.knownLogOfTwo);
    return this.add(whole, this.logNearOne(timesPowerOfTwo(x, -twos)));
  }

  /** Two halvings of the angle bring its tangent below 1/2. */
  atan(x: Interval): Interval {
    const halved = (slope: Interval) => {
      const secant = this.sqrt(this.add(this.one, this.mul(slope, slope)));
      return this.div(slope, this.add(this.one, secant));
    };
    const slope = halved(halved(x));
    return timesPowerOfTwo(this.oddSeries(slope, this.neg(this.mul(slope, slope))), 2);
  }

  /** log(x) = 2 atanh((x - 1)/(x + 1)) */
  private logNearOne(x: Interval): Interval {
    const z = this.div(this.sub(x, this.one), this.add(x, this.one));
    return timesPowerOfTwo(this.oddSeries(z, this.mul(z, z)), 1);
  }

  /** The sum of z * ratio^k / (2k + 1): atan(z) for the ratio -z^2, and atanh(z) for z^2. */
  private oddSeries(z: Interval, ratio: Interval): Interval {
    if (magnitude(ratio) >= 0) throw new Indeterminate();
    let power = z;
    return this.sumOfSeries(z, (_, k) => {
      power = this.mul(power, ratio);
      return this.over(power, 2 * k + 1);
    });
  }

  /** Each term must be at most half the one before it, so that the last one bounds the tail. */
  private sumOfSeries(first: Interval, next: (term: Interval, k: number) => Interval): Interval {
    const negligible = magnitude(first) - this.precision;
    let [sum, term] = [first, first];
    for (let k = 1; magnitude(term) > negligible; k++) {
      spend(4);
      term = next(term, k);
      sum = this.add(sum, term);
    }
    return this.add(sum, errorBound(term));
  }

  private halvingsFor(x: Interval): number {
    if (magnitude(x) > LARGE) throw new Indeterminate();
    return Math.max(0, magnitude(x) + SMALL);
  }

  private over(x: Interval, divisor: number): Interval {
    return this.div(x, { mid: BigInt(divisor), radius: 0n, exponent: 0 });
  }
}
