// Exponentials, roots and symbolic powers are one thing: b^e = exp(e * log(b)).
import { lcm } from "../numbers/gcd.js";
import { Rational } from "../numbers/rational.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { log } from "./logarithms.js";
import { rationalCombination } from "./relations.js";
import { BeyondTower, type Tower } from "./tower.js";

export function exp(tower: Tower, argument: Fraction): Fraction {
  const { num, den } = tower.normal(argument);
  const terms = num.terms().map(([monomial, coefficient]) => Fraction.of(Poly.term(monomial, coefficient), den));
  return tower.product(terms.map((term) => expOfTerm(tower, term)));
}

/** base^exponent, for a base that is not zero. */
export function power(tower: Tower, base: Fraction, exponent: Fraction): Fraction {
  const rational = exponent.toRational();
  if (rational?.isInteger()) return tower.pow(base, Number(rational.num));
  return exp(tower, tower.mul(exponent, log(tower, base)));
}

export function sqrt(tower: Tower, radicand: Fraction): Fraction {
  return radicand.isZero() ? radicand : power(tower, radicand, Fraction.ratio(1, 2));
}

/** By the structure theorem, exp(a) is new unless a is a rational combination of old exponents and logarithms. */
function expOfTerm(tower: Tower, term: Fraction): Fraction {
  const exponentials = tower.active("exp");
  const logs = tower.active("log");
  const basis = [...exponentials.map(([, known]) => [known.argument]), ...logs.map(([l]) => [Fraction.variable(l)])];
  const weights = rationalCombination(tower, basis, [term]);
  if (!weights) {
    const negative = term.num.leadingCoefficient() < 0n;
    const symbol = tower.adjoin({ kind: "exp", argument: negative ? term.neg() : term });
    return Fraction.variable(symbol).pow(negative ? -1 : 1);
  }
  return tower.product([
    ...exponentials.map(([symbol, known], i) => powerOfExponential(tower, symbol, known.argument, weights[i])),
    ...logs.map(([symbol, known], i) => powerOfBase(tower, symbol, known.base, weights[exponentials.length + i])),
  ]);
}

function powerOfExponential(tower: Tower, symbol: number, argument: Fraction, exponent: Rational): Fraction {
  if (exponent.isInteger()) return Fraction.variable(symbol).pow(Number(exponent.num));
  const finer = tower.adjoin({ kind: "exp", argument: argument.div(Fraction.constant(exponent.den)) });
  tower.relate(symbol, 1, Poly.variable(finer, Number(exponent.den)));
  return Fraction.variable(finer).pow(Number(exponent.num));
}

/** Each base has one root, of the least common degree. */
function powerOfBase(tower: Tower, logSymbol: number, base: Poly, exponent: Rational): Fraction {
  if (base.equals(Poly.constant(-1))) {
    // Odd roots of -1 are the real ones.
    if (exponent.den % 2n === 1n) return Fraction.constant(exponent.num % 2n === 0n ? 1 : -1);
    if (exponent.den !== 2n) throw new BeyondTower("a root of a negative number other than the square root");
  }
  const whole = tower.pow(Fraction.of(base), Number(exponent.floor()));
  if (exponent.isInteger()) return whole;

  const old = tower.active("root").find(([, root]) => root.log === logSymbol);
  const degree = Number(lcm(exponent.den, BigInt(old?.[1].degree ?? 1)));
  let symbol = old?.[0] ?? -1;
  if (old?.[1].degree !== degree) {
    symbol = tower.adjoin({ kind: "root", base, degree, log: logSymbol });
    tower.relate(symbol, degree, base);
    if (old) tower.relate(old[0], 1, Poly.variable(symbol, degree / old[1].degree));
  }
  const steps = exponent.sub(Rational.of(exponent.floor())).mul(Rational.of(degree));
  return tower.mul(whole, Fraction.variable(symbol).pow(Number(steps.num)));
}

/** exp(e * log(b)) is b^e. */
export function asSymbolicPower(tower: Tower, argument: Fraction): { base: Poly; exponent: Fraction } | undefined {
  const logs = argument.num.variables().filter((symbol) => tower.symbols[symbol].kind === "log");
  const chosen = logs.findLast((symbol) => !tower.isConstantSymbol(symbol)) ?? logs[0];
  if (chosen === undefined) return undefined;
  const exponent = argument.div(Fraction.variable(chosen));
  if (exponent.involves((symbol) => symbol === chosen)) return undefined;
  return { base: (tower.symbols[chosen] as { base: Poly }).base, exponent };
}
