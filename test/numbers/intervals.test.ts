import fc from "fast-check";
import { expect, test } from "vitest";
import { enclosuresOf, excludesZero, sizeOfEnclosure } from "../../src/numbers/intervals/complex.js";
import { estimateOf } from "../../src/numbers/intervals/real.js";

const numbers = enclosuresOf();
const positive = fc.double({ min: 1e-3, max: 50, noNaN: true });

test("the elementary functions agree with floating point", () => {
  fc.assert(
    fc.property(positive, (x) => {
      const point = numbers.fromDouble(x);
      const values = {
        exp: numbers.exp(point),
        log: numbers.log(point),
        atan: numbers.atan(point),
        ...numbers.sinAndCos(point),
      };
      for (const [name, value] of Object.entries(values)) {
        expect(Math.abs(estimateOf(value.re) - Math[name](x))).toBeLessThan(1e-13 * (1 + Math.abs(Math[name](x))));
      }
    }),
  );
});

test("an identity gives a narrow interval about zero", () => {
  fc.assert(
    fc.property(positive, (x) => {
      const point = numbers.fromDouble(x);
      const { sin, cos } = numbers.sinAndCos(point);
      const pythagoras = numbers.sub(numbers.add(numbers.mul(sin, sin), numbers.mul(cos, cos)), numbers.one);
      for (const zero of [pythagoras, numbers.sub(numbers.log(numbers.exp(point)), point)]) {
        expect(excludesZero(zero)).toBe(false);
        expect(sizeOfEnclosure(zero)).toBeLessThan(-60);
      }
    }),
  );
});
