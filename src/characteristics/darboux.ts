// Darboux's method for y' = M/N with polynomials M and N (Prelle and Singer, 1983). A polynomial F with D(F) = K F, for
// D = N d/dx + M d/dy, is an algebraic solution. A product of powers of such polynomials may be an integrating factor.

import { substitutionOf } from "../calculus/triangular.js";
import { attempt } from "../field/attempt.js";
import { power } from "../field/elementary.js";
import { isRealElement } from "../field/kinds/constants.js";
import { combinationFor } from "../field/relations.js";
import { Substitution } from "../field/substitution.js";
import { distinct, range } from "../numbers/lists.js";
import { irreducibleFactors } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { divideMonomials } from "../poly/monomial.js";
import type { Term } from "../poly/poly.js";
import { Poly } from "../poly/poly.js";
import { solveCoefficients, undeterminedCoefficient } from "../systems/coefficients.js";
import type { FirstOrderSymmetry, SlopeField } from "./first-order-symmetries.js";

const HIGHEST_DEGREE = 3;
const MOST_FAILURES = 2;
/** The work for the polynomials with one leading monomial. */
const LEAD_BUDGET = 150_000;

/** The inverse of an integrating factor is the characteristic of a symmetry. */
export function* darbouxSymmetries(equation: SlopeField): Generator<FirstOrderSymmetry> {
  const { tower, x, y, f } = equation;
  if (f.involves((symbol) => tower.varies(symbol) && symbol !== x && symbol !== y)) return;
  const divergence = Fraction.of(f.den.derivative(x).add(f.num.derivative(y)));
  let found: Poly[] = [];
  let failures = 0;
  for (let degree = 1; degree <= HIGHEST_DEGREE; degree++) {
    const before = found.length;
    for (const inY of range(degree + 1)) {
      const more = attempt(tower, LEAD_BUDGET, () => ({ polys: darbouxPolynomials(equation, degree, inY) }))?.polys;
      // The later leading monomials have more unknown coefficients.
      if (!more && ++failures === MOST_FAILURES) return;
      found = distinct([...found, ...(more ?? []).flatMap(irreducibleFactors).filter((one) => !tower.isConstant(one))]);
    }
    if (found.length === before) continue;
    const cofactors = found.map((poly) => [tower.quotient(along(equation, poly), poly)]);
    const exponents = combinationFor(tower, cofactors, [divergence]);
    const inverse =
      exponents &&
      attempt(tower, Infinity, () =>
        tower.product(found.map((poly, i) => power(tower, Fraction.of(poly), exponents[i]))),
      );
    if (inverse) yield { xi: tower.zero, eta: tower.div(inverse, Fraction.of(f.den)), pattern: "Darboux polynomials" };
  }
}

function along({ x, y, f }: SlopeField, poly: Poly): Poly {
  return f.den.mul(poly.derivative(x)).add(f.num.mul(poly.derivative(y)));
}

/** Those of this total degree whose highest power of y among the leading terms is `inY`. */
function darbouxPolynomials(equation: SlopeField, degree: number, inY: number): Poly[] {
  const { tower, x, y } = equation;
  const monomial = (total: number, k: number) => Poly.variable(x, total - k).mul(Poly.variable(y, k));
  const lower = range(degree + 1).flatMap((total) =>
    range(total < degree ? total + 1 : inY).map((k) => monomial(total, k)),
  );
  const unknowns = lower.map(() => undeterminedCoefficient(tower));
  const lead = monomial(degree, inY);
  const general = Poly.sum([lead, ...lower.map((one, i) => one.mul(Poly.variable(unknowns[i])))]);
  const rest = remainderBy(along(equation, general), general, lead);
  const equations = rest.collect(tower.varies).map(([, coefficient]) => coefficient);
  return solveCoefficients(tower, { equations, nonzero: [], unknowns }).flatMap((values) => {
    const family = substitutionOf(tower, values).of(Fraction.of(general)).num;
    // Two members of a pencil give its first integral.
    const members = [1, 2].map((value) => {
      return new Substitution(tower, (symbol) => (unknowns.includes(symbol) ? Fraction.constant(value) : undefined));
    });
    return members.map((member) => member.ofPoly(family).num).filter((poly) => isRealElement(tower, poly));
  });
}

/** The remainder by a polynomial whose leading term, in the graded order, is `lead`. */
function remainderBy(dividend: Poly, divisor: Poly, lead: Poly): Poly {
  const quotient = Poly.fromTerms(
    dividend.terms().flatMap(([monomial, coefficient]): Term[] => {
      const rest = divideMonomials(monomial, lead.monomials[0]);
      return rest ? [[rest, coefficient]] : [];
    }),
  );
  return quotient.isZero() ? dividend : remainderBy(dividend.sub(quotient.mul(divisor)), divisor, lead);
}
