// The solutions of a system as disjoint cells: Gerdt and Lassner's reduction to triangular subsystems, with Wu's
// splitting on initials and factors, which keeps the solutions that their generic forms lose.
//
// Every step either removes a variable or makes the saturated ideal larger, so the recursion ends.
import { firstOf } from "../../numbers/lists.js";
import { compareFactors } from "../../poly/factor.js";
import type { Poly } from "../../poly/poly.js";
import { ensure } from "../../runtime/errors.js";
import { spend } from "../../runtime/job.js";
import { findScaling } from "./scaling.js";
import { type Cell, type Conditions, initialOf, isAmong, type Link, type Setting } from "./setting.js";
import { independentSet, triangularForm } from "./triangular.js";

export function cellsOf(setting: Setting, given: Conditions): Cell[] {
  spend(given.equations.length);
  const system = simplified(setting, given);
  if (!system) return [];
  if (system.equations.length === 0) return [{ chain: [], nonzero: system.nonzero }];
  return byLinearEquation(setting, system) ?? byHomogeneity(setting, system) ?? byBasis(setting, system);
}

/** Undefined if a condition is plainly false. */
function simplified(setting: Setting, given: Conditions): Conditions | undefined {
  const normalized = (polys: readonly Poly[]) => polys.map((poly) => setting.normalized(poly));
  const equations = normalized(given.equations).filter((poly) => !poly.isZero());
  const nonzero = normalized(given.nonzero);
  if (equations.some((poly) => poly.isConstant()) || nonzero.some((poly) => poly.isZero())) return undefined;
  return { equations: equations.sort(compareFactors), nonzero: setting.factorsOf(nonzero) };
}

function linearLinks(setting: Setting, equations: readonly Poly[]): Link[] {
  const links = equations.flatMap((poly) => poly.variables().map((variable) => ({ variable, poly })));
  return links
    .filter(({ variable, poly }) => poly.degree(variable) === 1 && setting.mayDetermine(poly, variable))
    .sort((a, b) => initialOf(a).totalDegree() - initialOf(b).totalDegree() || a.poly.length - b.poly.length);
}

/** An equation that is linear in a variable, with an initial that cannot vanish, eliminates that variable. */
function byLinearEquation(setting: Setting, system: Conditions): Cell[] | undefined {
  const link = linearLinks(setting, system.equations).find((each) =>
    setting.isProductOf(initialOf(each), system.nonzero),
  );
  return link && byEliminating(setting, system, link);
}

function byEliminating(setting: Setting, { equations, nonzero }: Conditions, link: Link): Cell[] {
  const substituted = (polys: readonly Poly[]) => polys.map((poly) => setting.remainder(poly, [link]));
  const cells = cellsOf(setting, { equations: substituted(equations), nonzero: substituted(nonzero) });
  return cells.map((cell) => ({ ...cell, chain: [...cell.chain, link] }));
}

/** A scaling that preserves the system sets a nonzero variable to 1, and brings it back as a free one. */
function byHomogeneity(setting: Setting, system: Conditions): Cell[] | undefined {
  const scaling = findScaling(setting, system);
  return scaling && cellsOf(setting, scaling.slice).map(scaling.sweep);
}

/** The basis shows an empty system, and often factors or linear equations. Otherwise it has a triangular form. */
function byBasis(setting: Setting, given: Conditions): Cell[] {
  const tiers = setting.variablesByTier([...given.equations, ...given.nonzero]);
  const basis = setting.basisOf(given, tiers);
  const system = simplified(setting, { equations: basis.map(({ poly }) => poly), nonzero: given.nonzero });
  if (!system) return [];
  const free = independentSet(basis, tiers);
  return (
    byLinearEquation(setting, system) ??
    byFactors(setting, system, system.equations) ??
    (free.length > 0 ? bySimpleInitial(setting, system) : undefined) ??
    byTriangularForm(setting, system, free)
  );
}

/** For the elements of a reduced basis, whose proper factors are not in the ideal. */
function byFactors(setting: Setting, system: Conditions, elements: readonly Poly[]): Cell[] | undefined {
  return firstOf(elements, (element) => {
    const factors = setting.factorsOf([element]);
    return factors[0].equals(element) ? undefined : whereOneVanishes(setting, system, factors);
  });
}

/** Solving for a variable under one plain assumption gives values where a triangular form might give equations. */
function bySimpleInitial(setting: Setting, system: Conditions): Cell[] | undefined {
  const isSimple = (link: Link) => system.equations.length === 1 || initialOf(link).length === 1;
  const link = linearLinks(setting, system.equations).find(isSimple);
  return link && splitOn(setting, system, [initialOf(link)], (generic) => byEliminating(setting, generic, link));
}

function byTriangularForm(setting: Setting, system: Conditions, free: readonly number[]): Cell[] {
  const { chain, zeroDivisor } = triangularForm(setting, system, free);
  const factored = byFactors(
    setting,
    system,
    chain.map(({ poly }) => poly),
  );
  if (factored) return factored;
  if (!zeroDivisor) return splitOn(setting, system, chain.map(initialOf), ({ nonzero }) => [{ chain, nonzero }]);
  ensure(!setting.isProductOf(zeroDivisor, system.nonzero), "what an ideal is saturated by is no zero divisor");
  return splitOn(setting, system, [zeroDivisor], (generic) => cellsOf(setting, generic));
}

/** The cells where none of the polynomials vanishes, and then those where one does. */
function splitOn(setting: Setting, system: Conditions, polys: readonly Poly[], solve: (generic: Conditions) => Cell[]) {
  const factors = setting.factorsOf(polys).filter((factor) => !isAmong(factor, system.nonzero));
  return [
    ...solve({ ...system, nonzero: [...system.nonzero, ...factors] }),
    ...whereOneVanishes(setting, system, factors),
  ];
}

function whereOneVanishes(setting: Setting, { equations, nonzero }: Conditions, factors: readonly Poly[]): Cell[] {
  return factors.flatMap((factor, i) =>
    cellsOf(setting, { equations: [...equations, factor], nonzero: [...nonzero, ...factors.slice(0, i)] }),
  );
}
