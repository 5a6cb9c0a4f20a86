// The fields in which isomorphisms are sought, behind one interface. Here are the number fields; the fields of
// rational functions in parameters are in symbolic.ts.

import type { Subspace } from "../../linalg/subspace.js";
import { adjoinIrreducible, hasComplexRoots, realEmbeddings } from "../../numbers/algebraic/extension.js";
import { factorOver } from "../../numbers/algebraic/factor.js";
import type { Algebraic, NumberField } from "../../numbers/algebraic/number-field.js";
import type { Field } from "../../numbers/field.js";
import type { Rational } from "../../numbers/rational.js";
import { degreeOf, type Univariate } from "../../numbers/univariate/ring.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { fromUnivariate, toUnivariate } from "../../poly/univariate-form.js";
import { type Block, partOfBlock, splitOverReals } from "../summands.js";

/** A field of coefficients, seen as a subfield of R or of C. */
export interface Scalars<T> {
  readonly field: Field<T>;
  /** Whether the question is asked over R. */
  readonly real: boolean;
  /** Whether the field holds parameters. Such a field has no order, and no root is adjoined to it. */
  readonly symbolic: boolean;
  /** The degree over Q, or over the rational functions. */
  readonly degree: number;
  /** -1, 0 or 1, if the value is known to be real and of that sign. */
  sign(value: T): number | undefined;
  toRational(value: T): Rational | undefined;
  /** The distinct monic irreducible factors, by increasing degree. */
  factor(f: Univariate<T>): Univariate<T>[];
  /** The roots of a monic irreducible polynomial that count: each real one over R, any one over C. */
  rootsOfIrreducible(f: Univariate<T>): Root<T>[];
  /**
   * The eigenspaces that count, for an operator with an irreducible minimal polynomial: over R those of each real root
   * and of each conjugate pair, over C that of any one root.
   */
  eigenspaces(block: Block<T>): Eigenspace<T>[];
  /** The field is that of the fractions in this many variables, modulo `relation` if there is one. */
  readonly symbols: number;
  readonly relation?: Poly;
  /**
   * For a field with parameters: runs `work` with `count` further ones. Off the walls that this field then notes, the
   * real regions in which the result of `work` holds do not change.
   */
  withFurtherParameters?(count: number, work: (larger: Scalars<T>, further: T[]) => void): void;
  toFraction(value: T): Fraction;
  fromPoly(poly: Poly): T;
}

/** A field that includes an older one. */
export interface Enlarged<T> {
  readonly scalars: Scalars<T>;
  readonly embed: (value: T) => T;
}

export interface Root<T> extends Enlarged<T> {
  readonly root: T;
}

export interface Eigenspace<T> extends Enlarged<T> {
  readonly space: Subspace<T>;
  /** Whether it belongs to two conjugate roots. */
  readonly isComplex: boolean;
}

export function unchanged<T>(scalars: Scalars<T>): Enlarged<T> {
  return { scalars, embed: (value) => value };
}

/** One enlargement after another. */
export function thenEnlarged<T>(first: Enlarged<T>, second: Enlarged<T>): Enlarged<T> {
  if (second.scalars === first.scalars) return { scalars: first.scalars, embed: first.embed };
  return { scalars: second.scalars, embed: (value) => second.embed(first.embed(value)) };
}

/** The roots that count, smallest fields first, and whether a complex root is left out that they do not stand for. */
export function rootsOf<T>(scalars: Scalars<T>, f: Univariate<T>): { roots: Root<T>[]; omitted: boolean } {
  const found = scalars.factor(f).map((factor) => ({ factor, roots: scalars.rootsOfIrreducible(factor) }));
  const omitted = found.some(({ factor, roots }) => roots.length < (scalars.real ? degreeOf(factor) : 1));
  const isNegative = (root: Root<T>) => Number(root.scalars.sign(root.root) === -1);
  const roots = found.flatMap((one) => one.roots);
  return { roots: roots.sort((a, b) => a.scalars.degree - b.scalars.degree || isNegative(a) - isNegative(b)), omitted };
}

export class Numbers implements Scalars<Algebraic> {
  readonly symbolic = false;
  readonly degree: number;
  readonly symbols: number;
  readonly relation?: Poly;

  constructor(
    readonly field: NumberField,
    readonly real: boolean,
  ) {
    this.degree = field.degree;
    this.symbols = field.degree === 1 ? 0 : 1;
    if (field.degree > 1) this.relation = fromUnivariate(field.minimalPolynomial, 0);
  }

  sign(value: Algebraic): number | undefined {
    return this.real ? this.field.sign(value) : this.toRational(value)?.sign();
  }

  toRational(value: Algebraic): Rational | undefined {
    return this.field.toRational(value);
  }

  factor(f: Univariate<Algebraic>): Univariate<Algebraic>[] {
    const { field } = this;
    const monic = field.polynomials.monic(f);
    const isIrreducible = degreeOf(f) === 1 || (degreeOf(f) === 2 && this.real && hasComplexRoots(field, monic));
    return isIrreducible ? [monic] : factorOver(field, monic).map(([factor]) => factor);
  }

  rootsOfIrreducible(f: Univariate<Algebraic>): Root<Algebraic>[] {
    const adjunction = adjoinIrreducible(this.field, f);
    const embedded = this.real ? realEmbeddings(this.field, adjunction) : [adjunction];
    return embedded.map(({ field, embed, root }) => ({ scalars: this.over(field), embed, root }));
  }

  eigenspaces(block: Block<Algebraic>): Eigenspace<Algebraic>[] {
    if (this.real) return splitOverReals(block).map(({ field, ...rest }) => ({ scalars: this.over(field), ...rest }));
    const { field, embed, root } = adjoinIrreducible(this.field, block.polynomial);
    const space = partOfBlock(block, { field, embed }, [field.neg(root), field.one]);
    return [{ scalars: this.over(field), embed, space, isComplex: false }];
  }

  /** The same question in a larger number field. */
  over(field: NumberField): Numbers {
    return field === this.field ? this : new Numbers(field, this.real);
  }

  toFraction({ nums, den }: Algebraic): Fraction {
    return Fraction.of(fromUnivariate(nums, 0), Poly.constant(den));
  }

  fromPoly(poly: Poly): Algebraic {
    return this.field.element(toUnivariate(poly, 0));
  }
}
