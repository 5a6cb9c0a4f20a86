import type { Derivation } from "../field/derivation.js";
import { Substitution } from "../field/substitution.js";
import { Fraction } from "../poly/fraction.js";
import { shifted } from "./derivative.js";
import type { Jets } from "./jets.js";

/** Puts values for the unknowns, and their derivatives along the `directions` for the jets. An unknown without a value stays. */
export function withUnknowns(
  jets: Jets,
  values: readonly (Fraction | undefined)[],
  directions: readonly Derivation[] = jets.total,
): Substitution {
  const substitution: Substitution = new Substitution(jets.tower, (symbol) => {
    const jet = jets.jetAt(symbol);
    if (!jet || !values[jet.unknown]) return undefined;
    const last = jet.orders.findLastIndex((order) => order > 0);
    if (last < 0) return values[jet.unknown];
    return directions[last].of(substitution.of(Fraction.variable(jets.jet(shifted(jet, last, -1)).symbol)));
  });
  return substitution;
}
