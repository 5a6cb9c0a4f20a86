import type { Place } from "../../job/errors.js";
import { builtInFunction, isSpecialFunction } from "../alphabet.js";
import {
  adjacentBracket,
  eachFactor,
  type Factor,
  factorsOf,
  type Group,
  type Mark,
  type Phrase,
  soleFactor,
  someFactor,
} from "../grammar/tree.js";
import { ambiguity, COORDINATES, type Context, OTHER_COORDINATES, stemOf } from "./context.js";

const isDerivativeMark = ({ kind }: Mark) => kind === "primes" || kind === "dots" || kind === "diff";

function plainName(phrase: Phrase): string | undefined {
  const factor = soleFactor(phrase);
  return factor?.atom.kind === "word" && factor.marks.length === 0 ? factor.atom.text : undefined;
}

/** How one name is used. */
interface Use {
  isDifferentiated: boolean;
  /** Occurs with no bracket after it; `isBare` if also with no derivative. */
  isUnbracketed: boolean;
  isBare: boolean;
  /** Occurs with plain names as arguments, or with several arguments. */
  isApplied: boolean;
  /** Occurs before a bracket that a product would not need. */
  hasNeedlessBracket: boolean;
  beforeSum?: Place;
}

/** Settles what a bracket after a name is: the arguments in f(x) and y(x), or a factor in a(x + 1) and u(1 - u). */
export class Brackets {
  private readonly uses = new Map<string, Use>();
  private readonly variables: Set<string>;
  private readonly unknowns: Set<string>;
  private readonly functions: Set<string>;
  /** The most primes on any name. */
  primeOrder = 0;
  /** Whether an exponent that can only be a power is set in brackets, as in x^(2). */
  bracketsExponents = false;

  constructor(
    phrases: readonly Phrase[],
    private readonly context: Context,
  ) {
    this.variables = new Set(context.independent);
    this.unknowns = new Set(context.unknowns);
    this.functions = new Set(context.declared.functions.keys());
    if (context.mode === "algebra") return;
    for (const phrase of phrases)
      eachFactor(phrase, (factor, next, inExponent) => this.observe(factor, next, inExponent));
    this.findUnknowns();
    for (const [name, use] of this.uses) if (this.isFunction(name, use)) this.functions.add(name);
  }

  private useOf(name: string): Use {
    let use = this.uses.get(name);
    use ??= {
      isDifferentiated: false,
      isUnbracketed: false,
      isBare: false,
      isApplied: false,
      hasNeedlessBracket: false,
    };
    this.uses.set(name, use);
    return use;
  }

  private observe({ atom, marks, at }: Factor, next: Factor | undefined, inBareExponent: boolean): void {
    for (const part of [atom, ...marks]) {
      if (part.kind === "derivative" || part.kind === "diff")
        for (const variable of part.variables) this.variables.add(variable);
      if (part.kind === "primes" || part.kind === "dots") this.primeOrder = Math.max(this.primeOrder, part.count);
    }
    if (atom.kind === "derivative") {
      const target = atom.operand ? factorsOf(atom.operand)?.[0] : next;
      if (target?.atom.kind === "word") this.useOf(target.atom.text).isDifferentiated = true;
    }
    const hasOrders = marks.some((mark) => mark.kind === "orders");
    if (hasOrders && (atom.kind !== "word" || marks[0].kind !== "orders" || atom.text === "x" || atom.text === "t"))
      this.bracketsExponents = true;
    if (atom.kind !== "word" || builtInFunction(atom.text)) return;
    const use = this.useOf(atom.text);
    const isDifferentiated = marks.some((mark) => isDerivativeMark(mark) || (mark.kind === "orders" && mark.certain));
    use.isDifferentiated ||= isDifferentiated && !inBareExponent;
    const bracket = marks.some((mark) => mark.kind === "power") ? undefined : this.bracketIn(next);
    if (!bracket || !next) {
      use.isUnbracketed = true;
      use.isBare ||= !isDifferentiated;
      return;
    }
    const [argument] = bracket.items;
    const slot = plainName(argument);
    if (bracket.items.length > 1 || this.context.notation.isMathematica || (slot !== undefined && slot !== atom.text))
      use.isApplied = true;
    else if (argument.length > 1) use.beforeSum ??= at;
    else if (next.joint === "nothing" && next.marks.length === 0 && !isLikeAFactor(argument, atom.text))
      use.hasNeedlessBracket = true;
  }

  /** Mathematica calls with square brackets only. */
  private bracketIn(factor: Factor | undefined): Group | undefined {
    const bracket = adjacentBracket(factor);
    return this.context.notation.isMathematica && bracket?.bracket !== "[" ? undefined : bracket;
  }

  private findUnknowns(): void {
    if (this.context.declared.dependent) return;
    const open = [...this.uses].filter(([name, use]) => use.isDifferentiated && !this.context.names.has(name));
    for (const [name, use] of open)
      if (use.isUnbracketed || (!use.isApplied && /^[u-z]$/.test(stemOf(name)))) this.unknowns.add(name);
  }

  private isFunction(name: string, use: Use): boolean {
    const { context } = this;
    if (context.names.has(name) || name === "pi" || name === "∇" || name === "Delta") return false;
    if (this.variables.has(name) && !use.isDifferentiated) return false;
    if (this.unknowns.has(name)) return false;
    if (use.isApplied) return !(use.isBare && this.isVariable(name)) || context.notation.isCode;
    if (use.isDifferentiated) return true;
    const isBracketed = use.hasNeedlessBracket || use.beforeSum !== undefined || !use.isUnbracketed;
    if (context.notation.isCode) return isBracketed && !use.isBare;
    if (use.isBare || this.isVariable(name) || !isBracketed || /^[u-w]$/.test(name)) return false;
    if (/^[fF]$/.test(stemOf(name)) || use.hasNeedlessBracket || isSpecialFunction(name)) return true;
    if (/^[ghGH]$/.test(stemOf(name))) {
      if (!use.beforeSum) return true;
      const declaration = context.mode === "equations" ? `"functions: ${name}"` : `${name} in the problem`;
      throw ambiguity(
        `${name}(...)`,
        [`for a product write ${name}*(...)`, `for an arbitrary function declare ${declaration}`],
        use.beforeSum,
      );
    }
    context.notes.add(`${name}(...) is read as a product; if ${name} is a function, declare "functions: ${name}"`);
    return false;
  }

  isUnknown(name: string): boolean {
    return this.unknowns.has(name) || (this.uses.get(name)?.isDifferentiated ?? false);
  }

  /** Whether `name` is an unknown or an independent variable, as far as can be told yet. */
  isVariable(name: string): boolean {
    if (this.unknowns.has(name) || this.variables.has(name)) return true;
    const mayInfer = this.context.mode === "equations" && !this.context.declared.independent;
    return mayInfer && !this.context.names.has(name) && COORDINATES.has(name);
  }

  /** Whether the text has more than one independent variable. */
  get isPartial(): boolean {
    return this.variables.size > 1;
  }

  hasPrimesElsewhere(name: string): boolean {
    return this.primeOrder > 0 && this.isUnknown(name);
  }

  /** The arguments of `name`, if the factor after it holds them. */
  argumentsAfter(name: string, next: Factor | undefined): readonly Phrase[] | undefined {
    const bracket = this.context.mode === "algebra" ? undefined : this.bracketIn(next);
    if (!bracket || !next) return undefined;
    if (this.functions.has(name) || bracket.items.length > 1 || this.context.notation.isMathematica)
      return bracket.items;
    if (!this.unknowns.has(name)) return undefined;
    const [argument] = bracket.items;
    const slot = plainName(argument);
    if (slot !== undefined)
      return slot !== name && !(this.unknowns.has(slot) && this.isPlainUnknown(name)) ? bracket.items : undefined;
    const holdsUnknown = someFactor(argument, ({ atom }) => atom.kind === "word" && this.unknowns.has(atom.text));
    if (this.uses.get(name)?.isApplied && next.joint === "nothing")
      return !holdsUnknown ||
        !this.uses.get(name)?.isBare ||
        !someFactor(argument, ({ atom }) => atom.kind === "word" && atom.text === name)
        ? bracket.items
        : undefined;
    return next.joint === "nothing" && !holdsUnknown && this.isPoint(argument) ? bracket.items : undefined;
  }

  private isPlainUnknown(name: string): boolean {
    return /^[u-z]$/.test(stemOf(name)) || this.context.unknowns.has(name);
  }

  /** t - 1, 2t and 0, which after an unknown may be a delay or an initial value. */
  private isPoint(argument: Phrase): boolean {
    const isCoordinate = ({ atom }: Factor) =>
      atom.kind === "word" && (this.isVariable(atom.text) || OTHER_COORDINATES.has(atom.text));
    const [first, ...rest] = argument;
    if (
      !first.factors.every(
        (factor) => factor.marks.length === 0 && (factor.atom.kind === "word" || factor.atom.kind === "number"),
      )
    )
      return false;
    if (rest.length === 0 && first.factors.length === 1 && first.factors[0].atom.kind === "number") return true;
    return (
      first.factors.filter(isCoordinate).length === 1 &&
      !someFactor(rest, ({ atom }) => atom.kind === "word" && this.isVariable(atom.text))
    );
  }
}

/** A product does need its bracket in a(-u) and a(1/2), and u(u) is no call. */
function isLikeAFactor(argument: Phrase, name: string): boolean {
  return (
    argument[0].negative ||
    plainName(argument) === name ||
    !someFactor(argument, ({ atom }) => atom.kind !== "number" && atom.kind !== "group" && atom.kind !== "fraction")
  );
}
