// The reduction by homogeneity. Let each variable y have an integer weight w(y), such that all terms of each polynomial
// weigh the same, and let x be nonzero with the weight 1. Then the solutions are those with x = 1, scaled by x^w.
import { nullspace } from "../../linalg/elimination.js";
import { firstOf } from "../../numbers/lists.js";
import { RATIONALS, Rational } from "../../numbers/rational.js";
import { exponentIn, type Monomial, multiplyMonomials } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import { type Cell, type Conditions, isAmong, type Setting } from "./setting.js";

interface Scaling {
  /** The system at x = 1. */
  readonly slice: Conditions;
  /** From a cell of the slice to one of the system. */
  sweep(cell: Cell): Cell;
}

export function findScaling(setting: Setting, { equations, nonzero }: Conditions): Scaling | undefined {
  const polys = [...equations, ...nonzero];
  const occursInEquation = (x: number) => equations.some((poly) => poly.degree(x) > 0);
  const variables = setting.variablesByTier(polys).flat();
  const units = variables.filter((x) => isAmong(Poly.variable(x), nonzero) && occursInEquation(x));
  return firstOf(units.toReversed(), (x) => {
    // A variable of a higher tier may not come to depend on x.
    const moving = variables.filter((y) => y !== x && setting.tiers[y] <= setting.tiers[x]);
    const weights = weightsFor(polys, moving, x);
    if (!weights) return undefined;
    const atOne = (poly: Poly) => poly.substitute(x, Poly.ONE);
    const scaled = (poly: Poly) => setting.normalized(homogenized(poly, weights, x));
    return {
      slice: { equations: equations.map(atOne), nonzero: nonzero.map(atOne) },
      sweep: (cell: Cell) => ({
        chain: cell.chain.map(({ variable, poly }) => ({ variable, poly: scaled(poly) })),
        nonzero: [Poly.variable(x), ...cell.nonzero.map(scaled)],
      }),
    };
  });
}

/** Integer weights of the `moving` variables that make every polynomial homogeneous if x has the weight 1. */
function weightsFor(polys: readonly Poly[], moving: readonly number[], x: number): Map<number, number> | undefined {
  const columns = [...moving, x];
  const differences = polys.flatMap(({ monomials: [first, ...others] }) =>
    others.map((monomial) => columns.map((y) => exponentIn(monomial, y) - exponentIn(first, y))),
  );
  const rows = [...new Map(differences.map((row) => [row.join(), row])).values()];
  const kernel = nullspace(
    RATIONALS,
    rows.map((row) => row.map((entry) => Rational.of(entry))),
    columns.length,
  );
  const weights = kernel.find((vector) => vector[moving.length].isOne() && vector.every((entry) => entry.isInteger()));
  return weights && new Map(moving.map((y, i) => [y, Number(weights[i].num)]));
}

/** The polynomial at y / x^w(y), times the least power of x that clears the denominators. */
function homogenized(poly: Poly, weights: ReadonlyMap<number, number>, x: number): Poly {
  const weightOf = (monomial: Monomial) => [...weights].reduce((sum, [y, w]) => sum + w * exponentIn(monomial, y), 0);
  const own = poly.monomials.map(weightOf);
  const heaviest = own.reduce((most, weight) => Math.max(most, weight));
  const filler = (i: number) => (own[i] === heaviest ? [] : [x, heaviest - own[i]]);
  return Poly.fromTerms(poly.terms().map(([monomial, value], i) => [multiplyMonomials(monomial, filler(i)), value]));
}
