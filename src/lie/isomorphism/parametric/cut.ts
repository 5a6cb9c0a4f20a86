// Cuts a stratum by equations into smaller strata: a factorizing Gröbner basis algorithm that solves for a parameter
// wherever it can.
import { groebnerBasis } from "../../../ideals/ideal.js";
import { elementPolys } from "../../../ideals/reduced-basis.js";
import { lex } from "../../../numbers/monomials/order.js";
import { hasNoRealZero } from "../../../poly/cells.js";
import { compareFactors, distinctFactors } from "../../../poly/factor.js";
import { FRACTIONS, Fraction } from "../../../poly/fraction.js";
import { Poly } from "../../../poly/poly.js";
import { resultant } from "../../../poly/resultant.js";
import { mainVariable } from "../../../poly/univariate-form.js";
import { LimitError } from "../../../runtime/errors.js";
import { Functions } from "../symbolic.js";
import { freeParameters, restrict, type Stratum } from "./strata.js";

interface Task {
  readonly values: readonly Fraction[];
  readonly equations: readonly Poly[];
  /** The points where one of these vanishes are covered by other tasks. */
  readonly nonzero: readonly Poly[];
  readonly real: boolean;
}

/** Strata that cover the points of `stratum` where the `equations` hold; over R, the real ones. */
export function cutStratum({ values, relation }: Stratum, equations: readonly Poly[], real: boolean): Stratum[] {
  return cover({ values, equations: relation ? [...equations, relation] : equations, nonzero: [], real });
}

function cover(given: Task, isBasis = false): Stratum[] {
  const { values, real } = given;
  const restricted = given.nonzero.map((poly) => restrict(poly, { values }));
  if (restricted.some((poly) => poly.isZero())) return [];
  const nonzero = distinctFactors(restricted);
  const mayVanish = (factor: Poly) => !nonzero.some((poly) => poly.equals(factor)) && !(real && hasNoRealZero(factor));
  const factored = given.equations
    .map((poly) => restrict(poly, { values }))
    .filter((poly) => !poly.isZero())
    .sort(compareFactors)
    .map((poly) => distinctFactors([poly]).filter(mayVanish));
  if (factored.length === 0) return [{ values }];
  if (factored.some(({ length }) => length === 0)) return [];

  const equations = factored.map((factors) => factors.reduce((product, factor) => product.mul(factor)));
  const task = { values, equations, nonzero, real };
  const common = factored[0].filter((factor) =>
    factored.every((others) => others.some((other) => other.equals(factor))),
  );
  if (common.length === 1 && factored[0].length === 1) return onHypersurface(task, common[0]);
  if (common.length > 0) {
    const hypersurfaces = common.flatMap((factor) => onHypersurface(task, factor));
    return [...hypersurfaces, ...cover({ ...task, nonzero: [...nonzero, ...common] })];
  }
  const flat = equations.find((equation) => equation.totalDegree() === 1);
  if (flat) return solvedFor(task, flat);
  if (!isBasis) return cover({ ...task, equations: lexBasis(equations, values.length) }, true);
  const splitting = factored.findIndex(({ length }) => length > 1);
  if (splitting >= 0) return byFactors(task, splitting, factored[splitting]);
  const linear = equations.find((equation) => linearVariable(equation) >= 0);
  return linear ? solvedFor(task, linear) : overFirstEquation(task);
}

function byFactors(task: Task, place: number, factors: readonly Poly[]): Stratum[] {
  return factors.flatMap((factor, i) =>
    cover({
      ...task,
      equations: task.equations.with(place, factor),
      nonzero: [...task.nonzero, ...factors.slice(0, i)],
    }),
  );
}

function onHypersurface(task: Task, relation: Poly): Stratum[] {
  if (linearVariable(relation) >= 0) return solvedFor({ ...task, equations: [relation] }, relation);
  const { values, real } = task;
  if (freeParameters({ values, relation }).length > 0) return [{ values, relation }];
  const scalars = new Functions(values.length, real, relation);
  if (values.some(({ den }) => scalars.fromPoly(den).isZero())) return [];
  return [
    { values: values.map(({ num, den }) => scalars.field.div(scalars.fromPoly(num), scalars.fromPoly(den))), relation },
  ];
}

/** Either the coefficient of the variable is not zero, or the equation falls into two. */
function solvedFor(task: Task, equation: Poly): Stratum[] {
  const variable = linearVariable(equation);
  const [tail, initial] = equation.coefficientsIn(variable);
  const others = task.equations.filter((other) => other !== equation);
  const values = substituted(task.values, variable, Fraction.of(tail.neg(), initial));
  return [
    ...(values ? cover({ ...task, values, equations: others, nonzero: [...task.nonzero, initial] }) : []),
    ...(initial.isConstant() ? [] : cover({ ...task, equations: [initial, tail, ...others] })),
  ];
}

/** Shifts tried for a norm that splits. */
const SHIFTS = [1n, 2n, 3n];

/** For a basis of which nothing factors or is linear: by Trager's norm, the second equation may split over the first. */
function overFirstEquation(task: Task): Stratum[] {
  const [first, second] = task.equations.toSorted((a, b) => mainVariable(a) - mainVariable(b));
  const [u, v] = [mainVariable(first), mainVariable(second)];
  const shifted = (poly: Poly, shift: bigint) =>
    poly.substitute(v, Poly.variable(v).add(Poly.variable(u).scale(shift)));
  const keyOf = (polys: readonly Poly[]) => `${lexBasis(polys, task.values.length).map((poly) => poly.key())}`;
  for (const shift of u === v ? [] : SHIFTS) {
    const factors = distinctFactors([resultant(shifted(second, -shift), first, u)]).map((factor) =>
      shifted(factor, shift),
    );
    if (
      factors.length === 0 ||
      factors.some((factor) => keyOf([factor, ...task.equations]) === keyOf(task.equations))
    ) {
      continue;
    }
    return byFactors({ ...task, equations: [Poly.ZERO, ...task.equations] }, 0, factors);
  }
  const message = "the conditions on the parameters need two independent algebraic relations";
  throw new LimitError(message, "method", "give one of the parameters a value");
}

/** The last parameter is the largest. */
function lexBasis(polys: readonly Poly[], parameters: number): Poly[] {
  const reversed = (poly: Poly) => poly.rename((variable) => parameters - 1 - variable);
  const basis = groebnerBasis({ polys: polys.map(reversed), order: lex(parameters) }, { certify: true });
  return elementPolys(basis).map(reversed);
}

/** The last variable with a constant coefficient, or else the last in which the polynomial is linear, or else -1. */
function linearVariable(poly: Poly): number {
  const linear = poly.variables().filter((variable) => poly.degree(variable) === 1);
  return linear.findLast((variable) => poly.coefficient(variable, 1).isConstant()) ?? linear.at(-1) ?? -1;
}

function substituted(values: readonly Fraction[], variable: number, value: Fraction): Fraction[] | undefined {
  const images = values.map((own) => own.evaluate(FRACTIONS, (i) => (i === variable ? value : Fraction.variable(i))));
  return images.every((image) => image !== undefined) ? images : undefined;
}
