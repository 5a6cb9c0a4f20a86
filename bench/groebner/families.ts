// The classic families of polynomial systems, as text in msolve's format.
import { Random } from "../../src/runtime/random.js";

const range = (length: number, first = 0) => Array.from({ length }, (_, i) => first + i);

function systemText(variables: number, characteristic: number, polynomials: readonly string[]): string {
  return `${range(variables).map((i) => `x${i}`)}\n${characteristic}\n${polynomials.join(",\n")}\n`;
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

const FAMILIES = { cyclic, katsura, eco, noon, reimer, quadrics };

export type Family = keyof typeof FAMILIES;

export function familyText(family: Family, n: number, characteristic: number): string {
  return systemText(n, characteristic, FAMILIES[family](n));
}
