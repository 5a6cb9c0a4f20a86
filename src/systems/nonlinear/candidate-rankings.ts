// The rankings under which a nonlinear system may be completed, the most promising first.

import { orderOf } from "../../jets/derivative.js";
import type { Jet, Jets } from "../../jets/jets.js";
import type { Ranking } from "../../jets/ranking.js";
import { evolutionRanking, orderlyRanking } from "../../jets/ranking.js";
import { compareLists } from "../../numbers/lists.js";
import type { Poly } from "../../poly/poly.js";
import { isBuried } from "./isolation.js";

export function candidateRankings(jets: Jets, equations: readonly Poly[], evolution: boolean): Ranking[] {
  const variables = jets.independent.map((_, i) => i);
  const orderly = variables.map((first) => orderlyRanking([first, ...variables.filter((i) => i !== first)]));
  const evolutionary = variables.length > 1 ? variables.map((time) => evolutionRanking(time, orderly[time])) : [];
  const weigh = (rankings: Ranking[], handicap: number) => {
    return rankings.map((ranking) => ({ ranking, cost: handicap + awkwardness(jets, equations, ranking) }));
  };
  const reversed = jets.dependent.length > 1 ? orderly.map(withUnknownsReversed) : [];
  const weighed = [...weigh([...orderly, ...reversed], evolution ? 5 : 0), ...weigh(evolutionary, evolution ? 0 : 2.5)];
  // Hierarchies are written in the derivatives by x, so the time leads whenever the equations are linear in its derivative.
  const time = evolution ? evolutionary[jets.names.independent.indexOf("t")] : undefined;
  const isEvolution =
    time &&
    equations.every((poly) => {
      const leader = leaderOf(jets, poly, time);
      return (
        leader &&
        orderOf(leader) === 1 &&
        poly.degree(leader.symbol) === 1 &&
        !isBuried(jets.tower, poly, leader.symbol)
      );
    });
  for (const entry of weighed) if (isEvolution && entry.ranking === time) entry.cost = -1;
  return weighed.sort((a, b) => a.cost - b.cost).map(({ ranking }) => ranking);
}

function withUnknownsReversed(ranking: Ranking): Ranking {
  return ({ unknown, orders }) => ranking({ unknown: -unknown, orders });
}

/** Best are distinct leaders that occur linearly, with a number for the initial. */
function awkwardness(jets: Jets, equations: readonly Poly[], ranking: Ranking): number {
  const leaders = equations.map((poly) => leaderOf(jets, poly, ranking));
  const costs = equations.map((poly, i) => {
    const leader = leaders[i];
    if (!leader) return 0;
    if (isBuried(jets.tower, poly, leader.symbol)) return 1000;
    const degree = poly.degree(leader.symbol);
    const initial = poly.coefficient(leader.symbol, degree);
    const clashes = leaders.filter((other) => other?.unknown === leader.unknown).length - 1;
    const derivativesBelow = jets.jetsIn(initial).filter((jet) => orderOf(jet) > 0).length;
    return (
      20 * (degree - 1) + 2 * clashes + 2 * derivativesBelow + Math.min(initial.length + initial.totalDegree() - 1, 2)
    );
  });
  return costs.reduce((total, cost) => total + cost, 0);
}

export function leaderOf(jets: Jets, poly: Poly, ranking: Ranking): Jet | undefined {
  const higher = (a: Jet | undefined, b: Jet) => (a && compareLists(ranking(a), ranking(b)) > 0 ? a : b);
  return jets.jetsIn(poly).reduce(higher, undefined);
}
