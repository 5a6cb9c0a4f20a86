/** The operations of a field on plain values. Linear algebra and the generic algorithms are written against this. */
export interface Field<T> {
  readonly zero: T;
  readonly one: T;
  fromInteger(n: bigint): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  neg(a: T): T;
  isZero(a: T): boolean;
  /** How unwieldy a value is. Elimination pivots on the least. */
  size?(a: T): number;
}

/** As much of a field as evaluating a polynomial needs. */
export type Semiring<T> = Pick<Field<T>, "zero" | "one" | "fromInteger" | "add" | "mul">;

/** A value that carries its own arithmetic. */
export interface FieldElement<T> {
  add(other: T): T;
  sub(other: T): T;
  mul(other: T): T;
  div(other: T): T;
  neg(): T;
  isZero(): boolean;
  size(): number;
}

/** The field whose values are the objects that `fromInteger` makes. */
export function fieldOf<T extends FieldElement<T>>(fromInteger: (n: bigint) => T): Field<T> {
  return {
    zero: fromInteger(0n),
    one: fromInteger(1n),
    fromInteger,
    add: (a, b) => a.add(b),
    sub: (a, b) => a.sub(b),
    mul: (a, b) => a.mul(b),
    div: (a, b) => a.div(b),
    neg: (a) => a.neg(),
    isZero: (a) => a.isZero(),
    size: (a) => a.size(),
  };
}

/** base^exponent for an exponent >= 0, by repeated squaring. */
export function power<T>(field: Semiring<T>, base: T, exponent: number): T {
  if (exponent <= 1) return exponent === 0 ? field.one : base;
  const half = power(field, base, Math.floor(exponent / 2));
  const square = field.mul(half, half);
  return exponent % 2 === 0 ? square : field.mul(square, base);
}
