// A simple zero of an analytic function, found by Newton's method and enclosed by Krawczyk's test.
import { firstOf, range } from "../lists.js";
import type { Enclosure, Enclosures } from "./complex.js";
import { excludesZero, ifDeterminate, isReal, sizeOfEnclosure } from "./complex.js";
import type { Interval } from "./real.js";
import { midpointOf, signOfInterval } from "./real.js";

export interface AnalyticFunction {
  value(z: Enclosure): Enclosure;
  slope(z: Enclosure): Enclosure;
}

const MOST_STEPS = 40;
const BISECTIONS = 12;

/** 0.02, -0.02, 0.03, -0.03, ... out to 10^12, and then inwards to 10^-12. */
const GRID = [...range(80).map((k) => 0.02 * 1.5 ** k), ...range(12).map((k) => 0.02 / 7 ** (k + 1))];

/** A real zero, the nearest to 0 as a rule. The search covers a wide grid, but finding none proves nothing. */
export function realZero(numbers: Enclosures, f: AnalyticFunction): Enclosure | undefined {
  const signAt = (x: number) => {
    const value = ifDeterminate(() => f.value(numbers.fromDouble(x)));
    return value && isReal(value) ? signOfInterval(value.re) : undefined;
  };
  const polished = (x: number) => {
    const zero = zeroNear(numbers, f, numbers.fromDouble(x));
    return zero && isReal(zero) ? zero : undefined;
  };
  const signs = new Map<number, number | undefined>();
  for (const x of GRID.flatMap((size) => [size, -size])) {
    const neighbour = [...signs.keys()].reduce((a, b) => (Math.abs(b - x) < Math.abs(a - x) ? b : a), Infinity);
    const sign = signAt(x);
    signs.set(x, sign);
    if (!sign || signs.get(neighbour) !== -sign) continue;
    let [same, opposite] = [x, neighbour];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (same + opposite) / 2;
      if (signAt(middle) === sign) same = middle;
      else opposite = middle;
    }
    const zero = polished(same);
    if (zero) return zero;
  }
  // Two zeros between neighbours show no change of sign.
  return firstOf([0.5, -0.5, 3, -3, 20, -20], polished);
}

/** A real zero if Newton's method soon finds one, and else a complex one. */
export function someZero(numbers: Enclosures, f: AnalyticFunction): Enclosure | undefined {
  const { real } = numbers;
  const starts = [
    [0.7, 0],
    [-0.6, 0],
    [0.4, 0.9],
    [-3.1, 7.3],
    [0.003, 0.01],
    [900, 700],
  ];
  return firstOf(starts, ([re, im]) => zeroNear(numbers, f, { re: real.fromDouble(re), im: real.fromDouble(im) }));
}

export function zeroNear(numbers: Enclosures, f: AnalyticFunction, start: Enclosure): Enclosure | undefined {
  const centre = ({ re, im }: Enclosure) => ({ re: midpointOf(re), im: midpointOf(im) });
  return ifDeterminate(() => {
    let z = centre(start);
    for (let step = 0; step < MOST_STEPS; step++) {
      const value = f.value(z);
      const correction = numbers.div(value, f.slope(z));
      const isTiny =
        sizeOfEnclosure(correction) <
        Math.max(sizeOfEnclosure(z), -numbers.real.precision) - numbers.real.precision + 4;
      if (isTiny || !excludesZero(value)) return enclosed(numbers, f, z, correction);
      z = centre(numbers.sub(z, correction));
    }
    return undefined;
  });
}

/** The step z - f(z)/f'(centre) contracts a box about the centre into itself, which therefore holds a zero. */
function enclosed(
  numbers: Enclosures,
  f: AnalyticFunction,
  centre: Enclosure,
  correction: Enclosure,
): Enclosure | undefined {
  if (numbers.isZero(correction)) return centre;
  const margin: Interval = { mid: 0n, radius: 1n, exponent: sizeOfEnclosure(correction) + 2 };
  const box = numbers.add(centre, {
    re: margin,
    im: isReal(centre) && isReal(correction) ? numbers.real.zero : margin,
  });
  const contraction = numbers.sub(numbers.one, numbers.div(f.slope(box), f.slope(centre)));
  return sizeOfEnclosure(contraction) <= -2 ? box : undefined;
}
