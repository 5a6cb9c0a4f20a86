// Is a radicand a power in the field so far? If it were, its root would bring zero divisors into the tower; and if it
// were one but for a constant factor, its root would hide a new constant.
import { abs, floorRoot } from "../numbers/integer.js";
import { firstOf, range } from "../numbers/lists.js";
import { UnivariateRing } from "../numbers/univariate/ring.js";
import { factor } from "../poly/factor.js";
import { Fraction } from "../poly/fraction.js";
import { compareMonomials } from "../poly/monomial.js";
import { Poly } from "../poly/poly.js";
import { resultant } from "../poly/resultant.js";
import { seededRandom, withinBudget } from "../runtime/job.js";
import { asConstant } from "./dependence.js";
import { BeyondTower } from "./errors.js";
import { ImaginaryUnit } from "./kinds/constants.js";
import { ModularPoint } from "./modular-point.js";
import { isPlainlyCoprime } from "./positive-factors.js";
import type { Having } from "./symbol.js";
import type { Tower } from "./tower.js";
import { isNegative } from "./zero-test.js";

/** So many points must agree with a radicand's being a power before its root is sought. Each halves the doubt at least. */
const AGREEING_POINTS = 24;
const DENESTING_BUDGET = 3_000_000;

type Algebraic = Having<"relation">;

/** base = constant * root^p for a prime p, with both positive. For a base that is constant itself, the constant is 1. */
export function asPowerTimesConstant(
  tower: Tower,
  base: Poly,
  p: number,
): { root: Fraction; constant: Fraction } | undefined {
  const isConstant = tower.isConstant(base);
  const real = tower.algebraic().filter((symbol) => !(symbol instanceof ImaginaryUnit));
  const constants = real.filter((symbol) => symbol.isConstant);
  const symbols = isConstant ? constants : [...constants, ...real.filter((symbol) => !symbol.isConstant)];
  if (isUnramifiedPrime(tower, base, symbols) || isRefutedModuloPrimes(tower, base, p, symbols)) return undefined;

  const found = withinBudget(DENESTING_BUDGET, () => new RootSearch(tower, p).rootOf(base, symbols, !isConstant));
  if (!found) {
    const hint = "simplify the nested root, or give it a name as a parameter";
    throw new BeyondTower("a root seems to be expressible in the other roots, but that expression was not found", hint);
  }
  const root = isNegative(tower, found) ? found.neg() : found;
  return { root, constant: asConstant(tower, tower.div(Fraction.of(base), tower.pow(root, p))) };
}

/** An irreducible polynomial at which no root of the tower branches has the valuation 1 there, so it is no power. */
function isUnramifiedPrime(tower: Tower, base: Poly, symbols: readonly Algebraic[]): boolean {
  const isPure = ({ index, relation }: Algebraic) => relation.value.degree(index) <= 0;
  return (
    symbols.every(isPure) &&
    isPlainlyCoprime(
      tower,
      base,
      symbols.map(({ relation }) => relation.value),
    )
  );
}

/**
 * Euler's criterion. A constant power has the character 1 modulo every prime; a power times a constant has one
 * character at all points that share the prime and the constants. One exception is a proof that the base is neither.
 */
function isRefutedModuloPrimes(tower: Tower, base: Poly, p: number, symbols: readonly Algebraic[]): boolean {
  const random = seededRandom(p);
  const characterAt = (point: ModularPoint) =>
    point.character(
      base,
      p,
      symbols.map(({ index }) => index),
    );
  if (tower.isConstant(base)) {
    const isPowerSomewhere = () => (ModularPoint.attempt(tower, random, characterAt, p) ?? 1) === 1;
    return !range(AGREEING_POINTS).every(isPowerSomewhere);
  }
  const disagrees = (first: ModularPoint) => {
    const character = characterAt(first);
    return range(AGREEING_POINTS).some(() => (first.nearby(characterAt) ?? character) !== character);
  };
  return ModularPoint.attempt(tower, random, disagrees, p) ?? false;
}

/** Descends the tower of algebraic symbols, the last one first. */
class RootSearch {
  constructor(
    private readonly tower: Tower,
    private readonly p: number,
  ) {}

  /** A p-th root of `poly` in the field of the `symbols`; with `upToConstant`, of some constant multiple of it. */
  rootOf(poly: Poly, symbols: readonly Algebraic[], upToConstant: boolean): Fraction | undefined {
    const { tower, p } = this;
    const top = symbols.at(-1);
    if (upToConstant && (!top || top.isConstant)) {
      // Over the constants, the multiple whose first coefficient is a p-th power is the one to take.
      const [[, lead]] = poly.collect(tower.varies).sort(([a], [b]) => compareMonomials(b, a));
      return this.rootOf(tower.reduce(poly.mul(lead.pow(p - 1))), symbols, false);
    }
    if (!top) return this.rootOfPolynomial(poly);
    const { degree, value } = top.relation;
    if (value.degree(top.index) > 0) return this.byNorms(poly, symbols);
    if (poly.degree(top.index) === 0) return this.byKummer(poly, symbols, upToConstant);
    return p === 2 && degree === 2 ? this.byDenesting(poly, symbols, upToConstant) : this.byNorms(poly, symbols);
  }

  private rootOfPolynomial(poly: Poly): Fraction | undefined {
    const { p } = this;
    const { unit, factors } = factor(poly);
    const size = floorRoot(abs(unit), p);
    const scale = unit < 0n ? -size : size;
    if (scale ** BigInt(p) !== unit || factors.some(([, multiplicity]) => multiplicity % p !== 0)) return undefined;
    return Fraction.of(Poly.product(factors.map(([base, multiplicity]) => base.pow(multiplicity / p))).scale(scale));
  }

  /** Kummer's theory: an element of F is a p-th power in F(d^(1/n)) if it is one in F, or p divides n and some b*d^k is. */
  private byKummer(poly: Poly, symbols: readonly Algebraic[], upToConstant: boolean): Fraction | undefined {
    const { tower, p } = this;
    const { element, relation } = symbols[symbols.length - 1];
    return firstOf(range(relation.degree % p === 0 ? p : 1), (k) => {
      const root = this.rootOf(tower.reduce(poly.mul(relation.value.pow(k))), symbols.slice(0, -1), upToConstant);
      return root && (k === 0 ? root : tower.div(root, element.pow((k * relation.degree) / p)));
    });
  }

  /** If u + v*r is a square, so is its norm m^2; and then u + v*r = (s + v*r)^2/(2*s) for s = u + m. */
  private byDenesting(poly: Poly, symbols: readonly Algebraic[], upToConstant: boolean): Fraction | undefined {
    const { tower } = this;
    const { index, relation } = symbols[symbols.length - 1];
    const [u, v] = poly.coefficientsIn(index);
    const m = this.rootOf(tower.reduce(u.mul(u).sub(v.mul(v).mul(relation.value))), symbols.slice(0, -1), false);
    if (!m) return undefined;
    const s = tower.add(Fraction.of(u), m);
    const below = this.rootOf(tower.reduce(s.num.mul(s.den).scale(2n)), symbols, upToConstant);
    return below && tower.div(tower.mul(tower.add(Fraction.of(poly), m), Fraction.of(s.den)), below);
  }

  /** Trager's method, first in the symbols that the element is built on. */
  private byNorms(poly: Poly, symbols: readonly Algebraic[]): Fraction | undefined {
    const { tower, p } = this;
    if (isRefutedModuloPrimes(tower, poly, p, symbols)) return undefined;
    const needed = tower.underlying([poly]);
    const own = symbols.filter(({ index }) => needed.includes(index));
    return this.linearFactor(poly, own) ?? (own.length < symbols.length ? this.linearFactor(poly, symbols) : undefined);
  }

  /** The factors of a square-free norm of f(z - theta) are the norms of its factors. Here f is z^p - poly. */
  private linearFactor(poly: Poly, symbols: readonly Algebraic[]): Fraction | undefined {
    const { tower, p } = this;
    const z = tower.symbols.length;
    const ring = new UnivariateRing<Fraction>(tower);
    const overTower = (f: Poly) =>
      ring.trim(
        tower
          .reduce(f)
          .coefficientsIn(z)
          .map((entry) => Fraction.of(entry)),
      );
    const f = Poly.variable(z, p).sub(poly);
    for (let weight = 1n; ; weight++) {
      const theta = Poly.sum(symbols.map(({ index }, i) => Poly.variable(index).scale(weight ** BigInt(i + 1))));
      const norm = symbols.reduceRight(
        (rest, { index, relation }) =>
          resultant(rest, Poly.variable(index, relation.degree).sub(relation.value), index),
        f.substitute(z, Poly.variable(z).sub(theta)),
      );
      const { factors } = factor(norm);
      if (factors.some(([base, multiplicity]) => multiplicity > 1 && base.degree(z) > 0)) continue;
      const linear = factors.find(([base]) => base.degree(z) * p === norm.degree(z));
      return linear && ring.gcd(overTower(f), overTower(linear[0].substitute(z, Poly.variable(z).add(theta))))[0].neg();
    }
  }
}
