// The inverse problem of the calculus of variations: a density, from its variational derivatives in some directions.

import { Calculus } from "../calculus/calculus.js";
import { integrate } from "../calculus/integration.js";
import { attempt } from "../field/attempt.js";
import { partial } from "../field/derivation.js";
import { FunctionDerivative } from "../field/kinds/arbitrary-function.js";
import { AuxiliaryCoordinate } from "../field/kinds/named.js";
import { dependingOn } from "../field/splitting.js";
import { substituting } from "../field/substitution.js";
import type { Tower } from "../field/tower.js";
import { orderOf, shifted } from "../jets/derivative.js";
import { derivativesIn, variationalDerivative } from "../jets/euler.js";
import type { Jet, Jets } from "../jets/jets.js";
import { firstOf } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import { Poly } from "../poly/poly.js";
import { spend } from "../runtime/job.js";
import type { Quadratures } from "./quadratures.js";

const HOMOTOPY_BUDGET = 4_000_000;

/** Jets, with the directions in which one may integrate by parts. */
export class Densities {
  private readonly tower: Tower;

  constructor(
    private readonly jets: Jets,
    private readonly directions: readonly number[],
    private readonly quadratures: Quadratures,
  ) {
    this.tower = jets.tower;
  }

  variation(density: Fraction, base: Jet): Fraction {
    return this.quadratures.normal(variationalDerivative(this.jets, density, base, this.directions));
  }

  /**
   * A density of low order with these `variations` by the `bases`. They must obey Helmholtz's conditions. Once a density
   * accounts for one of them, what is left of the others is free of that base.
   */
  withVariations(bases: readonly Jet[], variations: readonly Fraction[]): Fraction | undefined {
    const { tower, quadratures } = this;
    if (bases.every((base) => variations.every((variation) => this.orderIn(variation, base) === 0))) {
      const symbols = bases.map(({ symbol }) => symbol);
      const potential = quadratures.potential(symbols, variations);
      return potential && this.lowered(potential);
    }
    let density = tower.zero;
    for (const [i, base] of bases.entries()) {
      const part = this.withVariation(
        base,
        tower.sub(quadratures.normal(variations[i]), this.variation(density, base)),
      );
      if (!part) return undefined;
      density = tower.add(density, part);
    }
    return this.lowered(density);
  }

  private orderIn(element: Fraction, base: Jet): number {
    const matters = ({ symbol }: Jet) =>
      element.involves((one) => one === symbol) ||
      !this.quadratures.normal(partial(this.tower, symbol).of(element)).isZero();
    const own = derivativesIn(this.jets, element, base, this.directions).filter(matters);
    return Math.max(0, ...own.map((jet) => orderOf(jet) - orderOf(base)));
  }

  private withVariation(base: Jet, variation: Fraction): Fraction | undefined {
    const { tower } = this;
    const order = this.orderIn(variation, base);
    if (order === 0) return this.quadratures.potential([base.symbol], [variation]);
    const leading = this.byHessian(base, variation, order);
    const rest = leading && tower.sub(this.quadratures.normal(variation), this.variation(leading, base));
    if (!leading || !rest || this.orderIn(rest, base) >= order) return this.byHomotopy(base, variation);
    const lower = this.withVariation(base, rest);
    return lower && tower.add(leading, lower);
  }

  /**
   * A density of order m has a variation of order 2m, whose highest coefficients are (-1)^m times its Hessian in the
   * derivatives of order m. They determine that Hessian if m = 1, or if there is one direction.
   */
  private byHessian(base: Jet, variation: Fraction, order: number): Fraction | undefined {
    const { jets, tower, quadratures } = this;
    const highest = derivativesIn(jets, variation, base, this.directions).filter(
      (jet) => orderOf(jet) - orderOf(base) === order,
    );
    const active = this.directions.filter((i) => highest.some(({ orders }) => orders[i] > 0));
    const m = order / 2;
    if (!Number.isInteger(m) || (m > 1 && active.length > 1)) return undefined;
    const hessian = active.map((i) =>
      active.map((j) => {
        const { symbol } = jets.jet(shifted(shifted(base, i, m), j, m));
        const coefficient = quadratures.normal(partial(tower, symbol).of(variation));
        return coefficient.mul(Fraction.ratio((-1) ** m, i === j ? 1 : 2));
      }),
    );
    if (hessian.flat().some((entry) => this.orderIn(entry, base) > m)) return undefined;
    const coordinates = active.map((i) => jets.jet(shifted(base, i, m)).symbol);
    const gradient = hessian.map((row) =>
      quadratures.potential(
        coordinates,
        row.map((one) => quadratures.normal(one)),
      ),
    );
    if (!gradient.every((part) => part !== undefined)) return undefined;
    return quadratures.potential(
      coordinates,
      gradient.map((part) => quadratures.normal(part)),
    );
  }

  /** Volterra's integral along the ray from the constant function 0, or from 1 where that is singular. */
  private byHomotopy(base: Jet, variation: Fraction): Fraction | undefined {
    const { jets, tower } = this;
    const own = derivativesIn(jets, variation, base, this.directions);
    const moves = dependingOn(tower, new Set([base, ...own].map(({ symbol }) => symbol)));
    const isUnknown = (symbol: number) => tower.as(FunctionDerivative, symbol)?.application.unknown === true;
    if (variation.involves((symbol) => isUnknown(symbol) && moves(symbol))) return undefined;
    const lambda = new AuxiliaryCoordinate(tower, tower.one);
    const alongRayFrom = (start: Fraction) => {
      const offset = Fraction.variable(base.symbol).sub(start);
      const onRay = (jet: Jet) =>
        jet === base ? start.add(offset.mul(lambda.element)) : Fraction.variable(jet.symbol).mul(lambda.element);
      const ray = substituting(
        tower,
        own.map(({ symbol }) => symbol),
        own.map(onRay),
      );
      const integral = integrate(new Calculus(tower, lambda.index), tower.mul(offset, ray.of(variation)));
      if (!integral) return undefined;
      const at = (value: Fraction) => substituting(tower, [lambda.index], [value]).of(integral);
      // For a negative power the integral diverges at the start, and its finite part serves.
      const density = tower.sub(at(tower.one), attempt(tower, Infinity, () => at(tower.zero)) ?? tower.zero);
      return tower.equal(this.variation(density, base), this.quadratures.normal(variation)) ? density : undefined;
    };
    const density = firstOf([tower.zero, tower.one], (start) =>
      attempt(tower, HOMOTOPY_BUDGET, () => alongRayFrom(start)),
    );
    tower.release(lambda.index);
    return density;
  }

  /** Integrates by parts for as long as that lowers the order of a term, as from u v_xx to -u_x v_x. */
  private lowered(density: Fraction): Fraction {
    const highestFirst = this.jets.jetsIn(density).sort((a, b) => orderOf(b) - orderOf(a));
    const exact = firstOf(highestFirst, (jet) => firstOf(this.directions, (i) => this.exactPart(density, jet, i)));
    return exact ? this.lowered(this.quadratures.normal(this.tower.sub(density, exact))) : density;
  }

  /** A total derivative that holds those terms with the jet whose other factors are of a much lower order. */
  private exactPart({ num, den }: Fraction, jet: Jet, direction: number): Fraction | undefined {
    const { jets, tower } = this;
    if (jet.orders[direction] === 0) return undefined;
    const parent = jets.jet(shifted(jet, direction, -1)).symbol;
    const isHigh = (symbol: number) =>
      jets.jetsIn(Poly.variable(symbol)).some((one) => orderOf(one) > orderOf(jet) - 2);
    if (den.involves(isHigh)) return undefined;
    const terms = num
      .coefficient(jet.symbol, 1)
      .terms()
      .filter(([monomial]) => !Poly.term(monomial).involves((symbol) => symbol !== parent && isHigh(symbol)));
    if (terms.length === 0) return undefined;
    spend(num.length);
    const integral = this.quadratures.potential([parent], [tower.quotient(Poly.fromTerms(terms), den)]);
    return integral && jets.total[direction].of(integral);
  }
}
