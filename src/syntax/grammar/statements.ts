import { InputError, type Place } from "../../runtime/errors.js";
import type { Stretch } from "../source.js";
import { isLimit, isNameOfNext, mayHoldLimits } from "./asides.js";
import type { Definition } from "./cursor.js";
import type { Document, InputKind } from "./input-kind.js";
import { endOfPiece, type Span } from "./outline.js";
import { CLOSING, EQUATION_NUMBER, type Parser } from "./parser.js";
import { decimalComma } from "./refusals.js";
import {
  adjacentBracket,
  type Declaration,
  factorsOf,
  numberFactor,
  type Phrase,
  phraseOf,
  placeOf,
  type Statement,
  soleFactor,
  spelledName,
  type Term,
  wholeNumber,
} from "./tree.js";
import { Worksheet } from "./worksheets/worksheet.js";

const KEYWORD = /([A-Za-z][A-Za-z0-9]*)(?:[ \t]+(?:variables?|functions?))?[ \t]*:(?!=)/iy;
/** After a label stands an equation or nothing. After a misspelt keyword stand names. */
const AFTER_LABEL = /[^:]*:[ \t]*(?:\n|[^\n;]*?(?:[=<>'∂]|_\{?[txyz]|diff\())/y;
const LEADING_NUMBER = /\([1-9]\d{0,2}(?:\.\d{1,3}){0,2}[a-d]?\)[ \t]+(?=[\w`∂\\([])/y;
const STOP_BEFORE_NUMBER = /\.(?=[ \t]*\(\d)/y;
/** A derivative such as u_t is never the name under which something is stored. */
const ASSIGNMENT = /(?![A-Za-z]_[txyz]+\b)`?(\w+)`?[ \t]*(:=|=(?!=))/y;
const END_OF_STATEMENT = /[ \t]*(?:[,;:)\]}]|\.(?!diff|derivative)|\n|$|\s\(\d)/y;
const END_OF_PIECE = /[,;\n]|:(?![=-])/;
const END_OF_COMMAND = /[;\n]|:(?![=-])/;
const JOINED_LISTS = /(?:Join|Flatten)(?=\[)/y;
const RELATIONS = new Map(
  Object.entries({ "=": "=", "==": "=", ":=": "=", "!=": "!=", "<": "<", ">": "<", "<=": "<", ">=": "<" } as const),
);

/** A statement, with the definition under which a worksheet stored it. */
type Entry = Statement & { readonly definition?: Definition };

/** Reads the lines of one text into a document: declarations, equations, lists of them, and assignments. */
export class StatementReader {
  private readonly entries: Entry[] = [];
  private readonly worksheet: Worksheet<Entry>;
  private readonly mayHoldLimits: boolean;
  /** What the words before them call the statements that follow. */
  private role: Statement["role"];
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
    this.worksheet = new Worksheet(parser.text, inputKind);
    this.mayHoldLimits = inputKind.name === "equations" && mayHoldLimits(parser.text);
  }

  readAll(): void {
    const { parser } = this;
    for (let isSeparated = true; ; isSeparated = false) {
      while (parser.token.kind === "newline" || this.isAtSeparator()) {
        this.refuseDecimalComma();
        if (parser.advance().kind !== "newline") isSeparated = true;
      }
      if (parser.token.kind === "end") break;
      if (parser.is("¶")) this.connective();
      else if (!this.declaration()) this.line(!isSeparated);
      this.finishLine();
    }
    for (const entry of this.worksheet.asked(this.entries, this.document.notes)) {
      if (!entry.definition?.isUsed) this.document.statements.push(entry);
    }
  }

  /** The signs that stand for words: "¶let" before one definition, and the others for all that follows. */
  private connective(): void {
    const { parser, role } = this;
    const at = parser.place();
    parser.advance();
    const { text } = parser.advance();
    if (text === "otherwise") {
      // It is the range of the last line of cases.
      this.entries.push({ left: phraseOf([numberFactor(0, at)]), relation: "<", set: text, at });
      return;
    }
    this.role = text === "then" ? undefined : text === "boundary" ? "condition" : "definition";
    if (text !== "let") return;
    this.statements();
    this.role = role;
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
    const isLabel = /^(eq|eqn|equation|ode|pde)\d*$/i.test(found[1]);
    if (keyword === undefined && !isLabel && !(inputKind.name === "equations" && parser.sees(AFTER_LABEL))) {
      const expected = [...new Set(inputKind.keywords.values())].filter(Boolean).join(", ");
      const listed = expected && `; those read here are ${expected}`;
      throw new InputError(`"${found[1].slice(0, 40)}:" is not a declaration${listed}`, at, expected);
    }
    if (keyword === undefined && !isLabel) this.document.notes.add(`"${found[1].slice(0, 40)}:" is read as a label`);
    this.role = undefined;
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
      entries.push({ ...entry, at: placeOf(entry.left), role: "domain" });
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
    if (this.worksheet.hasSolver && this.command()) return;
    const assignment = parser.sees(ASSIGNMENT);
    if (assignment && (assignment[2] === ":=" || (this.assignsByEquals && !this.role))) {
      this.assignment(assignment[1], assignment[0].length);
    } else if (!mayContinue || !this.continuation()) this.statements();
  }

  /** A call of a solver, of which the equations are read; or what follows it, which is left out. */
  private command(): boolean {
    const { parser, worksheet } = this;
    const { start } = parser.token;
    const end = endOfPiece(parser.text, start, END_OF_COMMAND);
    const call = worksheet.isSolved ? undefined : worksheet.equationsOfCall(start, end);
    if (!call && !worksheet.isSolved) return false;
    if (!call)
      this.document.notes.add(`${parser.source.quote(start, end)} is left out: it comes after the call of the solver`);
    else worksheet.solve(this.collected(() => this.eachOf(call)));
    parser.skipTo(end);
    return true;
  }

  private eachOf(spans: readonly Span[]): void {
    const { parser } = this;
    for (const { start, end } of spans) {
      parser.skipTo(start);
      parser.unbroken(() => {
        do this.statements();
        while (parser.token.start < end && parser.take(";"));
      });
      if (parser.token.start < end) throw parser.unexpected("an operator or a comma");
    }
  }

  /** The statements that `read` adds, or names by their labels. */
  private collected(read: () => void): Entry[] {
    const count = this.entries.length;
    const named = this.worksheet.namedDuring(read);
    return [...named, ...this.entries.slice(count)];
  }

  /** `pde := ...` stores an equation; `nu := 1/2` stores a value, which is written in wherever it is used. */
  private assignment(name: string, length: number): void {
    const { parser, entries } = this;
    const { start } = parser.token;
    parser.skip(length);
    parser.skipLineEnds();
    const count = entries.length;
    let stored: Entry[] = [];
    const { size, depth } = parser.measured(() => {
      stored = this.collected(() => {
        this.statements();
        // Maple's sequence of equations has no brackets.
        const isSequence = parser.notation.isCode && (entries.length === count || entries[count].relation);
        while (isSequence && parser.sees(/,(?![ \t]*(?:\w+[ \t]*:?=(?!=)|\n|$))/y) && parser.take(","))
          this.statements();
      });
    });
    if (
      entries.length !== count + 1 ||
      stored.length > 1 ||
      entries[count].relation ||
      entries[count].role === "limit"
    ) {
      this.worksheet.store(name, stored);
      return;
    }
    const definition = { phrase: entries[count].left, size, depth, isUsed: false };
    parser.definitions.set(name, definition);
    this.document.defined.add(name);
    entries[count] = { ...entries[count], definition, storedAs: name, written: this.writtenFrom(start) };
  }

  /** Joins a line that begins with an operator to the statement above it, as in a broken display. */
  private continuation(): boolean {
    const { parser, entries } = this;
    const above = entries.at(-1);
    if (!above || above.definition) return false;
    if (parser.is("=") || parser.is("==")) {
      entries.pop();
      this.relations(above.right ?? above.left, above.at, undefined, above.right && above);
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

  /** One statement, or several in a list. */
  private statements(): void {
    const { parser } = this;
    const at = parser.place();
    const { start } = parser.token;
    if (parser.sees(JOINED_LISTS)) parser.advance();
    if (parser.isAtBracketsBefore(END_OF_STATEMENT)) this.list();
    else if (this.mayHoldLimits && this.limit()) return;
    else if (parser.sees(/(?:Eq|Ne)\(/y)) {
      const relation = parser.advance().text === "Eq" ? "=" : "!=";
      const readSides = () => ({ left: parser.phrase(), right: parser.take(",") ? parser.phrase() : undefined });
      this.entries.push({ ...parser.inBrackets(")", readSides), relation, at, written: this.writtenFrom(start) });
    } else {
      const left = parser.phrase();
      if (!this.worksheet.recall(spelledName(soleFactor(left)))) this.relations(left, at, start);
    }
  }

  private writtenFrom(start: number): Stretch {
    return this.parser.source.stretch(start, this.parser.token.start);
  }

  /** Passes over a condition that the grammar need not understand. */
  private limit(): boolean {
    const { parser } = this;
    const [at, { start }] = [parser.place(), parser.token];
    const end = endOfPiece(parser.text, start, END_OF_PIECE);
    if (!isLimit(parser.text.slice(start, end))) return false;
    parser.skipTo(end);
    this.entries.push({ left: phraseOf([numberFactor(0, at)]), role: "limit", at, written: this.writtenFrom(start) });
    return true;
  }

  private list(): void {
    const { parser } = this;
    parser.inBrackets(CLOSING.get(parser.token.text) as string, () => {
      this.statements();
      this.refuseDecimalComma();
      while ((parser.take(",") || parser.take(";") || parser.take(".")) && !parser.sees(/[)\]}]/y)) this.statements();
    });
  }

  /** Reads what follows `first`: nothing, `= b`, or a chain `= b = c`, in which each member equals the last. */
  private relations(first: Phrase, at: Place, start?: number, earlier?: Statement): void {
    const { parser } = this;
    const after = parser.token.start;
    const chain: Statement[] = earlier ? [earlier] : [];
    let [left, role, signAt] = [first, this.role, at];
    for (let relation = this.relation(); relation; relation = this.relation()) {
      signAt = parser.place();
      const sign = parser.operator().text;
      const right = parser.phrase();
      if (sign === ":=") role = "definition";
      chain.push(sign.startsWith(">") ? { left: right, relation, right: left, at } : { left, relation, right, at });
      left = right;
    }
    const set = parser.is("∈") ? this.set() : undefined;
    // Nothing is left out of a polynomial system, so no note quotes it.
    const written = this.inputKind.name === "polynomials" ? undefined : this.writtenFrom(start ?? after);
    if (chain.length > 1 && this.inputKind.name === "equations" && isNameOfNext(chain[0], parser.text)) {
      this.document.notes.add(`the first member of ${written?.quoted} is read as a name for the second`);
      chain.shift();
    }
    if (chain.length === 0) chain.push({ left, relation: set?.startsWith("∈") ? "<" : undefined, at });
    const last = chain[chain.length - 1];
    if (chain.length > 1 && last.relation === "=") this.refuseRunOn(chain, signAt);
    for (const { left, relation, right } of chain) {
      const isToLast = relation === "=" && last.relation === "=";
      this.entries.push({
        left,
        relation,
        right: isToLast ? last.right : right,
        role,
        set,
        at: (start !== undefined && written) || at,
        written,
      });
    }
  }

  private set(): string {
    const { parser } = this;
    const end = endOfPiece(parser.text, parser.token.start, END_OF_PIECE);
    const set = parser.text.slice(parser.token.start, end).replace(/[\s`]|\.\s*$|\s\(\d[\w.]*\)\s*$/g, "");
    parser.skipTo(end);
    return set.replace(/^∈¶(in|on)/, "$1 ");
  }

  /**
   * x' = y y' = -x is two equations that have lost the line end between them. Only a chain to zero is taken, and one
   * of names such as a = b = 1.
   */
  private refuseRunOn(chain: readonly Statement[], at: Place): void {
    const end = chain[chain.length - 1].right as Phrase;
    const isOfPoints = ({ left }: Statement) =>
      factorsOf(left)?.every((factor, i) => i === 0 || adjacentBracket(factor));
    if (this.inputKind.name === "brackets" || wholeNumber(end) === 0 || chain.every(isOfPoints)) return;
    throw new InputError(
      "a second equals sign: put each equation on a line of its own, or end it with a semicolon",
      at,
    );
  }

  private relation(): Statement["relation"] {
    return this.parser.token.kind === "sign" ? RELATIONS.get(this.parser.token.text) : undefined;
  }
}
