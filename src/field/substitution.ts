import { Fraction, overCommonDenominator } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { ElementCache } from "./element-cache.js";
import { applyElementary, power } from "./elementary.js";
import { Singularity } from "./errors.js";
import { AuxiliaryCoordinate, DefinedCoordinate } from "./kinds/named.js";
import { rootOfPolynomial } from "./real-factors.js";
import { applySpecial } from "./special.js";
import type { Functions, TowerSymbol } from "./symbol.js";
import type { Tower } from "./tower.js";

/** Replaces some symbols by elements, also inside the functions that are built on them. */
export class Substitution {
  private readonly images: ElementCache<number, Fraction | undefined>;

  /** `replacement` gives undefined for a symbol that stays. */
  constructor(
    private readonly tower: Tower,
    private readonly replacement: (symbol: number) => Fraction | undefined,
  ) {
    this.images = new ElementCache(tower, (image) => [image]);
  }

  /** Throws a `Singularity` if a denominator, or the argument of a logarithm, becomes zero. */
  of(element: Fraction): Fraction {
    if (!element.involves((symbol) => this.moves(symbol))) return element;
    const top = this.ofPoly(element.num);
    const bottom = this.ofPoly(element.den);
    if (bottom.num.isZero()) throw new Singularity();
    return this.tower.quotient(top.num.mul(bottom.den), top.den.mul(bottom.num));
  }

  /** The image as a quotient that is not brought to lowest terms: an equation needs only the numerator. */
  ofPoly(poly: Poly): { num: Poly; den: Poly } {
    const { tower } = this;
    const groups = poly.collect((symbol) => this.moves(symbol));
    const products = groups.map(([monomial]) => {
      return Poly.term(monomial).evaluate(tower, (symbol) => this.imageOf(symbol) as Fraction);
    });
    const { nums, den } = overCommonDenominator(products);
    return { num: tower.reduce(Poly.sum(groups.map(([, coefficient], i) => coefficient.mul(nums[i])))), den };
  }

  moves(symbol: number): boolean {
    return this.imageOf(symbol) !== undefined;
  }

  private imageOf(symbol: number): Fraction | undefined {
    const { entries } = this.images;
    if (entries.has(symbol)) return entries.get(symbol);
    return this.images.at(symbol, () => this.replacement(symbol) ?? this.rebuilt(this.tower.symbols[symbol]));
  }

  private rebuilt(symbol: TowerSymbol): Fraction | undefined {
    if (!symbol.ingredients.some((ingredient) => this.moves(ingredient))) return undefined;
    return symbol.at(
      symbol.args.map((arg) => this.of(arg)),
      functionsOf(this.tower),
    );
  }
}

export function functionsOf(tower: Tower): Functions {
  return {
    apply: (functionName, argument) => applyElementary(tower, functionName, argument),
    power: (base, exponent) => power(tower, base, Fraction.constant(exponent)),
    special: (functionName, args) => applySpecial(tower, functionName, args),
    root: (coefficients, index) => rootOfPolynomial(tower, coefficients, index),
  };
}

/** The substitution of the `values` for the `symbols`. */
export function substituting(tower: Tower, symbols: readonly number[], values: readonly Fraction[]): Substitution {
  return new Substitution(tower, (symbol) => values[symbols.indexOf(symbol)]);
}

/** Puts for each auxiliary coordinate what it stands for. */
export function inOriginalVariables(tower: Tower): Substitution {
  return byMeanings(tower, (symbol) => tower.as(AuxiliaryCoordinate, symbol)?.meaning);
}

/** The same for all the coordinates that were defined since the tower had so many symbols. */
export function inVariablesBefore(tower: Tower, since: number): Substitution {
  return byMeanings(tower, (symbol) => (symbol >= since ? tower.as(DefinedCoordinate, symbol)?.meaning : undefined));
}

/** Replaces each symbol that has a meaning, also within the meanings. */
export function byMeanings(tower: Tower, meaningOf: (symbol: number) => Fraction | undefined): Substitution {
  const substitution: Substitution = new Substitution(tower, (symbol) => {
    const meaning = meaningOf(symbol);
    return meaning && substitution.of(meaning);
  });
  return substitution;
}
