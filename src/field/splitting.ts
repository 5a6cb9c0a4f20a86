// When an identity holds for all values of some coordinates, which coefficients may be compared?
import { Fraction } from "../poly/fraction.js";
import { type Monomial, restrictMonomial } from "../poly/monomial.js";
import { Poly } from "../poly/poly.js";
import { partial } from "./derivation.js";
import type { TowerSymbol } from "./symbols.js";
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
  const functions = symbols.map((symbol) => tower.symbols[symbol]).filter(({ kind }) => kind !== "coordinate");
  for (;;) {
    const moving = functions.filter(({ coordinates }) => [...coordinates].some((c) => splittable.has(c)));
    const delicate = moving.find((symbol) => {
      if (forAllCases && symbol.generic && !isSimplePower(tower, symbol)) return true;
      const isMixed = [...symbol.coordinates].some((coordinate) => !splittable.has(coordinate));
      return isMixed && moving.some((other) => mayCombine(symbol, other));
    });
    if (!delicate) return splittable;
    for (const coordinate of delicate.coordinates) splittable.delete(coordinate);
  }
}

/** Whether an addition theorem could tie the two together. */
function mayCombine(a: TowerSymbol, b: TowerSymbol): boolean {
  if (!("argument" in a && "argument" in b) || a.argument === b.argument) return false;
  const family = ({ kind }: TowerSymbol) => (kind === "cos" ? "sin" : kind);
  if (family(a) !== family(b)) return false;
  // Distinct monomials in exponents stay distinct whichever coordinates are held fixed.
  return a.kind !== "exp" || a.argument.den.length > 1 || b.argument.den.length > 1;
}

/** exp(c * x) or x^c, for a constant c. */
function isSimplePower(tower: Tower, symbol: TowerSymbol): boolean {
  if (symbol.kind !== "exp" || !tower.isConstant(symbol.argument.den)) return false;
  const varying = symbol.argument.num.variables().filter((other) => !tower.isConstantSymbol(other));
  if (varying.length !== 1 || symbol.argument.num.degree(varying[0]) !== 1) return false;
  const meaning = tower.symbols[varying[0]];
  if (meaning.kind !== "log") return meaning.kind === "coordinate";
  return meaning.base.length === 1 && tower.symbols[meaning.base.variables()[0]].kind === "coordinate";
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
  const isMovable = (symbol: number) => tower.symbols[symbol].generic;
  const movablePart = (whole: Monomial) => restrictMonomial(whole, isMovable).join();
  const own = movablePart(monomial);
  return others.flatMap((other) => {
    if (movablePart(other) === own) return [];
    const ratio = Fraction.of(Poly.term(monomial), Poly.term(other));
    const slopes = [...tower.coordinatesOf(ratio)].map((coordinate) => {
      return tower.div(partial(tower, coordinate).of(ratio), ratio).num;
    });
    // The ratio is constant when all coefficients of its logarithmic derivatives vanish. One that does not will do.
    const coefficients = slopes.flatMap((slope) => slope.collect((symbol) => !tower.isConstantSymbol(symbol)));
    if (coefficients.some(([, coefficient]) => !tower.isGeneric(coefficient))) return [];
    return coefficients.slice(0, 1).map(([, coefficient]) => coefficient);
  });
}
