import { InputError, type Place } from "../../runtime/errors.js";
import type { Definition } from "./cursor.js";
import type { Document, InputKind } from "./input-kind.js";
import { CLOSING, EQUATION_NUMBER, type Parser } from "./parser.js";
import { decimalComma } from "./refusals.js";
import {
  type Declaration,
  type Phrase,
  placeOf,
  type Statement,
  soleFactor,
  spelledName,
  type Term,
  wholeNumber,
} from "./tree.js";

const KEYWORD = /([A-Za-z][A-Za-z0-9]*)(?:[ \t]+(?:variables?|functions?))?[ \t]*:(?!=)/iy;
const EQUATION_LABEL = /^(eq|eqn|equation|ode|pde)\d*$/i;
const LEADING_NUMBER = /\([1-9]\d{0,2}(?:\.\d{1,3}){0,2}[a-d]?\)[ \t]+(?=[\w`∂\\([])/y;
const STOP_BEFORE_NUMBER = /\.(?=[ \t]*\(\d)/y;
/** A derivative such as u_t is never the name under which something is stored. */
const ASSIGNMENT = /(?![A-Za-z]_[txyz]+\b)`?(\w+)`?[ \t]*(:=|=(?!=))/y;
const SOLVER = /(?:dsolve|pdsolve|pdesolve|N?DSolve(?:Value)?)[ \t]*(?=[([])/y;
const END_OF_STATEMENT = /[ \t]*(?:[,;:)\]}]|\.(?!diff)|\n|$|\s\(\d)/y;
const MEMBERSHIP = /∈(?:[^,;\n([]|[([][^)\]\n]{0,99}[)\]]){0,200}/y;
const RELATIONS = new Map(
  Object.entries({ "=": "=", "==": "=", "!=": "!=", "<": "<", ">": "<", "<=": "<", ">=": "<" } as const),
);

/** A statement, with the definition under which a worksheet stored it. */
type Entry = Statement & { readonly definition?: Definition };

/** Reads the lines of one text into a document: declarations, equations, lists of them, and assignments. */
export class StatementReader {
  private readonly entries: Entry[] = [];
  /** The names of stored equations. A later `sys := {eq1, eq2}` adds nothing. */
  private readonly labels = new Set<string>();
  /** Where equations are written with == or Eq, a single = assigns. */
  private readonly assignsByEquals: boolean;
  private readonly startsWithPlus: boolean;

  constructor(
    private readonly parser: Parser,
    private readonly document: Document,
    private readonly inputKind: InputKind,
  ) {
    this.startsWithPlus = /^\s*\+/.test(parser.text);
    this.assignsByEquals = /==|\bEq\(|\.diff\(/.test(parser.text);
  }

  readAll(): void {
    const { parser } = this;
    for (let isSeparated = true; ; isSeparated = false) {
      while (parser.token.kind === "newline" || this.isAtSeparator()) {
        this.refuseDecimalComma();
        if (parser.advance().kind !== "newline") isSeparated = true;
      }
      if (parser.token.kind === "end") break;
      if (!this.declaration()) this.line(!isSeparated);
      this.finishLine();
    }
    for (const entry of this.entries) if (!entry.definition?.isUsed) this.document.statements.push(entry);
  }

  private isAtSeparator(): boolean {
    const { parser } = this;
    return (
      parser.is(";") || parser.is(",") || parser.is(":") || (parser.is(".") && parser.sees(/\.(?:\s|$)/y) !== null)
    );
  }

  private isAtLineEnd(): boolean {
    const { kind } = this.parser.token;
    return kind === "newline" || kind === "end" || this.parser.is(";");
  }

  /** A comma ends a statement, so 0,5*y would pass for two. */
  private refuseDecimalComma(): void {
    const { parser } = this;
    if (this.inputKind.name === "polynomials" || !parser.sees(/(?<=(?<![\w^])\d{1,9}),\d/y)) return;
    const isBetweenEquations = this.entries.at(-1)?.relation && parser.sees(/,[^=,;\n]*=/y);
    if (!isBetweenEquations) throw decimalComma(parser.place());
  }

  private finishLine(): void {
    const { parser } = this;
    if (parser.sees(STOP_BEFORE_NUMBER)) parser.advance();
    this.skipEquationNumber(EQUATION_NUMBER);
    if (!this.isAtLineEnd() && !this.isAtSeparator()) throw parser.unexpected("an operator or the end of the line");
  }

  private skipEquationNumber(pattern: RegExp): void {
    const number = this.parser.sees(pattern)?.[0];
    if (!number) return;
    this.document.notes.add(`${number.trim()} is read as the number of an equation`);
    this.parser.skip(number.length);
  }

  /** Reads a declaration if one stands here, and tells whether that was all there is to the line. */
  private declaration(): boolean {
    const { parser, inputKind } = this;
    const found = parser.sees(KEYWORD);
    if (!found) return false;
    const at = parser.place();
    const keyword = inputKind.keywords.get(found[1].toLowerCase());
    if (keyword === undefined && !EQUATION_LABEL.test(found[1])) {
      const expected = [...new Set(inputKind.keywords.values())].filter(Boolean).join(", ");
      const listed = expected && `; those read here are ${expected}`;
      throw new InputError(`"${found[1].slice(0, 40)}:" is not a declaration${listed}`, at, expected);
    }
    parser.skip(found[0].length);
    // A heading such as "equations:" declares nothing.
    if (!keyword) return this.isAtLineEnd();
    if (keyword === "domain") this.inequalities();
    else this.document.declarations.push({ keyword, items: this.declaredItems(), at });
    return true;
  }

  /** The items of `domain:`. Unlike a range that is pasted after an equation, none of them may be left out. */
  private inequalities(): void {
    const { parser, entries } = this;
    const count = entries.length;
    do this.relations(parser.phrase(), parser.place());
    while (parser.take(","));
    for (const entry of entries.splice(count)) {
      if (entry.relation !== "<" || !entry.right) {
        throw new InputError('"domain:" takes inequalities, such as -2 < y < 2', placeOf(entry.left), '"<" or ">"');
      }
      entries.push({ ...entry, at: placeOf(entry.left), isDeclared: true });
    }
  }

  private declaredItems(): Declaration["items"] {
    const { parser } = this;
    const items: Declaration["items"][number][] = [];
    while (!this.isAtLineEnd()) {
      items.push({ item: parser.phrase(), value: parser.take(":") ? parser.phrase() : undefined });
      const following = parser.sees(/,[ \t]*(\w+)[ \t]*:/y)?.[1].toLowerCase();
      if (this.inputKind.keywords.has(following ?? "") || !parser.take(",")) break;
    }
    return items;
  }

  private line(mayContinue: boolean): void {
    const { parser } = this;
    if (this.entries.length > 0 && this.inputKind.name !== "polynomials" && parser.sees(EQUATION_NUMBER)) return;
    this.skipEquationNumber(LEADING_NUMBER);
    const assignment = parser.sees(ASSIGNMENT);
    if (assignment && (assignment[2] === ":=" || this.assignsByEquals)) {
      this.assignment(assignment[1], assignment[0].length);
    } else if (!mayContinue || !this.continuation()) this.statements();
  }

  /** `pde := ...` stores an equation; `nu := 1/2` stores a value, which is written in wherever it is used. */
  private assignment(name: string, length: number): void {
    const { parser, entries } = this;
    parser.skip(length);
    parser.skipLineEnds();
    const count = entries.length;
    const { size, depth } = parser.measured(() => this.statements());
    if (entries.length !== count + 1 || entries[count].relation) {
      this.labels.add(name);
      return;
    }
    const definition = { phrase: entries[count].left, size, depth, isUsed: false };
    parser.definitions.set(name, definition);
    this.document.defined.add(name);
    entries[count] = { ...entries[count], definition, isStored: true };
  }

  /** Joins a line that begins with an operator to the statement above it, as in a broken display. */
  private continuation(): boolean {
    const { parser, entries } = this;
    const above = entries.at(-1);
    if (!above || above.definition) return false;
    if (parser.is("=") || parser.is("==")) {
      entries.pop();
      this.relations(above.right ?? above.left, above.at, above.right && above);
      return true;
    }
    const hasRelation = parser.sees(/[-+][^\n;=]*=/y) !== null;
    if (!(parser.is("+") || parser.is("-")) || this.beginsNewStatement(above, hasRelation)) return false;
    if (parser.is("-")) this.document.notes.add("a line that begins with a sign continues the line above it");
    const joined = (above.right ?? above.left) as Term[];
    for (const term of parser.phrase()) joined.push(term);
    if (hasRelation) this.relations((entries.pop() as Entry).left, above.at);
    return true;
  }

  /** Two lines make one equation if they have one equals sign between them. */
  private beginsNewStatement(above: Statement, hasRelation: boolean): boolean {
    const { parser } = this;
    if (this.inputKind.name !== "polynomials") {
      return hasRelation === (above.relation !== undefined) && (hasRelation || parser.is("-"));
    }
    if (parser.is("-") || this.startsWithPlus) return true;
    const advice = "end each polynomial with a comma, or leave out the plus";
    throw new InputError(`this line may be a new polynomial or the rest of the one above: ${advice}`, parser.place());
  }

  /** One statement, or several in a list or in a call of a solver. */
  private statements(): void {
    const { parser } = this;
    const at = parser.place();
    const solver = parser.sees(SOLVER);
    if (solver) parser.skip(solver[0].length);
    if (solver || parser.isAtBracketsBefore(END_OF_STATEMENT)) {
      this.list(solver !== null);
    } else if (parser.sees(/(?:Eq|Ne)\(/y)) {
      const relation = parser.advance().text === "Eq" ? "=" : "!=";
      const readSides = () => ({ left: parser.phrase(), right: parser.take(",") ? parser.phrase() : undefined });
      this.entries.push({ ...parser.inBrackets(")", readSides), relation, at });
    } else {
      const left = parser.phrase();
      if (!this.labels.has(spelledName(soleFactor(left)) ?? "")) this.relations(left, at);
    }
  }

  private list(isSolverCall: boolean): void {
    const { parser } = this;
    parser.inBrackets(CLOSING.get(parser.token.text) as string, () => {
      this.statements();
      this.refuseDecimalComma();
      while ((parser.take(",") || parser.take(";") || parser.take(".")) && !parser.sees(/[)\]}]/y)) {
        if (isSolverCall) parser.phrase();
        else this.statements();
      }
    });
  }

  /** Reads what follows `first`: nothing, `= b`, or a chain `= b = c`, in which each member equals the last. */
  private relations(first: Phrase, at: Place, earlier?: Statement): void {
    const { parser } = this;
    const chain: Statement[] = earlier ? [earlier] : [];
    let left = first;
    for (let relation = this.relation(); relation; relation = this.relation()) {
      const signAt = parser.place();
      const isDescending = parser.token.text.startsWith(">");
      parser.operator();
      const right = parser.phrase();
      chain.push(isDescending ? { left: right, relation, right: left, at } : { left, relation, right, at });
      if (chain.length > 1 && relation === "=" && !this.relation()) this.refuseRunOn(right, signAt);
      left = right;
    }
    const membership = parser.sees(MEMBERSHIP);
    if (membership) parser.skip(membership[0].length);
    if (chain.length === 0) chain.push({ left, relation: membership ? "<" : undefined, at });
    const last = chain[chain.length - 1];
    for (const link of chain) {
      this.entries.push(link.relation === "=" && last.relation === "=" ? { ...link, right: last.right } : link);
    }
  }

  /** x' = y y' = -x is two equations that have lost the line end between them. Only a chain to zero is taken. */
  private refuseRunOn(end: Phrase, at: Place): void {
    if (this.inputKind.name === "brackets" || wholeNumber(end) === 0) return;
    throw new InputError(
      "a second equals sign: put each equation on a line of its own, or end it with a semicolon",
      at,
    );
  }

  private relation(): Statement["relation"] {
    return this.parser.token.kind === "sign" ? RELATIONS.get(this.parser.token.text) : undefined;
  }
}
