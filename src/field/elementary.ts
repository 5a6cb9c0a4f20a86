// The elementary functions of any element. Euler's formula leaves only real arguments for the kinds to deal with.

import { Fraction } from "../poly/fraction.js";
import type { ElementaryFunction } from "../syntax/expression.js";
import { compose } from "./directions.js";
import { BeyondTower, Singularity } from "./errors.js";
import { realAtan } from "./kinds/arctangent.js";
import { rotationBy } from "./kinds/circular.js";
import { fromParts, imaginaryUnit, isRealElement, pi, realAndImaginaryParts } from "./kinds/constants.js";
import { FINEST_ROOT, realExp } from "./kinds/exponential.js";
import { logOfFactors } from "./kinds/logarithm.js";
import { powerOfFactors } from "./kinds/root.js";
import type { PositiveFactorization } from "./positive-factors.js";
import { positiveFactors, useSignsOf } from "./positive-factors.js";
import type { Direction } from "./symbol.js";
import type { Tower } from "./tower.js";
import { isPositive } from "./zero-test.js";

const HALF = Fraction.ratio(1, 2);

export function exp(tower: Tower, argument: Fraction): Fraction {
  const { re, im } = realAndImaginaryParts(tower, argument);
  if (im.isZero()) return realExp(tower, re);
  const { cos, sin } = rotationBy(tower, im);
  return tower.mul(realExp(tower, re), fromParts(tower, cos, sin));
}

/** The principal value. */
export function log(tower: Tower, argument: Fraction): Fraction {
  const { re, im } = realAndImaginaryParts(tower, nonzero(argument));
  if (!im.isZero()) {
    return fromParts(tower, log(tower, squaredModulus(tower, argument)).mul(HALF), angleOf(tower, re, im));
  }
  const { negative, factors } = splitAtWitness(tower, re);
  return fromParts(tower, logOfFactors(tower, factors), negative ? pi(tower) : tower.zero);
}

/** log |argument| for a real argument. In any case it has the derivative of the logarithm. */
export function logOfModulus(tower: Tower, argument: Fraction): Fraction {
  return isRealElement(tower, argument)
    ? logOfFactors(tower, positiveFactors(tower, argument).factors)
    : log(tower, argument);
}

/** The principal value, but an odd root of a negative number is the real one. The base is not zero. */
export function power(tower: Tower, base: Fraction, exponent: Fraction): Fraction {
  const rational = exponent.toRational();
  if (rational?.isInteger()) return tower.pow(base, Number(rational.num));
  if (!rational) return exp(tower, tower.mul(exponent, log(tower, base)));
  const turned = (size: Fraction, angle: Fraction) => {
    const { cos, sin } = rotationBy(tower, tower.mul(exponent, angle));
    return tower.mul(size, fromParts(tower, cos, sin));
  };
  const { re, im } = realAndImaginaryParts(tower, base);
  if (!im.isZero())
    return turned(power(tower, squaredModulus(tower, base), exponent.mul(HALF)), angleOf(tower, re, im));
  const { negative, factors } = splitAtWitness(tower, re);
  const size =
    rational.den > FINEST_ROOT
      ? realExp(tower, tower.mul(exponent, logOfFactors(tower, factors)))
      : powerOfFactors(tower, factors, rational);
  if (!negative) return size;
  if (rational.den % 2n === 0n) return turned(size, pi(tower));
  return rational.num % 2n === 0n ? size : size.neg();
}

export function sqrt(tower: Tower, radicand: Fraction): Fraction {
  return radicand.isZero() ? radicand : power(tower, radicand, HALF);
}

/** A square root, for a formula that holds with either. No sign is then relied on. */
export function eitherSqrt(tower: Tower, radicand: Fraction): Fraction {
  const { length: before } = tower.signsUsed;
  const root = sqrt(tower, radicand);
  tower.signsUsed.length = before;
  return root;
}

/** The factors of a radicand. Splitting sqrt(x*y) or sqrt(x^2) uses their signs, which sqrt(x) does not. */
function splitAtWitness(tower: Tower, radicand: Fraction): PositiveFactorization {
  const factorization = positiveFactors(tower, radicand);
  const open = factorization.factors.filter(({ base }) => !base.isConstant());
  if (factorization.negative) tower.negativeRadicands.push(radicand);
  if (factorization.negative || open.length > 1 || open.some(({ exponent }) => exponent.num % 2n === 0n))
    useSignsOf(tower, open);
  return factorization;
}

function absoluteValue(tower: Tower, x: Fraction): Fraction {
  if (x.isZero()) return x;
  assertPartsKnown(tower, x);
  if (!isRealElement(tower, x)) return sqrt(tower, squaredModulus(tower, x));
  const { negative, factors } = positiveFactors(tower, x);
  useSignsOf(
    tower,
    factors.filter(({ exponent }) => exponent.num % 2n !== 0n),
  );
  return negative ? x.neg() : x;
}

function assertPartsKnown(tower: Tower, x: Fraction): void {
  if (!x.involves((symbol) => tower.symbols[symbol].isComplex)) return;
  throw new BeyondTower("the real part of a special function at a complex argument is not known", "use real arguments");
}

function squaredModulus(tower: Tower, x: Fraction): Fraction {
  const { re, im } = realAndImaginaryParts(tower, x);
  return tower.add(tower.mul(re, re), tower.mul(im, im));
}

/** The angle of a point off the real axis, between -pi and pi. */
function angleOf(tower: Tower, re: Fraction, im: Fraction): Fraction {
  const halfTurn = () => (isPositive(tower, im) ? pi(tower) : pi(tower).neg());
  useSignsOf(tower, positiveFactors(tower, re.isZero() ? im : re).factors);
  if (re.isZero()) return halfTurn().mul(HALF);
  const principal = realAtan(tower, tower.div(im, re));
  if (isPositive(tower, re)) return principal;
  useSignsOf(tower, positiveFactors(tower, im).factors);
  return tower.add(principal, halfTurn());
}

export function sinAndCos(tower: Tower, angle: Fraction): Direction {
  const { re, im } = realAndImaginaryParts(tower, angle);
  if (im.isZero()) return rotationBy(tower, re);
  const [cosh, sinh] = [applyElementary(tower, "cosh", im), applyElementary(tower, "sinh", im)];
  return compose(tower, rotationBy(tower, re), { cos: cosh, sin: fromParts(tower, tower.zero, sinh) });
}

export function atan(tower: Tower, slope: Fraction, sine?: Fraction): Fraction {
  if (isRealElement(tower, slope)) return realAtan(tower, slope, sine);
  const i = imaginaryUnit(tower);
  const turned = tower.mul(i, slope);
  const difference = tower.sub(log(tower, tower.add(tower.one, turned)), log(tower, tower.sub(tower.one, turned)));
  return tower.div(difference.mul(HALF), i);
}

function nonzero(element: Fraction): Fraction {
  if (element.isZero()) throw new Singularity();
  return element;
}

/** The function's value at any argument. Throws a `Singularity` at a pole. */
export function applyElementary(tower: Tower, functionName: ElementaryFunction, x: Fraction): Fraction {
  const { one } = tower;
  const over = (num: Fraction, den: Fraction) => tower.div(num, nonzero(den));
  const at = (other: ElementaryFunction, argument = x) => applyElementary(tower, other, argument);

  switch (functionName) {
    case "exp":
      return exp(tower, x);
    case "log":
      return log(tower, x);
    case "abs":
      return absoluteValue(tower, x);
    case "conj": {
      assertPartsKnown(tower, x);
      const { re, im } = realAndImaginaryParts(tower, x);
      return fromParts(tower, re, im.neg());
    }
    case "sin":
    case "cos":
      return sinAndCos(tower, x)[functionName];
    case "tan":
      return over(at("sin"), at("cos"));
    case "cot":
      return over(at("cos"), at("sin"));
    case "sec":
      return over(one, at("cos"));
    case "csc":
      return over(one, at("sin"));
    case "sinh":
      return tower.sub(at("exp"), at("exp", x.neg())).mul(HALF);
    case "cosh":
      return tower.add(at("exp"), at("exp", x.neg())).mul(HALF);
    case "tanh":
      return over(at("sinh"), at("cosh"));
    case "coth":
      return over(at("cosh"), at("sinh"));
    case "sech":
      return over(one, at("cosh"));
    case "csch":
      return over(one, at("sinh"));
    case "atan":
      return atan(tower, x);
    case "asin": {
      const cosine = sqrt(tower, tower.sub(one, tower.pow(x, 2)));
      return cosine.isZero() ? tower.product([x, HALF, pi(tower)]) : atan(tower, tower.div(x, cosine), x);
    }
    case "acos":
      return tower.sub(pi(tower).mul(HALF), at("asin"));
    case "acot":
      return x.isZero() ? pi(tower).mul(HALF) : at("atan", over(one, x));
    case "asec":
      return at("acos", over(one, x));
    case "acsc":
      return at("asin", over(one, x));
    case "asinh":
      return at("log", tower.add(x, sqrt(tower, tower.add(tower.pow(x, 2), one))));
    case "acosh":
      return at("log", tower.add(x, sqrt(tower, tower.sub(tower.pow(x, 2), one))));
    case "atanh":
      return at("log", over(tower.add(one, x), tower.sub(one, x))).mul(HALF);
    case "acoth":
      return at("atanh", over(one, x));
    case "asech":
      return at("acosh", over(one, x));
    case "acsch":
      return at("asinh", over(one, x));
  }
}

/** For each function that a symbol of the tower can be: its inverse, on the principal branch. */
export const INVERSE_FUNCTIONS: Partial<Record<ElementaryFunction, ElementaryFunction>> = {
  exp: "log",
  log: "exp",
  sin: "asin",
  cos: "acos",
  atan: "tan",
};
