// When does a residual with unknown constants or functions vanish?
import type { Assumptions } from "../field/assumptions.js";
import { withPositiveLead } from "../field/display/reading-order.js";
import { FunctionDerivative } from "../field/kinds/arbitrary-function.js";
import { Exponential } from "../field/kinds/exponential.js";
import { Parameter } from "../field/kinds/named.js";
import { dependingOn, distinctnessConditions, splittableCoordinates } from "../field/splitting.js";
import type { Tower } from "../field/tower.js";
import { rowReduce } from "../linalg/elimination.js";
import type { Field } from "../numbers/field.js";
import { FRACTIONS, Fraction } from "../poly/fraction.js";
import { compareMonomials, restrictMonomial, totalDegreeOf } from "../poly/monomial.js";
import { Poly } from "../poly/poly.js";

/**
 * Equations on the `sought` parameters and functions that hold exactly when all residuals vanish identically.
 * The condition 1 = 0 says that they never do.
 */
export function vanishingConditions(
  tower: Tower,
  residuals: readonly Poly[],
  sought: ReadonlySet<string>,
  assumptions: Assumptions,
): Poly[] {
  const holdsSought = (symbol: number): boolean => {
    const own = tower.as(Parameter, symbol)?.name ?? tower.as(FunctionDerivative, symbol)?.application.name;
    return (own !== undefined && sought.has(own)) || tower.symbols[symbol].ingredients.some(holdsSought);
  };
  const parts = residuals.flatMap((residual) => coefficientsOf(tower, residual, holdsSought, assumptions));
  return interreduce(
    tower,
    parts.map((part) => withoutExponentials(tower, part)),
    holdsSought,
    assumptions,
  );
}

/** Splits by the coordinates whose functions stay independent whatever the sought things turn out to be. */
function coefficientsOf(
  tower: Tower,
  residual: Poly,
  holdsSought: (symbol: number) => boolean,
  assumptions: Assumptions,
): Poly[] {
  const poly = withoutExponentials(tower, residual);
  const symbols = poly.variables();
  const undecided = new Set(symbols.filter(holdsSought).flatMap((symbol) => [...tower.symbols[symbol].coordinates]));
  const free = [...tower.coordinatesOf(poly)].filter((coordinate) => !undecided.has(coordinate));
  const groups = poly.collect(dependingOn(tower, splittableCoordinates(tower, symbols, free, false)));
  const monomials = groups.map(([monomial]) => monomial);
  const isPower = (symbol: number) => tower.symbols[symbol].isPositive || tower.isCoordinate(symbol);
  const powers = monomials.map((monomial) => restrictMonomial(monomial, isPower));
  for (const monomial of powers) {
    for (const condition of distinctnessConditions(tower, monomial, powers)) assumptions.nonzero(condition);
  }
  return groups.map(([, coefficient]) => coefficient);
}

/** A common exponential factor never vanishes. */
function withoutExponentials(tower: Tower, poly: Poly): Poly {
  return poly.divide(
    Poly.term(restrictMonomial(poly.monomialContent(), (symbol) => tower.symbols[symbol] instanceof Exponential)),
  );
}

/** Gaussian elimination, with each monomial in the sought things as an unknown of its own. */
function interreduce(
  tower: Tower,
  polys: readonly Poly[],
  holdsSought: (symbol: number) => boolean,
  assumptions: Assumptions,
): Poly[] {
  const groups = polys.map((poly) => poly.collect(holdsSought));
  const monomials = [...new Map(groups.flat().map(([monomial]) => [monomial.join(), monomial])).values()];
  monomials.sort((a, b) => totalDegreeOf(b) - totalDegreeOf(a) || compareMonomials(a, b));
  const matrix = groups.map((group) => {
    const entries = new Map(group.map(([monomial, coefficient]) => [monomial.join(), Fraction.of(coefficient)]));
    return monomials.map((monomial) => entries.get(monomial.join()) ?? tower.zero);
  });
  const { rows } = rowReduce(recordingDivisors(tower, assumptions), matrix);
  const conditions = rows.map((row) =>
    Poly.sum(tower.numerators(row).map((entry, i) => entry.mul(Poly.term(monomials[i])))),
  );
  return conditions.some((condition) => condition.isOne())
    ? [Poly.ONE]
    : conditions.map((condition) => withPositiveLead(tower, condition));
}

/** The tower as a field in which every division is noted as an assumption. */
function recordingDivisors(tower: Tower, assumptions: Assumptions): Field<Fraction> {
  return {
    ...FRACTIONS,
    add: (a, b) => tower.add(a, b),
    sub: (a, b) => tower.sub(a, b),
    mul: (a, b) => tower.mul(a, b),
    div: (a, b) => {
      assumptions.nonzero(b.num);
      return tower.div(a, b);
    },
  };
}
