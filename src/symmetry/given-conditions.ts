// Linear equations that the functions in a vector field are known to obey, as those of a family do.

import type { Assumptions } from "../field/assumptions.js";
import { FunctionDerivative } from "../field/kinds/arbitrary-function.js";
import { Substitution } from "../field/substitution.js";
import type { Tower } from "../field/tower.js";
import type { Jets } from "../jets/jets.js";
import { orderlyRanking } from "../jets/ranking.js";
import { range } from "../numbers/lists.js";
import type { Fraction } from "../poly/fraction.js";
import { totalDegreeOf } from "../poly/monomial.js";
import { InputError } from "../runtime/errors.js";
import { characteristicSet } from "../systems/linear/completion.js";
import { equationOf } from "../systems/linear/equation.js";
import { PassiveSystem } from "../systems/linear/passive-system.js";
import { unknownsForSolving } from "../systems/linear/solutions/general-solution.js";
import type { Ranked } from "../systems/linear/unknowns.js";
import type { FunctionConditions } from "../systems/nonlinear/sample.js";

/** For a derivative of one of those functions: what it comes to under the conditions, term by term. */
export function solvedConditions(
  jets: Jets,
  conditions: readonly Fraction[],
  names: ReadonlySet<string>,
  assumptions: Assumptions,
): FunctionConditions {
  const { tower } = jets;
  const applications = [...names].flatMap((one) => tower.applicationsOf(one));
  const inArguments = applications.flatMap(({ args }) =>
    args.flatMap((arg) => jets.jetsIn(arg).map(({ symbol }) => symbol)),
  );
  const variables = [...new Set([...jets.variables, ...inArguments])];
  const slots = applications.map(({ args }) =>
    args.map(({ num, den }) => variables.indexOf((den.isOne() && tower.loneSymbol(num)?.index) || -1)),
  );
  if (applications.length > names.size || slots.flat().includes(-1)) {
    throw new InputError("a function with conditions must have the same variables as its arguments everywhere");
  }
  const unknowns = unknownsForSolving(tower, variables, orderlyRanking(range(variables.length)));
  for (const [i, { name: own }] of applications.entries())
    unknowns.add(
      own,
      variables.map((_, k) => slots[i].includes(k)),
    );

  const derivativeOf = ({ application, orders }: FunctionDerivative) => {
    const unknown = applications.indexOf(application);
    return unknown < 0
      ? undefined
      : unknowns.ranked({ unknown, orders: variables.map((_, k) => orders[slots[unknown].indexOf(k)] ?? 0) });
  };
  const isSought = (symbol: number) =>
    applications.some((one) => one === tower.as(FunctionDerivative, symbol)?.application);
  const equations = conditions.map(({ num }) =>
    equationOf(
      num.collect(isSought).map(([monomial, coefficient]) => {
        if (totalDegreeOf(monomial) !== 1)
          throw new InputError("the conditions must be linear and homogeneous in the field's functions");
        return { derivative: derivativeOf(tower.symbols[monomial[0]] as FunctionDerivative) as Ranked, coefficient };
      }),
    ),
  );
  const passive = new PassiveSystem(unknowns, characteristicSet(unknowns, equations, assumptions));
  return (symbol) => {
    const derivative = derivativeOf(symbol);
    const terms = derivative && [...passive.normalForm(derivative)];
    return terms?.map(([{ unknown, orders }, weight]) =>
      weight.mul(applications[unknown].derivative(slots[unknown].map((k) => orders[k])).element),
    );
  };
}

/** Replaces each derivative that the conditions determine, if there are any. */
export function underGivenConditions(tower: Tower, values: FunctionConditions | undefined): Substitution {
  return new Substitution(tower, (index) => {
    const symbol = tower.as(FunctionDerivative, index);
    const terms = symbol && values?.(symbol);
    return terms && tower.sum(terms);
  });
}
