// What `groebner` does with a basis on demand: the polynomials that its options hold, and the fields that they add.
import { hilbertNumerator } from "../../ideals/dimension/hilbert.js";
import { LARGEST_QUOTIENT, standardMonomials } from "../../ideals/dimension/staircase.js";
import type { Reduction } from "../../ideals/normal-forms.js";
import { leadingMonomials, type ReducedBasis } from "../../ideals/reduced-basis.js";
import type { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import { coefficientsOf } from "../../poly/sparse-ring.js";
import { InputError } from "../../runtime/errors.js";
import { type PolynomialSystem, readSystem } from "../../syntax/systems/read.js";
import { printMonomial } from "../common/polynomials/monomials.js";
import { jsonInteger, printOverFractions } from "../common/polynomials/output.js";
import type { GroebnerOptions, GroebnerResult } from "./types.js";

export function readOperands({ reduce, saturate }: GroebnerOptions, system: PolynomialSystem) {
  const dividends = reduce === undefined ? undefined : readInRingOf(system, "reduce", reduce);
  const units = saturate === undefined ? undefined : readInRingOf(system, "saturate", saturate);
  if (units && units.length !== 1) {
    throw new InputError(`--saturate has ${units.length} polynomials`, undefined, "one, such as their product");
  }
  return { dividends, unit: units?.[0] };
}

function readInRingOf(system: PolynomialSystem, option: string, given: string | readonly string[]): Fraction[] {
  const { variables, parameters, characteristic } = system;
  try {
    const read = readSystem({ variables, parameters, characteristic, polynomials: [given].flat() });
    const names = read.variables.length + read.parameters.length;
    if (names === variables.length + parameters.length) return read.polynomials;
    throw new InputError("the names are those of the system, and no more can be declared");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Its place is not one in the system, where it would be shown.
    throw new InputError(`in --${option}: ${error.message}`, undefined, error.expected);
  }
}

/** What the operands and the cofactors divide by. */
export function denominatorsOf(operands: readonly Fraction[], reductions: readonly Reduction[] = []): Poly[] {
  const coefficients = reductions.flatMap(({ cofactors = [] }) => cofactors.flatMap(coefficientsOf));
  return [...operands, ...coefficients].map(({ den }) => den).filter((den) => !den.isConstant());
}

export function reductionFields(reductions: readonly Reduction[], names: readonly string[]): Partial<GroebnerResult> {
  const cofactors = reductions.flatMap((each) => (each.cofactors ? [each.cofactors] : []));
  return {
    normalForms: reductions.map(({ normalForm }) => printOverFractions(normalForm, names)),
    ...(cofactors.length > 0 && { cofactors: cofactors.map((row) => row.map((f) => printOverFractions(f, names))) }),
  };
}

export function hilbertFields(
  basis: ReducedBasis,
  dimension: number,
  variables: readonly string[],
): Partial<GroebnerResult> {
  const leading = leadingMonomials(basis);
  const series = { hilbertNumerator: hilbertNumerator(leading).map(jsonInteger) };
  if (dimension !== 0) return series;
  const standard = standardMonomials(basis.order, leading);
  if (!standard)
    return { ...series, notes: [`The standard monomials are left out: there are over ${LARGEST_QUOTIENT}.`] };
  return { ...series, standardMonomials: standard.map((exponents) => printMonomial(exponents, variables) || "1") };
}
