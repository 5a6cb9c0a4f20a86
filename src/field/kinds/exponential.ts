// Exponentials of real arguments. Symbolic powers are among them: b^n = exp(n * log(b)).

import { abs } from "../../numbers/integer.js";
import type { Enclosure } from "../../numbers/intervals/complex.js";
import type { Rational } from "../../numbers/rational.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { divisorChosenFor, requestFinerSymbol } from "../choices.js";
import { multipleAndRest, rationalDependence } from "../dependence.js";
import type { Derivation } from "../derivation.js";
import { ElementarySymbol } from "../symbol.js";
import type { Tower } from "../tower.js";
import type { Valuation } from "../valuation.js";
import { Logarithm } from "./logarithm.js";
import { positivePower } from "./root.js";

/** A power whose exponent has a larger denominator is not written by a root: its polynomials would be too long. */
export const FINEST_ROOT = 256n;

export class Exponential extends ElementarySymbol {
  /** `requested` is the argument that was asked for, a multiple of the symbol's own. */
  constructor(
    tower: Tower,
    private readonly requested: Fraction,
    private readonly divisor: bigint,
  ) {
    super(tower, "exp", requested.div(Fraction.constant(divisor)));
    this.exponentialPair = { logarithm: this.argument, exponential: this.element };
  }

  override get isPositive(): boolean {
    return true;
  }

  override get nonzeroIf(): Poly {
    return Poly.ONE;
  }

  derivative(derivation: Derivation): Fraction {
    return this.tower.mul(this.element, derivation.of(this.argument));
  }

  value(valuation: Valuation): Enclosure {
    return valuation.numbers.exp(valuation.of(this.argument));
  }

  override fractionalPower(exponent: Rational): never {
    return requestFinerSymbol(this, "exp", this.requested, this.divisor * exponent.den);
  }

  /** The symbol as b^e, if its argument is e * log(b). */
  override asPower(): { base: Poly; exponent: Fraction } | undefined {
    const { tower, argument } = this;
    const logs = argument.num.variables().flatMap((symbol) => tower.as(Logarithm, symbol) ?? []);
    const chosen = logs.findLast((log) => !log.isConstant) ?? logs.at(0);
    if (!chosen) return undefined;
    const exponent = argument.div(chosen.element);
    return exponent.involves((symbol) => symbol === chosen.index) ? undefined : { base: chosen.base, exponent };
  }
}

export function realExp(tower: Tower, argument: Fraction): Fraction {
  return tower.product(summandsOf(tower, tower.normal(argument)).map((summand) => expOfSummand(tower, summand)));
}

/** The terms, so that exp(x + y) is exp(x)*exp(y); but what stands over a varying sum stays together. */
function summandsOf(tower: Tower, { num, den }: Fraction): Fraction[] {
  const isLogarithm = (symbol: number) => tower.symbols[symbol] instanceof Logarithm;
  return num.collect(isLogarithm).flatMap(([logs, coefficient]) => {
    const part = Fraction.of(coefficient.mul(Poly.term(logs)), den);
    if (part.den.collect(tower.varies).length > 1) return [part];
    return part.num.terms().map(([monomial, weight]) => Fraction.of(Poly.term(monomial, weight), part.den));
  });
}

/** By the structure theorem, exp(a) is new unless a is a rational combination of the known logarithms and a constant. */
function expOfSummand(tower: Tower, argument: Fraction): Fraction {
  const found = inKnownLogarithms(tower, argument);
  if (!found) return newExponential(tower, argument);
  if (!found.isShort) return exponentialKeptApart(tower, argument);
  const powers = found.terms.map(({ owner, weight }) =>
    positivePower(tower, owner.exponentialPair.exponential, weight),
  );
  return tower.product([...powers, realExp(tower, found.constant)]);
}

function inKnownLogarithms(tower: Tower, argument: Fraction) {
  const owners = tower.owners("exponentialPair", tower.isConstant(argument));
  const logarithms = owners.map((owner) => owner.exponentialPair.logarithm);
  const dependence = rationalDependence(tower, logarithms, argument);
  if (!dependence) return undefined;
  const terms = owners.map((owner, i) => ({ owner, weight: dependence.weights[i] }));
  const isShort = terms.every(
    ({ owner, weight }) =>
      weight.den <= FINEST_ROOT && (!(owner instanceof Exponential) || abs(weight.num) <= FINEST_ROOT),
  );
  return { terms, constant: dependence.constant, isShort };
}

function exponentialKeptApart(tower: Tower, argument: Fraction): Fraction {
  const apart = tower.all(Exponential).filter(({ exponentialPair }) => !exponentialPair);
  const found = multipleAndRest(argument, apart, (rest) => inKnownLogarithms(tower, rest)?.isShort ?? false);
  if (found) return tower.mul(found.symbol.element.pow(found.multiple), realExp(tower, found.rest));
  const symbol = new Exponential(tower, argument, 1n).keptApart();
  symbol.exponentialPair = undefined;
  return symbol.element;
}

function newExponential(tower: Tower, argument: Fraction): Fraction {
  if (argument.num.leadingCoefficient() < 0n) return newExponential(tower, argument.neg()).inverse();
  const divisor = divisorChosenFor(tower, "exp", argument);
  return new Exponential(tower, argument, divisor).element.pow(Number(divisor));
}
