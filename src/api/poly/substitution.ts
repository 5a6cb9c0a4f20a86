import { lcm } from "../../numbers/gcd.js";
import { Poly } from "../../poly/poly.js";
import type { Arithmetic, Value } from "./arithmetic.js";

/** `value` with the `images` of some variables put in their places, all at once. */
export function substitute(arithmetic: Arithmetic, value: Value, images: ReadonlyMap<number, Value>): Value {
  const powers = new Map<string, { num: Poly; den: bigint }>();
  const powerOf = (variable: number, exponent: number) => {
    const key = `${variable}^${exponent}`;
    const known = powers.get(key);
    if (known) return known;
    const power = arithmetic.power(images.get(variable) as Value, exponent);
    const entry = { num: arithmetic.numerator(power), den: power.den };
    powers.set(key, entry);
    return entry;
  };
  const groups = arithmetic.numerator(value).collect((variable) => images.has(variable));
  const summands = groups.map(([monomial, coefficient]) => {
    let [num, den] = [coefficient, 1n];
    for (let i = 0; i < monomial.length; i += 2) {
      const power = powerOf(monomial[i], monomial[i + 1]);
      [num, den] = [num.mul(power.num), den * power.den];
    }
    return { num, den };
  });
  const common = summands.reduce((multiple, { den }) => lcm(multiple, den), 1n);
  return arithmetic.fromPoly(Poly.sum(summands.map(({ num, den }) => num.scale(common / den))), common * value.den);
}
