// The Lie algebra that some vector fields or matrices span. They must be independent, and closed under the bracket.
import { Assumptions } from "../../../field/assumptions.js";
import { choicesFor, withSettledChoices } from "../../../field/choices.js";
import { show } from "../../../field/display/expressions.js";
import { linearRelations } from "../../../field/relations.js";
import type { Tower } from "../../../field/tower.js";
import { elementsOf } from "../../../jets/from-expression.js";
import { Jets } from "../../../jets/jets.js";
import { flatten, tabulate, type Vector } from "../../../linalg/matrix.js";
import { flatCommutator } from "../../../linalg/operator.js";
import { pairs } from "../../../numbers/lists.js";
import { Fraction } from "../../../poly/fraction.js";
import { InputError } from "../../../runtime/errors.js";
import { bracketsOf } from "../../../symmetry/fields.js";
import { complexParts, isImaginaryUnit } from "../../../syntax/brackets/imaginary.js";
import type { WrittenMatrix } from "../../../syntax/brackets/matrices.js";
import { print } from "../../../syntax/output/print.js";
import type { FieldList } from "../../../syntax/problems/field-list.js";
import { parseScalars, readScalars } from "../../../syntax/scalars.js";
import type { VectorField } from "../../symmetries/types.js";
import { printAssumptions } from "../equations/output.js";
import { ConstantValues } from "./constants.js";
import { printVector, standardBasis } from "./output.js";
import type { AlgebraObject } from "./types.js";

export interface Realization {
  readonly algebra: AlgebraObject;
  readonly assumptions: readonly string[];
  readonly notes: readonly string[];
  readonly generators?: VectorField[];
}

const GENERIC = "the elements are taken to be independent, as they are for general values of the parameters";

export function spannedByFields({ variables, parameters, fields, notes }: FieldList): Realization {
  const setting = { independent: variables, dependent: [], parameters };
  const exprs = fields.flatMap(({ coefficients }) => coefficients);
  const choices = choicesFor(setting, exprs);
  const basis = basisNamed(fields, [...variables, ...parameters]);
  return withSettledChoices(choices, () => {
    const jets = new Jets(setting, choices);
    const { tower } = jets;
    const assumptions = new Assumptions(tower);
    const elements = elementsOf(jets, exprs, assumptions);
    const vectors = fields.map((_, i) => elements.slice(i * variables.length, (i + 1) * variables.length));
    const written = (vector: Vector<Fraction>) =>
      printVector(
        vector,
        variables.map((variable) => `D_${variable}`),
        (entry) => show(tower, entry),
      );
    const brackets = bracketsOf(tower, jets.independent, vectors);
    const algebra = algebraOf(tower, basis, vectors, brackets, "fields");
    if (typeof algebra === "number") throw notClosed(basis, algebra, "fields", written(brackets[algebra]));
    const generators = vectors.map((vector) =>
      Object.fromEntries(
        variables.flatMap((variable, k) => (vector[k].isZero() ? [] : [[variable, show(tower, vector[k])]])),
      ),
    );
    return {
      algebra,
      generators,
      assumptions: printAssumptions(tower, assumptions),
      notes: [...notes, ...(parameters.length > 0 ? [GENERIC] : [])],
    };
  });
}

/** Over the reals. A complex matrix A + iB is taken as the real one with the blocks A, -B and B, A. */
export function spannedByMatrices(matrices: readonly WrittenMatrix[]): Realization {
  const { length: size } = matrices[0].rows;
  const { values, parameters, constants } = readScalars(
    matrices.flatMap(({ rows }) => rows.flat()).map((text) => text.replace(/\bI\b/g, "i")),
  );
  const unit = parameters.findIndex(isImaginaryUnit);
  const numbers = new ConstantValues(parameters, constants);
  const { tower } = numbers;
  const entries = values.map((value) =>
    (unit < 0 ? [value, Fraction.ZERO] : complexParts(value, unit)).map((part) => numbers.of(part)),
  );
  const basis = basisNamed(matrices, parameters);
  const spanned = (parts: readonly Fraction[][]) => {
    const real = matrices.map((_, m) =>
      tabulate(unit < 0 ? size : 2 * size, unit < 0 ? size : 2 * size, (row, column) => {
        const [re, im] = parts[(m * size + (row % size)) * size + (column % size)];
        return row < size === column < size ? re : row < size ? im.neg() : im;
      }),
    );
    const brackets = pairs(real.length).map(([i, j]) => flatCommutator(tower, real[i], real[j]));
    return algebraOf(tower, basis, real.map(flatten), brackets, "matrices");
  };
  const notes = parameters.some((name, i) => i !== unit && !constants.has(name)) ? [GENERIC] : [];
  const algebra = spanned(entries);
  if (typeof algebra !== "number") return { algebra, assumptions: [], notes };
  // Hermitian matrices close only with a factor i.
  const divided = unit < 0 ? algebra : spanned(entries.map(([re, im]) => [im, re.neg()]));
  if (typeof divided === "number") throw notClosed(basis, Math.max(algebra, divided), "matrices");
  const note =
    "the matrices close only with a factor i, so each element X stands here for X/i: these span a real algebra";
  return { algebra: divided, assumptions: [], notes: [...notes, note] };
}

/** The names that the text gives, if it gives a new one to each element. */
function basisNamed(elements: readonly { name: string | undefined }[], taken: readonly string[]): string[] {
  const names = elements.map(({ name }) => plainName(name));
  const isNamed = names.every((name) => name && !taken.includes(name)) && new Set(names).size === names.length;
  const standard = standardBasis(elements.length);
  return isNamed
    ? (names as string[])
    : standard.map((name) => (standard.some((one) => taken.includes(one)) ? `e_${name}` : name));
}

function plainName(written: string | undefined): string | undefined {
  if (written === undefined || /^[A-Za-z]\w*$/.test(written)) return written;
  if (!/^\\?\p{L}+(?:_\{?\w+\}?|[₀-₉]+)?$/u.test(written)) return undefined;
  const [name] = parseScalars([written]);
  return name.kind === "name" ? print(name) : undefined;
}

/** The algebra, or the place in `pairs` of the first bracket that lies outside the span. */
function algebraOf(
  tower: Tower,
  basis: readonly string[],
  vectors: readonly Vector<Fraction>[],
  brackets: readonly Vector<Fraction>[],
  what: string,
): AlgebraObject | number {
  const relations = linearRelations(tower, [...vectors, ...brackets]);
  const combination = (index: number) => {
    const weights = basis.map(
      (_, k) => (k === index ? undefined : relations.get(index)?.get(k)?.neg()) ?? Fraction.ZERO,
    );
    return printVector(weights, basis, (weight) => show(tower, weight)) || "0";
  };
  const dependent = basis.findIndex((_, i) => relations.has(i));
  if (dependent >= 0) {
    throw new InputError(
      `these ${what} are not independent: ${basis[dependent]} = ${combination(dependent)}`,
      undefined,
      "a basis",
    );
  }
  const outside = brackets.findIndex((_, index) => !relations.has(basis.length + index));
  if (outside >= 0) return outside;
  return {
    basis,
    brackets: pairs(basis.length).map(
      ([i, j], index) => `[${basis[i]},${basis[j]}] = ${combination(basis.length + index)}`,
    ),
  };
}

function notClosed(basis: readonly string[], index: number, what: string, value?: string): InputError {
  const [i, j] = pairs(basis.length)[index];
  const bracket = `[${basis[i]},${basis[j]}]${value ? ` = ${value}` : ""}`;
  return new InputError(
    `these ${what} do not close under the bracket: ${bracket} is no combination of them with real constants`,
  );
}
