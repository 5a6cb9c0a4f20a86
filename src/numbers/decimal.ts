// Correctly rounded decimals.
import { abs } from "./integer.js";
import { Rational } from "./rational.js";

/** A nonzero value rounded to `digits` significant digits, halves away from zero. Zeros at the end are kept. */
function round(
  value: Rational,
  digits: number,
): { text: string; isExact: boolean; mantissa: string; exponent: number } {
  const size = abs(value.num);
  const scaled = (exponent: number): [bigint, bigint] => {
    const shift = digits - 1 - exponent;
    return shift >= 0 ? [size * 10n ** BigInt(shift), value.den] : [size, value.den * 10n ** BigInt(-shift)];
  };
  let exponent = size.toString().length - value.den.toString().length;
  let [num, den] = scaled(exponent);
  if (num < den * 10n ** BigInt(digits - 1)) [num, den] = scaled(--exponent);
  const isExact = num % den === 0n;
  let mantissa = ((2n * num + den) / (2n * den)).toString();
  if (mantissa.length > digits) [mantissa, exponent] = [mantissa.slice(0, -1), exponent + 1];
  const text = place(isExact ? mantissa.replace(/0+$/, "") : mantissa, exponent, digits);
  return { text: value.num < 0n ? `-${text}` : text, isExact, mantissa, exponent };
}

/** Writes d.ddd * 10^exponent, with an exponent only where zeros would stand for unknown digits or be too many. */
function place(mantissa: string, exponent: number, digits: number): string {
  const withPoint = (whole: number) =>
    mantissa.length > whole ? `${mantissa.slice(0, whole)}.${mantissa.slice(whole)}` : mantissa.padEnd(whole, "0");
  if (exponent < -6 || exponent >= digits) return `${withPoint(1)}e${exponent}`;
  return exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${mantissa}` : withPoint(exponent + 1);
}

/** To `digits` significant digits; shorter if that is exact. */
export function decimalOf(value: Rational, digits: number): string {
  return value.isZero() ? "0" : round(value, digits).text;
}

/** The nearest number with `digits` significant digits, for a nonzero value. */
export function roundedTo(value: Rational, digits: number): Rational {
  const { mantissa, exponent } = round(value, digits);
  return Rational.of(BigInt(value.sign()) * BigInt(mantissa)).mul(Rational.of(10).pow(exponent + 1 - digits));
}

/** The rounded value of every number in an interval, or undefined if they round differently or an end is exact. */
export function commonDecimal([low, high]: readonly [Rational, Rational], digits: number): string | undefined {
  if (low.sign() * high.sign() <= 0) return undefined;
  const [lower, upper] = [round(low, digits), round(high, digits)];
  return lower.text === upper.text && !lower.isExact ? lower.text : undefined;
}
