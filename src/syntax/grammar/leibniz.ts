import { InputError } from "../../runtime/errors.js";
import { GREEK } from "../alphabet.js";
import { guardOrder } from "../guards.js";
import {
  type Atom,
  type Factor,
  factorsOf,
  isJuxtaposed,
  isWord,
  type Mark,
  NO_MARKS,
  type Phrase,
  phraseOf,
  placeOf,
  spelledName,
  wholeNumber,
  wordFactor,
} from "./tree.js";

/** What stands above the line: d^order, then the operand. */
interface Numerator {
  readonly order: number;
  /** Whether the order was written on the line, as d2y/dx2 is when copied from a PDF. */
  readonly flattened: boolean;
  readonly operand: readonly Factor[];
}

const isLetter = (word: string) => /^[A-Za-z]\d*$/.test(word) || GREEK.has(word.replace(/\d+$/, ""));
const isD = (factor: Factor | undefined) => isWord(factor, "d") || isWord(factor, "∂");

/** The derivative that \frac{above}{below} is, if it is one. */
export function leibnizFraction(above: Phrase, below: Phrase): Atom | undefined {
  const [top, bottom] = [withoutOuterBrackets(above), withoutOuterBrackets(below)];
  if (!top || !bottom) return undefined;
  refuseMaterialDerivative(top[0], bottom[0]);
  const numerator = numeratorOf(top);
  const denominator = numerator && denominatorOf(bottom, 0, numerator);
  if (!numerator || !denominator) return refuseDifferential(numerator, bottom, 0);
  if (denominator.end === bottom.length) return derivativeOf(numerator, denominator.variables);
  throw new InputError("the orders above and below the line of this derivative differ", top[0].at);
}

/** The factors of a term, with each dy/dx, d^2y/dx^2, (dy)/(dx) and d/dx made one factor. */
export function withLeibnizQuotients(factors: readonly Factor[]): readonly Factor[] {
  if (!factors.some((factor) => factor.joint === "/")) return factors;
  const result: Factor[] = [];
  for (let i = 0; i < factors.length; ) {
    const end = factors[i].joint === "/" ? replaceQuotient(result, factors, i) : undefined;
    if (end === undefined) result.push(factors[i]);
    i = end ?? i + 1;
  }
  return result;
}

/** Replaces the numerator at the end of `before` by the derivative, and returns where its denominator ends. */
function replaceQuotient(before: Factor[], factors: readonly Factor[], slash: number): number | undefined {
  const below = unbracketed(factors[slash]);
  const first = (below ?? factors.slice(slash, slash + 1))[0];
  refuseMaterialDerivative(before[before.length - 1], first);
  if (first.atom.kind !== "word" || !/^[d∂]/.test(first.atom.text)) return undefined;
  for (let start = before.length - 1; start >= 0; start--) {
    const above = before.slice(start);
    const [coefficient, top] = withoutCoefficient((above.length === 1 && unbracketed(above[0])) || above);
    const numerator = numeratorOf(top);
    if (numerator) {
      const denominator = denominatorOf(below ?? factors, below ? 0 : slash, numerator);
      if (!denominator) return refuseDifferential(numerator, below ?? factors, below ? 0 : slash);
      if (below && denominator.end < below.length) return undefined;
      const atom = derivativeOf(numerator, denominator.variables);
      const { joint, at } = above[0];
      before.length = start;
      if (coefficient) before.push({ ...coefficient, joint });
      before.push({ joint: coefficient ? "nothing" : joint, atom, marks: NO_MARKS, at });
      return below ? slash + 1 : denominator.end;
    }
    if (!isJuxtaposed(before[start]) || above.length > 8) break;
  }
  return undefined;
}

/** Equation editors double the braces: \frac{{dy}}{{dx}}. */
function withoutOuterBrackets(phrase: Phrase): readonly Factor[] | undefined {
  let factors = factorsOf(phrase);
  while (factors?.length === 1 && unbracketed(factors[0])) factors = unbracketed(factors[0]);
  return factors;
}

/** dy/d(ln x) is meant as a derivative, and must not pass for a quotient with a constant d. */
function refuseDifferential(numerator: Numerator | undefined, below: readonly Factor[], start: number): undefined {
  if (!numerator || !isD(below[start]) || !isJuxtaposed(below[start + 1])) return undefined;
  throw new InputError("a derivative is taken by a variable, and not by an expression", below[start].at, "a variable");
}

function unbracketed({ atom, marks }: Factor): readonly Factor[] | undefined {
  return atom.kind === "group" && atom.items.length === 1 && marks.length === 0 ? factorsOf(atom.items[0]) : undefined;
}

/** xdy as x, dy. */
function withoutCoefficient(factors: readonly Factor[]): [Factor | undefined, readonly Factor[]] {
  const [first, ...rest] = factors;
  const parts =
    first.atom.kind === "word" && !first.atom.whole && /^([a-ce-zA-Z]{1,2})(d[A-Za-z]?)$/.exec(first.atom.text);
  if (!parts) return [undefined, factors];
  const word = (text: string): Atom => ({ kind: "word", text, whole: false });
  return [{ ...first, atom: word(parts[1]), marks: NO_MARKS }, [{ ...first, atom: word(parts[2]) }, ...rest]];
}

function numeratorOf([first, ...rest]: readonly Factor[]): Numerator | undefined {
  if (first.atom.kind !== "word") return undefined;
  if (isD(first)) {
    const inline =
      first.marks.length === 0 && rest[0]?.joint === "nothing" ? wholeNumber(phraseOf([rest[0]])) : undefined;
    const order = inline ?? orderOf(first.marks);
    if (order === undefined || (rest.length > 0 && !isJuxtaposed(rest[0]))) return undefined;
    return { order, flattened: inline !== undefined, operand: inline === undefined ? rest : rest.slice(1) };
  }
  const parts =
    first.atom.whole || GREEK.has(first.atom.text) ? null : /^d([2-9]?)([A-Za-z]\w*)?$/.exec(first.atom.text);
  if (!parts || (!parts[2] && first.marks.length > 0)) return undefined;
  const operand: Factor[] = parts[2] ? [{ ...first, atom: { kind: "word", text: parts[2], whole: false } }] : [];
  return { order: Number(parts[1] || 1), flattened: parts[1] !== "", operand: [...operand, ...rest] };
}

function orderOf(marks: readonly Mark[]): number | undefined {
  if (marks.length === 0) return 1;
  const [mark] = marks;
  if (marks.length > 1) return undefined;
  if (mark.kind === "orders") return mark.orders[0];
  if (mark.kind !== "power") return undefined;
  const order = wholeNumber(mark.exponent);
  if (order !== undefined) return order;
  throw new InputError("the order of a derivative must be a whole number", placeOf(mark.exponent));
}

/** Reads differentials from `factors[start]` on, until their orders add up to the numerator's. */
function denominatorOf(factors: readonly Factor[], start: number, { order, flattened, operand }: Numerator) {
  const variables: string[] = [];
  let end = start;
  while (variables.length < order && end < factors.length && (end === start || isJuxtaposed(factors[end]))) {
    const isApart = isD(factors[end]) && factors[end].marks.length === 0 && isJuxtaposed(factors[end + 1]);
    const last = factors[isApart ? end + 1 : end];
    const words = differentialsIn(last, isApart, operand[0]);
    if (!words) break;
    guardOrder(order);
    const labels = last.marks.filter((mark) => mark.kind === "subscript");
    const exponent = orderOf(last.marks.filter((mark) => mark.kind !== "subscript"));
    if (exponent === undefined) break;
    words.forEach((word, i) => {
      const isLast = i === words.length - 1;
      const [, stem, digits] = (flattened && /^(\D+)([2-9])$/.exec(word)) || [word, word, ""];
      const count = Math.min(digits ? Number(digits) : isLast ? exponent : 1, order + 1);
      const name = spelledName(wordFactor(stem, last.at, isLast ? labels : NO_MARKS)) ?? stem;
      variables.push(...new Array<string>(count).fill(name));
    });
    end += isApart ? 2 : 1;
  }
  if (end === start) return undefined;
  if (variables.length === order) return { variables, end };
  throw new InputError("the orders above and below the line of this derivative differ", factors[start].at);
}

/** The variables in the word dxdy, or in the word after a d that stands apart. */
function differentialsIn({ atom }: Factor, afterD: boolean, operand: Factor | undefined): string[] | undefined {
  if (atom.kind !== "word") return undefined;
  if (atom.whole || GREEK.has(atom.text)) return afterD ? [atom.text] : undefined;
  const text = afterD ? `d${atom.text}` : atom.text;
  if (!/^d[A-Za-z]/.test(text)) return undefined;
  if (isLetter(text.slice(1))) return [text.slice(1)];
  const letters = text.slice(1).split("d");
  if (letters.every(isLetter)) return letters;
  // dP/dtime is a derivative, but depth/diameter is not.
  return operand?.atom.kind !== "word" || isLetter(operand.atom.text) ? [text.slice(1)] : undefined;
}

function derivativeOf({ operand }: Numerator, variables: readonly string[]): Atom {
  return { kind: "derivative", operand: operand.length > 0 ? phraseOf(operand) : undefined, variables };
}

function refuseMaterialDerivative(above: Factor, below: Factor): void {
  if (above.atom.kind !== "word" || !isWord(below, "Dt")) return;
  const message =
    "the material derivative D/Dt depends on a velocity that is not named: write it out, as in u_t + u*u_x";
  throw new InputError(message, above.at);
}
