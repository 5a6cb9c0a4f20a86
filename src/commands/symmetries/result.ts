import { basesUnder } from "../../field/region.js";
import { FreshNames } from "../../jets/fresh-names.js";
import type { LieAlgebra } from "../../lie/algebra.js";
import { type QuickName, quickName, quickNumericName } from "../../lie/identify/quick.js";
import type { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import { InputError } from "../../runtime/errors.js";
import { despiteFault } from "../../runtime/faults.js";
import { stopwatch } from "../../runtime/job.js";
import type { DeterminingSystem } from "../../symmetry/determining.js";
import type { Infinitesimals } from "../../symmetry/fields.js";
import { generalizedSymmetries } from "../../symmetry/generalized.js";
import { isFreeParticle } from "../../symmetry/linearizable.js";
import type { PointSymmetries } from "../../symmetry/point-symmetries.js";
import { pointSymmetries } from "../../symmetry/point-symmetries.js";
import { printPoly } from "../../syntax/output/polynomial.js";
import { parseScalars } from "../../syntax/scalars.js";
import { InitialData } from "../../systems/linear/solutions/initial-data.js";
import { numericAlgebra } from "../common/algebras/constants.js";
import { notesOn, notesOnFunctions, printAssumptions, printRegion } from "../common/equations/output.js";
import { SymmetriesPrinter } from "./output.js";
import type { Symmetries, SymmetriesOptions, SymmetryAlgebra } from "./types.js";

/** Solves a problem's determining system as far as the options ask. `elapsed` is the stopwatch of the whole job. */
export function symmetriesOf(system: DeterminingSystem, options: SymmetriesOptions, elapsed = stopwatch()): Symmetries {
  const { problem, tower, passive, assumptions } = system;
  const signsRead = [...tower.signsUsed];
  const fresh = new FreshNames(problem);
  const { order, structure, steps } = options;
  const found = pointSymmetries(system, { structure, degree: order === undefined ? options.degree : undefined }, fresh);
  const generalized = order === undefined ? undefined : generalizedSymmetries(system, order, options.degree);
  const data = found.data ?? (steps && passive.isFinite() ? new InitialData(passive, []) : undefined);
  const seconds = elapsed();

  const printer = new SymmetriesPrinter(system, fresh);
  const algebra = found.algebra ?? found.finitePart;
  const named = algebra && printer.namedAlgebra(algebra);
  const assumed = printAssumptions(tower, assumptions);
  const naming = named
    ? despiteFault(
        () => nameOf(system, named.algebra, named.object, assumed),
        () => NO_NAME,
      )
    : NO_NAME;
  const { name, aliases, provisos } = naming;
  const description = named && { algebra: named.object, ...(name && { name, aliases }) };
  const { notes = [] } = notesOn(tower, system.notes, signsRead);
  const allNotes = [
    ...new Set([
      ...(problem.provisos ?? []),
      ...notes,
      ...found.notes,
      ...notesOnFunctions(tower, found.generators?.flat() ?? []),
      ...(generalized?.notes ?? []),
      ...provisos,
    ]),
  ];
  return {
    problem: problem.asRead,
    dimension: found.dimension,
    ...printer.generators(found),
    ...(found.generators && { descriptions: printer.descriptions(found.generators) }),
    ...(found.finitePart ? { finitePart: description } : description),
    ...(data ? printer.point(data) : (steps || structure) && printer.firstParametric()),
    ...(steps && printer.steps()),
    ...(generalized &&
      printer.characteristics(generalized.characteristics, generalized.ansatz, problem.dependent, problem.independent)),
    assumptions: assumed,
    ...printRegion(tower, [...signsRead, ...basesOfResult(system, found, generalized?.characteristics ?? [])]),
    ...(allNotes.length > 0 && { notes: allNotes }),
    ...seconds,
  };
}

/**
 * What must be positive for the result to be real. An algebra that was read off at a point may have another real form
 * beyond a singularity, unless it is too small for that, or Lie's theorem names it.
 */
function basesOfResult(
  { tower, equations }: DeterminingSystem,
  found: PointSymmetries,
  characteristics: readonly Infinitesimals[],
): Poly[] {
  const { generators = [], families = [], algebra, data } = found;
  const elements = [
    ...generators,
    ...characteristics,
    ...families.map(({ member }) => member),
    ...(algebra?.constants.flat() ?? []),
  ].flat();
  const hasOneForm = !algebra || algebra.dimension < 3 || (equations && isFreeParticle(equations, algebra.dimension));
  return [
    ...basesUnder(
      tower,
      elements.flatMap(({ num, den }) => [num, den]),
    ),
    ...(data && !hasOneForm ? data.point.walls : []),
  ];
}

/** How the note on a name begins. A job that takes only the algebra from a result leaves that note out. */
export const NAME_PROVISO = "The name holds where";

interface Naming {
  readonly name?: string;
  readonly aliases?: string[];
  readonly provisos: readonly string[];
}

const NO_NAME: Naming = { provisos: [] };

function nameOf(
  { equations }: DeterminingSystem,
  algebra: LieAlgebra<Fraction>,
  { parameters, constants }: SymmetryAlgebra,
  assumed: string[],
): Naming {
  if (equations && isFreeParticle(equations, algebra.dimension)) return { name: "sl(3,R)", aliases: [], provisos: [] };
  const found =
    algebra.dimension > 0 &&
    (constants ? nameAtConstants(algebra, parameters, constants) : quickName(algebra, parameters));
  if (!found) return NO_NAME;
  const further = found.assumptions
    .map((poly) => printPoly(poly, parameters))
    .filter((text) => !assumed.includes(text));
  const provisos = [
    ...(further.length > 0 ? [`${NAME_PROVISO} ${further.map((text) => `${text} != 0`).join(" and ")}.`] : []),
    ...(found.certainty === "probable" ? ["The name is only probable: it rests on random choices."] : []),
  ];
  return { name: found.name, aliases: [...found.aliases], provisos };
}

/** A fixed constant must not be named as if it were a generic parameter, so only radicals are taken, at their values. */
function nameAtConstants(
  algebra: LieAlgebra<Fraction>,
  parameters: readonly string[],
  constants: Record<string, string>,
): QuickName | undefined {
  try {
    const values = parseScalars(Object.values(constants));
    const named = new Map(Object.keys(constants).map((name, i) => [name, values[i]]));
    const numeric = numericAlgebra({ algebra, parameters, constants: named });
    return numeric && quickNumericName(numeric);
  } catch (error) {
    // The value of an arbitrary function, or a root that is not real.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
