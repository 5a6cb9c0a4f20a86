import { exponentsAt, type FlatSystem } from "../../../engine/f4/flat.js";
import { spend } from "../../../runtime/job.js";

/** Empty for the monomial 1. */
export function printMonomial(exponents: Int32Array | readonly number[], names: readonly string[]): string {
  const factors: string[] = [];
  exponents.forEach((exponent, i) => {
    if (exponent > 0) factors.push(exponent === 1 ? names[i] : `${names[i]}^${exponent}`);
  });
  return factors.join("*");
}

/** The text of each row of the table. */
export function monomialTexts(basis: FlatSystem<unknown>, names: readonly string[]): string[] {
  spend(basis.exponents.length / 8);
  const count = basis.exponents.length / Math.max(1, names.length) || 1;
  return Array.from({ length: count }, (_, row) => printMonomial(exponentsAt(basis, row), names));
}
