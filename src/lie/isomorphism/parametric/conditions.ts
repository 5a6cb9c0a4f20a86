// From the answers on strata to conditions on the parameters that a person can read.

import { hasNoRealZero } from "../../../poly/cells.js";
import { distinctFactors } from "../../../poly/factor.js";
import { Fraction } from "../../../poly/fraction.js";
import { Poly } from "../../../poly/poly.js";
import { type Branch, decideAt, type Families } from "./explore.js";
import type { Literal } from "./sign-regions.js";
import { regionsOf } from "./sign-regions.js";
import { freeParameters, restrict, type Sample, type Stratum, samplesOf } from "./strata.js";

/** At least one of its literals holds. */
export type Clause = readonly Literal[];

/** The algebras are isomorphic wherever all the clauses hold. They imply that the point is in the branch's stratum. */
export interface Case {
  readonly branch: Branch;
  readonly clauses: readonly Clause[];
}

/** Cases whose union is exactly where the algebras are isomorphic, the largest first. */
export function casesOf(families: Families, root: Branch): Case[] {
  const cases: Case[] = [];
  const pending = new Set([root]);
  for (const branch of pending) {
    const isPositive = branch.answer === "yes" || branch.answer === "mixed";
    const exceptions = isPositive ? exceptionsIn(branch) : [];
    for (const region of isPositive ? regionsOf(families, branch) : []) {
      const own = [...definition(families, branch.stratum), ...region].map((literal) => [literal]);
      const exclusions = exceptions
        .filter((exception) => !isRightOn(families, exception, region))
        .map((exception) => definition(families, exception.stratum).map(negate));
      cases.push({ branch, clauses: [...own, ...simplify(exclusions, own, branch.stratum)] });
    }
    for (const next of branch.answer === "yes" ? exceptions : branch.children) pending.add(next);
  }
  const dimension = ({ branch }: Case) => freeParameters(branch.stratum).length;
  const kept: Case[] = [];
  for (const one of cases.sort((a, b) => dimension(b) - dimension(a))) {
    const isImplied = (clause: Clause) => holds(clause, one.clauses, one.branch.stratum);
    if (!kept.some(({ clauses }) => clauses.every(isImplied))) kept.push(one);
  }
  return kept;
}

/** The largest strata below a branch on which the answer is not always yes. */
function exceptionsIn(branch: Branch): Branch[] {
  const isException = ({ answer }: Branch) => answer === "no" || answer === "mixed";
  const below = new Set(branch.children);
  for (const one of below) {
    for (const child of isException(one) ? [] : one.children) below.add(child);
  }
  const dimension = ({ stratum }: Branch) => freeParameters(stratum).length;
  return [...below].filter((one) => one !== branch && isException(one)).sort((a, b) => dimension(b) - dimension(a));
}

function hasSign({ field, values }: Sample, { poly, is }: Literal): boolean {
  return field.sign(poly.evaluate(field, (i) => values[i])) === (is === ">" ? 1 : -1);
}

/** A point in each cell of a stratum that has the `signs`. Undefined on a hypersurface, whose cells need norms. */
function samplesWith(signs: readonly Literal[], stratum: Stratum, walls: readonly Poly[]): Sample[] | undefined {
  if (stratum.relation && freeParameters(stratum).length > 0) return undefined;
  const all = stratum.relation ? [] : [...walls, ...signs.map(({ poly }) => restrict(poly, stratum))];
  return [...samplesOf(stratum, all, true)].filter((sample) => signs.every((literal) => hasSign(sample, literal)));
}

/** Whether the signs of a `region` mean yes on a smaller stratum as well, so that it need not be excluded. */
function isRightOn(families: Families, branch: Branch, region: readonly Literal[]): boolean {
  const { stratum, walls, answer, children } = branch;
  if (region.length === 0) return false;
  if (region.some(({ poly }) => restrict(poly, stratum).isZero())) return true;
  const isYes = (sample: Sample) => answer === "mixed" && decideAt(families, sample).isomorphic;
  const isRight = answer === "yes" || samplesWith(region, stratum, walls)?.every(isYes);
  return isRight === true && children.every((child) => isRightOn(families, child, region));
}

/** The equations of a stratum, and the denominators that they do not keep from vanishing. */
function definition({ real }: Families, { values, relation }: Stratum): Literal[] {
  const solved = [...values.keys()].filter((i) => !values[i].equals(Fraction.variable(i)));
  const equations = solved.map((i) => values[i].den.mul(Poly.variable(i)).sub(values[i].num));
  const isForced = (pole: Poly) =>
    (real && hasNoRealZero(pole)) ||
    values.some(({ num, den }) => den.tryDivide(pole) && (num.isConstant() || num.mul(pole).variables().length === 1));
  const poles = distinctFactors(values.map(({ den }) => den)).filter((pole) => !isForced(pole));
  return [
    ...[...(relation ? [relation] : []), ...equations].map((poly): Literal => ({ poly: poly.primitive(), is: "=" })),
    ...poles.map((poly): Literal => ({ poly, is: "!=" })),
  ];
}

/** Of an equation or an inequation. */
function negate({ poly, is }: Literal): Literal {
  return { poly, is: is === "=" ? "!=" : "=" };
}

/** Leaves out the literals that are false on the stratum, and the clauses that follow from the others. */
function simplify(clauses: readonly Clause[], given: readonly Clause[], stratum: Stratum): Clause[] {
  const kept: Clause[] = [];
  for (const clause of clauses) {
    const possible = clause.filter((literal) => !holds([negate(literal)], given, stratum));
    const distinct = possible.filter(
      (literal, i) => !possible.slice(0, i).some((one) => implies(literal, one, stratum)),
    );
    if (!holds(distinct, [...given, ...kept], stratum)) kept.push(distinct);
  }
  return kept;
}

/** Whether a clause plainly holds on the points of a stratum that satisfy the `given` ones. */
function holds(clause: Clause, given: readonly Clause[], stratum: Stratum): boolean {
  const nonzero = given.flatMap((one) => (one.length === 1 && one[0].is !== "=" ? [one[0].poly] : []));
  const units = [...nonzero.map((poly) => restrict(poly, stratum)), ...stratum.values.map(({ den }) => den)];
  const isTrue = ({ poly, is }: Literal) => {
    const restricted = restrict(poly, stratum);
    if (is === "=" || restricted.isZero()) return is === "=" && restricted.isZero();
    const isNonzero = distinctFactors([restricted]).every((factor) => units.some((unit) => unit.tryDivide(factor)));
    if (is === "!=" || !isNonzero) return isNonzero;
    const signs = given.flatMap(([literal, other]) => (!other && "<>".includes(literal.is) ? [literal] : []));
    return samplesWith(signs, stratum, [restricted])?.every((sample) => hasSign(sample, { poly, is })) ?? false;
  };
  const isStronger = (other: Clause) => other.every((own) => clause.some((literal) => implies(own, literal, stratum)));
  return clause.some(isTrue) || given.some(isStronger);
}

function implies(given: Literal, wanted: Literal, stratum: Stratum): boolean {
  if (given.is === wanted.is && given.poly.equals(wanted.poly)) return true;
  if (given.is === "=" || wanted.is !== "!=") return false;
  const [known, asked] = [given, wanted].map(({ poly }) => restrict(poly, stratum));
  return !asked.isZero() && distinctFactors([asked]).every((factor) => known.tryDivide(factor));
}
