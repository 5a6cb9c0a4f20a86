// Elementary integrals by the parallel method of Risch and Norman: by Liouville's theorem an integral is an element of
// the field plus constant multiples of new logarithms and arctangents, so an ansatz leaves only linear algebra.
import { applyElementary, atan, exp, logOfModulus, sqrt } from "../field/elementary.js";
import { FunctionDerivative } from "../field/kinds/arbitrary-function.js";
import { Cosine, Wave } from "../field/kinds/circular.js";
import { Exponential } from "../field/kinds/exponential.js";
import { Root } from "../field/kinds/root.js";
import { isNegative, isPositive } from "../field/zero-test.js";
import { distinct, range } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { exponentIn } from "../poly/monomial.js";
import { Poly } from "../poly/poly.js";
import type { Calculus } from "./calculus.js";
import { monomialBox } from "./monomial-box.js";
import { byUndeterminedCoefficients } from "./undetermined-coefficients.js";

/** A function outside the field whose derivative is inside. It is adjoined only if the integral needs it. */
interface NewPrimitive {
  readonly derivative: Fraction;
  readonly build: () => Fraction;
}

/** An antiderivative, or undefined if none is found. */
export function integrate(calculus: Calculus, integrand: Fraction): Fraction | undefined {
  const { tower } = calculus;
  if (calculus.isRational(integrand) && integrand.den.collect(calculus.varies).length === 1) {
    return integrateLaurent(calculus, integrand);
  }
  const direct = byUndeterminedCoefficients(calculus, [tower.zero, tower.one], integrand);
  if (direct) return direct;
  // Differentiation keeps each product of exponentials apart from the others, unless the denominator mixes them.
  const mixed = integrand.den.divide(Poly.term(integrand.den.monomialContent())).variables();
  const isApart = (symbol: number) =>
    tower.symbols[symbol] instanceof Exponential && calculus.varies(symbol) && !mixed.includes(symbol);
  const parts: Fraction[] = [];
  for (const [monomial, coefficient] of integrand.num.collect(isApart)) {
    const whole = Fraction.of(coefficient.mul(Poly.term(monomial)), integrand.den);
    const exponential = Fraction.of(Poly.term(monomial), Poly.term(integrand.den.collect(isApart)[0][0]));
    const part = integrateByAnsatz(calculus, whole.div(exponential), exponential);
    if (!part) return undefined;
    parts.push(part);
  }
  return tower.sum(parts);
}

/** A function whose logarithmic derivative is `rate`, or undefined if none is found. */
export function expIntegral(calculus: Calculus, rate: Fraction): Fraction | undefined {
  const integral = integrate(calculus, rate);
  if (!integral) return undefined;
  if (integral.den.involves(calculus.varies)) return exp(calculus.tower, integral);
  const varying = integral.num.terms().filter(([monomial]) => Poly.term(monomial).involves(calculus.varies));
  return exp(calculus.tower, Fraction.of(Poly.fromTerms(varying), integral.den));
}

function integrateLaurent(calculus: Calculus, { num, den }: Fraction): Fraction {
  const { tower, x, variable } = calculus;
  const [[pole, scale]] = den.collect(calculus.varies);
  const terms = num.collect(calculus.varies).map(([monomial, coefficient]) => {
    const exponent = exponentIn(monomial, x) - exponentIn(pole, x) + 1;
    const primitive =
      exponent === 0 ? logOfModulus(tower, variable) : variable.pow(exponent).div(Fraction.constant(exponent));
    return tower.mul(Fraction.of(coefficient, scale), primitive);
  });
  return tower.sum(terms);
}

/** The integral of `exponential * integrand`, sought as `exponential * polynomial / denominator`. */
function integrateByAnsatz(calculus: Calculus, integrand: Fraction, exponential: Fraction): Fraction | undefined {
  const { tower } = calculus;
  const factor = tower.div(exponential, Fraction.of(integrand.den));
  const operator = [calculus.logarithmicDerivative(factor), tower.one];
  const monomials = monomialBox(degreeBounds(calculus, integrand, exponential));
  const primitives = exponential.isOne() ? newPrimitives(calculus, integrand) : [];
  const images = [
    ...monomials.map((monomial) => calculus.apply(operator, monomial)),
    ...primitives.map((primitive) => tower.div(primitive.derivative, factor)),
  ];
  const weights = calculus.weightsFor(images, Fraction.of(integrand.num));
  if (!weights) return undefined;
  const rationalPart = tower.mul(factor, calculus.combine(weights.slice(0, monomials.length), monomials));
  const transcendentalParts = primitives.flatMap((primitive, i) => {
    const weight = weights[monomials.length + i];
    return weight.isZero() ? [] : [tower.mul(weight, primitive.build())];
  });
  return tower.sum([rationalPart, ...transcendentalParts]);
}

function degreeBounds(calculus: Calculus, { num, den }: Fraction, exponential: Fraction): Map<number, number> {
  const { tower, x } = calculus;
  const degree = (symbol: number) => Math.max(num.degree(symbol), den.degree(symbol), 0);
  const rate = calculus.logarithmicDerivative(exponential);
  const bounds = new Map([[x, degree(x) + Math.max(1, rate.den.degree(x))]]);
  const present = new Set([...num.variables(), ...den.variables()].filter(calculus.varies));
  for (const symbol of present) {
    const own = tower.symbols[symbol];
    if (own instanceof FunctionDerivative) {
      const lower = range(own.orders.length === 1 ? own.orders[0] : 0).map((order) =>
        own.application.derivative([order]),
      );
      for (const { index } of lower) bounds.set(index, Math.min(num.totalDegree(), 2));
    } else if (symbol !== x) {
      // The integral has one more power of a logarithm or an arctangent, and may hold what their derivatives do.
      const slope = calculus.derivative.ofSymbol(symbol);
      const isPrimitive = !(own instanceof Wave) && slope.num.degree(symbol) <= 0;
      const wanted = own instanceof Wave ? degree(own.pair[0]) + 2 : degree(symbol) + Number(isPrimitive);
      for (const [member, bound] of own.ansatzBounds(wanted)) bounds.set(member, bound);
      if (isPrimitive) for (const inner of slope.variables().filter(calculus.varies)) present.add(inner);
    }
  }
  return bounds;
}

function newPrimitives(calculus: Calculus, integrand: Fraction): NewPrimitive[] {
  const { tower } = calculus;
  const logOf = (poly: Poly): NewPrimitive => ({
    derivative: calculus.logarithmicDerivative(Fraction.of(poly)),
    build: () => logOfModulus(tower, Fraction.of(poly)),
  });
  const symbols = integrand.variables().filter(calculus.varies);
  const denominators = [integrand.den, ...symbols.map((symbol) => calculus.derivative.ofSymbol(symbol).den)];
  const poles = denominators.flatMap((den) => calculus.varyingFactors(den));
  const distinctPoles = distinct(poles);
  const hasPole = ({ index, sine }: Cosine) => calculus.varies(index) && integrand.den.degree(sine.index) > 0;
  const cosines = tower.all(Cosine).filter(hasPole);
  return [
    ...cosines.map(({ index }) => logOf(Poly.variable(index))),
    ...distinctPoles.map(logOf),
    ...cosines.map(({ index }) => logOf(Poly.variable(index).add(Poly.ONE))),
    ...distinctPoles.flatMap((pole) => overQuadratic(calculus, pole)),
    ...symbols.flatMap((symbol) => overRootOfQuadratic(calculus, symbol)),
  ];
}

/** a v^2 + b v + c with constant coefficients, for a symbol v: its slope 2 a v + b and its discriminant. */
function asQuadratic(calculus: Calculus, poly: Poly) {
  const varying = poly.variables().filter(calculus.varies);
  if (varying.length !== 1 || poly.degree(varying[0]) !== 2) return undefined;
  const [c, b, a] = poly.coefficientsIn(varying[0]);
  return {
    a: Fraction.of(a),
    slope: Fraction.of(poly.derivative(varying[0])),
    discriminant: calculus.tower.normal(Fraction.of(b.mul(b).sub(a.mul(c).scale(4n)))),
    speed: calculus.derivative.ofSymbol(varying[0]),
  };
}

/** The integral of dv / (a v^2 + b v + c). */
function overQuadratic(calculus: Calculus, pole: Poly): NewPrimitive[] {
  const { tower } = calculus;
  const quadratic = asQuadratic(calculus, pole);
  if (!quadratic) return [];
  const { slope, discriminant, speed } = quadratic;
  const build = () => {
    if (isPositive(tower, discriminant)) {
      const root = sqrt(tower, discriminant);
      return tower.div(logOfModulus(tower, tower.div(tower.sub(slope, root), tower.add(slope, root))), root);
    }
    const root = sqrt(tower, discriminant.neg());
    return tower.div(atan(tower, tower.div(slope, root)).mul(Fraction.constant(2)), root);
  };
  return [{ derivative: tower.div(speed, Fraction.of(pole)), build }];
}

/** The integral of dv / sqrt(a v^2 + b v + c). The tower holds that root whole, or as the roots of two linear factors. */
function overRootOfQuadratic(calculus: Calculus, symbol: number): NewPrimitive[] {
  const { tower } = calculus;
  const even = tower
    .all(Root)
    .filter(({ index, degree }) => index >= symbol && degree % 2 === 0 && calculus.varies(index));
  if (even[0]?.index !== symbol) return [];
  const [own, ...partners] = even.map(({ index, degree }) => Poly.variable(index, degree / 2));
  const roots = [own, ...partners.map((partner) => own.mul(partner))];
  return roots.flatMap((root) => {
    const quadratic = asQuadratic(calculus, tower.reduce(root.mul(root)));
    if (!quadratic) return [];
    const { a, slope, discriminant, speed } = quadratic;
    const build = () => {
      if (isNegative(tower, a)) {
        const angle = applyElementary(tower, "asin", tower.div(slope, sqrt(tower, discriminant)));
        return tower.div(angle, sqrt(tower, a.neg())).neg();
      }
      const half = slope.mul(Fraction.ratio(1, 2));
      const scale = sqrt(tower, a);
      return tower.div(logOfModulus(tower, tower.add(half, tower.mul(scale, Fraction.of(root)))), scale);
    };
    return [{ derivative: tower.div(speed, Fraction.of(root)), build }];
  });
}
