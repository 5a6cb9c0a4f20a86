// What a variable of the tower's polynomials stands for. Each kind is a subclass, in a module of its own under kinds/.

import type { Enclosure } from "../numbers/intervals/complex.js";
import type { Rational } from "../numbers/rational.js";
import { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import type { ElementaryFunction, Expr, SpecialFunction } from "../syntax/expression.js";
import { elementary } from "../syntax/expression.js";
import type { Derivation } from "./derivation.js";
import type { Tower } from "./tower.js";
import type { Valuation } from "./valuation.js";

/** symbol^degree = value. The value holds lower powers of the symbol only if that is a root among the parameters. */
export interface Relation {
  readonly degree: number;
  readonly value: Poly;
}

/** exponential = exp(logarithm). */
export interface ExponentialPair {
  readonly logarithm: Fraction;
  readonly exponential: Fraction;
}

/** A direction in the plane. Angles add as these multiply. */
export interface Direction {
  readonly cos: Fraction;
  readonly sin: Fraction;
}

/** An angle, with a positive multiple of its cosine and sine. */
export interface AnglePair {
  readonly angle: Fraction;
  readonly direction: Direction;
}

/** How the arguments of a symbol are written. */
export interface Speller {
  shortest(element: Fraction): Expr;
  expanded(poly: Poly): Expr;
}

/** A symbol of which an optional property is known to be present. */
export type Having<Key extends keyof TowerSymbol> = TowerSymbol & Required<Pick<TowerSymbol, Key>>;

export abstract class TowerSymbol {
  /** Its number as a variable of polynomials. */
  readonly index: number;
  readonly element: Fraction;
  /** The symbols that it is directly built from. */
  readonly ingredients: readonly number[];
  /** The coordinates that it depends on; none for a constant. */
  readonly coordinates = new Set<number>();
  /** Whether a parameter or an arbitrary function enters, so that it may degenerate in special cases. */
  generic = false;
  /** Whether a transcendental constant enters. That those obey no further relation is only a conjecture. */
  conjectural = false;
  /** Whether a function enters whose relation to the others is too long to be recorded: see `keptApart`. */
  hidesRelation = false;
  /** Whether a special function at a complex argument enters. Its real and imaginary parts are not known. */
  isComplex = false;
  /** Set once the search that adjoined it is abandoned. It then takes no part in any later computation. */
  withdrawn = false;

  /** Present if the symbol is algebraic over those before it. */
  relation?: Relation;
  /** These two are what the structure theorem compares a new function with. */
  exponentialPair?: ExponentialPair;
  anglePair?: AnglePair;
  /** Present if the symbol is the positive root of this base, of the degree of its relation. */
  radicand?: Poly;

  /** Adjoins the symbol. Whoever does so has shown that it cannot be expressed in the symbols that are there. */
  constructor(
    readonly tower: Tower,
    readonly args: readonly Fraction[],
  ) {
    this.index = tower.register(this);
    this.element = Fraction.variable(this.index);
    this.ingredients = args.flatMap((arg) => arg.variables());
    for (const ingredient of this.ingredients) {
      const { coordinates, generic, conjectural, hidesRelation, isComplex } = tower.symbols[ingredient];
      for (const coordinate of coordinates) this.coordinates.add(coordinate);
      this.generic ||= generic;
      this.conjectural ||= conjectural;
      this.hidesRelation ||= hidesRelation;
      this.isComplex ||= isComplex;
    }
  }

  /**
   * Leaves the symbol's relation to the others unrecorded, as for y^0.333333 beside y, or sin(1.01*x) beside sin(x).
   * Only polynomials of a very high degree can then be zero unseen, and whatever is divided by is tested by its value.
   */
  keptApart(): this {
    this.conjectural = true;
    this.hidesRelation = true;
    return this;
  }

  abstract derivative(derivation: Derivation): Fraction;
  /** The same function at other arguments. */
  abstract at(args: readonly Fraction[], functions: Functions): Fraction;
  abstract value(valuation: Valuation): Enclosure;
  abstract spelling(spell: Speller): Expr;

  get isConstant(): boolean {
    return this.coordinates.size === 0;
  }

  /** Whether it is independent of all other symbols by its very nature, as a parameter is. No test rests on it. */
  get isFree(): boolean {
    return false;
  }

  /**
   * For a function that only a differential equation defines, such as an integral: a value that it has at a given point
   * for some initial conditions. A Wronskian may be taken at that value.
   */
  get freeValue(): Fraction | undefined {
    return undefined;
  }

  /** Whether it is positive wherever it is real. */
  get isPositive(): boolean {
    return false;
  }

  /** Where it is not analytic, one of these vanishes. */
  get singularities(): Poly[] {
    return this.positiveBase ? [this.positiveBase] : this.args.map(({ den }) => den);
  }

  /** What must be positive for it to be real. */
  get positiveBase(): Poly | undefined {
    return this.radicand;
  }

  /** Something simpler whose vanishing is all that can make the symbol vanish identically. */
  get nonzeroIf(): Poly | undefined {
    return undefined;
  }

  /** The symbols, itself among them, that a polynomial ansatz holds with it, each up to the degree that is of use. */
  ansatzBounds(degree: number): [symbol: number, bound: number][] {
    return [[this.index, this.relation ? this.relation.degree - 1 : degree]];
  }

  /** The symbol as a power of a base, if it is written so. */
  asPower?(): { base: Poly; exponent: Fraction } | undefined;

  /** Its power to an exponent that is not whole, if it has a way of its own to take that. */
  fractionalPower?(exponent: Rational): Fraction;

  /** For an algebraic symbol of a degree above 2: a factor that frees `poly` of it, if that is cheap. */
  rationalizer?(poly: Poly): Poly | undefined;
}

/** The functions, as a symbol needs them to be rebuilt at other arguments. */
export interface Functions {
  apply(functionName: ElementaryFunction, argument: Fraction): Fraction;
  power(base: Fraction, exponent: Rational): Fraction;
  special(functionName: SpecialFunction, args: readonly Fraction[]): Fraction;
  root(coefficients: readonly Fraction[], index: number): Fraction;
}

/** A transcendental function of one argument. */
export abstract class ElementarySymbol extends TowerSymbol {
  constructor(
    tower: Tower,
    readonly functionName: ElementaryFunction,
    readonly argument: Fraction,
  ) {
    super(tower, [argument]);
    this.conjectural ||= this.isConstant;
  }

  at([argument]: readonly Fraction[], functions: Functions): Fraction {
    return functions.apply(this.functionName, argument);
  }

  spelling(spell: Speller): Expr {
    return elementary(this.functionName, spell.shortest(this.argument));
  }
}
