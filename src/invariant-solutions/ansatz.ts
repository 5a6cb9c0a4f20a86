// Special solutions of ordinary equations by an ansatz with undetermined coefficients: solitons, kinks and fronts by the
// tanh method (Malfliet and Hereman, 1996), and Laurent polynomials.

import { substitutionOf } from "../calculus/triangular.js";
import { attempt } from "../field/attempt.js";
import { Derivation, partial } from "../field/derivation.js";
import { toExpr } from "../field/display/expressions.js";
import { atan } from "../field/elementary.js";
import { Sine } from "../field/kinds/circular.js";
import { isRealElement, realAndImaginaryParts } from "../field/kinds/constants.js";
import { DefinedCoordinate, IntegrationConstant, someValue } from "../field/kinds/named.js";
import { openBases } from "../field/region.js";
import { substituting } from "../field/substitution.js";
import type { Tower } from "../field/tower.js";
import { isNegative } from "../field/zero-test.js";
import { withUnknowns } from "../jets/values.js";
import { range } from "../numbers/lists.js";
import { Rational } from "../numbers/rational.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import type { Expr } from "../syntax/expression.js";
import { elementary, name, number, product, sum } from "../syntax/expression.js";
import { solveCoefficients, undeterminedCoefficient } from "../systems/coefficients.js";
import type { Explicit, Naming, System } from "./types.js";

const ANSATZ_BUDGET = 600_000;

type Profile = "tanh" | "sech" | "exp";

/** The powers of a function that each unknown is a combination of. */
interface Shape {
  readonly profile: Profile;
  readonly powers: readonly number[];
}

/** Pulses that vanish at infinity come first, since they are what is called the soliton. */
const SHAPES: readonly Shape[] = [
  ...[[1], [2], [4], [0, 1]].map((powers): Shape => ({ profile: "sech", powers })),
  ...[1, 2, 3].map((degree): Shape => ({ profile: "tanh", powers: range(degree + 1) })),
];

/** For autonomous equations. The `adjustable` parameters, such as a speed, may be given special values. */
export function travellingWaves(system: System, naming: Naming, adjustable: readonly number[]): Explicit[] {
  const { jets, equations } = system;
  const { tower } = jets;
  if (equations.some((poly) => tower.dependsOn(poly, jets.independent[0]))) return [];
  const solve = (profile: Profile, make: (t: Fraction) => Trial) =>
    attempt(tower, ANSATZ_BUDGET, () => wavesOf(system, profile, make, naming, adjustable)) ?? [];
  const symbols = equations.flatMap((poly) => poly.variables());
  const sine = symbols.map((symbol) => tower.as(Sine, symbol)).find((one) => one && !one.isConstant);
  if (sine && jets.dependent.length === 1) {
    // The kink of the sine-Gordon equation and its relatives.
    const rate = partial(tower, jets.dependent[0]).of(sine.argument);
    const kink = (turns: number) => (t: Fraction) => {
      return { values: [tower.div(atan(tower, t).mul(Fraction.constant(turns)), rate)], unknowns: [], nonzero: [] };
    };
    return tower.isConstant(rate) ? [4, 2].flatMap((turns) => solve("exp", kink(turns))) : [];
  }
  if (!symbols.every((symbol) => !tower.varies(symbol) || tower.isCoordinate(symbol))) return [];
  return SHAPES.flatMap(({ profile, powers }) => solve(profile, (t) => combinationsOf(system, t, powers, true)));
}

/** Polynomials in the variable and its inverse, of as many terms as the work allows. */
export function laurentPolynomials(system: System, naming: Naming): Explicit[] {
  const { jets } = system;
  const { tower } = jets;
  const [z] = jets.independent;
  const solve = (powers: readonly number[]) =>
    attempt(tower, ANSATZ_BUDGET, () => {
      const trial = combinationsOf(system, Fraction.variable(z), powers, false);
      const equations = coefficientsOf(system, trial.values, partial(tower, z), (poly) => poly);
      return solveCoefficients(tower, { ...trial, equations }).flatMap((found) =>
        withConstants(system, trial, found, naming),
      );
    });
  return (
    solve([-2, -1, 0, 1, 2]) ??
    [
      [0, 1, 2],
      [-2, -1],
    ].flatMap((powers) => solve(powers) ?? [])
  );
}

interface Trial {
  readonly values: readonly Fraction[];
  readonly unknowns: readonly number[];
  readonly nonzero: readonly Poly[];
}

function combinationsOf({ jets }: System, t: Fraction, powers: readonly number[], isTopNeeded: boolean): Trial {
  const { tower } = jets;
  const rows = jets.dependent.map(() => powers.map(() => undeterminedCoefficient(tower)));
  const values = rows.map((row) => tower.sum(row.map((symbol, i) => Fraction.variable(symbol).mul(t.pow(powers[i])))));
  return { values, unknowns: rows.flat(), nonzero: isTopNeeded ? [Poly.variable(rows[0][powers.length - 1])] : [] };
}

function wavesOf(
  system: System,
  profile: Profile,
  make: (t: Fraction) => Trial,
  naming: Naming,
  adjustable: readonly number[],
): Explicit[] {
  const { jets } = system;
  const { tower } = jets;
  const [t, tanh] = [0, 1].map(() => new DefinedCoordinate(tower, someValue(tower), name("(profile)")));
  const trial = make(t.element);
  const wavenumber = undeterminedCoefficient(tower);
  const oneMinusSquare = tower.sub(tower.one, t.element.pow(2));
  // The derivative of sech holds tanh, whose square is 1 - sech^2.
  const slopes = { exp: t.element, tanh: oneMinusSquare, sech: t.element.mul(tanh.element).neg() };
  const derivative = new Derivation(tower, (coordinate) => {
    const slope = coordinate === t.index ? slopes[profile] : coordinate === tanh.index ? t.element.pow(2) : tower.zero;
    return slope.mul(Fraction.variable(wavenumber));
  });
  const relation = Poly.variable(tanh.index, 2).sub(oneMinusSquare.num);
  const reduce = (poly: Poly) => (poly.degree(tanh.index) > 1 ? poly.pseudoRemainder(relation, tanh.index) : poly);
  const unknowns = [...trial.unknowns, wavenumber];
  const equations = coefficientsOf(system, trial.values, derivative, reduce);
  const nonzero = [...trial.nonzero, Poly.variable(wavenumber)];

  return solveCoefficients(tower, { equations, nonzero, unknowns, adjustable }).flatMap((found) => {
    const general = { unknowns, nonzero, values: [...trial.values, Fraction.variable(wavenumber)] };
    return withConstants(system, general, found, naming).flatMap(({ values, constants }) => {
      const k = values[values.length - 1];
      const rate = wavenumberExpr(tower, k, profile, values.slice(0, -1));
      if (!rate) return [];
      const phase = new IntegrationConstant(
        tower,
        someValue(tower),
        naming.fresh.constant(naming.constants + constants.length),
      );
      const argument = sum([product([rate, name(jets.names.independent[0])]), phase.expr]);
      const written = new DefinedCoordinate(tower, t.element, elementary(profile, argument));
      const renaming = substituting(tower, [t.index], [written.element]);
      const special = new Map([...found].filter(([symbol]) => adjustable.includes(symbol)));
      const isFixed = [...special.values()].every(
        (value) => isRealElement(tower, value) && !value.involves((one) => unknowns.includes(one)),
      );
      const profiles = [written.index];
      return isFixed
        ? [
            {
              values: values.slice(0, -1).map((value) => renaming.of(value)),
              constants: [...constants, phase],
              profiles,
              special,
            },
          ]
        : [];
    });
  });
}

/**
 * Undefined for the second of two signs that give the same curves. An imaginary one is written as the root that it is, if
 * other values of the parameters make the wave real: the kink of the phi^4 equation is slower than light, and its pulse faster.
 */
function wavenumberExpr(tower: Tower, k: Fraction, profile: Profile, values: readonly Fraction[]): Expr | undefined {
  const { re, im } = realAndImaginaryParts(tower, k);
  if (im.isZero()) return profile === "exp" || !isNegative(tower, k) ? toExpr(tower, k) : undefined;
  const square = tower.mul(k, k);
  const holdsRoot = (value: Fraction) =>
    value.involves((symbol) => tower.isAlgebraic(symbol) && tower.symbols[symbol].generic);
  const mayBePositive = openBases(tower, [square.num.mul(square.den).neg()]).length > 0;
  const isWanted = re.isZero() && mayBePositive && !isNegative(tower, im) && !values.some(holdsRoot);
  return isWanted ? { kind: "power", base: toExpr(tower, square), exponent: number(Rational.of(1, 2)) } : undefined;
}

/** The coefficients that must vanish for the values to solve the system. */
function coefficientsOf(
  { jets, equations }: System,
  values: readonly Fraction[],
  derivative: Derivation,
  reduce: (poly: Poly) => Poly,
): Poly[] {
  const substitution = withUnknowns(jets, values, [derivative]);
  return equations.flatMap((poly) =>
    reduce(substitution.ofPoly(poly).num)
      .collect(jets.tower.varies)
      .map(([, coefficient]) => coefficient),
  );
}

/** The coefficients that a solution leaves free become constants. */
function withConstants(
  { jets: { tower } }: System,
  trial: Trial,
  found: ReadonlyMap<number, Fraction>,
  naming: Naming,
): Explicit[] {
  const free = trial.unknowns.filter((symbol) => !found.has(symbol));
  const constants = free.map(
    (symbol, i) =>
      new IntegrationConstant(tower, Fraction.variable(symbol), naming.fresh.constant(naming.constants + i)),
  );
  const renaming = substituting(
    tower,
    free,
    constants.map(({ element }) => element),
  );
  const values = trial.values.map((value) => renaming.of(substitutionOf(tower, found).of(value)));
  return [{ values, constants }];
}
