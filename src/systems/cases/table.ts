// Describing the regions of one result by as few rows as possible, each some equations and inequations.

import { distinct } from "../../numbers/lists.js";
import { withoutFactors } from "../../poly/factor.js";
import type { Poly } from "../../poly/poly.js";
import { ensure } from "../../runtime/errors.js";
import { withinBudget } from "../../runtime/job.js";
import { regionsUnder } from "./regions.js";
import type { ConditionSpace, Region } from "./space.js";

/** The real values at which all of `equal` vanish, and in each list of `excluded` not all do. */
export interface Row {
  /** The largest region of the row. */
  readonly head: Region;
  readonly equal: readonly Poly[];
  readonly excluded: readonly Exclusion[];
}

type Exclusion = readonly Poly[];

/** A question that takes more work than this gets the cautious answer, which costs at most a further row. */
const DESCRIBING_BUDGET = 1_000_000;

/** Disjoint rows that hold exactly the `own` regions among `all`, which together are the whole space. */
export function rowsOf(space: ConditionSpace, own: readonly Region[], all: readonly Region[]): Row[] {
  if (own.length === 0) return [];
  const [head] = own;
  let members = own.filter((region) => region.chain.annuls(head.chain.polys));
  for (;;) {
    const outcome = new Description(space, head, members, all).attempt();
    if ("row" in outcome) {
      const rest = own.filter((region) => !members.includes(region));
      return [outcome.row, ...rowsOf(space, rest, all)];
    }
    members = members.filter((region) => !outcome.obstacles.includes(region));
  }
}

/** The zeros of the head's equations, with everything cut away that is not a member. */
class Description {
  private readonly equal: Poly[];

  constructor(
    private readonly space: ConditionSpace,
    private readonly head: Region,
    private readonly members: readonly Region[],
    private readonly all: readonly Region[],
  ) {
    this.equal = space.essential(head).map(({ poly }) => poly);
  }

  /** The row, or the fewest members that stand in the way of one. */
  attempt(): { row: Row } | { obstacles: Region[] } {
    const { head, equal } = this;
    const strangers = this.all.filter((region) => !this.members.includes(region));
    const intruders = strangers.flatMap((region) => this.intrusions(region));
    const isCutAway = (region: Region, exclusions: readonly Exclusion[]) =>
      exclusions.some((one) => region.chain.annuls(one));

    let excluded: Exclusion[] = [];
    for (const intruder of intruders) {
      if (isCutAway(intruder, excluded)) continue;
      const { exclusion, obstacles } = this.bestExclusion(intruder, intruders);
      if (obstacles.length > 0) return { obstacles };
      excluded.push(exclusion);
    }
    for (const exclusion of excluded) {
      const others = excluded.filter((other) => other !== exclusion);
      if (intruders.every((intruder) => isCutAway(intruder, others))) excluded = others;
    }
    return { row: { head, equal, excluded } };
  }

  /** One polynomial if that will do; otherwise all equations of the intruder, as in (a, b) != (0, 0). */
  private bestExclusion(intruder: Region, intruders: readonly Region[]): { exclusion: Exclusion; obstacles: Region[] } {
    const { head } = this;
    const { ring } = head.chain;
    const simplified = (poly: Poly) => {
      const remainder = head.chain.remainder(poly);
      const factors = remainder.isZero() ? [] : ring.factorsOf(remainder);
      return factors.filter((factor) => intruder.chain.annuls([factor]));
    };
    const equations = this.space.essential(intruder).map(({ poly }) => poly);
    const singles = distinct([...head.nonzero, ...equations].flatMap(simplified));
    const reach = new Map(singles.map((poly) => [poly, intruders.filter(({ chain }) => chain.annuls([poly])).length]));
    singles.sort(
      (a, b) => (reach.get(b) ?? 0) - (reach.get(a) ?? 0) || a.length - b.length || a.totalDegree() - b.totalDegree(),
    );
    const together = distinct(equations.flatMap((poly) => simplified(poly).slice(0, 1)));

    let best: { exclusion: Exclusion; obstacles: Region[] } | undefined;
    for (const exclusion of [
      ...singles.map((poly) => [poly]),
      ...[together, singles].filter((list) => list.length > 1),
    ]) {
      const obstacles = this.members.filter((member) => this.mayVanishOn(member, exclusion));
      if (obstacles.includes(head) || (best && best.obstacles.length <= obstacles.length)) continue;
      best = { exclusion, obstacles };
      if (obstacles.length === 0) break;
    }
    ensure(best, "the regions of a classification are disjoint");
    return best;
  }

  /** The parts of another region on which the head's equations hold; or all of it, if that is easier and will do. */
  private intrusions(stranger: Region): Region[] {
    const { head, equal } = this;
    const canGoWhole = head.nonzero.some((poly) => stranger.chain.annuls([poly]));
    return (
      withinBudget(canGoWhole ? DESCRIBING_BUDGET : Infinity, () => this.partsWhere(stranger, equal)) ?? [stranger]
    );
  }

  private mayVanishOn(member: Region, exclusion: Exclusion): boolean {
    if (exclusion.some((poly) => member.nonzero.some((known) => known.equals(poly)))) return false;
    return withinBudget(DESCRIBING_BUDGET, () => this.partsWhere(member, exclusion))?.length !== 0;
  }

  private partsWhere(region: Region, vanishing: readonly Poly[]): Region[] {
    const { chain, nonzero, blocks } = region;
    if (chain.annuls(vanishing)) return [region];
    if (isPlainlyNonzero(region, vanishing)) return [];
    return regionsUnder(this.space, blocks, { equal: [...chain.polys, ...vanishing], nonzero });
  }
}

/** Whether one of the polynomials is a product of the region's inequations. */
function isPlainlyNonzero({ chain, nonzero }: Region, polys: readonly Poly[]): boolean {
  return polys.some((poly) => {
    const remainder = chain.remainder(poly);
    return !remainder.isZero() && !withoutFactors(remainder, nonzero).involves(chain.ring.isJet);
  });
}
