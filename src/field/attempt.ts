import { withinBudget } from "../runtime/job.js";
import { BeyondTower } from "./tower.js";

/** An optional search: undefined if it takes too long or needs functions that the tower cannot hold. */
export function attempt<T>(budget: number, search: () => T): T | undefined {
  try {
    return withinBudget(budget, search);
  } catch (error) {
    if (error instanceof BeyondTower) return undefined;
    throw error;
  }
}
