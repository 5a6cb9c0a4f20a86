import type { Place } from "../../runtime/errors.js";
import type { Expr } from "../expression.js";
import type { Factor, Mark, Phrase } from "../grammar/tree.js";
import { print } from "../output/print.js";
import type { Calls } from "./calls.js";
import type { Context } from "./context.js";
import { PRIME } from "./draft.js";

/** The factors of one term that are still to be read. */
export class Run {
  private index = 0;

  constructor(
    private readonly factors: readonly Factor[],
    /** What an operator at the end of the term acts on, until one has taken it. */
    public operand?: Expr,
  ) {}

  get previous(): Factor | undefined {
    return this.factors[this.index - 1];
  }

  get next(): Factor | undefined {
    return this.factors[this.index];
  }

  /** The next few factors. */
  get rest(): readonly Factor[] {
    return this.factors.slice(this.index, this.index + 20);
  }

  take(): Factor {
    return this.factors[this.index++];
  }
}

/** The interpreter, as seen by the rules for constructs that extend over several factors. */
export interface Reader {
  readonly context: Context;
  readonly calls: Calls;
  /** The value of `phrase`; of an operator such as ∂_t + u ∂_x, its value on `operand`. */
  phrase(phrase: Phrase, operand?: Expr): Expr;
  /** Reads one factor, with whatever it takes from those after it. */
  unit(run: Run): Expr;
  /** `value` with the powers and derivatives that are written after it. */
  marked(value: Expr, marks: readonly Mark[], at: Place): Expr;
}

/** A draft for a message. */
export function quoted(expr: Expr): string {
  const text = print(expr).replaceAll(`_${PRIME}`, PRIME);
  return text.length > 30 ? "(...)" : expr.kind === "sum" ? `(${text})` : text;
}
