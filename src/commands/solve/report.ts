import type { Block, Fact, Optional, Report } from "../../document/document.js";
import { expression, fact, folded, headline, list, paragraph, present, say, section } from "../../document/document.js";
import { assumed, notes, timing, values } from "../../document/phrases.js";
import type { Translator } from "../../document/translator.js";
import { certaintyAdvice, ringAsRead } from "../common/polynomials/report.js";
import type { RealCoordinate, SolveResult, UnivariateRepresentation } from "./types.js";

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

export function translateSolve(translator: Translator, result: SolveResult): void {
  translator.fields(result, ["representation", "assumptions"]);
  for (const coordinate of (result.real ?? []).flatMap(Object.values))
    translator.fields(coordinate, ["interval", "exact"]);
}
