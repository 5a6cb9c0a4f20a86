import { commonDerivative, derivesFrom, isRedundantPair, orderOf, shifted } from "../../jets/derivative.js";
import {
  differentiateEquation,
  eliminate,
  type LinearEquation,
  type LinearTerm,
  sizeOf,
  withoutContent,
} from "./equation.js";
import { reduceToFinitelyMany } from "./finite-type.js";
import { compareRanks, type Ranked, type Unknowns } from "./unknowns.js";

interface Member {
  readonly id: number;
  readonly leader: Ranked;
  equation: LinearEquation;
  readonly foreign: readonly number[];
  /** Its derivatives, by their leaders. */
  readonly prolongations: Map<Ranked, LinearEquation>;
}

/** An integrability condition that has not been computed yet. */
export interface Condition {
  readonly order: number;
  /** The terms of the equations that it comes from. */
  readonly size: number;
  compute(): LinearEquation;
}

/** An equation up to this size is at once substituted into the tails of the others. */
const SMALL_EQUATION = 40;

/** An ascending chain of linear equations: no leader is a derivative of another. */
export class Chain {
  private readonly members = new Map<number, Member[]>();
  /** For each unknown, the reducers that have been looked up since its members last changed. */
  private readonly reducers = new Map<number, Map<Ranked, Member | undefined>>();
  private readonly treated = new Set<string>();
  private created = 0;

  constructor(private readonly unknowns: Unknowns) {}

  /** The autoreduced equations, by increasing leader. */
  equations(): LinearEquation[] {
    const members = this.all().sort((a, b) => compareRanks(a.leader, b.leader));
    return members.map((member) => this.reduceTail(member.equation));
  }

  /** Whether all the derivatives of the equation reduce to combinations of finitely many terms. */
  isOfFiniteType(equation: LinearEquation): boolean {
    const chain = this.all().map((member) => member.equation);
    const occurring = equation.map((term) => term.derivative.unknown);
    return reduceToFinitelyMany(this.unknowns, chain, occurring);
  }

  /** Adds a reduced equation, and returns those whose leaders it reduces. They leave the chain. */
  admit(equation: LinearEquation): LinearEquation[] {
    const leader = equation[0].derivative;
    const siblings = this.members.get(leader.unknown) ?? [];
    const displaced = siblings.filter((member) => derivesFrom(member.leader, leader));
    const kept = siblings.filter((member) => !displaced.includes(member));
    const member = {
      id: this.created++,
      leader,
      equation,
      foreign: this.foreignVariables(equation),
      prolongations: new Map(),
    };
    this.members.set(leader.unknown, [...kept, member]);
    this.reducers.delete(leader.unknown);
    for (const other of sizeOf(equation) <= SMALL_EQUATION ? this.all() : []) {
      if (!other.equation.some((term, i) => i > 0 && derivesFrom(term.derivative, leader))) continue;
      other.equation = this.reduceTail(other.equation);
      other.prolongations.clear();
    }
    return displaced.map((other) => other.equation);
  }

  /** None are left when the chain is passive. */
  untreatedConditions(): Condition[] {
    return [...this.members.values()].flatMap((siblings) => {
      const proper = siblings.filter((member) => member.equation.length > 1);
      return proper.flatMap((member) => [...this.foreignConditions(member), ...this.crossConditions(member, siblings)]);
    });
  }

  /** The variables that the leader's unknown does not depend on, though something else in the equation does. */
  private foreignVariables(equation: LinearEquation): number[] {
    const { dependence, coordinates, tower } = this.unknowns;
    return [...coordinates.keys()].filter((i) => {
      const depends = ({ derivative, coefficient }: LinearTerm) => {
        return dependence[derivative.unknown][i] || tower.dependsOn(coefficient, coordinates[i]);
      };
      return !dependence[equation[0].derivative.unknown][i] && equation.some(depends);
    });
  }

  /** The leader does not change with a foreign variable, so the rest of the equation must not. */
  private foreignConditions(member: Member): Condition[] {
    return member.foreign.flatMap((variable) => {
      const key = `${member.id}/${variable}`;
      const compute = () => differentiateEquation(this.unknowns, member.equation, variable);
      return this.treated.has(key) ? [] : [this.condition(key, member.leader.order, sizeOf(member.equation), compute)];
    });
  }

  private crossConditions(a: Member, siblings: readonly Member[]): Condition[] {
    const leaders = siblings.map((member) => member.leader);
    return siblings.flatMap((b) => {
      const key = `${Math.min(a.id, b.id)},${Math.max(a.id, b.id)}`;
      if ((b.id >= a.id && b.equation.length > 1) || this.treated.has(key)) return [];
      if (isRedundantPair(a.leader, b.leader, leaders)) return [];
      const common = commonDerivative(a.leader, b.leader);
      const compute = () => {
        const target = this.unknowns.ranked(common);
        return eliminate(this.unknowns.tower, this.prolong(a, target), 0, this.prolong(b, target));
      };
      return [this.condition(key, orderOf(common), sizeOf(a.equation) + sizeOf(b.equation), compute)];
    });
  }

  private condition(key: string, order: number, size: number, compute: () => LinearEquation): Condition {
    const computeOnce = () => {
      this.treated.add(key);
      return compute();
    };
    return { order, size, compute: computeOnce };
  }

  /** The equation without the terms that one-term equations make zero. */
  prune(equation: LinearEquation, from = 0): LinearEquation {
    return equation.filter((term, i) => i < from || this.reducerOf(term.derivative)?.equation.length !== 1);
  }

  /** A guess at how much reducing would add to the equation; zero if it is reduced. */
  reductionCost(equation: LinearEquation): number {
    let cost = 0;
    for (const { derivative } of equation) {
      const reducer = this.reducerOf(derivative);
      if (reducer) cost += sizeOf(reducer.equation) * (1 + derivative.order - reducer.leader.order) ** 2;
    }
    return cost;
  }

  /** The pseudo-remainder by the chain of the terms from position `from` on. */
  reduce(equation: LinearEquation, from = 0): LinearEquation {
    let rest = this.prune(equation, from);
    for (let position = from; position < rest.length; ) {
      const { derivative } = rest[position];
      const reducer = this.reducerOf(derivative);
      if (!reducer) position++;
      else if (reducer.equation.length === 1) rest = rest.toSpliced(position, 1);
      else rest = eliminate(this.unknowns.tower, rest, position, this.prolong(reducer, derivative));
    }
    return rest;
  }

  private all(): Member[] {
    return [...this.members.values()].flat();
  }

  private reducerOf(derivative: Ranked): Member | undefined {
    const known = this.reducers.get(derivative.unknown) ?? new Map<Ranked, Member | undefined>();
    this.reducers.set(derivative.unknown, known);
    if (!known.has(derivative)) known.set(derivative, this.shortestReducer(derivative));
    return known.get(derivative);
  }

  private shortestReducer(derivative: Ranked): Member | undefined {
    let best: Member | undefined;
    for (const member of this.members.get(derivative.unknown) ?? []) {
      if (best && member.equation.length >= best.equation.length) continue;
      if (derivesFrom(derivative, member.leader)) best = member;
    }
    return best;
  }

  /** The content that this removes divides a product of initials, so it assumes nothing new. */
  private reduceTail(equation: LinearEquation): LinearEquation {
    if (!equation.some((term, i) => i > 0 && this.reducerOf(term.derivative))) return equation;
    return withoutContent(this.unknowns.tower, this.reduce(equation, 1)).equation;
  }

  /** The derivative of a member that leads with `target`, its tail reduced. */
  private prolong(member: Member, target: Ranked): LinearEquation {
    if (target === member.leader) {
      member.equation = this.reduceTail(member.equation);
      return member.equation;
    }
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
