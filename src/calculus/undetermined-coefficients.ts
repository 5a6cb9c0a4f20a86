import { Wave } from "../field/kinds/circular.js";
import { Exponential } from "../field/kinds/exponential.js";
import type { ElementarySymbol } from "../field/symbol.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import type { Calculus, Operator } from "./calculus.js";

const LARGEST_ANSATZ = 600;

/**
 * A solution of `operator y = right` by undetermined coefficients, for constant coefficients and a right side made of
 * powers of x and of exponentials, sines and cosines of multiples of x. The terms of such a sum and of its derivatives
 * are finitely many, and resonance only multiplies them by powers of x.
 */
export function byUndeterminedCoefficients(
  calculus: Calculus,
  operator: Operator,
  right: Fraction,
): Fraction | undefined {
  if (!operator.every((coefficient) => calculus.isConstant(coefficient)) || !isQuasiPolynomial(calculus, right)) {
    return undefined;
  }
  const terms = new Map<string, Fraction>();
  const include = (element: Fraction) => {
    const [[below]] = element.den.collect(calculus.varies);
    for (const [above] of element.num.collect(calculus.varies)) {
      const term = Fraction.of(Poly.term(above), Poly.term(below));
      terms.set(term.key(), term);
    }
  };
  include(right);
  for (let resonance = 0; resonance < operator.length; resonance++) {
    for (const term of terms.values()) {
      if (terms.size > LARGEST_ANSATZ) return undefined;
      include(calculus.derivative.of(term));
    }
    const candidates = [...terms.values()].sort((a, b) => a.size() - b.size());
    const weights = calculus.weightsFor(
      candidates.map((term) => calculus.apply(operator, term)),
      right,
    );
    if (weights) return calculus.combine(weights, candidates);
    for (const term of candidates) include(term.mul(calculus.variable));
  }
  return undefined;
}

function isQuasiPolynomial(calculus: Calculus, { num, den }: Fraction): boolean {
  const { tower } = calculus;
  const isLinear = (symbol?: ElementarySymbol) =>
    symbol && calculus.isConstant(calculus.derivative.of(symbol.argument));
  const above = num.variables().filter((symbol) => calculus.varies(symbol) && symbol !== calculus.x);
  const below = den.variables().filter(calculus.varies);
  return (
    den.collect(calculus.varies).length === 1 &&
    below.every((symbol) => isLinear(tower.as(Exponential, symbol))) &&
    above.every((symbol) => isLinear(tower.as(Exponential, symbol) ?? tower.as(Wave, symbol)))
  );
}
