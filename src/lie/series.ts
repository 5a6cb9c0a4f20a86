// The characteristic series of ideals, centralizers and the Killing form.
import { type Matrix, multiply, traceForm, transpose } from "../linalg/matrix.js";
import { Subspace } from "../linalg/subspace.js";
import { NumberField } from "../numbers/algebraic/number-field.js";
import { RATIONALS } from "../numbers/rational.js";
import type { LieAlgebra } from "./algebra.js";

/** `first`, `next(first)`, ... until a term repeats. Each distinct term comes once. */
function untilStable<T>(first: Subspace<T>, next: (term: Subspace<T>) => Subspace<T>): Subspace<T>[] {
  const series = [first];
  for (let term = first; ; ) {
    const following = next(term);
    if (following.dimension === term.dimension) return series;
    series.push(following);
    term = following;
  }
}

/** [g, g]. */
export function derivedAlgebra<T>(algebra: LieAlgebra<T>): Subspace<T> {
  return algebra.span(algebra.constants.flatMap((row, i) => row.slice(i + 1)));
}

/** h, [h, h], [[h, h], [h, h]], ... for a subalgebra h. */
export function derivedSeries<T>(algebra: LieAlgebra<T>, subalgebra = algebra.whole()): Subspace<T>[] {
  return untilStable(subalgebra, (term) => algebra.product(term, term));
}

/** h, [h, h], [h, [h, h]], ... for a subalgebra h. */
export function lowerCentralSeries<T>(algebra: LieAlgebra<T>, subalgebra = algebra.whole()): Subspace<T>[] {
  return untilStable(subalgebra, (term) => algebra.product(term, subalgebra));
}

/** 0, the centre, the second centre, ... */
export function upperCentralSeries<T>(algebra: LieAlgebra<T>): Subspace<T>[] {
  const whole = algebra.whole();
  return untilStable(algebra.span([]), (term) => transporter(algebra, whole, term));
}

/** The x with [x, from] inside `into`. */
function transporter<T>(algebra: LieAlgebra<T>, from: Subspace<T>, into: Subspace<T>): Subspace<T> {
  const forms = into.equations();
  const conditions = algebra
    .adEach(from.basis)
    .flatMap((adjoint) => multiply(algebra.field, forms, transpose(adjoint)));
  return Subspace.solutions(algebra.field, algebra.dimension, conditions);
}

export function centralizer<T>(algebra: LieAlgebra<T>, space: Subspace<T>): Subspace<T> {
  return transporter(algebra, space, algebra.span([]));
}

export function centre<T>(algebra: LieAlgebra<T>): Subspace<T> {
  return centralizer(algebra, algebra.whole());
}

/** The Gram matrix of tr(ad x ad y). */
export function killingForm<T>(algebra: LieAlgebra<T>): T[][] {
  return traceForm(algebra.field, algebra.constants, algebra.constants);
}

/** The x with form(x, space) = 0, for a symmetric form. */
export function orthogonal<T>(form: Matrix<T>, space: Subspace<T>): Subspace<T> {
  return Subspace.solutions(space.field, space.ambient, multiply(space.field, space.basis, form));
}

export function isSolvable<T>(algebra: LieAlgebra<T>): boolean {
  return derivedSeries(algebra).some((term) => term.dimension === 0);
}

export function isNilpotent<T>(algebra: LieAlgebra<T>, subalgebra = algebra.whole()): boolean {
  return lowerCentralSeries(algebra, subalgebra).some((term) => term.dimension === 0);
}

/** The indices of some basis elements that generate the algebra. In a dense basis they are few. */
export function generatingIndices<T>(algebra: LieAlgebra<T>): number[] {
  const units = algebra.whole().basis;
  // Only over numbers is the search both cheap and free of assumptions on parameters.
  if (algebra.field !== RATIONALS && !(algebra.field instanceof NumberField)) return [...units.keys()];
  const chosen: number[] = [];
  let generated = algebra.span([]);
  units.forEach((unit, i) => {
    if (generated.contains(unit)) return;
    chosen.push(i);
    const generators = chosen.map((index) => units[index]);
    for (let fresh: Matrix<T> = [unit]; fresh.length > 0; ) {
      const larger = algebra.span([...generated.basis, ...fresh]);
      fresh = algebra.brackets(generated.complement(larger), generators).flat();
      generated = larger;
    }
  });
  return chosen;
}
