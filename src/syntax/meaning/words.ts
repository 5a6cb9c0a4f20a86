import { InputError, type Place } from "../../runtime/errors.js";
import { builtInFunction, HYPERBOLIC, isSpecialFunction, VECTOR_OPERATORS } from "../alphabet.js";
import { type Factor, NO_MARKS, numberFactor, wordFactor } from "../grammar/tree.js";
import type { Respelling } from "../grammar/walk.js";
import { ambiguity, asConstant, type Context, stemOf } from "./context.js";
import type { WordSurvey } from "./word-survey.js";

/** Words that are one symbol in every field: dimensionless numbers and short forms of Greek letters. */
const CUSTOMARY = /^(Re|Im|Pr|Pe|Ra|Gr|Ma|Nu|Fr|We|Sc|Le|Da|Bi|Ro|Ri|St|Ha|Kn|Ek|Ec|Bo|Ca|eps|lam|sig|gam|kap)\d*$/;
const PROSE = /^(all|the|let|if|is|of|on|in|or|mod|such|that|then|when|with|[Ss]olve|[Ff]ind|[Ll]et|[Tt]he)$/;
/** Before a bracket these may be functions that we do not know. */
const SHORT_FUNCTIONS = /^(sn|cn|dn|Ai|Bi|Ei|Si|Ci|Li|li)$/;
/** A longer word is a name, whatever it spells. */
const LONGEST_PRODUCT = 60;
const MOST_REMEMBERED = 1000;

/** Splits the words that are products written without a sign, such as the uu of 6uu_x, and keeps names whole. */
export function splittingWords(survey: WordSurvey, context: Context): Respelling {
  const splitter = new Splitter(survey, context);
  const decided = new Map<string, readonly string[]>();
  return ({ atom, at, joint, marks }) => {
    if (atom.kind !== "word" || atom.whole) return undefined;
    const pieces = decided.get(atom.text) ?? splitter.split(atom.text, at);
    if (decided.size < MOST_REMEMBERED) decided.set(atom.text, pieces);
    if (pieces[0] === atom.text) return undefined;
    return pieces.map((piece, i): Factor => {
      const factor = /^\d/.test(piece) ? numberFactor(BigInt(piece), at) : wordFactor(piece, at);
      return { ...factor, joint: i === 0 ? joint : "nothing", marks: i === pieces.length - 1 ? marks : NO_MARKS };
    });
  };
}

class Splitter {
  constructor(
    private readonly survey: WordSurvey,
    private readonly context: Context,
  ) {}

  split(word: string, at: Place): readonly string[] {
    const { context, survey } = this;
    if (/^P[iI]$/.test(word) && (context.notation.isCode || !context.names.has(word))) return ["pi"];
    if (context.declaredAs(word) || word.length > LONGEST_PRODUCT) return [word];
    if (context.mode !== "algebra" && VECTOR_OPERATORS.has(word)) return [word];
    if (context.mode !== "algebra" && this.isHyperbolic(word)) return [HYPERBOLIC.get(word) as string];
    if (survey.isOneSymbol(word)) {
      return context.mode === "equations" && !context.notation.isCode ? this.lookAlike(word, at) : [word];
    }
    const pieces = survey.piecesOf(word);
    const isProduct =
      context.mode === "algebra" ? this.isProductInAlgebra(word, pieces, at) : this.isProduct(word, pieces, at);
    // A remark beside an equation would pass for a product with a parameter.
    if (
      survey.spaced.has(word) &&
      (PROSE.test(word) || (!isProduct && /^[A-Za-z]{4,}$/.test(word))) &&
      !context.notation.isMathematica
    ) {
      const advice = "put # before a remark, or * between factors";
      throw new InputError(`the word "${word}" stands among the symbols with no sign: ${advice}`, at, "an operator");
    }
    if (isProduct && context.mode === "equations") for (const piece of pieces) this.refuseLostExponent(piece, at);
    if (isProduct && (survey.usesStars || pieces.length > 3)) {
      context.notes.add(`${word} is read as the product ${pieces.join("*")}`);
    }
    return isProduct ? pieces : [word];
  }

  /** sh u and ch(2x), in a text that has no h. */
  private isHyperbolic(word: string): boolean {
    const { known, differentiated, beforeOperand, withoutOperand } = this.survey;
    const isFunction = HYPERBOLIC.has(word) && beforeOperand.has(word) && !withoutOperand.has(word);
    if (!isFunction || known.has("h") || differentiated.has(word)) return false;
    this.context.notes.add(`${word} is read as the function ${HYPERBOLIC.get(word)}`);
    return true;
  }

  private isProduct(word: string, pieces: readonly string[], at: Place): boolean {
    const { survey } = this;
    const { isLatex } = this.context.notation;
    if (this.isNameForSure(word, pieces)) return false;
    if (SHORT_FUNCTIONS.test(word) && survey.called.has(word) && !pieces.some((piece) => survey.known.has(piece))) {
      throw this.productOrName(word, pieces, at);
    }
    this.refuseLostSubscript(word, pieces, at);
    const isOld = (piece: string) =>
      survey.known.has(piece) || survey.isVariable(piece) || /^\d/.test(piece) || builtInFunction(piece) !== undefined;
    const fresh = pieces.filter((piece) => !isOld(piece)).length;
    const isCalled = survey.called.has(word);
    if (fresh === 0 || (isCalled && fresh <= 2 && builtInFunction(pieces[pieces.length - 1]))) return true;
    // Coefficients come before variables, so "rate" is not r*a*t*e.
    const firstVariable = pieces.findIndex((piece) => survey.isVariable(piece) || builtInFunction(piece));
    const isOrderly = firstVariable >= 0 && (isCalled || pieces.slice(firstVariable).every(isOld));
    if (pieces.length > 3 && !(isOrderly && fresh <= 2)) return false;
    if (isLatex || (!survey.usesStars && (pieces.length <= 3 || fresh === 1))) return true;
    if (isOrderly) throw this.productOrName(word, pieces, at);
    return false;
  }

  private isNameForSure(word: string, pieces: readonly string[]): boolean {
    const { survey } = this;
    const { isCode, isLatex } = this.context.notation;
    const last = pieces[pieces.length - 1];
    if ((isCode && !isLatex) || isSpecialFunction(word) || (CUSTOMARY.test(word) && !survey.unknowns.has(last))) {
      return true;
    }
    if (!survey.differentiated.has(word)) return false;
    // Nobody differentiates x by x: in ux_t, ux is one unknown. So is a word none of whose letters occurs alone.
    if (survey.coordinates.has(last)) return true;
    const isCoefficient = (piece: string) => piece === last || survey.isVariable(piece);
    return survey.usesStars && !survey.known.has(last) && !pieces.slice(0, -1).every(isCoefficient);
  }

  /** ux in a partial differential equation is more likely u_x than u*x. */
  private refuseLostSubscript(word: string, pieces: readonly string[], at: Place): void {
    const { survey } = this;
    const end = pieces.findLastIndex((piece) => survey.unknowns.has(piece)) + 1;
    const letters = pieces.slice(end);
    if (end === 0 || letters.length === 0 || !survey.has.subscript || survey.differentiated.has(word)) return;
    if (!letters.every((letter) => survey.isCoordinate(letter))) return;
    const derivative = `${pieces.slice(0, end).join("*")}_${letters.join("")}`;
    throw ambiguity(word, [`for a derivative write ${derivative}`, `for a product write ${pieces.join("*")}`], at);
  }

  /** Words that are one symbol as a rule, but may be something else. */
  private lookAlike(word: string, at: Place): readonly string[] {
    if (/^[mn]u$/.test(word) && this.survey.unknowns.has("u")) return this.greekOrProduct(word, at);
    if (/^a(sin|cos|tan)h?$/.test(word)) return this.inverseOrProduct(word, at);
    this.refuseLostExponent(word, at);
    return [word];
  }

  /** In a text with no exponent at all, y2 may be a y^2 that was flattened in copying. */
  private refuseLostExponent(word: string, at: Place): void {
    const { survey } = this;
    const [, stem, digit] = /^(\D+)([2-9])$/.exec(word) ?? [];
    const isNumbered = survey.unknowns.has(word) || survey.known.has(`${stem}1`) || this.context.declaredAs(word);
    if (!stem || isNumbered || survey.has.power || !survey.isVariable(stem)) return;
    throw ambiguity(word, [`for a power write ${stem}^${digit}`, asConstant(word)], at);
  }

  private greekOrProduct(word: string, at: Place): readonly string[] {
    const { survey, context } = this;
    const isOnlyDifferentiated = survey.differentiated.has(word) && !survey.undifferentiated.has(word);
    const isLetterKnown = survey.known.has(word[0]) && !survey.usesStars;
    if (context.notation.isLatex || (isOnlyDifferentiated && isLetterKnown)) {
      context.notes.add(`${word} is read as the product ${word[0]}*u`);
      return [word[0], "u"];
    }
    if (isOnlyDifferentiated && !survey.usesStars) throw this.productOrName(word, [word[0], "u"], at);
    if (isLetterKnown) context.notes.add(`${word} is read as the Greek letter; the product is ${word[0]}*u`);
    return [word];
  }

  private inverseOrProduct(word: string, at: Place): readonly string[] {
    const { survey, context } = this;
    const direct = word.slice(1);
    if (context.notation.isLatex || (!survey.usesStars && !survey.called.has(word))) return ["a", direct];
    if (survey.usesStars || !survey.known.has("a") || context.declared.independent) return [word];
    throw ambiguity(word, [`for a product write a*${direct}`, `for the inverse function write arc${direct}`], at);
  }

  /** In polynomials and brackets nothing marks a variable, so the style of the text decides. */
  private isProductInAlgebra(word: string, pieces: readonly string[], at: Place): boolean {
    const { survey, context } = this;
    if (pieces.every((piece) => context.declaredAs(piece))) return true;
    if (context.notation.isCode || CUSTOMARY.test(word)) return false;
    const fresh = pieces.filter((piece) => !survey.known.has(piece)).length;
    // x2y is x^2*y to Singular, and x2*y beside x1.
    const isShortForm =
      /\d\D/.test(word) && new Set(pieces.map(stemOf)).size === pieces.length && fresh > 0 && !survey.has.power;
    if (isShortForm && !context.declared.dependent) {
      throw ambiguity(word, ["write ^ before each exponent", 'or list the names under "variables:"'], at);
    }
    if (survey.usesStars && fresh === 0) throw this.productOrName(word, pieces, at);
    const looksLikeProduct = pieces.length <= 3 || fresh <= 1 || /\d\D/.test(word) || isAscending(pieces);
    return !survey.usesStars && (context.notation.isLatex || looksLikeProduct);
  }

  private productOrName(word: string, pieces: readonly string[], at: Place): InputError {
    const { differentiated, called } = this.survey;
    const asFunction = called.has(word) ? "functions" : "parameters";
    const keyword = differentiated.has(word) ? "dependent" : asFunction;
    const declaration = this.context.mode === "equations" ? `"${keyword}: ${word}"` : "it";
    return ambiguity(word, [`for a product write ${pieces.join("*")}`, `for one name declare ${declaration}`], at);
  }
}

/** abcd is a product, and "rate" is a word. */
function isAscending(pieces: readonly string[]): boolean {
  return pieces.every((piece, i) => i === 0 || pieces[i - 1] < piece);
}
