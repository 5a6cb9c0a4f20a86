import { applyElementary, atan, eitherSqrt, logOfModulus, sqrt } from "../../field/elementary.js";
import { Cosine } from "../../field/kinds/circular.js";
import { Root } from "../../field/kinds/root.js";
import { isNegative, isPositive } from "../../field/zero-test.js";
import { distinct } from "../../numbers/lists.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import type { Calculus } from "../calculus.js";

/** A function outside the field whose derivative is inside. It is adjoined only if the integral needs it. */
export interface NewPrimitive {
  readonly derivative: Fraction;
  readonly build: () => Fraction;
}

/** The logarithms and arctangents that an integral may need. */
export function elementaryPrimitives(calculus: Calculus, integrand: Fraction): NewPrimitive[] {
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
export function asQuadratic(calculus: Calculus, poly: Poly) {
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
export function overQuadratic(calculus: Calculus, pole: Poly): NewPrimitive[] {
  const { tower } = calculus;
  const quadratic = asQuadratic(calculus, pole);
  if (!quadratic) return [];
  const { slope, discriminant, speed } = quadratic;
  const build = () => {
    if (isPositive(tower, discriminant)) {
      const root = eitherSqrt(tower, discriminant);
      return tower.div(logOfModulus(tower, tower.div(tower.sub(slope, root), tower.add(slope, root))), root);
    }
    const root = eitherSqrt(tower, discriminant.neg());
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
        return tower.div(angle, eitherSqrt(tower, a.neg())).neg();
      }
      const half = slope.mul(Fraction.ratio(1, 2));
      const scale = eitherSqrt(tower, a);
      return tower.div(logOfModulus(tower, tower.add(half, tower.mul(scale, Fraction.of(root)))), scale);
    };
    return [{ derivative: tower.div(speed, Fraction.of(root)), build }];
  });
}
