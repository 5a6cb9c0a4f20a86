import type { JobOptions } from "../../runtime/job.js";
import type { ProblemAsRead } from "../../syntax/problems/types.js";
import type { VectorField } from "../symmetries/types.js";

/**
 * The options of `dsolve`.
 *
 * @example
 * dsolve("y*y'' = y'^2 + 1", { steps: true }).steps;
 */
export interface DsolveOptions extends JobOptions {
  /** Also give the symmetry and the substitution of each step. */
  readonly steps?: boolean;
}

/**
 * A family of curves, in one of three forms.
 *
 * @example
 * dsolve("y*y' = -x").solutions[0]; // { constants: ["C1"], implicit: "x^2 + y^2 = C1" }
 */
export interface OdeSolution {
  /** Its constants of integration, which are all essential. */
  constants: string[];
  /** The unknown by the independent variable. */
  explicit?: Record<string, string>;
  /** An equation between the two variables. */
  implicit?: string;
  /** The name of the curve's parameter under `parameter`, and each variable by it. */
  parametric?: Record<string, string>;
}

/**
 * Equations in new variables.
 *
 * @example
 * dsolve("y''' + y*y'' = 0").reduced?.problem.equations;
 */
export interface ReducedProblem {
  /** Each variable of the problem, by the old ones and their derivatives. */
  invariants: Record<string, string>;
  problem: ProblemAsRead;
}

/**
 * One step of a solution. It is done to the equation of the step before.
 *
 * @example
 * dsolve("y'' = y^2", { steps: true }).steps?.[0].substitution; // { z: "y", w: "y'" }
 */
export interface SolvingStep {
  method: string;
  symmetry?: VectorField;
  /** A function that is constant along the solutions. */
  integral?: string;
  /** Each new variable, by those before. */
  substitution?: Record<string, string>;
  /** The equation that the step leads to. */
  problem?: ProblemAsRead;
}

/**
 * The result of `dsolve`.
 *
 * @example
 * dsolve("y'' + y = 0").solutions; // [{ constants: ["C1", "C2"], explicit: { y: "C1*cos(x) + C2*sin(x)" } }]
 */
export interface OdeSolutions {
  problem: ProblemAsRead;
  /** The general solutions, and then the singular ones. With `conditions`, the solutions that meet those. */
  solutions: OdeSolution[];
  /** Whether one of the solutions has as many essential constants as the order. */
  general: boolean;
  /** How it was solved, in a line. */
  method: string;
  /** The initial or boundary conditions that came with the equation and were used. */
  conditions?: string[];
  /** With `conditions`: the solutions of the equation alone. */
  unconditioned?: OdeSolution[];
  /** Where the general solution was not found: an equation of a lower order. */
  reduced?: ReducedProblem;
  /** With `steps`. */
  steps?: SolvingStep[];
  /** The answer holds where none of these expressions vanishes identically. */
  assumptions: string[];
  /** Inequalities that were used for the signs of roots and absolute values. Absent if none were. */
  region?: string[];
  notes?: string[];
  seconds?: number;
}
