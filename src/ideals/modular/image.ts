// The reduced basis modulo one prime in any block order, by the route that suits the ideal.
import { exponentsAt, isUnitIdeal, leadingExponents, type ModularSystem, termCount } from "../../engine/f4/flat.js";
import { f4Kernels } from "../../engine/f4/kernels.js";
import { ENTRIES_PER_UNIT, type F4Task, type Pausing, runToEnd } from "../../engine/f4/rounds.js";
import type { Trace } from "../../engine/f4/trace.js";
import { divides, totalDegree } from "../../numbers/monomials/exponents.js";
import { grevlex, type MonomialOrder, withLastBlock } from "../../numbers/monomials/order.js";
import { spend, withinBudget } from "../../runtime/job.js";
import { allResidues, arrangeTerms, lengthsOf, withCoefficients } from "../convert.js";
import { changeOrderModulo } from "./fglm.js";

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

export type ImageSettings = Omit<F4Task, "input" | "isBasis"> & { readonly prime: number };

/** Units of work for a first try in the order itself, which settles triangular and tiny systems. */
const FIRST_TRY = 5000;

/** What a matrix counts for, in units of work, however small it is. */
const WORK_PER_MATRIX = 200;

/** The direct route is tried again whenever homogenizing has gone so many times as far as at the last try. */
const RETRY_GROWTH = 4;

/** With `indirect`, an order of several blocks is always reached through grevlex. */
export function modularImage(input: ModularSystem, settings: ImageSettings, indirect = false): Image {
  const { order } = input;
  const directly = () => runToEnd(runF4(input, settings));
  if (order.blocks.length === 1) return directly();
  let budget = FIRST_TRY + 10 * termCount(input);
  const quick = !indirect && withinBudget(budget, directly);
  if (quick) return quick;

  const graded = runToEnd(runRearranged(input, grevlex(order.variables), settings));
  if (isUnitIdeal(graded.basis)) return { ...graded, basis: { ...graded.basis, order } };
  const converted = changeOrderModulo(graded.basis, order, settings.prime, settings.learn);
  if (converted) return after(graded, { exact: true, ...converted });

  // Homogenizing is the steadier route, but now and then the direct one is far shorter. It gets a share of the work.
  const homogenizing = byHomogenizing(graded.basis, order, settings);
  for (let work = 0; ; ) {
    const step = homogenizing.next();
    if (step.done) return after(graded, step.value);
    work += WORK_PER_MATRIX + step.value / ENTRIES_PER_UNIT;
    if (indirect || work < 2 * RETRY_GROWTH * budget) continue;
    budget *= RETRY_GROWTH;
    const image = withinBudget(budget, directly);
    if (image) return image;
  }
}

function after(first: Image, second: Image): Image {
  return { basis: second.basis, exact: first.exact && second.exact, stages: [...first.stages, ...second.stages] };
}

function* runF4(input: ModularSystem, settings: Omit<F4Task, "input">, sources?: Int32Array): Pausing<Image> {
  const { basis, exact, trace } = yield* f4Kernels().basis({ ...settings, input });
  return { basis, exact, stages: trace ? [{ trace, sources }] : [] };
}

/**
 * F4 on the chosen polynomials in another order. If that has one variable more, they are homogenized; if one less,
 * that variable is set to 1.
 */
function runRearranged(
  system: ModularSystem,
  order: MonomialOrder,
  settings: Omit<F4Task, "input">,
  chosen = [...system.polynomials.keys()],
): Pausing<Image> {
  const { polynomials } = system;
  const { variables } = system.order;
  const lengths = lengthsOf(system);
  const arranged = arrangeTerms(
    order,
    chosen.map((i) => lengths[i]),
    (exponents, polynomial, term) => {
      const { monomials } = polynomials[chosen[polynomial]];
      exponents.set(exponentsAt(system, monomials[term]).subarray(0, order.variables));
      if (order.variables > variables) {
        exponents[variables] = totalDegree(exponentsAt(system, monomials[0])) - totalDegree(exponents);
      }
    },
  );
  const starts = [0];
  for (const length of lengths) starts.push(starts[starts.length - 1] + length);
  const places = withCoefficients(arranged, (terms, i) => terms.map((term) => starts[chosen[i]] + term));
  const residues = allResidues(system);
  const input = withCoefficients(places, (sources) => sources.map((source) => residues[source]));
  return runF4(input, settings, allResidues(places));
}

/**
 * A homogenized grevlex basis generates the homogenized ideal, in which F4 goes degree by degree whatever the order.
 * With the new variable last, setting it to 1 then gives a Gröbner basis, which only needs reducing.
 */
function* byHomogenizing(graded: ModularSystem, order: MonomialOrder, settings: ImageSettings): Pausing<Image> {
  const homogeneous = yield* runRearranged(graded, withLastBlock(order, 1), settings);
  const leads = leadingExponents(homogeneous.basis).map((lead) => lead.subarray(0, order.variables));
  const minimal: number[] = [];
  leads.forEach((lead, i) => {
    spend(1 + minimal.length / 8);
    if (!minimal.some((smaller) => divides(leads[smaller], lead))) minimal.push(i);
  });
  return after(homogeneous, yield* runRearranged(homogeneous.basis, order, { ...settings, isBasis: true }, minimal));
}
