import { gcd as integerGcd } from "../numbers/integer.js";
import { gcdOfMonomials } from "./monomial.js";
import { Poly } from "./poly.js";

/** The greatest common divisor over the integers, content included, with a positive leading coefficient. */
export function gcd(a: Poly, b: Poly): Poly {
  if (a.isZero() || b.isZero()) return positive(a.add(b));
  if (a.length === 1 || b.length === 1) {
    return Poly.term(gcdOfMonomials(a.monomialContent(), b.monomialContent()), integerGcd(a.content(), b.content()));
  }
  const variable = Math.max(a.monomials[0][0], b.monomials[0][0]);
  const content = gcd(contentIn(a, variable), contentIn(b, variable));
  let [f, g] = [a, b].map((p) => p.divide(contentIn(p, variable)));
  while (!g.isZero()) {
    const remainder = f.pseudoRemainder(g, variable);
    [f, g] = [g, remainder.isZero() ? remainder : remainder.divide(contentIn(remainder, variable))];
  }
  return positive(f).mul(content);
}

/** The gcd of any number of polynomials; zero for none. */
export function gcdOfAll(polys: readonly Poly[]): Poly {
  let common = Poly.ZERO;
  for (const poly of [...polys].sort((a, b) => a.length - b.length)) {
    common = gcd(common, poly);
    if (common.isOne()) break;
  }
  return common;
}

export function lcm(a: Poly, b: Poly): Poly {
  return positive(a.mul(b.divide(gcd(a, b))));
}

/** The gcd of the coefficients of the powers of one variable. */
export function contentIn(poly: Poly, variable: number): Poly {
  return gcdOfAll(poly.coefficientsIn(variable));
}

function positive(poly: Poly): Poly {
  return poly.leadingCoefficient() < 0n ? poly.neg() : poly;
}
