import { range } from "../../numbers/lists.js";
import { FRACTIONS, Fraction } from "../../poly/fraction.js";
import { ensure } from "../../runtime/errors.js";
import { unmetered } from "../../runtime/job.js";
import { readExpanded } from "../../syntax/systems/expanded.js";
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
        // Only the first call reads, and a bounded search must not end differently for that.
        algebra ??= unmetered(() => readEntry(text, dimension, parameters));
        return algebra;
      },
    };
  });
  return entries;
}

export function catalogEntry(name: string): CatalogEntry | undefined {
  return catalog().find((entry) => entry.name === name);
}

/** A name needs dozens of entries, and the full grammar would take longer over them than the naming does. */
function readEntry(text: string, dimension: number, parameters: readonly string[]): LieAlgebra<Fraction> {
  const basis = range(dimension).map((k) => `e${k + 1}`);
  const indexOf = new Map([...parameters, ...basis].map((name, i) => [name, i]));
  const values = new Map(text.split("; ").map((bracket) => bracket.split(" = ") as [string, string]));
  return LieAlgebra.of(FRACTIONS, dimension, (i, j) => {
    const written = values.get(`[${basis[i]},${basis[j]}]`);
    if (written === undefined) return undefined;
    const [value] = readExpanded(written, indexOf, 0n) ?? [];
    ensure(value, "the table is written out term by term");
    return basis.map((_, k) => Fraction.of(value.num.coefficient(parameters.length + k, 1), value.den));
  });
}
