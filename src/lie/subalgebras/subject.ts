// A subalgebra on its way to its representative, and the inner automorphisms exp(t ad X) that take it there.

import { compose } from "../../field/directions.js";
import { applyElementary, atan, exp, power, sinAndCos } from "../../field/elementary.js";
import { pi } from "../../field/kinds/constants.js";
import type { Direction } from "../../field/symbol.js";
import { addMultiple, combine, isZeroVector, mapMatrix, type Vector } from "../../linalg/matrix.js";
import { Fraction } from "../../poly/fraction.js";
import { ensure } from "../../runtime/errors.js";
import type { LieAlgebra } from "../algebra.js";
import { type Mode, modesOf } from "../real/exponential.js";
import type { Rows } from "../real/modules.js";
import { BeyondMethod, type Reals } from "../real/reals.js";
import type { Region } from "../real/region.js";

/** The t of exp(t ad X). It is kept in a form from which most entries of that matrix follow without a new function. */
export type Time =
  | { readonly kind: "plain"; readonly value: Fraction }
  /** log(ratio) / rate */
  | { readonly kind: "growth"; readonly ratio: Fraction; readonly rate: Fraction }
  /** The angle of a unit vector, between -pi and pi, over the frequency. */
  | { readonly kind: "turn"; readonly direction: Direction; readonly frequency: Fraction };

export interface Step {
  readonly element: Vector<Fraction>;
  readonly time: Time;
}

/** exp(t ad element) for t = time: a generator of the components of a stabilizer. */
export interface Component {
  readonly element: Vector<Fraction>;
  readonly time: Fraction;
}

/** The time in which something that turns with this frequency turns by `halfTurns` times pi. */
export function timeOfTurn(field: Region, frequency: Fraction, halfTurns: number): Fraction {
  return field.div(field.mul(pi(field.reals.tower), Fraction.constant(halfTurns)), frequency);
}

/** A subspace, with the values that the moduli have for it. */
export interface View {
  readonly region: Region;
  readonly rows: Rows;
  /** An expression in the moduli, at those values. */
  at(x: Fraction): Fraction;
}

/** A larger multiple of an angle or power of a ratio is left to the tower. */
const LARGEST_MULTIPLE = 64;

/** The entries may hold moduli of their own, from the `region`: then a whole family is moved at once. */
export class Subject implements View {
  constructor(
    private readonly group: InnerAutomorphisms,
    readonly region: Region,
    public rows: Rows,
    readonly values = new Map<number, Fraction>(),
    readonly steps: Step[] = [],
  ) {}

  copy(): Subject {
    return new Subject(this.group, this.region, this.rows, new Map(this.values), [...this.steps]);
  }

  readonly at = (x: Fraction): Fraction => {
    const value = this.region.reals.substitute(x, this.values);
    ensure(value, "a denominator vanishes nowhere in its region");
    return value;
  };

  /** Applies exp(time ad element). */
  advance(element: Vector<Fraction>, time: Fraction): void {
    if (!time.isZero()) this.move({ element, time: { kind: "plain", value: time } });
  }

  /** Moves until what grows at this rate has grown by the positive `ratio`. */
  dilate(element: Vector<Fraction>, rate: Fraction, ratio: Fraction): void {
    if (!ratio.isOne()) this.move({ element, time: { kind: "growth", ratio, rate } });
  }

  /** Moves until the point (x, y) of a plane that turns with this frequency lies on the positive first axis. */
  rotate(element: Vector<Fraction>, frequency: Fraction, x: Fraction, y: Fraction): void {
    const { region } = this;
    if (region.vanishes(y)) {
      if (region.sign(x) < 0) this.advance(element, timeOfTurn(region, frequency, 1));
      return;
    }
    const root = region.reals.squareRoot(region.add(region.mul(x, x), region.mul(y, y)));
    const radius = region.sign(root) < 0 ? root.neg() : root;
    const direction = { cos: region.div(x, radius), sin: region.div(y.neg(), radius) };
    this.move({ element, time: { kind: "turn", direction, frequency } });
  }

  private move(step: Step): void {
    const modes = this.group.modesOf(this.region, step.element);
    this.rows = this.rows.map((row) => this.imageOf(row, modes, step.time));
    this.steps.push(step);
  }

  /** A positive multiple of the image: the growth of its first mode is left out. */
  private imageOf(row: Vector<Fraction>, modes: readonly Mode[], time: Time): Fraction[] {
    const field = this.region;
    const image = row.map(() => field.zero);
    let firstRate: Fraction | undefined;
    for (const { rate, frequency, cosines, sines } of modes) {
      if (isZeroVector(field, combine(field, row, cosines[0]))) continue;
      firstRate ??= rate;
      let weight = this.growth(time, field.sub(rate, firstRate));
      const { cos, sin } = this.turn(time, frequency);
      for (const [k, matrix] of cosines.entries()) {
        const part = combine(field, row, matrix);
        if (isZeroVector(field, part)) break;
        if (k > 0) weight = field.mul(weight, lengthOf(field, time));
        addMultiple(field, image, field.mul(weight, cos), part);
        if (!sin.isZero()) addMultiple(field, image, field.mul(weight, sin), combine(field, row, sines[k]));
      }
    }
    return image;
  }

  /** exp(rate t) */
  private growth(time: Time, rate: Fraction): Fraction {
    const field = this.region;
    const { reals } = field;
    if (rate.isZero()) return field.one;
    if (time.kind !== "growth") return exp(reals.tower, constant(reals, field.mul(rate, lengthOf(field, time))));
    const exponent = constant(reals, field.div(rate, time.rate));
    const isWhole = exponent.toRational()?.isInteger();
    return power(reals.tower, isWhole ? time.ratio : constant(reals, time.ratio), exponent);
  }

  /** The cosine and sine of frequency t. */
  private turn(time: Time, frequency: Fraction): Direction {
    const field = this.region;
    const { tower } = field.reals;
    let total: Direction = { cos: field.one, sin: field.zero };
    if (frequency.isZero()) return total;
    const multiple = time.kind === "turn" ? field.div(frequency, time.frequency).toRational() : undefined;
    if (time.kind !== "turn" || !multiple?.isInteger() || multiple.abs().num > LARGEST_MULTIPLE) {
      return sinAndCos(tower, constant(field.reals, field.mul(frequency, lengthOf(field, time))));
    }
    for (let k = 0; k < multiple.abs().num; k++) total = compose(tower, total, time.direction);
    return multiple.sign() < 0 ? { cos: total.cos, sin: total.sin.neg() } : total;
  }
}

/** A transcendental function of the moduli would put the case distinctions out of reach. */
function constant(reals: Reals, x: Fraction): Fraction {
  if (x.involves(reals.isModulus))
    throw new BeyondMethod("a conjugation is transcendental in the parameters of a family");
  return x;
}

function lengthOf(field: Region, time: Time): Fraction {
  const { reals } = field;
  if (time.kind === "plain") return time.value;
  if (time.kind === "growth")
    return field.div(applyElementary(reals.tower, "log", constant(reals, time.ratio)), time.rate);
  const { slope, halfTurns } = angleOf(field, time.direction);
  const angle = field.add(atan(reals.tower, constant(reals, slope)), field.mul(halfTurns, pi(reals.tower)));
  return field.div(angle, time.frequency);
}

/** The angle of a direction off the first axis is atan(slope) + halfTurns pi. */
export function angleOf(field: Region, { cos, sin }: Direction): { slope: Fraction; halfTurns: Fraction } {
  if (field.vanishes(cos)) return { slope: field.zero, halfTurns: Fraction.ratio(field.sign(sin), 2) };
  return { slope: field.div(sin, cos), halfTurns: Fraction.constant(field.sign(cos) > 0 ? 0 : field.sign(sin)) };
}

/** The one-parameter groups of an algebra. Those of constant elements are remembered. */
export class InnerAutomorphisms {
  private readonly known = new Map<string, Mode[]>();

  constructor(readonly algebra: LieAlgebra<Fraction>) {}

  modesOf(field: Region, element: Vector<Fraction>): Mode[] {
    const key = element.map((entry) => entry.key()).join();
    const known = this.known.get(key);
    const isWithdrawn = (x: Fraction) => x.involves((symbol) => field.reals.tower.symbols[symbol].withdrawn);
    if (known && !known.some(({ rate, frequency }) => isWithdrawn(rate) || isWithdrawn(frequency))) return known;
    const modes = modesOf(field, this.algebra.ad(element));
    if (!element.some((entry) => entry.involves(field.reals.isModulus))) this.known.set(key, modes);
    return modes;
  }
}

/** A matrix in the moduli, as it is for this subspace. */
export function seenFrom(view: View, matrix: Rows): Fraction[][] {
  return mapMatrix(matrix, (entry) => view.at(entry));
}
