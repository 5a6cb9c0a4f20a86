// Using up the simple factors of a stabilizer. A subalgebra that moves with the subject, its covariant, is brought into
// a container in each factor. Then, by Goursat's lemma, the simple containers are either independent or tied together by
// isomorphisms. What is left of the stabilizer is the normalizer of these choices.

import { combine, combineMatrices, isZeroVector, multiply, subtract, unflatten, type Vector } from "../../linalg/matrix.js";
import type { Fraction } from "../../poly/fraction.js";
import { Basis, echelon, kernelOf, spanOf } from "../real/echelon.js";
import { flatCommutator } from "../../linalg/operator.js";
import { pairs } from "../../numbers/lists.js";
import { type Rows, tracelessCommutant } from "../real/modules.js";
import { Region } from "../real/region.js";
import { Conjugation, twistOf } from "./conjugation.js";
import { type Container, containersOf, isContainerOf, isSimple, weylElement } from "./containers.js";
import { type SimpleFactor, simpleFactor } from "./simple-factors.js";
import { type Component, type Subject, seenFrom, type View } from "./subject.js";
import { byCases, dimensionOf, fork, type Stage, type Tree, withComponents } from "./tree.js";

/** A subalgebra of the stabilizer that depends on the subject, and moves with it. */
export interface Covariant {
  of(view: View): Rows;
  /** It is known once the open layers have at most this dimension. */
  readonly dimension: number;
}

/** Where the covariant lies. */
export interface Placement {
  /** Its simple factors. */
  readonly simple: readonly SimpleFactor[];
  /** The layers of its solvable containers. */
  readonly solvable: readonly Rows[];
  /** The factors to which it has no projection. */
  readonly missed: readonly SimpleFactor[];
  /** Whether the stabilizer has become smaller. */
  readonly isProper: boolean;
}

type Continuation = (stage: Stage, placement: Placement) => Tree;

/** A branch for each place of the covariant in the `factors`. The stage that `next` is given has these factors no more. */
export function placeCovariant(stage: Stage, factors: readonly SimpleFactor[], covariant: Covariant, next: Continuation): Tree {
  const others = stage.factors.filter((factor) => !factors.includes(factor));
  const start = { simple: [], solvable: [], missed: [], isProper: false };
  return chooseContainers({ ...stage, factors: others }, factors, covariant, start, next);
}

function chooseContainers(outer: Stage, factors: readonly SimpleFactor[], covariant: Covariant, placed: Placement, next: Continuation): Tree {
  if (factors.length === 0) return chooseTies(outer, placed.simple, covariant, { ...placed, simple: [] }, next);
  const [factor, ...later] = factors;
  return byCases(outer, (stage) => {
    const numbers = new Region(stage.region.reals);
    const containers = containersOf(numbers, factor);
    const lifts = liftsOf(stage, factor);
    const branches = containers.map((container) => {
      const holds = (view: View) => isContainerOf(view.region, factor, container, covariant.of(view).map(factor.coordinates));
      const tested = { ...stage, tests: [...stage.tests, { dimension: covariant.dimension, holds }] };
      const placement = withContainer(numbers, stage, placed, factor, container);
      const below = byCases(tested, (part) => chooseContainers(normalizerOf(part, factor, container), later, covariant, placement, next));
      return withComponents(lifted(stage, container.components, lifts), below);
    });
    return fork(branches, (subject) => conjugation(subject, factor, lifts, covariant).intoContainer(containers));
  });
}

function withContainer(numbers: Region, stage: Stage, placed: Placement, factor: SimpleFactor, container: Container): Placement {
  if (container.kind === "zero") return { ...placed, missed: [...placed.missed, factor] };
  if (container.kind === "whole") return { ...placed, simple: [...placed.simple, factor] };
  const layers = container.layers.map((layer) => multiply(numbers, layer, factor.frame));
  if (!isSimple(container)) return { ...placed, solvable: [...placed.solvable, ...layers], isProper: true };
  return { ...placed, simple: [...placed.simple, simpleFactor(numbers, stage.problem.algebra, layers[0])], isProper: true };
}

function normalizerOf(stage: Stage, factor: SimpleFactor, container: Container): Stage {
  if (container.kind === "zero" || container.kind === "whole") return stage;
  const { residue } = new Basis(stage.region, container.layers.flat());
  const smaller = restrictedTo(stage, (x) => residue(factor.coordinates(x)));
  return factor.type === "higher rank" ? { ...smaller, usesWholeGroup: false } : smaller;
}

/** The stage with the part of its stabilizer on which a linear map vanishes. */
function restrictedTo(stage: Stage, map: (x: Vector<Fraction>) => Vector<Fraction>): Stage {
  return { ...stage, stabilizer: kernelOf(stage.region, stage.stabilizer, stage.stabilizer.map(map)) };
}

/** Each simple container is tied to an earlier one of its type, in one of one or two ways, or to none. */
function chooseTies(outer: Stage, simple: readonly SimpleFactor[], covariant: Covariant, placed: Placement, next: Continuation): Tree {
  if (simple.length === 0) return next(outer, placed);
  const [factor, ...later] = simple;
  const partners = placed.simple.filter(({ type }) => type === factor.type && type !== "higher rank");
  const untied = { ...placed, simple: [...placed.simple, factor] };
  if (partners.length === 0) return chooseTies(outer, later, covariant, untied, next);

  const graphWith = (view: View, first: SimpleFactor) =>
    covariant.of(view).map((x) => [...first.coordinates(x), ...factor.coordinates(x)]);
  const partnerIn = (view: View) => partners.find((first) => spanOf(view.region, graphWith(view, first)).length === factor.frame.length);
  const twists = factor.type === "so(3)" ? [false] : [false, true];
  const ties = partners.flatMap((first) => twists.map((isTwisted) => ({ first, isTwisted })));
  return byCases(outer, (stage) => {
    const { reals } = stage.region;
    const lifts = liftsOf(stage, factor);
    const tested = (holds: (view: View) => boolean) => ({ ...stage, tests: [...stage.tests, { dimension: covariant.dimension, holds }] });
    const tied = ties.map(({ first, isTwisted }) => {
      const twist = twistOf(factor, isTwisted);
      const misfit = (x: Vector<Fraction>) => subtract(reals, factor.coordinates(x), combine(reals, first.coordinates(x), twist));
      const frame = multiply(reals, twist, factor.frame).map((x, i) => x.map((entry, j) => reals.add(entry, first.frame[i][j])));
      const diagonal = placed.simple.map((one) => (one === first ? { ...first, frame } : one));
      const below = byCases(
        tested((view) => view.region.allVanish(covariant.of(view).flatMap(misfit))),
        (part) => chooseTies(restrictedTo(part, misfit), later, covariant, { ...placed, simple: diagonal, isProper: true }, next),
      );
      return withComponents(lifted(stage, [weylElement(new Region(reals), factor, 2)], lifts), below);
    });
    const alone = chooseTies(
      tested((view) => !partnerIn(view)),
      later,
      covariant,
      untied,
      next,
    );
    return fork([alone, ...tied], (subject) => {
      const first = partnerIn(subject);
      if (!first) return 0;
      const { isTwisted } = conjugation(subject, factor, lifts, covariant).alignWith(first);
      return 1 + ties.findIndex((tie) => tie.first === first && tie.isTwisted === isTwisted);
    });
  });
}

function conjugation(subject: Subject, factor: SimpleFactor, lifts: Rows, covariant: Covariant): Conjugation {
  return new Conjugation(subject, factor, seenFrom(subject, lifts), () => covariant.of(subject));
}

function lifted({ region }: Stage, components: readonly Component[], lifts: Rows): Component[] {
  return components.map(({ element, time }) => ({ element: combine(region, element, lifts), time }));
}

/** Elements of the stabilizer that equal the factor's frame modulo the radical: the frame itself, if it lies there. */
export function liftsOf({ region, stabilizer, problem }: Stage, factor: SimpleFactor): Rows {
  const { rows, pivots } = echelon(region, stabilizer, problem.leviDimension);
  const { residue } = new Basis(region, stabilizer);
  return factor.frame.map((x) => {
    const weights = pivots.map((pivot) => x[pivot]);
    return isZeroVector(region, residue(x)) ? x : combine(region, weights, rows);
  });
}

/** The simple factors that act on an irreducible module. `action` has a matrix for each element of the stabilizer's basis. */
export function factorsActingOn(stage: Stage, action: readonly Rows[]): SimpleFactor[] {
  return stage.factors.filter((factor) => !stage.region.allVanish(actionOfFactor(stage, action, factor).flat(2)));
}

/** Matrices that span a factor's action on an irreducible module. Commutators rid its lifts of the radical, which is central there. */
export function actionOfFactor(stage: Stage, action: readonly Rows[], factor: SimpleFactor): Rows[] {
  const { region } = stage;
  const { coordinates } = new Basis(region, stage.stabilizer);
  const lifts = liftsOf(stage, factor).map((x) => combineMatrices(region, coordinates(x), action));
  return pairs(lifts.length).map(([i, j]) => unflatten(flatCommutator(region, lifts[i], lifts[j]), action[0].length));
}

/** A subspace of an irreducible module of the stabilizer, which depends on the subject. */
export interface MovingSubspace {
  /** The matrices of the stabilizer's basis on the module. */
  readonly action: readonly Rows[];
  /** The dimensions that the subspace can have. */
  readonly dimensions: readonly number[];
  of(view: View): Rows;
  /** The layers below the one that the subspace is read from. */
  readonly below: readonly Rows[];
}

/**
 * The subjects whose subspace the `factors` do not keep. Its stabilizer is the covariant, and `next` goes on with a smaller
 * group. That needs a stabilizer other than zero, as counting dimensions shows for the modules of geometry and physics.
 * For larger modules, `next` goes on with a solvable subgroup, and the list is no longer known to be without repeats.
 */
export function breakSymmetry(stage: Stage, factors: readonly SimpleFactor[], subspace: MovingSubspace, next: (stage: Stage) => Tree): Tree {
  const { region, stabilizer } = stage;
  const { action, dimensions } = subspace;
  const size = action[0].length;
  // For a line in a complex module, the complex line through it is as good, and its stabilizer is larger.
  const turn = dimensions.includes(1) && size % 2 === 0 ? tracelessCommutant(region, action)[0] : undefined;
  const covariant: Covariant = {
    dimension: dimensionOf(subspace.below),
    of(view) {
      const field = view.region;
      const vectors = spanOf(field, subspace.of(view));
      const turned = turn && vectors.length === 1 ? multiply(field, vectors, seenFrom(view, turn)) : [];
      const { residue } = new Basis(field, [...vectors, ...turned], size);
      const motions = action.map((matrix) => multiply(field, vectors, seenFrom(view, matrix)).flatMap(residue));
      return kernelOf(field, seenFrom(view, stabilizer), motions);
    },
  };
  const largestOrbit = Math.max(...dimensions.map((k) => (k === 1 && turn ? size - 2 : k * (size - k))));
  const groupDimension = dimensionOf(factors.map(({ frame }) => frame));
  if (largestOrbit >= groupDimension || factors.some(({ type }) => type === "higher rank")) {
    const moving = factors.flatMap((factor) => actionOfFactor(stage, action, factor));
    const test = { dimension: covariant.dimension, holds: (view: View) => !isKept(view, subspace.of(view), moving) };
    return next(withSolvableSubgroups({ ...stage, tests: [...stage.tests, test] }, factors));
  }
  return placeCovariant(stage, factors, covariant, (placed, { simple, missed, isProper }) => {
    if (isProper) return next({ ...placed, factors: [...placed.factors, ...simple, ...missed] });
    if (missed.length === 0 || simple.length === 0) return undefined;
    return byCases(placed, (part) => next(withSolvableSubgroups({ ...part, factors: [...part.factors, ...simple] }, missed)));
  });
}

/** Whether the matrices keep the span of the vectors. */
export function isKept(view: View, vectors: Rows, matrices: readonly Rows[]): boolean {
  const field = view.region;
  const { residue } = new Basis(field, spanOf(field, vectors), matrices[0].length);
  return field.allVanish(matrices.flatMap((matrix) => multiply(field, vectors, seenFrom(view, matrix)).flatMap(residue)));
}

/** The stage with a solvable subgroup in the place of each of these factors. */
export function withSolvableSubgroups(stage: Stage, factors: readonly SimpleFactor[]): Stage {
  const others = stage.factors.filter((factor) => !factors.includes(factor));
  return factors.reduce<Stage>(
    (smaller, factor) => normalizerOf(smaller, factor, containersOf(new Region(stage.region.reals), factor).at(-2) as Container),
    { ...stage, factors: others, usesWholeGroup: false },
  );
}
