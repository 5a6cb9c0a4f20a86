// One ordinary equation, and families of its solutions. All of them live in one tower, and the constants have the values
// of the solution through the witness point. So every sign that is read on the way is that of one real solution.

import { IntegrationConstant } from "../field/kinds/named.js";
import type { FreshNames } from "../jets/fresh-names.js";
import type { Jets } from "../jets/jets.js";
import type { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";
import type { Infinitesimals } from "../symmetry/fields.js";

/** poly = 0, for the one unknown of the jets. */
export interface Ode {
  readonly jets: Jets;
  readonly poly: Poly;
  /** Symmetries that it has from the equation that it came from. */
  readonly inherited?: readonly Infinitesimals[];
}

/** The two variables as functions of a coordinate. An explicit solution has the independent variable for that. */
export interface Curve {
  readonly parameter: number;
  readonly x: Fraction;
  readonly y: Fraction;
}

export interface Step {
  /** What was done, as a phrase. */
  readonly method: string;
  /** The equation that it was done to. */
  readonly on: Jets;
  readonly symmetry?: Infinitesimals;
  /** An element that is constant along the solutions. */
  readonly integral?: Fraction;
  /** The equation that it led to. If its variables are new, they carry their meanings. */
  readonly result?: Ode;
  /** The step is right where these do not vanish identically. */
  readonly divisors?: readonly Poly[];
}

export type Family = {
  readonly constants: readonly IntegrationConstant[];
  readonly steps: readonly Step[];
  /** It belongs to the other sign of a root, and the first sign may have given it already. */
  readonly isMirror?: boolean;
} & (
  | { readonly curve: Curve; readonly superposition?: Superposition }
  | {
      /** Zero on the curves. It is a first integral minus the last constant, if there is a constant. */
      readonly relation: Fraction;
    }
);

/** The solutions of a linear equation, one for each of the family's last constants. */
export interface Superposition {
  readonly basis: readonly Fraction[];
  readonly particular: Fraction;
}

/** The elements of each form, in coordinates of their own whose values are those of a point on one of the curves. */
export type Form =
  | { readonly kind: "explicit"; readonly elements: readonly [y: Fraction] }
  | { readonly kind: "implicit"; readonly elements: readonly [left: Fraction, right: Fraction] }
  | { readonly kind: "parametric"; readonly elements: readonly [x: Fraction, y: Fraction]; readonly parameter: number };

/** What a method is given besides the equation. */
export interface Search {
  readonly fresh: FreshNames;
  /** How many sets of new variables, and how many constants, the steps so far have brought in. */
  readonly depth: number;
  readonly constants: number;
  /** The steps so far. */
  readonly path: readonly Step[];
  /** Solves an equation by all methods. */
  solve(ode: Ode, search: Search): Family[];
  /** Is told each path that lowers the order, in case none leads to the end. */
  onProgress?(path: readonly Step[]): void;
}

export type Method = (ode: Ode, search: Search) => Family[];

export function orderOfOde({ jets, poly }: Ode): number {
  return jets.orderOf(poly);
}

/** The next constant, after so many that were found further on. */
export function newConstant({ jets }: Ode, search: Search, meaning: Fraction, later = 0): IntegrationConstant {
  return new IntegrationConstant(jets.tower, meaning, search.fresh.constant(search.constants + later));
}

/** The solutions of the equation that a step has led to. The step stands at the head of their own. */
export function solveAfter(
  search: Search,
  step: Step & { result: Ode },
  constants: readonly IntegrationConstant[] = [],
): Family[] {
  const path = [...search.path, step];
  const depth = search.depth + Number(step.result.jets !== step.on);
  search.onProgress?.(path);
  return search
    .solve(step.result, { ...search, path, depth, constants: search.constants + constants.length })
    .map((family) => ({ ...family, constants: [...constants, ...family.constants], steps: [step, ...family.steps] }));
}

/** Those with as many constants as the order. */
export function generalAmong(families: readonly Family[], ode: Ode): Family[] {
  return families.filter(({ constants }) => constants.length === orderOfOde(ode));
}

export function hasGeneral(families: readonly Family[], ode: Ode): boolean {
  return generalAmong(families, ode).length > 0;
}
