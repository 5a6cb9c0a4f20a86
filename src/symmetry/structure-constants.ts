// The symmetry algebra with nothing solved (Temuer et al.): a symmetry is its initial data, the values of the
// parametric derivatives at a regular point, and Leibniz's rule gives the initial data of a bracket.

import type { Tower } from "../field/tower.js";
import { type Derivative, shifted } from "../jets/derivative.js";
import { LieAlgebra } from "../lie/algebra.js";
import { binomial } from "../numbers/integer.js";
import { cartesianProduct, range } from "../numbers/lists.js";
import { Fraction } from "../poly/fraction.js";
import type { Combination } from "../systems/linear/combination.js";
import type { PassiveSystem } from "../systems/linear/passive-system.js";
import type { InitialData } from "../systems/linear/solutions/initial-data.js";
import type { Ranked } from "../systems/linear/unknowns.js";

/** The algebra on the basis in which the i-th element has the i-th parametric derivative 1 and the others 0. */
export function algebraOfInitialData(data: Pick<InitialData, "system" | "parametric" | "at">): LieAlgebra<Fraction> {
  const { tower } = data.system.unknowns;
  const { parametric } = data;
  const forms = parametric.map((derivative) => actionForm(tower, derivative, (other) => data.at(other)));
  return LieAlgebra.of(tower, parametric.length, (i, j) => {
    return forms.map((form) => antisymmetricPart(tower, form, parametric[i], parametric[j]));
  });
}

/** Whether the bracket of two solutions is a solution. That is certain only for a system that came from an equation. */
export function isClosedUnderBracket(system: PassiveSystem): boolean {
  const { unknowns } = system;
  const { tower } = unknowns;
  return system.equations.every((equation) => {
    const total: BilinearForm = new Map();
    for (const { derivative, coefficient } of equation) {
      const form = actionForm(tower, derivative, (other) => system.normalForm(unknowns.ranked(other)));
      for (const [a, row] of form) addToRow(tower, total, a, row, Fraction.of(coefficient));
    }
    return [...total].every(([a, row]) => [...row.keys()].every((b) => antisymmetricPart(tower, total, a, b).isZero()));
  });
}

/** A form in the parametric derivatives of two solutions X and Y. */
type BilinearForm = Map<Ranked, Map<Ranked, Fraction>>;

/** The derivative of X(Y^k) = sum over j of X^j d_j Y^k, where `derivative` is one of the k-th unknown. */
function actionForm(tower: Tower, derivative: Derivative, valueAt: (other: Derivative) => Combination): BilinearForm {
  const form: BilinearForm = new Map();
  for (const orders of cartesianProduct(derivative.orders.map((order) => range(order + 1)))) {
    const weight = orders.reduce((total, order, i) => total * binomial(derivative.orders[i], order), 1n);
    const rest = { unknown: derivative.unknown, orders: derivative.orders.map((order, i) => order - orders[i]) };
    for (let j = 0; j < orders.length; j++) {
      for (const [a, left] of valueAt({ unknown: j, orders })) {
        addToRow(tower, form, a, valueAt(shifted(rest, j, 1)), left.mul(Fraction.constant(weight)));
      }
    }
  }
  return form;
}

function addToRow(tower: Tower, form: BilinearForm, a: Ranked, row: Combination, factor: Fraction): void {
  const target = form.get(a) ?? new Map<Ranked, Fraction>();
  form.set(a, target);
  for (const [b, value] of row) target.set(b, tower.add(target.get(b) ?? tower.zero, tower.mul(factor, value)));
}

function antisymmetricPart(tower: Tower, form: BilinearForm, a: Ranked, b: Ranked): Fraction {
  return tower.sub(form.get(a)?.get(b) ?? tower.zero, form.get(b)?.get(a) ?? tower.zero);
}
