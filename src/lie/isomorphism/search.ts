// The search for an isomorphism between two flagged algebras: refine, choose, refine again, and solve what is left.
// No step loses a solution, so a search that finds nothing is a proof.

import { inverseOfBasis } from "../../linalg/elimination.js";
import { mapMatrix, multiply, type Vector } from "../../linalg/matrix.js";
import { signature } from "../../linalg/quadratic-form.js";
import { firstOf } from "../../numbers/lists.js";
import { ensure } from "../../runtime/errors.js";
import { withinBudget } from "../../runtime/job.js";
import { generalLines, hasOpenLine, hasOpenOrbit, isotypicChoice, linesInAllCells, movingBlocks } from "./choices.js";
import { systemsFor } from "./equations/brackets.js";
import { newLog, type SearchLog } from "./equations/ideal.js";
import { type Depth, type Solution, solutionsOf } from "./equations/solve.js";
import type { Flag, Layer } from "./flag.js";
import type { Pair } from "./pair.js";
import { cutPair, enlargePair } from "./pair.js";
import { cutByRationalLines } from "./rational-lines.js";
import { bracketDepths, derivationForm, refine } from "./refine.js";
import { thenEnlarged, unchanged } from "./scalars.js";

/** Units of work, a second or two, for the search of a smaller field once an isomorphism is known. */
const SMALLER_FIELD_WORK = 2_000_000;

/** An isomorphism that respects the flags, in the given bases of the two algebras, and in a small field. */
export function findIsomorphism<T>(pair: Pair<T>, log: SearchLog): Solution<T> | undefined {
  const found = search(pair, log);
  if (!found || found.scalars.degree === 1 || pair.scalars.degree > 1) return found;
  const other = withinBudget(SMALLER_FIELD_WORK, () => searchByRationalLines(pair));
  return other && other.scalars.degree < found.scalars.degree ? other : found;
}

/** Undefined also if there are no such lines. */
function searchByRationalLines<T>(pair: Pair<T>): Solution<T> | undefined {
  const log = newLog();
  const refined = refinePair(pair, log);
  if (!refined) return undefined;
  const cut = cutByRationalLines(refined);
  if (cut) return searchByRationalLines(cut) ?? search(cut, log);
  const components = firstOf(movingBlocks(refined.source), (block) => isotypicChoice(refined, block, false, log));
  return components && firstOf(components, searchByRationalLines);
}

function search<T>(pair: Pair<T>, log: SearchLog): Solution<T> | undefined {
  const refined = refinePair(pair, log);
  return refined && searchRefined(refined, log);
}

/** Whether two flags agree in the numbers that an isomorphism between them would keep. */
export function haveSameShape<T>(a: Flag<T>, b: Flag<T>): boolean {
  const shape = (flag: Flag<T>) => [flag.blocks.map(({ size }) => size), flag.graded.length, bracketDepths(flag)];
  return a.lowering.length === b.lowering.length && shape(a).join(";") === shape(b).join(";");
}

/** The signature only shortens the search, and that of a larger dense form costs more than it saves. */
const LARGEST_FORM = 30;

/** The signature of the trace form on the graded derivations, where the question is real and has no parameters. */
export function derivationSignature<T>({ scalars }: Pair<T>, flag: Flag<T>): number[] {
  if (!scalars.real || scalars.symbolic || flag.graded.length > LARGEST_FORM) return [];
  return signature(scalars.field, derivationForm(flag), (value) => scalars.sign(value) as number).slice(0, 2);
}

function refinePair<T>(pair: Pair<T>, log: SearchLog): Pair<T> | undefined {
  const [source, target] = [pair.source, pair.target].map((flag) => refine(pair.scalars, flag));
  if (!haveSameShape(source, target)) return undefined;
  if (`${derivationSignature(pair, source)}` === `${derivationSignature(pair, target)}`) {
    return { ...pair, source, target };
  }
  log.omissions++;
  return undefined;
}

/** The field is enlarged for a choice only where a real answer is left open without. */
function searchRefined<T>(pair: Pair<T>, log: SearchLog): Solution<T> | undefined {
  const blocks = movingBlocks(pair.source);
  const byComponents = (mayAdjoin: boolean) => firstOf(blocks, (block) => isotypicChoice(pair, block, mayAdjoin, log));
  const searchEach = (choices: Iterable<Pair<T>>) => firstOf(choices, (choice) => search(choice, log));
  const components = byComponents(false);
  if (components) return searchEach(components);
  const line = generalLine(pair, blocks);
  if (line) return searchLines(pair, line.block, line.vector, log);
  if (blocks.length === 0 || !pair.scalars.real) return solvePair(pair, log, "exact");

  const before = log.omissions;
  const found = solvePair(pair, log, "slices");
  if (found || log.omissions === before) return found;
  const irrational = byComponents(true);
  return irrational ? searchEach(irrational) : solvePair(pair, log, "exact");
}

/** Where the vector's own orbit is open, its length is free too, and the choice is less likely to cost a root. */
function generalLine<T>({ source }: Pair<T>, blocks: readonly Layer[]) {
  const lines = blocks.flatMap((block) => {
    const [vector] = generalLines(source, block);
    return vector ? [{ block, vector }] : [];
  });
  return lines.find(({ block, vector }) => hasOpenOrbit(source, block, vector)) ?? lines[0];
}

/**
 * A projective space has only one open orbit, so over C a general line of the source may be sent to any general line
 * of the target. If that fails for want of a real root, a line from each real piece of the orbit is tried.
 */
function searchLines<T>(pair: Pair<T>, block: Layer, vector: Vector<T>, log: SearchLog): Solution<T> | undefined {
  const sentTo = (image: Vector<T>) => cutPair(pair, block, [vector], [image]);
  const before = log.omissions;
  let isTried = false;
  for (const image of generalLines(pair.target, block)) {
    const refined = refinePair(sentTo(image), log);
    if (!refined && log.omissions > before) continue;
    const found = refined && searchRefined(refined, log);
    if (found || log.omissions === before || !pair.scalars.real) return found;
    isTried = true;
    break;
  }
  if (!isTried && log.omissions === before) return solvePair(pair, log, "exact");
  const images = linesInAllCells(pair.scalars, pair.target, block);
  if (images) return firstOf(images, (image) => search(sentTo(image), log));
  followGeneralLine(pair, block, vector, log);
  return undefined;
}

/**
 * Where the real pieces move with the parameters, the image of the line becomes a parameter too. This finds no
 * isomorphism, only the walls between which the real answer stays the same.
 */
function followGeneralLine<T>(pair: Pair<T>, block: Layer, vector: Vector<T>, log: SearchLog): void {
  pair.scalars.withFurtherParameters?.(block.size - 1, (scalars, further) => {
    const larger = enlargePair(pair, unchanged(scalars));
    const image = [scalars.field.one, ...further];
    ensure(hasOpenLine(larger.target, block, image), "the general line has an open orbit");
    const found = search(cutPair(larger, block, [vector], [image]), log);
    // Inverting the matrix notes where it is singular.
    if (found) inverseOfBasis(scalars.field, found.matrix);
  });
}

function solvePair<T>(pair: Pair<T>, log: SearchLog, depth: Depth): Solution<T> | undefined {
  const before = log.omissions;
  const systems = systemsFor(
    { ...pair, ...unchanged(pair.scalars) },
    () => pair.scalars.real && log.omissions > before,
  );
  const solution = firstOf(systems, (system) => firstOf(solutionsOf(system, log, depth), (first) => first));
  if (!solution) return undefined;
  const { field } = solution.scalars;
  const into = mapMatrix(inverseOfBasis(pair.scalars.field, pair.source.basis), solution.embed);
  const back = mapMatrix(pair.target.basis, solution.embed);
  return { ...thenEnlarged(pair, solution), matrix: multiply(field, multiply(field, into, solution.matrix), back) };
}
