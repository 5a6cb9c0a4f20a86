import { expect, test } from "vitest";
import { groebner } from "../../src/commands/groebner/groebner.js";
import { inverseMod, mulMod, powMod, residue } from "../../src/numbers/modular.js";
import { loadCases, readCase } from "./load.js";

const termsOf = (polynomial) => polynomial.replaceAll(" ", "").match(/-?[^+-]+/g);

/** Evaluates printed polynomials at the point whose i-th coordinate is 7^(i*i + 3), and sums the squares. */
function fingerprint(basis, variables, modulus) {
  const point = new Map(variables.map((name, i) => [name, powMod(7 % modulus, (i + 1) ** 2 + 3, modulus)]));
  const factorValue = (factor) => {
    const [name, exponent = "1"] = factor.split("^");
    if (point.has(name)) return powMod(point.get(name), Number(exponent), modulus);
    const [numerator, denominator = 1] = factor.split("/").map((digits) => residue(BigInt(digits), modulus));
    return mulMod(numerator, inverseMod(denominator, modulus), modulus);
  };
  const termValue = (term) =>
    term.startsWith("-")
      ? modulus - termValue(term.slice(1))
      : term.split("*").reduce((product, factor) => mulMod(product, factorValue(factor), modulus), 1);
  const values = basis.map((polynomial) =>
    termsOf(polynomial).reduce((sum, term) => (sum + termValue(term)) % modulus, 0),
  );
  return `${values.reduce((sum, value) => (sum + mulMod(value, value, modulus)) % modulus, 0)}`;
}

function check(entry, options) {
  const result = groebner(readCase(`groebner/${entry.file}`), { order: entry.order, ...options });
  const { basis, variables, characteristic } = result;
  expect(basis.length).toBe(entry.size);
  expect(basis.reduce((count, polynomial) => count + termsOf(polynomial).length, 0)).toBe(entry.terms);
  expect(result.dimension).toBe(entry.dimension);
  if (entry.degree !== undefined) expect(result.degree).toBe(entry.degree);
  if (entry.fingerprint) expect(fingerprint(basis, variables, characteristic || 2147483629)).toBe(entry.fingerprint);
  if (entry.basis) {
    const canonical = (polynomials) => polynomials.map((polynomial) => canonicalTerms(polynomial, characteristic));
    expect(canonical(basis)).toEqual(canonical(entry.basis));
  }
  return result;
}

/** Modulo a prime, a coefficient may be written with either sign. */
function canonicalTerms(polynomial, characteristic) {
  if (characteristic === 0) return termsOf(polynomial);
  return termsOf(polynomial).map((term) => {
    const [, sign, digits, monomial] = /^(-?)(\d*)\*?(.*)$/.exec(term);
    return [residue(BigInt(sign + (digits || "1")), characteristic), monomial];
  });
}

const entries = loadCases("groebner/index.json").filter(({ tags }) => !tags.includes("long"));
const edges = entries.filter(({ tags }) => tags.includes("edge"));

test.each(entries)("$file", (entry) => {
  check(entry, {});
});

test.each(edges)("$file, certified", (entry) => {
  expect(check(entry, { certify: true }).certainty).toBe("proved");
});

test.each(edges)("$file, in every engine", (entry) => {
  const expected = check(entry, {});
  for (const engine of ["ts", "jsbi"]) expect(check(entry, { engine })).toEqual(expected);
});
