// Names an algebra with symbolic parameters, at their general real values.
import { inverseOfBasis } from "../../linalg/elimination.js";
import { identity, mapMatrix, multiply } from "../../linalg/matrix.js";
import { type Algebraic, NumberField } from "../../numbers/algebraic/number-field.js";
import { degreeOf } from "../../numbers/univariate/ring.js";
import { hasNoRealZero } from "../../poly/cells.js";
import { compareFactors, distinctFactors } from "../../poly/factor.js";
import { FRACTIONS, Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import { LimitError } from "../../runtime/errors.js";
import { LieAlgebra } from "../algebra.js";
import { compare } from "../isomorphism/compare.js";
import { newLog } from "../isomorphism/equations/ideal.js";
import { differentInvariants } from "../isomorphism/invariants.js";
import { examine, singularities } from "../isomorphism/parametric/explore.js";
import { type Sample, samplesOf, wholeSpace } from "../isomorphism/parametric/strata.js";
import { flagOfIdeals } from "../isomorphism/refine.js";
import { Functions } from "../isomorphism/symbolic.js";
import { discriminant, specialize } from "../parameters.js";
import { type Block, blocksOver } from "../summands.js";
import { isInTable, shortlist } from "./candidates.js";
import { assemble, type Identified, identifyNumeric, type Located, mapLocated } from "./identify.js";
import { nameOfSum, printCanonically, type Summand } from "./names.js";
import { algebraOf, atParameters, boundsOf } from "./table.js";

export interface GenericName extends Identified<Fraction> {
  /** The name holds wherever none of these vanishes. */
  readonly assumptions: readonly Poly[];
}

export function identifyGeneric(
  given: LieAlgebra<Fraction>,
  names: readonly string[],
  withMatrix: boolean,
): GenericName {
  const scalars = new Functions(names.length, true);
  const algebra = scalars.generic.algebra(given);
  const located = blocksOver(algebra, (f) => scalars.factor(f)).flatMap((block) =>
    locateBlock(scalars, algebra.subalgebra(block.space), block, names, withMatrix),
  );
  const identified = assemble(scalars, algebra, located);
  // A checked matrix needs nothing that was divided by on the way to it.
  const poles = given.constants.flat(2).map(({ den }) => den);
  const { isomorphism, summands } = identified;
  const walls = isomorphism ? [...poles, ...singularities(scalars, isomorphism.matrix)] : scalars.generic.walls();
  const assumptions = distinctFactors([...walls, ...summands.flatMap(degenerations)]);
  return { ...identified, assumptions: assumptions.filter((poly) => !hasNoRealZero(poly)).sort(compareFactors) };
}

/** Where a summand's values are undefined, or reach an end of the range that belongs to another entry. */
function degenerations(summand: Summand<Fraction>): Poly[] {
  if (!("entry" in summand)) return [];
  const open = boundsOf(summand.entry).filter(({ signs }) => !signs.includes(0));
  return [
    ...summand.values.map(({ den }) => den),
    ...open.map(({ difference }) => atParameters(FRACTIONS, difference, summand.values).num),
  ];
}

function locateBlock(
  scalars: Functions,
  algebra: LieAlgebra<Fraction>,
  { space, polynomial }: Block<Fraction>,
  names: readonly string[],
  withMatrix: boolean,
): Located<Fraction>[] {
  const isConstant = algebra.constants.flat(2).every((constant) => constant.toRational());
  const inTable = !isConstant && isInTable(algebra) ? locateInTable(scalars, algebra, withMatrix) : undefined;
  if (inTable) return [{ ...inTable, basis: space.basis }];
  if (degreeOf(polynomial) > 1) scalars.generic.assume(discriminant(polynomial).num);
  const samples = isConstant ? [ANY_POINT] : samplesOfStructure(scalars, algebra);
  const located = locateBySamples(scalars, algebra, samples, names, withMatrix && isConstant);
  return located.map((one) => ({ ...one, basis: multiply(scalars.field, one.basis, space.basis) }));
}

const ANY_POINT: Sample = { field: NumberField.Q, values: [] };

/** For an algebra whose eigenvalues are rational in the parameters. */
function locateInTable(scalars: Functions, algebra: LieAlgebra<Fraction>, withMatrix: boolean) {
  const candidates = shortlist(scalars, algebra)?.candidates ?? [];
  const summands = candidates.map((candidate) => ({ ...candidate, dimension: algebra.dimension }));
  if (summands.length === 1 && !withMatrix) return { summand: summands[0] };
  for (const summand of summands) {
    const outcome = compare(scalars, algebra, algebraOf(scalars.field, summand), newLog());
    if (typeof outcome !== "string") return { summand, matrix: outcome.matrix };
  }
  return summands.length === 1 ? { summand: summands[0] } : undefined;
}

/** A point in each region between the values at which a characteristic ideal or the Killing form degenerates. */
function samplesOfStructure(scalars: Functions, algebra: LieAlgebra<Fraction>): Sample[] {
  // These two are run for their divisors, which the field notes.
  differentInvariants(scalars, [algebra, algebra]);
  flagOfIdeals(algebra);
  return [...samplesOf(wholeSpace(scalars.symbols), scalars.generic.assumptions(), true)];
}

/**
 * The summands that the algebra has at every sample. Beyond the table a name says no more than the structure that the
 * samples cover. A name from the table is proved for all the parameters.
 */
function locateBySamples(
  scalars: Functions,
  algebra: LieAlgebra<Fraction>,
  samples: readonly Sample[],
  names: readonly string[],
  withMatrix: boolean,
): Located<Fraction>[] {
  const named = samples.map((sample) => {
    const identified = identifyNumeric(
      specialize(algebra, sample.field, sample.values),
      withMatrix,
      sample === ANY_POINT,
    );
    const { name } = nameOfSum(identified.summands, (value) => printCanonically(identified.numbers.field, value));
    const point = sample.values.map((value, i) => `${names[i]} = ${sample.field.toRational(value)}`).join(", ");
    return { identified, name, witness: point ? `${name} at ${point}` : name };
  });
  const [first] = named;
  const other = named.find(({ name }) => name !== first.name);
  if (other) throw noGenericName(`it is ${first.witness}, and ${other.witness}`);

  const toFraction = (value: Algebraic) => {
    const rational = first.identified.numbers.toRational(value);
    if (!rational) {
      throw noGenericName(`it is ${first.witness}, whose irrational values cannot be mixed with parameters`);
    }
    return Fraction.constant(rational);
  };
  const { summands, isomorphism, numbers } = first.identified;
  const located = summands.map((summand) => mapLocated({ summand, basis: [] }, toFraction));
  if (samples[0] !== ANY_POINT && !isConstantInTable(scalars, algebra, located)) {
    throw noGenericName(`it is ${first.witness}, but its eigenvalues are not rational functions of the parameters`);
  }
  if (!isomorphism || numbers.degree > 1) return located;
  const bases = mapMatrix(inverseOfBasis(numbers.field, isomorphism.matrix), toFraction);
  return located.map(({ summand }) => {
    return { summand, basis: bases.splice(0, summand.dimension), matrix: identity(FRACTIONS, summand.dimension) };
  });
}

/** Whether the algebra is the sum of these entries at all general values. True if none of them is from the table. */
function isConstantInTable(scalars: Functions, algebra: LieAlgebra<Fraction>, located: readonly Located<Fraction>[]) {
  const parts = located.flatMap(({ summand }) => ("entry" in summand ? [algebraOf(FRACTIONS, summand)] : []));
  if (parts.length < located.length) return parts.length === 0;
  const algebras = [algebra, LieAlgebra.directSum(FRACTIONS, parts)];
  const finding = examine(
    { algebras, parameters: scalars.symbols, nonzero: [], real: true },
    wholeSpace(scalars.symbols),
  );
  for (const wall of finding.walls) scalars.generic.assume(wall);
  return finding.answer === "yes";
}

function noGenericName(detail: string): LimitError {
  const hint = "give the parameters values, or ask isomorphism for the conditions under which it is a given algebra";
  return new LimitError(`the name depends on the parameters: ${detail}`, "method", hint);
}
