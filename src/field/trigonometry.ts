// Sines and cosines of rationally independent angles, with cos^2 = 1 - sin^2, and arctangents.
import type { Rational } from "../numbers/rational.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { enforceLimit } from "../runtime/job.js";
import { approximate } from "./approximate.js";
import { partial } from "./derivation.js";
import { sqrt } from "./exponentials.js";
import { rationalCombination } from "./relations.js";
import { BeyondTower, type Tower } from "./tower.js";

/** A point of the unit circle. Angles add as these multiply. */
export interface Rotation {
  readonly cos: Fraction;
  readonly sin: Fraction;
}

const NO_ROTATION: Rotation = { cos: Fraction.ONE, sin: Fraction.ZERO };

export function rotationBy(tower: Tower, angle: Fraction): Rotation {
  const pi = tower.pi();
  const angles = tower.active("sin");
  const arctangents = tower.active("atan");
  const basis = [pi, ...arctangents.map(([symbol]) => Fraction.variable(symbol)), ...angles.map(([, a]) => a.argument)];
  const weights = rationalCombination(
    tower,
    basis.map((element) => [element]),
    [angle],
  );
  if (!weights) {
    const negative = angle.num.leadingCoefficient() < 0n;
    return multipleOf(tower, adjoinAngle(tower, negative ? angle.neg() : angle), negative ? -1n : 1n);
  }
  const parts = [
    rotationByPi(tower, weights[0]),
    ...arctangents.map(([, known], i) => rotationByArctangent(tower, known.argument, weights[1 + i])),
    ...angles.map(([sine, known], i) =>
      rotationByKnown(tower, sine, known.argument, weights[1 + arctangents.length + i]),
    ),
  ];
  return parts.reduce((total, part) => compose(tower, total, part));
}

function compose(tower: Tower, a: Rotation, b: Rotation): Rotation {
  return {
    cos: tower.sub(tower.mul(a.cos, b.cos), tower.mul(a.sin, b.sin)),
    sin: tower.add(tower.mul(a.sin, b.cos), tower.mul(a.cos, b.sin)),
  };
}

function multipleOf(tower: Tower, rotation: Rotation, times: bigint): Rotation {
  if (times === 0n) return NO_ROTATION;
  // The result has about as many terms, each with about as many bits.
  enforceLimit("terms", Number(times * times), "the size of this multiple angle, expanded,");
  if (times < 0n) return multipleOf(tower, { cos: rotation.cos, sin: rotation.sin.neg() }, -times);
  const half = multipleOf(tower, rotation, times / 2n);
  const even = compose(tower, half, half);
  return times % 2n === 0n ? even : compose(tower, even, rotation);
}

function adjoinAngle(tower: Tower, argument: Fraction): Rotation {
  const sine = tower.adjoin({ kind: "sin", argument });
  const cosine = tower.adjoin({ kind: "cos", argument });
  tower.relate(cosine, 2, Poly.ONE.sub(Poly.variable(sine, 2)));
  return { cos: Fraction.variable(cosine), sin: Fraction.variable(sine) };
}

function rotationByKnown(tower: Tower, sine: number, angle: Fraction, multiple: Rational): Rotation {
  if (multiple.isInteger()) {
    return multipleOf(tower, { cos: Fraction.variable(sine + 1), sin: Fraction.variable(sine) }, multiple.num);
  }
  const finer = adjoinAngle(tower, angle.div(Fraction.constant(multiple.den)));
  const old = multipleOf(tower, finer, multiple.den);
  tower.relate(sine, 1, old.sin.num);
  tower.relate(sine + 1, 1, old.cos.num);
  return multipleOf(tower, finer, multiple.num);
}

function rotationByPi(tower: Tower, multiple: Rational): Rotation {
  const halfRoot = (n: number) => sqrt(tower, Fraction.constant(n)).mul(Fraction.ratio(1, 2));
  const inSteps = (parts: bigint, step: Rotation) => {
    return multipleOf(tower, step, ((multiple.num * parts) / multiple.den) % (2n * parts));
  };
  const quarter = () => ({ cos: halfRoot(2), sin: halfRoot(2) });
  const sixth = () => ({ cos: halfRoot(3), sin: Fraction.ratio(1, 2) });
  if (2n % multiple.den === 0n) return inSteps(2n, { cos: Fraction.ZERO, sin: Fraction.ONE });
  if (4n % multiple.den === 0n) return inSteps(4n, quarter());
  if (6n % multiple.den === 0n) return inSteps(6n, sixth());
  if (12n % multiple.den === 0n) return inSteps(12n, compose(tower, quarter(), multipleOf(tower, sixth(), -1n)));
  throw new BeyondTower(
    `the sine or cosine of ${multiple}*pi is not supported`,
    "write it with roots, or use a parameter in its place",
  );
}

function rotationByArctangent(tower: Tower, slope: Fraction, multiple: Rational): Rotation {
  if (multiple.isZero()) return NO_ROTATION;
  if (!multiple.isInteger()) throw new BeyondTower("the sine or cosine of a fraction of an inverse function");
  const cos = tower.div(Fraction.ONE, sqrt(tower, tower.add(Fraction.ONE, tower.pow(slope, 2))));
  return multipleOf(tower, { cos, sin: tower.mul(slope, cos) }, multiple.num);
}

/** The angles at which the tangent's square is rational, as multiples of pi. */
const SPECIAL_ANGLES = new Map([
  ["0", [0, 1]],
  ["1/3", [1, 6]],
  ["1", [1, 4]],
  ["3", [1, 3]],
]);

export function atan(tower: Tower, slope: Fraction, sine?: Fraction): Fraction {
  if (slope.num.leadingCoefficient() < 0n) return atan(tower, slope.neg(), sine?.neg()).neg();
  const special = SPECIAL_ANGLES.get(`${tower.pow(slope, 2).toRational()}`);
  if (special) return tower.pi().mul(Fraction.ratio(special[0], special[1]));
  const known = tower.active("atan").find(([, other]) => tower.equal(other.argument, slope));
  if (known) return Fraction.variable(known[0]);
  return dependentArctangent(tower, slope) ?? Fraction.variable(tower.adjoin({ kind: "atan", argument: slope, sine }));
}

/** As for logarithms, a relation shows in the differentials: atan(1/x) = pi/2 - atan(x) for x > 0. */
function dependentArctangent(tower: Tower, slope: Fraction): Fraction | undefined {
  if (tower.isConstant(slope)) return undefined;
  const candidates = [
    ...tower.active("atan").map(([symbol]) => Fraction.variable(symbol)),
    ...tower.active("sin").map(([, known]) => known.argument),
  ].filter((angle) => !tower.isConstant(angle));
  const coordinates = new Set([slope, ...candidates].flatMap((element) => [...tower.coordinatesOf(element)]));
  const directions = [...coordinates].map((coordinate) => partial(tower, coordinate));
  const secantSquared = tower.add(Fraction.ONE, tower.pow(slope, 2));
  const weights = rationalCombination(
    tower,
    candidates.map((angle) => directions.map((direction) => direction.of(angle))),
    directions.map((direction) => tower.div(direction.of(slope), secantSquared)),
  );
  if (!weights) return undefined;

  // The difference is a constant, and its tangent is known exactly. The branch is that of small positive values.
  const angle = tower.sum(candidates.map((candidate, i) => candidate.mul(Fraction.constant(weights[i]))));
  const { cos, sin } = rotationBy(tower, angle);
  const run = tower.add(cos, tower.mul(slope, sin));
  const rise = tower.sub(tower.mul(slope, cos), sin);
  const offset = run.isZero() ? tower.pi().mul(Fraction.ratio(1, 2)) : atan(tower, tower.div(rise, run));
  const principal = tower.add(angle, offset);
  const turns = Math.round((Math.atan(approximate(tower, slope)) - approximate(tower, principal)) / Math.PI);
  return tower.add(principal, tower.pi().mul(Fraction.constant(Number.isFinite(turns) ? turns : 0)));
}
