// A basis in which the equations of an automorphism are simple.
import { coordinates, inverse, inverseOfBasis, rank, rowReduce } from "../../linalg/elimination.js";
import { intertwiners, invariantForms } from "../../linalg/intertwiners.js";
import { smallOrthogonalBasis } from "../../linalg/isotropic.js";
import { combineMatrices, flatten, identity, type Matrix, mapMatrix, multiply } from "../../linalg/matrix.js";
import { diagonalize, isSymmetric } from "../../linalg/quadratic-form.js";
import { asRationals, fromRationals } from "../../linalg/rational-view.js";
import type { Subspace } from "../../linalg/subspace.js";
import type { Field } from "../../numbers/field.js";
import { RATIONALS } from "../../numbers/rational.js";
import { FRACTIONS, type Fraction } from "../../poly/fraction.js";
import { ensure } from "../../runtime/errors.js";
import { LieAlgebra } from "../algebra.js";
import { type Flag, type Layer, onLayer, rebase, widen } from "../isomorphism/flag.js";
import { type CharacteristicFlag, flagOfIdeals } from "../isomorphism/refine.js";
import { leviFactor } from "../radical.js";
import { centralizer, killingForm } from "../series.js";
import { smallBasis } from "../simple/small-basis.js";

/** An algebra in a basis in which every automorphism is block upper triangular. */
export interface Adapted {
  readonly algebra: LieAlgebra<Fraction>;
  /** The adapted basis in the given one, and the given one in the adapted. */
  readonly basis: Matrix<Fraction>;
  readonly back: Matrix<Fraction>;
  readonly blocks: readonly Layer[];
  readonly killing: Matrix<Fraction>;
  /** The leading columns of the centre of the nilradical. */
  readonly socle: readonly number[];
  /** The basis begins with a Levi factor of this dimension. */
  readonly leviDimension: number;
  /** So many more vectors come before those of the nilradical. */
  readonly toralDimension: number;
  /** A basis of [s, r]. By Malcev's theorem each Levi factor is the image of s under exp(ad v) for one v in it. */
  readonly moved: Matrix<Fraction>;
  readonly forms: readonly InvariantForm[];
}

/** A nondegenerate form on a layer of the radical that, up to a factor, is the only one the Levi factor keeps. */
export interface InvariantForm {
  readonly block: Layer;
  readonly form: Matrix<Fraction>;
  readonly inverse: Matrix<Fraction>;
}

/** The flag of the usual ideals, on a basis that is made of bases of the `summands`. */
export function flagOnSummands<T>(
  algebra: LieAlgebra<T>,
  summands: readonly { space: Subspace<T> }[],
): CharacteristicFlag<T> {
  const basis = summands.flatMap(({ space }) => space.basis);
  const { flag, toral } = flagOfIdeals(algebra.changeBasis(basis));
  return { flag: { ...flag, basis: multiply(algebra.field, flag.basis, basis) }, toral };
}

export function adapt<T>({ flag, toral }: CharacteristicFlag<T>, toFraction: (value: T) => Fraction): Adapted {
  const { start: leviDimension, size } = toral;
  const { algebra, basis, blocks } =
    leviDimension === 0 ? flag : straightened(splitByLevi(flag, leviDimension), leviDimension);
  const units = algebra.whole().basis;
  const nilradical = algebra.span(units.slice(leviDimension + size));
  const moved = algebra.product(algebra.span(units.slice(0, leviDimension)), nilradical);
  const forms = blocks.flatMap((block) => {
    if (leviDimension === 0 || block.start < leviDimension || block.size === 1) return [];
    const action = algebra.constants.slice(0, leviDimension).map((adjoint) => onLayer(adjoint, block));
    const [form, another] = invariantForms(algebra.field, action);
    const back = form && !another && inverse(algebra.field, form);
    return back ? [{ block, form: mapMatrix(form, toFraction), inverse: mapMatrix(back, toFraction) }] : [];
  });
  return {
    forms,
    algebra: algebra.over(FRACTIONS, toFraction),
    basis: mapMatrix(basis, toFraction),
    back: mapMatrix(inverseOfBasis(algebra.field, basis), toFraction),
    blocks,
    killing: mapMatrix(killingForm(algebra), toFraction),
    socle: centralizer(algebra, nilradical).intersect(nilradical).pivots,
    leviDimension,
    toralDimension: size,
    moved: mapMatrix(moved.basis, toFraction),
  };
}

/** The same flag, with each layer spanned by a module of a Levi factor, and the first ones by that factor itself. */
function splitByLevi<T>(flag: Flag<T>, leviDimension: number): Flag<T> {
  const { algebra, blocks } = flag;
  const levi = leviFactor(algebra).basis;
  const action = algebra.adEach(levi);
  const parts = blocks.map((block) => {
    if (block.start >= leviDimension) return invariantSection(flag, block, action);
    // Each of these layers is a sum of simple ideals modulo the later ones.
    const layer = levi.slice(block.start, block.start + block.size);
    const constants = algebra.constants
      .slice(block.start, block.start + block.size)
      .map((matrix) => onLayer(matrix, block));
    const rational = constants.map((matrix) => asRationals(algebra.field, matrix));
    if (!rational.every((matrix) => matrix !== undefined)) return layer;
    return multiply(
      algebra.field,
      fromRationals(algebra.field, smallBasis(new LieAlgebra(RATIONALS, rational))),
      layer,
    );
  });
  return rebase(flag, parts);
}

/** Representatives of a layer's basis that span a submodule, which exists by Weyl's theorem. */
function invariantSection<T>(flag: Flag<T>, block: Layer, action: readonly Matrix<T>[]): Matrix<T> {
  const { field, dimension } = flag.algebra;
  const member = { start: block.start, size: dimension - block.start };
  const [onBlock, onMember] = [block, member].map((part) => action.map((matrix) => onLayer(matrix, part)));
  const maps = intertwiners(field, onBlock, onMember);
  const leading = maps.map((map) => flatten(map.map((row) => row.slice(0, block.size))));
  const weights = coordinates(field, leading, flatten(identity(field, block.size)));
  ensure(weights, "a module of a semisimple algebra is completely reducible");
  return widen(flag, member, combineMatrices(field, weights, maps));
}

/**
 * Makes the action of the Levi factor sparse: equal modules get equal bases, a module with a quadratic form gets an
 * orthogonal one, and the Levi factor one whose matrices on the radical are in echelon form.
 */
function straightened<T>(flag: Flag<T>, leviDimension: number): Flag<T> {
  const { field, constants, dimension } = flag.algebra;
  const units = (block: Layer) => identity(field, block.size);
  const done: { action: Matrix<T>[]; basis: Matrix<T> }[] = [];
  const layerBases = flag.blocks.map((block) => {
    if (block.start < leviDimension || block.size === 1) return units(block);
    const action = constants.slice(0, leviDimension).map((adjoint) => onLayer(adjoint, block));
    for (const earlier of done.filter(({ basis }) => basis.length === block.size)) {
      const [map] = intertwiners(field, earlier.action, action);
      if (map && rank(field, map) === block.size) return multiply(field, earlier.basis, map);
    }
    const [form, another] = invariantForms(field, action);
    const basis = form && !another && isSymmetric(field, form) ? orthogonalBasis(field, form) : units(block);
    done.push({ action, basis });
    return basis;
  });
  const aligned = rebase(
    flag,
    flag.blocks.map((block, k) => widen(flag, block, layerBases[k])),
  );

  const radical = { start: leviDimension, size: dimension - leviDimension };
  const parts = flag.blocks.map((block) => {
    if (block.start >= leviDimension) return widen(flag, block, units(block));
    const rows = units(block).map((unit, i) => [
      ...flatten(onLayer(aligned.algebra.constants[block.start + i], radical)),
      ...unit,
    ]);
    return widen(
      flag,
      block,
      rowReduce(field, rows).rows.map((row) => row.slice(-block.size)),
    );
  });
  return rebase(aligned, parts);
}

function orthogonalBasis<T>(field: Field<T>, form: Matrix<T>): Matrix<T> {
  const isDiagonal = form.every((row, i) => row.every((entry, j) => i === j || field.isZero(entry)));
  const rational = !isDiagonal && rank(field, form) === form.length && asRationals(field, form);
  return rational ? fromRationals(field, smallOrthogonalBasis(rational).basis) : diagonalize(field, form).basis;
}
