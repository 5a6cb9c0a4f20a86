// Isomorphism of two families. The question is answered at the general point of a stratum, and then again on each
// wall where that answer need not hold.

import { determinant } from "../../../linalg/elimination.js";
import type { Matrix } from "../../../linalg/matrix.js";
import type { Algebraic } from "../../../numbers/algebraic/number-field.js";
import { distinctFactors } from "../../../poly/factor.js";
import type { Fraction } from "../../../poly/fraction.js";
import type { Poly } from "../../../poly/poly.js";
import { ensure } from "../../../runtime/errors.js";
import { reportProgress, withinBudget } from "../../../runtime/job.js";
import type { LieAlgebra } from "../../algebra.js";
import { assumeNonzero, specialize } from "../../parameters.js";
import { radical } from "../../radical.js";
import { compare } from "../compare.js";
import { decide, type Verdict } from "../decide.js";
import { newLog } from "../equations/ideal.js";
import { contrast, differentInvariants } from "../invariants.js";
import { Numbers } from "../scalars.js";
import { Functions } from "../symbolic.js";
import { cutStratum } from "./cut.js";
import { necessaryEquations } from "./necessary.js";
import {
  freeParameters,
  keyOfStratum,
  ownWalls,
  restrict,
  type Sample,
  type Stratum,
  samplesOf,
  wholeSpace,
} from "./strata.js";

/** Two algebras in common parameters. */
export interface Families {
  readonly algebras: readonly LieAlgebra<Fraction>[];
  readonly parameters: number;
  /** Where one of these vanishes, the algebras are not defined. */
  readonly nonzero: readonly Poly[];
  readonly real: boolean;
}

/** The answer on a stratum, off its walls. */
export interface Finding {
  readonly stratum: Stratum;
  /** Irreducible, and in the free parameters. */
  readonly walls: readonly Poly[];
  /** "void" if there is no point off the walls, and "mixed" if the answer differs between their real cells. */
  readonly answer: "yes" | "no" | "mixed" | "void";
  /** A "no" need not hold either where all the equations of one of these systems do. */
  readonly necessary?: readonly Poly[][];
  readonly reason: string;
  readonly probable: boolean;
  /** An isomorphism in the parameters. It holds off the walls. */
  readonly formula?: Matrix<Fraction>;
  /** For a single rational point: the whole answer there. */
  readonly verdict?: Verdict;
}

export interface Branch extends Finding {
  /** They cover the points where the answer need not hold. */
  readonly children: Branch[];
}

export function explore(families: Families): Branch {
  const known = new Map<string, Branch>();
  const visit = (stratum: Stratum): Branch => {
    const seen = known.get(keyOfStratum(stratum));
    if (seen) return seen;
    reportProgress("isomorphism", { strata: known.size + 1 });
    const branch: Branch = { ...examine(families, stratum), children: [] };
    known.set(keyOfStratum(stratum), branch);
    const systems = [...(branch.necessary ?? []), ...branch.walls.map((wall) => [wall])];
    const smaller = systems.flatMap((equations) => cutStratum(stratum, equations, families.real));
    const defined = smaller.filter((one) => {
      const excluded = [...families.nonzero, ...stratum.values.map(({ den }) => den)];
      return excluded.every((poly) => !restrict(poly, one).isZero());
    });
    branch.children.push(...defined.map(visit));
    return branch;
  };
  return visit(wholeSpace(families.parameters));
}

export function decideAt({ algebras, real }: Families, { field, values }: Sample): Verdict {
  const [a, b] = algebras.map((algebra) => specialize<Algebraic>(algebra, field, values));
  return decide(new Numbers(field, real), a, b);
}

/** Units of work, a few seconds, for the necessary equations. Without them the search only takes longer. */
const ELIMINATION_WORK = 5_000_000;
const UNEQUAL_EIGENVALUES = "No linear map matches the eigenvalues of the adjoint operators.";

export function examine(families: Families, stratum: Stratum): Finding {
  const { real, parameters, nonzero } = families;
  const unequal = contrast("The algebras have dimensions", families.algebras, ({ dimension }) => dimension);
  if (unequal) return { stratum, walls: [], answer: "no", reason: unequal, probable: false };
  if (isRationalPoint(stratum)) return bySamples(families, stratum, [], false);
  const [realPoint] = real && stratum.relation ? samplesOf(stratum, [], true) : [stratum];
  if (!realPoint) return bySamples(families, stratum, distinctFactors(ownWalls(stratum)), false);

  const scalars = new Functions(parameters, real, stratum.relation);
  const { field, generic } = scalars;
  const values = stratum.values.map(({ num, den }) => field.div(scalars.fromPoly(num), scalars.fromPoly(den)));
  const divisors = nonzero.map((poly) => poly.evaluate(field, (i) => values[i]));
  for (const divisor of divisors) assumeNonzero(field, divisor);
  const [a, b] = families.algebras.map((algebra) => specialize(algebra, field, values));
  const given = [...generic.walls(), ...ownWalls(stratum)];
  const walls = () => distinctFactors([...given, ...generic.walls()]);

  const log = newLog();
  const necessary = withinBudget(ELIMINATION_WORK, () => necessaryEquations(scalars, [a, b]));
  if (necessary) {
    const finding = { stratum, walls: distinctFactors([...given, ...necessary.poles]), necessary: necessary.systems };
    return { ...finding, answer: "no", reason: UNEQUAL_EIGENVALUES, probable: false };
  }
  const difference = differentInvariants(scalars, [a, b]);
  if (!difference && radical(a).dimension === 0) {
    // Semisimple algebras are rigid, so the answer stays as it is while the Killing forms do not degenerate.
    return bySamples(families, stratum, walls(), false);
  }
  const outcome = difference ?? compare(scalars, a, b, log);
  if (typeof outcome !== "string") {
    ensure(a.isIsomorphism(b, outcome.matrix), "the matrix found is an isomorphism");
    const own = distinctFactors([...given, ...singularities(scalars, outcome.matrix)]);
    return { stratum, walls: own, answer: "yes", reason: "", probable: false, formula: outcome.matrix };
  }
  if (log.omissions > 0 && real) return bySamples(families, stratum, walls(), log.probable);
  return { stratum, walls: walls(), answer: log.omissions > 0 ? "yes" : "no", reason: outcome, probable: log.probable };
}

function isRationalPoint(stratum: Stratum): boolean {
  return freeParameters(stratum).length === 0 && !stratum.relation;
}

/** Where a matrix or its inverse is not defined. */
export function singularities({ symbols, real, relation }: Functions, matrix: Matrix<Fraction>): Poly[] {
  // The pivots of the determinant are noted in a field of their own, and forgotten.
  const value = determinant(new Functions(symbols, real, relation).field, matrix);
  const { field, generic } = new Functions(symbols, real, relation);
  assumeNonzero(field, value);
  return distinctFactors([...generic.walls(), ...matrix.flat().map(({ den }) => den)]);
}

/** For walls off which the answer is known to be locally constant. */
function bySamples(families: Families, stratum: Stratum, walls: readonly Poly[], isProbable: boolean): Finding {
  const verdicts = [...samplesOf(stratum, walls, families.real)].map((sample) => decideAt(families, sample));
  const answers = new Set(verdicts.map(({ isomorphic }) => (isomorphic ? "yes" : "no")));
  const answer = answers.size === 2 ? "mixed" : ([...answers][0] ?? "void");
  const probable = isProbable || verdicts.some((verdict) => verdict.probable);
  return {
    stratum,
    walls,
    answer,
    reason: verdicts[0]?.reason ?? "",
    probable,
    verdict: isRationalPoint(stratum) ? verdicts[0] : undefined,
  };
}
