// Explicit solutions of a nonlinear determining system, by undetermined constants. Those obey polynomial equations.

import { attempt } from "../../field/attempt.js";
import { sqrt } from "../../field/elementary.js";
import { combinationFor } from "../../field/relations.js";
import { Substitution, substituting } from "../../field/substitution.js";
import type { Tower } from "../../field/tower.js";
import { isNegative } from "../../field/zero-test.js";
import { componentsOf } from "../../ideals/components/components.js";
import type { Link } from "../../ideals/components/setting.js";
import { totalDerivative } from "../../jets/euler.js";
import type { Jets } from "../../jets/jets.js";
import { monomialsIn } from "../../jets/monomials.js";
import { dot } from "../../linalg/matrix.js";
import { distinct, range } from "../../numbers/lists.js";
import { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";

/** For each unknown function, the terms that it is a combination of. */
export type Terms = readonly (readonly Fraction[])[];

export interface ExplicitSolution {
  readonly values: readonly Fraction[];
  /** The names of the constants that stay free. */
  readonly constants: readonly string[];
}

const ANSATZ_BUDGET = 3_000_000;
const MOST_CONSTANTS = 24;

/**
 * The forms that the known nonclassical symmetries take: polynomials in the unknowns; powers of one variable; and
 * similarity forms in two. The first `xiCount` functions belong to independent variables, and the others to the `unknowns`.
 */
export function usualTerms(independent: readonly number[], unknowns: readonly number[], xiCount: number): Terms[] {
  const one = Fraction.ONE;
  const polynomials = (degree: number) =>
    monomialsIn(
      unknowns.map((symbol) => [symbol, 0]),
      degree,
      0,
    );
  const form = (xi: readonly Fraction[], eta: (u: Fraction) => Fraction[]): Terms => [
    ...range(xiCount).map(() => xi),
    ...unknowns.map((symbol) => eta(Fraction.variable(symbol))),
  ];
  const [t, ...space] = independent.map(Fraction.variable);
  return [
    form(polynomials(1), () => polynomials(unknowns.length === 1 ? 3 : 2)),
    ...[...space, t].map((z) =>
      form([one, z, z.inverse()], (u) => [one, z, z.inverse(), u, u.div(z), u.div(z.pow(2))]),
    ),
    ...space.map((x) =>
      form([one, t, x.div(t)], (u) => [
        one,
        t,
        t.inverse(),
        u.div(t),
        x.div(t),
        x.mul(u).div(t),
        x.pow(2).div(t.pow(3)),
      ]),
    ),
  ];
}

/** The value of a differential polynomial when the unknown functions of `jets` have these values. */
export function evaluatedAt(jets: Jets, values: readonly Fraction[]): (poly: Poly) => Poly {
  const substitution = new Substitution(jets.tower, (symbol) => {
    const jet = jets.jetAt(symbol);
    return jet && totalDerivative(jets, values[jet.unknown], jet.orders);
  });
  return (poly) => substitution.ofPoly(poly).num;
}

/** The real solutions of each form that is solved in time. None lies within an earlier form. */
export function explicitSolutions(
  jets: Jets,
  equations: readonly Poly[],
  forms: readonly Terms[],
  constantNames: (count: number) => string[],
): ExplicitSolution[] {
  const { tower } = jets;
  const solved: Terms[] = [];
  const isWithin = (terms: Terms, { values }: ExplicitSolution) =>
    values.every((value, i) =>
      combinationFor(
        tower,
        terms[i].map((term) => [term]),
        [value],
      ),
    );
  return forms.flatMap((terms) => {
    if (terms.flat().length > MOST_CONSTANTS) return [];
    const found = attempt(tower, ANSATZ_BUDGET, () => ({
      all: solutionsOfForm(jets, equations, terms, constantNames),
    }));
    const fresh = found?.all.filter((solution) => !solved.some((earlier) => isWithin(earlier, solution))) ?? [];
    if (found) solved.push(terms);
    return fresh;
  });
}

function solutionsOfForm(
  jets: Jets,
  equations: readonly Poly[],
  terms: Terms,
  constantNames: (count: number) => string[],
): ExplicitSolution[] {
  const { tower } = jets;
  const weights = terms.map((own, i) => own.map((_, k) => tower.parameter(`(weight ${i} ${k})`)));
  const general = terms.map((own, i) => dot(tower, weights[i].map(Fraction.variable), own));
  const coefficients = equations
    .map(evaluatedAt(jets, general))
    .flatMap((residual) => residual.collect(tower.varies).map(([, coefficient]) => coefficient.primitive()));

  // The problem's own constants come after the weights, as parameters. Only their general values are followed.
  const sought = weights.flat();
  const symbols = [...new Set([...sought, ...coefficients.flatMap((poly) => poly.variables())])];
  const { components } = componentsOf({
    equations: distinct(coefficients).map((poly) => poly.rename((symbol) => symbols.indexOf(symbol))),
    nonzero: [],
    tiers: symbols.map((_, i) => Number(i >= sought.length)),
    characteristic: 0n,
  });
  return components
    .filter(({ chain }) => chain.every(({ variable }) => variable < sought.length))
    .flatMap(({ chain, free }) => {
      const open = free.filter((variable) => variable < sought.length);
      const constants = constantNames(open.length);
      const start = symbols.map((symbol, variable) =>
        Fraction.variable(open.includes(variable) ? tower.parameter(constants[open.indexOf(variable)]) : symbol),
      );
      const points = chain.reduce((partial, link) => partial.flatMap((point) => extended(tower, point, link)), [start]);
      return points.map((point) => ({
        values: general.map((value) => substituting(tower, sought, point).of(value)),
        constants,
      }));
    });
}

/** The point with each real value of the link's variable, if the link is linear or quadratic in it. */
function extended(tower: Tower, point: readonly Fraction[], { variable, poly }: Link): Fraction[][] {
  const coefficients = poly.coefficientsIn(variable).map((part) => part.evaluate(tower, (other) => point[other]));
  const [c, b, a] = coefficients;
  if (coefficients.length > 3 || (a ?? b).isZero()) return [];
  if (!a) return [point.with(variable, tower.div(c, b).neg())];
  const discriminant = tower.sub(tower.mul(b, b), tower.product([Fraction.constant(4), a, c]));
  if (isNegative(tower, discriminant)) return [];
  const root = sqrt(tower, discriminant);
  return distinct([root, root.neg()]).map((one) => point.with(variable, tower.div(tower.sub(one, b), tower.add(a, a))));
}
