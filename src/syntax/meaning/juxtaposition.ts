// How far a slash and a function without brackets extend into a product that is written without signs.

import type { Place } from "../../runtime/errors.js";
import { builtInFunction } from "../alphabet.js";
import { contains, type Expr } from "../expression.js";
import { type Factor, isJuxtaposed, wholeNumber } from "../grammar/tree.js";
import { ambiguity, type Context } from "./context.js";
import { productOf } from "./draft.js";
import { isOperator } from "./operators.js";
import { quoted, type Reader, type Run } from "./run.js";

/** u/2t is u/(2t), but 1/2 u and 1/r u_r divide by one factor only. 1/2x may be either, and is refused. */
export function divisorIn(run: Run, reader: Reader): Expr {
  const { context } = reader;
  const isAfterNumber = run.previous?.atom.kind === "number";
  const { at, atom } = run.next as Factor;
  const first = reader.unit(run);
  const { next } = run;
  if (!isJuxtaposed(next) || context.notation.isMathematica) return first;
  const isFraction = isAfterNumber && first.kind === "number";
  const continues = (factor: Factor | undefined) => factor?.joint === "nothing" && !isOperator(factor, true, context);

  if (context.mode === "algebra") {
    // A variable or a basis element cannot divide, so only a parameter leaves any doubt.
    const isParameter = next.atom.kind !== "word" || !context.unknowns.has(next.atom.text);
    if (continues(next) && isParameter && first.kind !== "number") throw slashAmbiguity(first, at);
    return first;
  }
  // A closing bracket ends the divisor: 1/(2t)u is u/(2t).
  const isClosed = (atom.kind !== "word" && atom.kind !== "number") || run.previous?.atom.kind === "group";
  if (isClosed && continues(next) && next.atom.kind === "group" && first.kind !== "number") {
    throw slashAmbiguity(first, at);
  }
  if (!continues(next) || isClosed || (isFraction && next.atom.kind === "group")) {
    if (!isFraction) context.notes.add(`in .../${quoted(first)} ..., only ${quoted(first)} divides`);
    return first;
  }
  const factors = [first];
  while (continues(run.next)) factors.push(reader.unit(run));
  const whole = productOf(factors);
  const isMonomial = !contains(whole, ({ kind }) => kind === "derivative" || kind === "sum");
  if (isFraction || !isMonomial || isJuxtaposed(run.next)) throw slashAmbiguity(first, at);
  context.notes.add(`the whole of ${quoted(whole)} is read as a denominator`);
  return whole;
}

function slashAmbiguity(first: Expr, at: Place): Error {
  const shown = quoted(first);
  const readings = [`write .../(${shown}*...) to divide by all of it`, `write .../${shown}*... to divide by ${shown}`];
  return ambiguity("a product after a slash", readings, at);
}

/** An argument without brackets runs over constants up to a variable: sin 2ωt y' is sin(2ωt) y'. */
export function bareArgumentIn(run: Run, functionName: string, at: Place, reader: Reader): Expr {
  const { context, calls } = reader;
  const doubt = () => ambiguity(`the argument of ${functionName}`, [`write ${functionName}(...) with brackets`], at);
  const varies = (part: Expr) => part.kind === "function" || (part.kind === "name" && calls.isVariable(part.name));
  let argument = reader.unit(run);
  let count = 1;
  for (let next = run.next; isJuxtaposed(next) && !isOperator(next, true, context); next = run.next) {
    if (argument.kind !== "number" && !isPlainName(next)) break;
    // TeX drops spaces, so there they say nothing about sin xy against (sin x) y.
    if (contains(argument, varies) && (next.joint === "space" || context.notation.isLatex)) throw doubt();
    argument = productOf([argument, reader.unit(run)]);
    count++;
  }
  const { next } = run;
  if (next?.joint === "/" && next.atom.kind === "number") throw doubt();
  if (count > 1 || next?.joint === "/") {
    context.notes.add(`the argument of ${functionName} is read as ${quoted(argument)}`);
  }
  return argument;
}

function isPlainName({ atom, marks }: Factor): boolean {
  return atom.kind === "word" && !builtInFunction(atom.text) && marks.every((mark) => mark.kind === "power");
}

/** Refuses a number that stands right after a factor: y 2 may have been y^2 before copying, and 2½ is a sum. */
export function refuseDoubtfulNumber(previous: Factor, { atom, at }: Factor, { notation }: Context): void {
  const isOfNumbers =
    atom.kind === "fraction" && [atom.above, atom.below].every((side) => wholeNumber(side) !== undefined);
  if (isOfNumbers && previous.atom.kind === "number" && previous.marks.length === 0) {
    throw ambiguity("a fraction after a number", ["write + or * between them"], at);
  }
  if (atom.kind !== "number" || previous.atom.kind === "fraction" || notation.isMathematica || notation.isLatex) return;
  throw ambiguity(
    "a number after a factor",
    [`for a power write ^${atom.value}`, `for a product write *${atom.value}`],
    at,
  );
}
