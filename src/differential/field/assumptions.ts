import { withinBudget } from "../../job/job.js";
import { irreducibleFactors } from "../../poly/factor.js";
import { gcdOfAll } from "../../poly/gcd.js";
import type { Poly } from "../../poly/poly.js";
import { withPositiveLead } from "./display.js";
import { dependingOn, distinctnessConditions, splittableCoordinates } from "./splitting.js";
import type { Tower } from "./tower.js";

const FACTORING_BUDGET = 2_000_000;

/** How many of a divisor's simplest coefficients are weighed as the witness that it is not zero. */
const WITNESSES_TRIED = 6;

/** The record of everything that a computation divided by. */
export class Assumptions {
  private readonly divisors: Poly[] = [];

  constructor(private readonly tower: Tower) {}

  /** Notes that the result holds only where `divisor` is not identically zero. */
  nonzero(divisor: Poly): void {
    if (this.tower.isGeneric(divisor)) this.divisors.push(divisor);
  }

  include(other: Assumptions): void {
    this.divisors.push(...other.divisors);
  }

  /**
   * Irreducible expressions in the parameters and arbitrary functions: if none vanishes, no divisor does.
   * A divisor such as x + a*y vanishes for no a, and contributes nothing.
   */
  conditions(): Poly[] {
    const found: Poly[] = [];
    const distinct = new Map(this.divisors.map((divisor) => [divisor.key(), this.tower.reduce(divisor)]));
    for (const divisor of [...distinct.values()].sort((a, b) => a.length - b.length)) {
      found.push(...newConditions(this.tower, divisor, found));
    }
    const simplestFirst = (a: Poly, b: Poly) => a.length - b.length || a.totalDegree() - b.totalDegree();
    return found.sort(simplestFirst).map((condition) => withPositiveLead(this.tower, condition));
  }
}

/** A sum of independent functions is not zero as soon as one coefficient is not: take the one that asks least. */
function newConditions(tower: Tower, divisor: Poly, known: readonly Poly[]): Poly[] {
  const splittable = splittableCoordinates(tower, divisor.variables(), tower.coordinatesOf(divisor), true);
  const groups = divisor.collect(dependingOn(tower, splittable));
  const monomials = groups.map(([monomial]) => monomial);
  groups.sort(([, a], [, b]) => a.length - b.length || a.totalDegree() - b.totalDegree());
  const content = gcdOfAll(groups.map(([, coefficient]) => coefficient));

  let best: Poly[] | undefined;
  for (const [monomial, coefficient] of groups.slice(0, WITNESSES_TRIED)) {
    const needed: Poly[] = [];
    for (const poly of [content, coefficient.divide(content), ...distinctnessConditions(tower, monomial, monomials)]) {
      needed.push(...newFactors(tower, poly, [...known, ...needed]));
    }
    if (!best || needed.length < best.length) best = needed;
    if (best.length === 0) break;
  }
  return best ?? [];
}

function newFactors(tower: Tower, poly: Poly, known: readonly Poly[]): Poly[] {
  let rest = poly;
  for (const old of known) {
    for (let quotient = rest.tryDivide(old); quotient; quotient = rest.tryDivide(old)) rest = quotient;
  }
  if (!tower.isGeneric(rest)) return [];
  const factors = withinBudget(FACTORING_BUDGET, () => irreducibleFactors(rest)) ?? [rest.primitive()];
  const fresh: Poly[] = [];
  for (const factor of factors.filter((candidate) => tower.isGeneric(candidate))) {
    const lone = factor.length === 1 ? tower.symbols[factor.variables()[0]] : undefined;
    const seen = [...known, ...fresh];
    if (lone?.kind === "root") fresh.push(...newConditions(tower, lone.base, seen));
    else if (lone?.kind === "exp" || seen.some((old) => old.equals(factor))) continue;
    else if (factors.length > 1 && factor.length > 1) fresh.push(...newConditions(tower, factor, seen));
    else fresh.push(factor);
  }
  return fresh;
}
