// The elementary functions of Taylor series over intervals.
import { power } from "../numbers/field.js";
import { factorial } from "../numbers/integer.js";
import type { Enclosure, Enclosures } from "../numbers/intervals/complex.js";
import { timesPowerOfTwo } from "../numbers/intervals/real.js";
import { range } from "../numbers/lists.js";
import { Rational } from "../numbers/rational.js";
import type { Series } from "../poly/series.js";
import { SeriesRing } from "../poly/series.js";
import type { ElementaryFunction } from "../syntax/expression.js";

export type Taylor = Series<Enclosure>;

export class TaylorRing extends SeriesRing<Enclosure> {
  constructor(
    readonly numbers: Enclosures,
    corners: readonly (readonly number[])[],
  ) {
    super(numbers, corners);
  }

  /** The binomial series. */
  power(a: Taylor, exponent: Rational): Taylor {
    const { numbers } = this;
    if (exponent.isInteger() && exponent.sign() >= 0) return power(this, a, Number(exponent.num));
    return this.compose(a, (centre, count) => {
      const coefficients = [numbers.power(centre, exponent)];
      for (let k = 1; k < count; k++) {
        const ratio = numbers.fromRational(exponent.sub(Rational.of(k - 1)).div(Rational.of(k)));
        coefficients.push(numbers.div(numbers.mul(coefficients[k - 1], ratio), centre));
      }
      return coefficients;
    });
  }

  apply(functionName: ElementaryFunction, a: Taylor): Taylor {
    const { one } = this;
    const of = (other: ElementaryFunction, argument = a) => this.apply(other, argument);
    const inverse = (b: Taylor) => this.power(b, Rational.of(-1));
    const sqrt = (b: Taylor) => this.power(b, Rational.of(1, 2));
    const half = (b: Taylor) => b.map((entry) => this.over(entry, 2n));
    switch (functionName) {
      case "exp":
        return this.withPeriodicDerivatives(a, (centre) => [this.numbers.exp(centre)]);
      case "sin":
      case "cos":
        return this.wave(functionName, a);
      case "log":
        return this.log(a);
      case "atan":
        return this.atan(a);
      case "abs":
        return sqrt(this.mul(a, of("conj")).map(({ re }) => this.numbers.fromReal(re)));
      case "conj":
        return a.map((entry) => this.numbers.conjugate(entry));
      case "tan":
        return this.mul(of("sin"), of("sec"));
      case "cot":
        return this.mul(of("cos"), of("csc"));
      case "sec":
        return inverse(of("cos"));
      case "csc":
        return inverse(of("sin"));
      case "sinh":
        return half(this.sub(of("exp"), inverse(of("exp"))));
      case "cosh":
        return half(this.add(of("exp"), inverse(of("exp"))));
      case "tanh":
        return this.mul(of("sinh"), of("sech"));
      case "coth":
        return this.mul(of("cosh"), of("csch"));
      case "sech":
        return inverse(of("cosh"));
      case "csch":
        return inverse(of("sinh"));
      case "asin": {
        const halfAngle = of("atan", this.mul(a, inverse(this.add(one, sqrt(this.sub(one, this.mul(a, a)))))));
        return this.add(halfAngle, halfAngle);
      }
      case "acos":
        return this.sub(this.rightAngle(), of("asin"));
      case "acot":
        return this.numbers.isZero(a[0]) ? this.rightAngle() : of("atan", inverse(a));
      case "asec":
        return of("acos", inverse(a));
      case "acsc":
        return of("asin", inverse(a));
      case "asinh":
        return this.log(this.add(a, sqrt(this.add(this.mul(a, a), one))));
      case "acosh":
        return this.log(this.add(a, sqrt(this.sub(this.mul(a, a), one))));
      case "atanh":
        return half(this.log(this.mul(this.add(one, a), inverse(this.sub(one, a)))));
      case "acoth":
        return of("atanh", inverse(a));
      case "asech":
        return of("acosh", inverse(a));
      case "acsch":
        return of("asinh", inverse(a));
    }
  }

  over(value: Enclosure, divisor: bigint): Enclosure {
    return this.numbers.div(value, this.numbers.fromInteger(divisor));
  }

  private rightAngle(): Taylor {
    return this.constant(this.numbers.fromReal(timesPowerOfTwo(this.numbers.real.pi, -1)));
  }

  private wave(wave: "sin" | "cos", a: Taylor): Taylor {
    return this.withPeriodicDerivatives(a, (centre) => {
      const { sin, cos } = this.numbers.sinAndCos(centre);
      const [minusSin, minusCos] = [this.numbers.neg(sin), this.numbers.neg(cos)];
      return wave === "sin" ? [sin, cos, minusSin, minusCos] : [cos, minusSin, minusCos, sin];
    });
  }

  private withPeriodicDerivatives(a: Taylor, periodAt: (centre: Enclosure) => Enclosure[]): Taylor {
    return this.compose(a, (centre, count) => {
      const period = periodAt(centre);
      return range(count).map((k) => this.over(period[k % period.length], factorial(k)));
    });
  }

  private log(a: Taylor): Taylor {
    const { numbers } = this;
    return this.compose(a, (centre, count) => {
      const ratio = numbers.neg(numbers.div(numbers.one, centre));
      return range(count).map((k) => (k === 0 ? numbers.log(centre) : this.over(power(numbers, ratio, k), BigInt(-k))));
    });
  }

  /** atan(c + h) = atan(c) + atan(h/(1 + c*(c + h))), and the second angle is small. */
  private atan(a: Taylor): Taylor {
    const { numbers } = this;
    const denominator = this.add(this.one, this.mul(this.constant(a[0]), a));
    const tangent = this.mul(a.with(0, numbers.zero), this.power(denominator, Rational.of(-1)));
    const gregory = (k: number) => (k % 2 === 0 ? numbers.zero : this.over(numbers.one, BigInt(k % 4 === 1 ? k : -k)));
    return this.compose(tangent, (_, count) => range(count).map(gregory)).with(0, numbers.atan(a[0]));
  }
}
