// The tower writes Bi' as (1/pi + Ai' Bi)/Ai, so that the Wronskian holds by itself. This undoes that for the reader.

import { UnivariateRing } from "../../numbers/univariate/ring.js";
import { Fraction } from "../../poly/fraction.js";
import { exponentIn } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import type { ContiguousGroup } from "../kinds/linear-solution.js";
import { LinearSolution } from "../kinds/linear-solution.js";
import type { Tower } from "../tower.js";

/** The element with the functions that a Wronskian has eliminated, where they clear a denominator. Not for computing with. */
export function withEliminatedFunctions(tower: Tower, element: Fraction): Fraction {
  const symbols = element.den.isConstant() ? [] : element.num.variables();
  const groups = new Set(symbols.flatMap((symbol) => tower.as(LinearSolution, symbol)?.group ?? []));
  return [...groups].reduce(
    (form, group) => (group.wronskian ? restored(group, group.wronskian.other, form) : form),
    element,
  );
}

/** The term with the highest power of f below is a multiple of the same power of the eliminated function, or of none. */
function restored({ tower, symbols, values }: ContiguousGroup, other: ContiguousGroup, element: Fraction): Fraction {
  const [f, g] = [other.symbols[0].index, symbols[0].index];
  const ring = new UnivariateRing(tower);
  const poleOrder = ({ den }: Fraction) => exponentIn(den.monomialContent(), f);
  const residue = ({ num, den }: Fraction, order: number) =>
    ring.trim(
      num
        .coefficient(f, 0)
        .coefficientsIn(g)
        .map((coefficient) => tower.quotient(coefficient, den.coefficient(f, order))),
    );
  if (poleOrder(element) === 0) return element;

  const pole = Poly.variable(f, poleOrder(element));
  const terms: Fraction[] = [];
  let rest = Fraction.of(element.num, pole);
  for (let order = poleOrder(rest); order > 0; order = poleOrder(rest)) {
    const eliminated = tower.pow(values[1], order);
    const [quotient, remainder] = ring.divRem(residue(rest, order), residue(eliminated, order));
    const weight = ring.evaluate(quotient, values[0]);
    const next = tower.sub(rest, tower.mul(weight, eliminated));
    if (remainder.length > 0 || poleOrder(next) >= order) return element;
    terms.push(weight.mul(symbols[1].element.pow(order)));
    rest = next;
  }
  return tower.div(tower.sum([...terms, rest]), Fraction.of(element.den.divide(pole)));
}
