import { type Derivation, partial } from "../field/derivation.js";
import { ElementCache } from "../field/element-cache.js";
import { combinationFor, linearRelations } from "../field/relations.js";
import type { Tower } from "../field/tower.js";
import { irreducibleFactors } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";

/** The coefficients of y, y', y'', ... in a linear ordinary differential operator. The last is not zero. */
export type Operator = readonly Fraction[];

/** The tower as functions of one coordinate, x. Whatever does not depend on x counts as a constant. */
export class Calculus {
  readonly variable: Fraction;
  readonly derivative: Derivation;

  /** Second-order equations solved so far, by the invariant of their normal form: the solutions, and the gauge to it. */
  readonly solvedNormalForms: ElementCache<string, { solutions: readonly Fraction[]; rate: Fraction }>;

  /** The solutions found of each monic operator, by its key. */
  readonly searched: ElementCache<string, Fraction[]>;
  /** The same for particular solutions. */
  readonly responses: ElementCache<string, Fraction | undefined>;

  constructor(
    readonly tower: Tower,
    readonly x: number,
  ) {
    this.variable = Fraction.variable(x);
    this.derivative = partial(tower, x);
    this.solvedNormalForms = new ElementCache(tower, ({ solutions, rate }) => [...solutions, rate]);
    this.searched = new ElementCache(tower, (solutions) => solutions);
    this.responses = new ElementCache(tower, (response) => [response]);
  }

  readonly varies = (symbol: number): boolean => this.tower.symbols[symbol].coordinates.has(this.x);

  isConstant(element: Fraction): boolean {
    return !element.involves(this.varies);
  }

  /** Whether x enters only as itself, and through no function. */
  isRational(element: Poly | Fraction): boolean {
    return !element.involves((symbol) => symbol !== this.x && this.varies(symbol));
  }

  /** The irreducible factors that depend on x. */
  varyingFactors(poly: Poly): Poly[] {
    return poly.involves(this.varies) ? irreducibleFactors(poly).filter((factor) => factor.involves(this.varies)) : [];
  }

  logarithmicDerivative(element: Fraction): Fraction {
    return this.tower.div(this.derivative.of(element), element);
  }

  /** y, y', ..., up to the derivative of the given order. */
  derivatives(y: Fraction, order: number): Fraction[] {
    const all = [y];
    while (all.length <= order) all.push(this.derivative.of(all[all.length - 1]));
    return all;
  }

  apply(operator: Operator, y: Fraction): Fraction {
    return this.combine(operator, this.derivatives(y, operator.length - 1));
  }

  combine(weights: readonly Fraction[], elements: readonly Fraction[]): Fraction {
    return this.tower.sum(weights.map((weight, i) => this.tower.mul(weight, elements[i])));
  }

  /** The key changes with each equation of order 2 that is solved, since one that resisted may then yield. */
  keyOf(operator: Operator): string {
    return [this.x, this.solvedNormalForms.entries.size, ...operator.map((coefficient) => coefficient.key())].join("|");
  }

  monic(operator: Operator): Operator {
    return operator.map((coefficient) => this.tower.div(coefficient, operator[operator.length - 1]));
  }

  /** The operator for z, where y = z * exp(integral of rate): D becomes D + rate. */
  gauge(operator: Operator, rate: Fraction): Operator {
    const { tower } = this;
    if (rate.isZero()) return operator;
    let power: Fraction[] = [tower.one];
    const result = operator.map(() => tower.zero);
    for (const [order, coefficient] of operator.entries()) {
      power.forEach((entry, i) => {
        result[i] = tower.add(result[i], tower.mul(coefficient, entry));
      });
      if (order === operator.length - 1) break;
      const previous = power;
      power = [...previous, tower.zero].map((entry, i) => {
        return tower.sum([this.derivative.of(entry), tower.mul(rate, entry), previous[i - 1] ?? tower.zero]);
      });
    }
    return result;
  }

  /** The solutions of `operator` that are constant combinations of the candidates. */
  solutionsAmong(operator: Operator, candidates: readonly Fraction[]): Fraction[] {
    const cleared = this.tower.numerators(operator).map((coefficient) => Fraction.of(coefficient));
    const images = candidates.map((candidate) => [this.apply(cleared, candidate)]);
    const relations = [...linearRelations(this.tower, images, this.varies).values()];
    return relations.map((weights) => this.tower.sum([...weights].map(([i, weight]) => weight.mul(candidates[i]))));
  }

  /** Constants that combine `elements` into `target`. Earlier elements are preferred. */
  weightsFor(elements: readonly Fraction[], target: Fraction): Fraction[] | undefined {
    return combinationFor(
      this.tower,
      elements.map((element) => [element]),
      [target],
      this.varies,
    );
  }
}
