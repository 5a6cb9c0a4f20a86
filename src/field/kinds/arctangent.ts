// Arctangents of real slopes. The other inverse circular functions are written in these.
import type { Enclosure } from "../../numbers/intervals/complex.js";
import { Fraction } from "../../poly/fraction.js";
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
import { compose, multipleOf } from "../directions.js";
import { positiveFactors, useSignsOf } from "../positive-factors.js";
import type { AnglePair, Direction, Speller } from "../symbol.js";
import { ElementarySymbol } from "../symbol.js";
import type { Tower } from "../tower.js";
import type { Valuation } from "../valuation.js";
import { nearestInteger } from "../zero-test.js";
import { pi } from "./constants.js";

export class Arctangent extends ElementarySymbol {
  /** `sine` is given if the angle came as an arcsine, and is shown so. */
  constructor(
    tower: Tower,
    slope: Fraction,
    private readonly sine?: Fraction,
  ) {
    super(tower, "atan", slope);
    this.anglePair = { angle: this.element, direction: { cos: Fraction.ONE, sin: slope } };
  }

  derivative(derivation: Derivation): Fraction {
    return this.tower.div(derivation.of(this.argument), secantSquared(this.tower, this.argument));
  }

  value(valuation: Valuation): Enclosure {
    return valuation.numbers.atan(valuation.of(this.argument));
  }

  override spelling(spell: Speller): Expr {
    return this.sine ? elementary("asin", spell.shortest(this.sine)) : super.spelling(spell);
  }
}

export function realAtan(tower: Tower, slope: Fraction, sine?: Fraction): Fraction {
  if (slope.isZero()) return slope;
  if ((sine ?? slope).num.leadingCoefficient() < 0n) return realAtan(tower, slope.neg(), sine?.neg()).neg();
  const known = tower.all(Arctangent).find(({ argument }) => tower.equal(argument, slope));
  if (known) return known.element;
  const dependent = tower.isConstant(slope) ? constantDependence(tower, slope) : differentialDependence(tower, slope);
  return dependent ?? new Arctangent(tower, slope, sine).element;
}

/** As for logarithms, a relation shows in the differentials: atan(1/x) = pi/2 - atan(x) for x > 0. */
function differentialDependence(tower: Tower, slope: Fraction): Fraction | undefined {
  const pairs = tower.owners("anglePair", false).map((owner) => owner.anglePair);
  const angles = pairs.map((pair) => pair.angle);
  const weights = differentialWeights(tower, angles, slope, (rise) => tower.div(rise, secantSquared(tower, slope)));
  if (!weights) return undefined;
  // The constant jumps where one of the tangents has a pole.
  const tangents = [slope, ...pairs.flatMap(({ direction }, i) => (weights[i].isZero() ? [] : [direction.sin]))];
  for (const { den } of tangents) useSignsOf(tower, positiveFactors(tower, Fraction.of(den)).factors);

  // Its tangent is known exactly, and the witness point tells the branch.
  const relation = integerRelationOf(weights);
  const { cos, sin } = combinedDirection(tower, slope, pairs, relation);
  const offset = cos.isZero()
    ? pi(tower).mul(Fraction.ratio(1, 2))
    : realAtan(tower, asConstant(tower, tower.div(sin, cos)));
  const step = pi(tower).div(Fraction.constant(relation[0]));
  const principal = tower.add(rationalSum(tower, weights, angles), offset.div(Fraction.constant(relation[0])));
  const turns = nearestInteger(tower, (valuation) => {
    const { numbers } = valuation;
    return numbers.div(numbers.sub(numbers.atan(valuation.of(slope)), valuation.of(principal)), valuation.of(step));
  });
  return tower.add(principal, step.mul(Fraction.constant(turns)));
}

/** A relation among constant angles is guessed from their values. It holds if its direction is that of the angle 0. */
function constantDependence(tower: Tower, slope: Fraction): Fraction | undefined {
  const pairs = tower.owners("anglePair", true).map((owner) => owner.anglePair);
  const angles = pairs.map((pair) => pair.angle);
  const relation = guessedRelation(tower, angles, (valuation) => valuation.numbers.atan(valuation.of(slope)));
  if (!relation || !combinedDirection(tower, slope, pairs, relation).sin.isZero()) return undefined;
  return rationalSum(tower, weightsOfRelation(relation), angles);
}

function combinedDirection(
  tower: Tower,
  slope: Fraction,
  pairs: readonly AnglePair[],
  multiples: readonly bigint[],
): Direction {
  const directions = [{ cos: tower.one, sin: slope }, ...pairs.map((pair) => pair.direction)];
  const parts = directions.map((direction, i) => multipleOf(tower, direction, multiples[i]));
  return parts.reduce((total, part) => compose(tower, total, part));
}

function secantSquared(tower: Tower, slope: Fraction): Fraction {
  return tower.add(tower.one, tower.pow(slope, 2));
}
