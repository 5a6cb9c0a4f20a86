import { GREEK } from "../alphabet.js";
import { type Factor, labelOf, type Mark, type Subscript } from "../grammar/tree.js";
import { COORDINATES, type Context } from "./context.js";

const LONGEST_NAME = 40;

/** A subscript cut into names and numbers: "xxtheta" as x, x, theta. `names` are the long ones known to occur. */
export function atomsOf(subscript: string, names: ReadonlySet<string>): string[] {
  const isName = (text: string) =>
    names.has(text) || (GREEK.has(text) && !(text.length === 2 && names.has(text[0]) && names.has(text[1])));
  const atoms: string[] = [];
  for (const part of subscript.split(/[ ,]/)) {
    for (let start = 0; start < part.length; start += atoms[atoms.length - 1].length) {
      const rest = part.slice(start, start + LONGEST_NAME);
      let length = rest.length;
      while (length > 1 && !isName(rest.slice(0, length))) length--;
      atoms.push(rest.slice(0, length) + (/^(?:_?\d+)?/.exec(rest.slice(length))?.[0] ?? ""));
    }
  }
  return atoms;
}

/** The word with the subscripts that are part of a declared name taken into it: k_B, x_1. */
export function withDeclaredLabel(factor: Factor, context: Context): Factor {
  if (factor.atom.kind !== "word") return factor;
  let spelling = factor.atom.text;
  let found = { name: context.declaredAs(spelling), count: 0 };
  for (let i = 0; i < factor.marks.length; i++) {
    const mark = factor.marks[i];
    if (mark.kind !== "subscript") break;
    spelling += `_${labelOf(mark.text)}`;
    const name = context.declaredAs(spelling);
    if (name) found = { name, count: i + 1 };
  }
  if (found.name === undefined || found.name === factor.atom.text) return factor;
  return { ...factor, atom: { kind: "word", text: found.name, whole: true }, marks: factor.marks.slice(found.count) };
}

/** The word with its first mark, a subscript, made part of its name. */
export function withLabel(factor: Factor, label: string, marks: readonly Mark[] = factor.marks.slice(1)): Factor {
  const text = factor.atom.kind === "word" ? `${factor.atom.text}_${labelOf(label)}` : "";
  return { ...factor, atom: { kind: "word", text, whole: true }, marks };
}

/** The factor cut inside the subscript `marks[index]`, whose end `tail` begins the next factor. */
export function cutSubscript(factor: Factor, index: number, tail: string): Factor[] {
  const { text } = factor.marks[index] as Subscript;
  const kept: Subscript = { kind: "subscript", text: text.slice(0, text.length - tail.length).trim(), bare: true };
  const words = tail.trim().split(" ");
  const next = words.map((word, i): Factor => {
    const marks = i === words.length - 1 ? factor.marks.slice(index + 1) : [];
    return { joint: "nothing", atom: { kind: "word", text: word, whole: GREEK.has(word) }, marks, at: factor.at };
  });
  return [{ ...factor, marks: [...factor.marks.slice(0, index), kept] }, ...next];
}

/** Cuts a subscript without braces where it has run into the next factor for sure: u_xu_y, c_1y'', a_0u. */
export function separatingFactors(factor: Factor, context: Context): Factor[] {
  const named = withDeclaredLabel(factor, context);
  const index = named.marks.findIndex((mark, i) => tailOf(mark, named.marks[i + 1], context) !== "");
  if (index < 0) return [named];
  const pieces = cutSubscript(named, index, tailOf(named.marks[index], named.marks[index + 1], context));
  return [
    withDeclaredLabel(pieces[0], context),
    ...pieces.slice(1).flatMap((piece) => separatingFactors(piece, context)),
  ];
}

function tailOf(mark: Mark, next: Mark | undefined, context: Context): string {
  if (mark.kind !== "subscript" || !mark.bare) return "";
  const isCoordinate = (atom: string) => COORDINATES.has(atom) || context.independent.has(atom);
  const afterDigits = /^\d+(\D.*)/.exec(mark.text)?.[1];
  if (afterDigits) {
    const mayBeDerivative = context.mode !== "algebra" && atomsOf(afterDigits, context.names).every(isCoordinate);
    return mayBeDerivative && (next === undefined || next.kind === "power") ? "" : afterDigits;
  }
  if (next?.kind !== "subscript" || context.notation.isCode) return "";
  const atoms = atomsOf(mark.text, context.names);
  const last = atoms[atoms.length - 1];
  const isOperator = context.mode === "field" && last === "D";
  return atoms.length > 1 && (isOperator || context.mode === "algebra" || !isCoordinate(last)) ? last : "";
}
