// Normal forms by a reduced basis over any of the fields, and the cofactors that show what was subtracted.
import type { Field } from "../numbers/field.js";
import { grevlex, type MonomialOrder } from "../numbers/monomials/order.js";
import { RATIONALS, type Rational } from "../numbers/rational.js";
import { residuesModulo } from "../numbers/residues.js";
import { Fraction } from "../poly/fraction.js";
import { OrderedRing } from "../poly/ordered-ring.js";
import type { Poly } from "../poly/poly.js";
import { mapCoefficients, type Sparse } from "../poly/sparse-ring.js";
import { cofactorsOf } from "./cofactors.js";
import { rationalFunctions } from "./parametric/domain.js";
import { elementTerms, type ReducedBasis } from "./reduced-basis.js";
import { Reducer } from "./reducer.js";

/** Polynomials in the variables, with coefficients that may hold parameters. Residues lie between 0 and p. */
export interface Reduction {
  readonly normalForm: Sparse<Fraction>;
  /** One for each generator: the polynomial less its normal form is the sum of their products. */
  readonly cofactors?: Sparse<Fraction>[];
}

/** The field in which the division is done. */
interface Coefficients<T> {
  readonly field: Field<T>;
  /** For a polynomial in the parameters. */
  fromPoly(poly: Poly): T;
  toFraction(value: T): Fraction;
}

/** The denominators hold only parameters. With `generators` of the ideal, each reduction has its cofactors. */
export function reductionsBy(
  basis: ReducedBasis,
  characteristic: bigint,
  dividends: readonly Fraction[],
  generators?: readonly Fraction[],
): Reduction[] {
  if (basis.field === "rational functions") {
    const field = rationalFunctions(characteristic);
    const fromPoly = (poly: Poly) => field.mul(Fraction.of(poly), field.one);
    return reductions(
      { field, fromPoly, toFraction: (value) => value },
      basis.order,
      basis.basis,
      dividends,
      generators,
    );
  }
  const overNumbers = <T extends Rational | bigint>(field: Field<T>) => {
    const fromPoly = (poly: Poly) => field.fromInteger(poly.leadingCoefficient());
    const divisors = elementTerms(basis).map((f) => mapCoefficients(f, field.fromInteger));
    return reductions({ field, fromPoly, toFraction: Fraction.constant }, basis.order, divisors, dividends, generators);
  };
  return characteristic === 0n ? overNumbers<Rational>(RATIONALS) : overNumbers(residuesModulo(characteristic));
}

function reductions<T>(
  { field, fromPoly, toFraction }: Coefficients<T>,
  order: MonomialOrder,
  divisors: readonly Sparse<T>[],
  dividends: readonly Fraction[],
  generators: readonly Fraction[] | undefined,
): Reduction[] {
  const ring = new OrderedRing(field, order);
  const read = ({ num, den }: Fraction) => {
    const terms = num.collect((variable) => variable < order.variables);
    return ring.scale(ring.fromTerms(mapCoefficients(terms, fromPoly)), field.div(field.one, fromPoly(den)));
  };
  const written = (f: Sparse<T>) => mapCoefficients(ring.fromTerms(f), toFraction);
  const reducer = new Reducer(ring, divisors);
  const given = dividends.map(read);
  const forms = given.map((f) => reducer.reduce(f));
  if (!generators) return forms.map((form) => ({ normalForm: written(form) }));

  // Membership does not depend on the order, and grevlex keeps the cofactors short.
  const graded = new OrderedRing(field, grevlex(order.variables));
  const members = given.map((f, i) => graded.sub(f, forms[i]));
  const cofactors = cofactorsOf(
    graded,
    generators.map((f) => graded.fromTerms(read(f))),
    members,
  );
  return forms.map((form, i) => ({ normalForm: written(form), cofactors: cofactors[i].map(written) }));
}
