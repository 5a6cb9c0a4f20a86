// Two algebras taken whole, without splitting them into summands.
import type { LieAlgebra } from "../algebra.js";
import { newLog, type SearchLog } from "./equations/ideal.js";
import type { Solution } from "./equations/solve.js";
import type { Layer } from "./flag.js";
import { contrast } from "./invariants.js";
import { searchByLeviFactor } from "./levi.js";
import type { Pair } from "./pair.js";
import { flagOfIdeals, refine, withAllDerivations } from "./refine.js";
import { type Scalars, unchanged } from "./scalars.js";
import { derivationSignature, findIsomorphism, haveSameShape } from "./search.js";
import { pinToralPart } from "./toral.js";

/**
 * An isomorphism, or the reason why there is none. With parameters, one that is not rational in them is not returned
 * but counted among the omissions of the `log`.
 */
export function compare<T>(
  scalars: Scalars<T>,
  a: LieAlgebra<T>,
  b: LieAlgebra<T>,
  log: SearchLog,
): Solution<T> | string {
  const identity = a.whole().basis;
  if (a.isIsomorphism(b, identity)) return { ...unchanged(scalars), matrix: identity };

  const adapted = [a, b].map(flagOfIdeals);
  const flags = adapted.map(({ flag }) => refine(scalars, withAllDerivations(flag)));
  const pair = { ...unchanged(scalars), source: flags[0], target: flags[1] };
  const [{ toral }, other] = adapted;
  const difference =
    contrast("The derivation algebras have dimensions", flags, (flag) => flag.graded.length + flag.lowering.length) ??
    contrast("The derivation algebras have reductive parts of dimensions", flags, (flag) => flag.graded.length) ??
    contrast("The canonical flags of characteristic ideals have layers of dimensions", flags, (flag) =>
      flag.blocks.map(({ size }) => size),
    ) ??
    contrast("The trace forms of the derivation algebras have signatures", flags, (flag) =>
      derivationSignature(pair, flag),
    );
  if (difference) return difference;
  if (
    !haveSameShape(pair.source, pair.target) ||
    toral.start !== other.toral.start ||
    toral.size !== other.toral.size
  ) {
    return "The members of the canonical flags of characteristic ideals have different brackets with each other.";
  }
  const quick = searchByLeviFactor(pair, { start: 0, size: toral.start });
  if (quick) return quick;
  return toral.size === 0
    ? (findIsomorphism(pair, log) ?? noSolution(scalars, log))
    : searchByWeights(pair, toral, log);
}

function searchByWeights<T>(pair: Pair<T>, toral: Layer, log: SearchLog): Solution<T> | string {
  const { scalars } = pair;
  const ofWeights = newLog();
  let candidates = 0;
  for (const pinned of pinToralPart(pair, toral, ofWeights)) {
    const found = findIsomorphism(pinned, log);
    if (found) return found;
    candidates++;
  }
  log.probable ||= ofWeights.probable;
  const unpinned = scalars.symbolic && ofWeights.omissions > 0 ? findIsomorphism(pair, log) : undefined;
  if (unpinned || candidates > 0) return unpinned ?? noSolution(scalars, log);
  const kind = ofWeights.omissions > 0 ? "real " : "";
  return toral.size === 1
    ? `An element of the radical outside the nilradical has eigenvalues that differ by more than a common ${kind}factor.`
    : `No ${kind}linear map of the radical modulo the nilradical matches the weights on the nilradical.`;
}

function noSolution<T>({ real }: Scalars<T>, log: SearchLog): string {
  const kind = real && log.omissions > 0 ? "real " : "";
  return `In bases adapted to the characteristic ideals, the equations for an isomorphism have no ${kind}solution.`;
}
