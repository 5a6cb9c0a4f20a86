// When an identity holds for all values of some coordinates, which coefficients may be compared?

import { distinct } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { type Monomial, restrictMonomial } from "../poly/monomial.js";
import { Poly } from "../poly/poly.js";
import { differentialWeights } from "./dependence.js";
import { partial } from "./derivation.js";
import { BeyondTower } from "./errors.js";
import { Wave } from "./kinds/circular.js";
import { Exponential } from "./kinds/exponential.js";
import { Logarithm } from "./kinds/logarithm.js";
import type { TowerSymbol } from "./symbol.js";
import { ElementarySymbol } from "./symbol.js";
import type { Tower } from "./tower.js";

/**
 * Those of the `free` coordinates by which an expression in `symbols` may be split: the monomials in the symbols that
 * depend on them are linearly independent over the functions of the other coordinates.
 *
 * That fails for sin(p + x) beside sin(p). With `forAllCases` it must also hold at special parameters and functions,
 * which rules out f(p) and log(p + a). Powers p^k stay in: `distinctnessConditions` says when they coincide.
 */
export function splittableCoordinates(
  tower: Tower,
  symbols: readonly number[],
  free: Iterable<number>,
  forAllCases: boolean,
): Set<number> {
  const splittable = new Set(free);
  const functions = symbols.filter((symbol) => !tower.isCoordinate(symbol)).map((symbol) => tower.symbols[symbol]);
  for (;;) {
    const moving = functions.filter(({ coordinates }) => [...coordinates].some((c) => splittable.has(c)));
    const delicate = moving.find((symbol) => {
      if (forAllCases && isOpaque(tower, symbol)) return true;
      if (forAllCases && symbol.generic && !isSimplePower(tower, symbol)) return true;
      const isMixed = [...symbol.coordinates].some((coordinate) => !splittable.has(coordinate));
      return isMixed && mayCombine(tower, symbol, moving, splittable);
    });
    if (!delicate) return splittable;
    for (const coordinate of delicate.coordinates) splittable.delete(coordinate);
  }
}

/** Whether it holds an integral or a special function, which may obey relations that the tower does not know. */
export function isOpaque(tower: Tower, symbol: TowerSymbol): boolean {
  return tower.isNonElementary(symbol.element) || (symbol.hidesRelation && !(symbol instanceof ElementarySymbol));
}

/** The structure theorem again, with the functions of the other coordinates as the constants. */
function mayCombine(
  tower: Tower,
  symbol: TowerSymbol,
  moving: readonly TowerSymbol[],
  free: ReadonlySet<number>,
): boolean {
  if (symbol.radicand) {
    const roots = moving.filter(({ radicand }) => radicand);
    const isNested = ({ ingredients }: TowerSymbol) => ingredients.some((one) => tower.isAlgebraic(one));
    return roots.length > 1 && roots.some(isNested);
  }
  const angleOf = (one: TowerSymbol) => (one instanceof Wave ? one.argument : one.anglePair?.angle);
  const logarithmOf = (one: TowerSymbol) => one.exponentialPair?.logarithm;
  return [angleOf, logarithmOf].some((partOf) => {
    const own = partOf(symbol);
    const others = distinct(moving.flatMap((other) => partOf(other) ?? [])).filter((other) => !own?.equals(other));
    return own && others.length > 0 && differentialWeights(tower, others, own, (slope) => slope, free);
  });
}

/** exp(c * x) or x^c, for a constant c. */
function isSimplePower(tower: Tower, symbol: TowerSymbol): boolean {
  if (!(symbol instanceof Exponential) || !tower.isConstant(symbol.argument.den)) return false;
  const varying = symbol.argument.num.variables().filter(tower.varies);
  if (varying.length !== 1 || symbol.argument.num.degree(varying[0]) !== 1) return false;
  const base = tower.as(Logarithm, varying[0])?.base;
  return base ? base.length === 1 && tower.isCoordinate(base.variables()[0]) : tower.isCoordinate(varying[0]);
}

/** The test for the symbols that depend on one of `coordinates`. */
export function dependingOn(tower: Tower, coordinates: ReadonlySet<number>): (symbol: number) => boolean {
  const answers: boolean[] = [];
  return (symbol) => {
    answers[symbol] ??= [...tower.symbols[symbol].coordinates].some((coordinate) => coordinates.has(coordinate));
    return answers[symbol];
  };
}

/** Constants that must not vanish for `monomial` to stay different from all `others`: k - 2 for p^k beside p^2. */
export function distinctnessConditions(tower: Tower, monomial: Monomial, others: readonly Monomial[]): Poly[] {
  const isMovable = (symbol: number) => tower.mayVanish(Poly.variable(symbol));
  const movablePart = (whole: Monomial) => restrictMonomial(whole, isMovable).join();
  const own = movablePart(monomial);
  return others.flatMap((other) => {
    if (movablePart(other) === own) return [];
    const ratio = Fraction.of(Poly.term(monomial), Poly.term(other));
    const slopes = [...tower.coordinatesOf(ratio)].map((coordinate) => {
      return tower.div(partial(tower, coordinate).of(ratio), ratio).num;
    });
    if (slopes.length > 0 && slopes.every((slope) => slope.isZero())) {
      throw new BeyondTower("two terms hold functions that are related by too high a power");
    }
    // The ratio is constant when all coefficients of its logarithmic derivatives vanish. One that does not will do.
    const coefficients = slopes.flatMap((slope) => slope.collect(tower.varies));
    if (coefficients.some(([, coefficient]) => !tower.mayVanish(coefficient))) return [];
    return coefficients.slice(0, 1).map(([, coefficient]) => coefficient);
  });
}
