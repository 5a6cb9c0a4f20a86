import { Exponential } from "../../../field/kinds/exponential.js";
import type { RegularPoint } from "../../../field/regular-point.js";
import { pointAvoiding } from "../../../field/regular-point.js";
import { Substitution } from "../../../field/substitution.js";
import type { Derivative } from "../../../jets/derivative.js";
import { mapMatrix } from "../../../linalg/matrix.js";
import type { Fraction } from "../../../poly/fraction.js";
import type { Combination } from "../combination.js";
import type { LinearSystem } from "../linear-system.js";
import type { PassiveSystem } from "../passive-system.js";
import type { Ranked } from "../unknowns.js";
import type { Solution } from "./solution.js";
import { derivativesOfSolution } from "./solution.js";

/** The solutions of a finite system as vectors: the values of the parametric derivatives at a regular point. */
export class InitialData {
  readonly parametric: readonly Ranked[];
  readonly point: RegularPoint;
  private readonly values = new Map<Ranked, Combination>();

  /** The point is chosen so that the `solutions` are analytic there too. */
  constructor(
    readonly system: PassiveSystem,
    solutions: readonly Solution[],
  ) {
    this.parametric = system.parametric();
    this.point = regularPoint(system, solutions);
  }

  /** The value of any derivative at the point, as a combination of the initial data. */
  at(derivative: Derivative): Combination {
    const ranked = this.system.unknowns.ranked(derivative);
    let value = this.values.get(ranked);
    if (!value) {
      const terms = [...this.system.normalForm(ranked)];
      const evaluated = terms.map(([parametric, weight]) => [parametric, this.point.evaluation.of(weight)] as const);
      value = new Map(evaluated.filter(([, weight]) => !weight.isZero()));
      this.values.set(ranked, value);
    }
    return value;
  }

  of(solution: Solution): Fraction[] {
    const derivatives = derivativesOfSolution(this.system.unknowns, solution);
    return this.parametric.map((derivative) => this.point.evaluation.of(derivatives.at(derivative)));
  }
}

/** The same, with what must not vanish at the point recorded among the system's assumptions. */
export function assumedInitialData(
  { passive, assumptions }: LinearSystem,
  solutions: readonly Solution[],
): InitialData {
  const data = new InitialData(passive, solutions);
  for (const divisor of data.point.divisors) assumptions.nonzero(divisor);
  return data;
}

function regularPoint({ unknowns, equations }: PassiveSystem, solutions: readonly Solution[]): RegularPoint {
  const values = solutions.flat();
  const coefficients = [...equations.flat().map((term) => term.coefficient), ...values.map(({ num }) => num)];
  const divisors = [...equations.map(([lead]) => lead.coefficient), ...values.map(({ den }) => den)];
  return pointAvoiding(unknowns.tower, unknowns.coordinates, coefficients, divisors);
}

/**
 * A matrix whose determinant is the solutions' Wronskian at a regular point. By Liouville's formula that does not hang on
 * the integrals and special functions that only the solutions hold, so these are given plain values.
 */
export function wronskianMatrix(system: LinearSystem, solutions: readonly Solution[]): Fraction[][] {
  const { tower, unknowns, passive, assumptions } = system;
  const given = new Set(tower.underlying(passive.equations.flat().map(({ coefficient }) => coefficient)));
  const atPlainValues = new Substitution(tower, (index) => {
    const symbol = tower.symbols[index];
    if (given.has(index) || symbol.isConstant || !tower.isNonElementary(symbol.element)) return undefined;
    return symbol.freeValue ?? (symbol instanceof Exponential ? tower.one : undefined);
  });
  const rows = solutions.map((solution) => {
    const derivatives = derivativesOfSolution(unknowns, solution);
    return passive.parametric().map((derivative) => atPlainValues.of(derivatives.at(derivative)));
  });
  const { evaluation, divisors } = regularPoint(
    passive,
    solutions.flat().some((one) => tower.isNonElementary(one)) ? rows : solutions,
  );
  for (const divisor of divisors) assumptions.nonzero(divisor);
  return mapMatrix(rows, (entry) => evaluation.of(entry));
}
