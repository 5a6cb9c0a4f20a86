// Equations that are not solved for their highest derivative.

import { linearSolution } from "../calculus/inversion.js";
import { attempt } from "../field/attempt.js";
import { partial } from "../field/derivation.js";
import { substituting } from "../field/substitution.js";
import type { Derivative } from "../jets/derivative.js";
import { Jets } from "../jets/jets.js";
import { firstOf } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { cleared } from "../reduction/clearing.js";
import { polynomialSymmetriesOf } from "../reduction/symmetries.js";
import { isBuried } from "../systems/nonlinear/isolation.js";
import { manifoldOf, solveBySymmetry } from "./by-symmetry.js";
import { CHANGE, inPowersOfVariables } from "./changing.js";
import { branchesOf, curvesOf, familiesThrough, onCurve } from "./curves.js";
import { nonEmpty } from "./first-order.js";
import type { Family, Method, Ode, Search } from "./types.js";
import { generalAmong, newConstant, orderOfOde, solveAfter } from "./types.js";

const METHOD_BUDGET = 4_000_000;

/** F(x, y, y') = 0 is a surface, and any two of the three may be its coordinates. */
export function solveOnSurface(ode: Ode, search: Search): Family[] {
  const { jets, poly } = ode;
  const { tower } = jets;
  const [x, y] = jets.variables;
  const isLinearIn = (symbol: number) => linearSolution(tower, poly, symbol) !== undefined;
  const withParameter =
    (symbol: number): Method =>
    () =>
      bySlopeAsParameter(ode, symbol, search);
  const methods = [
    byClairaut,
    ...[y, x].filter(isLinearIn).map(withParameter),
    byBranches,
    byLegendre,
    ...(search.path.some(({ method }) => method === CHANGE) ? [] : [inPowersOfVariables]),
    bySymmetryOfSurface,
    ...[y, x].filter((symbol) => !isLinearIn(symbol) && tower.dependsOn(poly, symbol)).map(withParameter),
  ];
  return (
    firstOf(methods, (method) =>
      attempt(tower, METHOD_BUDGET, () => nonEmpty(generalAmong(method(ode, search), ode))),
    ) ?? []
  );
}

/** If the derivative of the equation is a multiple of y'', then y' is a constant of the general solution. */
function byClairaut(ode: Ode, search: Search): Family[] {
  const { jets, poly } = ode;
  const { tower } = jets;
  const [x, y, p] = [...jets.variables, jets.ordinary(1)];
  const [byX, byY] = [x, y].map((symbol) => partial(tower, symbol).ofPoly(poly));
  if (byY.isZero() || !tower.add(byX, tower.mul(Fraction.variable(p), byY)).isZero()) return [];
  const constant = newConstant(ode, search, Fraction.variable(p));
  const lines = substituting(tower, [p], [constant.element]).ofPoly(poly).num;
  const steps = [{ method: "Clairaut's equation, whose solutions have a constant slope", on: jets }];
  return branchesOf(tower, lines, y).map(({ value }) => ({
    constants: [constant],
    steps,
    curve: { parameter: x, x: Fraction.variable(x), y: value },
  }));
}

/** With one variable given by the other and p, the condition dy = p dx is an equation of the first degree. */
function bySlopeAsParameter(ode: Ode, eliminated: number, search: Search): Family[] {
  const { jets: old, poly } = ode;
  const { tower } = old;
  const slope = old.ordinary(1);
  const kept = old.variables.findIndex((symbol) => symbol !== eliminated);
  const names = {
    independent: [search.fresh.spare("pqP")],
    dependent: [[...old.names.independent, ...old.names.dependent][kept]],
    parameters: [],
  };
  return branchesOf(tower, poly, eliminated).flatMap(({ value, isMirror }) => {
    const meaningOf = ({ orders }: Derivative) =>
      orders[0] === 0 ? Fraction.variable(old.variables[kept]) : undefined;
    const jets = new Jets(names, { tower, independent: [Fraction.variable(slope)], meaningOf });
    const [p, other] = jets.variables.map(Fraction.variable);
    const solved = substituting(tower, [slope, old.variables[kept]], [p, other]).of(value);
    const images = kept === 0 ? [other, solved] : [solved, other];
    const [dx, dy] = images.map((image) => jets.total[0].of(image));
    const result = { jets, poly: cleared(jets, tower.sub(dy, tower.mul(p, dx))) };
    const families = solveAfter(search, { method: "the slope as a parameter", on: old, result });
    return families.flatMap((family) =>
      familiesThrough(jets, { ...family, isMirror: isMirror || family.isMirror }, images, search),
    );
  });
}

/** Legendre's transformation to p and w = x p - y makes x the derivative. It is used if that then has the first degree. */
function byLegendre(ode: Ode, search: Search): Family[] {
  const { jets: old, poly } = ode;
  const { tower } = old;
  const symbols = [...old.variables, old.ordinary(1)];
  const [x, y, slope] = symbols.map(Fraction.variable);
  const names = {
    independent: [search.fresh.spare("pqP")],
    dependent: [search.fresh.dependent(search.depth)],
    parameters: [],
  };
  const meaningOf = ({ orders }: Derivative) => [x.mul(slope).sub(y), x][orders[0]];
  const jets = new Jets(names, { tower, independent: [slope], meaningOf });
  const [p, w, rate] = [...jets.variables, jets.ordinary(1)].map(Fraction.variable);
  const images = [rate, p.mul(rate).sub(w)];
  const transformed = substituting(tower, symbols, [...images, p]).ofPoly(poly).num;
  if (!linearSolution(tower, transformed, jets.ordinary(1))) return [];
  const result = { jets, poly: cleared(jets, Fraction.of(transformed)) };
  return solveAfter(search, { method: "Legendre's transformation", on: old, result })
    .flatMap((family) => curvesOf(jets, family, search))
    .map(({ curve, constants, steps, isMirror }) => {
      const [ofX, ofY] = images.map((image) => onCurve(jets, curve, 1).of(image));
      return { constants, steps, isMirror, curve: { parameter: curve.parameter, x: ofX, y: ofY } };
    });
}

/** Solves for the highest derivative, and then each of the equations that this gives. */
export function byBranches(ode: Ode, search: Search): Family[] {
  const { jets } = ode;
  const { tower } = jets;
  const top = jets.ordinary(orderOfOde(ode));
  const families: Family[] = [];
  for (const { value, isMirror } of branchesOf(tower, ode.poly, top)) {
    // The other sign of a root is as hard as the first.
    if (isMirror && families.length === 0) break;
    const result = { ...ode, poly: tower.sub(Fraction.variable(top), value).num };
    const found = solveAfter(search, { method: "solving for the highest derivative", on: jets, result });
    families.push(...found.map((family) => ({ ...family, isMirror: isMirror || family.isMirror })));
  }
  return families;
}

/** A symmetry of all branches leaves an equation without derivatives, which need not be solved for the slope. */
function bySymmetryOfSurface(ode: Ode, search: Search): Family[] {
  const { jets, poly } = ode;
  if (isBuried(jets.tower, poly, jets.ordinary(1))) return [];
  const fields = polynomialSymmetriesOf(manifoldOf(ode), 2);
  return firstOf(fields, (field) => nonEmpty(solveBySymmetry(ode, field, [], search))) ?? [];
}
