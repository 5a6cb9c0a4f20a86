// Direct summands over a number field that grows as they are split and matched.

import { type Matrix, mapMatrix, multiply } from "../../linalg/matrix.js";
import type { FieldExtension } from "../../numbers/algebraic/extension.js";
import { adjoinIrreducible, compositum } from "../../numbers/algebraic/extension.js";
import { type Algebraic, NumberField, numberFieldOf } from "../../numbers/algebraic/number-field.js";
import { degreeOf } from "../../numbers/univariate/ring.js";
import type { LieAlgebra } from "../algebra.js";
import { radical } from "../radical.js";
import { rationalFrame } from "../simple/lorentz.js";
import { type Block, blocksOf, splitOverReals } from "../summands.js";
import type { Enlarged, Numbers } from "./scalars.js";

type Embedding = (value: Algebraic) => Algebraic;

/** A direct summand that is indecomposable over the field it was found in. */
export interface Piece {
  /** In the basis of the whole algebra. */
  readonly basis: Matrix<Algebraic>;
  readonly algebra: LieAlgebra<Algebraic>;
  readonly block: Block<Algebraic>;
}

/** Number fields, each inside the next. */
export class NestedFields {
  private readonly steps: { from: NumberField; embed: Embedding }[] = [];

  constructor(public top: Numbers) {}

  /** `field` includes the present top by `embed`. */
  enlarge({ field, embed }: FieldExtension): void {
    if (field === this.top.field) return;
    this.steps.push({ from: this.top.field, embed });
    this.top = this.top.over(field);
  }

  /** The embedding of one of these fields into the present top. */
  from(field: NumberField): Embedding {
    const first = this.steps.findIndex(({ from }) => from === field);
    const steps = first < 0 ? [] : this.steps.slice(first);
    return (value) => steps.reduce((image, { embed }) => embed(image), value);
  }

  raise(algebra: LieAlgebra<Algebraic>): LieAlgebra<Algebraic> {
    const field = numberFieldOf(algebra);
    return field === this.top.field ? algebra : algebra.over(this.top.field, this.from(field));
  }

  /** The basis of a piece, over the present top. */
  basisOf({ basis, algebra }: Piece): Algebraic[][] {
    return mapMatrix(basis, this.from(numberFieldOf(algebra)));
  }

  /** The algebras over one field: Q if they are all rational, since that is quickest and needs the fewest roots. */
  together(algebras: readonly LieAlgebra<Algebraic>[]): { scalars: Numbers; algebras: LieAlgebra<Algebraic>[] } {
    const isRational = algebras.every(({ constants }) => constants.flat(2).every(({ nums }) => nums.length <= 1));
    if (this.top.degree === 1 || !isRational) {
      return { scalars: this.top, algebras: algebras.map((g) => this.raise(g)) };
    }
    return { scalars: this.top.over(NumberField.Q), algebras: algebras.map((g) => g.over(NumberField.Q, (x) => x)) };
  }

  /** Takes in a field that was built on `base`, a result of `together`, and gives its embedding into the new top. */
  absorb(base: Numbers, { scalars, embed }: Enlarged<Algebraic>): Embedding {
    const field = numberFieldOf(scalars);
    if (base.field === this.top.field) {
      this.enlarge({ field, embed });
      return (value) => value;
    }
    const joined = compositum(this.top.field, field);
    this.enlarge({ field: joined.field, embed: joined.embedFirst });
    return joined.embedSecond;
  }

  /** The pieces over the top field of an algebra that lies on `basis`. */
  pieces(algebra: LieAlgebra<Algebraic>, basis = algebra.whole().basis): Piece[] {
    const raised = this.raise(algebra);
    const raisedBasis = mapMatrix(basis, this.from(numberFieldOf(algebra)));
    return blocksOf(raised).map((block) => ({
      basis: multiply(raised.field, block.space.basis, raisedBasis),
      algebra: raised.subalgebra(block.space),
      block,
    }));
  }

  /** The dimensions of a piece's summands over R or C. */
  summandDimensions({ block }: Piece): number[] {
    const copies = degreeOf(block.polynomial);
    if (this.top.real) return splitOverReals(block).map(({ space }) => space.dimension);
    return new Array<number>(copies).fill(block.space.dimension / copies);
  }

  isIndecomposable(piece: Piece): boolean {
    return this.summandDimensions(piece).length === 1;
  }

  /** The summands over R or C. The top grows until it holds them all. */
  split(piece: Piece): Piece[] {
    if (this.isIndecomposable(piece)) return [piece];
    const { algebra, basis, block } = piece;
    const field = numberFieldOf(algebra);
    if (field.degree === 1 && this.top.degree > 1) return this.splitApart(piece);
    if (field === this.top.field) {
      this.enlarge(this.top.real ? splitOverReals(block)[0] : adjoinIrreducible(field, block.polynomial));
    }
    return this.pieces(algebra, basis).flatMap((part) => this.split(this.withRationalConstants(part)));
  }

  /** A rational piece is split in fields of its own, which are smaller. */
  private splitApart(piece: Piece): Piece[] {
    const base = this.top.over(numberFieldOf(piece.algebra));
    const own = new NestedFields(base);
    const parts = own.split(piece).map((part) => ({ algebra: own.raise(part.algebra), basis: own.basisOf(part) }));
    const embed = this.absorb(base, { scalars: own.top, embed: own.from(base.field) });
    return parts.flatMap(({ algebra, basis }) =>
      this.pieces(algebra.over(this.top.field, embed), mapMatrix(basis, embed)),
    );
  }

  /** A form of sl(2) over a quadratic field may come from one over Q, and then needs fewer roots later. */
  private withRationalConstants(piece: Piece): Piece {
    const { algebra, basis } = piece;
    const isForm = algebra.dimension === 3 && this.top.degree === 2 && radical(algebra).dimension === 0;
    const frame = isForm && algebra.field === this.top.field ? rationalFrame(algebra) : undefined;
    return frame ? this.pieces(algebra.changeBasis(frame), multiply(algebra.field, frame, basis))[0] : piece;
  }
}
