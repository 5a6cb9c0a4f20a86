// Logarithms of positive elements. They are split over irreducible bases, so that log(x*y) and log(x) meet in x.
import type { Enclosure } from "../../numbers/intervals/complex.js";
import { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import type { Expr } from "../../syntax/expression.js";
import { elementary } from "../../syntax/expression.js";
import {
  asConstant,
  differentialWeights,
  guessedRelation,
  integerRelationOf,
  rationalSum,
  weightsOfRelation,
} from "../dependence.js";
import type { Derivation } from "../derivation.js";
import type { PositiveFactor } from "../positive-factors.js";
import { isPlainlyCoprime, positiveFactors } from "../positive-factors.js";
import type { ExponentialPair, Speller } from "../symbol.js";
import { ElementarySymbol } from "../symbol.js";
import type { Tower } from "../tower.js";
import type { Valuation } from "../valuation.js";

export class Logarithm extends ElementarySymbol {
  constructor(
    tower: Tower,
    readonly base: Poly,
  ) {
    super(tower, "log", Fraction.of(base));
    this.exponentialPair = { logarithm: this.element, exponential: this.argument };
  }

  override get positiveBase(): Poly {
    return this.base;
  }

  derivative(derivation: Derivation): Fraction {
    return this.tower.div(derivation.ofPoly(this.base), this.argument);
  }

  value(valuation: Valuation): Enclosure {
    return valuation.numbers.log(valuation.of(this.argument));
  }

  override spelling(spell: Speller): Expr {
    return elementary("log", spell.expanded(this.base));
  }
}

export function logOfFactors(tower: Tower, factors: readonly PositiveFactor[]): Fraction {
  return tower.sum(factors.map(({ base, exponent }) => logOfBase(tower, base).mul(Fraction.constant(exponent))));
}

function logOfBase(tower: Tower, base: Poly): Fraction {
  const element = Fraction.of(base);
  const isConstant = tower.isConstant(base);
  const pairs = tower.owners("exponentialPair", isConstant).map((owner) => owner.exponentialPair);
  const known = pairs.find(({ exponential }) => exponential.equals(element));
  if (known) return known.logarithm;
  const others = pairs.flatMap(({ exponential }) => [exponential.num, exponential.den]);
  if (isPlainlyCoprime(tower, base, others)) return new Logarithm(tower, base).element;
  const dependent = isConstant
    ? constantDependence(tower, element, pairs)
    : differentialDependence(tower, element, pairs);
  return dependent ?? new Logarithm(tower, base).element;
}

/**
 * Among algebraic elements factoring is not unique: (sqrt(x^2 + 1) + x)(sqrt(x^2 + 1) - x) = 1. By Risch's structure
 * theorem the logarithm is new unless its differential is a rational combination of the known ones'.
 */
function differentialDependence(
  tower: Tower,
  element: Fraction,
  pairs: readonly ExponentialPair[],
): Fraction | undefined {
  const logarithms = pairs.map((pair) => pair.logarithm);
  const weights = differentialWeights(tower, logarithms, element, (slope) => tower.div(slope, element));
  if (!weights) return undefined;
  const relation = integerRelationOf(weights);
  const constant = asConstant(tower, powerProduct(tower, element, pairs, relation));
  const leftover = logOfFactors(tower, positiveFactors(tower, constant).factors);
  return tower.add(rationalSum(tower, weights, logarithms), leftover.div(Fraction.constant(relation[0])));
}

/** Among constants a relation is guessed from the values, and proved by multiplying out. */
function constantDependence(tower: Tower, element: Fraction, pairs: readonly ExponentialPair[]): Fraction | undefined {
  const logarithms = pairs.map((pair) => pair.logarithm);
  const relation = guessedRelation(tower, logarithms, (valuation) => valuation.numbers.log(valuation.of(element)));
  if (!relation || !tower.equal(powerProduct(tower, element, pairs, relation), tower.one)) return undefined;
  return rationalSum(tower, weightsOfRelation(relation), logarithms);
}

function powerProduct(
  tower: Tower,
  first: Fraction,
  pairs: readonly ExponentialPair[],
  exponents: readonly bigint[],
): Fraction {
  const bases = [first, ...pairs.map((pair) => pair.exponential)];
  return tower.product(bases.map((base, i) => tower.pow(base, Number(exponents[i]))));
}
