// pFq, and Kummer's U. With theta = z d/dz, their equation is
//
//   theta (theta + b1 - 1) ... (theta + bq - 1) F = z (theta + a1) ... (theta + ap) F,
//
// and raising an a or lowering a b by one is an operator of the first degree in theta. So the derivatives and all
// contiguous relations come from linear algebra on polynomials in theta.

import { coordinates } from "../../linalg/elimination.js";
import { firstOf, range } from "../../numbers/lists.js";
import type { Univariate } from "../../numbers/univariate/ring.js";
import { degreeOf, UnivariateRing } from "../../numbers/univariate/ring.js";
import { Fraction } from "../../poly/fraction.js";
import { enforceLimit } from "../../runtime/job.js";
import type { SpecialFunction } from "../../syntax/expression.js";
import { hypergeometricName, upperAndLower } from "../../syntax/expression.js";
import { exp, power } from "../elementary.js";
import { BeyondTower, Singularity } from "../errors.js";
import type { Tower } from "../tower.js";
import { gamma, integerGap, isNonPositiveInteger } from "./gamma.js";
import type { Member, Wronskian } from "./linear-solution.js";
import { ContiguousGroup, groupsAt } from "./linear-solution.js";

type InTheta = Univariate<Fraction>;

interface Parameters {
  readonly upper: readonly Fraction[];
  readonly lower: readonly Fraction[];
}

/** Functions further apart than so many steps are not related. */
const MOST_STEPS = 12;

export function hypergeometric(tower: Tower, given: Parameters, z: Fraction): Fraction {
  const parameters = withoutCommon(tower, given);
  const { upper, lower } = parameters;
  if (z.isZero()) return tower.one;
  if (given.upper.some(isNonPositiveInteger)) return terminatingSeries(tower, given, z);
  if (lower.some(isNonPositiveInteger)) throw new Singularity();
  if (upper.length > lower.length + 1)
    throw new BeyondTower("this hypergeometric series diverges", "use KummerU for 2F0");
  if (lower.length > 0) return new Family(tower, hypergeometricName(upper.length, lower.length), z).at(parameters);
  if (upper.length === 0) return exp(tower, z);
  if (z.isOne()) throw new Singularity();
  return power(tower, tower.sub(tower.one, z), upper[0].neg());
}

export function kummerU(tower: Tower, a: Fraction, b: Fraction, z: Fraction): Fraction {
  if (z.isZero()) throw new Singularity();
  const upper = [a, tower.add(tower.sub(a, b), tower.one)];
  if (!upper.some(isNonPositiveInteger)) return new Family(tower, "KummerU", z).at({ upper: [a], lower: [b] });
  return tower.mul(
    power(tower, z, a.neg()),
    terminatingSeries(tower, { upper, lower: [] }, tower.div(tower.one, z).neg()),
  );
}

function withoutCommon(tower: Tower, { upper, lower }: Parameters): Parameters {
  const rest = [...lower];
  const kept: Fraction[] = [];
  for (const a of upper) {
    const position = rest.findIndex((b) => tower.equal(a, b));
    if (position < 0) kept.push(a);
    else rest.splice(position, 1);
  }
  return { upper: kept, lower: rest };
}

function terminatingSeries(tower: Tower, parameters: Parameters, z: Fraction): Fraction {
  const terms = [tower.one];
  for (let k = 0; !parameters.upper.some((a) => a.equals(Fraction.constant(-k))); k++) {
    const { upper, lower } = raisedBy(tower, parameters, k);
    if (lower.some((b) => b.isZero())) throw new Singularity();
    enforceLimit("terms", k * k, "the size of this hypergeometric polynomial");
    terms.push(tower.div(tower.product([terms[k], z, ...upper]), tower.product([Fraction.constant(k + 1), ...lower])));
  }
  return tower.sum(terms);
}

function raisedBy(tower: Tower, { upper, lower }: Parameters, steps: number): Parameters {
  const raised = (list: readonly Fraction[]) => list.map((one) => tower.add(one, Fraction.constant(steps)));
  return { upper: raised(upper), lower: raised(lower) };
}

function parametersOf({ functionName, parameters }: Member): Parameters {
  const [upper, lower] = upperAndLower(functionName, parameters);
  return { upper, lower };
}

/** The functions of one name at one argument. */
class Family {
  private readonly ring: UnivariateRing<Fraction>;
  private readonly isU: boolean;

  constructor(
    private readonly tower: Tower,
    private readonly functionName: SpecialFunction,
    private readonly z: Fraction,
  ) {
    this.ring = new UnivariateRing(tower);
    this.isU = functionName === "KummerU";
  }

  at(wanted: Parameters): Fraction {
    const groups = groupsAt(this.tower, this.z);
    const own = groups.filter(({ first }) => first.functionName === this.functionName);
    const known = firstOf(own, (group) => this.inGroup(group, wanted));
    if (known) return known;
    const paired = firstOf(groups, (other) => {
      const partner = this.partnerOf(other);
      const isNear = partner && this.aligned(wanted, partner.parameters);
      const isNew =
        isNear &&
        !groups.some(({ wronskian, first }) => wronskian?.other === other && first.functionName === this.functionName);
      return isNew ? this.inGroup(this.newGroup(partner.parameters, partner.wronskian()), wanted) : undefined;
    });
    return paired ?? this.newGroup(wanted).values[0];
  }

  /** The second solution of another group's equation of order 2, if it is of this family. */
  private partnerOf(other: ContiguousGroup): { parameters: Parameters; wronskian: () => Wronskian } | undefined {
    const { tower, z, functionName } = this;
    const otherName = other.first.functionName;
    const isKummer = otherName.startsWith("Kummer") && functionName.startsWith("Kummer");
    if (other.wronskian || other.members.length !== 2 || (otherName !== functionName && !isKummer)) return undefined;
    const { upper, lower } = parametersOf(other.first);
    const [c] = lower;
    if (otherName !== functionName) {
      if (isNonPositiveInteger(c)) return undefined;
      const size = () =>
        tower.product([tower.div(gamma(tower, c), gamma(tower, upper[0])), power(tower, z, c.neg()), exp(tower, z)]);
      return { parameters: { upper, lower }, wronskian: () => ({ other, value: this.isU ? size().neg() : size() }) };
    }
    if (this.isU || lower.length !== 1 || c.toRational()?.isInteger() || z.isOne()) return undefined;
    const exponent = tower.sub(tower.one, c);
    const shift = tower.div(exponent, z);
    const weight = () => {
      if (upper.length < 2) return upper.length === 1 ? exp(tower, z) : tower.one;
      return power(tower, tower.sub(tower.one, z), tower.sum([exponent, ...upper]).neg());
    };
    return {
      parameters: { upper: upper.map((a) => tower.add(a, exponent)), lower: [tower.add(exponent, tower.one)] },
      wronskian: () => ({ other, value: tower.mul(shift, weight()), shift }),
    };
  }

  /** With an upper parameter 1 the equation can be integrated once: its order falls, and it gains a constant term. */
  private newGroup(parameters: Parameters, wronskian?: Wronskian): ContiguousGroup {
    const { tower, ring, functionName, z } = this;
    const { upper, lower } = parameters;
    const one = this.isU || wronskian ? -1 : upper.findIndex((a) => a.isOne());
    const order = one < 0 ? lower.length + 1 : lower.length;
    const members = range(order).map((k) => {
      const raised = raisedBy(tower, parameters, k);
      return { functionName, parameters: [...raised.upper, ...raised.lower] };
    });
    const lastWeights = () => {
      const left = this.linearFactors(lower.map((b) => tower.sub(b, tower.one)));
      const relation =
        one < 0
          ? this.equation(parameters, 0)
          : ring.sub(left, ring.scale(this.linearFactors(upper.toSpliced(one, 1)), z));
      const basis = range(order).map((k) => this.memberOperator(parameters, k));
      const weights = this.weightsFor(
        [...basis, relation],
        ring.mul(basis[order - 1], [Fraction.constant(1 - order), tower.one]),
      );
      if (!weights) throw new Singularity();
      return weights.map((weight, k) =>
        tower.div(k < order ? weight : tower.mul(weight, one < 0 ? tower.zero : left[0]), z),
      );
    };
    const weightsOf = (position: number) =>
      position === order - 1
        ? lastWeights()
        : range(order).map((k) => (k === position + 1 ? this.slopeFactor(parameters, position) : tower.zero));
    return new ContiguousGroup(tower, members, z, weightsOf, wronskian);
  }

  /** The derivative of the k-th member is this times the next. */
  private slopeFactor(parameters: Parameters, k: number): Fraction {
    const { tower } = this;
    const { upper, lower } = raisedBy(tower, parameters, k);
    return this.isU ? upper[0].neg() : tower.div(tower.product(upper), tower.product(lower));
  }

  /** The operator that takes the first member to the k-th: z^k D^k is theta (theta - 1) ... (theta - k + 1). */
  private memberOperator(parameters: Parameters, k: number): InTheta {
    const { tower } = this;
    const scale = tower.product(range(k).map((j) => tower.mul(this.z, this.slopeFactor(parameters, j))));
    return this.ring.scale(this.linearFactors(range(k).map((j) => Fraction.constant(-j))), tower.div(tower.one, scale));
  }

  /** The equation, with theta applied to it so many times. */
  private equation({ upper, lower }: Parameters, times: number): InTheta {
    const { tower, ring } = this;
    const left = this.linearFactors([
      ...range(times + 1).map(() => tower.zero),
      ...lower.map((b) => tower.sub(b, tower.one)),
    ]);
    return ring.sub(left, ring.scale(this.linearFactors([...range(times).map(() => tower.one), ...upper]), this.z));
  }

  /** The wanted function by the members of a group. Both come from a common one by raising a's and lowering b's. */
  private inGroup(group: ContiguousGroup, wanted: Parameters): Fraction | undefined {
    const { tower, ring } = this;
    const base = parametersOf(group.first);
    const gaps = this.aligned(wanted, base);
    if (!gaps) return undefined;
    const [gap, ...others] = [...gaps.upper, ...gaps.lower];
    if (others.every((other) => other === gap) && group.values[gap]) return group.values[gap];

    const moved = (list: readonly Fraction[], steps: readonly number[]) =>
      list.map((one, i) => tower.add(one, Fraction.constant(steps[i])));
    const common = {
      upper: moved(
        base.upper,
        gaps.upper.map((step) => Math.min(step, 0)),
      ),
      lower: moved(
        base.lower,
        gaps.lower.map((step) => Math.max(step, 0)),
      ),
    };
    const toBase = this.stepsBetween(common, base);
    const target = this.stepsBetween(common, {
      upper: moved(base.upper, gaps.upper),
      lower: moved(base.lower, gaps.lower),
    });
    if (!toBase || !target) return undefined;
    const basis = group.values.map((_, k) => ring.mul(toBase, this.memberOperator(base, k)));
    const highest = Math.max(...[target, ...basis].map(degreeOf));
    const relations = range(highest - base.lower.length).map((times) => this.equation(common, times));
    const weights = this.weightsFor([...basis, ...relations], target);
    return weights && tower.sum(group.values.map((value, k) => tower.mul(weights[k], value)));
  }

  /** The integers by which the parameters exceed those of `base`, in the order of these. */
  private aligned(wanted: Parameters, base: Parameters): { upper: number[]; lower: number[] } | undefined {
    const gapsOf = (list: readonly Fraction[], bases: readonly Fraction[]) => {
      const rest = [...list];
      return bases.map((one) => {
        const gaps = rest.map((other) => integerGap(this.tower, other, one) ?? Infinity);
        const nearest = gaps.reduce((best, gap, i) => (Math.abs(gap) < Math.abs(gaps[best]) ? i : best), 0);
        rest.splice(nearest, 1);
        return gaps[nearest];
      });
    };
    const [upper, lower] = [gapsOf(wanted.upper, base.upper), gapsOf(wanted.lower, base.lower)];
    return [...upper, ...lower].every((gap) => Math.abs(gap) <= MOST_STEPS) ? { upper, lower } : undefined;
  }

  /** The operator that raises the upper parameters and lowers the lower ones, unless it annihilates the function. */
  private stepsBetween(from: Parameters, to: Parameters): InTheta | undefined {
    const { tower } = this;
    const passed = (low: Fraction, high: Fraction) =>
      range(integerGap(tower, high, low) as number).map((k) => tower.add(low, Fraction.constant(k)));
    const upper = from.upper.flatMap((a, i) => passed(a, to.upper[i]));
    const lower = from.lower.flatMap((b, i) => passed(to.lower[i], b));
    const factorsOfU = () => [
      ...upper.map((a) => tower.mul(a, tower.sum([a, from.lower[0].neg(), tower.one]))),
      ...lower.map((b) => tower.sub(b, to.upper[0])),
    ];
    const scale = tower.product(this.isU ? factorsOfU() : [...upper, ...lower]);
    return scale.isZero()
      ? undefined
      : this.ring.scale(this.linearFactors([...upper, ...lower]), tower.div(tower.one, scale));
  }

  /** The product of the theta + c. */
  private linearFactors(constants: readonly Fraction[]): InTheta {
    return this.ring.product(constants.map((c) => [c, this.tower.one]));
  }

  private weightsFor(operators: readonly InTheta[], target: InTheta): Fraction[] | undefined {
    const width = Math.max(...[target, ...operators].map((one) => one.length));
    const padded = (operator: InTheta) => range(width).map((k) => operator[k] ?? this.tower.zero);
    return coordinates(this.tower, operators.map(padded), padded(target));
  }
}
