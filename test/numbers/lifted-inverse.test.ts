import { expect, test } from "vitest";
import { NumberField, QX } from "../../src/numbers/algebraic/number-field.js";
import { Random } from "../../src/runtime/random.js";

test("an inverse that is lifted from a prime is the one of Euclid's algorithm", () => {
  // Irreducible by Eisenstein's criterion at 2.
  const field = new NumberField([2n, 4n, ...new Array(11).fill(0n), 3n]);
  const random = new Random(5);
  const coefficients = Array.from({ length: 13 }, () => BigInt(random.between(1, 99)));
  const value = field.element(coefficients, 35n);
  const expected = QX.inverseMod(field.coefficients(value), QX.fromIntegers(field.minimalPolynomial));
  expect(field.div(field.one, value)).toEqual(field.fromCoefficients(expected));
});
