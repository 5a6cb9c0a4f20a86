// Factors and resultants of a ring's values, by way of src/poly.
import { factor } from "../../poly/factor.js";
import { factorModulo } from "../../poly/factor-modulo.js";
import { Poly } from "../../poly/poly.js";
import { signedResultant } from "../../poly/resultant.js";
import type { Arithmetic, Value } from "./arithmetic.js";
import type { Ordered } from "./ideals.js";
import { leadingTerm } from "./terms.js";

/** In the ring's order, a factor has a positive leading coefficient, which is 1 modulo a prime. */
export function factorsOf({ arithmetic, monomialOrder }: Ordered, value: Value) {
  const poly = arithmetic.numerator(value);
  if (poly.isConstant()) return { constant: value, factors: [] };
  const { modulus } = arithmetic;
  const leadOf = (of: Value) => leadingTerm(of, monomialOrder)?.coefficient ?? 1n;
  const found = modulus === 0n ? factor(poly).factors : factorModulo(poly, modulus);
  const factors = found.map(([irreducible, multiplicity]) => {
    const lead = leadOf(arithmetic.fromPoly(irreducible));
    const sign = lead < 0n ? -1n : 1n;
    return { factor: arithmetic.fromPoly(irreducible, modulus === 0n ? sign : lead), multiplicity };
  });
  const leads = factors.reduce((product, each) => product * leadOf(each.factor) ** BigInt(each.multiplicity), 1n);
  const whole = leadOf({ num: value.num, den: 1n });
  return { constant: arithmetic.fromPoly(Poly.constant(whole), leads * value.den), factors };
}

/** Residues are taken as integers, which keeps the degrees and so the shape of Sylvester's matrix. */
export function resultantOf(arithmetic: Arithmetic, first: Value, second: Value, variable: number): Value {
  const [f, g] = [first, second].map((value) => arithmetic.numerator(value));
  if (f.isZero() || g.isZero()) return arithmetic.fromPoly(Poly.ZERO);
  const den = first.den ** BigInt(g.degree(variable)) * second.den ** BigInt(f.degree(variable));
  return arithmetic.fromPoly(signedResultant(f, g, variable), den);
}
