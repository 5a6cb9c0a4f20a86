import { Rational } from "../../numbers/rational.js";
import { Fraction } from "../../poly/fraction.js";
import { exponentIn } from "../../poly/monomial.js";
import type { Poly } from "../../poly/poly.js";
import type { Tower } from "./tower.js";

/** The coefficients of cos(k a) and sin(k a), for k = 0, 1, 2, ... */
type FourierSeries = Record<"cos" | "sin", Rational[]>;

const HALF = Rational.of(1, 2);

/** `poly` with powers of the sines and cosines of the given angles written in multiple angles: 2 s c = sin(2 a). */
export function inMultipleAngles(tower: Tower, poly: Poly, sines: readonly number[]): Fraction {
  let result = Fraction.of(poly);
  for (const sine of sines) {
    const groups = result.num.collect((symbol) => symbol === sine || symbol === sine + 1);
    const terms = groups.map(([monomial, coefficient]) => {
      let series: FourierSeries = { cos: [Rational.ONE], sin: [Rational.ZERO] };
      for (let k = exponentIn(monomial, sine); k > 0; k--) series = multiplyBy(series, "sin");
      for (let k = exponentIn(monomial, sine + 1); k > 0; k--) series = multiplyBy(series, "cos");
      return sumOfHarmonics(tower, series, sine).mul(Fraction.of(coefficient, result.den));
    });
    result = terms.reduce((total, term) => total.add(term), Fraction.ZERO);
  }
  return result;
}

/** The product-to-sum formulas. */
function multiplyBy(series: FourierSeries, factor: "sin" | "cos"): FourierSeries {
  const zeros = () => new Array<Rational>(series.cos.length + 1).fill(Rational.ZERO);
  const product: FourierSeries = { cos: zeros(), sin: zeros() };
  const add = (wave: "sin" | "cos", k: number, weight: Rational) => {
    const signed = wave === "sin" ? weight.mul(Rational.of(Math.sign(k))) : weight;
    product[wave][Math.abs(k)] = product[wave][Math.abs(k)].add(signed.mul(HALF));
  };
  for (const wave of ["cos", "sin"] as const) {
    series[wave].forEach((weight, k) => {
      const resulting = wave === factor ? "cos" : "sin";
      add(resulting, k + 1, wave === "sin" && factor === "sin" ? weight.neg() : weight);
      add(resulting, k - 1, wave === "cos" && factor === "sin" ? weight.neg() : weight);
    });
  }
  return product;
}

function sumOfHarmonics(tower: Tower, series: FourierSeries, sine: number): Fraction {
  const angle = (tower.symbols[sine] as { argument: Fraction }).argument;
  let total = Fraction.constant(series.cos[0]);
  for (const wave of ["sin", "cos"] as const) {
    series[wave].forEach((weight, k) => {
      if (k === 0 || weight.isZero()) return;
      const argument = angle.mul(Fraction.constant(k));
      const known = tower
        .active("harmonic")
        .find(([, other]) => other.wave === wave && other.argument.equals(argument));
      const symbol = known?.[0] ?? tower.adjoin({ kind: "harmonic", wave, argument });
      total = total.add(Fraction.variable(symbol).mul(Fraction.constant(weight)));
    });
  }
  return total;
}

/** The sines of the angles that occur in `poly`. */
export function anglesIn(tower: Tower, poly: Poly): number[] {
  const sines = tower.active("sin").map(([sine]) => sine);
  return sines.filter((sine) => poly.involves((symbol) => symbol === sine || symbol === sine + 1));
}
