// Names an algebra with symbolic parameters, at their general real values.
import type { Certainty } from "../../ideals/certainty.js";
import { leastCertain } from "../../ideals/certainty.js";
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
import { differentInvariants } from "../isomorphism/invariants.js";
import { examine, singularities } from "../isomorphism/parametric/explore.js";
import { type Sample, samplesOf, wholeSpace } from "../isomorphism/parametric/strata.js";
import { flagOfIdeals } from "../isomorphism/refine.js";
import { Functions } from "../isomorphism/symbolic.js";
import { discriminant, specialize } from "../parameters.js";
import { type Block, blocksOver } from "../summands.js";
import { isInTable, shortlist } from "./candidates.js";
import { compareWithEntry } from "./comparison.js";
import { assemble, type Identified, identifyNumeric, type Located, mapSummand } from "./identify.js";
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

/** Where a summand's values are undefined, or lie at an end of the range that belongs to another entry. */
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
function locateInTable(
  scalars: Functions,
  algebra: LieAlgebra<Fraction>,
  withMatrix: boolean,
): Omit<Located<Fraction>, "basis"> | undefined {
  const candidates = shortlist(scalars, algebra)?.candidates ?? [];
  const summands = candidates.map((candidate) => ({ ...candidate, dimension: algebra.dimension }));
  if (summands.length === 1 && !withMatrix) return { summand: summands[0], certainty: "proved" };
  let certainty: Certainty = "proved";
  for (const summand of summands) {
    const comparison = compareWithEntry(scalars, algebra, algebraOf(scalars.field, summand));
    if (comparison.isomorphism) return { summand, matrix: comparison.isomorphism.matrix, certainty };
    certainty = leastCertain([certainty, comparison.certainty]);
  }
  // A lone candidate is the name, although no matrix onto it is rational in the parameters.
  return summands.length === 1 ? { summand: summands[0], certainty: "proved" } : undefined;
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
 * samples cover. A name from the table is then shown to hold for all the parameters.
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
  const rational = summands.map((summand) => mapSummand(summand, toFraction));
  const everywhere = samples[0] === ANY_POINT ? "proved" : constancyInTable(scalars, algebra, rational);
  if (!everywhere) {
    throw noGenericName(`it is ${first.witness}, but its eigenvalues are not rational functions of the parameters`);
  }
  const certainty = leastCertain([everywhere, ...named.map(({ identified }) => identified.certainty)]);
  if (!isomorphism || numbers.degree > 1) return rational.map((summand) => ({ summand, basis: [], certainty }));
  const bases = mapMatrix(inverseOfBasis(numbers.field, isomorphism.matrix), toFraction);
  return rational.map((summand) => {
    const { dimension } = summand;
    return { summand, basis: bases.splice(0, dimension), matrix: identity(FRACTIONS, dimension), certainty };
  });
}

/**
 * How certain it is that the algebra is the sum of these entries at all general values; undefined if it is not. There
 * is nothing to prove if none of them is from the table.
 */
function constancyInTable(
  scalars: Functions,
  algebra: LieAlgebra<Fraction>,
  summands: readonly Summand<Fraction>[],
): Certainty | undefined {
  const parts = summands.flatMap((summand) => ("entry" in summand ? [algebraOf(FRACTIONS, summand)] : []));
  if (parts.length < summands.length) return parts.length === 0 ? "proved" : undefined;
  const algebras = [algebra, LieAlgebra.directSum(FRACTIONS, parts)];
  const finding = examine(
    { algebras, parameters: scalars.symbols, nonzero: [], real: true },
    wholeSpace(scalars.symbols),
  );
  for (const wall of finding.walls) scalars.generic.assume(wall);
  if (finding.answer !== "yes") return undefined;
  return finding.probable ? "probable" : "proved";
}

function noGenericName(detail: string): LimitError {
  const hint = "give the parameters values, or ask isomorphism for the conditions under which it is a given algebra";
  return new LimitError(`the name depends on the parameters: ${detail}`, "method", hint);
}
