// Over R, the cells of a stratum on which two families are isomorphic, described by the signs of polynomials.

import { pairs } from "../../../numbers/lists.js";
import { compareFactors, distinctFactors } from "../../../poly/factor.js";
import { Poly } from "../../../poly/poly.js";
import { resultant } from "../../../poly/resultant.js";
import { mainVariable } from "../../../poly/univariate-form.js";
import { LimitError } from "../../../runtime/errors.js";
import { checkDeadline } from "../../../runtime/job.js";
import type { Branch, Families } from "./explore.js";
import { decideAt } from "./explore.js";
import { samplesOf } from "./strata.js";

/** Such as `poly > 0`. The polynomial is primitive, with a positive leading coefficient. */
export interface Literal {
  readonly poly: Poly;
  readonly is: "=" | "!=" | ">" | "<";
}

/** Rounds of adding derivatives. By Thom's lemma they tell apart the cells of a line in the end. */
const DERIVATIVE_ROUNDS = 4;

/** Conjunctions of signs that hold on the cells of a stratum where the answer is yes, and on no other. */
export function regionsOf(families: Families, { stratum, walls, answer }: Branch): Literal[][] {
  if (answer === "yes") return [[]];
  const { relation } = stratum;
  const withDerivatives = (polys: readonly Poly[]) => polys.map((poly) => poly.derivative(mainVariable(poly)));
  const isBound = (poly: Poly) => relation !== undefined && poly.degree(mainVariable(relation)) > 0;
  let polys = distinctFactors([...walls, ...withDerivatives(relation ? [relation] : [])]);
  for (let round = 0; round < DERIVATIVE_ROUNDS; round++) {
    const norms = polys.map((poly) =>
      relation && isBound(poly) ? resultant(poly, relation, mainVariable(relation)) : poly,
    );
    const cells = [...samplesOf(stratum, norms, true)].map((sample) => ({
      signs: polys.map((poly) => sample.field.sign(poly.evaluate(sample.field, (i) => sample.values[i]))),
      isomorphic: decideAt(families, sample).isomorphic,
    }));
    const regions = separate(cells, polys);
    if (regions) return regions;
    polys = distinctFactors([...polys, ...withDerivatives(polys)]);
  }
  const message = "the real values of the parameters that give an isomorphism could not be described by signs";
  throw new LimitError(message, "method", "give the parameters values, or ask over C");
}

/** The signs of some polynomials on an open cell, and the answer there. */
interface Cell {
  readonly signs: readonly number[];
  readonly isomorphic: boolean;
}

/** One polynomial, or the product of two, whose sign is the answer. */
function signOfProduct(cells: readonly Cell[], polys: readonly Poly[]): Literal | undefined {
  for (const subset of [...polys.map((_, i) => [i]), ...pairs(polys.length)]) {
    checkDeadline();
    const [sign, ...others] = cells.map(({ signs, isomorphic }) =>
      subset.reduce((s, i) => s * signs[i], isomorphic ? 1 : -1),
    );
    if (others.some((other) => other !== sign)) continue;
    return { poly: subset.reduce((product, i) => product.mul(polys[i]), Poly.ONE), is: sign > 0 ? ">" : "<" };
  }
  return undefined;
}

/** For each cell with a yes, few signs that it has and that no cell with a no has. */
function separate(cells: readonly Cell[], polys: readonly Poly[]): Literal[][] | undefined {
  const single = signOfProduct(cells, polys);
  if (single) return [[single]];
  const refused = cells.filter(({ isomorphic }) => !isomorphic);
  const regions: { signs: readonly number[]; used: number[] }[] = [];
  for (const { signs } of cells.filter(({ isomorphic }) => isomorphic)) {
    checkDeadline();
    const agree = (other: { signs: readonly number[] }, used: number[]) =>
      used.every((i) => other.signs[i] === signs[i]);
    if (regions.some((region) => agree(region, region.used))) continue;
    let used = [...polys.keys()];
    if (refused.some((cell) => agree(cell, used))) return undefined;
    for (const i of used.toSorted((a, b) => compareFactors(polys[b], polys[a]))) {
      const fewer = used.filter((other) => other !== i);
      if (!refused.some((cell) => agree(cell, fewer))) used = fewer;
    }
    regions.push({ signs, used });
  }
  return regions.map(({ signs, used }) => used.map((i) => ({ poly: polys[i], is: signs[i] > 0 ? ">" : "<" })));
}
