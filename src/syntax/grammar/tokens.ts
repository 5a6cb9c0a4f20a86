import { Rational } from "../../numbers/rational.js";
import { InputError, type Place } from "../../runtime/errors.js";
import { mayBeReserved } from "../alphabet.js";
import { guardNumberPower } from "../guards.js";
import type { Source } from "../source.js";
import type { Notation } from "./input-kind.js";

export interface Token {
  /** A "name" is a word known to be one symbol: it was quoted, or a Greek letter. Other words may be products. */
  readonly kind: "number" | "word" | "name" | "command" | "sign" | "newline" | "end";
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Whether white space stands before it. */
  readonly spaced: boolean;
}

export const LONGEST_WORD = 500;

/** The signs that never begin a longer token. */
const PLAIN_SIGNS = "+-^,;()[]{}'";
const DECIMAL = /\d+(?:\.\d+|\.(?=[ \t]*[-+*/)\]]|[eE][-+]?\d))?|\.\d+/y;
const POWER_OF_TEN = /(?:[eE]|\*\^)[-+]?\d+(?![\d_]|\.\d)/y;
const WORD = /[A-Za-z][A-Za-z0-9]*/y;
/** A name in backquotes, a reserved one that we printed with a trailing underscore, or one like _C1. */
const NAME =
  /`(\w+)`(\d*)|([A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+){0,9})_(?=[-+*/^=,;:()[\]<>!.§'\n]|[ \t]+[-+*/=<>!]|[ \t]*$)|(?<![\w)\]}'`∂∇⟧| \t])[ \t]*(_+[A-Za-z][A-Za-z0-9]*(?:_\d+|__)?)/y;
const COMMAND = /\\[A-Za-z]+/y;
const SIGN = /\*\*|===?|!=|<>|\/=|<=|>=|:=|__|[-+*/^=,;:.()[\]{}|'"_<>§¶∂∇√∛∫∈⟦⟧]/y;
const SAME_SIGN = new Map(Object.entries({ "**": "^", "<>": "!=", "/=": "!=", "===": "==", __: "_" }));

const ADVICE: readonly [RegExp, string][] = [
  [/[±∓]/, "give each choice of sign as a problem of its own"],
  [/[∑Σ∏…⋯]/, "write the terms out"],
  [/[□◻]/, "write the wave operator out, as in u_tt - u_xx"],
  [/!/, "write the factorial as a number"],
  [/\ufffd/, "the file is not in an encoding that could be recognised; save it as UTF-8"],
];

/** Splits cleaned text into tokens on demand, so that a long input is never held as a list of them. */
export class Scanner {
  /** Whether some word ends in an underscore, as gamma_ does. */
  private readonly hasEscapedNames: boolean;

  constructor(
    private readonly source: Source,
    private readonly scientificNumbers: Notation["scientificNumbers"],
  ) {
    this.hasEscapedNames = /_(?![\w{`])/.test(source.text);
  }

  place(token: Token): Place {
    return this.source.at(token.start);
  }

  /** What the sticky `pattern` matches at `offset`. */
  match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.source.text);
  }

  tokenAt(offset: number): Token {
    const { text } = this.source;
    let start = offset;
    while (text[start] === " " || text[start] === "\t") start++;
    const spaced = start > offset;
    const first = text.charAt(start);
    if (first === "" || first === "\n") return tokenOf(first ? "newline" : "end", first, start, spaced);
    if (PLAIN_SIGNS.includes(first)) return tokenOf("sign", first, start, spaced);
    const number = first <= "9" ? this.match(DECIMAL, start) : null;
    if (number) return tokenOf("number", number[0] + this.powerOfTen(number[0], start), start, spaced);
    const name =
      first === "`" || first === "_" || (first >= "A" && this.hasEscapedNames)
        ? this.nameAt(first === "_" ? offset : start)
        : null;
    const word = name?.[0].trimStart() ?? this.match(WORD, start)?.[0];
    if (word && word.length > LONGEST_WORD) throw new InputError("this name is too long", this.source.at(start));
    if (name && word) return tokenOf("name", name[3] ?? name[4] ?? name[1] + name[2], start, spaced, word.length);
    if (word) return tokenOf("word", word, start, spaced);
    const sign = this.match(SIGN, start)?.[0];
    if (sign) return tokenOf("sign", SAME_SIGN.get(sign) ?? sign, start, spaced, sign.length);
    const command = this.match(COMMAND, start);
    if (command) return tokenOf("command", command[0], start, spaced);
    throw this.strangeCharacter(start);
  }

  /** u_ is a subscript that is missing, and gamma_ is a name. */
  private nameAt(offset: number): RegExpExecArray | null {
    const found = this.match(NAME, offset);
    const escaped = found?.[3];
    return !escaped || mayBeReserved(escaped, "maple") || mayBeReserved(escaped, "sympy") ? found : null;
  }

  /** The e-3 of 2e-3. Nobody multiplies by 1 or 1.5 without a sign, but 2e may be a product. */
  private powerOfTen(digits: string, start: number): string {
    const found = this.scientificNumbers === "never" ? null : this.match(POWER_OF_TEN, start + digits.length);
    if (!found || this.scientificNumbers === "always" || /^1$|\./.test(digits)) return found?.[0] ?? "";
    const readings = `for a number write ${digits}.0${found[0]}; for a product write ${digits}*${found[0]}`;
    throw new InputError(`${digits}${found[0]} is ambiguous: ${readings}`, this.source.at(start));
  }

  private strangeCharacter(offset: number): InputError {
    const code = this.source.text.codePointAt(offset) ?? 0;
    const character = String.fromCodePoint(code);
    const shown = /[\p{C}\p{M}]/u.test(character)
      ? `U+${code.toString(16).toUpperCase().padStart(4, "0")}`
      : `"${character}"`;
    const advice = ADVICE.find(([pattern]) => pattern.test(character));
    const message = `the character ${shown} has no meaning here${advice ? `: ${advice[1]}` : ""}`;
    return new InputError(message, this.source.at(offset), "a name, a number, an operator or a bracket");
  }
}

function tokenOf(kind: Token["kind"], text: string, start: number, spaced: boolean, length = text.length): Token {
  return { kind, text, start, end: start + length, spaced };
}

/** A decimal is exact: 0.1 is 1/10. */
export function numberOf(text: string): Rational {
  if (/^\d+$/.test(text)) return Rational.of(BigInt(text));
  const [mantissa, exponent = "0"] = text.split(/[eE]|\*\^/);
  const [whole, decimals = ""] = mantissa.split(".");
  const shift = BigInt(exponent) - BigInt(decimals.length);
  guardNumberPower(Rational.of(10), shift);
  const digits = BigInt(whole + decimals);
  return shift < 0n ? Rational.of(digits, 10n ** -shift) : Rational.of(digits * 10n ** shift);
}
