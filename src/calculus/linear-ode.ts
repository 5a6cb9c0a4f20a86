// Closed-form solutions of linear ordinary differential equations. Each method is tried in turn, cheapest first.

import { attempt } from "../field/attempt.js";
import { logOfModulus, sqrt } from "../field/elementary.js";
import { FunctionDerivative } from "../field/kinds/arbitrary-function.js";
import { Wave } from "../field/kinds/circular.js";
import { Exponential } from "../field/kinds/exponential.js";
import { isNegative } from "../field/zero-test.js";
import { solveLinear } from "../linalg/elimination.js";
import { transpose } from "../linalg/matrix.js";
import { Fraction } from "../poly/fraction.js";
import { contentOver } from "../poly/gcd.js";
import { Poly } from "../poly/poly.js";
import type { Calculus, Operator } from "./calculus.js";
import { exponentialSolutions, exponentSymbol, polynomialInExponent } from "./characteristic-roots.js";
import { hyperexponentialSolutions } from "./hyperexponential.js";
import { expIntegral, integrate } from "./integration.js";
import { monomialBox } from "./monomial-box.js";
import { byUndeterminedCoefficients } from "./undetermined-coefficients.js";

/** Given a monic operator, independent solutions of it: none if the method does not apply. */
type Method = (calculus: Calculus, operator: Operator) => Fraction[];

const METHODS: Method[] = [
  constantCoefficients,
  firstOrder,
  cauchyEuler,
  sameNormalForm,
  missingUnknown,
  normalFormIsElementary,
  symmetricSquare,
  (calculus, operator) =>
    operator.every((c) => calculus.isRational(c)) ? hyperexponentialSolutions(calculus, operator) : [],
  changeOfVariable,
  ansatzInTower,
];

/** Independent solutions of `operator`. They are a fundamental system if they are as many as its order. */
export function homogeneousSolutions(calculus: Calculus, operator: Operator): Fraction[] {
  const monic = calculus.monic(operator);
  return calculus.searched.at(calculus.keyOf(monic), () => search(calculus, monic));
}

function search(calculus: Calculus, monic: Operator): Fraction[] {
  const order = monic.length - 1;
  let best: Fraction[] = [];
  for (const method of METHODS) {
    if (best.length === order) break;
    const improvement = () => [method(calculus, monic)].find((solutions) => solutions.length > best.length);
    const found = attempt(calculus.tower, Infinity, improvement);
    if (found) best = [...found, ...furtherSolutions(calculus, monic, found)];
  }
  if (order === 2 && best.length === 2) {
    const rate = normalizingRate(monic);
    calculus.solvedNormalForms.entries.set(calculus.gauge(monic, rate)[0].key(), { solutions: best, rate });
  }
  return best;
}

/** A solution of `operator y = right`, by variation of the constants in a fundamental system. */
export function particularSolution(
  calculus: Calculus,
  operator: Operator,
  fundamental: readonly Fraction[],
  right: Fraction,
): Fraction | undefined {
  const { tower } = calculus;
  const direct = byUndeterminedCoefficients(calculus, operator, right);
  if (direct) return direct;
  const order = fundamental.length;
  const wronskian = transpose(fundamental.map((y) => calculus.derivatives(y, order - 1)));
  const forcing = fundamental.map((_, i) => (i === order - 1 ? tower.div(right, operator[order]) : tower.zero));
  const constants = solveLinear(tower, wronskian, forcing, order)?.map((slope) => integrate(calculus, slope));
  return constants?.every((constant) => constant !== undefined) ? calculus.combine(constants, fundamental) : undefined;
}

/** D'Alembert's reduction of the order: y = y1 * integral of w. */
function furtherSolutions(calculus: Calculus, operator: Operator, known: readonly Fraction[]): Fraction[] {
  const { tower } = calculus;
  if (known.length === operator.length - 1) return [];
  if (known.length === 0) return homogeneousSolutions(calculus, operator);
  const [first, ...others] = known;
  const reduced = calculus.gauge(operator, calculus.logarithmicDerivative(first)).slice(1);
  const reducedKnown = others.map((y) => calculus.derivative.of(tower.div(y, first)));
  return furtherSolutions(calculus, reduced, reducedKnown).flatMap((w) => {
    const integral = integrate(calculus, w);
    return integral ? [tower.mul(first, integral)] : [];
  });
}

function constantCoefficients(calculus: Calculus, operator: Operator): Fraction[] {
  const { tower, variable } = calculus;
  if (!operator.every((coefficient) => calculus.isConstant(coefficient))) return [];
  if (operator.slice(0, -1).every((coefficient) => coefficient.isZero())) {
    return operator.slice(1).map((_, k) => variable.pow(k));
  }
  return exponentialSolutions(tower, polynomialInExponent(tower, operator), variable).flat();
}

function firstOrder(calculus: Calculus, operator: Operator): Fraction[] {
  const solution = operator.length === 2 && expIntegral(calculus, operator[0].neg());
  return solution ? [solution] : [];
}

/** Constant coefficients in t = log(a x + b). */
function cauchyEuler(calculus: Calculus, operator: Operator): Fraction[] {
  const { tower, x } = calculus;
  const order = operator.length - 1;
  const poles = calculus.varyingFactors(tower.numerators(operator)[order]);
  if (poles.length !== 1 || !calculus.isRational(poles[0]) || poles[0].degree(x) !== 1) return [];
  const distance = tower.quotient(poles[0], poles[0].derivative(x));
  const constants = operator.map((coefficient, i) => tower.mul(coefficient, tower.pow(distance, order - i)));
  if (!constants.every((constant) => calculus.isConstant(constant))) return [];

  const lambda = Poly.variable(exponentSymbol(tower));
  const indicial = tower
    .numerators(constants)
    .reduceRight((inner, constant, i) => constant.add(inner.mul(lambda.sub(Poly.constant(i)))), Poly.ZERO);
  return exponentialSolutions(tower, indicial, logOfModulus(tower, Fraction.of(poles[0]))).flat();
}

function missingUnknown(calculus: Calculus, operator: Operator): Fraction[] {
  return operator[0].isZero() ? [calculus.tower.one] : [];
}

/** The rate whose gauge removes the second-highest derivative. */
function normalizingRate(operator: Operator): Fraction {
  const order = operator.length - 1;
  return operator[order - 1].div(Fraction.constant(-order));
}

function timesExpIntegral(calculus: Calculus, solutions: readonly Fraction[], rate: Fraction): Fraction[] {
  const factor = solutions.length > 0 && expIntegral(calculus, rate);
  return factor ? solutions.map((solution) => calculus.tower.mul(factor, solution)) : [];
}

/** The equations for the symmetries of a linear equation are that equation in several gauges. */
function sameNormalForm(calculus: Calculus, operator: Operator): Fraction[] {
  if (operator.length !== 3) return [];
  const rate = normalizingRate(operator);
  const solved = calculus.solvedNormalForms.entries.get(calculus.gauge(operator, rate)[0].key());
  return solved ? timesExpIntegral(calculus, solved.solutions, calculus.tower.sub(rate, solved.rate)) : [];
}

function normalFormIsElementary(calculus: Calculus, operator: Operator): Fraction[] {
  const rate = normalizingRate(operator);
  if (rate.isZero() || operator.length === 2) return [];
  const normal = calculus.gauge(operator, rate);
  const solutions = constantCoefficients(calculus, normal);
  return timesExpIntegral(calculus, solutions.length > 0 ? solutions : cauchyEuler(calculus, normal), rate);
}

/** z''' + 4 q z' + 2 q' z = 0 is solved by the products of solutions of w'' + q w = 0. */
function symmetricSquare(calculus: Calculus, operator: Operator): Fraction[] {
  const { tower } = calculus;
  if (operator.length !== 4) return [];
  const rate = normalizingRate(operator);
  const [a0, a1] = calculus.gauge(operator, rate);
  if (!tower.equal(calculus.derivative.of(a1), tower.add(a0, a0))) return [];
  const roots = homogeneousSolutions(calculus, [a1.div(Fraction.constant(4)), tower.zero, tower.one]);
  const products = roots.flatMap((a, i) => roots.slice(i).map((b) => tower.mul(a, b)));
  return timesExpIntegral(calculus, products, rate);
}

/**
 * Constant coefficients in t, where dt/dx = sqrt(q) for y'' + p y' + q y = 0, as in Chebyshev's equation; or, after a
 * gauge, where 1/(dt/dx) is a rational solution of the symmetric square.
 */
function changeOfVariable(calculus: Calculus, operator: Operator): Fraction[] {
  const { tower } = calculus;
  if (operator.length !== 3 || operator[0].isZero()) return [];
  const [q, p] = operator;
  const half = Fraction.ratio(1, 2);
  const damping = tower.add(p, calculus.logarithmicDerivative(q).mul(half));
  if (calculus.isConstant(tower.div(tower.mul(damping, damping), q))) {
    const varying = [q.num, q.den].map((poly) => varyingPart(calculus, poly));
    const shape = tower.quotient(varying[0], varying[1]);
    return inNewVariable(calculus, operator, sqrt(tower, isNegative(tower, shape) ? shape.neg() : shape));
  }
  const rate = normalizingRate(operator);
  const normal = calculus.gauge(operator, rate);
  if (!calculus.isRational(normal[0])) return [];
  const square = [
    calculus.derivative.of(normal[0]).mul(Fraction.constant(2)),
    normal[0].mul(Fraction.constant(4)),
    tower.zero,
    tower.one,
  ];
  const [invariant] = hyperexponentialSolutions(calculus, square);
  if (!invariant) return [];
  const amplitude = calculus.logarithmicDerivative(invariant).mul(half);
  const waves = inNewVariable(calculus, calculus.gauge(normal, amplitude), tower.div(tower.one, invariant));
  return timesExpIntegral(calculus, waves, tower.add(rate, amplitude));
}

function varyingPart(calculus: Calculus, poly: Poly): Poly {
  return poly.divide(contentOver(poly, calculus.varies));
}

function inNewVariable(calculus: Calculus, [q, p]: Operator, speed: Fraction): Fraction[] {
  const { tower } = calculus;
  const stiffness = tower.div(q, tower.mul(speed, speed));
  const damping = tower.div(tower.add(p, calculus.logarithmicDerivative(speed)), speed);
  const t = calculus.isConstant(stiffness) && calculus.isConstant(damping) && integrate(calculus, speed);
  return t ? exponentialSolutions(tower, polynomialInExponent(tower, [stiffness, damping, tower.one]), t).flat() : [];
}

/** Polynomials in the functions that the coefficients hold, over a power of the coefficients' poles. */
function ansatzInTower(calculus: Calculus, operator: Operator): Fraction[] {
  const { tower } = calculus;
  const symbols = new Set(operator.flatMap((coefficient) => coefficient.variables()).filter(calculus.varies));
  const functions = [...symbols].filter((symbol) => symbol !== calculus.x);
  if (functions.length === 0 || functions.some((symbol) => tower.symbols[symbol] instanceof FunctionDerivative))
    return [];
  const exponentials = functions
    .filter((symbol) => tower.symbols[symbol] instanceof Exponential)
    .map((symbol) => Poly.variable(symbol));
  const poles = calculus.varyingFactors(
    [...exponentials, tower.numerators(operator)[operator.length - 1]].reduce((a, b) => a.mul(b)),
  );
  const denominator = Poly.product(poles).pow(2);

  const bounds = new Map([[calculus.x, symbols.has(calculus.x) ? denominator.degree(calculus.x) + 3 : 1]]);
  for (const symbol of functions) {
    const main = tower.as(Wave, symbol)?.pair[0] ?? symbol;
    for (const [member, bound] of tower.symbols[symbol].ansatzBounds(denominator.degree(main) + 3))
      bounds.set(member, bound);
  }
  const factor = tower.quotient(Poly.ONE, denominator);
  const numerators = calculus.solutionsAmong(
    calculus.gauge(operator, calculus.logarithmicDerivative(factor)),
    monomialBox(bounds),
  );
  return numerators.map((numerator) => tower.mul(numerator, factor));
}
