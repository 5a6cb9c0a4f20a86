// The solutions of a system in characteristic p: their number over the algebraic closure, and those in the prime field.

import { leadingExponents, type ModularSystem } from "../../engine/f4/flat.js";
import { primeField } from "../../numbers/modular.js";
import type { MonomialOrder } from "../../numbers/monomials/order.js";
import { residuesModulo } from "../../numbers/residues.js";
import { rootsInPrimeField, SmallPrimeRing } from "../../numbers/univariate/finite.js";
import { UnivariateRing } from "../../numbers/univariate/ring.js";
import { leadsOf, OrderedRing } from "../../poly/ordered-ring.js";
import type { Poly } from "../../poly/poly.js";
import type { Sparse } from "../../poly/sparse-ring.js";
import { seededRandom } from "../../runtime/job.js";
import { eliminant } from "../any-field.js";
import { buchberger } from "../buchberger.js";
import type { BasisOptions, Certainty } from "../certainty.js";
import { polyOf, systemOf, termsOf } from "../convert.js";
import { dimensionOf, idealDegree } from "../dimension/dimension.js";
import { modularBasis } from "../modular/basis.js";
import { QuotientImage } from "./quotient-image.js";
import { radicalOf, type Solver } from "./radical.js";
import { simpleRepresentation, variableForm } from "./representation-image.js";

interface FiniteSolutions {
  readonly count: number;
  /** In no particular order. */
  readonly points: (number | bigint)[][];
}

export interface PrimeFieldSolutions {
  readonly dimension: number;
  readonly finite?: FiniteSolutions & { readonly degree: number };
  readonly certainty: Certainty;
}

/** For a prime below 2^31, in the grevlex order. */
export function smallPrimeSolutions(
  polys: readonly Poly[],
  order: MonomialOrder,
  p: number,
  options: BasisOptions,
): PrimeFieldSolutions {
  const { basis, certainty } = modularBasis(systemOf(polys, order), p, options);
  const basisOf = (generators: readonly Sparse<number>[]) =>
    termsOf(modularBasis(systemOf(generators.map(polyOf), order), p, { certify: true }).basis);
  const solver = { ring: new OrderedRing(primeField(p), order), characteristic: BigInt(p), basisOf };
  const solve = () => byRepresentation(basis, p) ?? byEliminants(solver, termsOf(basis));
  return { ...described(leadingExponents(basis), order.variables, solve), certainty };
}

/** For a prime of any size, in the grevlex order. */
export function largePrimeSolutions(polys: readonly Poly[], order: MonomialOrder, p: bigint): PrimeFieldSolutions {
  const ring = new OrderedRing(residuesModulo(p), order);
  const basisOf = (generators: readonly Sparse<bigint>[]) => buchberger(ring, generators);
  const basis = basisOf(polys.map((poly) => ring.fromPoly(poly)));
  const solve = () => byEliminants({ ring, characteristic: p, basisOf }, basis);
  return { ...described(leadsOf(basis, order), order.variables, solve), certainty: "proved" };
}

function described(leading: Int32Array[], variables: number, solve: () => FiniteSolutions) {
  const dimension = dimensionOf(leading, variables);
  if (dimension !== 0) return { dimension };
  return { dimension, finite: { ...solve(), degree: Number(idealDegree(leading)) } };
}

const FORMS_TRIED = 3;

/** The quick way, for simple solutions that some linear form over the prime field tells apart. */
function byRepresentation(basis: ModularSystem, p: number): FiniteSolutions | undefined {
  const quotient = new QuotientImage(basis, p);
  const ring = new SmallPrimeRing(p);
  const random = seededRandom();
  const last = variableForm(quotient.variables, quotient.variables - 1);
  for (let attempt = 0; attempt < FORMS_TRIED; attempt++) {
    const form = attempt === 0 ? last : last.map(() => random.between(0, p - 1));
    const image = simpleRepresentation(quotient, form, random);
    if (!image) continue;
    const points = rootsInPrimeField(ring, BigInt(p), image.polynomial, random).map((root) => {
      const denominator = ring.evaluate(ring.derivative(image.polynomial), root);
      return image.numerators.map((numerator) => ring.field.div(ring.evaluate(numerator, root), denominator));
    });
    return { count: quotient.degree, points };
  }
  return undefined;
}

function byEliminants<T extends number | bigint>(solver: Solver<T>, given: readonly Sparse<T>[]): FiniteSolutions {
  const { ring, characteristic, basisOf } = solver;
  const { field } = ring;
  const random = seededRandom();
  /** The values of the first `free` variables at the points of an ideal that fixes the others. */
  const pointsOf = (basis: readonly Sparse<T>[], free: number): T[][] => {
    if (free === 0) return [[]];
    const roots = rootsInPrimeField(
      new UnivariateRing(field),
      characteristic,
      eliminant(ring, basis, free - 1),
      random,
    );
    return roots.flatMap((root) => {
      const fibre = basisOf([...basis, ring.fromUnivariate([field.neg(root), field.one], free - 1)]);
      return pointsOf(fibre, free - 1).map((point) => [...point, root]);
    });
  };
  const { basis, count } = radicalOf(solver, given);
  return { count, points: pointsOf(basis, ring.order.variables) };
}
