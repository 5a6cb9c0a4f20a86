import { Fraction } from "../../poly/fraction.js";
import { exponentIn, totalDegreeOf } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import { spend } from "../../runtime/job.js";
import { Sine } from "../kinds/circular.js";
import { imaginaryUnit } from "../kinds/constants.js";
import { harmonic } from "../kinds/harmonic.js";
import type { Tower } from "../tower.js";

/** The coefficients of cos(k a) and sin(k a), for k = 0, 1, 2, ... */
type FourierSeries = Record<"cos" | "sin", bigint[]>;

/** `poly` with powers of the sines and cosines of the given angles written in multiple angles: 2 s c = sin(2 a). */
export function inMultipleAngles(tower: Tower, poly: Poly, sines: readonly number[]): Fraction {
  let num = poly;
  let halvings = 0;
  for (const sine of sines) {
    const groups = num.collect((symbol) => symbol === sine || symbol === sine + 1);
    const degree = Math.max(0, ...groups.map(([monomial]) => totalDegreeOf(monomial)));
    const terms = groups.map(([monomial, coefficient]) => {
      let series: FourierSeries = { cos: [1n << BigInt(degree - totalDegreeOf(monomial))], sin: [0n] };
      for (let k = exponentIn(monomial, sine); k > 0; k--) series = multiplyByTwice(series, "sin");
      for (let k = exponentIn(monomial, sine + 1); k > 0; k--) series = multiplyByTwice(series, "cos");
      return sumOfHarmonics(tower, series, sine).mul(coefficient);
    });
    num = Poly.sum(terms);
    halvings += degree;
  }
  return Fraction.of(num, Poly.constant(1n << BigInt(halvings)));
}

/** The product with 2 sin(a) or 2 cos(a), by the product-to-sum formulas. */
function multiplyByTwice(series: FourierSeries, factor: "sin" | "cos"): FourierSeries {
  spend(series.cos.length);
  const zeros = () => new Array<bigint>(series.cos.length + 1).fill(0n);
  const product: FourierSeries = { cos: zeros(), sin: zeros() };
  const add = (wave: "sin" | "cos", k: number, weight: bigint) => {
    if (wave === "cos" || k !== 0) product[wave][Math.abs(k)] += wave === "sin" && k < 0 ? -weight : weight;
  };
  for (const wave of ["cos", "sin"] as const) {
    series[wave].forEach((weight, k) => {
      if (weight === 0n) return;
      const resulting = wave === factor ? "cos" : "sin";
      add(resulting, k + 1, wave === "sin" && factor === "sin" ? -weight : weight);
      add(resulting, k - 1, wave === "cos" && factor === "sin" ? -weight : weight);
    });
  }
  return product;
}

function sumOfHarmonics(tower: Tower, series: FourierSeries, sine: number): Poly {
  const angle = tower.symbols[sine].args[0];
  const terms = (["sin", "cos"] as const).flatMap((wave) => {
    return series[wave].flatMap((weight, k) =>
      k === 0 || weight === 0n ? [] : [harmonic(tower, wave, angle, k).scale(weight)],
    );
  });
  return Poly.sum([Poly.constant(series.cos[0]), ...terms]);
}

/** The sines of the angles that occur in `poly`. */
export function anglesIn(tower: Tower, poly: Poly): number[] {
  const sines = tower.all(Sine).map(({ index }) => index);
  return sines.filter((sine) => poly.involves((symbol) => symbol === sine || symbol === sine + 1));
}

/** The element with the powers of one exponential written as cosh + sinh, about the middle of its denominator. */
export function inHyperbolicFunctions(tower: Tower, { num, den }: Fraction, exponential: number): Fraction {
  const angle = tower.symbols[exponential].args[0];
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

/** The element with cos(a) and sin(a) written in exp(i a), as suits the factor of a special function at a complex argument. */
export function inComplexExponentials(tower: Tower, element: Fraction, sines: readonly number[]): Fraction {
  const i = imaginaryUnit(tower);
  const images = new Map(
    sines.flatMap((sine) => {
      const turn = Fraction.of(harmonic(tower, "exp", tower.mul(i, tower.symbols[sine].args[0]), 1));
      const half = Fraction.ratio(1, 2);
      return [
        [sine, tower.mul(i, turn.inverse().sub(turn)).mul(half)],
        [sine + 1, turn.add(turn.inverse()).mul(half)],
      ];
    }),
  );
  return element.evaluate(tower, (symbol) => images.get(symbol) ?? Fraction.variable(symbol)) ?? element;
}
