import type { Field } from "./field.js";

export interface Complex<T> {
  readonly re: T;
  readonly im: T;
}

export interface ComplexField<T> extends Field<Complex<T>> {
  fromReal(re: T): Complex<T>;
  conjugate(z: Complex<T>): Complex<T>;
}

/** A real field with i adjoined. */
export function complexOver<T>(real: Field<T>): ComplexField<T> {
  const fromReal = (re: T) => ({ re, im: real.zero });
  const conjugate = ({ re, im }: Complex<T>) => ({ re, im: real.neg(im) });
  const times = (a: T, b: T) => (real.isZero(a) || real.isZero(b) ? real.zero : real.mul(a, b));
  const mul = (a: Complex<T>, b: Complex<T>) => ({
    re: real.sub(times(a.re, b.re), times(a.im, b.im)),
    im: real.add(times(a.re, b.im), times(a.im, b.re)),
  });
  return {
    zero: fromReal(real.zero),
    one: fromReal(real.one),
    fromInteger: (n) => fromReal(real.fromInteger(n)),
    add: (a, b) => ({ re: real.add(a.re, b.re), im: real.add(a.im, b.im) }),
    sub: (a, b) => ({ re: real.sub(a.re, b.re), im: real.sub(a.im, b.im) }),
    mul,
    div: (a, b) => mul(mul(a, conjugate(b)), fromReal(real.div(real.one, mul(b, conjugate(b)).re))),
    neg: ({ re, im }) => ({ re: real.neg(re), im: real.neg(im) }),
    isZero: ({ re, im }) => real.isZero(re) && real.isZero(im),
    fromReal,
    conjugate,
  };
}
