// The two arithmetics that the pure kernels run on.
import jsbi from "jsbi";

// The package declares an ES default export, but what any loader hands over is the class itself.
const JSBI = jsbi as unknown as typeof jsbi.default;
type JSBI = jsbi.default;

export interface Integers<T> {
  from(value: bigint): T;
  toBigInt(value: T): bigint;
  add(a: T, b: T): T;
  multiply(a: T, b: T): T;
  negate(a: T): T;
  /** Rounded towards zero. */
  quotient(a: T, b: T): T;
  /** With the sign of a. */
  remainder(a: T, b: T): T;
  isZero(a: T): boolean;
  isNegative(a: T): boolean;
}

export const NATIVE_INTEGERS: Integers<bigint> = {
  from: (value) => value,
  toBigInt: (value) => value,
  add: (a, b) => a + b,
  multiply: (a, b) => a * b,
  negate: (a) => -a,
  quotient: (a, b) => a / b,
  remainder: (a, b) => a % b,
  isZero: (a) => a === 0n,
  isNegative: (a) => a < 0n,
};

// Neither side parses a sign before a hexadecimal number.
function toJsbi(value: bigint): JSBI {
  return value < 0n ? JSBI.unaryMinus(toJsbi(-value)) : JSBI.BigInt(`0x${value.toString(16)}`);
}

function fromJsbi(value: JSBI): bigint {
  const digits = value.toString(16);
  return digits.startsWith("-") ? -BigInt(`0x${digits.slice(1)}`) : BigInt(`0x${digits}`);
}

export const JSBI_INTEGERS: Integers<JSBI> = {
  from: toJsbi,
  toBigInt: fromJsbi,
  add: (a, b) => JSBI.add(a, b),
  multiply: (a, b) => JSBI.multiply(a, b),
  negate: (a) => JSBI.unaryMinus(a),
  quotient: (a, b) => JSBI.divide(a, b),
  remainder: (a, b) => JSBI.remainder(a, b),
  isZero: (a) => JSBI.EQ(a, 0),
  isNegative: (a) => JSBI.LT(a, 0),
};
