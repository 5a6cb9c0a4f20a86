import { Rational } from "../../numbers/rational.js";
import { Fraction } from "../../poly/fraction.js";
import { exponentIn } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import type { Wave } from "./symbols.js";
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
      total = total.add(Fraction.of(harmonic(tower, wave, angle, k)).mul(Fraction.constant(weight)));
    });
  }
  return total;
}

/** The sines of the angles that occur in `poly`. */
export function anglesIn(tower: Tower, poly: Poly): number[] {
  const sines = tower.active("sin").map(([sine]) => sine);
  return sines.filter((sine) => poly.involves((symbol) => symbol === sine || symbol === sine + 1));
}

function harmonic(tower: Tower, wave: Wave, angle: Fraction, multiple: number): Poly {
  const argument = angle.mul(Fraction.constant(multiple));
  const known = tower.active("harmonic").find(([, other]) => other.wave === wave && other.argument.equals(argument));
  return Poly.variable(known?.[0] ?? tower.adjoin({ kind: "harmonic", wave, argument }));
}

/** The element with the powers of one exponential written as cosh + sinh, about the middle of its denominator. */
export function inHyperbolicFunctions(tower: Tower, { num, den }: Fraction, exponential: number): Fraction {
  const angle = (tower.symbols[exponential] as { argument: Fraction }).argument;
  const middle = (den.degree(exponential) + exponentIn(den.monomialContent(), exponential)) >> 1;
  const rewrite = (poly: Poly) => {
    const terms = poly
      .collect((symbol) => symbol === exponential)
      .map(([monomial, coefficient]) => {
        const k = exponentIn(monomial, exponential) - middle;
        if (k === 0) return coefficient;
        const odd = harmonic(tower, "sinh", angle, Math.abs(k)).scale(BigInt(Math.sign(k)));
        return coefficient.mul(harmonic(tower, "cosh", angle, Math.abs(k)).add(odd));
      });
    return Poly.sum(terms);
  };
  return Fraction.of(rewrite(num), rewrite(den));
}
