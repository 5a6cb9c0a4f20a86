/** A place in the user's text. Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
  /** The text of that line. */
  readonly excerpt?: string;
}

/**
 * The input cannot be read, or asks for something that has no meaning.
 *
 * @example
 * try { symmetries("u_t = (u_xx"); } catch (error) { error.line; error.column; error.expected; }
 */
export class InputError extends Error {
  /** The class keeps its name in minified code. */
  static override readonly name = "InputError";
  override readonly name = "InputError";
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** The line of text that `column` points into. */
  readonly excerpt: string | undefined;
  /** What could have stood at that place. */
  readonly expected: string | undefined;
  /** Lines such as "parameters: k_x", each of which would settle what was in doubt if it were added to the input. */
  readonly declarations: readonly string[];

  constructor(message: string, place?: Place, expected?: string, declarations: readonly string[] = []) {
    super(message);
    this.line = place?.line;
    this.column = place?.column;
    this.excerpt = place?.excerpt;
    this.expected = expected;
    this.declarations = declarations;
  }
}

/**
 * The job was stopped by a limit. Nothing partial is returned.
 *
 * @example
 * try { groebner(system, { timeout: 1 }); } catch (error) { error.limit; error.hint; }
 */
export class LimitError extends Error {
  static override readonly name = "LimitError";
  override readonly name = "LimitError";

  constructor(
    message: string,
    /** Which limit: "timeout", a key of `Limits`, "exponent", or "method" where no known method decides the question. */
    readonly limit: string,
    /** How to raise the limit or get round it. */
    readonly hint: string,
  ) {
    super(message);
  }
}

/** An invariant of ours does not hold. */
export class InternalFault extends Error {}

/** Guards an invariant of ours. A failure is a fault in liewu, never in the input. */
export function ensure(condition: unknown, invariant: string): asserts condition {
  if (!condition) throw new InternalFault(`internal check failed: ${invariant}`);
}
