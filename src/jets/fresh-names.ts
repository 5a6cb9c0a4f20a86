import type { Tower } from "../field/tower.js";
import { partsOf } from "../syntax/expression.js";
import { freshSymbol, numberedName } from "../syntax/fresh-names.js";
import type { Problem } from "../syntax/problems/types.js";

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

/** The name of an independent or dependent variable. */
export function variableName(tower: Tower, symbol: number): string {
  return (tower.symbols[symbol] as { expr: { name: string } }).expr.name;
}
