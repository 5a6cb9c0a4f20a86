import { InputError, type Place } from "../../job/errors.js";
import { enforceLimit, spend } from "../../job/job.js";
import { builtInFunction } from "../alphabet.js";
import { childrenOf, contains, type Expr, name as nameExpr, number } from "../expression.js";
import { type Factor, isJuxtaposed, isWord, type Mark, type Phrase, type Term, wholeNumber } from "../grammar/tree.js";
import { print } from "../print.js";
import type { Brackets } from "./brackets.js";
import { ambiguity, type Context } from "./context.js";
import {
  basisVector,
  builtInOf,
  DOT,
  derivativeOf,
  LAPLACIAN,
  logarithmOf,
  negative,
  PRIME,
  powerOf,
  productOf,
  quotientOf,
  sumOf,
} from "./draft.js";

/** The factors of one term that are still to be read, and what an operator at their end acts on. */
class Run {
  private index = 0;

  constructor(
    private readonly factors: readonly Factor[],
    public operand?: Expr,
  ) {}

  get next(): Factor | undefined {
    return this.factors[this.index];
  }

  take(): Factor {
    return this.factors[this.index++];
  }
}

/** Turns phrases whose words and subscripts are settled into drafts. It decides how far each construct reaches. */
export class Interpreter {
  private readonly names = new Map<string, Expr>();
  private depth = 0;
  /** Whether the phrase being read is the right side of an equation. */
  onRightSide = false;

  constructor(
    private readonly context: Context,
    private readonly brackets: Brackets,
  ) {}

  /** The value of `phrase`; of an operator such as ∂_t + u ∂_x, its value on `operand`. */
  phrase(phrase: Phrase, operand?: Expr): Expr {
    return sumOf(phrase.map((term) => this.term(term, operand)));
  }

  private term(term: Term, operand: Expr | undefined): Expr {
    const run = new Run(term.factors, operand);
    const factors: Expr[] = term.negative ? [number(-1)] : [];
    for (let previous: Factor | undefined; run.next; ) {
      const factor = run.next;
      factors.push(factor.joint === "/" ? powerOf(this.divisor(run, previous), number(-1), factor.at) : this.unit(run));
      previous = factor;
    }
    return productOf(run.operand ? [...factors, run.operand] : factors);
  }

  /** What a slash divides by: u/2t is u/(2t), but 1/2 u and 1/r u_r divide by one factor only. */
  private divisor(run: Run, dividend: Factor | undefined): Expr {
    const { at } = run.next as Factor;
    const first = this.unit(run);
    const { next } = run;
    if (!isJuxtaposed(next) || this.context.notation.isMathematica) return first;
    const isNumerical = first.kind === "number" && dividend?.atom.kind === "number";
    const shown = shortened(first);
    const readings = [
      `write .../(${shown}*...) to divide by all of it`,
      `write (.../${shown})*... to divide by ${shown} alone`,
    ];
    if (
      next.joint === "space" ||
      this.isOperator(next) ||
      (first.kind === "number" && this.context.mode === "algebra")
    ) {
      if (!isNumerical && this.context.mode !== "algebra")
        this.context.notes.add(`in .../${shown} ..., only ${shown} divides`);
      return first;
    }
    if (this.context.mode === "algebra" || (isNumerical && next.atom.kind !== "word")) {
      if (isNumerical || this.isBasisElement(next)) return first;
      throw ambiguity("a product after a slash", readings, at);
    }
    const factors = [first];
    while (run.next?.joint === "nothing" && !this.isOperator(run.next)) factors.push(this.unit(run));
    const isPlain = (factor: Expr) => !contains(factor, (part) => part.kind === "derivative" || part.kind === "sum");
    if (isNumerical || !factors.every(isPlain) || isJuxtaposed(run.next))
      throw ambiguity("a product after a slash", readings, at);
    const whole = productOf(factors);
    this.context.notes.add(`the whole of ${shortened(whole)} is read as a denominator`);
    return whole;
  }

  private isBasisElement({ atom }: Factor): boolean {
    return atom.kind === "word" && this.context.unknowns.has(atom.text);
  }

  /** One factor, with whatever it takes from those after it. */
  private unit(run: Run): Expr {
    spend(1);
    const factor = run.take();
    const { atom, marks, at } = factor;
    if (atom.kind === "number" && marks.length === 0) return number(atom.value);
    enforceLimit("nesting", ++this.depth / 2, "the nesting of this expression");
    const value = this.isOperator(factor, run.next)
      ? this.operator(factor, run)
      : atom.kind === "word"
        ? this.word(atom.text, factor, run)
        : this.marked(this.atom(factor), marks, at, run);
    this.depth--;
    return value;
  }

  private atom({ atom, at }: Factor): Expr {
    if (atom.kind === "number") return number(atom.value);
    if (atom.kind === "fraction")
      return quotientOf(this.phrase(atom.above), this.phrase(atom.below), atom.below[0].factors[0].at);
    if (atom.kind === "sign") return builtInOf(atom.name, this.phrase(atom.argument), at);
    if (atom.kind === "derivative" && atom.operand) {
      const operand = this.phrase(atom.operand);
      return derivativeOf(operand, atom.variables, at, operand.kind === "name");
    }
    if (atom.kind === "group" && atom.items.length === 1) return this.phrase(atom.items[0]);
    throw new InputError("a list cannot stand inside an expression", at, "one expression in these brackets");
  }

  private isOperator({ atom }: Factor, next?: Factor): boolean {
    if (atom.kind === "derivative") return atom.operand === undefined;
    if (atom.kind === "word") {
      const { mode, names } = this.context;
      return (
        atom.text === "∇" ||
        atom.text === "∂" ||
        (atom.text === "Delta" && mode === "equations" && !names.has("Delta") && isJuxtaposed(next))
      );
    }
    if (atom.kind !== "group" || atom.items.length > 1 || this.context.mode !== "equations") return false;
    const endsInOperator = ({ factors }: Term) =>
      this.isOperator(factors[factors.length - 1]) ||
      (isWord(factors.at(-1), "Delta") &&
        atom.items[0].some((term) =>
          term.factors.some((factor) => factor.atom.kind === "derivative" && !factor.atom.operand),
        ));
    return atom.items[0].some(endsInOperator);
  }

  private operator(factor: Factor, run: Run): Expr {
    const { atom, marks, at } = factor;
    const variables =
      atom.kind === "derivative"
        ? atom.variables
        : isWord(factor, "∂")
          ? [this.variableAfterPartial(factor, run)]
          : [LAPLACIAN];
    if (this.context.mode === "field") {
      if (variables.length !== 1 || marks.length > 0 || variables[0] === LAPLACIAN)
        throw new InputError("a vector field has only first derivatives", at);
      return { ...nameExpr(basisVector(variables[0])), at };
    }
    const [mark] = marks;
    const power =
      mark === undefined ? 1 : mark.kind === "power" && marks.length === 1 ? wholeNumber(mark.exponent) : undefined;
    if (power === undefined) throw new InputError("the power of an operator must be a whole number", at);
    if (isWord(factor, "∇") && power % 2 === 1) {
      throw new InputError("gradient, divergence and curl are not read: write the equation in components", at);
    }
    const times = isWord(factor, "∇") ? power / 2 : power;
    enforceLimit("order", times, "the order of this derivative");
    let value = this.operandOf(run, at);
    if (atom.kind === "group")
      enforceLimit("terms", atom.items[0].length ** times * sizeOf(value), "the size of this operator, expanded,");
    for (let i = 0; i < times; i++) {
      value =
        atom.kind === "group"
          ? this.phrase(atom.items[0], value)
          : derivativeOf(value, variables, at, value.kind === "name");
    }
    return value;
  }

  /** ∂x, as ∂_x arrives when copied from a PDF. */
  private variableAfterPartial({ at }: Factor, run: Run): string {
    const { next } = run;
    if (
      next?.joint !== "nothing" ||
      next.atom.kind !== "word" ||
      next.marks.length > 0 ||
      !this.brackets.isVariable(next.atom.text)
    ) {
      throw new InputError("this ∂ does not say by which variable it differentiates", at, "∂_x u or ∂u/∂x");
    }
    run.take();
    return next.atom.text;
  }

  private operandOf(run: Run, at: Place): Expr {
    const { next, operand } = run;
    if (next && next.joint !== "/") {
      const value = this.unit(run);
      const isConstant = !contains(
        value,
        (part) => part.kind === "function" || (part.kind === "name" && this.brackets.isVariable(part.name)),
      );
      const isCoordinate =
        value.kind === "name" && this.brackets.isVariable(value.name) && !this.brackets.isUnknown(value.name);
      if (
        isJuxtaposed(run.next) &&
        value.kind !== "derivative" &&
        (isConstant || isCoordinate) &&
        !(value.kind === "name" && this.brackets.isUnknown(value.name))
      ) {
        throw ambiguity("how far this derivative reaches", ["put what it acts on in brackets"], at);
      }
      return value;
    }
    if (!operand || next) throw new InputError("this derivative has nothing to act on", at, "an expression after it");
    run.operand = undefined;
    return operand;
  }

  private word(text: string, factor: Factor, run: Run): Expr {
    const { at, marks } = factor;
    const builtIn = this.context.names.has(text) ? undefined : builtInFunction(text);
    if (builtIn) return this.builtIn(builtIn, factor, run);
    const isPower = (mark: Mark) =>
      mark.kind === "power" || (mark.kind === "orders" && !this.areOrders(text, mark, factor));
    const args = this.brackets.argumentsAfter(text, run.next);
    const [first] = marks;
    if (
      args &&
      marks.length === 1 &&
      first.kind === "power" &&
      first.exponent[0].negative &&
      !this.brackets.isUnknown(text)
    ) {
      throw new InputError(
        `the inverse of an arbitrary function is not read: write 1/${text}(...), or name the inverse`,
        at,
      );
    }
    if (!args || (marks.some(isPower) && this.brackets.isVariable(text) && !this.isPlainArgument(args))) {
      const primed = marks.map(
        (mark): Mark => (mark.kind === "orders" && !isPower(mark) ? this.asPrimes(mark, at) : mark),
      );
      return this.marked(this.name(text, at), primed, at, run);
    }
    const call = run.take();
    const orders = marks.find((mark) => mark.kind === "orders" && !isPower(mark));
    const applied = this.call(
      text,
      args.map((argument) => this.phrase(argument)),
      orders,
      at,
    );
    const own = marks.filter((mark) => mark !== orders);
    return this.marked(this.marked(applied, own, at, undefined, true), call.marks, at, run, false, true);
  }

  private isPlainArgument(args: readonly Phrase[]): boolean {
    return args.every((argument) => argument.length === 1 && argument[0].factors.length === 1);
  }

  private name(text: string, at: Place): Expr {
    const known = this.names.get(text) ?? { kind: "name", name: text, at };
    this.names.set(text, known);
    return known;
  }

  private call(name: string, args: readonly Expr[], mark: Mark | undefined, at: Place): Expr {
    const written = mark?.kind === "orders" ? mark.orders : [];
    if (written.slice(args.length).some((order) => order > 0))
      throw new InputError(`${name} has more orders of derivatives than arguments`, at);
    enforceLimit(
      "order",
      written.reduce((total, order) => total + order, 0),
      "the order of this derivative",
    );
    return { kind: "function", name, args, orders: args.map((_, i) => written[i] ?? 0), at };
  }

  private asPrimes({ orders }: Mark & { kind: "orders" }, at: Place): Mark {
    if (orders.length > 1)
      throw new InputError("orders for several variables need the arguments, as in u^(1,2)(x, t)", at);
    return { kind: "primes", count: orders[0] };
  }

  /** Whether y^(4) is the fourth derivative and not the fourth power. */
  private areOrders(name: string, mark: Mark & { kind: "orders" }, { marks, at }: Factor): boolean {
    const { context, brackets } = this;
    const [order] = mark.orders;
    if (context.mode === "algebra") return false;
    if (mark.certain) return mark.orders.length > 1 || !context.independent.has(name);
    if (context.notation.isCode || marks[0] !== mark || brackets.isPartial || context.mode !== "equations")
      return false;
    const isUnknown =
      brackets.isUnknown(name) ||
      (brackets.primeOrder === 0 && !context.declared.dependent && !context.names.has(name) && /^[u-wyz]$/.test(name));
    if (!isUnknown || (brackets.bracketsExponents && order <= 3)) return false;
    if (brackets.hasPrimesElsewhere(name) && (order <= Math.max(2, brackets.primeOrder) || this.onRightSide)) {
      throw ambiguity(
        `${name}^(${order})`,
        [`for a power write ${name}^${order}`, `for a derivative write ${name}^{(${order})}`],
        at,
      );
    }
    context.notes.add(`${name}^(${order}) is read as a derivative; the power is ${name}^${order}`);
    return true;
  }

  /** Applies marks from the inside out. `isOnHead` if they stand on a function's name, before its arguments. */
  private marked(
    value: Expr,
    marks: readonly Mark[],
    at: Place,
    run?: Run,
    isOnHead = false,
    isAfterCall = false,
  ): Expr {
    let result = value;
    for (const mark of marks) {
      const isDirect = !isAfterCall && (isOnHead || (value.kind === "name" && result.kind !== "power"));
      if (mark.kind === "primes" || mark.kind === "dots") {
        enforceLimit("order", mark.count, "the order of this derivative");
        result = derivativeOf(
          result,
          new Array<string>(mark.count).fill(mark.kind === "dots" ? DOT : PRIME),
          at,
          isDirect && mark.kind === "primes",
        );
      } else if (mark.kind === "diff") result = derivativeOf(result, mark.variables, at, isDirect && mark.bySubscript);
      else if (mark.kind === "star") result = builtInOf("conj", result, at);
      else if (mark.kind === "power")
        result = powerOf(result, this.exponent(result, mark, at, mark === marks.at(-1) ? run : undefined), at);
      else if (
        mark.kind === "orders" &&
        mark.orders.length === 1 &&
        (!mark.certain || value.kind === "name" || this.context.mode === "algebra")
      )
        result = powerOf(result, number(mark.orders[0]), at);
      else if (mark.kind === "orders") result = this.marked(result, [this.asPrimes(mark, at)], at);
      else throw new InputError("this subscript has no meaning here", at);
    }
    return result;
  }

  private exponent(base: Expr, { exponent, bare }: Mark & { kind: "power" }, at: Place, run: Run | undefined): Expr {
    const [{ factors, negative: isNegative }] = exponent;
    const [{ atom, marks }] = factors;
    if (!bare) return this.phrase(exponent);
    const isEuler =
      base.kind === "name" && base.name === "e" && this.context.mode !== "algebra" && !this.context.notation.isLatex;
    const runsOn = isEuler && atom.kind === "number" && run?.next?.joint === "nothing" && run.next.atom.kind === "word";
    const isDifferentiated = marks.some((mark) => mark.kind === "diff" || mark.kind === "primes");
    if (
      runsOn ||
      factors.length > 1 ||
      (atom.kind === "word" && isDifferentiated && !this.brackets.isUnknown(atom.text))
    ) {
      throw ambiguity("where this exponent ends", ["put it in brackets, as in e^(2*x) or u^n*u_x"], at);
    }
    const takesCall =
      atom.kind === "word" && run?.next?.joint === "nothing" && this.brackets.argumentsAfter(atom.text, run.next);
    const value = takesCall ? this.unit(new Run([factors[0], run.take()])) : this.unit(new Run(factors));
    return isNegative ? negative(value) : value;
  }

  /** sin(x), sin x, sin^2 x, sin^-1 x, log_2 x. */
  private builtIn(name: string, { marks, at }: Factor, run: Run): Expr {
    const { next } = run;
    if (!isJuxtaposed(next)) throw new InputError(`${name} needs an argument`, at, `${name}(...)`);
    const bracket = next.atom.kind === "group" ? next.atom : undefined;
    const args = bracket ? bracket.items.map((item) => this.phrase(item)) : [this.bareArgument(name, run, at)];
    const after = bracket ? run.take().marks : [];
    const [first] = marks;
    const base =
      first?.kind === "subscript" && name === "log"
        ? /^\d+$/.test(first.text)
          ? number(BigInt(first.text))
          : this.name(first.text, at)
        : undefined;
    const own = marks.slice(base ? 1 : 0);
    const isInverse =
      own[0]?.kind === "power" && own[0].exponent[0].negative && print(this.phrase(own[0].exponent)) === "-1";
    const inverse = isInverse ? builtInFunction(`a${name}`) : undefined;
    if (inverse) this.context.notes.add(`${name}^-1 is read as the inverse function, ${inverse}`);
    if (own.some((mark) => mark.kind !== "power" && mark.kind !== "orders"))
      throw new InputError(`only a power can stand between ${name} and its argument`, at);
    const value = this.applied(inverse ?? name, base ? [...args, base] : args, base !== undefined, at);
    return this.marked(this.marked(value, own.slice(inverse ? 1 : 0), at), after, at, run, false, true);
  }

  private applied(name: string, args: readonly Expr[], hasBase: boolean, at: Place): Expr {
    if (args.length === 1) return builtInOf(name, args[0], at);
    if (name !== "log" || args.length > 2) throw new InputError(`${name} takes one argument`, at);
    return this.context.notation.isMathematica && !hasBase
      ? logarithmOf(args[1], args[0], at)
      : logarithmOf(args[0], args[1], at);
  }

  /** An argument without brackets runs over constants up to a variable: sin 2ωt y' is sin(2ωt) y'. */
  private bareArgument(name: string, run: Run, at: Place): Expr {
    const isVariable = (part: Expr) =>
      part.kind === "function" || (part.kind === "name" && this.brackets.isVariable(part.name));
    const isPlain = (factor: Factor | undefined) =>
      isJuxtaposed(factor) &&
      factor.atom.kind === "word" &&
      !builtInFunction(factor.atom.text) &&
      !this.isOperator(factor) &&
      factor.marks.every((mark) => mark.kind === "power");
    const readings = [`write ${name}(...) with brackets round its argument`];
    const factors = [this.unit(run)];
    while (
      isPlain(run.next) ||
      (isJuxtaposed(run.next) && productOf(factors).kind === "number" && !this.isOperator(run.next))
    ) {
      const hasVariable = factors.some((factor) => contains(factor, isVariable));
      if (hasVariable && (run.next?.joint === "space" || this.context.notation.isLatex)) {
        throw ambiguity(`the argument of ${name}`, readings, at);
      }
      factors.push(this.unit(run));
    }
    if (run.next?.joint === "/" && run.next.atom.kind === "number")
      throw ambiguity(`the argument of ${name}`, readings, at);
    const argument = productOf(factors);
    if (factors.length > 1 || (run.next && run.next.joint !== "space"))
      this.context.notes.add(`the argument of ${name} is read as ${shortened(argument)}`);
    return argument;
  }
}

function sizeOf(expr: Expr): number {
  spend(1);
  return childrenOf(expr).reduce((size, child) => size + sizeOf(child), 1);
}

function shortened(expr: Expr): string {
  const text = print(expr).replaceAll(`_${PRIME}`, "'");
  return text.length > 30 ? "(...)" : expr.kind === "sum" ? `(${text})` : text;
}
