import { unmetered } from "../../job/job.js";
import { FRACTIONS, type Fraction } from "../../poly/fraction.js";
import { readBrackets } from "../../syntax/brackets/read.js";
import type { BracketTable } from "../../syntax/brackets/table.js";
import { LieAlgebra } from "../algebra.js";
import { type Provenance, TABLE } from "./catalog-table.js";

/** One algebra or family of the table. */
export interface CatalogEntry {
  /** Such as "A_{4,9}". */
  readonly name: string;
  readonly dimension: number;
  readonly parameters: readonly string[];
  /** Conditions on the parameters that hold together, such as "-1 < b", "a != 0" or "eps^2 = 1". */
  readonly range: readonly string[];
  readonly aliases: readonly string[];
  readonly source: Provenance;
  /** Variable i stands for parameter i. The brackets are read when first asked for. */
  readonly algebra: LieAlgebra<Fraction>;
}

let entries: CatalogEntry[] | undefined;

export function catalog(): readonly CatalogEntry[] {
  entries ??= TABLE.map(([index, source, text, more]) => {
    const dimension = Number.parseInt(index, 10);
    const parameters = more?.parameters?.split(", ") ?? [];
    let algebra: LieAlgebra<Fraction> | undefined;
    return {
      name: `A_{${index}}`,
      dimension,
      parameters,
      range: more?.range?.split(", ") ?? [],
      aliases: more?.aliases ?? [],
      source,
      get algebra() {
        const brackets = text ? text.split("; ") : [];
        // Only the first call reads, and a bounded search must not end differently for that.
        algebra ??= unmetered(() => algebraOfBrackets(readBrackets({ dimension, parameters, brackets })));
        return algebra;
      },
    };
  });
  return entries;
}

export function catalogEntry(name: string): CatalogEntry | undefined {
  return catalog().find((entry) => entry.name === name);
}

/** The algebra of a table of brackets as it was read. The Jacobi identity is not checked. */
export function algebraOfBrackets({ basis, brackets }: BracketTable): LieAlgebra<Fraction> {
  const n = basis.length;
  const values = new Map(brackets.map(({ left, right, value }) => [left * n + right, value]));
  return LieAlgebra.of(FRACTIONS, n, (i, j) => values.get(i * n + j));
}
