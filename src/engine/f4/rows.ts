// Monic sparse rows modulo a prime, as every engine and its callers hold them.
import { inverseMod, mulMod } from "../../numbers/modular.js";
import type { Row } from "./trace.js";

/** Reduction of one row at a time, by monic rows whose columns may come in any order. */
export interface RowReducer {
  /** Clears the lead of each reducer in turn. Returns those that had something to clear, and the rest's residues at `columns`. */
  reduce(target: Row, reducers: readonly Row[], columns: Int32Array): { used: Row[]; rest: Int32Array };
}

export function makeMonic(coefficients: Int32Array, prime: number): Int32Array {
  if (coefficients[0] === 1) return coefficients;
  const inverse = inverseMod(coefficients[0], prime);
  for (let i = 0; i < coefficients.length; i++) coefficients[i] = mulMod(coefficients[i], inverse, prime);
  return coefficients;
}

/** Enters a monic polynomial, given by its terms, into `coefficients`, and returns its row. */
export function newRow(columns: number[], values: number[], coefficients: Int32Array[], prime: number): Row {
  const polynomial = coefficients.push(makeMonic(new Int32Array(values), prime)) - 1;
  return { polynomial, columns: new Int32Array(columns) };
}
