import type { Field } from "../numbers/field.js";
import { nullspace, rowReduce } from "./elimination.js";
import { addMultiple, combine, identity, type Matrix, multiply, transpose, type Vector } from "./matrix.js";

/** A subspace of the row vectors of length `ambient`, held in reduced row echelon form: equal spaces have equal bases. */
export class Subspace<T> {
  private constructor(
    readonly field: Field<T>,
    readonly ambient: number,
    readonly basis: Matrix<T>,
    /** The column of each basis vector's leading 1. */
    readonly pivots: readonly number[],
  ) {}

  static span<T>(field: Field<T>, ambient: number, vectors: Matrix<T>): Subspace<T> {
    const { rows, pivots } = rowReduce(field, vectors);
    return new Subspace(field, ambient, rows, pivots);
  }

  static zero<T>(field: Field<T>, ambient: number): Subspace<T> {
    return new Subspace(field, ambient, [], []);
  }

  static whole<T>(field: Field<T>, ambient: number): Subspace<T> {
    const basis = identity(field, ambient);
    return new Subspace(field, ambient, basis, [...basis.keys()]);
  }

  /** The vectors on which every one of the linear `forms` vanishes. */
  static solutions<T>(field: Field<T>, ambient: number, forms: Matrix<T>): Subspace<T> {
    return Subspace.span(field, ambient, nullspace(field, forms, ambient));
  }

  get dimension(): number {
    return this.basis.length;
  }

  /** The one representative of `vector` modulo this space that is zero in the pivot columns. */
  reduce(vector: Vector<T>): T[] {
    const rest = [...vector];
    this.pivots.forEach((pivot, i) => {
      addMultiple(this.field, rest, this.field.neg(vector[pivot]), this.basis[i]);
    });
    return rest;
  }

  contains(vector: Vector<T>): boolean {
    return this.reduce(vector).every((entry) => this.field.isZero(entry));
  }

  includes(other: Subspace<T>): boolean {
    return other.dimension <= this.dimension && other.basis.every((vector) => this.contains(vector));
  }

  equals(other: Subspace<T>): boolean {
    return this.dimension === other.dimension && this.includes(other);
  }

  /** The weights on `basis` of a vector that lies in this space. */
  coordinates(vector: Vector<T>): T[] {
    return this.pivots.map((pivot) => vector[pivot]);
  }

  /** The vector with these weights on `basis`. */
  vector(coordinates: Vector<T>): T[] {
    return combine(this.field, coordinates, this.basis, this.ambient);
  }

  /** A space that is given in coordinates on `basis`, as a subspace of the ambient one. */
  embed(inner: Subspace<T>): Subspace<T> {
    // A product of two reduced echelon forms is one.
    const pivots = inner.pivots.map((pivot) => this.pivots[pivot]);
    return new Subspace(this.field, this.ambient, multiply(this.field, inner.basis, this.basis), pivots);
  }

  /** The class of `vector` in the quotient by this space, on the basis `complement()`. */
  project(vector: Vector<T>): T[] {
    return this.reduce(vector).filter((_, column) => !this.pivots.includes(column));
  }

  /** Basis vectors of `outer`, a space that includes this one, which complete `basis` to a basis of it. */
  complement(outer = Subspace.whole(this.field, this.ambient)): Vector<T>[] {
    return outer.basis.filter((_, i) => !this.pivots.includes(outer.pivots[i]));
  }

  /** A basis of the linear forms that vanish on this space. */
  equations(): T[][] {
    return nullspace(this.field, this.basis, this.ambient);
  }

  sum(other: Subspace<T>): Subspace<T> {
    return Subspace.span(this.field, this.ambient, [...this.basis, ...other.basis]);
  }

  intersect(other: Subspace<T>): Subspace<T> {
    return this.kernel((vector) => other.project(vector));
  }

  /** The vectors of this space that the linear `map` sends to zero. */
  kernel(map: (vector: Vector<T>) => Vector<T>): Subspace<T> {
    const forms = transpose(this.basis.map((vector) => map(vector)));
    return this.embed(Subspace.solutions(this.field, this.dimension, forms));
  }

  /** The same space over a larger field. */
  over<U>(field: Field<U>, embed: (value: T) => U): Subspace<U> {
    const basis = this.basis.map((vector) => vector.map((entry) => embed(entry)));
    return new Subspace(field, this.ambient, basis, this.pivots);
  }
}
