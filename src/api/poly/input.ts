// Reads and checks what callers hand to a ring.

import { clearDenominators, type Rational } from "../../numbers/rational.js";
import { Fraction } from "../../poly/fraction.js";
import { monomialOf } from "../../poly/monomial.js";
import { Poly, type Term } from "../../poly/poly.js";
import { InputError } from "../../runtime/errors.js";
import { numberOf } from "../../syntax/grammar/tokens.js";
import { readSystem } from "../../syntax/systems/read.js";
import { checkCharacteristic } from "../../syntax/systems/ring.js";
import type { RingOptions, TermInput } from "./types.js";

export function readVariables(given: string | readonly string[]): readonly string[] {
  const variables = typeof given === "string" ? given.split(/[\s,]+/).filter((name) => name !== "") : given;
  if (!Array.isArray(variables) || variables.length === 0 || variables.some((name) => typeof name !== "string")) {
    throw new InputError("a ring needs the names of its variables", undefined, '"x, y" or ["x", "y"]');
  }
  const names = readSystem({ variables: [...variables], polynomials: ["1"] }).variables;
  if (names.length !== variables.length) {
    throw new InputError("an entry of the list is not one name", undefined, "a name");
  }
  return Object.freeze([...names]);
}

const OPTION_NAMES = ["coefficients", "order", "engine", "seed", "timeout", "limits", "onProgress"];

/** A misspelt `coefficients` would silently give answers over Q. */
export function readOptions(options: RingOptions): RingOptions {
  const unknown =
    typeof options === "object"
      ? Object.keys({ ...options }).find((name) => !OPTION_NAMES.includes(name))
      : `${options}`;
  if (unknown !== undefined) throw new InputError(`unknown option "${unknown}"`, undefined, OPTION_NAMES.join(", "));
  return { ...options };
}

export function readCoefficients(given: RingOptions["coefficients"] = "Q"): "Q" | "Z" | bigint {
  if (given === "Q" || given === "Z") return given;
  if ((typeof given !== "bigint" && !Number.isSafeInteger(given)) || given < 2) {
    throw new InputError(`unknown coefficients ${String(given)}`, undefined, '"Q", "Z" or a prime');
  }
  checkCharacteristic(BigInt(given), undefined);
  return BigInt(given);
}

/** Text or a number, as a polynomial over an integer denominator. */
export function readPolynomial(value: unknown, variables: readonly string[]): Fraction {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return Fraction.constant(value as bigint | number);
  // Every copy of the package jsbi has its own class, so the shape decides.
  if (Array.isArray(value) && "toDebugString" in value) return Fraction.constant(BigInt(value.toString()));
  if (typeof value === "number") return Fraction.constant(readDecimal(value));
  if (typeof value !== "string") {
    throw new InputError(`${String(value)} is not a polynomial`, undefined, "a polynomial, a number or text");
  }
  if (/^-?\d+$/.test(value)) return Fraction.constant(BigInt(value));
  const { polynomials, parameters, characteristic } = readSystem({ variables: [...variables], polynomials: [value] });
  if (parameters.length > 0 || characteristic !== 0n) {
    throw new InputError("the text declares what the ring has settled", undefined, "one polynomial");
  }
  if (polynomials.length === 1) return polynomials[0];
  throw new InputError(`the text holds ${polynomials.length} polynomials`, undefined, "one polynomial");
}

function readDecimal(value: number): Rational {
  if (!Number.isFinite(value) || Number.isInteger(value)) {
    throw new InputError(`the number ${value} is not exact`, undefined, "a bigint or a string");
  }
  const size = numberOf(`${Math.abs(value)}`);
  return value < 0 ? size.neg() : size;
}

function readScalar(value: unknown): Rational {
  const scalar = readPolynomial(value, ["x"]).toRational();
  if (!scalar) throw new InputError(`the coefficient ${value} is not a number`);
  return scalar;
}

export function readExponent(exponent: number): number {
  if (Number.isSafeInteger(exponent) && exponent >= 0) return exponent;
  throw new InputError(
    `${String(exponent)} is not an exponent`,
    undefined,
    "a number that is an integer from 0 to 2^53 - 1",
  );
}

export function readExponents(exponents: ArrayLike<number>, count: number): number[] {
  if (exponents?.length === count) return Array.from(exponents, readExponent);
  throw new InputError(`a term needs ${count} exponents`, undefined, "one exponent for each variable");
}

export function readTerms(given: Iterable<TermInput>, variableCount: number): { num: Poly; den: bigint } {
  const terms = Array.from(given, ({ exponents, coefficient, denominator = 1n }) => {
    const divisor = readScalar(denominator);
    if (divisor.isZero()) throw new InputError("division by zero");
    return {
      monomial: monomialOf(readExponents(exponents, variableCount)),
      value: readScalar(coefficient).div(divisor),
    };
  });
  const { nums, den } = clearDenominators(terms.map(({ value }) => value));
  return { num: Poly.fromTerms(terms.map(({ monomial }, i): Term => [monomial, nums[i]])), den };
}
