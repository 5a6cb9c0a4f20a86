// Bases modulo a prime below 2^31 as text.
import type { ModularSystem } from "../../../engine/f4/flat.js";
import { spend } from "../../../runtime/job.js";
import { monomialTexts } from "./monomials.js";

/** The bytes of a residue below 2^31, with " + " before it and "*" after. */
const LONGEST_RESIDUE = 14;
const [SPACE, PLUS, TIMES, ZERO] = [0x20, 0x2b, 0x2a, 0x30];

/** The same text as `printTerms` gives, written as bytes: a string for each term would take as long as a fourth of F4. */
export function printModularBasis(basis: ModularSystem, names: readonly string[]): string[] {
  const encoded = new TextEncoder().encode(`${monomialTexts(basis, names).join("\0")}\0`);
  const starts = [0];
  for (let end = encoded.indexOf(0); end >= 0; end = encoded.indexOf(0, end + 1)) starts.push(end + 1);
  const longest = basis.polynomials.reduce((most, { monomials }) => Math.max(most, monomials.length), 0);
  const bytes = new Uint8Array(LONGEST_RESIDUE * longest + encoded.length);
  const decoder = new TextDecoder();
  return basis.polynomials.map(({ monomials, coefficients }) => {
    spend(monomials.length);
    let length = 0;
    for (let term = 0; term < monomials.length; term++) {
      let from = starts[monomials[term]];
      const hasMonomial = encoded[from] !== 0;
      if (term > 0) length = writeSign(bytes, length);
      if (coefficients[term] !== 1 || !hasMonomial) length = writeResidue(bytes, length, coefficients[term]);
      if (coefficients[term] !== 1 && hasMonomial) bytes[length++] = TIMES;
      while (encoded[from] !== 0) bytes[length++] = encoded[from++];
    }
    return decoder.decode(bytes.subarray(0, length));
  });
}

/** Each of these returns the new length. */
function writeSign(bytes: Uint8Array, length: number): number {
  bytes[length] = SPACE;
  bytes[length + 1] = PLUS;
  bytes[length + 2] = SPACE;
  return length + 3;
}

function writeResidue(bytes: Uint8Array, length: number, value: number): number {
  let end = length + 1;
  for (let bound = 10; bound <= value; bound *= 10) end++;
  for (let at = end - 1, rest = value; at >= length; at--, rest = (rest / 10) | 0) bytes[at] = ZERO + (rest % 10);
  return end;
}
