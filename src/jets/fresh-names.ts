import { ImplicitFunction } from "../field/kinds/implicit-function.js";
import { partsOf } from "../syntax/expression.js";
import { freshSymbol, numberedName } from "../syntax/fresh-names.js";
import type { Problem } from "../syntax/problems/types.js";
import type { Jets } from "./jets.js";

/** Hands out names that clash neither with the user's nor with each other. */
export class FreshNames {
  private readonly taken: Set<string>;

  constructor({ independent, dependent, parameters, equations }: Problem) {
    const functions = equations.flatMap(partsOf).flatMap((part) => (part.kind === "function" ? [part.name] : []));
    this.taken = new Set([...independent, ...dependent, ...parameters, ...functions]);
  }

  /** `stem` itself if it is free. */
  like(stem: string): string {
    return freshSymbol(stem, this.taken);
  }

  /** The first free one of stem1, stem2, ... */
  numbered(stem: string): string {
    return this.like(numberedName(stem, (name) => this.taken.has(name)));
  }
}

/** `stem`, or it with a number, as the name of something new in the tower. */
export function unusedName({ names, tower }: Jets, stem: string): string {
  const implicit = tower.all(ImplicitFunction).map(({ definition }) => definition.name);
  const taken = new Set([...names.independent, ...names.dependent, ...names.parameters, ...implicit]);
  const isTaken = (text: string) => taken.has(text) || tower.applicationsOf(text).length > 0;
  return isTaken(stem) ? numberedName(stem, isTaken) : stem;
}
