// Equations of the third order with the symmetry sl(2), such as Chazy's (Clarkson and Olver, 1996). The group has one
// invariant z of at most the second order, and it moves some function t of x and y by Möbius maps. So the Schwarzian
// derivative of t by z is a function of z, and t is a quotient of two solutions of a linear equation.

import { Calculus } from "../calculus/calculus.js";
import { homogeneousSolutions } from "../calculus/linear-ode.js";
import { solveTriangular } from "../calculus/triangular.js";
import { AuxiliaryCoordinate, DefinedCoordinate, someValue } from "../field/kinds/named.js";
import { combinationFor } from "../field/relations.js";
import type { Substitution } from "../field/substitution.js";
import { inVariablesBefore, substituting } from "../field/substitution.js";
import { prolongedField } from "../jets/prolongation.js";
import { rank } from "../linalg/elimination.js";
import { distinct, firstOf, pairs, range } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { withQuotient } from "../reduction/quotient.js";
import type { Infinitesimals } from "../symmetry/fields.js";
import { actionOf } from "../symmetry/fields.js";
import { name } from "../syntax/expression.js";
import { manifoldOf } from "./by-symmetry.js";
import type { Family, Ode, Search } from "./types.js";
import { newConstant } from "./types.js";

/** The invariant as a coordinate, and a cross-section on which any other invariant is a function of it. */
interface Quotient {
  readonly z: DefinedCoordinate;
  readonly section: Substitution;
}

export function bySchwarzian(ode: Ode, fields: readonly Infinitesimals[], search: Search): Family[] {
  const quotient = quotientOf(ode, fields, search);
  if (!quotient) return [];
  return firstOf(projectiveCandidates(ode, fields), (t) => withProjective(ode, fields, quotient, t, search)) ?? [];
}

function quotientOf({ jets }: Ode, fields: readonly Infinitesimals[], search: Search): Quotient | undefined {
  const { tower } = jets;
  const base = [jets.independent[0], ...range(3).map((order) => jets.ordinary(order))];
  const prolonged = fields.map((field) => base.map((symbol) => prolongedField(jets, field).ofSymbol(symbol)));
  const since = tower.symbols.length;
  return withQuotient(tower, { base, fibre: [] }, prolonged, base.map(Fraction.variable), (space, values) => {
    if (space.base.length !== 1) return undefined;
    const meaning = inVariablesBefore(tower, since).of(Fraction.variable(space.base[0]));
    const z = new DefinedCoordinate(tower, meaning, name(search.fresh.parameter()));
    const renaming = substituting(tower, space.base, [z.element]);
    return {
      z,
      section: substituting(
        tower,
        base,
        values.map((value) => renaming.of(value)),
      ),
    };
  });
}

/** In a standard basis the coefficients of d/dt are 1, t and t^2. */
function projectiveCandidates({ jets: { tower, variables } }: Ode, fields: readonly Infinitesimals[]): Fraction[] {
  const ratios = pairs(fields.length).flatMap(([i, j]) =>
    fields[i].flatMap((below, k) => (below.isZero() ? [] : [tower.div(fields[j][k], below)])),
  );
  return distinct([...variables.map(Fraction.variable), ...ratios]).filter((one) => !tower.isConstant(one));
}

function withProjective(
  ode: Ode,
  fields: readonly Infinitesimals[],
  { z, section }: Quotient,
  t: Fraction,
  search: Search,
): Family[] | undefined {
  const { jets } = ode;
  const { tower, variables } = jets;
  const pointwise = projectiveAction(ode, fields, t);
  const manifold = manifoldOf(ode);
  const speed = manifold.restrict(jets.total[0].of(z.meaning));
  if (!pointwise || speed.isZero()) return undefined;
  const byZ = (element: Fraction) => tower.div(manifold.restrict(jets.total[0].of(element)), speed);
  const slope = byZ(t);
  const bend = tower.div(byZ(slope), slope);
  const schwarzian = section.of(tower.sub(byZ(bend), tower.product([bend, bend, Fraction.ratio(1, 2)])));

  const calculus = new Calculus(tower, z.index, "any");
  const basis = homogeneousSolutions(calculus, [schwarzian.mul(Fraction.ratio(1, 2)), tower.zero, tower.one]);
  if (basis.length < 2) return undefined;
  const { constants, values } = moebiusImages(
    ode,
    calculus,
    basis.map((one) => calculus.shapeOf(one)),
    [t, slope, bend],
    search,
  );

  // The point follows from t, and from the invariant that it has together with the first two derivatives of t.
  const { invariant, derivatives } = pointwise;
  const level = section.of(substituting(tower, derivatives, [slope, bend]).of(invariant));
  const [position, ...moving] = [t, slope, bend].map((meaning) => new AuxiliaryCoordinate(tower, meaning));
  const onCurve = substituting(
    tower,
    derivatives,
    moving.map(({ element }) => element),
  );
  const point = solveTriangular(
    tower,
    [tower.sub(t, position.element), tower.sub(onCurve.of(invariant), level)],
    variables,
  );
  if (point?.size !== 2) return undefined;
  const along = substituting(
    tower,
    [position, ...moving].map(({ index }) => index),
    values,
  );
  const [x, y] = variables.map((symbol) => along.of(point.get(symbol) as Fraction));
  const steps = [{ method: "the symmetry sl(2), which leaves a linear equation of the second order", on: jets }];
  return [{ constants, steps, curve: { parameter: z.index, x, y } }];
}

/**
 * If the fields move t by quadratic polynomials in itself: coordinates for t' and t''/t', and the one invariant of these
 * with the point.
 */
function projectiveAction({ jets: { tower, variables } }: Ode, fields: readonly Infinitesimals[], t: Fraction) {
  const speeds = fields.map((field) => actionOf(tower, variables, field).of(t));
  const powers = range(3).map((k) => [tower.pow(t, k)]);
  const weights = speeds.map((speed) => combinationFor(tower, powers, [speed]));
  if (!weights.every((row) => row !== undefined) || rank(tower, weights) < 3) return undefined;
  const [slope, bend] = range(2).map(() => new DefinedCoordinate(tower, someValue(tower), name("(derivative)")));
  const extended = fields.map((field, i) => {
    const [, linear, quadratic] = weights[i];
    const twice = tower.add(quadratic, quadratic);
    return [
      ...field,
      tower.mul(tower.add(linear, tower.mul(twice, t)), slope.element),
      tower.mul(twice, slope.element),
    ];
  });
  const derivatives = [slope.index, bend.index];
  const since = tower.symbols.length;
  const invariant = withQuotient(
    tower,
    { base: [...variables, ...derivatives], fibre: [] },
    extended,
    [],
    ({ base }) => (base.length === 1 ? inVariablesBefore(tower, since).of(Fraction.variable(base[0])) : undefined),
  );
  return invariant && { invariant, derivatives };
}

/** t = C1 + C2 f/(g + C3 f), with t' and t''/t'. The constants are those of the given values of these three. */
function moebiusImages(
  ode: Ode,
  calculus: Calculus,
  [f, g]: readonly Fraction[],
  [t, slope, bend]: readonly Fraction[],
  search: Search,
) {
  const { tower, derivative } = calculus;
  const twiceRate = (y: Fraction) => tower.add(tower.mul(bend, y), derivative.of(y).mul(Fraction.constant(2)));
  const third = newConstant(ode, search, tower.div(twiceRate(g), twiceRate(f)).neg(), 2);
  const below = tower.add(g, tower.mul(third.element, f));
  const ratio = tower.div(f, below);
  const second = newConstant(ode, search, tower.div(slope, derivative.of(ratio)), 1);
  const first = newConstant(ode, search, tower.sub(t, tower.mul(second.element, ratio)));
  const values = [
    tower.add(first.element, tower.mul(second.element, ratio)),
    tower.mul(second.element, derivative.of(ratio)),
    calculus.logarithmicDerivative(below).mul(Fraction.constant(-2)),
  ];
  return { constants: [first, second, third], values };
}
