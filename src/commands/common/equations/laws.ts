// Conservation laws as plain data, and in a report.

import type { Law } from "../../../conservation/law.js";
import { type Block, expressions, fact, facts, type Scope, section } from "../../../document/document.js";
import { show } from "../../../field/display/expressions.js";
import type { Jets } from "../../../jets/jets.js";
import type { ConservationLaw } from "../../conservation/types.js";

export function printLaw({ tower, names }: Jets, { multiplier, fluxes }: Law, quantity?: string): ConservationLaw {
  return {
    multiplier: multiplier.map((factor) => show(tower, factor)),
    ...(fluxes && { fluxes: Object.fromEntries(names.independent.map((x, i) => [x, show(tower, fluxes[i])])) }),
    ...(quantity && { quantity }),
  };
}

/** The component of the time t is the density, and the only one of an ordinary equation is a first integral. */
export function lawFacts({ multiplier, fluxes = {} }: Partial<ConservationLaw>, scope: Scope): Block {
  const components = Object.entries(fluxes).map(([variable, flux], i, all) => {
    const value = expressions([flux], scope);
    if (all.length === 1) return fact("First integral", value, "integral");
    return variable === "t" ? fact("Density", value, "density") : fact(`Flux in ${variable}`, value, `flux${i + 1}`);
  });
  return facts([multiplier && fact("Multiplier", expressions(multiplier, scope), "multiplier"), ...components]);
}

export function lawSection(law: ConservationLaw, index: number, scope: Scope, first: readonly Block[] = []): Block {
  const title = `Law ${index + 1}${law.quantity ? `: ${law.quantity}` : ""}`;
  return { ...section(title, [...first, lawFacts(law, scope)]), suffix: `Law${index + 1}` };
}
