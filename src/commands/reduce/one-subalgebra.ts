// The reduction by one subalgebra, with its solutions.

import { Assumptions } from "../../field/assumptions.js";
import { attempt } from "../../field/attempt.js";
import { choicesFor, withSettledChoices } from "../../field/choices.js";
import { show } from "../../field/display/expressions.js";
import type { DefinedCoordinate } from "../../field/kinds/named.js";
import { areInGivenNames } from "../../field/kinds/named.js";
import { basesUnder } from "../../field/region.js";
import { inVariablesBefore } from "../../field/substitution.js";
import { familiesOfOde } from "../../invariant-solutions/ordinary.js";
import { invariantSolutions } from "../../invariant-solutions/solve.js";
import { orderOf } from "../../jets/derivative.js";
import { FreshNames } from "../../jets/fresh-names.js";
import { elementsOf } from "../../jets/from-expression.js";
import { Jets } from "../../jets/jets.js";
import { firstOf } from "../../numbers/lists.js";
import type { PrintedField } from "../../numerical/lie-criterion.js";
import type { Verdict } from "../../numerical/verdict.js";
import { Fraction } from "../../poly/fraction.js";
import { loweredAtOnce, loweredByAll } from "../../reduction/chain.js";
import { verdictOnChange } from "../../reduction/check.js";
import { areTransversal, reductionBy } from "../../reduction/reduced-equations.js";
import { isSymmetry } from "../../reduction/symmetries.js";
import { ensure, InputError, LimitError } from "../../runtime/errors.js";
import { DifferentialEquations } from "../../symmetry/differential-equations.js";
import type { Infinitesimals } from "../../symmetry/fields.js";
import { invariantSolutionsOf } from "../../symmetry/nonclassical/criterion.js";
import { INCONCLUSIVE } from "../../symmetry/numerical-check.js";
import { number } from "../../syntax/expression.js";
import type { Problem } from "../../syntax/problems/types.js";
import { assumptionsOf, definitionsOf, equationExpr, printAll, printProblem } from "../common/equations/new-problem.js";
import { notesOn, notesOnFunctions, printField, printRegion } from "../common/equations/output.js";
import { fieldText, requireSubalgebra, verdictOnInvariants, verdictOnReduction } from "./checks.js";
import { printImplicit, printPainleve, printSolutions } from "./solutions.js";
import type { SymmetryReduction } from "./types.js";

const REDUCTION_BUDGET = 20_000_000;

export class NotTransversal extends InputError {}

/** The problem has the generators' new `constants` among its parameters. */
export interface Subject {
  readonly problem: Problem;
  readonly written: readonly PrintedField[];
  readonly constants: readonly string[];
}

/** A subject in a tower. */
export interface Situation extends Subject {
  readonly jets: Jets;
  readonly given: readonly Fraction[];
  readonly fields: readonly Infinitesimals[];
  readonly fresh: FreshNames;
}

type Findings = Omit<SymmetryReduction, "generators">;

export function reductionOf(subject: Subject): SymmetryReduction {
  const { problem, written } = subject;
  const names = [...problem.independent, ...problem.dependent];
  const coefficients = written.flatMap((field) => names.map((one) => field.get(one) ?? number(0)));
  const choices = choicesFor(problem, [...problem.equations, ...coefficients]);
  return withSettledChoices(choices, () => {
    const jets = new Jets(problem, choices);
    const { tower } = jets;
    const assumptions = new Assumptions(tower);
    const elements = elementsOf(jets, [...problem.equations, ...coefficients], assumptions);
    const given = elements.splice(0, problem.equations.length);
    const fields = written.map(() => elements.splice(0, names.length));
    const fresh = new FreshNames({ ...problem, equations: [...problem.equations, ...coefficients] });
    const situation = { ...subject, jets, given, fields, fresh };
    const equations = new DifferentialEquations(jets, problem.equations, given, assumptions);
    const findings =
      problem.independent.length === 1 ? ofOrdinary(situation, equations) : ofPartial(situation, equations);
    return { generators: fields.map((field) => printField(tower, names, field)), ...findings };
  });
}

function notSymmetry(jets: Jets, field: Infinitesimals): InputError {
  return new InputError(`${fieldText(jets, field)} is not a symmetry of the equations: check shows its residual`);
}

function notFound(): LimitError {
  return new LimitError(
    "the invariants of the generators were not found in closed form",
    "method",
    "try other generators",
  );
}

function ofPartial(situation: Situation, equations: DifferentialEquations): Findings {
  const { problem, jets: old, given, fields, written, fresh } = situation;
  const { tower } = old;
  const stranger = fields.find((field) => !isSymmetry(equations.manifold, field));
  const polys = given.map(({ num }) => num);
  // A nonclassical symmetry is fixed only up to a factor. It is taken in its usual form, so that a slip is still refused.
  const isNonclassical = (field: Infinitesimals) =>
    fields.length === 1 &&
    field.find((speed) => !speed.isZero())?.isOne() &&
    attempt(tower, REDUCTION_BUDGET, () => invariantSolutionsOf(old, polys, field, equations.assumptions));
  if (stranger && !isNonclassical(stranger)) throw notSymmetry(old, stranger);
  requireSubalgebra(old, fields);
  if (!areTransversal(old, fields)) {
    throw new NotTransversal(
      "the generators are not transversal: they move the unknowns along a fibre, so no invariant gives these",
    );
  }
  const reduction = attempt(tower, REDUCTION_BUDGET, () => reductionBy(old, given, fields, fresh));
  if (!reduction) throw notFound();
  const isEmpty = reduction.equations.some((poly) => poly.isConstant());
  if (stranger && isEmpty) throw notSymmetry(old, stranger);
  const { jets, ansatz, multipliers } = reduction;
  const invariants = definitionsOf(jets, Math.min(...jets.variables));
  const verdicts = [
    verdictOnInvariants(old, [...invariants.values()], written),
    verdictOnReduction(reduction, problem.equations, invariants),
  ];
  const meanings = jets.variables.map((symbol) => (tower.symbols[symbol] as DefinedCoordinate).meaning);
  const signs = basesUnder(
    tower,
    [...meanings, ...ansatz].flatMap(({ num, den }) => [num, den]),
  );
  const region = [...signs, ...tower.signsUsed].filter((base) => areInGivenNames(tower, [base]));

  const naming = { fresh, depth: 1, constants: 0 };
  const found = invariantSolutions(
    reduction,
    naming,
    situation.constants.map((one) => tower.parameter(one)),
  );
  const { elements, ...solutions } = printSolutions(situation, found.solutions, written);
  const divisors = multipliers.map((row) => (row.find((one) => !one.isZero()) ?? tower.one).num);
  const notes = [
    ...checked(verdicts),
    ...(stranger
      ? [
          "The generator is a nonclassical symmetry: it is one only of the equations together with its own invariant surface.",
        ]
      : []),
    ...(isEmpty ? ["No solution is invariant."] : []),
    ...notesOnFunctions(tower, elements),
  ];
  return {
    invariants: printAll(invariants),
    ansatz: Object.fromEntries(problem.dependent.map((unknown, i) => [unknown, show(tower, ansatz[i])])),
    problem: printProblem(jets, reduction.equations),
    ...solutions,
    ...printImplicit(reduction, found.implicit, fresh),
    general: found.isGeneral,
    ...(!found.isGeneral && printPainleve(reduction, naming)),
    assumptions: assumptionsOf(tower, [...meanings, ...ansatz, ...elements], divisors),
    ...printRegion(tower, region),
    ...notesOn(tower, notes, []),
  };
}

function ofOrdinary(situation: Situation, equations: DifferentialEquations): Findings {
  const { jets: old, given, fields, written, fresh } = situation;
  const { tower } = old;
  const { manifold } = equations;
  const stranger = fields.find((field) => !isSymmetry(manifold, field));
  if (stranger) throw notSymmetry(old, stranger);
  requireSubalgebra(old, fields);
  const order = manifold.chain.reduce((total, { leader }) => total + orderOf(leader), 0);
  if (fields.length > order)
    throw new InputError(`the order ${order} cannot be lowered by ${fields.length} generators`);
  const since = tower.symbols.length;
  const polys = manifold.chain.map(({ poly }) => poly);
  const lower = firstOf([loweredByAll, loweredAtOnce], (lowering) =>
    attempt(tower, REDUCTION_BUDGET, () => lowering(manifold, polys, fields, fresh)),
  );
  if (!lower) throw notFound();
  const { jets } = lower;
  const definitions = definitionsOf(jets, since);
  const reduced = lower.equations.map((poly) => equationExpr(jets, poly));
  const change = {
    ...jets.names,
    definitions,
    equations: reduced,
    order: Math.max(...lower.equations.map((poly) => jets.orderOf(poly))),
  };
  const verdicts = [verdictOnInvariants(old, [...definitions.values()], written), verdictOnChange(manifold, change)];
  const meanings = jets.variables.map((symbol) => inVariablesBefore(tower, since).of(Fraction.variable(symbol)));
  const region = [
    ...basesUnder(
      tower,
      meanings.flatMap(({ num, den }) => [num, den]),
    ),
    ...tower.signsUsed,
  ];

  const naming = { fresh, depth: fields.length, constants: 0 };
  const curves = fields.flatMap((field) => {
    const reduction =
      areTransversal(old, [field]) && attempt(tower, REDUCTION_BUDGET, () => reductionBy(old, given, [field], fresh));
    return reduction ? invariantSolutions(reduction, naming).solutions : [];
  });
  const { elements, ...solutions } = printSolutions(situation, curves, []);
  const isSingle = jets.dependent.length === 1 && change.order > 0;
  const families = isSingle ? familiesOfOde({ jets, poly: lower.equations[0] }, naming) : [];
  const implicit = printImplicit(lower, families, fresh);
  return {
    invariants: printAll(definitions),
    problem: printProblem(jets, lower.equations),
    ...solutions,
    ...implicit,
    general:
      implicit.reducedSolutions?.some(({ constants }) => constants.length === change.order) ?? change.order === 0,
    assumptions: assumptionsOf(tower, [...meanings, ...elements], []),
    ...printRegion(
      tower,
      region.filter((base) => areInGivenNames(tower, [base])),
    ),
    ...notesOn(tower, [...equations.notes, ...checked(verdicts)], []),
  };
}

function checked(verdicts: readonly Verdict[]): string[] {
  ensure(!verdicts.includes("nonzero"), "a reduction passes the numerical check");
  return verdicts.includes("inconclusive") ? [INCONCLUSIVE] : [];
}
