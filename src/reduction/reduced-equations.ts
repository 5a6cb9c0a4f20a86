// The equations for the solutions that some symmetries leave invariant (Olver, Applications of Lie Groups to Differential
// Equations, chapter 3).

import { solveTriangular, substitutionOf } from "../calculus/triangular.js";
import { Derivation, partial } from "../field/derivation.js";
import { Singularity } from "../field/errors.js";
import { Root } from "../field/kinds/root.js";
import { combinationFor } from "../field/relations.js";
import { inVariablesBefore, type Substitution, substituting } from "../field/substitution.js";
import type { Derivative } from "../jets/derivative.js";
import { orderOf } from "../jets/derivative.js";
import type { FreshNames } from "../jets/fresh-names.js";
import type { Names } from "../jets/jets.js";
import { Jets } from "../jets/jets.js";
import { withUnknowns } from "../jets/values.js";
import { inverse, rank } from "../linalg/elimination.js";
import { dot, tabulate } from "../linalg/matrix.js";
import { distinct, firstOf, range } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import type { Infinitesimals } from "../symmetry/fields.js";
import { actionOf } from "../symmetry/fields.js";
import { cleared, isInVariablesOf } from "./clearing.js";
import type { Bundle } from "./invariants.js";
import { withQuotient } from "./quotient.js";

export interface Reduction {
  readonly old: Jets;
  /** The invariants. There may be no independent one. */
  readonly jets: Jets;
  /** Each old unknown, by the old independent variables and the new unknowns. */
  readonly ansatz: readonly Fraction[];
  readonly equations: readonly Poly[];
  /** With the ansatz put in, each old equation is this combination of the new ones. */
  readonly multipliers: readonly (readonly Fraction[])[];
}

/** Whether the orbits cross the fibres. If they do not, no invariant gives some unknown. */
export function areTransversal({ tower, independent }: Jets, fields: readonly Infinitesimals[]): boolean {
  return (
    rank(
      tower,
      fields.map((field) => field.slice(0, independent.length)),
    ) === rank(tower, fields)
  );
}

/** For transversal symmetries that span a subalgebra. `depth` sets of new names are in use. */
export function reductionBy(
  old: Jets,
  given: readonly Fraction[],
  fields: readonly Infinitesimals[],
  fresh: FreshNames,
  depth = 0,
): Reduction | undefined {
  const { tower } = old;
  const since = tower.symbols.length;
  const start = { base: old.independent, fibre: old.dependent };
  return withQuotient(tower, start, fields, old.independent.map(Fraction.variable), (space, section) => {
    const back = inVariablesBefore(tower, since);
    const [base, fibre] = [space.base, space.fibre].map((symbols) =>
      symbols.map((one) => back.of(Fraction.variable(one))),
    );
    const isInvariant = (one: Fraction) =>
      fields.every((field) => actionOf(tower, old.variables, field).of(one).isZero());
    if (![...base, ...fibre].every(isInvariant)) return undefined;
    const meaningOf = (derivative: Derivative) => (orderOf(derivative) === 0 ? fibre[derivative.unknown] : undefined);
    const jets = new Jets(namesFor(old, base, fresh, depth), { tower, independent: base, meaningOf });
    const renaming = substituting(tower, [...space.base, ...space.fibre], jets.variables.map(Fraction.variable));
    return reducedOn(
      old,
      given,
      jets,
      { base, fibre },
      section.map((value) => renaming.of(value)),
    );
  });
}

/** A variable that is itself invariant keeps its name, a radius is r, and the unknowns of a system become capitals. */
function namesFor(old: Jets, base: readonly Fraction[], fresh: FreshNames, depth: number): Names {
  const { tower, names } = old;
  const offset = depth * names.independent.length;
  const spare = range(base.length + 1).map((i) => fresh.independent(offset + i));
  const independent = base.map((invariant) => {
    const kept = old.independent.findIndex((symbol) => invariant.equals(Fraction.variable(symbol)));
    const isRadius = invariant.den.isOne() && tower.loneSymbol(invariant.num) instanceof Root && spare.includes("r");
    return kept >= 0 ? names.independent[kept] : spare.splice(isRadius ? spare.indexOf("r") : 0, 1)[0];
  });
  const capitals = names.dependent.map((unknown) => unknown.toUpperCase());
  const areFree =
    capitals.length > 1 &&
    depth === 0 &&
    new Set(capitals).size === capitals.length &&
    capitals.every((capital) => /^[A-BF-HJ-QT-Y]$/.test(capital) && fresh.spare(capital) === capital);
  const dependent = areFree ? capitals : capitals.map((_, i) => fresh.dependent(depth * capitals.length + i));
  return { independent, dependent, parameters: [] };
}

function reducedOn(
  old: Jets,
  given: readonly Fraction[],
  jets: Jets,
  invariants: Bundle<Fraction>,
  section: readonly Fraction[],
): Reduction | undefined {
  const { tower } = old;
  const definitions = invariants.fibre.map((meaning, i) => tower.sub(meaning, Fraction.variable(jets.dependent[i])));
  const solved = solveTriangular(tower, definitions, old.dependent);
  if (!solved) return undefined;
  const ansatz = old.dependent.map((symbol) => solved.get(symbol) as Fraction);
  const base = invariants.base.map((meaning) => substitutionOf(tower, solved).of(meaning));
  const substitution = withAnsatz(old, jets, ansatz, base);
  const substituted = given.map((equation) => substitution.of(equation));

  const onSection = substituting(tower, old.independent, section);
  const equations = distinct(substituted.map((one) => cleared(jets, onSection.of(one)))).filter(
    (poly) => !poly.isZero(),
  );
  if (!equations.every((poly) => isInVariablesOf(jets, poly))) return undefined;
  const pulledBack = equations.map((poly) => substituting(tower, jets.independent, base).of(Fraction.of(poly)));
  const multipliers = substituted.map(({ num, den }) =>
    multipliersFor(jets, pulledBack, Fraction.of(num))?.map((weight) => tower.div(weight, Fraction.of(den))),
  );
  return multipliers.every((one) => one !== undefined) ? { old, jets, ansatz, equations, multipliers } : undefined;
}

/** The old jets by the chain rule. If the new independent variables hold unknowns, their gradients solve a linear system. */
function withAnsatz(old: Jets, jets: Jets, ansatz: readonly Fraction[], base: readonly Fraction[]): Substitution {
  const { tower } = old;
  const feedback = tabulate(base.length, base.length, (k, l) =>
    tower.sub(k === l ? tower.one : tower.zero, jets.total[l].of(base[k])),
  );
  const solver = inverse(tower, feedback);
  if (!solver) throw new Singularity();
  const directions = old.independent.map((x) => {
    const gradient = solver.map((row) =>
      dot(
        tower,
        row,
        base.map((z) => partial(tower, x).of(z)),
      ),
    );
    return new Derivation(tower, (coordinate) =>
      coordinate === x
        ? tower.one
        : dot(
            tower,
            gradient,
            jets.total.map((total) => total.ofSymbol(coordinate)),
          ),
    );
  });
  return withUnknowns(old, ansatz, directions);
}

/** Weights that are free of the highest derivatives. That they exist proves the reduction. */
function multipliersFor(jets: Jets, reduced: readonly Fraction[], equation: Fraction): Fraction[] | undefined {
  const highest = Math.max(0, ...reduced.map((one) => jets.orderOf(one)));
  if (reduced.length === 1 && jets.orderOf(reduced[0]) <= 0) {
    const ratio = jets.tower.div(equation, reduced[0]);
    return ratio.isZero() || cleared(jets, ratio).isConstant() ? [ratio] : undefined;
  }
  return firstOf(range(highest + 1), (lowest) =>
    combinationFor(
      jets.tower,
      reduced.map((one) => [one]),
      [equation],
      (symbol) => jets.orderOf(Poly.variable(symbol)) >= lowest,
    ),
  );
}
