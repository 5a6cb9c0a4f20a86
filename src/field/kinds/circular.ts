// Sines and cosines of real angles that are rationally independent, with cos^2 = 1 - sin^2.

import { abs, bitLength } from "../../numbers/integer.js";
import type { Enclosure } from "../../numbers/intervals/complex.js";
import { Rational } from "../../numbers/rational.js";
import { balanced, inverseModulo } from "../../numbers/residues.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { divisorChosenFor, requestFinerSymbol } from "../choices.js";
import { multipleAndRest, rationalDependence } from "../dependence.js";
import type { Derivation } from "../derivation.js";
import { partial } from "../derivation.js";
import { compose, multipleOf, NO_ROTATION } from "../directions.js";
import { BeyondTower } from "../errors.js";
import type { Direction, Having } from "../symbol.js";
import { ElementarySymbol } from "../symbol.js";
import type { Tower } from "../tower.js";
import type { Valuation } from "../valuation.js";
import { positiveSqrt } from "./root.js";

/** Larger multiples of an angle, and finer parts of it, are not expanded but kept apart. */
const LARGEST_MULTIPLE = 32n;
/** pi/16 is the last of the halved angles that is written in roots. */
const MOST_HALVINGS_OF_PI = 4;

export abstract class Wave extends ElementarySymbol {
  /** The symbols of the sine and the cosine. */
  abstract get pair(): [sine: number, cosine: number];

  override get nonzeroIf(): Poly | undefined {
    const slopes = [...this.coordinates].map((coordinate) => partial(this.tower, coordinate).of(this.argument));
    return slopes.find((slope) => !slope.isZero())?.num;
  }

  override ansatzBounds(degree: number): [symbol: number, bound: number][] {
    const [sine, cosine] = this.pair;
    return [
      [sine, degree],
      [cosine, 1],
    ];
  }
}

export class Sine extends Wave {
  readonly rotation: Direction;

  /** Adjoins the cosine too. `requested` is the angle that was asked for, a multiple of the symbol's own. */
  constructor(
    tower: Tower,
    readonly requested: Fraction,
    readonly divisor = 1n,
  ) {
    super(tower, "sin", requested.div(Fraction.constant(divisor)));
    this.rotation = { cos: new Cosine(tower, this).element, sin: this.element };
  }

  get pair(): [sine: number, cosine: number] {
    return [this.index, this.index + 1];
  }

  derivative(derivation: Derivation): Fraction {
    return this.tower.mul(this.rotation.cos, derivation.of(this.argument));
  }

  value(valuation: Valuation): Enclosure {
    return valuation.numbers.sinAndCos(valuation.of(this.argument)).sin;
  }
}

export class Cosine extends Wave {
  constructor(
    tower: Tower,
    readonly sine: Sine,
  ) {
    super(tower, "cos", sine.argument);
    tower.relate(this.index, 2, Poly.ONE.sub(Poly.variable(sine.index, 2)));
  }

  get pair(): [sine: number, cosine: number] {
    return this.sine.pair;
  }

  derivative(derivation: Derivation): Fraction {
    return this.tower.mul(this.sine.element, derivation.of(this.argument)).neg();
  }

  value(valuation: Valuation): Enclosure {
    return valuation.numbers.sinAndCos(valuation.of(this.argument)).cos;
  }
}

/** The cosine and the sine of a real angle. */
export function rotationBy(tower: Tower, angle: Fraction): Direction {
  const { rotation, phase } = rotationUpToPhase(tower, angle);
  return phase.isZero() ? rotation : compose(tower, rotation, rotationBy(tower, phase));
}

/**
 * The rotation by `angle - phase`, for the constant phase that spares the tower a new symbol. By the structure
 * theorem a sine is new unless its angle is a rational combination of the known angles and a constant.
 */
export function rotationUpToPhase(tower: Tower, angle: Fraction): { rotation: Direction; phase: Fraction } {
  const found = inKnownAngles(tower, angle);
  if (!found) return { rotation: newRotation(tower, angle), phase: tower.zero };
  if (!found.isShort) return { rotation: rotationKeptApart(tower, angle), phase: tower.zero };
  const parts = found.terms.map(({ owner, weight }) => rotationByMultiple(owner, weight));
  return { rotation: parts.reduce((total, part) => compose(tower, total, part), NO_ROTATION), phase: found.constant };
}

function inKnownAngles(tower: Tower, angle: Fraction) {
  const owners = tower.owners("anglePair", tower.isConstant(angle));
  const angles = owners.map((owner) => owner.anglePair.angle);
  const dependence = rationalDependence(tower, angles, angle);
  if (!dependence) return undefined;
  const terms = owners.map((owner, i) => ({ owner, weight: dependence.weights[i] }));
  return {
    terms,
    constant: dependence.constant,
    isShort: terms.every(({ owner, weight }) => isExpanded(owner, weight)),
  };
}

/** The angles of Euclid's polygons have roots for their sines, and so has half of an inverse function. */
function isExpanded(owner: Having<"anglePair">, { num, den }: Rational): boolean {
  const [halvings, odd] = splitOffTwos(den);
  if (owner.anglePair.direction.sin.isZero()) return 15n % odd === 0n && halvings <= MOST_HALVINGS_OF_PI;
  if (abs(num) > LARGEST_MULTIPLE) return false;
  if (owner instanceof Sine) return den * owner.divisor <= LARGEST_MULTIPLE;
  return den <= LARGEST_MULTIPLE && (odd === 1n || !owner.isConstant);
}

function newRotation(tower: Tower, angle: Fraction): Direction {
  if (angle.num.leadingCoefficient() < 0n) return multipleOf(tower, newRotation(tower, angle.neg()), -1n);
  const sine = new Sine(tower, angle, divisorChosenFor(tower, "sin", angle));
  sine.anglePair = { angle: sine.argument, direction: sine.rotation };
  return multipleOf(tower, sine.rotation, sine.divisor);
}

function rotationByMultiple(owner: Having<"anglePair">, multiple: Rational): Direction {
  const { tower } = owner;
  const { direction } = owner.anglePair;
  if (multiple.isZero()) return NO_ROTATION;
  if (direction.sin.isZero()) return rotationByPi(tower, multiple);
  if (owner instanceof Sine) {
    if (!multiple.isInteger()) return requestFinerSymbol(owner, "sin", owner.requested, multiple.den * owner.divisor);
    return multipleOf(tower, direction, multiple.num);
  }
  const [halvings, odd] = splitOffTwos(multiple.den);
  if (odd === 1n) return multipleOf(tower, halved(tower, unitDirection(tower, direction), halvings), multiple.num);
  const message = `the sine or cosine of ${multiple} times an inverse function is not supported`;
  throw new BeyondTower(message, "take that angle as a new variable");
}

function rotationByPi(tower: Tower, multiple: Rational): Direction {
  const [halvings, odd] = splitOffTwos(multiple.den);
  const inSteps = (step: Direction, steps: bigint, parts: bigint) =>
    multipleOf(tower, step, balanced(steps, 2n * parts));
  if (multiple.isInteger()) return inSteps({ cos: tower.one.neg(), sin: tower.zero }, multiple.num, 1n);
  if (odd === 1n)
    return inSteps(halved(tower, { cos: tower.zero, sin: tower.one }, halvings - 1), multiple.num, multiple.den);

  // A partial fraction takes one odd prime out of the denominator.
  const prime = odd % 3n === 0n ? 3n : 5n;
  const steps = multiple.num * inverseModulo(multiple.den / prime, prime);
  const twiceCos = prime === 3n ? tower.one : goldenRatio(tower);
  const cos = twiceCos.mul(Fraction.ratio(1, 2));
  const step = { cos, sin: positiveSqrt(tower, tower.sub(tower.one, tower.mul(cos, cos))) };
  return compose(tower, inSteps(step, steps, prime), rotationByPi(tower, multiple.sub(Rational.of(steps, prime))));
}

function goldenRatio(tower: Tower): Fraction {
  return tower.add(tower.one, positiveSqrt(tower, Fraction.constant(5))).mul(Fraction.ratio(1, 2));
}

function rotationKeptApart(tower: Tower, angle: Fraction): Direction {
  if (angle.num.leadingCoefficient() < 0n) return multipleOf(tower, rotationKeptApart(tower, angle.neg()), -1n);
  const apart = tower.all(Sine).filter(({ anglePair }) => !anglePair);
  const found = multipleAndRest(angle, apart, (rest) => inKnownAngles(tower, rest)?.isShort ?? false);
  if (found) {
    return compose(
      tower,
      multipleOf(tower, found.symbol.rotation, BigInt(found.multiple)),
      rotationBy(tower, found.rest),
    );
  }
  const sine = new Sine(tower, angle);
  for (const symbol of sine.pair) tower.symbols[symbol].keptApart();
  return sine.rotation;
}

function unitDirection(tower: Tower, { cos, sin }: Direction): Direction {
  const size = positiveSqrt(tower, tower.add(tower.mul(cos, cos), tower.mul(sin, sin)));
  return { cos: tower.div(cos, size), sin: tower.div(sin, size) };
}

/** For an angle between -pi and pi. */
function halved(tower: Tower, rotation: Direction, times: number): Direction {
  if (times === 0) return rotation;
  const half = Fraction.ratio(1, 2);
  const cos = positiveSqrt(tower, tower.add(tower.one, rotation.cos).mul(half));
  return halved(tower, { cos, sin: tower.div(rotation.sin.mul(half), cos) }, times - 1);
}

function splitOffTwos(n: bigint): [twos: number, odd: bigint] {
  const twos = bitLength(n & -n) - 1;
  return [twos, n >> BigInt(twos)];
}
