// Logarithms are split over irreducible bases, so that log(x*y), log(x) and sqrt(x) all meet in the base x.
import { abs, floorRoot } from "../numbers/integer.js";
import { factor } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { gcd } from "../poly/gcd.js";
import { Poly } from "../poly/poly.js";
import { approximate } from "./approximate.js";
import { partial } from "./derivation.js";
import { rationalCombination } from "./relations.js";
import { BeyondTower, type Tower } from "./tower.js";

interface Factorization {
  negative: boolean;
  powers: [base: Poly, exponent: number][];
}

export function log(tower: Tower, argument: Fraction): Fraction {
  return splitLogarithm(tower, argument, true);
}

/** log |argument|, on the region where the tower's bases are positive. */
export function logOfModulus(tower: Tower, argument: Fraction): Fraction {
  return splitLogarithm(tower, argument, false);
}

function splitLogarithm(tower: Tower, argument: Fraction, keepSign: boolean): Fraction {
  const { negative, powers } = orient(tower, factorElement(tower, tower.normal(argument)));
  if (negative && keepSign) powers.push([Poly.constant(-1), 1]);
  const logs = powers.map(([base]) => logOfBase(tower, base));
  const varying = powers.filter(([base]) => !base.isConstant());
  if (!keepSign || varying.length > 1 || varying.some(([, exponent]) => exponent % 2 === 0)) {
    for (const symbol of logs.flatMap((value) => value.variables())) tower.positive.add(symbol);
  }
  return tower.sum(logs.map((value, i) => value.mul(Fraction.constant(powers[i][1]))));
}

function factorElement(tower: Tower, element: Fraction): Factorization {
  const result: Factorization = { negative: false, powers: [] };
  for (const [poly, side] of [[element.num, 1] as const, [element.den, -1] as const]) {
    const { unit, factors } = factor(poly);
    if (unit < 0n) result.negative = !result.negative;
    for (const [base, exponent] of [...factorInteger(abs(unit)), ...factors]) {
      result.powers.push([base, side * exponent]);
    }
  }
  for (const [sine] of tower.active("sin")) gatherCosines(result, sine);
  return result;
}

/** Undoes the reduction cos^2 = (1 - sin)(1 + sin). */
function gatherCosines(factorization: Factorization, sine: number): void {
  const entryOf = (base: Poly) => factorization.powers.find(([other]) => other.equals(base));
  const below = entryOf(Poly.variable(sine).sub(Poly.ONE));
  const above = entryOf(Poly.variable(sine).add(Poly.ONE));
  if (!below || !above) return;
  const pairs = below[1];
  below[1] -= pairs;
  above[1] -= pairs;
  if (pairs % 2 !== 0) factorization.negative = !factorization.negative;
  const cosine = entryOf(Poly.variable(sine + 1));
  if (cosine) cosine[1] += 2 * pairs;
  else factorization.powers.push([Poly.variable(sine + 1), 2 * pairs]);
  factorization.powers = factorization.powers.filter(([, exponent]) => exponent !== 0);
}

const TRIAL_DIVISION_BOUND = 10_000n;

/** Prime powers, but for a last factor without small divisors, which is only made sure to be no perfect power. */
function factorInteger(n: bigint): [Poly, number][] {
  const powers: [Poly, number][] = [];
  let rest = n;
  for (let p = 2n; p < TRIAL_DIVISION_BOUND && p * p <= rest; p++) {
    let exponent = 0;
    for (; rest % p === 0n; rest /= p) exponent++;
    if (exponent > 0) powers.push([Poly.constant(p), exponent]);
  }
  let exponent = 1;
  for (let k = 2; TRIAL_DIVISION_BOUND ** BigInt(k) <= rest; k++) {
    for (let root = floorRoot(rest, k); root ** BigInt(k) === rest; root = floorRoot(rest, k)) {
      [rest, exponent] = [root, exponent * k];
    }
  }
  return rest > 1n ? [...powers, [Poly.constant(rest), exponent]] : powers;
}

/** Gives each base the sign it has in the tower, and lets a new base absorb a minus: sqrt(1 - x) stays real. */
function orient(tower: Tower, { negative, powers }: Factorization): Factorization {
  const result = { negative, powers };
  const flip = (power: [Poly, number]) => {
    power[0] = power[0].neg();
    if (power[1] % 2 !== 0) result.negative = !result.negative;
  };
  const looksNegative = (base: Poly) => approximate(tower, Fraction.of(base)) < 0;
  const free: [Poly, number][] = [];
  for (const power of powers) {
    const [base, exponent] = power;
    if (knownLog(tower, base.neg()) !== undefined) flip(power);
    else if (knownLog(tower, base) !== undefined || isPlainlyPositive(tower, base)) continue;
    else if (!tower.isGeneric(base) && tower.isConstant(base)) {
      if (looksNegative(base)) flip(power);
    } else if (exponent % 2 !== 0) free.push(power);
  }
  if (result.negative && free.length > 0) flip(free.find(([base]) => looksNegative(base)) ?? free[0]);
  return result;
}

function isPlainlyPositive(tower: Tower, base: Poly): boolean {
  return base.length === 1 && !base.involves((symbol) => !["exp", "root", "pi"].includes(tower.symbols[symbol].kind));
}

function knownLog(tower: Tower, base: Poly): number | undefined {
  return tower.active("log").find(([, known]) => tower.reduce(known.base).equals(base))?.[0];
}

function logOfBase(tower: Tower, base: Poly): Fraction {
  const lone = base.length === 1 && base.leadingCoefficient() === 1n ? tower.symbols[base.variables()[0]] : undefined;
  if (lone?.kind === "exp") return lone.argument;
  if (lone?.kind === "root") return Fraction.variable(lone.log).mul(Fraction.ratio(1, lone.degree));
  const known = knownLog(tower, base);
  if (known !== undefined) return Fraction.variable(known);
  return dependentLog(tower, base) ?? Fraction.variable(tower.adjoin({ kind: "log", base }));
}

/**
 * Among algebraic elements factoring is not unique: (sqrt(x^2 + 1) + x)(sqrt(x^2 + 1) - x) = 1. By Risch's structure
 * theorem the logarithm is then new unless its differential is a rational combination of the old ones'.
 */
function dependentLog(tower: Tower, base: Poly): Fraction | undefined {
  const logs = tower.active("log");
  if (logs.some(([, known]) => !gcd(tower.reduce(known.base), base).isOne())) {
    throw new BeyondTower("two roots or logarithms have a hidden common factor");
  }
  const isAlgebraic = (poly: Poly) => poly.involves((symbol) => tower.isAlgebraic(symbol));
  if (!isAlgebraic(base) && !logs.some(([, known]) => isAlgebraic(known.base))) return undefined;
  if (tower.isConstant(base)) return undefined;

  const varying = logs.filter(([, known]) => known.coordinates.size > 0);
  const element = Fraction.of(base);
  const coordinates = new Set([
    ...tower.coordinatesOf(base),
    ...varying.flatMap(([, known]) => [...known.coordinates]),
  ]);
  const directions = [...coordinates].map((coordinate) => partial(tower, coordinate));
  const weights = rationalCombination(
    tower,
    varying.map(([symbol]) => directions.map((direction) => direction.ofSymbol(symbol))),
    directions.map((direction) => tower.div(direction.of(element), element)),
  );
  if (!weights) return undefined;
  if (weights.some((weight) => !weight.isInteger())) {
    throw new BeyondTower("the roots and logarithms in the expression are related through nested roots");
  }
  const powers = varying.map(([, known], i) => tower.pow(Fraction.of(known.base), Number(weights[i].num)));
  const constant = tower.div(element, tower.product(powers));
  const terms = varying.map(([symbol], i) => Fraction.variable(symbol).mul(Fraction.constant(weights[i])));
  return tower.sum([...terms, log(tower, constant)]);
}
