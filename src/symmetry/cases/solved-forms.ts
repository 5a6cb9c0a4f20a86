// Solving the conditions on an arbitrary function: exponentials, powers and logarithms, plus a polynomial.
//
// Each such form is the general solution of one equation of first order that holds its constants. Joined to the
// conditions, that equation gives the relations among the constants under one ranking, and their meaning under another.
import { components } from "../../differential/decomposition/components.js";
import type { RegularSystem } from "../../differential/decomposition/decompose.js";
import { Assumptions } from "../../differential/field/assumptions.js";
import { toExpr } from "../../differential/field/display.js";
import { SolutionManifold } from "../../differential/solution-manifold.js";
import { withinBudget } from "../../job/job.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { type Expr, elementary, name, number, power, product, sum } from "../../syntax/expression.js";
import { withNamesReplaced } from "./rewriting.js";
import { type ArbitraryFunction, ConditionSpace, type Region, slotName } from "./space.js";

/** The added polynomial has a degree below this; a polynomial by itself, below twice this. */
const MOST_INTEGRATIONS = 3;

/** With one of these exponents a power is a rational function, so that a condition on its weight can be solved too. */
const SMALL_EXPONENTS = [1, 2, 3, 4, 5, 6, 7].flatMap((m) => [m, -m]);

const SOLVING_BUDGET = 20_000_000;

/** function = weight * shape + rest, in the expressions of the condition space. */
export interface Form {
  readonly function: ArbitraryFunction;
  readonly value: Expr;
  /** In the order in which they are read. */
  readonly constants: readonly string[];
  /** The equation that the value solves, which holds all constants but that of `integration`. */
  readonly equation: Expr;
  readonly nonzero: readonly Expr[];
  /** Its constant of integration, in terms of the function and the other constants. */
  readonly integration?: readonly [constant: string, meaning: Expr];
}

/** A region whose functions are given by forms, as far as they could be. */
export interface SolvedRegion {
  /** The space with the forms' constants as further unknowns. */
  readonly space: ConditionSpace;
  /** The general part of the region there, with the constants and parameters ranked lowest. */
  readonly system: RegularSystem;
  readonly forms: readonly Form[];
  /** Each constant in terms of the functions and their derivatives. */
  readonly meanings: ReadonlyMap<string, Expr>;
  /** The forms hold on the part of the region where none of these vanishes. */
  readonly boundary: readonly Expr[];
}

export function solveRegion(space: ConditionSpace, region: Region): SolvedRegion {
  let solved: SolvedRegion = { space, system: region, forms: [], meanings: new Map(), boundary: [] };
  for (const one of space.functions.toReversed()) {
    const forms = solved.forms;
    const attempt = withinBudget(SOLVING_BUDGET, () => {
      const form = recognise(space, region, one);
      return form && withForms(space, region, [form, ...forms]);
    });
    solved = attempt ?? solved;
  }
  return solved;
}

/** The form whose differential equation the function satisfies throughout the region. */
function recognise(space: ConditionSpace, { chain }: Region, one: ArbitraryFunction): Form | undefined {
  const derivative = (order: number) => Poly.variable(space.jet(one.name, [order]).symbol);
  const vanishes = (poly: Poly) => chain.annuls([poly]);
  if (one.slots.length !== 1 || chain.reducerOf(space.jet(one.name))?.degree === 1) return undefined;
  const forms = new Forms(one);
  const degree = Array.from({ length: 2 * MOST_INTEGRATIONS }, (_, i) => i).find((i) => vanishes(derivative(i + 1)));
  if (degree !== undefined && degree <= 1) return forms.polynomial(degree);

  for (let integrations = 0; integrations < MOST_INTEGRATIONS; integrations++) {
    const [g, g1, g2, g3] = [0, 1, 2, 3].map((order) => derivative(integrations + order));
    // (g/g')' is `slope`/g'^2: zero for an exponential, and 1/m for a power with the exponent m.
    const slope = g1.pow(2).sub(g.mul(g2));
    if (vanishes(slope)) return forms.exponential(integrations);
    if (vanishes(Poly.sum([g.mul(g1).mul(g3), g1.pow(2).mul(g2), g.mul(g2.pow(2)).scale(-2n)]))) {
      const hasExponent = (m: number) => vanishes(g1.pow(2).sub(slope.scale(BigInt(m))));
      const whole = SMALL_EXPONENTS.find(hasExponent);
      if (whole === undefined) return forms.power(integrations);
      const exponent = whole + integrations;
      return whole < 0 && exponent >= 0
        ? forms.logarithm(integrations, exponent)
        : forms.wholePower(integrations, exponent);
    }
    if (degree !== undefined) return forms.polynomial(degree);
  }
  return undefined;
}

const minus = (a: Expr, b: Expr) => sum([a, product([number(-1), b])]);
const over = (a: Expr, b: Expr) => product([a, power(b, number(-1))]);

class Forms {
  private readonly self: Expr;
  private readonly variable: Expr;

  constructor(private readonly owner: ArbitraryFunction) {
    this.self = name(owner.name);
    this.variable = name(slotName(owner.slots[0]));
  }

  polynomial(degree: number): Form {
    const { value, constants } = this.terms(this.variable, degree + 1);
    return { function: this.owner, value, constants, equation: minus(this.self, value), nonzero: [] };
  }

  exponential(terms: number): Form {
    const rate = this.constant("rate");
    const rest = this.terms(this.variable, terms);
    const main = minus(this.self, rest.value);
    const shape = elementary("exp", product([name(rate), this.variable]));
    const equation = minus(this.derivativeOf(main), product([name(rate), main]));
    return this.weighted(shape, [rate], rest, equation, [main, name(rate)]);
  }

  power(terms: number): Form {
    const [shift, exponent] = [this.constant("shift"), this.constant("exponent")];
    const base = sum([this.variable, name(shift)]);
    const rest = this.terms(base, terms);
    const main = minus(this.self, rest.value);
    const equation = minus(product([base, this.derivativeOf(main)]), product([name(exponent), main]));
    const apart = Array.from({ length: terms + 1 }, (_, degree) => minus(name(exponent), number(degree)));
    return this.weighted(power(base, name(exponent)), [shift, exponent], rest, equation, [main, ...apart]);
  }

  wholePower(terms: number, exponent: number): Form {
    const [weight, shift] = [this.constant("weight"), this.constant("shift")];
    const base = sum([this.variable, name(shift)]);
    const rest = this.terms(base, terms);
    const value = sum([product([name(weight), power(base, number(exponent))]), rest.value]);
    const constants = [weight, shift, ...rest.constants];
    return { function: this.owner, value, constants, equation: minus(this.self, value), nonzero: [name(weight)] };
  }

  /** With z^degree * log(z), the coefficient of z^degree is the constant of integration. */
  logarithm(terms: number, degree: number): Form {
    const [weight, shift] = [this.constant("weight"), this.constant("shift")];
    const base = sum([this.variable, name(shift)]);
    const monomial = power(base, number(degree));
    const logarithm = product([name(weight), monomial, elementary("log", base)]);
    const rest = this.terms(base, terms);
    const free = this.constant(`${degree}`);
    const main = minus(this.self, withNamesReplaced(rest.value, new Map([[free, number(0)]])));
    const right = sum([product([number(degree), main]), product([name(weight), monomial])]);
    return {
      function: this.owner,
      value: sum([logarithm, rest.value]),
      constants: [weight, shift, ...rest.constants],
      equation: minus(product([base, this.derivativeOf(main)]), right),
      nonzero: [name(weight)],
      integration: [free, over(minus(main, logarithm), monomial)],
    };
  }

  private weighted(shape: Expr, inside: string[], rest: Terms, equation: Expr, nonzero: Expr[]): Form {
    const weight = this.constant("weight");
    return {
      function: this.owner,
      value: sum([product([name(weight), shape]), rest.value]),
      constants: [weight, ...inside, ...rest.constants],
      equation,
      nonzero,
      integration: [weight, over(minus(this.self, rest.value), shape)],
    };
  }

  /** A polynomial in `base` with `count` coefficients. */
  private terms(base: Expr, count: number): Terms {
    const degrees = Array.from({ length: count }, (_, i) => count - 1 - i);
    const constants = degrees.map((degree) => this.constant(`${degree}`));
    const terms = degrees.map((degree, i) =>
      product([name(constants[i]), ...(degree ? [power(base, number(degree))] : [])]),
    );
    return { value: sum(terms), constants };
  }

  private constant(role: string): string {
    return `#${this.owner.name}.${role}`;
  }

  private derivativeOf(operand: Expr): Expr {
    return { kind: "derivative", operand, variables: [slotName(this.owner.slots[0])] };
  }
}

interface Terms {
  readonly value: Expr;
  readonly constants: readonly string[];
}

/** Undefined if the region asks more of a function than its form and relations among the constants can say. */
function withForms(base: ConditionSpace, region: Region, forms: readonly Form[]): SolvedRegion | undefined {
  const constants = forms.flatMap((form) => form.constants.filter((constant) => constant !== form.integration?.[0]));
  const space = new ConditionSpace(base.problem, constants);
  const { chain, nonzero } = base.pack(region);
  const read = (exprs: readonly Expr[]) => exprs.map((expr) => space.element(expr).num);
  const joint = {
    equal: [...space.constancy, ...read([...chain, ...forms.map((form) => form.equation)])],
    nonzero: read([...nonzero, ...forms.flatMap((form) => form.nonzero)]),
  };
  const generalPart = (blocks: readonly (readonly string[])[], system = joint): RegularSystem | undefined =>
    components(space.ring(blocks), system, new Assumptions(space.tower))[0];

  const [functions, ...parameters] = region.blocks;
  const solvedNames = forms.map((form) => form.function.name);
  const singly = (names: readonly string[]) => names.map((one) => [one]);
  const open = functions.filter((one) => !solvedNames.includes(one));
  const system = generalPart([open, ...singly(solvedNames), ...singly(constants.toReversed()), ...parameters]);
  const isSolved = ({ function: { name: own }, integration }: Form) => {
    const leader = space.jet(own, [integration ? 1 : 0]);
    return system?.chain.reducerOf(leader)?.leader === leader && system.chain.reducerOf(leader)?.degree === 1;
  };
  if (!system || !forms.every(isSolved)) return undefined;

  const inverse = generalPart([...singly(constants.toReversed()), ...region.blocks], {
    equal: system.chain.polys,
    nonzero: [...system.nonzero],
  });
  if (!inverse || constants.some((constant) => inverse.chain.reducerOf(space.jet(constant))?.degree !== 1))
    return undefined;
  const manifold = new SolutionManifold(space.jets, inverse.chain.equations);
  const meaningOf = (constant: string) =>
    toExpr(space.tower, manifold.restrict(Fraction.variable(space.jet(constant).symbol)));
  const meanings = new Map(constants.map((constant) => [constant, meaningOf(constant)]));
  for (const { integration } of forms) {
    if (integration) meanings.set(integration[0], withNamesReplaced(integration[1], meanings));
  }
  const boundary = inverse.nonzero.map((poly) => toExpr(space.tower, Fraction.of(poly)));
  return { space, system, forms, meanings, boundary };
}
