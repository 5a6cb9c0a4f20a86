// The classic families of polynomial systems, as text in msolve's format.
import { Random } from "../../src/runtime/random.js";
import { printPoly } from "../../src/syntax/output/polynomial.js";
import { readSystem } from "../../src/syntax/systems/read.js";

const range = (length: number, first = 0) => Array.from({ length }, (_, i) => first + i);

function systemText(variables: number, characteristic: number | bigint, polynomials: readonly string[]): string {
  const names = range(variables).map((i) => `x${i}`);
  // msolve misreads a polynomial in which a monomial, or a variable in a monomial, occurs twice.
  const collected = readSystem({ variables: names, polynomials }).polynomials.map(({ num }) =>
    printPoly(num, names).replaceAll(" ", ""),
  );
  return `${names}\n${characteristic}\n${collected.join(",\n")}\n`;
}

/** Björck's cyclic n-roots. */
function cyclic(n: number): string[] {
  const product = (first: number, length: number) =>
    range(length, first)
      .map((i) => `x${i % n}`)
      .join("*");
  const sums = range(n - 1, 1).map((length) =>
    range(n)
      .map((first) => product(first, length))
      .join("+"),
  );
  return [...sums, `${product(0, n)}-1`];
}

/** Katsura's spin glass, in n unknowns, with 2^(n-1) solutions. */
function katsura(n: number): string[] {
  const indices = range(2 * n - 1, 1 - n);
  const unknown = (i: number) => `x${Math.abs(i)}`;
  const convolution = (m: number) =>
    indices.filter((i) => Math.abs(m - i) < n).map((i) => `${unknown(i)}*${unknown(m - i)}`);
  return [`${indices.map(unknown).join("+")}-1`, ...range(n - 1).map((m) => `${convolution(m).join("+")}-x${m}`)];
}

/** Morgan's economics model, with 2^(n-2) solutions. */
function eco(n: number): string[] {
  const last = `x${n - 1}`;
  const equation = (k: number) => [`x${k - 1}*${last}`, ...range(n - k - 1).map((i) => `x${i}*x${i + k}*${last}`)];
  const sum = range(n - 1)
    .map((i) => `x${i}`)
    .join("+");
  return [...range(n - 1, 1).map((k) => `${equation(k).join("+")}-${k}`), `${sum}+1`];
}

/** Noonburg's neural network, with 3^n - 2n solutions. */
function noon(n: number): string[] {
  const couplings = (i: number) =>
    range(n)
      .filter((j) => j !== i)
      .map((j) => `10*x${i}*x${j}^2`);
  return range(n).map((i) => `${couplings(i).join("+")}-11*x${i}+10`);
}

/** Reimer's alternating power sums. */
function reimer(n: number): string[] {
  const sum = (power: number) =>
    range(n)
      .map((i) => `${i % 2 === 0 ? "+" : "-"}2*x${i}^${power}`)
      .join("");
  return range(n, 2).map((power) => `${sum(power).slice(1)}-1`);
}

/** Dense quadrics with coefficients up to 99, and 2^n solutions. */
function quadrics(n: number): string[] {
  const random = new Random(n);
  const monomials = ["", ...range(n).flatMap((i) => [`*x${i}`, ...range(i + 1).map((j) => `*x${i}*x${j}`)])];
  return range(n).map(() => monomials.map((monomial) => `${random.between(1, 99)}${monomial}`).join("+"));
}

/** Two dense plane curves of degree n with coefficients up to 99, which meet in n^2 points. */
function curves(n: number): string[] {
  const random = new Random(n);
  const monomials = range(n + 1).flatMap((i) =>
    range(n + 1 - i).map((j) => `${i ? `*x0^${i}` : ""}${j ? `*x1^${j}` : ""}`),
  );
  return range(2).map(() =>
    monomials
      .map((monomial) => `${random.next() % 2 ? "+" : "-"}${random.between(1, 99)}${monomial}`)
      .join("")
      .replace(/^\+/, ""),
  );
}

/** The adjacent minors of order 2 of a 4 by n matrix. */
function minors(n: number): string[] {
  const entry = (i: number, j: number) => `x${i * n + j}`;
  return range(3).flatMap((i) =>
    range(n - 1).map((j) => `${entry(i, j)}*${entry(i + 1, j + 1)}-${entry(i, j + 1)}*${entry(i + 1, j)}`),
  );
}

/** A curve in the last three variables, given by polynomials of degree about n in the first. */
function spaceCurve(n: number): string[] {
  return [`x1-x0^${n}-x0`, `x2-x0^${n + 1}+2*x0^2`, `x3-x0^${n + 2}-3*x0-1`];
}

/** The cyclic equations without the last, whose solutions are a cone. */
function cyclicCone(n: number): string[] {
  return cyclic(n).slice(0, -1);
}

const FAMILIES = { cyclic, katsura, eco, noon, reimer, quadrics, curves, minors, spaceCurve, cyclicCone };

/** For the families whose number of variables is not n. */
const VARIABLES: Partial<Record<Family, (n: number) => number>> = {
  curves: () => 2,
  minors: (n) => 4 * n,
  spaceCurve: () => 4,
};

export type Family = keyof typeof FAMILIES;

export function familyText(family: Family, n: number, characteristic: number | bigint): string {
  return systemText(VARIABLES[family]?.(n) ?? n, characteristic, FAMILIES[family](n));
}

/** In the plain notation: a family over Q whose first polynomials each have a parameter added. */
export function parametricText(family: Family, n: number, parameters: number): string {
  const polynomials = FAMILIES[family](n).map((text, i) => (i < parameters ? `${text}+u${i}` : text));
  const names = (letter: string, count: number) => range(count).map((i) => `${letter}${i}`);
  return [`variables: ${names("x", n)}`, `parameters: ${names("u", parameters)}`, ...polynomials].join("\n");
}
