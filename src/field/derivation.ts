import { Fraction, overCommonDenominator } from "../poly/fraction.js";
import { divideMonomials, type Monomial, multiplyMonomials } from "../poly/monomial.js";
import { Poly, type Term } from "../poly/poly.js";
import { spend } from "../runtime/job.js";
import type { Tower } from "./tower.js";

/** A derivation of the tower, fixed by its values on the coordinates: a partial or total derivative, or a vector field. */
export class Derivation {
  private readonly images = new Map<number, Fraction>();

  constructor(
    private readonly tower: Tower,
    private readonly ofCoordinate: (coordinate: number) => Fraction,
  ) {}

  of(element: Fraction): Fraction {
    const { tower } = this;
    const { num, den } = element;
    const top = this.ofPoly(num);
    if (den.isOne()) return top;
    const bottom = this.ofPoly(den);
    const difference = bottom.isZero() ? top : top.sub(element.mul(bottom));
    return tower.div(difference, Fraction.of(den));
  }

  ofPoly(poly: Poly): Fraction {
    if (poly.isConstant()) return Fraction.ZERO;
    const moved = poly.variables().filter((symbol) => !this.ofSymbol(symbol).isZero());
    if (moved.length === 0) return Fraction.ZERO;
    const { nums, den } = overCommonDenominator(moved.map((symbol) => this.ofSymbol(symbol)));
    const images = new Map(moved.map((symbol, i) => [symbol, nums[i]]));
    return this.tower.quotient(leibniz(poly, images), den);
  }

  ofSymbol(symbol: number): Fraction {
    const image = this.images.get(symbol) ?? this.chainRule(symbol);
    this.images.set(symbol, image);
    return image;
  }

  private chainRule(symbol: number): Fraction {
    const { tower } = this;
    const meaning = tower.symbols[symbol];
    const self = Fraction.variable(symbol);
    switch (meaning.kind) {
      case "parameter":
      case "pi":
        return Fraction.ZERO;
      case "coordinate":
        return this.ofCoordinate(symbol);
      case "exp":
        return tower.mul(self, this.of(meaning.argument));
      case "log":
        return tower.div(this.ofPoly(meaning.base), Fraction.of(meaning.base));
      case "root":
        return tower.product([Fraction.ratio(1, meaning.degree), self, this.ofSymbol(meaning.log)]);
      case "sin":
        return tower.mul(Fraction.variable(symbol + 1), this.of(meaning.argument));
      case "cos":
        return tower.mul(Fraction.variable(symbol - 1), this.of(meaning.argument)).neg();
      case "atan":
        return tower.div(this.of(meaning.argument), tower.add(Fraction.ONE, tower.pow(meaning.argument, 2)));
      case "harmonic":
        throw new Error("a harmonic is only shown, never differentiated");
      case "function": {
        const terms = meaning.application.args.map((arg, slot) => {
          const inner = this.of(arg);
          if (inner.isZero()) return inner;
          if (meaning.application.gradient) return tower.mul(inner, meaning.application.gradient[slot]);
          const raised = meaning.orders.with(slot, meaning.orders[slot] + 1);
          return inner.mul(tower.element(tower.derivativeOf(meaning.application, raised)));
        });
        return tower.sum(terms);
      }
    }
  }
}

/** The sum of `image * d(poly)/d(symbol)`, in one pass over the terms. */
function leibniz(poly: Poly, images: ReadonlyMap<number, Poly>): Poly {
  const terms: Term[] = [];
  poly.monomials.forEach((monomial, term) => {
    for (let i = 0; i < monomial.length; i += 2) {
      const image = images.get(monomial[i]);
      if (!image) continue;
      const rest = divideMonomials(monomial, [monomial[i], 1]) as Monomial;
      const weight = poly.coefficients[term] * BigInt(monomial[i + 1]);
      image.monomials.forEach((factor, k) => {
        terms.push([multiplyMonomials(rest, factor), weight * image.coefficients[k]]);
      });
    }
  });
  spend(terms.length);
  return Poly.fromTerms(terms);
}

const partials = new WeakMap<Tower, Map<number, Derivation>>();

/** The partial derivative by one coordinate. */
export function partial(tower: Tower, coordinate: number): Derivation {
  const known = partials.get(tower) ?? new Map<number, Derivation>();
  partials.set(tower, known);
  const derivation =
    known.get(coordinate) ?? new Derivation(tower, (other) => (other === coordinate ? Fraction.ONE : Fraction.ZERO));
  known.set(coordinate, derivation);
  return derivation;
}
