/** How far a slash and a function without brackets reach into a product that is written without signs. */
import type { Place } from "../../job/errors.js";
import { builtInFunction } from "../alphabet.js";
import { contains, type Expr } from "../expression.js";
import { type Factor, isJuxtaposed } from "../grammar/tree.js";
import { ambiguity } from "./context.js";
import { productOf } from "./draft.js";
import { isOperator } from "./operators.js";
import { quoted, type Reader, type Run } from "./run.js";

/** u/2t is u/(2t), but 1/2 u and 1/r u_r divide by one factor only. 1/2x may be either, and is refused. */
export function divisorIn(run: Run, reader: Reader): Expr {
  const { context } = reader;
  const isAfterNumber = run.previous?.atom.kind === "number";
  const { at } = run.next as Factor;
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
  if (!continues(next) || (isFraction && next.atom.kind !== "word")) {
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
