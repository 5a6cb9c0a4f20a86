// Equations that the parameters of two isomorphic solvable algebras must satisfy, because ad x and ad φ(x) have the
// same eigenvalues. They lead straight to the strata that matter, where the divisors of a search lead to many more.

import { groebnerBasis } from "../../../ideals/ideal.js";
import { elementPolys } from "../../../ideals/reduced-basis.js";
import { combine, combineMatrices, type Matrix, tabulate } from "../../../linalg/matrix.js";
import { characteristicPolynomial } from "../../../linalg/operator.js";
import { blockOrder } from "../../../numbers/monomials/order.js";
import { factor, irreducibleFactors } from "../../../poly/factor.js";
import { FRACTIONS, Fraction } from "../../../poly/fraction.js";
import { Poly } from "../../../poly/poly.js";
import { resultant } from "../../../poly/resultant.js";
import { clearedIn } from "../../../poly/univariate-form.js";
import type { LieAlgebra } from "../../algebra.js";
import { nilradical } from "../../radical.js";
import { isSolvable } from "../../series.js";
import type { Functions } from "../symbolic.js";

/** At a point of isomorphism where none of the `poles` vanishes, all the equations of one of the `systems` hold. */
export interface Necessary {
  readonly systems: readonly Poly[][];
  readonly poles: readonly Poly[];
}

/**
 * Undefined if the eigenvalues may agree at general values. The general nilradical stays a nilpotent ideal wherever
 * its basis is defined, and the eigenvalues of ad x depend only on x modulo it, so no other divisor matters here.
 */
export function necessaryEquations(scalars: Functions, both: readonly LieAlgebra<Fraction>[]): Necessary | undefined {
  if (!both.every(isSolvable)) return undefined;
  const ideals = both.map((algebra) => nilradical(algebra));
  const [source, target] = both.map((algebra, side) => algebra.adEach(ideals[side].complement()));
  const size = source.length;
  if (size === 0 || size !== target.length) return undefined;

  // The parameters are followed by the entries of φ, the coordinates of x, and the eigenvalue.
  const coordinates = scalars.symbols + size * size;
  const lambda = coordinates + size;
  const x = source.map((_, i) => Fraction.variable(coordinates + i));
  const map = tabulate(size, size, (i, j) => Fraction.variable(scalars.symbols + i * size + j));
  const spectra = [spectrum(source, x, lambda), spectrum(target, combine(FRACTIONS, x, map), lambda)];
  const complex = scalars.real
    ? spectra.map((factors) => factors.flatMap((poly) => withImaginaryUnit(poly, lambda)))
    : [];
  const isSplit = scalars.real && complex.flat().every((poly) => poly.degree(lambda) === 1);
  const [own, other] = isSplit ? complex : spectra;
  const systems: Poly[][] = [];
  for (const identities of matchings(own, other, lambda)) {
    const equations = identities.flatMap((poly) =>
      poly.collect((variable) => variable >= coordinates).map(([, c]) => c),
    );
    const system = inParameters(scalars, equations, size * size);
    if (system.length === 0) return undefined;
    if (!system[0].isConstant()) systems.push(system);
  }
  return { systems, poles: ideals.flatMap(({ basis }) => basis.flat().map(({ den }) => den)) };
}

/** The irreducible factors, each as often as it occurs, of the characteristic polynomial of a sum of `adjoints`. */
function spectrum(adjoints: readonly Matrix<Fraction>[], weights: readonly Fraction[], lambda: number): Poly[] {
  const polynomial = characteristicPolynomial(FRACTIONS, combineMatrices(FRACTIONS, weights, adjoints));
  const { factors } = factor(clearedIn(polynomial, lambda));
  return factors.flatMap(([poly, times]) => (poly.degree(lambda) > 0 ? new Array<Poly>(times).fill(poly) : []));
}

/**
 * The factors λ - p ± i q of a quadratic, if p and q are rational, with the variable after λ for i. Over R, an identity
 * between such factors holds for the real and the imaginary parts separately, as if i were a free variable.
 */
function withImaginaryUnit(poly: Poly, lambda: number): Poly[] {
  if (poly.degree(lambda) !== 2) return [poly];
  const [c, b, a] = poly.coefficientsIn(lambda);
  const discriminant = b.pow(2).sub(a.mul(c).scale(4n));
  const product = poly
    .derivative(lambda)
    .pow(2)
    .add(discriminant.mul(Poly.variable(lambda + 1, 2)));
  return irreducibleFactors(product).filter((one) => one.degree(lambda) > 0);
}

/**
 * Lists of polynomials that vanish identically in x and λ, one list for each way in which two products can be
 * proportional. A linear factor equals a linear factor of the other side, or divides one that is not linear.
 */
function* matchings(own: readonly Poly[], other: readonly Poly[], lambda: number): Generator<Poly[]> {
  const isLinear = (poly: Poly) => poly.degree(lambda) === 1;
  const without = (polys: readonly Poly[], poly: Poly) => {
    const place = polys.findIndex((one) => one.equals(poly));
    return polys.toSpliced(place, 1);
  };
  const difference = () => {
    const [f, g] = [own, other].map((polys) => Poly.product(polys));
    return f.mul(g.initial(lambda)).sub(g.mul(f.initial(lambda)));
  };
  // A factor of both sides, such as λ, cancels.
  const shared = own.find((poly) => other.some((one) => one.equals(poly)));
  if (shared) {
    yield* matchings(without(own, shared), without(other, shared), lambda);
    return;
  }
  const linear = own.find(isLinear);
  if (!linear) {
    yield* other.some(isLinear) ? matchings(other, own, lambda) : [[difference()]];
    return;
  }
  for (const partner of new Set(other)) {
    const rests = isLinear(partner)
      ? matchings(without(own, linear), without(other, partner), lambda)
      : [[difference()]];
    for (const rest of rests) yield [resultant(linear, partner, lambda), ...rest];
  }
}

/** Eliminates the `unknowns` variables that follow the parameters. What the relation implies is left out. */
function inParameters(scalars: Functions, equations: readonly Poly[], unknowns: number): Poly[] {
  const { symbols, relation } = scalars;
  const rotated = (shift: number) => (poly: Poly) =>
    poly.rename((variable) => (variable + shift) % (symbols + unknowns));
  const input = [...equations, ...(relation ? [relation] : [])].map(rotated(unknowns));
  const basis = groebnerBasis({ polys: input, order: blockOrder([unknowns, symbols]) }, { certify: true });
  return elementPolys(basis)
    .map(rotated(symbols))
    .filter((poly) => !poly.involves((variable) => variable >= symbols) && !scalars.fromPoly(poly).isZero());
}
