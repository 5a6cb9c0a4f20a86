// Singular's expressions, evaluated by its own rules. Where these give what nobody means, the text is refused.

import { distinct, inBalancedTree } from "../../../numbers/lists.js";
import { Fraction } from "../../../poly/fraction.js";
import { multiplyMonomials, UNIT_MONOMIAL } from "../../../poly/monomial.js";
import type { Poly } from "../../../poly/poly.js";
import { InputError, type Place } from "../../../runtime/errors.js";
import { enforceLimit, spend } from "../../../runtime/job.js";
import { guardedPower, guardedProduct, guardedSum } from "../../expand.js";
import { numberOf } from "../../grammar/tokens.js";
import { guardDegree, guardNesting } from "../../guards.js";
import type { Source } from "../../source.js";
import { zeroDenominator } from "../ring.js";
import { integersFrom, type SingularRing } from "./ring.js";

export interface Ideal {
  readonly generators: readonly Fraction[];
  /** False after a sum, a product or `std`, where Singular has other generators of the same ideal. */
  readonly isAsListed: boolean;
  /** The stored ideals that this one was made from. */
  readonly sources: ReadonlySet<string>;
}

/** Singular's `int`, its `poly`, `number` or `bigint`, and its `ideal`. */
export type Value = number | Fraction | Ideal;

export const isIdeal = (value: Value): value is Ideal => typeof value === "object" && "generators" in value;

/** The commands that give the ideal of their argument again, by other generators. */
export const BASIS_COMMANDS = /^(std|groebner|slimgb|modStd|sba|stdfglm|stdhilb|interred)$/;

const TOKEN = /\s*((?:\d+\.\d+|\d+(?:\/\d+)?)(?:[A-Za-z]\w*)?|[A-Za-z]\w*|\*\*|\.\.|\S?)/y;
const MONOMIAL = /^([\d./]*)(.*)$/;
const LARGEST_INT = 2 ** 31 - 1;

/** What a script has declared so far. */
export interface Store {
  ring?: SingularRing;
  readonly values: Map<string, Value>;
  /** The names that take indices, as x does in x(1). */
  readonly stems: Set<string>;
}

export class Evaluator {
  token = "";
  private start = 0;
  private end: number;
  private depth = 0;

  constructor(
    private readonly source: Source,
    offset: number,
    private readonly store: Store,
  ) {
    this.end = offset;
    this.advance();
  }

  get at(): Place {
    return this.source.at(this.start);
  }

  advance(): string {
    const { token } = this;
    TOKEN.lastIndex = this.end;
    this.token = (TOKEN.exec(this.source.text) as RegExpExecArray)[1];
    this.end = TOKEN.lastIndex;
    this.start = this.end - this.token.length;
    return token;
  }

  take(sign: string): boolean {
    return this.token === sign && this.advance() === sign;
  }

  expect(sign: string): void {
    if (!this.take(sign)) throw this.unexpected(`an operator or "${sign}"`);
  }

  unexpected(expected: string): InputError {
    const found = this.token ? `"${this.token.slice(0, 40)}"` : "the end of the input";
    return new InputError(`expected ${expected}, but found ${found}`, this.at, expected);
  }

  /** Values between commas. An item such as x(1..3) or (f, g) brings several. */
  list(): Value[] {
    const values: Value[] = [];
    do for (const value of this.sum()) values.push(value);
    while (this.take(","));
    return values;
  }

  integer(): number {
    const { at } = this;
    const value = this.one(this.sum());
    if (typeof value === "number") return value;
    throw new InputError("expected a whole number", at, "a whole number");
  }

  private one(values: readonly Value[]): Value {
    if (values.length === 1) return values[0];
    throw new InputError("a list cannot stand inside an expression", this.at, "one expression in these brackets");
  }

  private sum(): Value[] {
    const first = this.product();
    if (this.token !== "+" && this.token !== "-") return first;
    const terms = [this.one(first)];
    while (this.token === "+" || this.token === "-") {
      const isMinus = this.advance() === "-";
      if (isMinus && isIdeal(terms[0])) throw this.notAnIdeal("a difference");
      const term = this.one(this.product());
      const signed = isMinus ? this.negative(term) : term;
      // A sum is taken from the left, so that its first integers may overflow and its first ideal takes the rest.
      if (terms.length === 1 && typeof terms[0] === "number" && typeof signed === "number") {
        terms[0] = this.int(terms[0] + signed);
      } else if (isIdeal(signed) || isIdeal(terms[0])) terms.push(this.idealPlus(sumOf(terms.splice(0)), signed));
      else terms.push(signed);
    }
    return [sumOf(terms)];
  }

  /** To an ideal Singular adds a `poly` as a generator, but a `number` as to a matrix. */
  private idealPlus(left: Value, right: Value): Ideal {
    const isNumber = (value: Value) => value instanceof Fraction && !this.holdsVariable(value.num);
    if (isNumber(left) || isNumber(right)) throw this.notAnIdeal("a sum with a number");
    return idealSum(left, right);
  }

  private holdsVariable(poly: Poly): boolean {
    return poly.involves((index) => index < (this.store.ring?.variables.length ?? 0));
  }

  private product(): Value[] {
    let values = this.signed();
    while (/^([*/%]|div|mod)$/.test(this.token)) {
      const { at } = this;
      const operator = this.advance();
      if (operator === "/" && /^\d+\//.test(this.token)) {
        throw new InputError(`Singular divides by the whole of ${this.token}: put brackets, as in x/(2*3)`, at);
      }
      const [left, right] = [this.one(values), this.one(this.signed())];
      values = [operator === "*" ? this.times(left, right) : this.quotient(left, operator, right, at)];
    }
    return values;
  }

  private signed(): Value[] {
    spend(1);
    guardNesting(++this.depth);
    this.take("+");
    const values = this.take("-") ? [this.negative(this.one(this.signed()))] : this.power();
    this.depth--;
    return values;
  }

  /** x^2^3 is (x^2)^3. */
  private power(): Value[] {
    const { token, at } = this;
    const isCall = this.source.text[this.end] === "(";
    let values = this.primary();
    while (this.take("^") || this.take("**")) {
      if (!isCall && !this.isName(token) && /^\d+[A-Za-z/]|[A-Za-z]\d*[A-Za-z]/.test(token)) {
        const readings = `Singular raises all of ${token} to the power; write (${token})^... for that, or * between factors`;
        throw new InputError(`this power is ambiguous: ${readings}`, at);
      }
      const isNegative = this.take("-");
      // Singular itself stops at x^2/3, which has only one meaning.
      if (/^\d+\//.test(this.token)) this.cutTokenAt(this.token.indexOf("/"));
      const exponent = this.one(this.primary());
      if (typeof exponent !== "number") throw new InputError("this exponent is not an integer", at, "an integer");
      values = [this.raised(this.one(values), isNegative ? -exponent : exponent, at)];
    }
    return values;
  }

  private cutTokenAt(length: number): void {
    this.token = this.token.slice(0, length);
    this.end = this.start + length;
  }

  private isName(word: string): boolean {
    return this.store.values.has(word) || this.store.ring?.indices.has(word) === true;
  }

  private primary(): Value[] {
    const { at } = this;
    if (this.take("(")) return this.closedList();
    if (!/^[A-Za-z\d]/.test(this.token)) throw this.unexpected("a number, a name or an opening bracket");
    const word = this.advance();
    if (this.token === "(" && /^\D/.test(word)) return this.called(word, at);
    const stored = this.store.values.get(word);
    if (stored === undefined) return [this.monomial(word, at)];
    if (!isIdeal(stored)) return [stored];
    if (!this.take("[")) return [{ ...stored, sources: new Set([...stored.sources, word]) }];
    const places = this.range("]");
    return places.map((place) => this.listed(stored, at)[place - 1] ?? this.outOfRange(`${word}[${place}]`, at));
  }

  private closedList(): Value[] {
    const values = this.list();
    this.expect(")");
    return values;
  }

  private range(closing: string): number[] {
    const first = this.integer();
    const integers = this.take("..") ? integersFrom(first, this.integer()) : [first];
    this.expect(closing);
    return integers;
  }

  /** A number, a name of the ring, or the short form in which 3x2y is 3*x^2*y. */
  private monomial(word: string, at: Place): Value {
    const indices = this.store.ring?.indices;
    const [, digits, letters] = MONOMIAL.exec(word) as RegExpExecArray;
    if (/^\d+$/.test(word) && Number(word) <= LARGEST_INT) return Number(word);
    const [above, below] = digits.split("/");
    let value = digits ? Fraction.constant(numberOf(above)) : Fraction.ONE;
    if (below) value = this.divided(value, Fraction.constant(BigInt(below)), below, at);
    else if (digits.includes(".")) this.checkDivisor(Fraction.of(value.den), `${value.den.content()}`, at);
    const whole = indices?.get(letters);
    if (whole !== undefined && !(digits && indices?.has(letters[0]) && letters.length > 1)) {
      return value.mul(Fraction.variable(whole));
    }
    let monomial = UNIT_MONOMIAL;
    for (const [piece, letter, exponent] of letters.matchAll(/(\D)(\d*)/g)) {
      const index = indices?.get(letter);
      if (index === undefined) throw new InputError(`${letters} is not declared`, at, "a variable of the ring");
      if (exponent && indices?.has(piece)) {
        throw new InputError(`Singular reads the ${piece} in ${word} as a power of ${letter}: write * and ^`, at);
      }
      guardDegree(Number(exponent));
      if (Number(exponent || 1) > 0) monomial = multiplyMonomials(monomial, [index, Number(exponent || 1)]);
    }
    return Fraction.of(value.num.mulTerm(monomial, 1n), value.den);
  }

  /** The names that `word` and the indices after it stand for: x(1..2) is x(1) and x(2). */
  indexedNames(word: string): string[] {
    let names = [word];
    while (this.take("(")) {
      let indices = [`${this.integer()}`];
      if (this.take("..")) indices = integersFrom(Number(indices[0]), this.integer()).map(String);
      else while (this.take(",")) indices[0] += `,${this.integer()}`;
      this.expect(")");
      enforceLimit("terms", names.length * indices.length, "the number of these names");
      names = names.flatMap((name) => indices.map((index) => `${name}(${index})`));
    }
    return names;
  }

  private called(word: string, at: Place): Value[] {
    if (this.store.stems.has(word)) {
      return this.indexedNames(word).map((name) => {
        const index = this.store.ring?.indices.get(name);
        const value = index === undefined ? this.store.values.get(name) : Fraction.variable(index);
        return value ?? this.outOfRange(name, at);
      });
    }
    const refusal = () => new InputError(`the command ${word.slice(0, 40)} is not read: write out what it gives`, at);
    if (
      !/^(ideal|poly|number|bigint|var|nvars|size|ncols|diff|jacob|maxideal)$/.test(word) &&
      !BASIS_COMMANDS.test(word)
    ) {
      throw refusal();
    }
    this.advance();
    const variables = (this.store.ring?.variables ?? []).map((_, i) => Fraction.variable(i));
    if (word === "nvars" && this.advance() && this.take(")")) return [variables.length];
    const args = this.closedList();
    const [first, second] = args;
    if (word === "ideal") return [idealOf(args)];
    if (BASIS_COMMANDS.test(word) && (args.length === 1 || typeof second === "number")) {
      return [{ ...idealOf([first]), isAsListed: false }];
    }
    if (word === "diff" && args.length === 2 && !isIdeal(first) && !isIdeal(second)) {
      const index = variables.findIndex((variable) => variable.equals(asFraction(second)));
      if (index >= 0) return [derivative(asFraction(first), index)];
    }
    if (args.length > 1) throw refusal();
    if (isIdeal(first)) {
      if (word === "ncols") return [this.listed(first, at).length];
      if (word === "size") return [this.listed(first, at).filter(({ num }) => !this.vanishes(num)).length];
    } else if (word === "var" && typeof first === "number") {
      return [variables[first - 1] ?? this.outOfRange(`var(${first})`, at)];
    } else if (word === "maxideal" && typeof first === "number" && first >= 0) {
      return [this.raised(idealOf(variables), first, at)];
    } else if (word === "jacob") return [idealOf(variables.map((_, i) => derivative(asFraction(first), i)))];
    else if (/^(poly|number|bigint)$/.test(word)) return [asFraction(first)];
    throw refusal();
  }

  /** The generators of an ideal, where their places matter. */
  listed({ generators, isAsListed }: Ideal, at: Place): readonly Fraction[] {
    if (isAsListed) return generators;
    throw new InputError("the generators of a sum, a product or a basis are not known one by one: list them", at);
  }

  private outOfRange(name: string, at: Place): never {
    throw new InputError(`${name} is not declared`, at);
  }

  private notAnIdeal(what: string): InputError {
    return new InputError(`in Singular ${what} makes a matrix of an ideal`, this.at);
  }

  private int(value: number): number {
    if (Math.abs(value) <= LARGEST_INT) return value;
    throw new InputError("this overflows Singular's int: write the number out, or use bigint(...)", this.at);
  }

  private negative(value: Value): Value {
    if (isIdeal(value)) throw this.notAnIdeal("the negative");
    return typeof value === "number" ? -value : value.neg();
  }

  private times(left: Value, right: Value): Value {
    if (typeof left === "number" && typeof right === "number") return this.int(left * right);
    if (!isIdeal(left) && !isIdeal(right)) return guardedProduct(asFraction(left), asFraction(right));
    const [a, b] = [idealOf([left]), idealOf([right])];
    enforceLimit("terms", a.generators.length * b.generators.length, "the size of this product of ideals");
    spend(a.generators.length * b.generators.length);
    const products = a.generators.flatMap((f) => b.generators.map((g) => guardedProduct(f, g)));
    return { ...idealSum(a, b), generators: distinct(products) };
  }

  private raised(base: Value, exponent: number, at: Place): Value {
    if (exponent < 0) return this.divided(Fraction.ONE, this.raised(base, -exponent, at), "this power", at);
    if (typeof base === "number") return this.int(base ** exponent);
    if (!isIdeal(base)) return guardedPower(base, BigInt(exponent));
    let power: Value = { ...base, generators: [Fraction.ONE], isAsListed: false };
    for (let i = 0; i < exponent; i++) power = this.times(power, base);
    return power;
  }

  private quotient(left: Value, operator: string, right: Value, at: Place): Value {
    if (isIdeal(left)) throw this.notAnIdeal("a quotient");
    const areInts = typeof left === "number" && typeof right === "number";
    if (areInts && right !== 0 && left % right === 0) return /%|mod/.test(operator) ? 0 : left / right;
    if (areInts && operator !== "/" && left >= 0 && right > 0) {
      return operator === "div" ? Math.floor(left / right) : left % right;
    }
    if (operator !== "/") throw new InputError(`${operator} is read only between positive integers`, at);
    if (!areInts || right === 0) return this.divided(asFraction(left), right, "this divisor", at);
    throw new InputError(
      `Singular rounds this quotient of integers: write ${left}/${right} with no space or bracket`,
      at,
    );
  }

  private divided(above: Fraction, below: Value, shown: string, at: Place): Fraction {
    if (isIdeal(below)) throw this.notAnIdeal("a quotient");
    this.checkDivisor(asFraction(below), typeof below === "number" ? `${below}` : shown, at);
    return guardedProduct(above, asFraction(below).inverse());
  }

  private checkDivisor({ num }: Fraction, shown: string, at: Place): void {
    if (num.isZero()) throw new InputError("division by zero", at);
    if (this.vanishes(num)) throw zeroDenominator(shown, this.store.ring?.characteristic.value ?? 0n, at);
    if (this.holdsVariable(num)) {
      throw new InputError("a polynomial cannot divide by a variable: Singular would drop the remainder", at);
    }
  }

  private vanishes(poly: Poly): boolean {
    const characteristic = this.store.ring?.characteristic.value ?? 0n;
    return poly.isZero() || (characteristic > 0n && poly.content() % characteristic === 0n);
  }
}

export function asFraction(value: number | Fraction): Fraction {
  return typeof value === "number" ? Fraction.constant(value) : value;
}

/** The ideal that a list of polynomials and ideals generates. */
export function idealOf(values: readonly Value[]): Ideal {
  const ideals = values.filter(isIdeal);
  const generators = values.flatMap((value) => (isIdeal(value) ? value.generators : [asFraction(value)]));
  spend(generators.length);
  return {
    generators,
    isAsListed: ideals.every(({ isAsListed }) => isAsListed),
    sources: new Set(ideals.flatMap(({ sources }) => [...sources])),
  };
}

function idealSum(left: Value, right: Value): Ideal {
  return { ...idealOf([left, right]), isAsListed: false };
}

/** The sum of polynomials, or the one value of any kind. */
function sumOf(terms: readonly Value[]): Value {
  if (terms.length === 1) return terms[0];
  return inBalancedTree((terms as (number | Fraction)[]).map(asFraction), guardedSum);
}

/** A denominator holds no variable. */
function derivative({ num, den }: Fraction, variable: number): Fraction {
  return Fraction.of(num.derivative(variable), den);
}
