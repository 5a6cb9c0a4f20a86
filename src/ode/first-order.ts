// y' = f(x, y). A symmetry gives the integrating factor. Where none is found, a change of the unknown may show one.

import { solveTriangular, substitutionOf } from "../calculus/triangular.js";
import { ofAbelEquation } from "../characteristics/abel.js";
import { darbouxSymmetries } from "../characteristics/darboux.js";
import type { FirstIntegral } from "../characteristics/first-integral.js";
import {
  byIntegratingFactor,
  exponentiated,
  ofLinearEquation,
  ofRiccatiEquation,
} from "../characteristics/first-integral.js";
import type { FirstOrderSymmetry, SlopeField } from "../characteristics/first-order-symmetries.js";
import {
  characteristicOf,
  plainSymmetriesOf,
  symmetriesOfPatterns,
} from "../characteristics/first-order-symmetries.js";
import { attempt } from "../field/attempt.js";
import { partial } from "../field/derivation.js";
import { applyElementary } from "../field/elementary.js";
import { Sine } from "../field/kinds/circular.js";
import { inVariablesBefore } from "../field/substitution.js";
import { distinct, firstOf } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { cleared } from "../reduction/clearing.js";
import { invariantJets } from "../reduction/lowering.js";
import { isBuried } from "../systems/nonlinear/isolation.js";
import { solveBySymmetry } from "./by-symmetry.js";
import { classicalSymmetries } from "./classical.js";
import { familiesThrough } from "./curves.js";
import type { Family, Ode, Search } from "./types.js";
import { newConstant, solveAfter } from "./types.js";

const CHANGE = "a change of the unknown";
const CHANGE_BUDGET = 1_500_000;
const MOST_CHANGES = 4;

export function solveSlopeField(ode: Ode, f: Fraction, search: Search): Family[] {
  const { jets } = ode;
  const { tower } = jets;
  const [x, y] = jets.variables;
  const equation = { tower, x, y, f };
  const isChanged = search.path.at(-1)?.method === CHANGE;
  const tried: FirstOrderSymmetry[] = [];
  const byFactor = (symmetries: Iterable<FirstOrderSymmetry>) =>
    levelCurves(ode, byIntegratingFactor(equation, remembered(symmetries, tried)), search);
  const inCanonicalCoordinates = ({ xi, eta }: FirstOrderSymmetry) =>
    nonEmpty(solveBySymmetry(ode, [xi, eta], [], search));
  const inUnknown = (w: Fraction) => attempt(tower, CHANGE_BUDGET, () => nonEmpty(withUnknown(ode, w, search)));
  return (
    byFactor(classicalSymmetries(equation)) ??
    levelCurves(ode, ofLinearEquation(equation), search) ??
    byFactor(inheritedSymmetries(equation, ode)) ??
    byFactor(plainSymmetriesOf(equation)) ??
    levelCurves(ode, ofRiccatiEquation(equation), search) ??
    byFactor(symmetriesOfPatterns(equation)) ??
    firstOf(tried.slice(0, 2), inCanonicalCoordinates) ??
    levelCurves(ode, ofAbelEquation(equation), search) ??
    (isChanged
      ? undefined
      : (firstOf(promisingUnknowns(equation), inUnknown) ?? byFactor(darbouxSymmetries(equation)))) ??
    []
  );
}

function levelCurves(ode: Ode, found: FirstIntegral | undefined, search: Search): Family[] | undefined {
  if (!found) return undefined;
  const { jets } = ode;
  const {
    tower,
    dependent: [y],
  } = jets;
  const { pattern, symmetry } = found;
  const integral = exponentiated(tower, found.integral, y);
  const constant = newConstant(ode, search, integral);
  const divisors = [partial(tower, y).of(found.integral).num];
  const step = { method: pattern, on: jets, symmetry: symmetry && [symmetry.xi, symmetry.eta], divisors };
  return [{ constants: [constant], steps: [step], relation: tower.sub(integral, constant.element) }];
}

function inheritedSymmetries(equation: SlopeField, { inherited = [] }: Ode): FirstOrderSymmetry[] {
  const known = inherited.map(([xi, eta]) => ({ xi, eta, pattern: "an inherited symmetry" }));
  return known.filter((symmetry) => !characteristicOf(equation, symmetry).isZero());
}

function* remembered<T>(items: Iterable<T>, seen: T[]): Generator<T> {
  for (const item of items) {
    seen.push(item);
    yield item;
  }
}

export function nonEmpty<T>(items: T[] | undefined): T[] | undefined {
  return items?.length ? items : undefined;
}

/**
 * The inverse of the denominator of Abel's equation of the second kind, which makes it one of the first kind; then the
 * functions of y that the equation holds, and their arguments.
 */
function promisingUnknowns({ tower, x, y, f }: SlopeField): Fraction[] {
  const isAbel = f.den.degree(y) === 1 && f.num.degree(y) <= 3 && !isBuried(tower, f.num.mul(f.den), y);
  const pole = isAbel ? [tower.quotient(f.den.initial(y), f.den)] : [];
  const functions = tower
    .underlying([f.num, f.den])
    .map((symbol) => tower.symbols[symbol])
    .filter(({ index, coordinates }) => index !== y && coordinates.has(y));
  const tangents = functions.flatMap((one) =>
    one instanceof Sine ? [applyElementary(tower, "tan", one.argument)] : [],
  );
  const args = functions.flatMap((one) => one.args).filter((arg) => tower.dependsOn(arg, y) && tower.dependsOn(arg, x));
  const own = functions.filter((one) => !one.isFree && !one.freeValue).map(({ element }) => element);
  return distinct([...pole, ...args, ...own, ...tangents]).slice(0, MOST_CHANGES);
}

function withUnknown(ode: Ode, w: Fraction, search: Search): Family[] {
  const { jets: old } = ode;
  const { tower } = old;
  const [x, y] = old.variables;
  const since = tower.symbols.length;
  const names = { independent: old.names.independent, dependent: [search.fresh.dependent(search.depth)] };
  const jets = invariantJets(old, Fraction.variable(x), [w], 1, names);
  const back = inVariablesBefore(tower, since);
  const definitions = [...jets.variables, jets.ordinary(1)].map((symbol) => {
    return tower.sub(back.of(Fraction.variable(symbol)), Fraction.variable(symbol));
  });
  const inverse = solveTriangular(tower, definitions, [x, y, old.ordinary(1)]);
  if (!inverse) return [];
  const poly = cleared(jets, Fraction.of(substitutionOf(tower, inverse).ofPoly(ode.poly).num));
  return solveAfter(search, { method: CHANGE, on: old, result: { jets, poly } }).flatMap((family) =>
    "relation" in family
      ? [{ ...family, relation: back.of(family.relation) }]
      : familiesThrough(
          jets,
          family,
          [x, y].map((one) => inverse.get(one) as Fraction),
          search,
        ),
  );
}
