// Solutions of linear differential equations: the functions of Airy, Bessel and Kummer, and pFq.
//
// Each comes with as many contiguous functions as its equation has order, and the tower records their derivatives, the
// other contiguous relations, the Wronskian of a pair, and the elementary cases. There are more relations, such as
// Kummer's transformation, than could be recorded. So the symbols are kept apart: what is divided by is tested by its value.

import type { Enclosure } from "../../numbers/intervals/complex.js";
import { specialValue } from "../../numerical/special-series.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import type { Expr, SpecialFunction } from "../../syntax/expression.js";
import { special, upperAndLower } from "../../syntax/expression.js";
import type { Derivation } from "../derivation.js";
import type { Functions, Speller } from "../symbol.js";
import { TowerSymbol } from "../symbol.js";
import type { Tower } from "../tower.js";
import type { Valuation } from "../valuation.js";
import { isRealElement } from "./constants.js";

export interface Member {
  readonly functionName: SpecialFunction;
  readonly parameters: readonly Fraction[];
}

/** f (g' + shift g) - f' g = value, where f is the first function of the `other` group and g that of the new one. */
export interface Wronskian {
  readonly other: ContiguousGroup;
  readonly value: Fraction;
  readonly shift?: Fraction;
}

/** Functions of z that are closed under differentiation. Each has the parameters of the one before it, raised by one. */
export class ContiguousGroup {
  readonly values: Fraction[];
  readonly symbols: readonly LinearSolution[];
  private readonly slopes: Fraction[] = [];

  /** `weightsOf(i)` gives the derivative of the i-th function as a combination of all of them, and perhaps of 1. */
  constructor(
    readonly tower: Tower,
    readonly members: readonly Member[],
    readonly z: Fraction,
    private readonly weightsOf: (position: number) => readonly Fraction[],
    readonly wronskian?: Wronskian,
  ) {
    this.symbols = members.map((_, position) => new LinearSolution(tower, this, position));
    this.values = this.symbols.map(({ element }) => element);
    if (!wronskian) return;
    // The Wronskian gives the second function by the other three. Its symbol then serves only to show results.
    const { other, value, shift = tower.zero } = wronskian;
    const [own] = this.values;
    const slope = tower.div(tower.add(value, tower.mul(other.slopeOf(0), own)), other.values[0]);
    const [ofFirst, ofSecond] = weightsOf(0);
    this.values[1] = tower.div(tower.sub(slope, tower.mul(tower.add(shift, ofFirst), own)), ofSecond);
  }

  get first(): Member {
    return this.members[0];
  }

  /** The derivative of a member by z. */
  slopeOf(position: number): Fraction {
    const { tower, values } = this;
    this.slopes[position] ??= tower.sum(
      this.weightsOf(position).map((weight, i) => tower.mul(weight, values[i] ?? tower.one)),
    );
    return this.slopes[position];
  }
}

export class LinearSolution extends TowerSymbol {
  readonly member: Member;

  constructor(
    tower: Tower,
    readonly group: ContiguousGroup,
    readonly position: number,
  ) {
    super(tower, [...group.members[position].parameters, group.z]);
    this.member = group.members[position];
    this.isComplex ||= !this.args.every((arg) => isRealElement(tower, arg));
    this.keptApart();
  }

  override get freeValue(): Fraction {
    return this.position === 0 ? Fraction.ONE : Fraction.ZERO;
  }

  override get nonzeroIf(): Poly | undefined {
    return this.isConstant ? undefined : Poly.ONE;
  }

  override get singularities(): Poly[] {
    const { z } = this.group;
    const { functionName } = this.member;
    if (functionName.startsWith("Airy")) return [z.den];
    const [upper, lower] = upperAndLower(functionName, this.member.parameters);
    return [
      z.num,
      z.den,
      ...(upper.length > lower.length && functionName.startsWith("hyper") ? [z.sub(Fraction.ONE).num] : []),
    ];
  }

  derivative(derivation: Derivation): Fraction {
    const inner = derivation.of(this.group.z);
    return inner.isZero() ? inner : this.tower.mul(this.group.slopeOf(this.position), inner);
  }

  /** The group's first function is rebuilt first, so that the new group has the same members. */
  at(args: readonly Fraction[], functions: Functions): Fraction {
    const lowered = args.map((arg, i) => (i < args.length - 1 ? arg.sub(Fraction.constant(this.position)) : arg));
    const first = functions.special(this.group.first.functionName, lowered);
    return this.position === 0 ? first : functions.special(this.member.functionName, args);
  }

  value(valuation: Valuation): Enclosure {
    return specialValue(
      valuation.numbers,
      this.member.functionName,
      this.args.map((arg) => valuation.of(arg)),
    );
  }

  spelling(spell: Speller): Expr {
    return special(this.member.functionName, this.args.map(spell.shortest));
  }

  override ansatzBounds(degree: number): [symbol: number, bound: number][] {
    const { symbols, wronskian } = this.group;
    return (wronskian ? symbols.slice(0, 1) : symbols).map(({ index }) => [index, Math.min(degree, 2)]);
  }
}

/** The groups of the tower whose functions have this argument. */
export function groupsAt(tower: Tower, z: Fraction): ContiguousGroup[] {
  return tower
    .all(LinearSolution)
    .flatMap(({ position, group }) => (position === 0 && tower.equal(group.z, z) ? [group] : []));
}
