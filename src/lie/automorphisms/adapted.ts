// A basis in which the equations of an automorphism are simple.
import { ensure } from "../../job/errors.js";
import { coordinates } from "../../linalg/elimination.js";
import { combineMatrices, flatten, identity, type Matrix, mapMatrix, multiply } from "../../linalg/matrix.js";
import { asRationals, fromRationals } from "../../linalg/rational-view.js";
import { RATIONALS } from "../../numbers/rational.js";
import { FRACTIONS, type Fraction } from "../../poly/fraction.js";
import { LieAlgebra } from "../algebra.js";
import { intertwiners } from "../derivations.js";
import { type Block, type Flag, inverseOfBasis, onLayer, rebase, widen } from "../isomorphism/flag.js";
import type { CharacteristicFlag } from "../isomorphism/refine.js";
import { leviFactor } from "../radical.js";
import { centralizer, killingForm } from "../series.js";
import { smallBasis } from "../small-basis.js";

/** An algebra in a basis in which every automorphism is block upper triangular. */
export interface Adapted {
  readonly algebra: LieAlgebra<Fraction>;
  /** The adapted basis in the given one, and the given one in the adapted. */
  readonly basis: Matrix<Fraction>;
  readonly back: Matrix<Fraction>;
  readonly blocks: readonly Block[];
  readonly killing: Matrix<Fraction>;
  /** The leading columns of the centre of the nilradical. */
  readonly socle: readonly number[];
  /** The basis begins with a Levi factor of this dimension. */
  readonly leviDimension: number;
  /** A basis of [s, r]. By Malcev's theorem each Levi factor is the image of s under exp(ad v) for one v in it. */
  readonly moved: Matrix<Fraction>;
}

export function adapt<T>(characteristic: CharacteristicFlag<T>, toFraction: (value: T) => Fraction): Adapted {
  const { start: leviDimension, size } = characteristic.toral;
  const { algebra, basis, blocks } = splitByLevi(characteristic.flag, leviDimension);
  const units = algebra.whole().basis;
  const nilradical = algebra.span(units.slice(leviDimension + size));
  const moved = algebra.product(algebra.span(units.slice(0, leviDimension)), nilradical);
  return {
    algebra: algebra.over(FRACTIONS, toFraction),
    basis: mapMatrix(basis, toFraction),
    back: mapMatrix(inverseOfBasis(algebra.field, basis), toFraction),
    blocks,
    killing: mapMatrix(killingForm(algebra), toFraction),
    socle: centralizer(algebra, nilradical).intersect(nilradical).pivots,
    leviDimension,
    moved: mapMatrix(moved.basis, toFraction),
  };
}

/** The same flag, with each layer spanned by a module of a Levi factor, and the first ones by that factor itself. */
function splitByLevi<T>(flag: Flag<T>, leviDimension: number): Flag<T> {
  if (leviDimension === 0) return flag;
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
function invariantSection<T>(flag: Flag<T>, block: Block, action: readonly Matrix<T>[]): Matrix<T> {
  const { field, dimension } = flag.algebra;
  const member = { start: block.start, size: dimension - block.start };
  const [onBlock, onMember] = [block, member].map((part) => action.map((matrix) => onLayer(matrix, part)));
  const maps = intertwiners(field, onBlock, onMember);
  const leading = maps.map((map) => flatten(map.map((row) => row.slice(0, block.size))));
  const weights = coordinates(field, leading, flatten(identity(field, block.size)));
  ensure(weights, "a module of a semisimple algebra is completely reducible");
  return widen(flag, member, combineMatrices(field, weights, maps));
}
