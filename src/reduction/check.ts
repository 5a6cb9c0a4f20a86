// The last check of a change of variables, and of a solution. It sees only what is printed, and the user's equations.

import type { Jets } from "../jets/jets.js";
import type { Enclosures } from "../numbers/intervals/complex.js";
import { atSomePrecision } from "../numbers/intervals/complex.js";
import type { Sample, Variables } from "../numerical/expansion.js";
import { Expansion, TaylorRings } from "../numerical/expansion.js";
import { residualsOnGraph, withJetsAsFunctions, withUnknownsCalled } from "../numerical/graph.js";
import type { Verdict } from "../numerical/verdict.js";
import { verdictOn } from "../numerical/verdict.js";
import type { Fraction } from "../poly/fraction.js";
import type { Expr } from "../syntax/expression.js";
import { name, withNamesReplaced } from "../syntax/expression.js";
import { difference } from "../syntax/meaning/draft.js";
import { sampleOn } from "../systems/nonlinear/sample.js";
import { SolutionManifold } from "../systems/nonlinear/solution-manifold.js";

/** The values of names that the manifold's own problem does not have, or that are to have others. */
export type Values = ReadonlyMap<string, Fraction>;

export function sampleWith(manifold: SolutionManifold, values: Values, numbers: Enclosures): Sample {
  const sample = sampleOn(manifold, numbers);
  const valuation = manifold.jets.tower.atWitness(numbers);
  return {
    ...sample,
    valueOf(symbol, variables = []) {
      const value = variables.length === 0 ? values.get(symbol) : undefined;
      return value ? valuation.of(value) : sample.valueOf(symbol, variables);
    },
  };
}

export interface PrintedChange extends Variables {
  /** Each new variable by the old ones and their derivatives. */
  readonly definitions: ReadonlyMap<string, Expr>;
  readonly equations: readonly Expr[];
  readonly order: number;
}

/** Whether the solutions of the old equations, which lie on the manifold, go to solutions of the new ones. */
export function verdictOnChange(
  manifold: SolutionManifold,
  change: PrintedChange,
  constants: Values = new Map(),
): Verdict {
  const old = manifold.jets.names;
  const definitions = [...change.definitions].filter(([variable]) => !old.independent.includes(variable));
  const graph = {
    independent: change.independent,
    dependent: [...change.dependent, ...old.independent.filter((one) => !change.independent.includes(one))],
    relations: definitions.map(([variable, expr]) => difference(name(variable), withUnknownsCalled(expr, old))),
  };
  const verdict = atSomePrecision((numbers) => {
    const source = sampleWith(manifold, constants, numbers);
    const expansion = new Expansion(source, new TaylorRings(numbers, old.independent), old.dependent);
    const values = new Map(definitions.map(([variable, expr]) => [variable, expansion.of(expr)[0]]));
    const point: Sample = {
      ...withJetsAsFunctions(source, old),
      valueOf: (symbol, variables) => values.get(symbol) ?? source.valueOf(symbol, variables),
    };
    return verdictOn(residualsOnGraph(graph, change.equations, change.order, point));
  });
  return verdict ?? "inconclusive";
}

/** Whether the expressions vanish on the manifold. */
export function verdictOnSolutions(manifold: SolutionManifold, exprs: readonly Expr[], values: Values): Verdict {
  const { independent, dependent } = manifold.jets.names;
  const verdict = atSomePrecision((numbers) => {
    const sample = sampleWith(manifold, values, numbers);
    const expansion = new Expansion(sample, new TaylorRings(numbers, independent), dependent);
    return verdictOn(exprs.map((expr) => expansion.of(expr)[0]));
  });
  return verdict ?? "inconclusive";
}

/** Whether they vanish for these unknowns, which are written in the independent variables. */
export function verdictOnSolution(
  jets: Jets,
  exprs: readonly Expr[],
  solution: ReadonlyMap<string, Expr>,
  constants: Values,
): Verdict {
  const substituted = exprs.map((expr) => withNamesReplaced(expr, solution));
  return verdictOnSolutions(new SolutionManifold(jets, []), substituted, constants);
}
