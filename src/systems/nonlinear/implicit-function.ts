// The last resort for an equation such as y'' + exp(y'') = x: name its solution W for y'', and compute with the name.
// The equation gives one of the functions that hold y'' in terms of the rest. So that function leaves the tower, and W
// takes its place. This is sound if W is transcendental, which the structure theorem decides.
import { aside, attempt } from "../../field/attempt.js";
import { guessedRelation, rationalSum, weightsOfRelation } from "../../field/dependence.js";
import { Derivation } from "../../field/derivation.js";
import { show } from "../../field/display/expressions.js";
import { FunctionDerivative } from "../../field/kinds/arbitrary-function.js";
import { Wave } from "../../field/kinds/circular.js";
import type { Elimination, ImplicitDefinition } from "../../field/kinds/implicit-function.js";
import { ImplicitFunction } from "../../field/kinds/implicit-function.js";
import type { TowerSymbol } from "../../field/symbol.js";
import type { Tower } from "../../field/tower.js";
import type { Valuation } from "../../field/valuation.js";
import { unusedName } from "../../jets/fresh-names.js";
import type { Jets } from "../../jets/jets.js";
import { enclosuresOf, excludesZero, ifDeterminate } from "../../numbers/intervals/complex.js";
import { nearbyRational } from "../../numbers/intervals/real.js";
import { distinct, firstOf } from "../../numbers/lists.js";
import type { Rational } from "../../numbers/rational.js";
import { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import { seededRandom } from "../../runtime/job.js";
import { solvedExactly, vanishesAt } from "./isolation.js";

export interface ImplicitSolution {
  /** The value of the coordinate. */
  readonly value: Fraction;
  readonly caveat: string;
  /** Whether W is only taken to be transcendental. */
  readonly isUnproved: boolean;
}

const BRANCH_BUDGET = 1_000_000;

/** The solution of `poly` for a coordinate that stands inside its functions. */
export function solvedImplicitly(jets: Jets, poly: Poly, coordinate: number): ImplicitSolution | undefined {
  const { tower } = jets;
  const carriers = tower
    .underlying([poly])
    .map((symbol) => tower.symbols[symbol])
    .filter(({ index, coordinates }) => index !== coordinate && coordinates.has(coordinate));
  const arbitraryFirst = carriers.toSorted((a, b) => Number(b.isFree) - Number(a.isFree));
  const eliminated = firstOf(arbitraryFirst, (carrier) => eliminationOf(tower, poly, carrier, carriers));
  if (!eliminated) return undefined;

  const inputs = [...tower.coordinatesOf(poly)].filter((other) => other !== coordinate).sort((a, b) => a - b);
  const definition = { name: unusedName(jets, "W"), equation: poly, unknown: coordinate, inputs, eliminated };
  const outer = tower.symbols[eliminated[0].symbol];
  const leader = show(tower, Fraction.variable(coordinate));
  const known = comparableParts(tower, poly, outer, coordinate);

  const branch = !outer.isFree && aside(tower, BRANCH_BUDGET, () => guessedBranch(tower, definition, outer, known));
  if (branch) {
    const value = attempt(tower, BRANCH_BUDGET, () => branchValue(tower, definition, outer, known, branch));
    const caveat = value && `The equation was taken on its branch ${leader} = ${show(tower, value)}.`;
    return value && caveat ? { value, caveat, isUnproved: false } : undefined;
  }
  const { element } = new ImplicitFunction(tower, definition);
  const isProved =
    outer instanceof FunctionDerivative
      ? tower.applicationsOf(outer.application.name).length === 1
      : carriers.length === 1 && known.length === 0;
  const hypothesis = isProved
    ? ""
    : " That it obeys no algebraic equation was not proved, so the result is not called complete.";
  const caveat = `${show(tower, element)} stands for ${leader} as the equation gives it.${hypothesis}`;
  return { value: element, caveat, isUnproved: !isProved };
}

/** The value that the equation gives to a function, if it is linear in it, or in the square of a sine. */
function eliminationOf(
  tower: Tower,
  poly: Poly,
  outer: TowerSymbol,
  carriers: readonly TowerSymbol[],
): Elimination[] | undefined {
  const symbols = outer instanceof Wave ? outer.pair : [outer.index];
  const partner = symbols.find((symbol) => symbol !== outer.index);
  const isNested = carriers.some(({ ingredients }) => ingredients.some((symbol) => symbols.includes(symbol)));
  if (outer.radicand || isNested || poly.degree(outer.index) > 2) return undefined;
  const parts = poly.coefficientsIn(outer.index);
  const isSquare = parts.length === 3;
  if (isSquare && (partner === undefined || !parts[1].isZero())) return undefined;
  const value = tower.quotient(parts[0].neg(), parts[parts.length - 1]);
  const own = { symbol: outer.index, isSquare, value };
  if (partner === undefined) return [own];
  const rest = tower.sub(tower.one, isSquare ? value : tower.mul(value, value));
  return poly.degree(partner) > 0 ? undefined : [own, { symbol: partner, isSquare: true, value: rest }];
}

/** The logarithm of an exponential pair, or the angle of a circular function, with the kind of the pair. */
function partOf(symbol: TowerSymbol): { part: Fraction; isAngle: boolean } | undefined {
  const angle = symbol instanceof Wave ? symbol.argument : symbol.anglePair?.angle;
  const part = angle ?? symbol.exponentialPair?.logarithm;
  return part && { part, isAngle: angle !== undefined };
}

/** W can be algebraic only if the part of `outer` is, at W, a rational combination of these and a constant. */
function comparableParts(tower: Tower, poly: Poly, outer: TowerSymbol, coordinate: number): Fraction[] {
  const others = tower.underlying([poly]).map((symbol) => tower.symbols[symbol]);
  const parts = others.flatMap((one) => (one.isConstant || one.coordinates.has(coordinate) ? [] : (partOf(one) ?? [])));
  return distinct(parts.filter(({ isAngle }) => isAngle === partOf(outer)?.isAngle).map(({ part }) => part));
}

interface Branch {
  readonly weights: readonly Rational[];
  readonly constant: Rational;
}

/** That combination, if the derivatives at the witness point, in a direction in general position, suggest one. */
function guessedBranch(
  tower: Tower,
  definition: ImplicitDefinition,
  outer: TowerSymbol,
  known: readonly Fraction[],
): Branch | undefined {
  const own = partOf(outer)?.part;
  if (!own) return undefined;
  const part = new ImplicitFunction(tower, definition).atSolution.of(own);
  const direction = new Derivation(tower, (coordinate) =>
    Fraction.constant(seededRandom(coordinate).between(1, 1 << 30)),
  );
  const slopeAt = (valuation: Valuation) => valuation.of(direction.of(part));
  const valuation = tower.atWitness(enclosuresOf());
  const relation = ifDeterminate(() =>
    excludesZero(slopeAt(valuation))
      ? guessedRelation(
          tower,
          known.map((one) => direction.of(one)),
          slopeAt,
        )
      : [1n],
  );
  if (!relation) return undefined;
  const weights = weightsOfRelation(relation);
  return { weights, constant: nearbyRational(valuation.of(tower.sub(part, rationalSum(tower, weights, known))).re) };
}

/** The solution that the guess leads to, if it is one. */
function branchValue(
  tower: Tower,
  { equation, unknown }: ImplicitDefinition,
  outer: TowerSymbol,
  known: readonly Fraction[],
  { weights, constant }: Branch,
): Fraction | undefined {
  const right = tower.add(rationalSum(tower, weights, known), Fraction.constant(constant));
  const value = solvedExactly(tower, tower.sub(partOf(outer)?.part ?? tower.zero, right).num, unknown);
  return value && vanishesAt(tower, equation, unknown, value) ? value : undefined;
}
