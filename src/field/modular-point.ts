import { primeField } from "../numbers/modular.js";
import { rootsInPrimeField, SmallPrimeRing } from "../numbers/univariate/finite.js";
import type { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import type { Random } from "../runtime/random.js";
import type { Tower } from "./tower.js";

const PRIME = 2 ** 31 - 1;
const POINTS_TRIED = 200;

/** A radicand is no power at this point, or a denominator vanishes there. */
class UnfitPoint extends Error {}

/**
 * Random values modulo a prime for the tower's symbols, which obey its relations. Evaluating is then a homomorphism:
 * what is not zero at the point is not zero in the tower, so a rank found there is a proved lower bound.
 */
export class ModularPoint {
  readonly field = primeField(PRIME);
  private readonly values: number[] = [];

  private constructor(
    private readonly tower: Tower,
    private readonly random: Random,
  ) {}

  /** The result of `work` at the first point that suits it. */
  static attempt<T>(tower: Tower, random: Random, work: (point: ModularPoint) => T): T | undefined {
    for (let attempt = 0; attempt < POINTS_TRIED; attempt++) {
      try {
        return work(new ModularPoint(tower, random));
      } catch (error) {
        if (!(error instanceof UnfitPoint)) throw error;
      }
    }
    return undefined;
  }

  ofPoly(poly: Poly): number {
    return poly.evaluate(this.field, (symbol) => this.ofSymbol(symbol));
  }

  of(element: Fraction): number {
    const den = this.ofPoly(element.den);
    if (den === 0) throw new UnfitPoint();
    return this.field.div(this.ofPoly(element.num), den);
  }

  private ofSymbol(symbol: number): number {
    this.values[symbol] ??= this.choose(symbol);
    return this.values[symbol];
  }

  private choose(symbol: number): number {
    const relation = this.tower.relationOf(symbol);
    if (!relation) return this.random.between(1, PRIME - 1);
    const parts = relation.value.coefficientsIn(symbol);
    const lower = Array.from({ length: relation.degree }, (_, k) =>
      parts[k] ? this.field.neg(this.ofPoly(parts[k])) : 0,
    );
    const [root] = rootsInPrimeField(new SmallPrimeRing(PRIME), BigInt(PRIME), [...lower, 1], this.random);
    if (root === undefined) throw new UnfitPoint();
    return root;
  }
}
