// Vector fields as a vector space over the constants, with their bracket.
import { Derivation } from "../differential/field/derivation.js";
import { relationRows } from "../differential/field/relations.js";
import type { Tower } from "../differential/field/tower.js";
import type { Trial } from "../differential/solving/ansatz.js";
import { ensure } from "../job/errors.js";
import { LieAlgebra, pairs } from "../lie/algebra.js";
import { rowReduce } from "../linalg/elimination.js";
import { Fraction } from "../poly/fraction.js";

/** The coefficients of a vector field, one for each variable. */
export type Field = readonly Fraction[];

export function fieldOfTrial(trial: Trial, variables: number): Field {
  return Array.from({ length: variables }, (_, i) => trial.get(i) ?? Fraction.ZERO);
}

/** The field as a derivation of the functions of the variables. */
export function actionOf(tower: Tower, variables: readonly number[], field: Field): Derivation {
  return new Derivation(tower, (coordinate) => field[variables.indexOf(coordinate)] ?? Fraction.ZERO);
}

/** The bracket of each pair i < j, in the order of `pairs`. */
export function bracketsOf(tower: Tower, variables: readonly number[], fields: readonly Field[]): Field[] {
  const actions = fields.map((field) => actionOf(tower, variables, field));
  return pairs(fields.length).map(([i, j]) => {
    return variables.map((_, k) => tower.sub(actions[i].of(fields[j][k]), actions[j].of(fields[i][k])));
  });
}

/** The echelon form of the matrix that has a column for each field and a row for each independent function in them. */
function echelonOf(tower: Tower, fields: readonly Field[]) {
  const varies = (symbol: number) => !tower.isConstantSymbol(symbol);
  const rows = (fields[0] ?? []).flatMap((_, k) =>
    relationRows(
      tower,
      fields.map((field) => field[k]),
      varies,
    ),
  );
  return rowReduce(
    tower,
    rows.map((row) => fields.map((_, i) => row.get(i) ?? tower.zero)),
  );
}

/** Each field that is no constant combination of those before it. */
export function independentFields(tower: Tower, fields: readonly Field[]): Field[] {
  return echelonOf(tower, fields).pivots.map((column) => fields[column]);
}

/** The Lie algebra on a basis of fields that is closed under the bracket. */
export function algebraOfFields(
  tower: Tower,
  variables: readonly number[],
  basis: readonly Field[],
): LieAlgebra<Fraction> {
  const n = basis.length;
  const { rows, pivots } = echelonOf(tower, [...basis, ...bracketsOf(tower, variables, basis)]);
  ensure(pivots.length === n && pivots.every((pivot) => pivot < n), "the generators are a basis of a Lie algebra");
  const columnOf = new Map(pairs(n).map(([i, j], index) => [i * n + j, n + index]));
  return LieAlgebra.of(tower, n, (i, j) => rows.map((row) => row[columnOf.get(i * n + j) as number]));
}
