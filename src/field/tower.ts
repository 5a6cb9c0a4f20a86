import type { Field } from "../numbers/field.js";
import { Fraction, overCommonDenominator } from "../poly/fraction.js";
import { exponentIn } from "../poly/monomial.js";
import { Poly } from "../poly/poly.js";
import { LimitError } from "../runtime/errors.js";
import { type Expr, name } from "../syntax/expression.js";
import { type Application, ingredientsOf, isArbitrary, type Meaning, type TowerSymbol } from "./symbols.js";

/** symbol^degree = value. The value may hold lower powers of the symbol, if that is a root among the parameters. */
interface Relation {
  readonly degree: number;
  readonly value: Poly;
}

/** An expression that the tower cannot hold with a sound test for zero. */
export class BeyondTower extends LimitError {
  constructor(what: string, hint = "rewrite the expression so that related terms are spelt alike") {
    super(what, "method", hint);
  }
}

/**
 * The field of coefficients: rational functions in parameters, coordinates and a growing tower of functions of them.
 *
 * Invariant: the relations recorded here are the only algebraic ones among the symbols. So an element is zero exactly
 * when its reduced numerator is, and distinct reduced monomials are linearly independent. A new function is adjoined
 * only after it is found not to be expressible in the old ones (exponentials.ts, trigonometry.ts). When a finer
 * generator arrives, exp(u) after exp(2*u), the old one is retired by a relation of degree 1, so that elements made
 * earlier stay valid.
 */
export class Tower implements Field<Fraction> {
  readonly zero = Fraction.ZERO;
  readonly one = Fraction.ONE;
  readonly symbols: TowerSymbol[] = [];
  /** The bases whose sign was taken as positive in splitting a root, a logarithm or an absolute value. */
  readonly positive = new Set<number>();
  /** In one case of a classification: the value that its conditions give to a parameter or a function's derivative. */
  specialValue: ((symbol: number) => Fraction | undefined) | undefined;
  private readonly relations: (Relation | undefined)[] = [];
  private readonly byKind = new Map<Meaning["kind"], number[]>();
  private readonly parameters = new Map<string, number>();
  private readonly applications = new Map<string, Application[]>();
  private hasRelations = false;

  adjoin(meaning: Meaning): number {
    const index = this.symbols.length;
    const coordinates = new Set(meaning.kind === "coordinate" ? [index] : []);
    let generic = meaning.kind === "parameter" || (meaning.kind === "function" && isArbitrary(meaning.application));
    for (const ingredient of ingredientsOf(meaning)) {
      for (const coordinate of this.symbols[ingredient].coordinates) coordinates.add(coordinate);
      generic ||= this.symbols[ingredient].generic;
    }
    this.symbols.push({ ...meaning, coordinates, generic });
    this.relations.push(undefined);
    const siblings = this.byKind.get(meaning.kind) ?? [];
    this.byKind.set(meaning.kind, siblings);
    siblings.push(index);
    return index;
  }

  /** Records symbol^degree = value. With degree 1 the symbol is retired. */
  relate(symbol: number, degree: number, value: Poly): void {
    this.relations[symbol] = { degree, value };
    this.hasRelations = true;
  }

  relationOf(symbol: number): Relation | undefined {
    return this.relations[symbol];
  }

  /** The symbols that the polynomials are built on, at any depth. */
  underlying(polys: readonly Poly[]): number[] {
    const found = new Set(polys.flatMap((poly) => poly.variables()));
    for (const symbol of found) {
      for (const ingredient of ingredientsOf(this.symbols[symbol])) found.add(ingredient);
    }
    return [...found];
  }

  isAlgebraic(symbol: number): boolean {
    return this.relations[symbol] !== undefined;
  }

  /** The sine and the cosine of an angle, given the symbol of either. */
  circularPair(symbol: number): [sine: number, cosine: number] {
    return this.symbols[symbol].kind === "sin" ? [symbol, symbol + 1] : [symbol - 1, symbol];
  }

  /** The symbols of one kind that are not retired. */
  active<Kind extends Meaning["kind"]>(kind: Kind): [number, TowerSymbol & { kind: Kind }][] {
    const current = (this.byKind.get(kind) ?? []).filter((symbol) => this.relations[symbol]?.degree !== 1);
    return current.map((symbol) => [symbol, this.symbols[symbol] as TowerSymbol & { kind: Kind }]);
  }

  coordinate(expr: Expr): number {
    return this.adjoin({ kind: "coordinate", expr });
  }

  /** The parameter of this name, adjoined if it is new. */
  parameter(text: string): number {
    const symbol = this.parameters.get(text) ?? this.adjoin({ kind: "parameter", expr: name(text) });
    this.parameters.set(text, symbol);
    return symbol;
  }

  pi(): Fraction {
    return Fraction.variable(this.active("pi")[0]?.[0] ?? this.adjoin({ kind: "pi" }));
  }

  application(functionName: string, args: readonly Fraction[], unknown = false): Application {
    const known = this.applications.get(functionName) ?? [];
    this.applications.set(functionName, known);
    const isSame = (other: Application) =>
      other.unknown === unknown &&
      other.args.length === args.length &&
      other.args.every((arg, i) => this.equal(arg, args[i]));
    const application = known.find(isSame) ?? { name: functionName, args, unknown, derivatives: new Map() };
    if (!known.includes(application)) known.push(application);
    return application;
  }

  /** The symbol of a function differentiated `orders[i]` times in its i-th slot. */
  derivativeOf(application: Application, orders: readonly number[]): number {
    const key = orders.join();
    const symbol = application.derivatives.get(key) ?? this.adjoin({ kind: "function", application, orders });
    application.derivatives.set(key, symbol);
    return symbol;
  }

  /** The symbol as an element, or the special value that it has been given. */
  element(symbol: number): Fraction {
    return this.specialValue?.(symbol) ?? Fraction.variable(symbol);
  }

  isConstantSymbol(symbol: number): boolean {
    return this.symbols[symbol].coordinates.size === 0;
  }

  isConstant(element: Poly | Fraction): boolean {
    return !element.involves((symbol) => !this.isConstantSymbol(symbol));
  }

  isGeneric(element: Poly | Fraction): boolean {
    return element.involves((symbol) => this.symbols[symbol].generic);
  }

  dependsOn(element: Poly | Fraction, coordinate: number): boolean {
    return element.involves((symbol) => this.symbols[symbol].coordinates.has(coordinate));
  }

  coordinatesOf(element: Poly | Fraction): Set<number> {
    const found = new Set<number>();
    for (const symbol of element.variables()) {
      for (const coordinate of this.symbols[symbol].coordinates) found.add(coordinate);
    }
    return found;
  }

  /** The remainder of a polynomial by the relations. */
  reduce(poly: Poly): Poly {
    let reduced = poly;
    for (let symbol = this.reducibleIn(poly); symbol >= 0; symbol = this.reducibleIn(reduced)) {
      const { degree, value } = this.relations[symbol] as Relation;
      const parts = reduced
        .collect((other) => other === symbol)
        .map(([monomial, coefficient]) => {
          const exponent = exponentIn(monomial, symbol);
          const lowered = Poly.variable(symbol, exponent % degree);
          return coefficient.mul(lowered).mul(value.pow(Math.floor(exponent / degree)));
        });
      reduced = Poly.sum(parts);
    }
    return reduced;
  }

  private reducibleIn(poly: Poly): number {
    if (!this.hasRelations) return -1;
    for (const monomial of poly.monomials) {
      for (let i = 0; i < monomial.length; i += 2) {
        const relation = this.relations[monomial[i]];
        if (relation && monomial[i + 1] >= relation.degree) return monomial[i];
      }
    }
    return -1;
  }

  /**
   * A factor that frees `poly` of one algebraic symbol, where that is cheap: the symbol divides it, or is quadratic.
   * Clearing such symbols from denominators lets the polynomial gcd see every cancellation.
   */
  rationalizer(poly: Poly): Poly | undefined {
    if (!this.hasRelations || !poly.involves((symbol) => this.isAlgebraic(symbol))) return undefined;
    const symbol = poly.variables().findLast((other) => this.isAlgebraic(other)) as number;
    const { degree, value } = this.relations[symbol] as Relation;
    const lowest = exponentIn(poly.monomialContent(), symbol);
    if (lowest === poly.degree(symbol) && value.degree(symbol) <= 0) return Poly.variable(symbol, degree - lowest);
    return degree === 2 ? poly.substitute(symbol, value.coefficient(symbol, 1).sub(Poly.variable(symbol))) : undefined;
  }

  /** The element num / den. */
  quotient(num: Poly, den: Poly): Fraction {
    let top = this.reduce(num);
    let bottom = this.reduce(den);
    for (let factor = this.rationalizer(bottom); factor; factor = this.rationalizer(bottom)) {
      top = this.reduce(top.mul(factor));
      bottom = this.reduce(bottom.mul(factor));
    }
    if (bottom.isZero()) throw new BeyondTower("the roots in the expression are not independent of each other");
    return Fraction.of(top, bottom);
  }

  normal(element: Fraction): Fraction {
    if (!this.hasRelations) return element;
    const isNormal = this.reducibleIn(element.num) < 0 && !element.den.involves((symbol) => this.isAlgebraic(symbol));
    return isNormal ? element : this.quotient(element.num, element.den);
  }

  /** Reduced polynomials proportional to the elements. */
  numerators(elements: readonly Fraction[]): Poly[] {
    return overCommonDenominator(elements).nums.map((num) => this.reduce(num));
  }

  fromInteger(n: bigint): Fraction {
    return Fraction.constant(n);
  }

  add(a: Fraction, b: Fraction): Fraction {
    return this.normal(a.add(b));
  }

  sub(a: Fraction, b: Fraction): Fraction {
    return this.normal(a.sub(b));
  }

  mul(a: Fraction, b: Fraction): Fraction {
    return this.normal(a.mul(b));
  }

  div(a: Fraction, b: Fraction): Fraction {
    return this.normal(a.div(b));
  }

  neg(a: Fraction): Fraction {
    return a.neg();
  }

  pow(a: Fraction, exponent: number): Fraction {
    return this.normal(a.pow(exponent));
  }

  /** Adds the numerators over each denominator first, which spares most gcds. */
  sum(elements: readonly Fraction[]): Fraction {
    const groups: { den: Poly; nums: Poly[] }[] = [];
    for (const { num, den } of elements) {
      const group = groups.find((other) => other.den.equals(den));
      if (group) group.nums.push(num);
      else groups.push({ den, nums: [num] });
    }
    const parts = groups.map(({ den, nums }) => Fraction.of(Poly.sum(nums), den));
    return this.normal(parts.reduce((total, part) => total.add(part), Fraction.ZERO));
  }

  product(elements: readonly Fraction[]): Fraction {
    return elements.reduce((total, element) => this.mul(total, element), Fraction.ONE);
  }

  isZero(a: Fraction): boolean {
    return a.isZero();
  }

  equal(a: Fraction, b: Fraction): boolean {
    return a.equals(b) || (this.hasRelations && this.sub(a, b).isZero());
  }

  size(a: Fraction): number {
    return a.size();
  }
}
