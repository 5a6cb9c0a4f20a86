// Whether two algebras over a number field are isomorphic over R or C. By the theorem of Krull and Schmidt, equal
// direct summands may be cancelled, so they are matched one by one.
import { inverseOfBasis } from "../../linalg/elimination.js";
import { type Matrix, mapMatrix, multiply } from "../../linalg/matrix.js";
import type { Algebraic, NumberField } from "../../numbers/algebraic/number-field.js";
import { ensure } from "../../runtime/errors.js";
import { withinBudget } from "../../runtime/job.js";
import type { LieAlgebra } from "../algebra.js";
import { radical } from "../radical.js";
import { simpleIsomorphism } from "../simple/isomorphism.js";
import { compare } from "./compare.js";
import { newLog } from "./equations/ideal.js";
import type { Solution } from "./equations/solve.js";
import { contrast, differentInvariants, leviName } from "./invariants.js";
import { NestedFields, type Piece } from "./nested-fields.js";
import type { Numbers } from "./scalars.js";

export interface Verdict {
  readonly isomorphic: boolean;
  readonly reason: string;
  /** Whether a "no" rests on a Gröbner basis that is not proved. */
  readonly probable?: boolean;
  readonly solution?: Solution<Algebraic>;
}

/** Two summands, by their bases: each vector of the first goes to the same one of the second. */
interface Match {
  readonly field: NumberField;
  readonly from: Matrix<Algebraic>;
  readonly to: Matrix<Algebraic>;
}

/** Up to this dimension a "yes" always comes with a matrix. */
const ALWAYS_EXPLICIT = 7;
/** Units of work for what is welcome but not needed: a smaller field, or the matrix of a known isomorphism. */
const OPTIONAL_WORK = 5_000_000;
/** In a larger field, a matrix that is not needed takes too long, and nobody would read it. */
const OPTIONAL_DEGREE = 4;

const CHECKED = "The matrix is invertible and respects every bracket; it was multiplied out exactly.";

export function decide(numbers: Numbers, a: LieAlgebra<Algebraic>, b: LieAlgebra<Algebraic>): Verdict {
  const fields = new NestedFields(numbers);
  const identity = a.whole().basis;
  if (a.isIsomorphism(b, identity)) {
    return explicit(fields, a, b, [{ field: numbers.field, from: identity, to: identity }]);
  }
  const difference =
    differentInvariants(numbers, [a, b]) ?? contrast("The Levi factors are", [a, b], (g) => leviName(g, numbers.real));
  if (difference) return { isomorphic: false, reason: difference };

  const pieces = [a, b].map((algebra) => fields.pieces(algebra));
  const over = numbers.real ? "R" : "C";
  const unequal = contrast(`The indecomposable summands over ${over} have dimensions`, pieces, (own) =>
    own.flatMap((piece) => fields.summandDimensions(piece)).sort((m, n) => m - n),
  );
  if (unequal) return { isomorphic: false, reason: unequal };

  const semisimple = pieces.map((own) => own.filter(({ algebra }) => radical(algebra).dimension === 0));
  const [left, right] = pieces.map((own, side) => own.filter((piece) => !semisimple[side].includes(piece)));
  const matches = matchAll(fields, left, right, a.dimension);
  if (!Array.isArray(matches)) return matches;

  // The Levi factors agree, and so do the summands with a radical. Hence the simple summands agree too.
  const isOptional = a.dimension > ALWAYS_EXPLICIT && semisimple[0].length > 0;
  const finish = () => {
    const simple = matchSimple(fields, semisimple[0], semisimple[1], isOptional ? OPTIONAL_DEGREE : Infinity);
    return simple && explicit(fields, a, b, [...matches, ...simple]);
  };
  const verdict = isOptional ? withinBudget(OPTIONAL_WORK, finish) : finish();
  if (verdict) return verdict;
  const names = semisimple[0].map(({ algebra }) => leviName(algebra, numbers.real)).join(" + ");
  const others = left.length > 0 ? " and isomorphic other summands" : "";
  const reason = `By the classification of the simple Lie algebras over ${over}: both have the simple ideals ${names}${others}.`;
  return { isomorphic: true, reason };
}

/** Pieces that would split only in a larger field are first tried whole, since then that field may not be needed. */
function matchAll(
  fields: NestedFields,
  left: readonly Piece[],
  right: readonly Piece[],
  whole: number,
): Match[] | Verdict {
  const unsplit = matchUnsplit(fields, left, right, whole);
  const targets = unsplit.right.flatMap((piece) => fields.split(piece));
  const sources = unsplit.left.flatMap((piece) => fields.split(piece));
  const rest = matchIndecomposable(fields, sources, targets, whole);
  return Array.isArray(rest) ? [...unsplit.matches, ...rest] : rest;
}

/** The matches that little work finds for decomposable pieces, and what is left on each side. A failure proves nothing. */
function matchUnsplit(fields: NestedFields, left: readonly Piece[], right: readonly Piece[], whole: number) {
  const matches: Match[] = [];
  const unmatched: Piece[] = [];
  const open = new Set(right);
  for (const piece of left) {
    const found = fields.isIndecomposable(piece)
      ? undefined
      : withinBudget(OPTIONAL_WORK, () => findPartner(fields, piece, open, whole));
    if (found && "partner" in found) {
      matches.push(found.match);
      open.delete(found.partner);
    } else {
      unmatched.push(piece);
    }
  }
  return { matches, left: unmatched, right: [...open] };
}

/** By Krull and Schmidt, the sums are isomorphic only if every piece has a partner, and any partner will do. */
function matchIndecomposable(
  fields: NestedFields,
  left: readonly Piece[],
  right: readonly Piece[],
  whole: number,
): Match[] | Verdict {
  const matches: Match[] = [];
  const open = new Set(right);
  for (const piece of left) {
    const found = findPartner(fields, piece, open, whole);
    if ("refusals" in found) return withoutPartner(piece, found.refusals, whole);
    matches.push(found.match);
    open.delete(found.partner);
  }
  const [spare] = open;
  return spare ? withoutPartner(spare, [], whole, "second") : matches;
}

/** The first of the `candidates` that is isomorphic to a piece, or the verdicts on all those of its dimension. */
function findPartner(
  fields: NestedFields,
  piece: Piece,
  candidates: Iterable<Piece>,
  whole: number,
): { partner: Piece; match: Match } | { refusals: Verdict[] } {
  const refusals: Verdict[] = [];
  for (const partner of candidates) {
    if (partner.algebra.dimension !== piece.algebra.dimension) continue;
    const outcome = matchPieces(fields, piece, partner, whole);
    if ("from" in outcome) return { partner, match: outcome };
    refusals.push(outcome);
  }
  return { refusals };
}

function withoutPartner({ algebra }: Piece, refusals: readonly Verdict[], whole: number, side = "first"): Verdict {
  if (algebra.dimension === whole) return refusals[0];
  const lead = `An indecomposable summand of dimension ${algebra.dimension} of the ${side} algebra has no partner in the other.`;
  const reason = refusals.length === 1 ? `${lead} Against the only candidate: ${refusals[0].reason}` : lead;
  return { isomorphic: false, reason, probable: refusals.some(({ probable }) => probable) };
}

/** The invariants of the `whole` algebras are known to agree. */
function matchPieces(fields: NestedFields, piece: Piece, other: Piece, whole: number): Match | Verdict {
  const { scalars, algebras } = fields.together([piece.algebra, other.algebra]);
  const [a, b] = algebras;
  const log = newLog();
  const difference = a.dimension < whole ? differentInvariants(scalars, algebras) : undefined;
  const outcome = difference ?? compare(scalars, a, b, log);
  if (typeof outcome === "string") return { isomorphic: false, reason: outcome, probable: log.probable };
  return matchOf(fields, piece, other, mapMatrix(outcome.matrix, fields.absorb(scalars, outcome)));
}

function matchOf(fields: NestedFields, piece: Piece, other: Piece, matrix: Matrix<Algebraic>): Match {
  const { field } = fields.top;
  return { field, from: fields.basisOf(piece), to: multiply(field, matrix, fields.basisOf(other)) };
}

/**
 * For sums of simple ideals that are known to be isomorphic. Over C, two that are the same real form are matched as
 * such, without splitting them. Undefined if a matrix is not found, or only in a field above `largestDegree`.
 */
function matchSimple(fields: NestedFields, left: Piece[], right: Piece[], largestDegree: number): Match[] | undefined {
  const matches: Match[] = [];
  const pairOff = (sources: readonly Piece[], targets: readonly Piece[], real: boolean): Piece[][] | undefined => {
    const nameOf = ({ algebra }: Piece) => leviName(algebra, real);
    const open = targets.map((piece) => ({ piece, name: nameOf(piece) }));
    const unmatched: Piece[] = [];
    for (const piece of sources) {
      const name = nameOf(piece);
      const place = name.includes("+") ? -1 : open.findIndex((target) => target.name === name);
      if (place < 0) unmatched.push(piece);
      else {
        const match = fields.top.degree <= largestDegree && matchSimplePieces(fields, piece, open[place].piece, real);
        if (!match) return undefined;
        matches.push(match);
        open.splice(place, 1);
      }
    }
    return [unmatched, open.map(({ piece }) => piece)];
  };
  const rest = fields.top.field.root ? pairOff(left, right, true) : [left, right];
  const [sources, targets] = rest?.map((pieces) => pieces.flatMap((piece) => fields.split(piece))) ?? [];
  const last = rest && pairOff(sources, targets, fields.top.real);
  ensure(!last?.flat().length, "equal Levi factors have the same simple ideals");
  return last && matches;
}

function matchSimplePieces(fields: NestedFields, piece: Piece, other: Piece, real: boolean): Match | undefined {
  const { scalars, algebras } = fields.together([piece.algebra, other.algebra]);
  const found = simpleIsomorphism(algebras[0], algebras[1], real ? "R" : "C");
  if (!found) return undefined;
  const embed = fields.absorb(scalars, { scalars: scalars.over(found.field), embed: found.embed });
  return matchOf(fields, piece, other, mapMatrix(found.matrix, embed));
}

function explicit(fields: NestedFields, a: LieAlgebra<Algebraic>, b: LieAlgebra<Algebraic>, matches: Match[]): Verdict {
  const { field } = fields.top;
  const from = matches.flatMap((match) => mapMatrix(match.from, fields.from(match.field)));
  const to = matches.flatMap((match) => mapMatrix(match.to, fields.from(match.field)));
  const matrix = multiply(field, inverseOfBasis(field, from), to);
  ensure(fields.raise(a).isIsomorphism(fields.raise(b), matrix), "the matrix found is an isomorphism");
  const solution = { scalars: fields.top, embed: fields.from(a.field as NumberField), matrix };
  return { isomorphic: true, reason: CHECKED, solution };
}
