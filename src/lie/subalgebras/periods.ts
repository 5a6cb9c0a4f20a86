// Fundamental domains for a map of the moduli that has infinite order: a -> a + c, or a stretch away from a point.

import { firstOf } from "../../numbers/lists.js";
import { Fraction } from "../../poly/fraction.js";
import type { Region } from "../real/region.js";
import type { View } from "./subject.js";

/** For a shift by `amount`, the values with 0 <= x < |amount|. For a stretch by it, those between 1 and the larger of it and its inverse, in size. */
export interface Window {
  readonly kind: "shift" | "stretch";
  readonly modulus: number;
  /** The x: the modulus, measured from the fixed point of a stretch. */
  readonly position: Fraction;
  /** That of a shift may depend on the moduli of earlier windows, and on those that stay. */
  readonly amount: Fraction;
}

/**
 * For the map that takes the `moduli` to the `images`: the window of a modulus that it moves, then that of another where
 * the first stays as it is, and so on. There are none if the map is not of this kind.
 */
export function windowsOf(region: Region, moduli: readonly number[], images: readonly Fraction[]): Window[] {
  const { reals } = region;
  const windows: Window[] = [];
  const fixed = new Map<number, Fraction>();
  let open = [...moduli];
  for (;;) {
    const map = firstOf(open, (modulus) =>
      affineMap(region, modulus, reals.substitute(images[moduli.indexOf(modulus)], fixed), open),
    );
    if (!map) return windows;
    const { modulus, slope, shift } = map;
    const x = Fraction.variable(modulus);
    open = open.filter((other) => other !== modulus);
    if (!slope.isOne()) {
      const centre = region.div(shift, reals.sub(reals.one, slope));
      windows.push({ kind: "stretch", modulus, position: reals.sub(x, centre), amount: slope });
      fixed.set(modulus, centre);
    } else if (!shift.isZero()) windows.push({ kind: "shift", modulus, position: x, amount: shift });
  }
}

/** The image as slope * modulus + shift, if the slope is a positive constant and the shift is free of the `open` moduli. */
function affineMap(region: Region, modulus: number, image: Fraction | undefined, open: readonly number[]) {
  const { reals } = region;
  if (image?.num.degree(modulus) !== 1) return undefined;
  const slope = reals.tower.quotient(image.num.coefficient(modulus, 1), image.den);
  const shift = reals.sub(image, reals.mul(slope, Fraction.variable(modulus)));
  const isAffine = !slope.involves(reals.isModulus) && !shift.involves((symbol) => open.includes(symbol));
  return isAffine && region.sign(slope) > 0 ? { modulus, slope, shift } : undefined;
}

/** 0 if the subject lies in its window. Otherwise 1 if the map takes it closer, and -1 if its inverse does. */
export function positionIn(view: View, windows: readonly Window[]): number {
  const { region } = view;
  for (const { kind, position, amount } of windows) {
    const [x, step] = [view.at(position), view.at(amount)];
    const isShift = kind === "shift";
    const start = isShift ? region.zero : region.one;
    const direction = region.sign(region.sub(step, start));
    if (direction === 0 || (!isShift && region.vanishes(x))) continue;
    const size = !isShift && region.sign(x) < 0 ? x.neg() : x;
    const end = direction > 0 ? step : isShift ? step.neg() : region.div(region.one, step);
    if (region.sign(region.sub(size, start)) < 0) return direction;
    return region.sign(region.sub(size, end)) < 0 ? 0 : -direction;
  }
  return 0;
}
