// The public job `groebner`.
import { exponentsAt, type FlatSystem, leadingExponents } from "../../engine/f4/flat.js";
import { f4Kernels } from "../../engine/f4/kernels.js";
import { type BasisOptions, modularBasis, rationalBasisPlan } from "../../ideals/basis.js";
import { systemOf } from "../../ideals/convert.js";
import { idealDegree } from "../../ideals/dimension.js";
import { groebnerBasis } from "../../ideals/generic.js";
import { independentSets } from "../../ideals/independent-sets.js";
import { monicCoefficients } from "../../ideals/monic.js";
import { parametricBasis } from "../../ideals/parametric.js";
import { SMALL_PRIME_BOUND } from "../../ideals/prime-field-solutions.js";
import { heuristicOrder } from "../../ideals/variable-order.js";
import { totalDegree } from "../../numbers/monomials/exponents.js";
import { elimination, grevlex, lex, type MonomialOrder } from "../../numbers/monomials/order.js";
import { residuesModulo } from "../../numbers/residues.js";
import { Fraction } from "../../poly/fraction.js";
import { totalDegreeOf } from "../../poly/monomial.js";
import { leadsOf, OrderedRing } from "../../poly/ordered-ring.js";
import type { Sparse } from "../../poly/sparse-ring.js";
import { InputError } from "../../runtime/errors.js";
import { Job, stopwatch, withinBudget } from "../../runtime/job.js";
import { type Plan, runPlan } from "../../runtime/plan.js";
import { type PolynomialSystem, readSystem, type SystemInput } from "../../syntax/systems/read.js";
import {
  jsonInteger,
  printFactors,
  printFlatBasis,
  printParametric,
  printSparse,
} from "../common/polynomials/output.js";
import type { GroebnerOptions, GroebnerResult } from "./types.js";

/**
 * The reduced Gröbner basis of a system of polynomials, with the dimension and the degree of its ideal.
 *
 * @example
 * groebner("x^2 + y^2 - 1; x*y - 2", { order: "lex" }).basis; // ["y^4 - y^2 + 4", "x + 1/2*y^3 - 1/2*y"]
 */
export function groebner(input: string | SystemInput, options: GroebnerOptions = {}): GroebnerResult {
  return new Job(options).run(() => runPlan(groebnerPlan(input, options)));
}

export function* groebnerPlan(input: string | SystemInput, options: GroebnerOptions = {}): Plan<GroebnerResult> {
  const given = readSystem(input);
  const orderName = options.order ?? given.order ?? "grevlex";
  const order = readOrder(orderName, given.variables.length);
  // Compiling the kernel is part of starting up.
  f4Kernels().load();
  const elapsed = stopwatch();
  const system = options.reorder ? reordered(given, orderName === "lex" ? [order.variables] : order.blocks) : given;
  const basis = yield* basisOf(system, order, options);
  const { variables, parameters, characteristic } = system;
  const { sets, complete } = independentSets(basis.leading, variables.length);
  const dimension = sets[0]?.length ?? -1;
  const graded = dimension <= 0 || basis.isGraded() ? basis : gradedBasis(system, options);
  const degree = dimension < 0 ? 0n : graded && withinBudget(DEGREE_BUDGET, () => idealDegree(graded.leading));
  const seconds = elapsed();
  return {
    variables: [...variables],
    ...(parameters.length > 0 && { parameters: [...parameters] }),
    characteristic: jsonInteger(characteristic),
    order: orderName,
    basis: basis.print(),
    dimension,
    ...(degree !== undefined && { degree: jsonInteger(degree) }),
    independentSets: sets.map((set) => set.map((variable) => variables[variable])),
    independentSetsComplete: complete,
    certainty: graded?.certainty === "probable" ? "probable" : basis.certainty,
    ...(basis.assumptions && { assumptions: basis.assumptions() }),
    ...(degree === undefined && { notes: ["The degree is left out: it would take much longer than the basis."] }),
    ...seconds,
  };
}

export function readOrder(name: string, variables: number): MonomialOrder {
  if (name === "grevlex") return grevlex(variables);
  if (name === "lex") return lex(variables);
  const eliminated = /^elim:(\d+)$/.exec(name)?.[1];
  if (eliminated === undefined) throw new InputError(`unknown order "${name}"`, undefined, "grevlex, lex or elim:K");
  if (Number(eliminated) > variables) {
    const message = `the order ${name} eliminates more variables than the ${variables} that there are`;
    throw new InputError(message, undefined, `elim:K with K at most ${variables}`);
  }
  return elimination(variables, Number(eliminated));
}

/** The system with the variables of each block in the order that the heuristic prefers. */
function reordered(system: PolynomialSystem, blocks: readonly number[]): PolynomialSystem {
  const polys = system.polynomials.map(({ num }) => num);
  const waiting = [...system.variables.keys()];
  const chosen = blocks.flatMap((size) => heuristicOrder(polys, waiting.splice(0, size)));
  const placeOf = (variable: number) => (variable < chosen.length ? chosen.indexOf(variable) : variable);
  return {
    ...system,
    variables: chosen.map((variable) => system.variables[variable]),
    polynomials: system.polynomials.map(({ num, den }) => Fraction.of(num.rename(placeOf), den)),
  };
}

/** A reduced basis over any of the fields. Printing waits until the stopwatch has been read. */
interface AnyBasis {
  readonly leading: Int32Array[];
  readonly certainty: "proved" | "probable";
  /** Whether every element has the total degree of its leading monomial, so that those give the ideal's degree. */
  isGraded(): boolean;
  print(): string[];
  assumptions?(): string[];
}

function* basisOf(system: PolynomialSystem, order: MonomialOrder, { certify }: BasisOptions): Plan<AnyBasis> {
  const { variables, parameters, characteristic, polynomials } = system;
  const polys = polynomials.map(({ num }) => num);
  // Without the flag, a basis is still proved where that is cheap.
  const options = certify ? { certify } : {};
  if (parameters.length > 0) {
    const names = [...variables, ...parameters];
    const found = parametricBasis({ polys, order, parameters: parameters.length, characteristic }, options);
    return {
      ...leadsOfSparse(found.basis, order),
      certainty: found.certainty,
      print: () => found.basis.map((f) => printParametric(f, names)),
      assumptions: () => printFactors([...found.assumptions, ...polynomials.map(({ den }) => den)], names),
    };
  }
  if (characteristic === 0n) {
    const { basis, certainty } = yield* rationalBasisPlan(systemOf(polys, order), options);
    return { ...leadsOfFlat(basis), certainty, print: () => printFlatBasis(basis, variables, monicCoefficients) };
  }
  if (characteristic < SMALL_PRIME_BOUND) {
    const { basis, certainty } = modularBasis(systemOf(polys, order), Number(characteristic), options);
    return { ...leadsOfFlat(basis), certainty, print: () => printFlatBasis(basis, variables, (monic) => monic) };
  }
  const ring = new OrderedRing(residuesModulo(characteristic), order);
  const input = polys.map((poly) => ring.fromPoly(poly));
  const basis = groebnerBasis(ring, input);
  return {
    ...leadsOfSparse(basis, order),
    certainty: "proved",
    print: () => basis.map((f) => printSparse(f, variables)),
  };
}

function leadsOfFlat(basis: FlatSystem<unknown>) {
  const degreeAt = (row: number) => totalDegree(exponentsAt(basis, row));
  const leadsInDegree = (rows: Int32Array) => rows.every((row) => degreeAt(row) <= degreeAt(rows[0]));
  return {
    leading: leadingExponents(basis),
    isGraded: () =>
      basis.order.blocks.length <= 1 || basis.polynomials.every(({ monomials }) => leadsInDegree(monomials)),
  };
}

function leadsOfSparse(basis: readonly Sparse<unknown>[], order: MonomialOrder) {
  const leadsInDegree = (f: Sparse<unknown>) =>
    f.every(([monomial]) => totalDegreeOf(monomial) <= totalDegreeOf(f[0][0]));
  return { leading: leadsOf(basis, order), isGraded: () => basis.every(leadsInDegree) };
}

/** Units of work for the Hilbert series, and for a grevlex basis of which only the degree is wanted. */
const DEGREE_BUDGET = 5_000_000;

function gradedBasis(system: PolynomialSystem, options: BasisOptions): AnyBasis | undefined {
  return withinBudget(DEGREE_BUDGET, () => runPlan(basisOf(system, grevlex(system.variables.length), options)));
}
