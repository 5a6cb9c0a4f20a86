import { FreshNames } from "../../jets/fresh-names.js";
import type { LieAlgebra } from "../../lie/algebra.js";
import { quickName } from "../../lie/identify/quick.js";
import type { Fraction } from "../../poly/fraction.js";
import { stopwatch } from "../../runtime/job.js";
import type { DeterminingSystem } from "../../symmetry/determining.js";
import { DifferentialEquations } from "../../symmetry/differential-equations.js";
import { generalizedSymmetries } from "../../symmetry/generalized.js";
import { isFreeParticle } from "../../symmetry/linearizable.js";
import { pointSymmetries } from "../../symmetry/point-symmetries.js";
import { printPoly } from "../../syntax/output/polynomial.js";
import type { Problem } from "../../syntax/problems/types.js";
import { InitialData } from "../../systems/linear/solutions/initial-data.js";
import { notesOn, printAssumptions } from "../common/equations/output.js";
import { SymmetriesPrinter } from "./output.js";
import type { Symmetries, SymmetriesOptions, SymmetryAlgebra } from "./types.js";

/** Solves a problem's determining system as far as the options ask. `elapsed` is the stopwatch of the whole job. */
export function symmetriesOf(
  problem: Problem,
  system: DeterminingSystem,
  options: SymmetriesOptions,
  elapsed = stopwatch(),
): Symmetries {
  const { tower, passive, assumptions, equations } = system;
  const { notes = [] } = notesOn(tower, system.notes);
  const fresh = new FreshNames(problem);
  const { order, structure, steps } = options;
  const found = pointSymmetries(system, { structure, degree: order === undefined ? options.degree : undefined }, fresh);
  const generalized =
    equations && order !== undefined
      ? generalizedSymmetries(
          new DifferentialEquations(equations.jets, equations.given, assumptions, true),
          order,
          options.degree,
        )
      : undefined;
  const data = found.data ?? (steps && passive.isFinite() ? new InitialData(passive, []) : undefined);
  const seconds = elapsed();

  const printer = new SymmetriesPrinter(system, fresh);
  const named = found.algebra && printer.namedAlgebra(found.algebra);
  const assumed = printAssumptions(tower, assumptions);
  const { name, aliases, provisos } = named ? nameOf(system, named.algebra, named.object, assumed) : NO_NAME;
  return {
    problem: problem.asRead,
    dimension: found.dimension,
    ...printer.generators(found),
    ...(found.generators && { descriptions: printer.descriptions(found.generators) }),
    ...(named && { algebra: named.object }),
    ...(name && { name, aliases }),
    ...(data ? printer.point(data) : (steps || structure) && printer.firstParametric()),
    ...(steps && printer.steps()),
    ...(generalized &&
      printer.characteristics(generalized.characteristics, generalized.ansatz, problem.dependent, problem.independent)),
    assumptions: assumed,
    ...(notes.length + provisos.length > 0 && { notes: [...notes, ...provisos] }),
    ...seconds,
  };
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
  // A fixed constant must not be named as if it were a generic parameter, so such an algebra is left to `identify`.
  const found = algebra.dimension > 0 && !constants && quickName(algebra, parameters);
  if (!found) return NO_NAME;
  const further = found.assumptions
    .map((poly) => printPoly(poly, parameters))
    .filter((text) => !assumed.includes(text));
  const provisos =
    further.length > 0 ? [`${NAME_PROVISO} ${further.map((text) => `${text} != 0`).join(" and ")}.`] : [];
  return { name: found.name, aliases: [...found.aliases], provisos };
}
