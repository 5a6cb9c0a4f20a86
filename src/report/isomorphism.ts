import type { Identification } from "../jobs/algebras/identify-types.js";
import type { Isomorphism, IsomorphismCase } from "../jobs/algebras/isomorphism-types.js";
import { withAlgebraNames } from "./algebra-names.js";
import {
  algebraAsRead,
  aliasesOf,
  asSentence,
  assumed,
  bracketList,
  nonzero,
  notes,
  rootOf,
  timing,
  values,
} from "./common.js";
import {
  type Block,
  expressions,
  fact,
  facts,
  headline,
  list,
  paragraph,
  present,
  type Report,
  say,
  section,
} from "./document.js";

export function isomorphismReport(result: Isomorphism): Report {
  const { isomorphic, conditions = [], cases = [] } = result;
  const verdict = !isomorphic ? "no" : conditions.length > 0 ? "exactly under the conditions below" : "yes";
  const reading = result.algebras.map((algebra, i) => ({
    ...section(
      i === 0 ? "First algebra" : "Second algebra",
      algebraAsRead(algebra, result.generators?.[i] ?? undefined),
    ),
    suffix: i === 0 ? "OfFirst" : "OfSecond",
  }));
  const maps =
    cases.length > 0
      ? cases.map((one, i) => isomorphismCase(one, cases.length > 1 ? `${i + 1}` : ""))
      : [isomorphismCase({ ...result, conditions: [], assumptions: [] }, "")];
  const answer = present([
    headline([fact(`Isomorphic over ${result.field}`, verdict), fact("Certainty", result.certainty)]),
    paragraph(withAlgebraNames(asSentence(result.reason))),
    ...assumed(result.assumptions),
    ...notes(result.notes),
    isomorphic && conditions.length > 0 && section("Conditions", [list("conditions", conditions)]),
    ...maps,
    ...timing(result.seconds),
  ]);
  return { reading, answer };
}

function isomorphismCase(one: IsomorphismCase, suffix: string): Block | undefined {
  const { conditions, matrix, extension, assumptions = [] } = one;
  if (!matrix?.length) return undefined;
  const title = conditions.length > 0 ? say`An isomorphism where ${expressions(conditions)}` : "An isomorphism";
  const blocks = [
    { kind: "matrix", variable: "isomorphism", rows: matrix } as const,
    extension && rootOf(extension),
    assumptions.length > 0 && paragraph(say`This formula needs ${nonzero(assumptions)}.`),
    paragraph("Row i is the image of the first algebra's i-th basis element, in the basis of the second.", "aside"),
  ];
  return { ...section(title, blocks), suffix };
}

export function identificationReport(result: Identification): Report {
  const { summands, matrix, extension, brackets, dimension } = result;
  const summandFacts = summands.map(({ name, parameters }, i) => {
    const given = Object.keys(parameters).length > 0 ? say` with ${values(parameters)}` : [];
    return fact(summands.length > 1 ? `Summand ${i + 1}` : "Table entry", say`${withAlgebraNames(name)}${given}`);
  });
  const saysMore = summands.length > 1 || summands.some(({ parameters }) => Object.keys(parameters).length > 0);
  const answer = present([
    headline([
      fact("Algebra", withAlgebraNames(result.name)),
      aliasesOf(result.aliases),
      fact("Dimension", dimension, "dim"),
    ]),
    saysMore && facts(summandFacts),
    ...notes(result.descriptions),
    extension && rootOf(extension),
    ...assumed(result.assumptions),
    ...notes(result.notes),
    brackets && section("Its standard brackets", [bracketList({ brackets }, "standardBrackets")]),
    matrix?.length &&
      section("Change of basis", [
        { kind: "matrix", variable: "changeOfBasis", rows: matrix },
        paragraph("Row i is the image of the given i-th basis element, in the standard basis.", "aside"),
      ]),
    ...timing(result.seconds),
  ]);
  return { reading: algebraAsRead(result.algebra, result.generators), answer };
}
