import type { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import type { Expr } from "../syntax/expression.js";

/** A function at given arguments, such as f(u). Each of its derivatives there is a symbol of its own. */
export interface Application {
  readonly name: string;
  readonly args: readonly Fraction[];
  /** Sought by us, like an infinitesimal, as opposed to given but arbitrary. */
  readonly unknown: boolean;
  /** From the orders of differentiation, joined by commas, to the symbol. */
  readonly derivatives: Map<string, number>;
  /** For a function defined implicitly: its derivatives by each argument, which then need no symbols. */
  gradient?: readonly Fraction[];
  /** For a function defined implicitly by an equation without parameters: it is not arbitrary at all. */
  isFixed?: boolean;
}

export type Wave = "sin" | "cos" | "sinh" | "cosh";

/** What a variable of the tower's polynomials stands for. */
export type Meaning =
  | { readonly kind: "parameter"; readonly expr: Expr }
  | { readonly kind: "pi" }
  /** A variable or a jet: the things that derivations act on. */
  | { readonly kind: "coordinate"; readonly expr: Expr }
  | { readonly kind: "exp"; readonly argument: Fraction }
  /** A base is an irreducible polynomial, a prime or -1. */
  | { readonly kind: "log"; readonly base: Poly }
  | { readonly kind: "root"; readonly base: Poly; readonly degree: number; readonly log: number }
  /** A cosine always directly follows its sine. */
  | { readonly kind: "sin" | "cos"; readonly argument: Fraction }
  /** `sine` is given if the angle came as an arcsine, and is shown so. */
  | { readonly kind: "atan"; readonly argument: Fraction; readonly sine?: Fraction }
  /** A circular or hyperbolic function of a multiple angle. It serves to show and compare elements, and is never computed with. */
  | { readonly kind: "harmonic"; readonly wave: Wave; readonly argument: Fraction }
  | { readonly kind: "function"; readonly application: Application; readonly orders: readonly number[] };

export type TowerSymbol = Meaning & {
  /** The coordinates that it depends on; none for a constant. */
  readonly coordinates: ReadonlySet<number>;
  /** Whether a parameter or an arbitrary function enters, so that it may degenerate in special cases. */
  readonly generic: boolean;
};

/** The symbols that a symbol is directly built from. */
export function ingredientsOf(meaning: Meaning): number[] {
  if ("argument" in meaning) return meaning.argument.variables();
  if ("base" in meaning) return meaning.base.variables();
  return meaning.kind === "function" ? meaning.application.args.flatMap((arg) => arg.variables()) : [];
}

export function isArbitrary({ unknown, isFixed }: Application): boolean {
  return !unknown && !isFixed;
}
