// Classes and steps in the plain notation.

import { leadsWithMinus } from "../../field/display/expressions.js";
import { pi } from "../../field/kinds/constants.js";
import { variableName } from "../../field/kinds/named.js";
import { primitive } from "../../lie/real/adapted-basis.js";
import type { Condition } from "../../lie/real/inequalities.js";
import { Region } from "../../lie/real/region.js";
import { type Family, leadingCoefficientOf } from "../../lie/subalgebras/families.js";
import { angleOf, type Step, type Time } from "../../lie/subalgebras/subject.js";
import { mapMatrix, ratio, type Vector } from "../../linalg/matrix.js";
import { Rational } from "../../numbers/rational.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { type Expr, elementary, name, product, sum } from "../../syntax/expression.js";
import { numberedName } from "../../syntax/fresh-names.js";
import { print } from "../../syntax/output/print.js";
import { multiple, sumOf, termsOf } from "../../syntax/output/terms.js";
import { printVector } from "../common/algebras/output.js";
import type { RealAlgebra } from "../common/algebras/real-algebra.js";
import type { VectorField } from "../symmetries/types.js";
import type { ConjugationStep, SubalgebraClass } from "./types.js";

/** Letters that no other system reads as a constant or a function. */
const LETTERS = [..."abcdghkmnpqrs"];

/** The name of each modulus, in the order in which they stand in the rows. */
export function namesOfModuli({ taken }: RealAlgebra, { rows, moduli }: Family): Map<number, string> {
  const inOrder = new Set([...rows.flat().flatMap((entry) => entry.variables()), ...moduli]);
  const letters = LETTERS.filter((letter) => !taken.has(letter));
  const names = new Map<number, string>();
  const isTaken = (text: string) => taken.has(text) || [...names.values()].includes(text);
  for (const modulus of [...inOrder].filter((symbol) => moduli.includes(symbol))) {
    names.set(modulus, moduli.length <= letters.length ? letters[names.size] : numberedName("a", isTaken));
  }
  return names;
}

export function printClass(real: RealAlgebra, family: Family): SubalgebraClass {
  const { given, reals } = real;
  const names = namesOfModuli(real, family);
  const spellings = new Map([...names].map(([modulus, text]) => [variableName(reals.tower, modulus), name(text)]));
  const write = (x: Fraction) => print(real.exprOf(x, spellings));
  const { generators } = given;
  return {
    basis: mapMatrix(family.rows, write),
    vectors: family.rows.map((row) => printVector(row, given.basis, write)),
    ...(generators && { generators: family.rows.map((row) => combinationOf(real, generators, row, write)) }),
    parameters: [...names.values()],
    conditions: family.conditions
      .map((condition) => printCondition(real, condition, [...names.keys()], write))
      .sort(byVariable),
  };
}

/** By parameter, and for each its lower bound first. */
function byVariable(a: string, b: string): number {
  const key = (text: string) => text.replace(">", "0").replace("<", "1").replace("!", "2");
  return key(a) < key(b) ? -1 : 1;
}

const RELATIONS: Record<string, string> = { "-1": "<", "-1,0": "<=", "-1,1": "!=", "0,1": ">=", "1": ">" };

/** Solved for a parameter, where it is linear in one with a constant coefficient. */
function printCondition(
  { reals }: RealAlgebra,
  { poly, signs }: Condition,
  moduli: readonly number[],
  write: (x: Fraction) => string,
): string {
  const hasOneSign = (slope: Poly) =>
    !reals.tower.isGeneric(slope) ||
    (slope.length === 1 && slope.variables().every((symbol) => reals.tower.symbols[symbol].isPositive));
  const isPlain = (modulus: number) => poly.degree(modulus) === 1 && hasOneSign(poly.coefficient(modulus, 1));
  const modulus = moduli.findLast(isPlain);
  const relation = (isTurned: boolean) => RELATIONS[`${isTurned ? signs.map((sign) => 0 - sign).reverse() : signs}`];
  if (modulus === undefined) {
    // Solved for the terms that hold parameters, with the first of them made monic.
    const terms = poly.collect(reals.isModulus);
    const leading = Fraction.of(leadingCoefficientOf(reals, poly));
    const scale = hasOneSign(leading.num)
      ? leading
      : Fraction.constant(leadsWithMinus(reals.tower, Fraction.of(poly)) ? -1 : 1);
    const constant = Fraction.of(terms.find(([monomial]) => monomial.length === 0)?.[1] ?? Poly.ZERO);
    const [left, right] = [reals.sub(Fraction.of(poly), constant), constant.neg()].map((side) =>
      write(reals.div(side, scale)),
    );
    return `${left} ${relation(reals.signOf(scale) < 0)} ${right}`;
  }
  const [rest, slope] = poly.coefficientsIn(modulus).map((coefficient) => Fraction.of(coefficient));
  const bound = write(reals.div(rest.neg(), slope));
  return `${write(Fraction.variable(modulus))} ${relation(reals.signOf(slope) < 0)} ${bound}`;
}

/** The vector field with these coordinates. Terms that differ only by a number are collected. */
function combinationOf(
  { reals }: RealAlgebra,
  generators: readonly VectorField[],
  row: Vector<Fraction>,
  write: (x: Fraction) => string,
): VectorField {
  const components = [...new Set(generators.flatMap((generator) => Object.keys(generator)))].map((variable) => {
    const weights = new Map<string, Fraction>();
    for (const [i, generator] of generators.entries()) {
      if (row[i].isZero() || !Object.hasOwn(generator, variable)) continue;
      for (const [count, unit] of termsOf(generator[variable]).map(splitTerm)) {
        weights.set(unit, reals.add(weights.get(unit) ?? reals.zero, reals.mul(row[i], Fraction.constant(count))));
      }
    }
    const terms = [...weights].flatMap(([unit, weight]) => (weight.isZero() ? [] : scaled(write(weight), unit)));
    return [variable, sumOf(terms)];
  });
  return Object.fromEntries(components.filter(([, coefficient]) => coefficient !== "0"));
}

/** "-3*t*x/2" is -3/2 times "t*x". */
function splitTerm(term: string): [Rational, string] {
  const [, sign, count = "1", unit, divisor = "1"] =
    /^(-?)(?:(\d+)(?:\*|$|(?=\/)))?(.*?)(?:\/(\d+))?$/s.exec(term) ?? [];
  return [Rational.of(BigInt(sign + count), BigInt(divisor)), unit];
}

function scaled(weight: string, unit: string): string[] {
  if (unit === "") return termsOf(weight);
  if (unit.startsWith("/")) return [termsOf(weight).length > 1 ? `(${weight})${unit}` : weight + unit];
  const [, top = weight, divisor = ""] = (termsOf(weight).length === 1 && /^(.*)(\/\d+)$/s.exec(weight)) || [];
  return [multiple(top, unit, "*") + divisor];
}

/** Each element is written with small coordinates, and two steps in a row along one element as one. */
export function printSteps(real: RealAlgebra, steps: readonly Step[]): ConjugationStep[] {
  const { reals } = real;
  const joined: { element: Fraction[]; plain: Fraction; others: Expr[] }[] = [];
  for (const { element: given, time } of steps) {
    const element = primitive(reals, given);
    if (!joined.at(-1)?.element.every((entry, i) => entry.equals(element[i])))
      joined.push({ element, plain: reals.zero, others: [] });
    const last = joined[joined.length - 1];
    const { plain, other } = lengthOf(real, time, ratio(reals, given, element));
    last.plain = reals.add(last.plain, plain);
    if (other) last.others.push(other);
  }
  return joined
    .filter(({ plain, others }) => !plain.isZero() || others.length > 0)
    .map(({ element, plain, others }) => ({
      element: element.map(real.print),
      epsilon: print(sum(plain.isZero() ? others : [real.exprOf(plain), ...others])),
    }));
}

/** The time, times `scale`, as an element plus perhaps a multiple of a logarithm or an arctangent. */
function lengthOf({ reals, exprOf }: RealAlgebra, time: Time, scale: Fraction): { plain: Fraction; other?: Expr } {
  if (time.kind === "plain") return { plain: reals.mul(scale, time.value) };
  if (time.kind === "growth") {
    const isReciprocal = time.ratio.num.isOne();
    const [weight, argument] = isReciprocal ? [scale.neg(), time.ratio.inverse()] : [scale, time.ratio];
    return {
      plain: reals.zero,
      other: product([exprOf(reals.div(weight, time.rate)), elementary("log", exprOf(argument))]),
    };
  }
  const numbers = new Region(reals);
  const { slope, halfTurns } = angleOf(numbers, time.direction);
  const weight = reals.div(scale, time.frequency);
  const sign = Fraction.constant(numbers.sign(slope));
  const size = reals.mul(sign, slope);
  const turns = size.isOne() ? halfTurns.add(sign.div(Fraction.constant(4))) : halfTurns;
  const plain = reals.mul(reals.mul(weight, turns), pi(reals.tower));
  if (size.isZero() || size.isOne()) return { plain };
  return { plain, other: product([exprOf(reals.mul(weight, sign)), elementary("atan", exprOf(size))]) };
}
