// Checks of printed results that use nothing of the search: the text is read back and multiplied out.
import { expect } from "vitest";
import { readAlgebraInput } from "../../../src/commands/common/algebras/input.js";
import { catalogEntry } from "../../../src/lie/named/catalog.js";
import { determinant } from "../../../src/linalg/elimination.js";
import { NumberField } from "../../../src/numbers/algebraic/number-field.js";
import { RATIONALS, Rational } from "../../../src/numbers/rational.js";
import { readBrackets } from "../../../src/syntax/brackets/read.js";

const { Q } = NumberField;

/** Rational functions of the `names`. */
export function readFractions(texts, names) {
  const basis = [...texts, "", ""].map((_, i) => `vector${i + 1}`);
  const sum = texts.map((text, i) => `(${text})*${basis[i]}`).join(" + ");
  const { brackets } = readBrackets({
    basis,
    parameters: names,
    brackets: [`[vector1,vector2] = ${sum} + ${basis.at(-1)}`],
  });
  return brackets[0].value.slice(0, texts.length);
}

export const rational = (text) => Rational.of(...`${text}`.split("/").map(BigInt));

/** The field of a result. Over R its polynomial must change sign on the interval. */
function fieldOf(extension, real) {
  if (!extension) return Q;
  const [{ num }] = readFractions([extension.minimalPolynomial], [extension.symbol]);
  if (real) {
    const [low, high] = extension.interval.map((end) => num.evaluate(RATIONALS, () => rational(end)).sign());
    expect(low * high).toBe(-1);
  }
  return new NumberField(num.coefficientsIn(0).map((coefficient) => coefficient.leadingCoefficient()));
}

/** Reads texts in the extension's symbol, at rational `values` of the parameters. */
function reader({ extension }, real, values) {
  const field = fieldOf(extension, real);
  const names = [extension?.symbol ?? "w", ...Object.keys(values)];
  const point = [field.generator, ...Object.values(values).map((value) => field.fromRational(rational(value)))];
  const read = (texts) => readFractions(texts, names).map((entry) => entry.evaluate(field, (i) => point[i]));
  const constantsOf = (input) => {
    const { algebra, parameters } = readAlgebraInput(input);
    return algebra.over(field, (entry) => entry.evaluate(field, (i) => point[names.indexOf(parameters[i])])).constants;
  };
  return { field, read, constantsOf };
}

/** Equation (6) of Gerdt and Lassner, term by term. */
function expectIsomorphism(field, source, target, matrix) {
  const indices = [...source.keys()];
  const sum = (term) => indices.reduce((total, k) => field.add(total, term(k)), field.zero);
  expect(field.isZero(determinant(field, matrix))).toBe(false);
  for (const i of indices) {
    const adjoint = indices.map((l) => indices.map((m) => sum((k) => field.mul(matrix[i][k], target[k][l][m]))));
    for (const j of indices.slice(0, i)) {
      const bracketOfImages = indices.map((m) => sum((l) => field.mul(matrix[j][l], adjoint[l][m])));
      expect(bracketOfImages).toEqual(indices.map((m) => sum((k) => field.mul(source[i][j][k], matrix[k][m]))));
    }
  }
}

export function checkIsomorphism(first, second, result, values = {}) {
  const { field, read, constantsOf } = reader(result, result.field !== "C", values);
  expectIsomorphism(field, constantsOf(first), constantsOf(second), result.matrix.map(read));
}

/** The matrix must lead onto the table's brackets at the printed values. */
export function checkIdentification(input, result, values = {}) {
  const { field, read, constantsOf } = reader(result, true, values);
  const n = result.dimension;
  const target = Array.from({ length: n }, () => Array.from({ length: n }, () => new Array(n).fill(field.zero)));
  let start = 0;
  for (const { name, parameters } of result.summands) {
    const entry = catalogEntry(name);
    const point = entry.parameters.length > 0 ? read(entry.parameters.map((parameter) => parameters[parameter])) : [];
    entry.algebra.constants.forEach((adjoint, i) => {
      adjoint.forEach((value, j) => {
        target[start + i][start + j].splice(
          start,
          value.length,
          ...value.map((c) => c.evaluate(field, (k) => point[k])),
        );
      });
    });
    start += entry.dimension;
  }
  expectIsomorphism(field, constantsOf(input), target, result.matrix.map(read));
}

/** Whether a printed condition holds at rational values of the parameters. */
export function holdsAt(condition, values) {
  const signOf = (text) => {
    const [value] = readFractions([text], Object.keys(values));
    return value.evaluate(RATIONALS, (i) => rational(Object.values(values)[i])).sign();
  };
  const split = (text, word) => {
    const parts = [""];
    for (const piece of text.split(word)) {
      const last = parts.pop();
      const joined = last === "" ? piece : `${last}${word}${piece}`;
      parts.push(joined, ...(joined.split("(").length === joined.split(")").length ? [""] : []));
    }
    return parts.slice(0, -1);
  };
  const holds = (text) => {
    if (split(text, " or ").length > 1) return split(text, " or ").some(holds);
    if (split(text, " and ").length > 1) return split(text, " and ").every(holds);
    if (text.endsWith(")")) return holds(text.slice(1, -1));
    const [, left, relation] = text.match(/^(.*) (=|!=|<|>) 0$/);
    return { "=": [0], "!=": [-1, 1], "<": [-1], ">": [1] }[relation].includes(signOf(left));
  };
  return holds(condition);
}
