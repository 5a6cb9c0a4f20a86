import { lcm } from "../../numbers/gcd.js";
import { Fraction } from "../../poly/fraction.js";
import { multiplyMonomials, UNIT_MONOMIAL } from "../../poly/monomial.js";
import { Poly, type Term } from "../../poly/poly.js";
import { spend } from "../../runtime/job.js";

/** A sign, then a coefficient and powers of names, all joined by stars. */
const TERM_START = /[ \t]*(?:([-+])\s*)?(?:(\d+)(?:\/(\d+))?)?/y;
const POWER = /(\*?)([A-Za-z]\w*)(?:(?:\^|\*\*)(\d{1,9}))?/y;
const BETWEEN_TERMS = /[ \t]*[-+]/y;
const BETWEEN_POLYNOMIALS = /[ \t]*(?:[,;\n][\s,;]*|$)/y;

/**
 * Reads polynomials that are written out term by term, as programs write them, with no tree in between. Anything
 * else gives undefined and is left to the grammar, which reads the same texts to the same values and names the faults.
 */
export function readExpanded(
  text: string,
  indexOf: ReadonlyMap<string, number>,
  characteristic: bigint,
): Fraction[] | undefined {
  let offset = text.length - text.trimStart().length;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    const found = pattern.exec(text);
    if (found) offset = pattern.lastIndex;
    return found;
  };
  const readTerm = (): [Term, bigint] | undefined => {
    const [, sign, digits, divisor] = take(TERM_START) as RegExpExecArray;
    let monomial = UNIT_MONOMIAL;
    let isFirst = digits === undefined;
    for (let found = take(POWER); found; found = take(POWER), isFirst = false) {
      const [variable, exponent] = [indexOf.get(found[2]), Number(found[3] ?? 1)];
      if (variable === undefined || (found[1] === "") !== isFirst) return undefined;
      if (exponent > 0) monomial = multiplyMonomials(monomial, [variable, exponent]);
    }
    const den = divisor === undefined ? 1n : BigInt(divisor);
    if (isFirst || den === 0n || (characteristic > 0n && den % characteristic === 0n)) return undefined;
    const size = digits === undefined ? 1n : BigInt(digits);
    return [[monomial, sign === "-" ? -size : size], den];
  };
  const polynomials: Fraction[] = [];
  while (offset < text.length) {
    const terms: Term[] = [];
    const dens: bigint[] = [];
    if (text[offset] === "+" && polynomials.length > 0) return undefined;
    do {
      spend(1);
      const term = readTerm();
      if (!term) return undefined;
      terms.push(term[0]);
      dens.push(term[1]);
      BETWEEN_TERMS.lastIndex = offset;
    } while (BETWEEN_TERMS.test(text));
    if (!take(BETWEEN_POLYNOMIALS)) return undefined;
    polynomials.push(overOneDenominator(terms, dens));
  }
  return polynomials;
}

function overOneDenominator(terms: readonly Term[], dens: readonly bigint[]): Fraction {
  let common = 1n;
  for (const den of new Set(dens)) {
    spend(100);
    common = lcm(common, den);
  }
  if (common === 1n) return Fraction.of(Poly.fromTerms(terms));
  const scaled = terms.map(([monomial, coefficient], i): Term => [monomial, coefficient * (common / dens[i])]);
  return Fraction.of(Poly.fromTerms(scaled), Poly.constant(common));
}
