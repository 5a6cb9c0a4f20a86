// The reduced basis modulo one prime in any block order, by the route that suits the ideal.
import { exponentsAt, isUnitIdeal, type ModularSystem, termCount } from "../engine/f4/flat.js";
import { f4Kernels } from "../engine/f4/kernels.js";
import { blockOrder, grevlex, type MonomialOrder } from "../engine/f4/order.js";
import { degreeTooLarge, type F4Task, LARGEST_DEGREE } from "../engine/f4/rounds.js";
import type { Trace } from "../engine/f4/trace.js";
import { totalDegree } from "../engine/f4/ts/monomials.js";
import { withinBudget } from "../job/job.js";
import { arrangeTerms, lengthsOf, withCoefficients } from "./convert.js";
import { changeOrder } from "./fglm.js";

/** A trace, and where its input comes from. */
export interface Stage {
  readonly trace: Trace;
  /** For each input coefficient, its place among the outputs of the stage before, or -1 for the number 1. */
  readonly sources?: Int32Array;
}

export interface Image {
  readonly basis: ModularSystem;
  readonly exact: boolean;
  /** From the input to the basis, if they were to be learnt. */
  readonly stages: readonly Stage[];
}

export type ImageSettings = Omit<F4Task, "input" | "isBasis">;

/** Units of work for a first try in the order itself, which settles triangular and tiny systems. */
const FIRST_TRY = 5000;

export function modularImage(input: ModularSystem, settings: ImageSettings): Image {
  const { order } = input;
  const directly = () => runF4(input, settings);
  if (order.blocks.length === 1) return directly();
  const firstBudget = FIRST_TRY + 10 * termCount(input);
  const quick = withinBudget(firstBudget, directly);
  if (quick) return quick;

  const graded = runRearranged(input, grevlex(order.variables), settings);
  if (isUnitIdeal(graded.basis)) return { ...graded, basis: { ...graded.basis, order } };
  const converted = changeOrder(graded.basis, order, settings.prime, settings.learn);
  if (converted) return after(graded, { exact: true, ...converted });

  // Either of the remaining routes can be far slower than the other, so they take turns.
  for (let budget = 16 * firstBudget; ; budget *= 4) {
    const homogeneous = withinBudget(budget, () => byHomogenizing(graded.basis, order, settings));
    const image = homogeneous ? after(graded, homogeneous) : withinBudget(budget / 4, directly);
    if (image) return image;
  }
}

function after(first: Image, second: Image): Image {
  return { basis: second.basis, exact: first.exact && second.exact, stages: [...first.stages, ...second.stages] };
}

function runF4(input: ModularSystem, settings: Omit<F4Task, "input">, sources?: Int32Array): Image {
  const { basis, exact, trace } = f4Kernels().basis({ ...settings, input });
  return { basis, exact, stages: trace ? [{ trace, sources }] : [] };
}

/** F4 in another order. If that has one variable more, the polynomials are homogenized; if one less, it is set to 1. */
function runRearranged(system: ModularSystem, order: MonomialOrder, settings: Omit<F4Task, "input">): Image {
  const { polynomials } = system;
  const { variables } = system.order;
  const arranged = arrangeTerms(order, lengthsOf(system), (exponents, polynomial, term) => {
    const { monomials } = polynomials[polynomial];
    exponents.set(exponentsAt(system, monomials[term]).subarray(0, order.variables));
    if (order.variables <= variables) return;
    const degree = totalDegree(exponentsAt(system, monomials[0]));
    if (degree > LARGEST_DEGREE) throw degreeTooLarge();
    exponents[variables] = degree - totalDegree(exponents);
  });
  const sources = new Int32Array(termCount(system));
  let offset = 0;
  const input = withCoefficients(arranged, (terms, i) => {
    sources.set(
      terms.map((term) => offset + term),
      offset,
    );
    offset += terms.length;
    return terms.map((term) => polynomials[i].coefficients[term]);
  });
  return runF4(input, settings, sources);
}

/**
 * A homogenized grevlex basis generates the homogenized ideal, in which F4 goes degree by degree whatever the order.
 * With the new variable last, setting it to 1 then gives a Gröbner basis, which only needs reducing.
 */
function byHomogenizing(graded: ModularSystem, order: MonomialOrder, settings: ImageSettings): Image {
  const homogeneous = runRearranged(graded, blockOrder([...order.blocks, 1]), settings);
  return after(homogeneous, runRearranged(homogeneous.basis, order, { ...settings, isBasis: true }));
}
