// The solutions of a system in characteristic p: their number over the algebraic closure, and those in the prime field.

import { leadingExponents, type ModularSystem } from "../engine/f4/flat.js";
import { primeField } from "../numbers/modular.js";
import { grevlex } from "../numbers/monomials/order.js";
import { residuesModulo } from "../numbers/residues.js";
import { rootsInPrimeField, SmallPrimeRing } from "../numbers/univariate/finite.js";
import { UnivariateRing } from "../numbers/univariate/ring.js";
import { leadsOf, OrderedRing } from "../poly/ordered-ring.js";
import type { Poly } from "../poly/poly.js";
import type { Sparse } from "../poly/sparse-ring.js";
import { seededRandom } from "../runtime/job.js";
import type { Certainty } from "./basis.js";
import { type BasisOptions, modularBasis } from "./basis.js";
import { buchberger } from "./buchberger.js";
import { polyOf, systemOf, termsOf } from "./convert.js";
import { dimensionOf, idealDegree } from "./dimension.js";
import { eliminant } from "./generic.js";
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

/** The modular engine takes the primes below this. */
export const SMALL_PRIME_BOUND = 2n ** 31n;

export function primeFieldSolutions(
  polys: readonly Poly[],
  variables: number,
  characteristic: bigint,
  options: BasisOptions,
): PrimeFieldSolutions {
  const order = grevlex(variables);
  if (characteristic >= SMALL_PRIME_BOUND) {
    const ring = new OrderedRing(residuesModulo(characteristic), order);
    const basisOf = (generators: readonly Sparse<bigint>[]) => buchberger(ring, generators);
    const basis = basisOf(polys.map((poly) => ring.fromPoly(poly)));
    const found = described(leadsOf(basis, order), variables, () =>
      byEliminants({ ring, characteristic, basisOf }, basis),
    );
    return { ...found, certainty: "proved" };
  }
  const p = Number(characteristic);
  const { basis, certainty } = modularBasis(systemOf(polys, order), p, options);
  const basisOf = (generators: readonly Sparse<number>[]) =>
    termsOf(modularBasis(systemOf(generators.map(polyOf), order), p, { certify: true }).basis);
  const solver = { ring: new OrderedRing(primeField(p), order), characteristic, basisOf };
  const solve = () => byRepresentation(basis, p) ?? byEliminants(solver, termsOf(basis));
  return { ...described(leadingExponents(basis), variables, solve), certainty };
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
