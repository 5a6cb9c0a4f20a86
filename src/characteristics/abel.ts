// Abel's equations that are linear or Riccati's once the variables are exchanged (Liouville, 1903; Cheb-Terrab and
// Roche, 2003). The second kind has the normal form u u' = F' u + G, and with w = u - F that is dx/dw = (w + F)/G.

import { Calculus } from "../calculus/calculus.js";
import { expIntegral, integrate, integrateInClosedForm } from "../calculus/integration.js";
import { linearSolution, solveAtWitness } from "../calculus/inversion.js";
import { attempt } from "../field/attempt.js";
import { partial } from "../field/derivation.js";
import { AuxiliaryCoordinate } from "../field/kinds/named.js";
import { substituting } from "../field/substitution.js";
import { distinct, firstOf, range } from "../numbers/lists.js";
import { irreducibleFactors } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import type { FirstIntegral } from "./first-integral.js";
import { ofLinearEquation, ofRiccatiEquation } from "./first-integral.js";
import type { SlopeField } from "./first-order-symmetries.js";

const STEP_BUDGET = 3_000_000;
/** The exchanged equation may be Abel's again. */
const MOST_EXCHANGES = 2;

export function ofAbelEquation(equation: SlopeField, exchanges = MOST_EXCHANGES): FirstIntegral | undefined {
  const { tower, x, y, f } = equation;
  if (!new Calculus(tower, y).isRational(f) || f.num.degree(y) > 3 || f.den.degree(y) > 1) return undefined;
  if (f.den.degree(y) === 0 && f.num.degree(y) < 3) return undefined;
  const calculus = new Calculus(tower, x, "any");
  const integral = firstOf(unknownsOfSecondKind(equation), (v) =>
    attempt(tower, STEP_BUDGET, () => {
      const coefficients = secondKindIn(equation, v);
      if (!coefficients) return undefined;
      const [constant, linear, quadratic] = coefficients;
      const gauge = expIntegral(calculus, quadratic.neg());
      const shift = gauge && integrate(calculus, tower.mul(linear, gauge));
      if (!gauge || !shift || constant.isZero()) return undefined;
      const w = new AuxiliaryCoordinate(tower, tower.sub(tower.mul(v, gauge), shift));
      const rate = tower.div(tower.add(w.element, shift), tower.product([constant, gauge, gauge]));
      const found = ofInverse({ tower, x: w.index, y: x, f: rate }, shift, exchanges - 1);
      return found && substituting(tower, [w.index], [w.meaning]).of(found);
    }),
  );
  return integral && { integral, pattern: "Abel's equation, which is Riccati's with the variables exchanged" };
}

/** Functions v that may obey v v' = a + b v + c v^2. A known solution r gives one, as it can be moved to infinity. */
function unknownsOfSecondKind(equation: SlopeField): Fraction[] {
  const { tower, x, y, f } = equation;
  const pole = f.den.degree(y) === 1 ? tower.quotient(f.den, f.den.initial(y)) : tower.one;
  const variable = Fraction.variable(y);
  const roots = irreducibleFactors(f.num).flatMap((factor) => linearSolution(tower, factor, y) ?? []);
  const solves = (root: Fraction) => partial(tower, x).of(root).isZero();
  const ofSolutions = roots.filter(solves).map((root) => tower.div(pole, tower.sub(variable, root)));
  return [...(pole.isOne() ? [] : [pole]), ...ofSolutions];
}

/** a, b and c. */
function secondKindIn({ tower, x, y, f }: SlopeField, v: Fraction): Fraction[] | undefined {
  const { index, element } = new AuxiliaryCoordinate(tower, v);
  const old = linearSolution(tower, tower.sub(v, element).num, y);
  if (!old) return undefined;
  const speed = tower.add(partial(tower, x).of(v), tower.mul(f, partial(tower, y).of(v)));
  const { num, den } = tower.mul(element, substituting(tower, [y], [old]).of(speed));
  if (den.degree(index) > 0 || num.degree(index) > 2) return undefined;
  return range(3).map((k) => tower.quotient(num.coefficient(index, k), den));
}

/** The unknown that makes it Riccati's equation is the old variable itself, or F, or the like of F. */
function ofInverse(equation: SlopeField, shift: Fraction, exchanges: number): Fraction | undefined {
  const { tower, x, y, f } = equation;
  const solve = (one: SlopeField) =>
    (ofLinearEquation(one) ?? ofRiccatiEquation(one) ?? (exchanges > 0 ? ofAbelEquation(one, exchanges) : undefined))
      ?.integral;
  const calculus = new Calculus(tower, y);
  const inUnknown = (meaning: Fraction) => {
    const t = new AuxiliaryCoordinate(tower, meaning);
    const old = solveAtWitness(tower, tower.sub(meaning, t.element), y);
    const rate = old && substituting(tower, [y], [old]).of(tower.mul(f, calculus.derivative.of(meaning)));
    const found = rate && solve({ tower, x, y: t.index, f: rate });
    return found && substituting(tower, [t.index], [meaning]).of(found);
  };
  // For dy/dx = A(y) x + B(y), the integral of 1/A makes the coefficient of x constant.
  const clock = integrateInClosedForm(calculus, tower.div(tower.one, partial(tower, x).of(f)));
  const functions = calculus.symbolsIn([f]).flatMap(({ index, element }) => (index === y ? [] : [element]));
  const unknowns = distinct([shift, ...(clock ? [clock] : []), ...functions]).filter(
    (one) => !calculus.isConstant(one),
  );
  return solve(equation) ?? firstOf(unknowns, (one) => attempt(tower, Infinity, () => inUnknown(one)));
}
