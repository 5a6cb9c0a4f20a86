// Everything that `analyze` tells of an algebra.
import { determinant } from "../linalg/elimination.js";
import { flatten } from "../linalg/matrix.js";
import { diagonalize, signatureOf } from "../linalg/quadratic-form.js";
import { type SparseVector, toSparse } from "../linalg/sparse.js";
import type { Subspace } from "../linalg/subspace.js";
import { NumberField } from "../numbers/algebraic/number-field.js";
import { RATIONALS, Rational } from "../numbers/rational.js";
import { primitiveOf } from "../numbers/univariate/integer.js";
import { realRoots } from "../numbers/univariate/real-roots.js";
import { degreeOf } from "../numbers/univariate/ring.js";
import { openCells } from "../poly/cells.js";
import { FRACTIONS, Fraction } from "../poly/fraction.js";
import { ensure } from "../runtime/errors.js";
import { withinBudget } from "../runtime/job.js";
import type { LieAlgebra } from "./algebra.js";
import { sparseDerivations } from "./derivations.js";
import { discriminant, type GenericField } from "./parameters.js";
import { leviFactor, nilradical, radical } from "./radical.js";
import { centre, derivedSeries, killingForm, lowerCentralSeries, upperCentralSeries } from "./series.js";
import { simpleIdeals } from "./simple/ideals.js";
import type { Block } from "./summands.js";

/** What does not depend on the order of the field. */
export interface LinearStructure<T> {
  readonly derived: Subspace<T>[];
  readonly lowerCentral: Subspace<T>[];
  readonly upperCentral: Subspace<T>[];
  readonly centre: Subspace<T>;
  readonly radical: Subspace<T>;
  readonly nilradical: Subspace<T>;
  readonly levi: Subspace<T>;
  readonly derivations: SparseVector<T>[];
}

export function linearStructure<T>(algebra: LieAlgebra<T>): LinearStructure<T> {
  const solvable = radical(algebra);
  const levi = leviFactor(algebra, solvable);
  ensure(algebra.product(levi, levi).equals(levi), "a Levi factor is a perfect subalgebra");
  return {
    derived: derivedSeries(algebra),
    lowerCentral: lowerCentralSeries(algebra),
    upperCentral: upperCentralSeries(algebra),
    centre: centre(algebra),
    radical: solvable,
    nilradical: nilradical(algebra, solvable),
    levi,
    derivations: solvable.dimension === 0 ? innerDerivations(algebra) : sparseDerivations(algebra),
  };
}

function innerDerivations<T>({ field, constants }: LieAlgebra<T>): SparseVector<T>[] {
  return constants.map((adjoint) => toSparse(field, flatten(adjoint)));
}

/** Work for a look at all regions of the parameters: a few seconds. */
const REGIONS_BUDGET = 20_000_000;

/**
 * The distinct values that a function of the parameters takes, if it is locally constant where none of `walls`
 * vanishes or has a pole. None if the regions are too many.
 */
function valuesOnRegions<V>(walls: readonly Fraction[], valueAt: (at: (value: Fraction) => Rational) => V): V[] {
  const polys = walls.flatMap(({ num, den }) => (num.isZero() ? [] : [num, den]));
  const variables = [...new Set(polys.flatMap((poly) => poly.variables()))].sort((a, b) => a - b);
  const values = new Map<string, V>();
  const visit = () => {
    for (const point of openCells(polys, variables)) {
      const coordinate = (variable: number) => point[variables.indexOf(variable)] ?? Rational.ONE;
      const value = valueAt((fraction) => fraction.evaluate(RATIONALS, coordinate) as Rational);
      values.set(JSON.stringify(value), value);
    }
    return [...values.values()];
  };
  return withinBudget(REGIONS_BUDGET, visit) ?? [];
}

/** The values of the Killing form on an orthogonal basis, and the signatures that they can give. */
export function killingSignatures(algebra: LieAlgebra<Fraction>, generic: GenericField) {
  const { squares } = diagonalize(algebra.field, killingForm(algebra));
  for (const square of squares) generic.assume(square.num);
  const signatures = valuesOnRegions(squares, (at) => signatureOf(squares.map((square) => at(square).sign())));
  return { squares, signatures };
}

/** The possible dimensions of the real summands: a block has one for each real root and each pair of complex ones. */
export function summandDimensions(blocks: readonly Block<Fraction>[]): number[][] {
  const walls = blocks.flatMap(({ polynomial }) => {
    return degreeOf(polynomial) === 1 ? [] : [discriminant(polynomial), ...poles(polynomial)];
  });
  return valuesOnRegions(walls, (at) => {
    const dimensions = blocks.flatMap(({ space, polynomial }) => {
      const degree = degreeOf(polynomial);
      const real = degree === 1 ? 1 : realRoots(primitiveOf(polynomial.map(at))).length;
      const multiples = [...new Array<number>(real).fill(1), ...new Array<number>((degree - real) / 2).fill(2)];
      return multiples.map((multiple) => (multiple * space.dimension) / degree);
    });
    return dimensions.sort((a, b) => a - b);
  });
}

/** The possible names of the simple ideals. A semisimple algebra is rigid, so they change only where it degenerates. */
export function simpleIdealNames(semisimple: LieAlgebra<Fraction>): string[][] {
  const walls = [determinant(FRACTIONS, killingForm(semisimple)), ...poles(semisimple.constants.flat(2))];
  return valuesOnRegions(walls, (at) => {
    const special = semisimple.over(NumberField.Q, (constant) => NumberField.Q.fromRational(at(constant)));
    return simpleIdeals(special).map((ideal) => ideal.name);
  });
}

function poles(values: readonly Fraction[]): Fraction[] {
  return values.filter(({ den }) => !den.isConstant()).map(({ den }) => Fraction.of(den));
}
