// Functions that are given implicitly, and their derivatives at a point. With them an equation can be checked on a
// curve, on an invariant solution, or after a change of variables, from the printed relations alone.

import { inverse, solveLinear } from "../linalg/elimination.js";
import { dot } from "../linalg/matrix.js";
import type { Field } from "../numbers/field.js";
import type { Enclosure, Enclosures } from "../numbers/intervals/complex.js";
import { excludesZero } from "../numbers/intervals/complex.js";
import { Indeterminate } from "../numbers/intervals/real.js";
import { cartesianProduct, range } from "../numbers/lists.js";
import { RATIONALS, Rational } from "../numbers/rational.js";
import { degreeOfExponent, factorialOfExponent } from "../poly/series.js";
import type { Expr } from "../syntax/expression.js";
import { contains, name, rewrite } from "../syntax/expression.js";
import type { Sample, Variables } from "./expansion.js";
import { Expansion, nameOfIntegral, TaylorRings } from "./expansion.js";
import type { Taylor, TaylorRing } from "./series-functions.js";
import { WitnessPoint } from "./witness-point.js";

/** As many relations as there are dependent variables. Each stands for `expression = 0`, and holds no derivative. */
export interface Graph extends Variables {
  readonly relations: readonly Expr[];
}

/** The exponents of one total degree. */
export function exponentsOfDegree(variables: number, degree: number): number[][] {
  const all = cartesianProduct(range(variables).map(() => range(degree + 1)));
  return all.filter((exponent) => degreeOfExponent(exponent) === degree);
}

/** The relations and the `equations` at the sample's point. All are zero if the graph solves the equations there. */
export function residualsOnGraph(graph: Graph, equations: readonly Expr[], order: number, point: Sample): Enclosure[] {
  const sample = sampleOnGraph(graph, exponentsOfDegree(graph.independent.length, order), point);
  const expansion = new Expansion(sample, new TaylorRings(sample.numbers, graph.independent), graph.dependent);
  return [...graph.relations, ...equations].map((expr) => expansion.of(expr)[0]);
}

/** The implicit function theorem: the Taylor coefficients of each degree follow from the lower ones by one linear system. */
export function sampleOnGraph(graph: Graph, corners: readonly (readonly number[])[], point: Sample): Sample {
  const { numbers } = point;
  const { independent, dependent, relations } = graph;
  const derivatives = new Map<string, Enclosure>();
  const sample: Sample = {
    ...point,
    valueOf: (symbol, variables = []) =>
      dependent.includes(symbol) && variables.length > 0
        ? (derivatives.get(WitnessPoint.keyOf(symbol, variables)) ?? numbers.zero)
        : point.valueOf(symbol, variables),
  };
  const solver = inverse(withSafePivots(numbers), jacobianOf(relations, dependent, point));
  if (!solver) throw new Indeterminate();
  const rings = new TaylorRings(numbers, independent);
  const ring = rings.upTo(corners);
  for (let degree = 1; degree <= Math.max(...corners.map(degreeOfExponent)); degree++) {
    const expansion = new ExpansionUnderIntegrals(sample, rings, dependent);
    const defects = relations.map((relation) => expansion.of(relation, ring));
    for (const [k, exponent] of ring.exponents.entries()) {
      if (degreeOfExponent(exponent) !== degree) continue;
      const weight = numbers.fromInteger(-factorialOfExponent(exponent));
      const column = defects.map((defect) => numbers.mul(weight, defect[k]));
      for (const [i, unknown] of dependent.entries()) {
        derivatives.set(WitnessPoint.keyOf(unknown, rings.variablesOf(exponent)), dot(numbers, solver[i], column));
      }
    }
  }
  return sample;
}

/** A row for each expression, with its derivatives by the names. */
export function jacobianOf(exprs: readonly Expr[], names: readonly string[], sample: Sample): Enclosure[][] {
  const rings = new TaylorRings(sample.numbers, names);
  const units = names.map((one) => rings.exponentOf([one]));
  const ring = rings.upTo(units);
  const expansion = new ExpansionUnderIntegrals(sample, rings);
  return exprs.map((expr) => expansion.of(expr, ring)).map((row) => units.map((unit) => row[ring.indexOf(unit)]));
}

/** The expression with the unknowns of `variables` as functions that are called, so that their arguments can move. */
export function withUnknownsCalled(expr: Expr, { independent, dependent }: Variables): Expr {
  return rewrite(expr, (part) => {
    const [operand, by] = part.kind === "derivative" ? [part.operand, part.variables] : [part, []];
    if (operand.kind !== "name" || !dependent.includes(operand.name)) return undefined;
    const orders = independent.map((variable) => by.filter((one) => one === variable).length);
    return { kind: "function", name: operand.name, args: independent.map(name), orders };
  });
}

/** The sample that gives those calls the values of the jets. */
export function withJetsAsFunctions(sample: Sample, { independent, dependent }: Variables): Sample {
  const rings = new TaylorRings(sample.numbers, independent);
  return {
    ...sample,
    functionValue: (symbol, orders, args) =>
      dependent.includes(symbol)
        ? sample.valueOf(symbol, rings.variablesOf(orders))
        : sample.functionValue(symbol, orders, args),
  };
}

function withSafePivots(numbers: Enclosures): Field<Enclosure> {
  return Object.assign(Object.create(numbers), { isZero: (entry: Enclosure) => !excludesZero(entry) });
}

/** Here a name under an integral may be a direction, as a constant of integration is when its effect is measured. */
class ExpansionUnderIntegrals extends Expansion {
  constructor(
    sample: Sample,
    rings: TaylorRings,
    private readonly moving: readonly string[] = [],
    private readonly position?: Taylor,
  ) {
    super(sample, rings, moving);
  }

  /** The integral from the point a0 to a is (a - a0) times the mean of the integrand, a polynomial along that segment. */
  override of(expr: Expr, ring: TaylorRing = this.rings.upTo()): Taylor {
    const { sample, rings, moving } = this;
    if (expr.kind === "dummy" && this.position) return this.position;
    const moves = (part: Expr) => part.kind === "name" && [...rings.directions, ...moving].includes(part.name);
    if (expr.kind !== "integral" || !contains(expr.integrand, moves)) return super.of(expr, ring);
    const { numbers } = ring;
    const limit = this.of(expr.limit, ring);
    const step = limit.with(0, numbers.zero);
    const start = ring.constant(sample.functionValue(nameOfIntegral(expr.integrand), [0], [limit[0]]));
    const times = (series: Taylor, factor: Rational) => ring.mul(series, ring.constant(numbers.fromRational(factor)));
    return newtonCotes(Math.max(...ring.corners.map(degreeOfExponent))).reduce((total, weight, node) => {
      const position = ring.add(ring.constant(limit[0]), times(step, Rational.of(node)));
      const value = new ExpansionUnderIntegrals(sample, rings, moving, position).of(expr.integrand, ring);
      return ring.add(total, times(ring.mul(step, value), weight));
    }, start);
  }
}

/** Weights at the nodes 0, 1, 2, ... that give the integral from 0 to 1 of any polynomial with so many coefficients. */
function newtonCotes(count: number): Rational[] {
  const powers = range(count).map((k) => range(count).map((node) => Rational.of(node ** k)));
  const moments = range(count).map((k) => Rational.of(1, k + 1));
  return solveLinear(RATIONALS, powers, moments, count) as Rational[];
}
