// What `solve` reads beyond polynomials: inequations, variables in denominators, and roots of numbers.
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { InputError } from "../../runtime/errors.js";
import { exprToFraction } from "../expand.js";
import type { Expr } from "../expression.js";
import { type Radical, relationOf, withRadicals } from "./radicals.js";

export interface Conditions {
  /** What may not vanish: the inequations, and everything that is divided by, even if it cancels. */
  readonly nonzero: readonly Poly[];
  /** In the polynomials, they follow the parameters. */
  readonly radicals: readonly Radical[];
}

/** An expression that vanishes, or that does not. */
interface Relation {
  readonly expr: Expr;
  readonly isInequation: boolean;
}

/** The denominators of the polynomials are numbers. */
export function readConditions(
  relations: readonly Relation[],
  indexOf: ReadonlyMap<string, number>,
  characteristic: bigint,
  onDivisor: (divisor: Fraction, where: Expr) => void,
): Conditions & { polynomials: Fraction[] } {
  const { exprs, radicals } = withRadicals(
    relations.map(({ expr }) => expr),
    characteristic,
  );
  const first = indexOf.size;
  const indexOfName = (name: string) => indexOf.get(name) ?? first + radicals.findIndex((each) => each.name === name);
  const reduced = (poly: Poly) =>
    radicals.reduce((rest, radical, i) => rest.pseudoRemainder(relationOf(radical, first + i), first + i), poly);
  const nonzero: Poly[] = [];
  const polynomials: Fraction[] = [];
  exprs.forEach((expr, i) => {
    const { num, den } = exprToFraction(expr, indexOfName, (divisor, where) => {
      if (reduced(divisor.num).isZero()) throw new InputError("division by zero", where.at);
      onDivisor(divisor, where);
      nonzero.push(reduced(divisor.num));
    });
    if (relations[i].isInequation) nonzero.push(reduced(num));
    else polynomials.push(Fraction.of(reduced(num), Poly.constant(den.content())));
  });
  const isNumber = (poly: Poly) => !poly.involves((index) => index < first);
  const isZero = (poly: Poly) => (characteristic === 0n ? poly.isZero() : poly.content() % characteristic === 0n);
  if (nonzero.some(isZero)) polynomials.push(Fraction.ONE);
  return { polynomials, nonzero: nonzero.filter((poly) => !isNumber(poly) && !isZero(poly)), radicals };
}
