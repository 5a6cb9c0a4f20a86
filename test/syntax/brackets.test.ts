import { expect, test } from "vitest";
import { looksLikeBrackets, readBrackets } from "../../src/syntax/brackets/read.js";
import { convert } from "../../src/syntax/output/convert.js";
import { printFraction } from "../../src/syntax/output/polynomial.js";
import { FORMATS, print } from "../../src/syntax/output/print.js";
import { refusalOf, rows } from "./support.js";

function summary(input) {
  const { basis, parameters, brackets } = readBrackets(input);
  const row = ({ left, right, value }) => `${left}${right}: ${value.map((entry) => printFraction(entry, parameters))}`;
  return [basis.join(" "), parameters.join(" "), brackets.map(row).join("; ")].join("|");
}

test.each(rows`
  [e1,e4] = e1; [e3,e2] = e1                       => e1 e2 e3 e4||03: 1,0,0,0; 12: -1,0,0,0
  [e1,e2]=2e1-3e2, [e1,e3]=ae1+1/2e3               => e1 e2 e3|a|01: 2,-3,0; 02: a,0,1/2
  [e₁,e₂]=αe₁−e₂/(α−1)                             => e_1 e_2|alpha|01: alpha,-1/(alpha - 1)
  \left[X_1,X_{2}\right] = (1+b)X_1 - bX_2, \quad -1 < b \le 1. => X_1 X_2|b|01: b + 1,-b
  [h,e]=2e, [h,f]=-2f, [e,f]=h                     => h e f||01: 0,2,0; 02: 0,0,-2; 12: 1,0,0
  [y,x] = a*z                                      => x y z|a|01: 0,0,-a
  [Px,Py] = Pz                                     => Px Py Pz||01: 0,0,1
  [L_0,L_{-1}] = L_{-1}; [L_0,E_+] = 0             => L_0 L_m1 E_plus||01: 0,1,0
  [e1,e2] = -[e2,e1] = e1                          => e1 e2||01: 1,0
  dimension: 3⏎{p,q} = p                           => p q e3||01: 1,0,0
  basis: b, a, c⏎[a,b] = c                         => b a c||01: 0,0,-1
  Dimension: 2                                     => e1 e2||
  [__proto__,constructor] = constructor            => __proto__ constructor||01: 0,1
`)("reads %s", (text, meaning) => {
  expect(looksLikeBrackets(text)).toBe(true);
  expect(summary(text)).toBe(meaning);
});

test.each([
  "sl(2,R)",
  "A_{4,9}^{-2/3}",
  "D[u[x,t],t] == u[x,t]",
  "u[x,x] = u[t]",
  "u_t = u_xx, x \\in [0,1]",
  "[u_t, u_x]",
])("%s is not a table of brackets", (text) => expect(looksLikeBrackets(text)).toBe(false));

test.each(rows`
  [e1,e2] = e1⏎[e2,e1] = e1     => 2:1 => two different values
  [e1,e2] = e1*e2               => 1:11 => not linear
  [e1,e2] = e1 + a              => 1:11 => not linear
  [e1,e1] = e2                  => 1:1 => must be zero
  [e1+e2,e3] = e1               => 1:2 => names of two basis elements
  [J_x,J_y] = iJ_z + J_x        => 1:13 => imaginary unit
  basis: x, y⏎[x,z] = x         => 2:1 => z is not in the basis
  dimension: 2⏎[e1,e2] = e3     => 1:1 => e3 is not in the basis
`)("refuses %s", (text, place, words) => {
  const error = refusalOf(() => readBrackets(text));
  expect(error.message).toContain(words);
  expect(`${error.line}:${error.column}`).toBe(place);
});

test("an irrational constant becomes a parameter with a value", () => {
  const { constants } = readBrackets("[e1,e2] = sqrt(2)*e1 + e2/sqrt(2) + pi*e1");
  expect([...constants].map(([name, value]) => `${name} = ${print(value)}`)).toEqual(["c1 = sqrt(2)", "c2 = pi"]);
  expect(summary({ constants: { c1: "sqrt(2)" }, brackets: ["[e1,e2] = c1*e1 + sqrt(2)*e2"] })).toBe(
    "e1 e2|c1|01: c1,c1",
  );
});

test.each(FORMATS)("a bracket reads back from %s", (format) => {
  const text = convert("[e1,e2] = (gamma + 1)*e1/2 - 2*e2", format);
  expect(looksLikeBrackets(text)).toBe(true);
  expect(summary({ basis: ["e1", "e2"], brackets: [text] })).toBe("e1 e2|gamma|01: gamma/2 + 1/2,-2");
});
