import { stopwatch } from "../job/job.js";
import type { DeterminingSystem } from "../symmetry/determining.js";
import { Equations } from "../symmetry/equations.js";
import { generalizedSymmetries } from "../symmetry/generalized.js";
import { FreshNames } from "../symmetry/names.js";
import { pointSymmetries } from "../symmetry/point-symmetries.js";
import { InitialData } from "../symmetry/structure-constants.js";
import type { Problem } from "../syntax/problem-types.js";
import { notesOn, printAssumptions } from "./field-output.js";
import { SymmetriesPrinter } from "./symmetries-output.js";
import type { Symmetries, SymmetriesOptions } from "./symmetries-types.js";

/** Solves a problem's determining system as far as the options ask. `elapsed` is the stopwatch of the whole job. */
export function symmetriesOf(
  problem: Problem,
  system: DeterminingSystem,
  options: SymmetriesOptions,
  elapsed = stopwatch(),
): Symmetries {
  const { tower, passive, assumptions, equations } = system;
  const notes = notesOn(tower, equations?.notes ?? []);
  const fresh = new FreshNames(problem);
  const { order, structure, steps } = options;
  const found = pointSymmetries(system, { structure, degree: order === undefined ? options.degree : undefined }, fresh);
  const generalized =
    equations && order !== undefined
      ? generalizedSymmetries(new Equations(equations.jets, equations.given, assumptions, true), order, options.degree)
      : undefined;
  const data = found.data ?? (steps && passive.isFinite() ? new InitialData(passive, []) : undefined);
  const seconds = elapsed();

  const printer = new SymmetriesPrinter(system, fresh);
  const named = found.algebra && printer.namedAlgebra(found.algebra);
  return {
    problem: problem.asRead,
    dimension: found.dimension,
    ...printer.generators(found),
    ...(found.generators && { descriptions: printer.descriptions(found.generators) }),
    ...(named && { algebra: named.object }),
    ...(data ? printer.point(data) : (steps || structure) && printer.firstParametric()),
    ...(steps && printer.steps()),
    ...(generalized &&
      printer.characteristics(generalized.characteristics, generalized.ansatz, problem.dependent, problem.independent)),
    assumptions: printAssumptions(tower, assumptions),
    ...notes,
    ...seconds,
  };
}
