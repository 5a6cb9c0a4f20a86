// Wu's characteristic set of a linear system: autoreduced, with every integrability condition reducing to zero.
import { reportProgress } from "../../job/job.js";
import type { Poly } from "../../poly/poly.js";
import { commonDerivative, derivesFrom, isRedundantPair, orderOf, shifted } from "../derivative.js";
import type { Assumptions } from "../field/assumptions.js";
import { differentiateEquation, type Equation, eliminate, withoutContent } from "./equation.js";
import { compareRanks, type Ranked, type Unknowns } from "./unknowns.js";

/** The characteristic set of `equations`, by increasing leader. What it divides by goes into `assumptions`. */
export function characteristicSet(
  unknowns: Unknowns,
  equations: readonly Equation[],
  assumptions: Assumptions,
): Equation[] {
  const completion = new Completion(unknowns, assumptions);
  for (const equation of equations) completion.offer(equation);
  do {
    completion.absorbPending();
  } while (completion.offerIntegrabilityConditions());
  return completion.chain();
}

/** An equation of the chain. */
interface Member {
  readonly id: number;
  readonly leader: Ranked;
  equation: Equation;
  /** Its derivatives, by their leaders. */
  readonly prolongations: Map<Ranked, Equation>;
}

/** An equation waiting its turn. Its divisors become assumptions only if it is ever used. */
interface Pending {
  readonly equation: Equation;
  readonly divisors: readonly Poly[];
  readonly cost: number;
}

class Completion {
  private readonly members = new Map<number, Member[]>();
  private pending: Pending[] = [];
  private readonly treated = new Set<string>();
  private created = 0;

  constructor(
    private readonly unknowns: Unknowns,
    private readonly assumptions: Assumptions,
  ) {}

  chain(): Equation[] {
    const members = [...this.members.values()].flat();
    return members.sort((a, b) => compareRanks(a.leader, b.leader)).map((member) => member.equation);
  }

  offer(equation: Equation, earlierDivisors: readonly Poly[] = []): void {
    const reduced = this.reduce(equation, 0);
    if (reduced.length === 0) return;
    const { tower } = this.unknowns;
    const primitive = withoutContent(tower, reduced);
    const divisors = [...earlierDivisors, ...primitive.divisors].filter((divisor) => tower.isGeneric(divisor));
    const risks = [...divisors, primitive.equation[0].coefficient].filter((divisor) => tower.isGeneric(divisor));
    this.pending.push({ equation: primitive.equation, divisors, cost: costOf(primitive.equation, risks) });
  }

  /** Simplest first: a one-term equation kills a whole cone of derivatives before the large equations are touched. */
  absorbPending(): void {
    while (this.pending.length > 0) {
      const round = this.pending.sort((a, b) => a.cost - b.cost);
      const threshold = round[0].cost;
      this.pending = [];
      const cheapest = round.filter(({ cost }) => cost <= threshold);
      for (const { equation, divisors } of cheapest) {
        if (this.isReducible(equation, 0)) this.offer(equation, divisors);
        else this.admit(equation, divisors);
      }
      for (const waiting of round.slice(cheapest.length)) {
        if (this.isReducible(waiting.equation, 0)) this.offer(waiting.equation, waiting.divisors);
        else this.pending.push(waiting);
      }
    }
  }

  private admit(equation: Equation, divisors: readonly Poly[]): void {
    const { derivative: leader, coefficient: initial } = equation[0];
    for (const divisor of [...divisors, initial]) this.assumptions.nonzero(divisor);
    const siblings = this.members.get(leader.unknown) ?? [];
    const displaced = siblings.filter((member) => derivesFrom(member.leader, leader));
    const kept = siblings.filter((member) => !displaced.includes(member));
    this.members.set(leader.unknown, [...kept, { id: this.created++, leader, equation, prolongations: new Map() }]);

    for (const member of [...this.members.values()].flat()) {
      if (!member.equation.some((term, i) => i > 0 && derivesFrom(term.derivative, leader))) continue;
      member.equation = this.reduceTail(member.equation);
      member.prolongations.clear();
    }
    for (const member of displaced) this.offer(member.equation);
  }

  /** Offers the untreated conditions of the lowest order. Returns false when there are none: the chain is passive. */
  offerIntegrabilityConditions(): boolean {
    const conditions = [...this.members.values()].flatMap((siblings) => this.conditionsAmong(siblings));
    const lowest = conditions.reduce((least, { order }) => Math.min(least, order), Infinity);
    if (conditions.length > 0) reportProgress("characteristic set", { order: lowest, conditions: conditions.length });
    for (const { key, order, compute } of conditions) {
      if (order > lowest) continue;
      this.treated.add(key);
      this.offer(compute());
    }
    return conditions.length > 0;
  }

  private conditionsAmong(siblings: readonly Member[]): { key: string; order: number; compute: () => Equation }[] {
    const { unknowns } = this;
    const leaders = siblings.map((member) => member.leader);
    return siblings.flatMap((a, index) => {
      if (a.equation.length === 1) return [];
      // By a variable that the leader's unknown does not depend on, the rest of the equation must not change.
      const foreign = unknowns.dependence[a.leader.unknown].flatMap((depends, variable) => {
        const key = `${a.id}/${variable}`;
        if (depends || this.treated.has(key)) return [];
        return [{ key, order: a.leader.order, compute: () => differentiateEquation(unknowns, a.equation, variable) }];
      });
      const crossed = siblings.flatMap((b, other) => {
        const key = `${Math.min(a.id, b.id)},${Math.max(a.id, b.id)}`;
        if ((other >= index && b.equation.length > 1) || this.treated.has(key)) return [];
        if (isRedundantPair(a.leader, b.leader, leaders)) return [];
        const common = commonDerivative(a.leader, b.leader);
        const compute = () => {
          const target = unknowns.ranked(common);
          return eliminate(unknowns.tower, this.prolong(a, target), 0, this.prolong(b, target));
        };
        return [{ key, order: orderOf(common), compute }];
      });
      return [...foreign, ...crossed];
    });
  }

  private reducerOf(derivative: Ranked): Member | undefined {
    let best: Member | undefined;
    for (const member of this.members.get(derivative.unknown) ?? []) {
      if (best && member.equation.length >= best.equation.length) continue;
      if (derivesFrom(derivative, member.leader)) best = member;
    }
    return best;
  }

  private isReducible(equation: Equation, from: number): boolean {
    return equation.some((term, i) => i >= from && this.reducerOf(term.derivative));
  }

  /** The pseudo-remainder by the chain of the terms from position `from` on. */
  private reduce(equation: Equation, from: number): Equation {
    let rest: Equation = equation.filter(
      (term, i) => i < from || this.reducerOf(term.derivative)?.equation.length !== 1,
    );
    for (let position = from; position < rest.length; ) {
      const { derivative } = rest[position];
      const reducer = this.reducerOf(derivative);
      if (!reducer) position++;
      else if (reducer.equation.length === 1) rest = rest.toSpliced(position, 1);
      else rest = eliminate(this.unknowns.tower, rest, position, this.prolong(reducer, derivative));
    }
    return rest;
  }

  /** The content that this removes divides a product of initials, so it assumes nothing new. */
  private reduceTail(equation: Equation): Equation {
    if (!this.isReducible(equation, 1)) return equation;
    return withoutContent(this.unknowns.tower, this.reduce(equation, 1)).equation;
  }

  /** The derivative of a member that leads with `target`, its tail reduced. */
  private prolong(member: Member, target: Ranked): Equation {
    if (target === member.leader) return member.equation;
    let equation = member.prolongations.get(target);
    if (!equation) {
      const variable = target.orders.findIndex((order, i) => order > member.leader.orders[i]);
      const parent = this.prolong(member, this.unknowns.ranked(shifted(target, variable, -1)));
      equation = differentiateEquation(this.unknowns, parent, variable);
    }
    equation = this.reduceTail(equation);
    member.prolongations.set(target, equation);
    return equation;
  }
}

/** Short equations with small initials come first; of two alike, the one that assumes less. */
function costOf(equation: Equation, risks: readonly Poly[]): number {
  const risk = risks.reduce((total, divisor) => total + Math.min(divisor.length, 3), 0);
  if (equation.length === 1) return 2 * risk;
  const size = equation.reduce((total, term) => total + term.coefficient.length, 0);
  return size + 2 * (equation[0].coefficient.length - 1) + 2 * risk;
}
