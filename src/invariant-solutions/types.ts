// Explicit solutions of reduced equations.

import type { IntegrationConstant } from "../field/kinds/named.js";
import type { FreshNames } from "../jets/fresh-names.js";
import type { Jets } from "../jets/jets.js";
import type { Fraction } from "../poly/fraction.js";
import type { Poly } from "../poly/poly.js";

export interface System {
  readonly jets: Jets;
  readonly equations: readonly Poly[];
}

export interface Explicit {
  /** One for each unknown. */
  readonly values: readonly Fraction[];
  readonly constants: readonly IntegrationConstant[];
  /** Coordinates in the values that are written as functions of the variables, such as tanh(k*z + C1). */
  readonly profiles?: readonly number[];
  /** The values that parameters must have. */
  readonly special?: ReadonlyMap<number, Fraction>;
}

export interface Naming {
  readonly fresh: FreshNames;
  /** How many sets of new variables, and how many constants, are in use. */
  readonly depth: number;
  readonly constants: number;
}

export function isConstantSolution({ tower }: Jets, { values }: Explicit): boolean {
  return values.every((value) => tower.isConstant(value));
}
