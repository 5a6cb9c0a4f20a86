// Singular's scripts: one ring, and the declarations and assignments that build one ideal in it.

import { Fraction } from "../../../poly/fraction.js";
import { InputError, type Place } from "../../../runtime/errors.js";
import { enforceLimit, spend } from "../../../runtime/job.js";
import { endOfPiece } from "../../grammar/outline.js";
import { Source } from "../../source.js";
import {
  asFraction,
  BASIS_COMMANDS,
  Evaluator,
  type Ideal,
  idealOf,
  isIdeal,
  type Store,
  type Value,
} from "./expressions.js";
import { DEFAULT_RING, ringOf, type SingularRing } from "./ring.js";

const COMMENT_OR_STRING = /"(?:[^"\\]|\\.){0,9999}"|\/\/.*|#.*|\/\*[\s\S]*?(?:\*\/|$)|(?<=^|\n)(?:>|```.*)/g;
const TYPE = /^(int|bigint|number|poly|ideal|def)$/;
const SETTING = /^(?:LIB|string|short|printlevel|echo|timer|rtimer|option|system|setring|export)\b/;
/** A command whose argument is the ideal that the script is about. */
const COMPUTATION = new RegExp(`\\b(?:${BASIS_COMMANDS.source.slice(2, -2)}|solve)\\s*\\(`);
/** What only shows something: a name, or a command whose value is not kept. */
const DISPLAY = /^(?!(?:if|for|while|kill|execute|read)\b)(?:$|"|\w+\s*(?:$|[-+*^([]))[^=]*$/;

/** The ring and the ideal of a text, if it is a script for Singular. */
export function readSingular(text: Source): { ring: SingularRing; polynomials: Fraction[] } | undefined {
  if (!/(?:^|[;\n])[ \t>]*ring\s+\w+\s*[=;]/.test(text.text)) return undefined;
  const source = text.rewrite(COMMENT_OR_STRING, ([found]) => (found.startsWith('"') ? '""' : " "));
  const script = new Script(source);
  for (let start = 0; start < source.text.length; ) {
    const semicolon = source.text.indexOf(";", start);
    const end = semicolon < 0 ? source.text.length : semicolon;
    const statement = source.text.slice(start, end).trimStart();
    if (/^(quit|exit|\$)\s*$/.test(statement)) break;
    script.run(statement.trimEnd(), end - statement.length);
    start = end + 1;
  }
  return script.result();
}

class Script {
  private readonly store: Store = { values: new Map(), stems: new Set() };
  /** The ideals whose basis or solutions were asked for, and all that were made after the first such. */
  private readonly computed: { ideal: Ideal; at: Place }[] = [];
  private readonly ideals = new Map<string, Place>();
  /** Whether a name is an `int`, which takes no other value. */
  private readonly integers = new Set<string>();

  constructor(private readonly source: Source) {}

  run(statement: string, start: number): void {
    spend(1);
    const at = this.source.at(start);
    const [word = ""] = /^\w+/.exec(statement) ?? [];
    const isDeclaration = TYPE.test(word) && /^\w+\s+\w/.test(statement);
    const isKept =
      isDeclaration || (!DISPLAY.test(statement) && (this.store.values.has(word) || this.store.stems.has(word)));
    const computation = COMPUTATION.exec(statement);
    if (computation) this.noteComputation(start + computation.index + computation[0].length, at);
    if (word === "ring") this.declareRing(statement, start);
    else if (SETTING.test(statement) || /^(?:(?:int|def)\s+)?\w+\s*=\s*r?timer\b/.test(statement)) return;
    else if (/^(?:def|list)\s+\w+\s*=\s*solve\b|^int\s+\w+\s*=\s*(?:v?dim|degree|mult)\b/.test(statement)) return;
    else if (isKept) this.assign(new Evaluator(this.source, start, this.store), isDeclaration);
    else if (!DISPLAY.test(statement)) {
      const shown = statement.slice(0, 40).replace(/\s+/g, " ");
      throw new InputError(`the command "${shown}" is not read: give one ring, and the polynomials of one ideal`, at);
    }
  }

  private declareRing(statement: string, start: number): void {
    const { store } = this;
    const at = this.source.at(start);
    if (store.ring) throw new InputError("a second ring is not read: give one ring, and one ideal in it", at);
    const [head] = /^ring\s*\w*\s*=?\s*/.exec(statement) as RegExpExecArray;
    const integerIn = (text: string) => {
      const evaluator = new Evaluator(Source.of(text, at.line), 0, store);
      const value = evaluator.integer();
      evaluator.expect("");
      return value;
    };
    const place = this.source.at(start + head.length);
    store.ring = ringOf(statement.slice(head.length) || DEFAULT_RING, place, integerIn);
    for (const name of store.ring.indices.keys()) if (name.includes("(")) store.stems.add(name.split("(")[0]);
  }

  private noteComputation(argument: number, at: Place): void {
    const end = endOfPiece(this.source.text, argument, /,/);
    const values = new Evaluator(this.source.slice(argument, end), 0, this.store).list();
    this.computed.push({ ideal: idealOf(values), at });
  }

  /** `poly f, g = ...`, `ideal i`, `i = i, f` or `i[2] = f`. */
  private assign(evaluator: Evaluator, isDeclaration: boolean): void {
    const { at } = evaluator;
    const type = isDeclaration ? evaluator.advance() : undefined;
    const names: string[] = [];
    do {
      if (!/^[A-Za-z]/.test(evaluator.token)) throw evaluator.unexpected("a name");
      const word = evaluator.advance();
      if (evaluator.token === "(") this.store.stems.add(word);
      for (const name of evaluator.indexedNames(word)) names.push(name);
    } while (evaluator.take(","));
    const clash = names.find((name) => this.store.ring?.indices.has(name));
    if (clash) throw new InputError(`${clash} is a name of the ring, and cannot be given a value`, at);
    const place = !type && evaluator.take("[") ? evaluator.integer() : undefined;
    if (place !== undefined) evaluator.expect("]");
    const values = evaluator.take("=") ? evaluator.list() : names.map(() => 0);
    if (evaluator.token !== "") evaluator.expect(";");

    const typeOf = (name: string) =>
      type ?? (this.integers.has(name) ? "int" : this.ideals.has(name) ? "ideal" : "poly");
    if (place !== undefined) this.setGenerator(names[0], place, values, evaluator, at);
    else if (names.length === 1 && typeOf(names[0]) === "ideal") this.set(names[0], "ideal", idealOf(values), at);
    else if (names.length === values.length)
      for (const [i, name] of names.entries()) this.set(name, typeOf(name), values[i], at);
    else throw new InputError("this assignment has not as many values as names", at);
    const stored = this.store.values.get(names[0]) ?? 0;
    if (this.computed.length > 0 && isIdeal(stored)) this.computed.push({ ideal: stored, at });
  }

  private set(name: string, declared: string, value: Value, at: Place): void {
    const type = declared !== "def" ? declared : typeof value === "number" ? "int" : isIdeal(value) ? "ideal" : "poly";
    if (type !== "ideal" && (isIdeal(value) || (type === "int" && typeof value !== "number"))) {
      throw new InputError(`${name} is of the type ${type}, and cannot take this value`, at);
    }
    this.integers.delete(name);
    this.ideals.delete(name);
    if (type === "int") this.integers.add(name);
    if (type === "ideal") this.ideals.set(name, at);
    this.store.values.set(
      name,
      type === "ideal" ? idealOf([value]) : type === "int" || isIdeal(value) ? value : asFraction(value),
    );
  }

  /** An ideal grows by zeros up to the place that is set. */
  private setGenerator(name: string, place: number, values: readonly Value[], evaluator: Evaluator, at: Place): void {
    const [ideal, value] = [this.store.values.get(name), values[0]];
    if (ideal === undefined || !isIdeal(ideal) || place < 1 || values.length > 1 || isIdeal(value)) {
      throw new InputError("an entry is set in an ideal, from 1 on, to one polynomial", at, "i[1] = f;");
    }
    enforceLimit("terms", place, "the number of these generators");
    const before = evaluator.listed(ideal, at);
    const generators = Array.from({ length: Math.max(place, before.length) }, (_, i) => before[i] ?? Fraction.ZERO);
    spend(generators.length);
    generators[place - 1] = asFraction(value);
    this.store.values.set(name, { ...ideal, generators });
  }

  /** The ideal whose basis is asked for, or else the one that is no part of another. */
  result(): { ring: SingularRing; polynomials: Fraction[] } {
    const { ring, values } = this.store;
    const stored = [...this.ideals].map(([name, at]) => ({ name, ideal: values.get(name) as Ideal, at }));
    const parts = new Set(stored.flatMap(({ name, ideal }) => [...ideal.sources].filter((source) => source !== name)));
    const [first, ...others] = this.computed.length > 0 ? this.computed : stored.filter(({ name }) => !parts.has(name));
    if (!ring || !first) {
      const end = this.source.at(this.source.text.trimEnd().length);
      throw new InputError("there is no ideal after the ring", end, "ideal i = ...;");
    }
    const { generators } = first.ideal;
    const second = others.find(
      ({ ideal }) =>
        ideal.generators.length !== generators.length || ideal.generators.some((f, i) => !f.equals(generators[i])),
    );
    if (second) throw new InputError("a second ideal is not read: give one, or ask for std of just one", second.at);
    return { ring, polynomials: [...generators] };
  }
}
