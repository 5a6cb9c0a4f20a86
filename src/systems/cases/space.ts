// The conditions of a classification are a differential system of their own: its unknowns are the arbitrary functions
// and the parameters, and its independent variables are the functions' arguments.
import { Assumptions } from "../../field/assumptions.js";
import type { Choices } from "../../field/choices.js";
import { expandedExpr, toExpr } from "../../field/display/expressions.js";
import { withPositiveLead } from "../../field/display/reading-order.js";
import { FunctionDerivative } from "../../field/kinds/arbitrary-function.js";
import type { Tower } from "../../field/tower.js";
import { orderOf } from "../../jets/derivative.js";
import { elementsOf } from "../../jets/from-expression.js";
import { type Jet, Jets } from "../../jets/jets.js";
import { blockRanking, orderlyRanking } from "../../jets/ranking.js";
import type { Fraction } from "../../poly/fraction.js";
import { restrictMonomial } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import { type Expr, name, partsOf, rewrite } from "../../syntax/expression.js";
import { print } from "../../syntax/output/print.js";
import type { Problem } from "../../syntax/problems/types.js";
import { AscendingChain } from "../nonlinear/decomposition/chain.js";
import type { RegularSystem } from "../nonlinear/decomposition/decompose.js";
import { rankedExpr } from "../nonlinear/decomposition/display.js";
import { DifferentialRing } from "../nonlinear/decomposition/ring.js";
import type { ChainEquation } from "../nonlinear/solution-manifold.js";
import { received } from "./rewriting.js";

/** An arbitrary function that can be classified, with the slot of each of its arguments. */
export interface ArbitraryFunction {
  readonly name: string;
  readonly slots: readonly number[];
}

/** The names of the unknowns in blocks, from the highest down. */
export type Blocks = readonly (readonly string[])[];

/** A set of parameter values and functions. Its chain is irreducible, and is taken under the ranking `blocks`. */
export interface Region extends RegularSystem {
  readonly blocks: Blocks;
}

/** A region in the form that can be sent to another thread. */
export interface RegionData {
  readonly blocks: Blocks;
  readonly chain: readonly Expr[];
  readonly nonzero: readonly Expr[];
}

/** Its expressions call the i-th slot "#i", and write a function as an unknown of its slots. */
export class ConditionSpace {
  readonly jets: Jets;
  readonly tower: Tower;
  /** The distinct arguments of the functions, in the problem's names. */
  readonly slots: readonly Expr[];
  readonly functions: readonly ArbitraryFunction[];
  /** That no unknown depends on a slot that is not its own. */
  readonly constancy: readonly Poly[];
  private readonly rings = new Map<string, DifferentialRing>();

  /** `constants` are further unknowns of the kind of the parameters. */
  constructor(
    readonly problem: Problem,
    readonly choices: Choices,
    readonly constants: readonly string[] = [],
  ) {
    ({ slots: this.slots, functions: this.functions } = classifiableFunctions(problem, choices));
    const independent = this.slots.map((_, slot) => slotName(slot));
    const dependent = [...this.functions.map((one) => one.name), ...constants, ...problem.parameters];
    this.jets = new Jets({ independent, dependent, parameters: [] }, choices);
    this.tower = this.jets.tower;
    this.constancy = this.jets.dependent.flatMap((symbol, unknown) =>
      this.jets.total.flatMap((total, slot) =>
        this.functions[unknown]?.slots.includes(slot) ? [] : [total.ofPoly(Poly.variable(symbol)).num],
      ),
    );
  }

  ring(blocks: Blocks): DifferentialRing {
    const key = JSON.stringify(blocks);
    const heights = this.jets.names.dependent.map((unknown) => -blocks.findIndex((block) => block.includes(unknown)));
    const ranking = blockRanking((unknown) => heights[unknown], orderlyRanking(this.slots.map((_, slot) => slot)));
    // A region must be irreducible, so factoring is never given up.
    const ring = this.rings.get(key) ?? new DifferentialRing(this.jets, ranking, Infinity);
    this.rings.set(key, ring);
    return ring;
  }

  /** The jet of a parameter, or of a function differentiated `orders[i]` times in its own i-th slot. */
  jet(unknownName: string, orders: readonly number[] = []): Jet {
    const unknown = this.jets.names.dependent.indexOf(unknownName);
    const own = this.functions[unknown]?.slots ?? [];
    return this.jets.jet({ unknown, orders: this.slots.map((_, slot) => orders[own.indexOf(slot)] ?? 0) });
  }

  /** The equations of a chain that say more than which slots an unknown depends on. */
  essential({ chain }: RegularSystem): ChainEquation[] {
    return chain.equations.filter(
      ({ poly, leader }) => orderOf(leader) !== 1 || !this.constancy.some((own) => own.equals(poly)),
    );
  }

  element(expr: Expr): Fraction {
    return elementsOf(this.jets, [received(expr)], new Assumptions(this.tower))[0];
  }

  /** The numerator of an expression without the powers that divide it, if that is a polynomial in the unknowns. */
  polynomial(expr: Expr): Poly | undefined {
    const { num } = this.element(expr);
    const isPower = (symbol: number) => this.tower.symbols[symbol].isPositive;
    const poly = num.divideByMonomial(restrictMonomial(num.monomialContent(), isPower));
    const isBuried = (symbol: number) => !this.jets.jetAt(symbol) && this.jets.jetsIn(Poly.variable(symbol)).length > 0;
    return poly.involves(isBuried) ? undefined : poly;
  }

  /** A polynomial up to its sign: a differential one from its leader down, one in the parameters by degree. */
  spell(ring: DifferentialRing, poly: Poly): Expr {
    return this.holdsFunction(poly)
      ? rankedExpr(ring, poly)
      : expandedExpr(this.tower, withPositiveLead(this.tower, poly));
  }

  holdsFunction(poly: Poly): boolean {
    return this.jets.jetsIn(poly).some(({ unknown }) => unknown < this.functions.length);
  }

  pack({ blocks, chain, nonzero }: Region): RegionData {
    const spell = (poly: Poly) => this.spell(chain.ring, poly);
    return { blocks, chain: chain.polys.map(spell), nonzero: nonzero.map(spell) };
  }

  unpack({ blocks, chain, nonzero }: RegionData): Region {
    const ring = this.ring(blocks);
    const equations = chain.map((expr) => ring.equationOf(this.element(expr).num.primitive()));
    return {
      blocks,
      chain: new AscendingChain(ring, equations),
      nonzero: nonzero.map((expr) => this.element(expr).num.primitive()),
    };
  }

  /** An expression of this space in the problem's names. */
  outward(expr: Expr): Expr {
    return rewrite(expr, (part) => {
      const [operand, variables] = part.kind === "derivative" ? [part.operand, part.variables] : [part, []];
      if (operand.kind !== "name") return undefined;
      const found = this.functions.find((one) => one.name === operand.name);
      if (!found) return this.slots.find((_, slot) => slotName(slot) === operand.name);
      const orders = found.slots.map((slot) => variables.filter((variable) => variable === slotName(slot)).length);
      return { kind: "function", name: found.name, args: found.slots.map((slot) => this.slots[slot]), orders };
    });
  }

  /** The inverse of `outward`, for an expression in which a compound argument stands only inside its function. */
  inward(expr: Expr): Expr {
    const spellings = this.slots.map((slot) => print(slot));
    return rewrite(expr, (part) => {
      if (part.kind === "function") {
        return this.functions.some((one) => one.name === part.name)
          ? this.jets.exprOf(this.jet(part.name, part.orders))
          : part;
      }
      const slot = part.kind === "name" || part.kind === "derivative" ? spellings.indexOf(print(part)) : -1;
      return slot < 0 ? undefined : name(slotName(slot));
    });
  }
}

export function slotName(slot: number): string {
  return `#${slot}`;
}

/**
 * The functions that occur with one list of arguments, where each argument is a rational function of the variables and
 * derivatives and can be varied while all other arguments stay fixed.
 */
function classifiableFunctions(problem: Problem, choices: Choices): { slots: Expr[]; functions: ArbitraryFunction[] } {
  const jets = new Jets(problem, choices);
  const { tower } = jets;
  elementsOf(
    jets,
    problem.equations.flatMap(partsOf).filter(({ kind }) => kind === "function"),
    new Assumptions(tower),
  );
  const applications = [
    ...new Set(
      tower.symbols.flatMap((symbol) =>
        symbol instanceof FunctionDerivative && !symbol.withdrawn ? [symbol.application] : [],
      ),
    ),
  ];
  const isRational = (arg: Fraction) => !arg.involves((symbol) => !tower.isCoordinate(symbol));

  let args: Fraction[] = [];
  const functions: ArbitraryFunction[] = [];
  for (const application of applications) {
    if (applications.some((other) => other !== application && other.name === application.name)) continue;
    const extended = [...args, ...application.args.filter((arg) => !args.some((old) => old.equals(arg)))];
    const isFree = (arg: Fraction, slot: number) => isRational(arg) && ownCoordinate(extended, slot) !== undefined;
    const slots = application.args.map((arg) => extended.findIndex((other) => other.equals(arg)));
    if (!extended.every(isFree) || new Set(slots).size < slots.length) continue;
    args = extended;
    functions.push({ name: application.name, slots });
  }
  return { slots: args.map((arg) => toExpr(tower, arg)), functions };
}

/** A coordinate that occurs in the argument at `slot` and in no other. */
export function ownCoordinate(args: readonly Fraction[], slot: number): number | undefined {
  return args[slot]
    .variables()
    .find((symbol) => args.every((arg, other) => other === slot || !arg.variables().includes(symbol)));
}
