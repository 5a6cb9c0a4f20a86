import { type Field, power } from "../numbers/field.js";
import { spend } from "../runtime/job.js";
import type { SparseForm } from "./flat-form.js";

/** Powers up to this one are kept. */
const LARGEST_KEPT_EXPONENT = 256;

/** The powers of one element of a field. */
export class PowerTable<T> {
  private readonly powers: T[];

  constructor(
    private readonly field: Field<T>,
    private readonly base: T,
  ) {
    this.powers = [field.one, base];
  }

  at(exponent: number): T {
    const { field, base, powers } = this;
    if (exponent > LARGEST_KEPT_EXPONENT) return power(field, base, exponent);
    while (powers.length <= exponent) powers.push(field.mul(powers[powers.length - 1], base));
    return powers[exponent];
  }
}

/** The value of each term at the point whose coordinate in `variables[i]` is `point[i]`. The variables decrease. */
export function termValues<T>(
  field: Field<T>,
  poly: SparseForm,
  variables: readonly number[],
  point: readonly T[],
): T[] {
  spend(poly.monomials.length);
  const tables = point.map((coordinate) => new PowerTable(field, coordinate));
  return poly.monomials.map((monomial, term) => {
    let value = field.fromInteger(poly.coefficients[term]);
    let position = 0;
    for (let i = 0; i < monomial.length; i += 2) {
      while (variables[position] !== monomial[i]) position++;
      value = field.mul(value, tables[position].at(monomial[i + 1]));
    }
    return value;
  });
}
