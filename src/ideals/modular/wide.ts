// Reduced Gröbner bases modulo a prime from 2^31 on: F4 for the graded orders, and from there the general methods.
import { isUnitIdeal } from "../../engine/f4/flat.js";
import { f4Kernels } from "../../engine/f4/kernels.js";
import { runToEnd } from "../../engine/f4/rounds.js";
import { fromWords, toWords, wordsOf } from "../../engine/f4/wide.js";
import { grevlex, type MonomialOrder } from "../../numbers/monomials/order.js";
import { modulo, residuesModulo } from "../../numbers/residues.js";
import { OrderedRing } from "../../poly/ordered-ring.js";
import type { Poly } from "../../poly/poly.js";
import type { Sparse } from "../../poly/sparse-ring.js";
import { currentJob } from "../../runtime/job.js";
import { basisOverField } from "../any-field.js";
import type { Basis, BasisOptions, Certainty } from "../certainty.js";
import { systemOf, termsOf, withCoefficients } from "../convert.js";
import { trivialBasis } from "../trivial-basis.js";

/** A matrix with fewer rows to reduce times entries takes some hundredths of a second without random choices. */
const CHEAP_MATRIX = 2 ** 25;

export function wideBasis(
  polys: readonly Poly[],
  order: MonomialOrder,
  prime: bigint,
  options: BasisOptions,
): Basis<Sparse<bigint>[]> {
  if (order.blocks.length <= 1) return byF4(polys, order, prime, options);
  const ring = new OrderedRing(residuesModulo(prime), order);
  let certainty: Certainty = "proved";
  const basis = basisOverField(
    ring,
    polys.map((poly) => ring.fromPoly(poly)),
    () => {
      const graded = byF4(polys, grevlex(order.variables), prime, options);
      certainty = graded.certainty;
      return graded.basis;
    },
  );
  return { basis, certainty };
}

function byF4(
  polys: readonly Poly[],
  order: MonomialOrder,
  prime: bigint,
  { certify }: BasisOptions,
): Basis<Sparse<bigint>[]> {
  const words = wordsOf(prime);
  const reduced = systemOf(
    polys.map((poly) => poly.mapCoefficients((value) => modulo(value, prime))),
    order,
  );
  const trivial = trivialBasis(reduced, [1n]);
  if (trivial) return { basis: termsOf(trivial), certainty: "proved" };
  const input = withCoefficients(reduced, (values) => toWords(values, words));
  const task = { input, prime, learn: false, exactBelow: certify ? Infinity : CHEAP_MATRIX, seed: currentJob().seed };
  const { basis, exact } = runToEnd(f4Kernels().basis(task));
  return {
    basis: termsOf(withCoefficients(basis, (all) => fromWords(all, words))),
    certainty: exact || isUnitIdeal(basis) ? "proved" : "probable",
  };
}
