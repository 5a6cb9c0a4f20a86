import type { Tower } from "../differential/field/tower.js";
import { childrenOf, type Expr } from "../syntax/expression.js";
import type { Problem } from "../syntax/problems/types.js";

/** Hands out names that clash neither with the user's nor with each other. */
export class FreshNames {
  private readonly taken: Set<string>;

  constructor(problem: Problem) {
    this.taken = new Set([...problem.independent, ...problem.dependent, ...problem.parameters]);
    const visit = (expr: Expr): void => {
      if (expr.kind === "function") this.taken.add(expr.name);
      childrenOf(expr).forEach(visit);
    };
    problem.equations.forEach(visit);
  }

  /** `stem` itself if it is free. */
  like(stem: string): string {
    if (this.taken.has(stem)) return this.numbered(stem);
    this.taken.add(stem);
    return stem;
  }

  /** The first free one of stem1, stem2, ... */
  numbered(stem: string): string {
    let count = 1;
    while (this.taken.has(`${stem}${count}`)) count++;
    return this.like(`${stem}${count}`);
  }
}

/** The name of an independent or dependent variable. */
export function variableName(tower: Tower, symbol: number): string {
  return (tower.symbols[symbol] as { expr: { name: string } }).expr.name;
}
