import { Poly } from "./poly.js";

/** The resultant up to sign, by Collins's subresultant sequence. */
export function resultant(first: Poly, second: Poly, variable: number): Poly {
  let [f, g] = first.degree(variable) >= second.degree(variable) ? [first, second] : [second, first];
  let [lead, principal] = [Poly.ONE, Poly.ONE];
  while (g.degree(variable) > 0) {
    const drop = f.degree(variable) - g.degree(variable);
    [f, g] = [g, f.pseudoRemainder(g, variable).divide(lead.mul(principal.pow(drop)))];
    lead = f.initial(variable);
    if (drop > 0) principal = lead.pow(drop).divide(principal.pow(drop - 1));
  }
  const degree = f.degree(variable);
  return degree === 0 ? Poly.ONE : g.pow(degree).divide(principal.pow(degree - 1));
}
