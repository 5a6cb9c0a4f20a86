import type { InputError, Place } from "../../job/errors.js";
import { Rational } from "../../numbers/rational.js";
import { builtInFunction, GREEK, isSpecialFunction } from "../alphabet.js";
import {
  adjacentBracket,
  eachFactor,
  type Factor,
  factorsOf,
  isJuxtaposed,
  NO_MARKS,
  type Phrase,
  type Respelling,
  wordFactor,
} from "../grammar/tree.js";
import { ambiguity, COORDINATES, type Context, stemOf } from "./context.js";

/** Words that are one symbol in every field: dimensionless numbers and short forms of Greek letters. */
const CUSTOMARY =
  /^(Re|Im|Pr|Pe|Ra|Gr|Ma|Nu|Fr|We|Sc|Le|Da|Bi|Ro|Ri|St|Ha|Kn|Ek|Ec|Bo|Ca|PI|eps|lam|sig|gam|kap|hbar)\d*$/;
const LONGEST_PIECE = 24;
/** A longer word is a name, whatever it spells. */
const LONGEST_PRODUCT = 60;

/** Splits the words that are products written without a sign, such as the uu of 6uu_x, and keeps names whole. */
export function splittingWords(phrases: readonly Phrase[], context: Context): Respelling {
  const words = new Words(context);
  for (const phrase of phrases) eachFactor(phrase, (factor, next) => words.observe(factor, next));
  return (factor) => {
    const { atom, at, joint, marks } = factor;
    const pieces = atom.kind === "word" && !atom.whole ? words.split(atom.text, at) : undefined;
    if (!pieces || pieces.length === 1) return undefined;
    return pieces.map((piece, i): Factor => {
      const word = wordFactor(piece, at, i === pieces.length - 1 ? marks : NO_MARKS, i === 0 ? joint : "nothing");
      return /^\d/.test(piece) ? { ...word, atom: { kind: "number", value: Rational.of(BigInt(piece)) } } : word;
    });
  };
}

class Words {
  /** Names that are declared or stand alone somewhere. */
  private readonly known: Set<string>;
  private readonly unknowns: Set<string>;
  private readonly coordinates: Set<string>;
  private readonly differentiated = new Set<string>();
  private readonly undifferentiated = new Set<string>();
  private readonly called = new Set<string>();
  private readonly decided = new Map<string, readonly string[]>();
  private readonly seen = { star: false, juxtaposition: false, power: false, subscript: false, prime: false };

  constructor(private readonly context: Context) {
    this.known = new Set(context.names);
    this.unknowns = new Set(context.unknowns);
    this.coordinates = new Set(context.independent);
  }

  observe(factor: Factor, next: Factor | undefined): void {
    const { atom, marks } = factor;
    if (next?.joint === "*") this.seen.star = true;
    const isFunction = atom.kind === "word" && builtInFunction(atom.text);
    if (isJuxtaposed(next) && !isFunction && (atom.kind === "number" || !adjacentBracket(next)))
      this.seen.juxtaposition = true;
    if (marks.some((mark) => mark.kind === "power")) this.seen.power = true;
    if (atom.kind === "derivative") {
      for (const variable of atom.variables) this.coordinates.add(variable);
      const target = atom.operand ? factorsOf(atom.operand)?.[0].atom : next?.atom;
      if (target?.kind === "word") this.noteDerivative(target.text, target.whole);
    }
    if (atom.kind !== "word") return;
    if (atom.whole || this.isOneSymbol(atom.text)) this.known.add(atom.text);
    if (adjacentBracket(next)) this.called.add(atom.text);
    if (this.context.mode !== "algebra" && this.isDerivative(factor)) this.noteDerivative(atom.text, atom.whole);
    else this.undifferentiated.add(atom.text);
  }

  private isDerivative({ marks }: Factor): boolean {
    let found = false;
    for (const mark of marks) {
      if (mark.kind === "primes" || mark.kind === "dots") found = this.seen.prime = true;
      if (mark.kind !== "subscript") continue;
      const letters = [...mark.text.replace(/[ ,]/g, "")];
      if (
        !letters.every((letter) => COORDINATES.has(letter) || this.coordinates.has(letter)) &&
        letters[0] !== letters[1]
      )
        continue;
      found = this.seen.subscript = true;
      for (const letter of letters) if (letter === letters[0] || COORDINATES.has(letter)) this.coordinates.add(letter);
    }
    return found;
  }

  private noteDerivative(word: string, whole: boolean): void {
    this.differentiated.add(word);
    if (whole || this.isOneSymbol(word)) this.unknowns.add(word);
    else if (word.length <= 3 || this.piecesOf(word).length <= 2)
      this.unknowns.add(this.piecesOf(word).at(-1) as string);
  }

  private isOneSymbol(word: string): boolean {
    const stem = stemOf(word);
    return (
      stem.length === 1 ||
      GREEK.has(stem) ||
      builtInFunction(word) !== undefined ||
      this.context.declaredAs(word) !== undefined
    );
  }

  /** The word cut into names, each as long as it can be. */
  private piecesOf(word: string): string[] {
    const pieces: string[] = [];
    for (let start = 0; start < word.length; start += pieces[pieces.length - 1].length) {
      const rest = word.slice(start, start + LONGEST_PIECE);
      let length = rest.length;
      const isName = (piece: string) => this.context.names.has(piece) || GREEK.has(piece) || this.isFunctionIn(piece);
      while (length > 1 && !isName(rest.slice(0, length))) length--;
      const piece = rest.slice(0, length);
      const digits = builtInFunction(piece) ? "" : (/^\d*/.exec(word.slice(start + length))?.[0] ?? "");
      pieces.push(piece + digits);
    }
    return pieces;
  }

  /** Inside a longer word, asin is a times sin, and two letters are too few to tell a function by. */
  private isFunctionIn(piece: string): boolean {
    return builtInFunction(piece) !== undefined && !/^a(?!r|bs)|^[A-Z]|^(tg|lg)$/.test(piece);
  }

  private isVariable(name: string): boolean {
    if (this.unknowns.has(name) || this.coordinates.has(name)) return true;
    return (
      this.context.mode === "equations" &&
      !this.context.declared.independent &&
      this.seen.prime &&
      (name === "x" || name === "t")
    );
  }

  split(word: string, at: Place): readonly string[] {
    let pieces = this.decided.get(word);
    if (pieces) return pieces;
    pieces = this.decide(word, at);
    this.decided.set(word, pieces);
    const isNew = pieces.some((piece) => !this.known.has(piece) && !this.isVariable(piece) && !builtInFunction(piece));
    if (pieces.length > 1 && isNew) this.context.notes.add(`${word} is read as the product ${pieces.join("*")}`);
    return pieces;
  }

  private decide(word: string, at: Place): readonly string[] {
    const { context } = this;
    if (context.declaredAs(word) || word.length > LONGEST_PRODUCT) return [word];
    if (context.mode === "algebra") return this.decideInAlgebra(word, at);
    if (this.isOneSymbol(word)) return this.decideLookAlike(word, at);
    if (isSpecialFunction(word)) return [word];
    const pieces = this.piecesOf(word);
    const last = pieces[pieces.length - 1];
    if (CUSTOMARY.test(word) && !this.unknowns.has(last)) return [word];
    if (context.notation.isCode && !context.notation.isLatex) return [word];
    this.refuseLostSubscript(word, pieces, at);
    // Nobody differentiates x by x: in ux_t, ux is one unknown.
    if (this.differentiated.has(word) && this.coordinates.has(last)) return [word];
    const isOld = (piece: string) =>
      this.known.has(piece) || this.isVariable(piece) || /^\d/.test(piece) || builtInFunction(piece);
    const fresh = pieces.filter((piece) => !isOld(piece));
    const isRepeated = pieces.every((piece) => piece === last);
    const isSelfMade = this.differentiated.has(word) && !this.known.has(last) && !isRepeated;
    const usesStars = this.seen.star && !this.seen.juxtaposition && !context.notation.isLatex;
    if (usesStars && isSelfMade) return [word];
    if (fresh.length === 0) {
      if (usesStars) context.notes.add(`${word} is read as the product ${pieces.join("*")}`);
      return pieces;
    }
    if (builtInFunction(last) && this.called.has(word) && fresh.length <= 2) return pieces;
    const firstVariable = pieces.findIndex((piece) => this.isVariable(piece) || builtInFunction(piece));
    // Coefficients come first, so "rate" is not r*a*t*e.
    const isOrderly =
      firstVariable >= 0 && pieces.slice(firstVariable).every((piece) => isOld(piece) || this.called.has(word));
    if (pieces.length > 3 && !(isOrderly && fresh.length <= 2)) return [word];
    if (context.notation.isLatex || (!usesStars && (pieces.length <= 3 || fresh.length === 1))) return pieces;
    if (!isOrderly) return [word];
    throw this.productOrName(word, pieces, at);
  }

  private productOrName(word: string, pieces: readonly string[], at: Place): InputError {
    const keyword = this.differentiated.has(word) ? "dependent" : this.called.has(word) ? "functions" : "parameters";
    const declaration = this.context.mode === "equations" ? `"${keyword}: ${word}"` : "it";
    return ambiguity(word, [`for a product write ${pieces.join("*")}`, `for one name declare ${declaration}`], at);
  }

  /** mu may be m*u, and y2 may be a y^2 that lost its exponent in copying. */
  private decideLookAlike(word: string, at: Place): readonly string[] {
    const { mode, notation } = this.context;
    if (mode !== "equations" || notation.isCode) return [word];
    if (/^[mn]u$/.test(word) && this.unknowns.has("u")) {
      if (notation.isLatex) this.context.notes.add(`${word} is read as ${word[0]}*u; the Greek letter is \\${word}`);
      if (notation.isLatex) return [word[0], "u"];
      if (this.differentiated.has(word) && !this.undifferentiated.has(word))
        throw this.productOrName(word, [word[0], "u"], at);
    }
    if (/^a(sin|cos|tan)h?$/.test(word) && (notation.isLatex || !this.seen.star)) {
      if (notation.isLatex || !this.called.has(word)) return ["a", word.slice(1)];
      this.context.notes.add(`${word} is read as arc${word.slice(1)}; for a product write a*${word.slice(1)}`);
    }
    const [, stem, digit] = /^(\D+)([2-9])$/.exec(word) ?? [];
    if (
      stem &&
      this.isVariable(stem) &&
      !this.seen.power &&
      !this.differentiated.has(word) &&
      !this.known.has(`${stem}1`)
    ) {
      throw ambiguity(word, [`for a power write ${stem}^${digit}`, `for a constant declare "parameters: ${word}"`], at);
    }
    return [word];
  }

  /** ux in a partial differential equation is more likely u_x than u*x. */
  private refuseLostSubscript(word: string, pieces: readonly string[], at: Place): void {
    const start = pieces.findLastIndex((piece) => this.unknowns.has(piece));
    const letters = pieces.slice(start + 1);
    if (start < 0 || letters.length === 0 || !this.seen.subscript || this.differentiated.has(word)) return;
    if (!letters.every((letter) => COORDINATES.has(letter) || this.coordinates.has(letter))) return;
    const derivative = `${pieces.slice(0, start + 1).join("*")}_${letters.join("")}`;
    throw ambiguity(word, [`for a derivative write ${derivative}`, `for a product write ${pieces.join("*")}`], at);
  }

  /** With its names declared, a word is a product of them or a mistake. */
  private decideInAlgebra(word: string, at: Place): readonly string[] {
    if (stemOf(word).length === 1 || GREEK.has(stemOf(word)) || builtInFunction(word)) return [word];
    const pieces = this.piecesOf(word);
    const { isCode, isLatex } = this.context.notation;
    const usesStars = this.seen.star && !this.seen.juxtaposition && !isLatex;
    if (pieces.every((piece) => this.context.declaredAs(piece))) return pieces;
    if (isCode || CUSTOMARY.test(word)) return [word];
    const fresh = pieces.filter((piece) => !this.known.has(piece));
    if (usesStars && fresh.length === 0) throw this.productOrName(word, pieces, at);
    if (usesStars || !(isLatex || pieces.length <= 3 || fresh.length <= 1 || /\d\D/.test(word) || isAscending(pieces)))
      return [word];
    return pieces;
  }
}

/** abcd is a product, and "rate" is a word. */
function isAscending(pieces: readonly string[]): boolean {
  return pieces.every((piece, i) => i === 0 || pieces[i - 1] < piece);
}
