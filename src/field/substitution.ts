import { Fraction, overCommonDenominator } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { exp, power } from "./exponentials.js";
import { log } from "./logarithms.js";
import { ingredientsOf } from "./symbols.js";
import type { Tower } from "./tower.js";
import { atan, rotationBy } from "./trigonometry.js";

/** A substitution made a denominator, or the argument of a logarithm, vanish. */
export class Singularity extends Error {}

/** Replaces some symbols by elements, also inside the functions that are built on them. */
export class Substitution {
  private readonly images = new Map<number, Fraction | undefined>();

  /** `replacement` gives undefined for a symbol that stays. */
  constructor(
    private readonly tower: Tower,
    private readonly replacement: (symbol: number) => Fraction | undefined,
  ) {}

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
      return Poly.term(monomial).evaluate(tower, (symbol) => this.images.get(symbol) as Fraction);
    });
    const { nums, den } = overCommonDenominator(products);
    return { num: tower.reduce(Poly.sum(groups.map(([, coefficient], i) => coefficient.mul(nums[i])))), den };
  }

  moves(symbol: number): boolean {
    if (!this.images.has(symbol)) this.images.set(symbol, this.replacement(symbol) ?? this.rebuild(symbol));
    return this.images.get(symbol) !== undefined;
  }

  private rebuild(symbol: number): Fraction | undefined {
    const { tower } = this;
    const meaning = tower.symbols[symbol];
    if (!ingredientsOf(meaning).some((ingredient) => this.moves(ingredient))) return undefined;
    switch (meaning.kind) {
      case "exp":
        return exp(tower, this.of(meaning.argument));
      case "log": {
        const base = this.of(Fraction.of(meaning.base));
        if (base.isZero()) throw new Singularity();
        return log(tower, base);
      }
      case "root": {
        const base = this.of(Fraction.of(meaning.base));
        return base.isZero() ? base : power(tower, base, Fraction.ratio(1, meaning.degree));
      }
      case "sin":
      case "cos":
        return rotationBy(tower, this.of(meaning.argument))[meaning.kind];
      case "atan":
        return atan(tower, this.of(meaning.argument));
      case "function": {
        const { name, args, unknown } = meaning.application;
        const moved = args.map((arg) => this.of(arg));
        return Fraction.variable(tower.derivativeOf(tower.application(name, moved, unknown), meaning.orders));
      }
      default:
        return undefined;
    }
  }
}
