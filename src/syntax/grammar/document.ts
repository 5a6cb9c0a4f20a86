import { InputError, type Place } from "../../job/errors.js";
import { enforceLimit } from "../../job/job.js";
import { Source } from "../source.js";
import type { Definition, Notation } from "./cursor.js";
import { fromLatex } from "./latex.js";
import { CLOSING, EQUATION_NUMBER, Parser } from "./parser.js";
import { type Declaration, type Phrase, type Statement, soleFactor, spelledName, wholeNumber } from "./tree.js";
import { fromUnicode } from "./unicode.js";
import { fromWorksheet } from "./worksheet.js";

/** A text parsed into declarations and statements, with no meaning given to its names yet. */
export interface Document {
  readonly notation: Notation;
  readonly declarations: Declaration[];
  readonly statements: Statement[];
  /** Choices made in reading that the user should see. */
  readonly notes: Set<string>;
}

/** The kind of input: what it may declare, and which constructs it has. */
export interface Genre {
  /** Each spelling of a keyword, in lower case, with the keyword it stands for. */
  readonly keywords: ReadonlyMap<string, string>;
  readonly hasDerivatives: boolean;
  readonly hasScientificNumbers: boolean;
  /** Whether statements are equations as a rule, so that a line without an equals sign is likely to be part of one. */
  readonly hasRelations: boolean;
}

const KEYWORD = /([A-Za-z][A-Za-z0-9]*)(?:[ \t]+(?:variables?|functions?))?[ \t]*:(?!=)/iy;
const EQUATION_LABEL = /^(eq|eqn|equation|ode|pde)\d*$/i;
const LEADING_NUMBER = /\([1-9]\d{0,2}(?:\.\d{1,3}){0,2}[a-d]?\)[ \t]+(?=[\w`∂\\(])/y;
const SOLVER = /(?:dsolve|pdsolve|pdesolve|N?DSolve(?:Value)?)[ \t]*(?=[([])/y;
const RELATIONS = new Map(
  Object.entries({ "=": "=", "==": "=", "!=": "!=", "<": "<", ">": "<", "<=": "<", ">=": "<" } as const),
);

/** Parses texts that belong together, such as the entries of a list of equations. */
export function parseDocument(texts: readonly (string | Source)[], genre: Genre): Document {
  const sources = texts.map((text, i) => (typeof text === "string" ? Source.of(text, i + 1) : text));
  enforceLimit(
    "input",
    sources.reduce((length, source) => length + source.text.length, 0),
    "the length of the input",
  );
  const uncommented = sources.map(withoutComments);
  const notation = notationOf(uncommented.map((source) => source.text).join("\n"), genre);
  const document: Document = { notation, declarations: [], statements: [], notes: new Set() };
  for (const source of uncommented) {
    const cleaned = fromLatex(
      fromUnicode(fromWorksheet(source)).rewrite(/&&(?![ \t]*[=\\])/g, notation.isLatex ? " " : ";"),
    );
    new StatementReader(new Parser(cleaned, notation), document, genre).readAll();
  }
  return document;
}

/** Parses a formula that we printed ourselves, which needs no cleaning. */
export function parsePrinted(text: string): Document {
  const genre = { keywords: new Map(), hasDerivatives: false, hasScientificNumbers: true, hasRelations: true };
  const notation = notationOf("", genre);
  const document: Document = { notation, declarations: [], statements: [], notes: new Set() };
  new StatementReader(new Parser(Source.of(text), notation), document, genre).readAll();
  return document;
}

export function withoutComments(source: Source): Source {
  return source.rewrite(/\r\n?|[\f\v]/g, "\n").rewrite(/#.*|^[ \t]*(?:%(?!(?:e|pi|i)\b)|\/\/|```).*/gm, "");
}

function notationOf(text: string, { hasDerivatives, hasScientificNumbers }: Genre): Notation {
  const isMathematica =
    /\b(?:Derivative|Sin|Cos|Tan|Exp|Log|Sqrt|Abs|DSolve)\[|\bD\[[^\]]{0,200}?[[,](?!\s*\d)|'\[|\w\[[A-Za-z][\s\S]{0,999}==/.test(
      text,
    );
  const isCode = isMathematica || /\b(?:diff|Diff|Derivative|Eq|Rational)\(|\bD(?:@@|\[\d)/.test(text);
  return { hasDerivatives, hasScientificNumbers, isMathematica, isCode, isLatex: /\\[A-Za-z]/.test(text) };
}

/** A statement, with the name under which a worksheet stored it. */
type Entry = Statement & { readonly definition?: Definition };

class StatementReader {
  private readonly entries: Entry[] = [];
  /** The names of stored equations. A later `sys := {eq1, eq2}` adds nothing. */
  private readonly labels = new Set<string>();
  private readonly assignsByEquals: boolean;
  private readonly startsWithPlus: boolean;

  constructor(
    private readonly parser: Parser,
    private readonly document: Document,
    private readonly genre: Genre,
  ) {
    this.startsWithPlus = parser.sees(/\s*\+/y) !== null;
    this.assignsByEquals = parser.sees(/[\s\S]*?(?:==|\bEq\(|\.diff\()/y) !== null;
  }

  readAll(): void {
    const { parser } = this;
    for (let separator = ";"; ; ) {
      while (parser.token.kind === "newline" || this.isAtSeparator()) {
        const { text } = parser.advance();
        if (text !== "\n") separator = text;
      }
      if (parser.token.kind === "end") break;
      if (!this.declaration()) this.line(separator === "\n");
      this.finishLine();
      separator = "\n";
    }
    for (const entry of this.entries) if (!entry.definition?.isUsed) this.document.statements.push(entry);
  }

  private isAtSeparator(): boolean {
    const { parser } = this;
    return [";", ",", ":"].some((sign) => parser.is(sign)) || parser.sees(/and\b|\.(?=\s|$)/y) !== null;
  }

  private finishLine(): void {
    const { parser } = this;
    if (
      parser.sees(/[.,;]?[ \t]*\(/y) &&
      !parser.is("(") &&
      parser.sees(new RegExp(`.[ \\t]*${EQUATION_NUMBER.source}`, "y"))
    )
      parser.advance();
    this.skipEquationNumber(EQUATION_NUMBER);
    if (parser.token.kind === "newline" || parser.token.kind === "end" || this.isAtSeparator()) return;
    throw parser.unexpected("an operator or the end of the line");
  }

  private skipEquationNumber(pattern: RegExp): void {
    const number = this.parser.sees(pattern)?.[0];
    if (!number) return;
    this.document.notes.add(`${number.trim()} is read as the number of an equation`);
    this.parser.skip(number.length);
  }

  private declaration(): boolean {
    const { parser, genre } = this;
    const found = parser.sees(KEYWORD);
    if (!found) return false;
    const at = parser.place();
    const keyword = genre.keywords.get(found[1].toLowerCase());
    if (keyword === undefined && !EQUATION_LABEL.test(found[1])) {
      const expected = [...new Set(genre.keywords.values())].filter(Boolean).join(", ");
      throw new InputError(
        `"${found[1]}:" is not a declaration${expected && `; those read here are ${expected}`}`,
        at,
        expected,
      );
    }
    parser.skip(found[0].length);
    // A heading such as "equations:" declares nothing.
    if (!keyword) return this.isAtLineEnd();
    const items: { item: Phrase; value?: Phrase }[] = [];
    while (!this.isAtLineEnd()) {
      items.push({ item: parser.phrase(), value: parser.take(":") ? parser.phrase() : undefined });
      if (!parser.take(",")) break;
    }
    this.document.declarations.push({ keyword, items, at });
    return true;
  }

  private isAtLineEnd(): boolean {
    return this.parser.token.kind === "newline" || this.parser.token.kind === "end" || this.parser.is(";");
  }

  private line(mayContinue: boolean): void {
    const { parser } = this;
    if (parser.sees(EQUATION_NUMBER) && this.entries.length > 0) return;
    this.skipEquationNumber(LEADING_NUMBER);
    const assignment = parser.sees(this.assignsByEquals ? /(\w+)[ \t]*(?::=|=(?!=))/y : /(\w+)[ \t]*:=/y);
    if (assignment) this.assignment(assignment[1], assignment[0].length);
    else if (!mayContinue || !this.continuation()) this.statements();
  }

  /** `pde := ...` stores an equation; `nu := 1/2` stores a value, which is written in wherever it is used. */
  private assignment(name: string, length: number): void {
    const { parser, entries } = this;
    parser.skip(length);
    parser.skipLineEnds();
    const [count, start, substituted] = [entries.length, parser.token.start, parser.substituted];
    parser.deepest = 0;
    this.statements();
    if (entries.length !== count + 1 || entries[count].relation) {
      this.labels.add(name);
      return;
    }
    const size = parser.token.start - start + parser.substituted - substituted;
    const definition = { phrase: entries[count].left, size, depth: parser.deepest, isUsed: false };
    parser.definitions.set(name, definition);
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
    if (!parser.is("+") && !parser.is("-")) return false;
    if (!this.genre.hasRelations) {
      if (parser.is("-") || this.startsWithPlus) return false;
      const advice = "end each polynomial with a comma, or leave out the plus";
      throw new InputError(`this line may be a new polynomial or the rest of the one above: ${advice}`, parser.place());
    }
    const hasRelation = parser.sees(/[^\n;]*=/y) !== null;
    if (hasRelation === (above.relation !== undefined) && (hasRelation || parser.is("-"))) return false;
    if (parser.is("-")) this.document.notes.add("a line that begins with a sign continues the line above it");
    const joined = (above.right ?? above.left) as Phrase[number][];
    for (const term of parser.phrase()) joined.push(term);
    if (hasRelation) this.relations((entries.pop() as Entry).left, above.at);
    return true;
  }

  /** One statement, or several in a list, in Eq(...) or in a call of a solver. */
  private statements(): void {
    const { parser } = this;
    const at = parser.place();
    const solver = parser.sees(SOLVER);
    if (solver) {
      parser.skip(solver[0].length);
      this.list(true);
    } else if (parser.sees(/(?:Eq|Ne)\(/y)) {
      const relation = parser.advance().text === "Eq" ? "=" : "!=";
      const sides = parser.inBrackets(")", () => ({
        left: parser.phrase(),
        right: parser.take(",") ? parser.phrase() : undefined,
      }));
      this.entries.push({ ...sides, relation, at });
    } else if (this.isAtList()) {
      this.list(false);
    } else {
      const left = parser.phrase();
      if (!this.labels.has(spelledName(soleFactor(left)) ?? "")) this.relations(left, at);
    }
  }

  /** Whether a bracket opens here and closes only where the statement ends. */
  private isAtList(): boolean {
    const { parser } = this;
    if (parser.token.kind !== "sign" || !CLOSING.has(parser.token.text)) return false;
    const text = (parser.sees(/[([{]/y) as RegExpExecArray).input;
    const brackets = /[()[\]{}]/g;
    brackets.lastIndex = parser.token.start;
    for (let depth = 0, found = brackets.exec(text); found; found = brackets.exec(text)) {
      depth += CLOSING.has(found[0]) ? 1 : -1;
      enforceLimit("nesting", depth, "the nesting of this expression");
      if (depth > 0) continue;
      const isFraction = /^\{[^{}]*\\over\b/.test(text.slice(parser.token.start, found.index));
      return (
        !isFraction && /^[ \t]*(?:[,;:.)\]}](?!diff)|\n|$|\s\(\d)/.test(text.slice(found.index + 1, found.index + 200))
      );
    }
    return false;
  }

  private list(firstOnly: boolean): void {
    const { parser } = this;
    parser.inBrackets(CLOSING.get(parser.token.text) as string, () => {
      this.statements();
      while (parser.take(",") || parser.take(";") || parser.take(".")) {
        if (parser.sees(/[)\]}]/y)) break;
        if (firstOnly) parser.phrase();
        else this.statements();
      }
    });
  }

  /** Reads what follows `first`: nothing, `= b`, or a chain `= b = 0`. */
  private relations(first: Phrase, at: Place, earlier?: Statement): void {
    const { parser } = this;
    const chain: Statement[] = earlier ? [earlier] : [];
    let left = first;
    for (let relation = this.relation(); relation; relation = this.relation()) {
      const signAt = parser.place();
      parser.operator();
      const right = parser.phrase();
      chain.push({ left, relation, right, at });
      const isRunOn = this.genre.hasDerivatives && chain.length > 1 && relation === "=";
      if (isRunOn && !this.relation() && wholeNumber(right) !== 0) {
        throw new InputError(
          "a second equals sign: put each equation on a line of its own, or end it with a semicolon",
          signAt,
        );
      }
      left = right;
    }
    const rest = parser.sees(/∈(?:[^,;\n([]|[([][^)\]\n]*[)\]])*/y);
    if (rest) parser.skip(rest[0].length);
    if (chain.length === 0) chain.push({ left, relation: rest ? "<" : undefined, at });
    // In a = b = 0 each member is zero.
    const last = chain[chain.length - 1];
    for (const link of chain)
      this.entries.push(link.relation === "=" && last.relation === "=" ? { ...link, right: last.right } : link);
  }

  private relation(): Statement["relation"] {
    return this.parser.token.kind === "sign" ? RELATIONS.get(this.parser.token.text) : undefined;
  }
}
