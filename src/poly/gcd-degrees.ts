// Upper bounds on the degrees of a gcd, from one point.

import { degreeOf, type Univariate } from "../numbers/univariate/ring.js";
import { spend } from "../runtime/job.js";
import type { Random } from "../runtime/random.js";
import { exponentIn, gcdOfMonomials, lcmOfMonomials, type Monomial, variablesOf } from "./monomial.js";
import type { Poly } from "./poly.js";
import type { SampleField } from "./sample-field.js";
import { termValues } from "./term-values.js";

/** Images are dense in their one variable, so they are not taken in a variable of higher degree than this. */
export const MOST_DENSE_DEGREE = 2 ** 22;

export function hasDenseImages(a: Poly, b: Poly, variable: number): boolean {
  return Math.max(a.degree(variable), b.degree(variable)) <= MOST_DENSE_DEGREE;
}

/**
 * A monomial whose exponents are at least the degrees of gcd(a, b), and equal to them unless the point is unlucky.
 * The bound is certain: where a or b keeps its degree in an image, so does the gcd, which divides both images.
 */
export function gcdDegreeBounds<T>(sample: SampleField<T>, random: Random, a: Poly, b: Poly): Monomial {
  const variables = variablesOf(lcmOfMonomials(a.degrees(), b.degrees()));
  const point = variables.map(() => sample.random(random));
  const [valuesOfA, valuesOfB] = [a, b].map((poly) => termValues(sample.ring.field, poly, variables, point));
  const shared = gcdOfMonomials(a.degrees(), b.degrees());
  const bounds: number[] = [];
  for (let i = 0; i < shared.length; i += 2) {
    const variable = shared[i];
    let bound = shared[i + 1];
    if (hasDenseImages(a, b, variable)) {
      const [f, g] = [imageIn(sample, a, valuesOfA, variable), imageIn(sample, b, valuesOfB, variable)];
      spend(a.length + b.length + f.length + g.length);
      const keepsDegree = degreeOf(f) === a.degree(variable) || degreeOf(g) === b.degree(variable);
      if (keepsDegree) bound = Math.min(bound, sample.kernels.gcdDegree(f, g));
    }
    if (bound > 0) bounds.push(variable, bound);
  }
  return bounds;
}

/** The image on the line through the point along one axis, scaled so that the point is at 1. It needs no product. */
function imageIn<T>({ ring }: SampleField<T>, poly: Poly, values: readonly T[], variable: number): Univariate<T> {
  const image = ring.zeros(poly.degree(variable) + 1);
  for (let term = 0; term < values.length; term++) {
    const exponent = exponentIn(poly.monomials[term], variable);
    image[exponent] = ring.field.add(image[exponent], values[term]);
  }
  return ring.trim(image);
}
