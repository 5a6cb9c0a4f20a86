// From elements of the tower back to expressions, in the form that a person would write.

import { Rational } from "../../numbers/rational.js";
import { factor } from "../../poly/factor.js";
import { Fraction } from "../../poly/fraction.js";
import { compareMonomials, type Monomial } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import { ensure } from "../../runtime/errors.js";
import { withinBudget } from "../../runtime/job.js";
import { type Expr, elementary, number, power, product, sum } from "../../syntax/expression.js";
import { print } from "../../syntax/output/print.js";
import { FunctionDerivative } from "../kinds/arbitrary-function.js";
import { ImplicitFunction } from "../kinds/implicit-function.js";
import { Coordinate } from "../kinds/named.js";
import { ElementarySymbol } from "../symbol.js";
import type { Tower } from "../tower.js";
import { anglesIn } from "./harmonics.js";
import { readsNegative, sortForReading } from "./reading-order.js";
import type { Quotient } from "./spellings.js";
import { spellings, termsIn, withHyperbolic } from "./spellings.js";
import { withEliminatedFunctions } from "./wronskians.js";

type Power = readonly [base: Poly, exponent: number];

/** Factoring for looks is not worth more work than this. */
const FACTORING_BUDGET = 200_000;

/** A factored form replaces the expanded one if it is shorter by this ratio. */
const FACTORED_ADVANTAGE = 0.75;

/** Up to this many terms, spellings are compared as text; beyond, by their number of terms. */
const SMALL = 8;

/** A polynomial of more terms than this is shown without being factored. */
const LARGEST_FACTORED = 80;

export function show(tower: Tower, element: Fraction): string {
  return print(toExpr(tower, element));
}

/** An element is spelt once, so that what is checked is the very expression that is printed. */
const SPELT = new WeakMap<Fraction, Expr>();

export function toExpr(tower: Tower, element: Fraction): Expr {
  const rational = element.toRational();
  if (rational) return number(rational);
  const expr = SPELT.get(element) ?? quotientToExpr(tower, shortestSpelling(tower, element));
  SPELT.set(element, expr);
  return expr;
}

/** Has the element written as `expr`, which must equal it. The numerical check then vouches for that. */
export function spellAs(element: Fraction, expr: Expr): Fraction {
  SPELT.set(element, expr);
  return element;
}

/** The element as it will be shown. It may hold harmonics and squares of cosines, so it is not for computing with. */
export function shortestSpelling(tower: Tower, element: Fraction): Fraction {
  const forms = spellings(tower, withEliminatedFunctions(tower, tower.normal(element))).flatMap((form) =>
    withHyperbolic(tower, form),
  );
  if (forms.length === 1) return forms[0];
  const isSmall = forms.every((form) => termsIn(form) <= SMALL);
  const lengths = forms.map((form) => (isSmall ? print(quotientToExpr(tower, form)).length : termsIn(form)));
  return forms[lengths.indexOf(Math.min(...lengths))];
}

/** Whether the element is better shown negated: its text starts with a minus, or for a polynomial its highest term does. */
export function leadsWithMinus(tower: Tower, element: Fraction): boolean {
  const isPolynomial = element.den.isConstant() && anglesIn(tower, element.num).length === 0;
  if (!isPolynomial && termsIn(element) <= SMALL) return show(tower, element).startsWith("-");
  const { num, den } = isPolynomial ? element : shortestSpelling(tower, element);
  return readsNegative(tower, num) !== readsNegative(tower, den);
}

/** A polynomial term by term, with nothing factored. */
export function expandedExpr(tower: Tower, poly: Poly): Expr {
  return termsToExpr(tower, { num: tower.reduce(poly), den: Poly.ONE }, false);
}

function quotientToExpr(tower: Tower, quotient: Quotient): Expr {
  const expanded = quotient.den.length === 1 ? termsToExpr(tower, quotient, true) : undefined;
  const isPlain = !quotient.num.involves((symbol) => !tower.isCoordinate(symbol));
  if (expanded && quotient.num.length <= (isPlain ? 2 : 1)) return expanded;
  const factored = factoredExpr(tower, quotient);
  return expanded && print(factored).length > FACTORED_ADVANTAGE * print(expanded).length ? expanded : factored;
}

function factoredExpr(tower: Tower, { num, den }: Quotient, extra: readonly Power[] = []): Expr {
  const [top, bottom] = [num, den].map((poly) => {
    const trivial = { unit: poly.content(), factors: [[poly.primitive(), 1] as Power] };
    return (poly.length <= LARGEST_FACTORED && withinBudget(FACTORING_BUDGET, () => factor(poly))) || trivial;
  });
  const below = bottom.factors.map(([base, exponent]): Power => [base, -exponent]);
  return productToExpr(tower, Rational.of(top.unit, bottom.unit), [...top.factors, ...below, ...extra]);
}

/** A sum over a one-term denominator. With `gather`, terms that differ only in constants are joined: (n - 1)*x. */
function termsToExpr(tower: Tower, { num, den }: Quotient, gather: boolean): Expr {
  const { varies } = tower;
  const groups = num.collect(gather && num.involves(varies) ? varies : () => true);
  sortForReading(tower, groups);
  // 1 - a reads better than -a + 1.
  const signs = groups.map(([, coefficient]) => readsNegative(tower, coefficient));
  if (groups.length === 2 && signs[0] && !signs[1]) groups.reverse();
  const terms = groups.map(([monomial, coefficient]) => {
    if (coefficient.length > 1) return factoredExpr(tower, { num: coefficient, den }, powersOf(monomial, 1));
    const powers = [
      ...powersOf(coefficient.monomials[0], 1),
      ...powersOf(monomial, 1),
      ...powersOf(den.monomials[0], -1),
    ];
    return productToExpr(tower, Rational.of(coefficient.coefficients[0], den.coefficients[0]), powers);
  });
  return sum(withNumbersJoined(terms));
}

/** A coordinate that is spelt x + 1 gives its number to that of the sum around it. */
function withNumbersJoined(terms: readonly Expr[]): readonly Expr[] {
  const flat = terms.flatMap((term) => (term.kind === "sum" ? term.terms : [term]));
  const numbers = flat.flatMap((term) => (term.kind === "number" ? [term.value] : []));
  if (numbers.length < 2) return flat;
  const total = numbers.reduce((a, b) => a.add(b));
  return [...flat.filter((term) => term.kind !== "number"), ...(total.isZero() ? [] : [number(total)])];
}

function powersOf(monomial: Monomial, side: number): Power[] {
  const powers: Power[] = [];
  for (let i = 0; i < monomial.length; i += 2) powers.push([Poly.variable(monomial[i]), side * monomial[i + 1]]);
  return powers;
}

/** Joins the powers of one base (u * u^n * sqrt(u)), and all exponentials. */
function productToExpr(tower: Tower, coefficient: Rational, powers: readonly Power[]): Expr {
  const joined: { base: Poly; exponent: Fraction }[] = [];
  const entryOf = (base: Poly) => joined.find((entry) => entry.base.equals(base));
  const include = (base: Poly, exponent: Fraction) => {
    const entry = entryOf(base);
    if (entry) entry.exponent = tower.add(entry.exponent, exponent);
    else joined.push({ base, exponent });
  };
  let exponential = Fraction.ZERO;
  const plain: Power[] = [];
  for (const [base, count] of powers) {
    const symbol = tower.loneSymbol(base);
    const asPower = symbol?.asPower?.();
    const times = Fraction.constant(count);
    if (asPower) include(asPower.base, asPower.exponent.mul(times));
    else if (symbol instanceof ElementarySymbol && symbol.functionName === "exp")
      exponential = tower.add(exponential, symbol.argument.mul(times));
    else if (!base.isOne()) plain.push([base, count]);
  }
  let scale = coefficient;
  for (const [base, count] of plain) {
    const flip = entryOf(base.neg()) !== undefined || (!entryOf(base) && readsNegative(tower, base));
    if (flip && count % 2 !== 0) scale = scale.neg();
    include(flip ? base.neg() : base, Fraction.constant(count));
  }
  // t/(1 - t) reads better than -t/(t - 1).
  const below = joined.find(({ base, exponent }) => exponent.neg().isOne() && isVariableMinusNumber(tower, base));
  if (below && scale.sign() < 0) [below.base, scale] = [below.base.neg(), scale.neg()];
  joined.sort(
    (a, b) =>
      placeOf(tower, a.base) - placeOf(tower, b.base) || compareMonomials(a.base.monomials[0], b.base.monomials[0]),
  );
  const kept = joined.filter(({ exponent }) => !exponent.isZero());
  const isFunction = ({ base }: { base: Poly }) => placeOf(tower, base) >= PLACE_OF_FUNCTIONS;
  return product([
    number(scale),
    ...withRootsJoined(
      tower,
      kept.filter((entry) => !isFunction(entry)),
    ),
    ...(exponential.isZero() ? [] : [elementary("exp", toExpr(tower, exponential))]),
    ...withRootsJoined(tower, kept.filter(isFunction)),
  ]);
}

function isVariableMinusNumber(tower: Tower, poly: Poly): boolean {
  return poly.length === 2 && poly.monomials[1].length === 0 && poly.coefficients[1] < 0n && !tower.isConstant(poly);
}

/** sqrt(3)*sqrt(a) is sqrt(3*a), and sqrt(1 - x)*sqrt(1 + x) is sqrt(1 - x^2). */
function withRootsJoined(tower: Tower, powers: readonly { base: Poly; exponent: Fraction }[]): Expr[] {
  const joined: { base: Poly; exponent: Fraction }[] = [];
  const variablesOf = (base: Poly) => [...tower.coordinatesOf(base)].sort().join();
  for (const { base, exponent } of powers) {
    const partner = joined.find(
      (other) => other.exponent.equals(exponent) && variablesOf(other.base) === variablesOf(base),
    );
    const isRoot = exponent.toRational()?.isInteger() === false;
    if (partner && isRoot) partner.base = partner.base.mul(base);
    else joined.push({ base, exponent });
  }
  return joined.map(({ base, exponent }) => power(baseToExpr(tower, base), toExpr(tower, exponent)));
}

const PLACE_OF_FUNCTIONS = 5;

/** Constants, then variables, then sums, then functions; unknown functions last. */
function placeOf(tower: Tower, base: Poly): number {
  const lone = base.length === 1 && !base.isConstant() ? tower.symbols[base.variables()[0]] : undefined;
  if (lone instanceof FunctionDerivative || (lone instanceof ImplicitFunction && !lone.isConstant))
    return PLACE_OF_FUNCTIONS + 1;
  if (tower.isConstant(base)) return base.isConstant() ? 0 : lone ? 1 : 2;
  return !lone ? 4 : lone instanceof Coordinate ? 3 : PLACE_OF_FUNCTIONS;
}

function baseToExpr(tower: Tower, base: Poly): Expr {
  if (base.isConstant()) return number(base.leadingCoefficient());
  const symbol = tower.loneSymbol(base);
  if (!symbol) return termsToExpr(tower, Fraction.of(base), tower.isNonElementary(Fraction.of(base)));
  ensure(!symbol.withdrawn, "nothing is left of an abandoned search");
  return symbol.spelling({
    shortest: (element) => toExpr(tower, element),
    expanded: (poly) => baseToExpr(tower, poly),
  });
}
