import { InputError, type Place } from "../../runtime/errors.js";
import { enforceLimit } from "../../runtime/job.js";
import { guardNesting } from "../guards.js";
import type { Source } from "../source.js";
import type { Notation } from "./input-kind.js";
import { Scanner, type Token } from "./tokens.js";
import type { Phrase } from "./tree.js";

/** A name given to an expression by `:=`. `size` counts its characters, with earlier definitions written out. */
export interface Definition {
  readonly phrase: Phrase;
  readonly size: number;
  readonly depth: number;
  isUsed: boolean;
}

/** The position of a parser in its text. Inside brackets, and after an operator, a line end is only a space. */
export class Cursor {
  readonly text: string;
  token: Token;
  /** How many brackets and operators are open. */
  depth = 0;
  /** The largest depth so far, and the characters that definitions have brought in. */
  private deepest = 0;
  private substituted = 0;
  private openBrackets = 0;
  private readonly scanner: Scanner;

  constructor(
    readonly source: Source,
    readonly notation: Notation,
    readonly definitions = new Map<string, Definition>(),
  ) {
    this.scanner = new Scanner(source, notation.scientificNumbers);
    this.text = source.text;
    this.token = this.scanner.tokenAt(0);
  }

  place(): Place {
    return this.scanner.place(this.token);
  }

  is(sign: string): boolean {
    return this.token.text === sign && this.token.kind === "sign";
  }

  /** What the sticky `pattern` matches from the current token on. */
  sees(pattern: RegExp): RegExpExecArray | null {
    return this.scanner.match(pattern, this.token.start);
  }

  advance(): Token {
    const { token } = this;
    this.skip(token.end - token.start);
    return token;
  }

  skipTo(offset: number): void {
    this.skip(offset - this.token.start);
  }

  /** Moves past so many characters. */
  skip(length: number): void {
    this.token = this.scanner.tokenAt(this.token.start + length);
    if (this.openBrackets > 0) this.skipLineEnds();
  }

  skipLineEnds(): void {
    while (this.token.kind === "newline") this.token = { ...this.scanner.tokenAt(this.token.end), spaced: true };
  }

  /** Moves past an operator, whose operand may be on the next line. */
  operator(): Token {
    const token = this.advance();
    const next = this.token;
    this.skipLineEnds();
    // An operator that ends the text is reported where it stands.
    if (this.token.kind === "end") this.token = { ...this.token, start: next.start };
    return token;
  }

  take(sign: string): boolean {
    const isThere = this.is(sign);
    if (isThere) this.advance();
    return isThere;
  }

  keepFirstCharacter(): void {
    const { text, start } = this.token;
    if (text[0] !== ".") this.token = { ...this.token, text: text[0], end: start + 1 };
  }

  nested<T>(read: () => T): T {
    this.recordDepth(++this.depth);
    const result = read();
    this.depth--;
    return result;
  }

  protected get isInBrackets(): boolean {
    return this.openBrackets > 0;
  }

  protected enterBrackets(): void {
    this.openBrackets++;
    this.depth++;
  }

  /** Reads as inside brackets, where a line end is a space. */
  unbroken(read: () => void): void {
    this.openBrackets++;
    read();
    this.openBrackets--;
  }

  /** Reads from the opening bracket that is the current token to the matching `closing` one. */
  inBrackets<T>(closing: string, read: () => T): T {
    const opening = this.token.text;
    const at = this.place();
    this.openBrackets++;
    this.advance();
    const inside = this.nested(read);
    this.openBrackets--;
    if (this.take(closing)) return inside;
    const shown = closing === "⟧" ? "|" : closing;
    if (this.token.kind !== "end") throw this.unexpected(`an operator or "${shown}"`);
    throw new InputError(`this "${opening === "⟦" ? "|" : opening}" is never closed`, at, `"${shown}"`);
  }

  /** Whether a bracket opens here, and `following` matches where it closes. */
  isAtBracketsBefore(following: RegExp): boolean {
    if (!this.is("(") && !this.is("[") && !this.is("{")) return false;
    const brackets = /([([{])|[)\]}]|(\\over\b)/g;
    brackets.lastIndex = this.token.start;
    let depth = 0;
    for (let found = brackets.exec(this.text); found; found = brackets.exec(this.text)) {
      // The braces of {a \over b} are part of the fraction.
      if (found[2] && depth === 1) return false;
      if (!found[2]) depth += found[1] ? 1 : -1;
      if (depth === 0) return this.scanner.match(following, brackets.lastIndex) !== null;
      guardNesting(depth);
    }
    return false;
  }

  /** The size and the depth of what `read` reads, with definitions written out. */
  measured(read: () => void): Pick<Definition, "size" | "depth"> {
    const before = this.token.start + this.substituted;
    this.deepest = 0;
    read();
    return { size: this.token.start + this.substituted - before, depth: this.deepest };
  }

  definitionOf(word: string): Phrase | undefined {
    const definition = this.definitions.size > 0 ? this.definitions.get(word) : undefined;
    if (!definition) return undefined;
    definition.isUsed = true;
    this.substituted += definition.size;
    this.recordDepth(this.depth + definition.depth + 1);
    enforceLimit("terms", this.substituted, "the size of this expression with its definitions written out");
    return definition.phrase;
  }

  private recordDepth(depth: number): void {
    this.deepest = Math.max(this.deepest, depth);
    guardNesting(depth);
  }

  unexpected(expected: string): InputError {
    const { kind, text } = this.token;
    const found =
      kind === "end" ? "the end of the input" : kind === "newline" ? "the end of the line" : `"${text.slice(0, 40)}"`;
    return new InputError(`expected ${expected}, but found ${found}`, this.place(), expected);
  }
}
