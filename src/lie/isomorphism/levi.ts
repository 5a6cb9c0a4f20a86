// A short cut for algebras with a large Levi factor: once the map is fixed on that, the equations for the radical are
// nearly linear. The map chosen may differ from a right one by an outer automorphism, so a failure proves nothing.
import { leftKernel } from "../../linalg/elimination.js";
import { combineMatrices, flatten, type Matrix, multiply } from "../../linalg/matrix.js";
import { type Algebraic, NumberField } from "../../numbers/algebraic/number-field.js";
import { withinBudget } from "../../runtime/job.js";
import type { LieAlgebra } from "../algebra.js";
import { simpleIdeals } from "../simple/ideals.js";
import { simpleIsomorphism } from "../simple/isomorphism.js";
import { newLog } from "./equations/ideal.js";
import type { Solution } from "./equations/solve.js";
import { type Flag, type Layer, onLayer, rebase, widen } from "./flag.js";
import type { Pair } from "./pair.js";
import { findIsomorphism } from "./search.js";

/** Units of work: some seconds. */
const WORK = 30_000_000;

/** The flags begin with `levi`, the layers of the quotient by the radical. */
export function searchByLeviFactor<T>(pair: Pair<T>, levi: Layer): Solution<T> | undefined {
  const { field } = pair.scalars;
  // The general search is quick for sl(2), and real forms have a meaning only over a real field.
  if (levi.size <= 3 || !(field instanceof NumberField && field.root)) return undefined;
  return withinBudget(WORK, () => {
    const [a, b] = [pair.source, pair.target].map(({ algebra }) => {
      return algebra.quotient(algebra.span(algebra.whole().basis.slice(levi.size))) as LieAlgebra<Algebraic>;
    });
    const bases = matchedBases(a, b) as Matrix<T>[] | undefined;
    if (!bases) return undefined;
    const [source, target] = [pair.source, pair.target].map((flag, side) => pinned(flag, levi, bases[side]));
    return findIsomorphism({ ...pair, source, target, pinned: levi }, newLog());
  });
}

/** Bases on which two semisimple algebras have the same brackets, if such are found without enlarging the field. */
function matchedBases(a: LieAlgebra<Algebraic>, b: LieAlgebra<Algebraic>): Matrix<Algebraic>[] | undefined {
  const [left, right] = [simpleIdeals(a), simpleIdeals(b)];
  if ([...left, ...right].some(({ field }) => field !== a.field)) return undefined;
  if (`${left.map(({ name }) => name)}` !== `${right.map(({ name }) => name)}`) return undefined;
  const images: Algebraic[][] = [];
  for (const [k, { space }] of right.entries()) {
    const found = simpleIsomorphism(a.subalgebra(left[k].space), b.subalgebra(space), "R");
    if (found?.field !== a.field) return undefined;
    images.push(...multiply(a.field, found.matrix, space.basis));
  }
  return [left.flatMap(({ space }) => space.basis), images];
}

/** Each vector of `basis` becomes a layer, and only the derivations that fix them all are kept. */
function pinned<T>(flag: Flag<T>, levi: Layer, basis: Matrix<T>): Flag<T> {
  const { field } = flag.algebra;
  const onLevi = flag.graded.map((derivation) => flatten(onLayer(derivation, levi)));
  const graded = leftKernel(field, onLevi).map((weights) => combineMatrices(field, weights, flag.graded));
  const units = flag.algebra.whole().basis;
  const others = flag.blocks
    .filter(({ start }) => start >= levi.size)
    .map(({ start, size }) => units.slice(start, start + size));
  return rebase({ ...flag, graded }, [...widen(flag, levi, basis).map((vector) => [vector]), ...others]);
}
