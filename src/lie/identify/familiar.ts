// The familiar algebras of geometry and mechanics. A name is given only where the structure found forces it.

import { rank } from "../../linalg/elimination.js";
import { invariantForms } from "../../linalg/intertwiners.js";
import type { Matrix } from "../../linalg/matrix.js";
import { flatten, mapMatrix } from "../../linalg/matrix.js";
import { isSymmetric, signature } from "../../linalg/quadratic-form.js";
import type { Subspace } from "../../linalg/subspace.js";
import type { Algebraic } from "../../numbers/algebraic/number-field.js";
import { numberFieldOf } from "../../numbers/algebraic/number-field.js";
import type { LieAlgebra } from "../algebra.js";
import { leviFactor, radical } from "../radical.js";
import { centre, derivedAlgebra } from "../series.js";
import { killingSignature, simpleIdeals } from "../simple/ideals.js";

export function isHeisenberg(algebra: LieAlgebra<Algebraic>): boolean {
  const derived = derivedAlgebra(algebra);
  return derived.dimension === 1 && centre(algebra).equals(derived);
}

/** The matrices by which `actors` act on an invariant space, on its basis. */
export function actionOn(
  algebra: LieAlgebra<Algebraic>,
  actors: Matrix<Algebraic>,
  space: Subspace<Algebraic>,
): Algebraic[][][] {
  return mapMatrix(algebra.brackets(actors, space.basis), (image) => space.coordinates(image));
}

/**
 * The algebras of affine maps. The nilradical V is abelian and g / V acts on it faithfully, as all of gl(V) or sl(V),
 * or as all that keeps a quadratic form, perhaps up to scale. Such an extension splits.
 */
export function affineNames(algebra: LieAlgebra<Algebraic>, translations: Subspace<Algebraic>): string[] | undefined {
  const field = numberFieldOf(algebra);
  const n = translations.dimension;
  const linear = actionOn(algebra, translations.complement(), translations);
  if (!algebra.subalgebra(translations).isAbelian() || rank(field, linear.map(flatten)) < linear.length) {
    return undefined;
  }
  if (linear.length === n * n) return [`aff(${n},R)`];
  const semisimple = actionOn(algebra, leviFactor(algebra).basis, translations);
  if (semisimple.length === n * n - 1) return [`saff(${n},R)`];
  if (semisimple.length !== (n * (n - 1)) / 2 || linear.length > semisimple.length + 1) return undefined;

  const forms = invariantForms(field, semisimple);
  if (forms.length !== 1 || !isSymmetric(field, forms[0])) return undefined;
  const [positive, negative, zero] = signature(field, forms[0], field.sign);
  if (zero > 0) return undefined;
  const q = Math.min(positive, negative);
  const indices = q === 0 ? `(${n})` : `(${n - q},${q})`;
  if (linear.length > semisimple.length) return [`sim${indices}`, ...(indices === "(3,1)" ? ["Weyl"] : [])];
  if (q === 1) return [n === 4 ? "Poincaré" : `Poincaré${indices}`, `e${indices}`, `iso${indices}`];
  return [`e${indices}`, `iso${indices}`, ...(q === 0 ? [`Euclidean${indices}`] : [])];
}

/**
 * Here sl(2,R) fixes nothing in N / Z, for a Heisenberg nilradical N of dimension 2n + 1 with central Z. A compact
 * algebra of dimension n (n - 1) / 2 can commute with it only if N / Z is n planes, and is then so(n).
 */
export function schroedingerNames(
  algebra: LieAlgebra<Algebraic>,
  nilpotent: Subspace<Algebraic>,
  levi: Subspace<Algebraic>,
): string[] | undefined {
  const field = numberFieldOf(algebra);
  const n = (nilpotent.dimension - 1) / 2;
  if (!isHeisenberg(algebra.subalgebra(nilpotent)) || centre(algebra).dimension !== 1) return undefined;
  const killing = killingSignature(algebra);
  if (`${killing}` !== `${[2, 1 + (n * (n - 1)) / 2, 2 * n + 1]}`) return undefined;
  const split = simpleIdeals(algebra.subalgebra(levi)).find((ideal) => ideal.name === "sl(2,R)");
  if (split?.field !== field) return undefined;
  const moved = algebra.product(levi.embed(split.space), nilpotent);
  return moved.dimension >= 2 * n ? [`Schrödinger(${n})`, `sch(${n})`] : undefined;
}

/**
 * A compact Levi factor of dimension n (n - 1) / 2 acts faithfully on P = [R, R] of dimension n, and so is so(n). The
 * nilpotent radical R is an abelian module of dimension 2n, and one fixed element that maps it onto P.
 */
export function galileiNames(algebra: LieAlgebra<Algebraic>): string[] | undefined {
  const field = numberFieldOf(algebra);
  const mass = centre(algebra);
  if (mass.dimension > 1 || !derivedAlgebra(algebra).includes(mass)) return undefined;
  const massless = algebra.quotient(mass);
  const solvable = radical(massless);
  const n = (solvable.dimension - 1) / 2;
  const rotations = (n * (n - 1)) / 2;
  const killing = killingSignature(massless);
  if (n < 3 || `${killing}` !== `${[0, rotations, 2 * n + 1]}`) return undefined;
  const levi = leviFactor(massless, solvable);
  const [moved, momenta] = [massless.product(levi, solvable), massless.product(solvable, solvable)];
  if (levi.dimension !== rotations || moved.dimension !== 2 * n || momenta.dimension !== n) return undefined;
  if (massless.product(moved, moved).dimension > 0 || massless.product(solvable, momenta).dimension > 0) {
    return undefined;
  }
  if (rank(field, actionOn(massless, levi.basis, momenta).map(flatten)) < rotations) return undefined;
  const name = mass.dimension === 0 ? "Galilei" : "Bargmann";
  return [n === 3 ? name : `${name}(${n})`];
}
