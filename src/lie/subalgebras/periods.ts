// Fundamental domains for a map of the moduli that has infinite order: a -> a + c, or a stretch away from a point.

import { Fraction } from "../../poly/fraction.js";
import type { Region } from "../real/region.js";
import type { View } from "./subject.js";

/** The values with 0 <= x < period for a shift, or 1 <= |x| < period for a stretch. */
export interface Window {
  readonly kind: "shift" | "stretch";
  /** The x: a modulus, measured from the fixed point of a stretch. */
  readonly position: Fraction;
  readonly period: Fraction;
  /** 1 if the map moves x up, or away from the fixed point, and otherwise -1. */
  readonly direction: number;
}

/**
 * For the map that takes the `moduli` to the `images`: the window of the first modulus that it moves, then that of the
 * next one where the first is at its fixed point, and so on. There are none if the map is not of this kind.
 */
export function windowsOf(region: Region, moduli: readonly number[], images: readonly Fraction[]): Window[] {
  const { reals } = region;
  const windows: Window[] = [];
  const fixed = new Map<number, Fraction>();
  for (const [i, modulus] of moduli.entries()) {
    const x = Fraction.variable(modulus);
    const image = reals.substitute(images[i], fixed);
    if (image?.equals(x)) continue;
    const isOwnOrLater = (symbol: number) => moduli.indexOf(symbol) >= i;
    if (image?.num.degree(modulus) !== 1) break;
    const slope = reals.tower.quotient(image.num.coefficient(modulus, 1), image.den);
    const shift = reals.sub(image, reals.mul(slope, x));
    if (slope.involves(reals.isModulus) || shift.involves(isOwnOrLater) || region.sign(slope) < 0) break;
    if (slope.isOne()) {
      if (shift.involves(reals.isModulus)) break;
      const direction = region.sign(shift);
      return [...windows, { kind: "shift", position: x, period: direction > 0 ? shift : shift.neg(), direction }];
    }
    const direction = region.sign(reals.sub(slope, reals.one));
    const centre = reals.div(shift, reals.sub(reals.one, slope));
    const period = direction > 0 ? slope : reals.div(reals.one, slope);
    windows.push({ kind: "stretch", position: reals.sub(x, centre), period, direction });
    fixed.set(modulus, centre);
  }
  return windows;
}

/** 0 if the subject lies in its window. Otherwise 1 if the map takes it closer, and -1 if its inverse does. */
export function positionIn(view: View, windows: readonly Window[]): number {
  const { region } = view;
  for (const { kind, position, period, direction } of windows) {
    const x = view.at(position);
    const sign = region.sign(x);
    if (kind === "stretch" && sign === 0) continue;
    const size = kind === "stretch" && sign < 0 ? x.neg() : x;
    const start = kind === "stretch" ? region.one : region.zero;
    if (region.sign(region.sub(size, start)) < 0) return direction;
    return region.sign(region.sub(size, period)) < 0 ? 0 : -direction;
  }
  return 0;
}
