import type { GroebnerResult } from "../jobs/polynomials/groebner-types.js";
import type { RealCoordinate, SolveResult, UnivariateRepresentation } from "../jobs/polynomials/solve-types.js";
import { assumed, declaration, notes, timing, values } from "./common.js";
import {
  type Block,
  counted,
  expression,
  expressions,
  type Fact,
  fact,
  folded,
  headline,
  joined,
  list,
  type Optional,
  option,
  paragraph,
  present,
  type Report,
  say,
  section,
} from "./document.js";

type Ring = Pick<GroebnerResult, "variables" | "parameters" | "characteristic">;

export function ringAsRead({ variables, parameters, characteristic }: Ring): Block {
  const declared = [
    declaration("variables", variables),
    declaration("parameters", parameters),
    fact("characteristic", characteristic),
  ];
  return { kind: "declarations", facts: present(declared) };
}

function certaintyAdvice(certainty: GroebnerResult["certainty"]): Optional<Block> {
  const advice = say`The result rests on random choices and is not proved: ${option("--certify")} proves it.`;
  return certainty === "probable" && paragraph(advice, "caution");
}

export function groebnerReport(result: GroebnerResult): Report {
  const { basis, dimension } = result;
  const answer = present([
    headline([
      fact("Dimension", dimension === -1 ? "-1 (no solution)" : dimension),
      dimension >= 0 && result.degree !== undefined && fact("Degree", result.degree),
      fact("Certainty", result.certainty),
    ]),
    certaintyAdvice(result.certainty),
    ...assumed(result.assumptions),
    ...notes(result.notes),
    dimension > 0 && independentSets(result),
    section(`Reduced Gröbner basis for ${result.order}, ${counted(basis.length, "element")}`, [
      list("groebnerBasis", basis.length > 0 ? basis : ["0"]),
    ]),
    ...timing(result.seconds),
  ]);
  return { reading: [ringAsRead(result)], answer, readsBack: true };
}

/** More sets than these are of use only to a program, which reads the JSON. */
const MOST_SETS_SHOWN = 12;

function independentSets({ independentSets: sets, independentSetsComplete }: GroebnerResult): Block {
  const shown = sets.slice(0, MOST_SETS_SHOWN).map((set) => say`{${expressions(set)}}`);
  const more = independentSetsComplete && sets.length === shown.length ? "." : ", and more.";
  return paragraph(say`Maximal independent sets: ${joined(shown)}${more}`);
}

export function solveReport(result: SolveResult): Report {
  const { real, points, representation } = result;
  const answer = present([
    headline([...counts(result), fact("Certainty", result.certainty)]),
    certaintyAdvice(result.certainty),
    ...assumed(result.assumptions),
    ...notes(result.notes),
    real?.length && section("Real solutions", [solutions(real.map(valuesOf))]),
    real?.some((point) => Object.values(point).some(({ exact }) => !exact)) && intervals(real),
    points?.length && section("Solutions in the prime field", [solutions(points)]),
    representation && allSolutions(representation),
    ...timing(result.seconds),
  ]);
  return { reading: [ringAsRead(result)], answer };
}

function counts({ count, dimension, degree, real, points, characteristic }: SolveResult): Optional<Fact>[] {
  if (count === "infinite") return [fact("Solutions", "infinitely many"), fact("Dimension", dimension, "dim")];
  return [
    fact(characteristic === 0 ? "Complex solutions" : "Solutions in the algebraic closure", count, "solutionCount"),
    degree !== undefined && degree !== count && fact("With multiplicity", degree),
    real && fact("Real solutions", real.length),
    points && fact("In the prime field", points.length),
  ];
}

function valuesOf(point: Record<string, RealCoordinate>): Record<string, string> {
  return Object.fromEntries(Object.entries(point).map(([name, { exact, decimal }]) => [name, exact ?? decimal]));
}

function solutions(points: readonly Record<string, string>[]): Block {
  return { kind: "list", variable: "solutions", items: points.map((point) => ({ formula: { kind: "point", point } })) };
}

function intervals(real: readonly Record<string, RealCoordinate>[]): Block {
  const rows = real.flatMap((point, i) =>
    Object.entries(point).map(([name, { interval }], k) => [
      k === 0 ? [`${i + 1}`] : [],
      ...[name, ...interval].map((text) => [expression(text)]),
    ]),
  );
  return folded("Isolating intervals", [{ kind: "table", header: ["Solution", "Variable", "From", "To"], rows }]);
}

function allSolutions({ symbol, form, polynomial, denominator, numerators }: UnivariateRepresentation): Block {
  const quotient = (numerator: string) => (denominator === "1" ? numerator : `(${numerator})/(${denominator})`);
  return section("All solutions", [
    paragraph(say`There is one for each root ${values({ [symbol]: form })} of`),
    list("eliminant", [polynomial]),
    paragraph("and its coordinates are"),
    list(
      "coordinates",
      Object.entries(numerators).map(([name, numerator]) => `${name} = ${quotient(numerator)}`),
    ),
  ]);
}
