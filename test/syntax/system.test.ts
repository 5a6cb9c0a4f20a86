import fc from "fast-check";
import { expect, test } from "vitest";
import { Fraction } from "../../src/poly/fraction.js";
import { monomialOf } from "../../src/poly/monomial.js";
import { Poly } from "../../src/poly/poly.js";
import { convert } from "../../src/syntax/output/convert.js";
import { printFraction, printPoly } from "../../src/syntax/output/polynomial.js";
import { FORMATS } from "../../src/syntax/output/print.js";
import { readSystem } from "../../src/syntax/systems/read.js";
import { refusalOf, rows } from "./support.js";

function summary(input) {
  const { variables, parameters, characteristic, order = "", polynomials } = readSystem(input);
  const printed = polynomials.map((polynomial) => printFraction(polynomial, [...variables, ...parameters]));
  return [variables.join(" "), parameters.join(" "), characteristic, order, printed.join("; ")].join("|");
}

test.each(rows`
  y,x⏎7⏎x^2+1/2*y⏎-3,⏎0,⏎x*y                    => y x||7||x^2 + y/2 - 3; 0; y*x
  x_1, x_2⏎0⏎(x_1+x_2)^2:                       => x_1 x_2||0||x_1^2 + 2*x_1*x_2 + x_2^2
  x10 - x2⏎-x1*x2 + 2                           => x1 x2 x10||0||-x2 + x10; -x1*x2 + 2
  x^2 + 2xy = 1, x − ½y² = 0                    => x y||0||x^2 + 2*x*y - 1; -y^2/2 + x
  Variables: y, x⏎characteristic: 2^61-1⏎xy^2   => y x||2305843009213693951||y^2*x
  variables: x⏎parameters: a⏎x/(a+1) - 1/2x^0   => x|a|0||(2*x - a - 1)/(2*a + 2)
  x_{1}^{2} = \frac{1}{2}x_2 \\ x_1x_2          => x_1 x_2||0||x_1^2 - x_2/2; x_1*x_2
  speed*time - dist                             => dist speed time||0||speed*time - dist
  I = <x^2+y, xy>                               => x y||0||x^2 + y; x*y
  R = ZZ/7[y,x]; I = ideal(x^2+y, x*y)          => y x||7||x^2 + y; y*x
  GroebnerBasis[{x^2 == y, x y}, {y, x}]        => y x||0||x^2 - y; y*x
  groebner([x**2 + 0.5*y], y, x)                => y x||0||x^2 + y/2
  ring r = 0,(x,y),dp; ideal i = x2y-3, 1/2xy2; ideal j = std(i); j; => x y||0|grevlex|x^2*y - 3; x*y^2/2
  ring r=5,x(1..2),lp;⏎poly f = x(1)⏎+1; poly g = 1; // two⏎ideal I = f*x(2); => x1 x2||5|lex|x1*x2 + x2
  ring r=(0,a),(x,y,z),(dp(1),dp(2),C); ideal i = ax2+y; => x y z|a|0|elim:1|x^2*a + y
`)("reads %s", (text, meaning) => expect(summary(text)).toBe(meaning));

test("reads an object and its JSON", () => {
  const object = {
    variables: ["y", "constructor"],
    characteristic: "7",
    polynomials: ["constructor^2 - y", "(y+1)*y"],
  };
  expect(summary(object)).toBe("y constructor||7||constructor^2 - y; y^2 + y");
  expect(summary(JSON.stringify(object))).toBe(summary(object));
});

test.each(rows`
  x,y⏎6⏎x+y                                => 2:1 => the characteristic 6 is not a prime
  characteristic: 3215031751⏎x             => 1:17 => 3215031751 is not a prime
  x,y⏎7⏎x+y,⏎x*z                           => 4:3 => z is not declared
  x,y⏎7⏎x+14/14*y                          => 3:6 => the denominator 14 is zero in characteristic 7
  characteristic: 2⏎0.5*x                  => 2:1 => the denominator 2 is zero
  x/y - 1                                  => 1:3 => cannot divide by y
  x + sin(x)                               => 1:5 => not a polynomial
  x^(1/2)                                  => 1:1 => not an integer
  x^2⏎+x*y                                 => 2:1 => a new polynomial or the rest
  x^2 - 1,5⏎y - 2                          => 1:8 => comma between digits
  x2y + y3                                 => 1:1 => x2y is ambiguous
  f1 = x^2 + y                             => 1:1 => name of the polynomial
  ring r=0,(x,y),dp; ideal i = 2x^2;       => 1:30 => Singular raises all of 2x
  ring r=0,(x,y),ds; ideal i = x;          => 1:8 => local
  ring r=0,x,dp; ideal i = x; i = i, 1;    => 1:28 => is not read
`)("refuses %s", (text, place, words) => {
  const error = refusalOf(() => readSystem(text));
  expect(error.message).toContain(words);
  expect(`${error.line}:${error.column}`).toBe(place);
});

test("a printed polynomial reads back in every format, with or without the grammar", () => {
  const variables = ["x", "gamma", "E1", "N", "c_0", "rate"];
  const exponents = fc.array(fc.nat(3), { minLength: 6, maxLength: 6 }).map(monomialOf);
  const poly = fc
    .array(fc.tuple(exponents, fc.bigInt(-(10n ** 25n), 10n ** 25n)), { maxLength: 5 })
    .map(Poly.fromTerms);
  const law = fc.property(poly, fc.bigInt(1n, 12n), (num, den) => {
    const text = printPoly(num, variables, den);
    const spellings = [`(${text})`, ...FORMATS.map((format) => convert(text, format))];
    for (const spelling of spellings) {
      const [read] = readSystem({ variables, polynomials: [spelling] }).polynomials;
      expect(read.equals(Fraction.of(num, Poly.constant(den))), spelling).toBe(true);
    }
  });
  fc.assert(law, { numRuns: 60 });
});
