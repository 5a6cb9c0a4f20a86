// Checks of optimal systems in floating point, which share nothing with the method but the printed result.
import { subalgebras } from "../../../src/commands/subalgebras/subalgebras.js";
import { parseScalars } from "../../../src/syntax/scalars.js";

const FUNCTIONS = {
  tanh: Math.tanh,
  sech: (x) => 1 / Math.cosh(x),
  ...Object.fromEntries(["exp", "log", "sin", "cos", "sinh", "cosh", "atan"].map((f) => [f, Math[f]])),
};

export function numberOf(text, values = {}) {
  const of = (expr) => {
    if (expr.kind === "number") return Number(expr.value.num) / Number(expr.value.den);
    if (expr.kind === "name") return expr.name === "pi" ? Math.PI : (values[expr.name] ?? 0);
    if (expr.kind === "sum") return expr.terms.reduce((total, term) => total + of(term), 0);
    if (expr.kind === "product") return expr.factors.reduce((total, factor) => total * of(factor), 1);
    return expr.kind === "power" ? of(expr.base) ** of(expr.exponent) : FUNCTIONS[expr.name](of(expr.argument));
  };
  return of(parseScalars([text])[0]);
}

/** The values of the roots of cubics that a result is written in, by bisection. */
export function irrationalsOf({ extensions = [] }) {
  const roots = extensions.map(({ symbol, minimalPolynomial, interval }) => {
    let [low, high] = interval.map((end) => numberOf(end));
    const sign = (x) => Math.sign(numberOf(minimalPolynomial, { [symbol]: x }));
    for (let i = 0; i < 60; i++) {
      const middle = (low + high) / 2;
      [low, high] = sign(middle) === sign(low) ? [middle, high] : [low, middle];
    }
    return [symbol, low];
  });
  return Object.fromEntries(roots);
}

const dot = (a, b) => a.reduce((total, entry, i) => total + entry * b[i], 0);
const combine = (weights, rows) =>
  rows[0].map((_, j) =>
    dot(
      weights,
      rows.map((row) => row[j]),
    ),
  );
const multiply = (a, b) => a.map((row) => combine(row, b));

/** constants[i][j] is [e_i, e_j]. */
export function constantsOf({ basis, brackets, constants = {} }, values = {}) {
  const fixed = {
    ...values,
    ...Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, numberOf(text, values)])),
  };
  const table = basis.map(() => basis.map(() => basis.map(() => 0)));
  for (const bracket of brackets) {
    const [, left, right, value] = /^\[(.+),(.+)\] = (.*)$/.exec(bracket);
    const [i, j] = [basis.indexOf(left), basis.indexOf(right)];
    table[i][j] = basis.map((name) => numberOf(value, { ...fixed, [name]: 1 }));
    table[j][i] = table[i][j].map((entry) => -entry);
  }
  return table;
}

const ad = (constants, x) =>
  x.map((_, j) =>
    combine(
      x,
      constants.map((matrix) => matrix[j]),
    ),
  );

/** exp(t ad x), by squaring a short series. */
export function exponential(constants, x, t) {
  const matrix = ad(constants, x);
  const halvings = Math.ceil(
    Math.log2(1 + 2 * x.length * Math.max(...matrix.flat().map((entry) => Math.abs(t * entry)))),
  );
  let result = x.map((_, i) => x.map((_, j) => Number(i === j)));
  for (let k = 16; k > 0; k--) {
    result = multiply(result, matrix).map((row, i) =>
      row.map((entry, j) => Number(i === j) + (entry * t) / 2 ** halvings / k),
    );
  }
  for (let k = 0; k < halvings; k++) result = multiply(result, result);
  return result;
}

function orthonormal(rows, tolerance = 1e-9) {
  const done = [];
  for (const row of rows) {
    const rest = done.reduce((left, unit) => left.map((entry, j) => entry - dot(left, unit) * unit[j]), row);
    const length = Math.hypot(...rest);
    if (length > tolerance * Math.hypot(...row)) done.push(rest.map((entry) => entry / length));
  }
  return done;
}

export function rankOf(rows) {
  return orthonormal(rows, 1e-6).length;
}

export function holds(condition, values) {
  const [left, relation, right] = condition.split(/ (<=|>=|!=|<|>) /);
  const gap = numberOf(left, values) - numberOf(right, values);
  const sign = Math.abs(gap) < 1e-9 ? 0 : Math.sign(gap);
  return { "<": sign < 0, "<=": sign <= 0, "!=": sign !== 0, ">=": sign >= 0, ">": sign > 0 }[relation];
}

/**
 * Reduces the span of the vectors, follows the steps, and gives the class and the values that they are seen to lead to.
 */
export function reduced(algebra, vectors, options = {}) {
  const result = subalgebras(algebra, { ...options, reduce: vectors.join("; ") });
  const irrationals = irrationalsOf(result);
  const constants = constantsOf(result.algebra);
  const values = Object.fromEntries(
    Object.entries(result.values).map(([name, text]) => [name, numberOf(text, irrationals)]),
  );
  const { basis, conditions } = result.classes[result.class];
  let rows = vectors.map((vector) => result.algebra.basis.map((name) => numberOf(vector, { [name]: 1 })));
  for (const { element, epsilon } of result.steps) {
    const x = element.map((entry) => numberOf(entry, irrationals));
    rows = orthonormal(multiply(rows, exponential(constants, x, numberOf(epsilon, irrationals))), 0);
  }
  const member = basis.map((row) => row.map((entry) => numberOf(entry, { ...values, ...irrationals })));
  const isReached = rankOf(member) === rows.length && orthonormal([...member, ...rows], 1e-4).length === rows.length;
  if (!isReached || !conditions.every((condition) => holds(condition, { ...values, ...irrationals }))) {
    throw new Error(`the steps do not take ${vectors.join("; ")} to a member of class ${result.class}`);
  }
  return { class: result.class, values: Object.values(values).map((value) => Number(value.toPrecision(6)) + 0) };
}

const pick = (random, list) => list[random.between(0, list.length - 1)];
const substituted = (text, values) =>
  text.replace(/[a-z]\w*/g, (name) => (name in values ? `(${values[name]})` : name));

export function vectorsOf(rows, basis) {
  return rows.map((row) =>
    row.flatMap((entry, j) => (`${entry}` === "0" ? [] : [`(${entry})*${basis[j]}`])).join(" + "),
  );
}

/**
 * Exact rows, moved by some of the one-parameter groups of the basis. Turns by right angles and more reach every
 * component.
 */
export function randomConjugate({ adjoint }, rows, random, steps = 3) {
  const usable = adjoint.filter((matrix) => matrix && !/\bw\d*\b/.test(matrix.join()));
  let moved = rows.map((row) => row.map(String));
  for (let step = 0; step < steps && usable.length > 0; step++) {
    const matrix = pick(random, usable);
    const text = matrix.join();
    const turns = ["pi", "-pi/2", "2*pi", "-3*pi", "pi/2"];
    const epsilon = pick(
      random,
      /(sin|cos)\(/.test(text) ? turns : /exp|cosh/.test(text) ? ["2*log(2)", "-2*log(2)"] : ["1", "-1", "2", "-1/2"],
    );
    const entry = (row, j) =>
      row.flatMap((x, i) =>
        x === "0" || matrix[i][j] === "0" ? [] : [`(${x})*(${substituted(matrix[i][j], { epsilon })})`],
      );
    moved = moved.map((row) => row.map((_, j) => entry(row, j).join(" + ") || "0"));
  }
  return moved;
}

/** Rational values that meet the conditions of a class, and the exact rows of that member. */
export function randomMember(result, index, random) {
  const { basis, parameters, conditions } = result.classes[index];
  const irrationals = irrationalsOf(result);
  for (let tries = 0; tries < 2000; tries++) {
    const texts = Object.fromEntries(
      parameters.map((name) => [
        name,
        pick(random, ["0", "1", "-1", "2", "-2", "1/2", "-1/2", "3/2", "5", "-1/5", "1/7", "-6"]),
      ]),
    );
    const values = Object.fromEntries(parameters.map((name) => [name, numberOf(texts[name])]));
    if (!conditions.every((condition) => holds(condition, { ...values, ...irrationals }))) continue;
    const rows = basis.map((row) => row.map((entry) => (entry === "0" ? entry : substituted(entry, texts))));
    return { rows, values: Object.values(values).map((value) => Number(value.toPrecision(6))) };
  }
  throw new Error(`no values meet ${conditions}`);
}

/** The rows of a class at any values, which need not meet its conditions. Undefined if that is no subalgebra. */
export function randomNeighbour(result, index, random) {
  const { basis, parameters } = result.classes[index];
  const texts = Object.fromEntries(
    parameters.map((name) => [name, pick(random, ["0", "1", "-1", "-3", "4", "1/3", "-2/5", "30"])]),
  );
  const rows = basis.map((row) => row.map((entry) => (entry === "0" ? entry : substituted(entry, texts))));
  const numbers = rows.map((row) => row.map((entry) => numberOf(entry)));
  return numbers.flat().every(Number.isFinite) && rankOf(numbers) === rows.length ? rows : undefined;
}

/** A subalgebra of this dimension that is spanned by vectors with few and small entries, if one is met. */
export function randomSubalgebra(algebra, dimension, random) {
  const constants = constantsOf(algebra);
  const entries = dimension === 1 ? [0, 0, 0, 1, -1, 2, 3, -2] : [0, 0, 0, 0, 0, 0, 1, 1, -1, 2];
  for (let tries = 0; tries < 3000; tries++) {
    const rows = [];
    while (rankOf(rows) === rows.length && rows.length < dimension) {
      const brackets = rows.flatMap((x) => multiply(rows, ad(constants, x)));
      rows.push(
        brackets.find((one) => rankOf([...rows, one]) > rows.length) ?? algebra.basis.map(() => pick(random, entries)),
      );
    }
    const brackets = rows.flatMap((x) => multiply(rows, ad(constants, x)));
    const isExact = rows.flat().every((entry) => Number.isInteger(entry * 1024));
    if (isExact && rankOf(rows) === dimension && rankOf([...rows, ...brackets]) === dimension) return rows;
  }
  return undefined;
}
