// The fields of `solve` for a system over Q, or with roots of numbers as coefficients.
import { type Certainty, leastCertain } from "../../ideals/certainty.js";
import { groebnerBasis, solutionsPlan } from "../../ideals/ideal.js";
import { elementPolys } from "../../ideals/reduced-basis.js";
import { nonrealSolutions } from "../../ideals/solve/complex-solutions.js";
import { type RealValue, realSolutionsPlan } from "../../ideals/solve/real-solutions.js";
import type { Representation } from "../../ideals/solve/representation-image.js";
import type { Complex } from "../../numbers/complex.js";
import { contentOf } from "../../numbers/gcd.js";
import { compareLists } from "../../numbers/lists.js";
import { elimination } from "../../numbers/monomials/order.js";
import { ZX } from "../../numbers/univariate/integer.js";
import { degreeOf } from "../../numbers/univariate/ring.js";
import { Poly } from "../../poly/poly.js";
import { fromUnivariate, toUnivariate } from "../../poly/univariate-form.js";
import { ensure } from "../../runtime/errors.js";
import type { Plan } from "../../runtime/plan.js";
import { freshSymbol } from "../../syntax/fresh-names.js";
import { printPoly } from "../../syntax/output/polynomial.js";
import type { PolynomialSystem } from "../../syntax/systems/read.js";
import { type ExtendedSystem, extended, realAndImaginaryParts } from "./extended.js";
import type { RealCoordinate, SolveOptions, SolveResult, UnivariateRepresentation } from "./types.js";

/** The finitely many solutions of an extended system. */
export interface Finite {
  readonly extension: ExtendedSystem;
  readonly representation: Representation<bigint>;
  readonly certainty: Certainty;
}

const DEFAULT_DIGITS = 15;

/** Units of work for the proof of a polynomial that decides whether a part of a coordinate is exactly zero. */
const ELIMINANT_PROOF = 1_000_000;

const REPRESENTATION_LEFT_OUT =
  "The representation is left out, since a coefficient is irrational: --components describes the solutions exactly.";

export function byVariable<T>(variables: readonly string[], values: readonly T[]): Record<string, T> {
  return Object.fromEntries(variables.map((variable, i) => [variable, values[i]]));
}

export function* listedSolutionsPlan(
  system: PolynomialSystem,
  finite: Finite,
  options: SolveOptions,
): Plan<Partial<SolveResult> & { certainty: Certainty }> {
  const { variables } = system;
  const { extension, representation } = finite;
  const count = degreeOf(representation.polynomial) / extension.conjugates;
  const real = yield* realPlan(system, finite, options);
  const nonreal =
    options.complex && real.points.length < count
      ? nonrealPoints(finite, options)
      : { points: [], certainty: real.certainty };
  const all = [
    ...real.points.map((point) => point.map(({ decimal }) => ({ re: decimal, im: "0" }))),
    ...nonreal.points,
  ];
  ensure(!options.complex || all.length === count, "the real solutions and the others are all");
  return {
    real: real.points.map((point) => byVariable(variables, point.map(printCoordinate))),
    ...(options.complex && { solutions: all.map((point) => byVariable(variables, point)) }),
    ...(options.representation &&
      (extension.conjugates === 1
        ? { representation: printRepresentation(finite, variables) }
        : { notes: [REPRESENTATION_LEFT_OUT] })),
    certainty: leastCertain([real.certainty, nonreal.certainty]),
  };
}

function* realPlan(
  system: PolynomialSystem,
  finite: Finite,
  options: SolveOptions,
): Plan<{ points: RealValue[][]; certainty: Certainty }> {
  const parts = realAndImaginaryParts(system);
  if (!parts) {
    const { shown, chosenRoots } = finite.extension;
    const positive = chosenRoots.map(({ variable }) => variable);
    const request = {
      representation: finite.representation,
      digits: options.digits ?? DEFAULT_DIGITS,
      shown,
      positive,
    };
    return { points: yield* realSolutionsPlan(request), certainty: "proved" };
  }
  const extension = extended(parts);
  const found = yield* solutionsPlan(extension.ideal, { certify: options.certify });
  const representation = found.field === "rationals" && found.finite?.representation;
  const points = representation
    ? (yield* realPlan(parts, { extension, representation, certainty: found.certainty }, options)).points
    : [];
  return { points, certainty: found.certainty };
}

function nonrealPoints(
  { extension, representation, certainty }: Finite,
  { digits = DEFAULT_DIGITS, certify }: SolveOptions,
) {
  const { ideal, shown, chosenRoots } = extension;
  const last = ideal.order.variables - 1;
  const proofWork = certainty === "proved" ? ELIMINANT_PROOF : undefined;
  const certainties: Certainty[] = [];
  const eliminant = (variable: number) => {
    const polys = ideal.polys.map((poly) => poly.rename((x) => (x === variable ? last : x === last ? variable : x)));
    const basis = groebnerBasis({ polys, order: elimination(last + 1, last) }, { certify, proofWork });
    certainties.push(basis.certainty);
    return toUnivariate(elementPolys(basis)[0], last);
  };
  const points = nonrealSolutions({ representation, digits, shown, chosenRoots, eliminant });
  const keyOf = (point: readonly Complex<string>[]) => point.flatMap(({ re, im }) => [Number(re), Number(im)]);
  return { points: points.sort((a, b) => compareLists(keyOf(a), keyOf(b))), certainty: leastCertain(certainties) };
}

function printCoordinate({ interval: [low, high], decimal, exact }: RealValue): RealCoordinate {
  return { interval: [`${low}`, `${high}`], decimal, ...(exact && { exact: `${exact}` }) };
}

function printRepresentation(
  { extension: { shown }, representation }: Finite,
  variables: readonly string[],
): UnivariateRepresentation {
  // The numerators of hidden variables may have brought in a common factor.
  const content = contentOf(
    [representation.polynomial, ...shown.map((variable) => representation.numerators[variable])].flat(),
  );
  const [polynomial, ...numerators] = [representation.polynomial, ...representation.numerators].map((f) =>
    f.map((value) => value / content),
  );
  const { form } = representation;
  const symbol = freshSymbol("t", new Set(variables));
  const inSymbol = (f: readonly bigint[]) => printPoly(fromUnivariate(f, 0), [symbol]);
  return {
    symbol,
    form: printPoly(Poly.sum(shown.map((variable, i) => Poly.variable(i).scale(BigInt(form[variable])))), variables),
    polynomial: inSymbol(polynomial),
    denominator: inSymbol(ZX.derivative(polynomial)),
    numerators: byVariable(
      variables,
      shown.map((variable) => inSymbol(numerators[variable])),
    ),
  };
}
