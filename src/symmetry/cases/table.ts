// Describing the regions of one result by as few rows as possible, each some equations and inequations.
import { distinct } from "../../differential/decomposition/ring.js";
import { ensure } from "../../job/errors.js";
import type { Poly } from "../../poly/poly.js";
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
    const intruders = strangers.flatMap((region) => this.partsWhere(region, equal));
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
      const obstacles = this.members.filter((member) => this.partsWhere(member, exclusion).length > 0);
      if (obstacles.includes(head) || (best && best.obstacles.length <= obstacles.length)) continue;
      best = { exclusion, obstacles };
      if (obstacles.length === 0) break;
    }
    ensure(best, "the regions of a classification are disjoint");
    return best;
  }

  private partsWhere(region: Region, vanishing: readonly Poly[]): Region[] {
    const { chain, nonzero, blocks } = region;
    if (chain.annuls(vanishing)) return [region];
    return regionsUnder(this.space, blocks, { equal: [...chain.polys, ...vanishing], nonzero });
  }
}
