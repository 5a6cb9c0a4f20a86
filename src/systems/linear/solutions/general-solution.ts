import { Assumptions } from "../../../field/assumptions.js";
import { splittableCoordinates } from "../../../field/splitting.js";
import type { Tower } from "../../../field/tower.js";
import { hasFinitelyManyParametric, parametricDerivatives, shifted } from "../../../jets/derivative.js";
import type { Ranking } from "../../../jets/ranking.js";
import { blockRanking } from "../../../jets/ranking.js";
import { type Combination, differentiate, leftSide, single, substituteIn, vanishing } from "../combination.js";
import { characteristicSet } from "../completion.js";
import { type LinearEquation, splitEquation } from "../equation.js";
import { PassiveSystem } from "../passive-system.js";
import { type Ranked, Unknowns } from "../unknowns.js";

/** New values for some unknowns, by their indices, in terms of the others and of new ones. */
export type Replacements = ReadonlyMap<number, Combination>;

/**
 * A linear system on its way to being solved: the original unknowns as combinations of new ones, which depend on
 * fewer and fewer variables, and the conditions that these must still meet.
 */
export class GeneralSolution {
  readonly tower: Tower;

  constructor(
    readonly unknowns: Unknowns,
    /** One for each unknown of the original system. */
    readonly values: readonly Combination[],
    readonly conditions: PassiveSystem,
    readonly assumptions: Assumptions,
  ) {
    this.tower = unknowns.tower;
  }

  /** Nothing solved yet. */
  static of(system: PassiveSystem, assumptions: Assumptions): GeneralSolution {
    const { tower, coordinates, dependence, ranking } = system.unknowns;
    const unknowns = unknownsForSolving(tower, coordinates, ranking);
    const values = dependence.map((variables) => single(unknowns.add("", variables)));
    const equations = system.equations.map((equation) => {
      return equation.map(({ derivative, coefficient }) => ({ derivative: unknowns.ranked(derivative), coefficient }));
    });
    return new GeneralSolution(unknowns, values, new PassiveSystem(unknowns, equations), assumptions);
  }

  /** The unknowns that are still to be found. */
  remaining(): number[] {
    const inValues = this.values.flatMap((value) => [...value.keys()]);
    const inConditions = this.conditions.equations.flat().map((term) => term.derivative);
    return [...new Set([...inValues, ...inConditions].map((derivative) => derivative.unknown))].sort((a, b) => a - b);
  }

  /** The solutions in which only a coupled group of unknowns is not zero. What they assume is kept apart. */
  restrictedTo(group: readonly number[]): GeneralSolution {
    const { unknowns, tower } = this;
    const values = this.values.map((value) => new Map([...value].filter(([{ unknown }]) => group.includes(unknown))));
    const equations = this.conditions.equations.filter(([lead]) => group.includes(lead.derivative.unknown));
    return new GeneralSolution(unknowns, values, new PassiveSystem(unknowns, equations), new Assumptions(tower));
  }

  /** The number of constants that the solutions depend on, if it is finite. */
  dimension(): number | undefined {
    const { leaders } = this.conditions;
    const remaining = this.remaining();
    const gone = [...this.unknowns.dependence.keys()].filter((unknown) => !remaining.includes(unknown));
    const fixed = [...leaders, ...gone.map((unknown) => this.unknowns.itself(unknown))];
    const { dependence } = this.unknowns;
    return hasFinitelyManyParametric(fixed, dependence) ? parametricDerivatives(fixed, dependence).length : undefined;
  }

  isConstant(unknown: number): boolean {
    return !this.unknowns.dependence[unknown].includes(true);
  }

  /** Whether `combination` depends on no variable that `unknown` does not depend on. */
  fitsInside(unknown: number, combination: Combination): boolean {
    const { dependence, coordinates } = this.unknowns;
    const foreign = coordinates.flatMap((_, i) => (dependence[unknown][i] ? [] : [i]));
    return [...combination].every(([derivative, coefficient]) => {
      return foreign.every(
        (i) => !dependence[derivative.unknown][i] && !this.tower.dependsOn(coefficient, coordinates[i]),
      );
    });
  }

  /** Substitutes, and completes the conditions again. */
  replace(replacements: Replacements): GeneralSolution {
    const { unknowns, tower } = this;
    const images = new Map<Ranked, Combination>();
    const imageOf = (derivative: Ranked): Combination => {
      const value = replacements.get(derivative.unknown);
      if (!value) return single(derivative);
      const variable = derivative.orders.findIndex((order) => order > 0);
      if (variable < 0) return value;
      const parent = unknowns.ranked(shifted(derivative, variable, -1));
      const image = images.get(derivative) ?? differentiate(unknowns, imageOf(parent), variable);
      images.set(derivative, image);
      return image;
    };
    const equations = this.conditions.equations.flatMap((equation) => {
      if (!equation.some((term) => replacements.has(term.derivative.unknown))) return [equation];
      return this.separate(vanishing(tower, substituteIn(tower, leftSide(equation), imageOf)));
    });
    const values = this.values.map((value) => substituteIn(tower, value, imageOf));
    const conditions = new PassiveSystem(unknowns, characteristicSet(unknowns, equations, this.assumptions));
    return new GeneralSolution(unknowns, values, conditions, this.assumptions);
  }

  /** Splits an equation by the variables that none of its unknowns depends on. */
  private separate(equation: LinearEquation): LinearEquation[] {
    const { tower, unknowns } = this;
    const isFree = (_: number, i: number) =>
      equation.every(({ derivative }) => !unknowns.dependence[derivative.unknown][i]);
    const symbols = [...new Set(equation.flatMap((term) => term.coefficient.variables()))];
    return splitEquation(
      tower,
      equation,
      splittableCoordinates(tower, symbols, unknowns.coordinates.filter(isFree), false),
    );
  }
}

/** A function of more variables leads, so that an equation gives it in terms of functions of fewer. */
export function unknownsForSolving(tower: Tower, coordinates: readonly number[], inner: Ranking): Unknowns {
  const variableCount = (unknown: number): number => unknowns.dependence[unknown].filter(Boolean).length;
  const unknowns: Unknowns = new Unknowns(tower, coordinates, blockRanking(variableCount, inner));
  return unknowns;
}
