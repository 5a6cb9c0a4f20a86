// The standard monomials of an ideal with finitely many solutions.

import { range } from "../../numbers/lists.js";
import { divides, raised } from "../../numbers/monomials/exponents.js";
import { compareExponents, type MonomialOrder } from "../../numbers/monomials/order.js";
import { MonomialTable } from "../../numbers/monomials/table.js";
import { LimitError } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";

/** Linear algebra in the quotient ring takes memory and time by the square of the degree at least. */
export const LARGEST_QUOTIENT = 20_000;

/** The standard monomials, if there are finitely many and not too many. */
export function staircaseOf(order: MonomialOrder, leads: readonly Int32Array[]): MonomialTable | undefined {
  const { variables } = order;
  const pureLeads = leads.filter((lead) => lead.filter((exponent) => exponent > 0).length === 1);
  if (pureLeads.length < variables) return undefined;
  const table = new MonomialTable(order);
  table.insert(new Int32Array(variables));
  for (let monomial = 0; monomial < table.count; monomial++) {
    if (table.count > LARGEST_QUOTIENT) return undefined;
    spend(1 + leads.length / 8);
    // Each monomial is reached once, by raising its last variable.
    const last = table.at(monomial).findLastIndex((exponent) => exponent > 0);
    for (let variable = Math.max(last, 0); variable < variables; variable++) {
      const multiple = raised(table.at(monomial), variable, 1);
      if (!leads.some((lead) => divides(lead, multiple))) table.insert(multiple);
    }
  }
  return table;
}

/** The same as exponents, in increasing order. */
export function standardMonomials(order: MonomialOrder, leads: readonly Int32Array[]): Int32Array[] | undefined {
  const table = staircaseOf(order, leads);
  return (
    table &&
    range(table.count)
      .map((monomial) => table.at(monomial))
      .sort((a, b) => compareExponents(order, a, b))
  );
}

export function tooManySolutions(): LimitError {
  const message = `the system has more than ${LARGEST_QUOTIENT} solutions, counted with multiplicity`;
  return new LimitError(message, "method", "groebner gives their number, as the degree");
}
