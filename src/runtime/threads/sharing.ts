// The tasks of a plan often have a large field in common, such as the trace of a Gröbner basis. Such a part is given
// a number, and is copied to each thread once.

/** A task's input without its common parts, and the number of each of those by its field. */
export interface SlimInput {
  readonly own: unknown;
  readonly references: readonly (readonly [field: string, part: number])[];
}

export type Parts = Map<number, object>;

function objectFields(input: unknown): [string, object][] {
  const isRecord = typeof input === "object" && input !== null && Object.getPrototypeOf(input) === Object.prototype;
  return isRecord ? Object.entries(input).filter(([, value]) => typeof value === "object" && value !== null) : [];
}

/** Numbers the common parts of one plan's tasks. */
export class PartFinder {
  private readonly numbers = new WeakMap<object, number>();
  private count = 0;

  /** `parts` holds those that no earlier batch had. */
  slim(inputs: readonly unknown[]): { inputs: SlimInput[]; parts: Parts } {
    const seen = new Set<object>();
    const parts: Parts = new Map();
    for (const [, value] of inputs.flatMap(objectFields)) {
      if (seen.has(value) && !this.numbers.has(value)) {
        this.numbers.set(value, this.count);
        parts.set(this.count++, value);
      }
      seen.add(value);
    }
    return { inputs: inputs.map((input) => this.withoutParts(input)), parts };
  }

  private withoutParts(input: unknown): SlimInput {
    const references = objectFields(input).flatMap(([field, value]) => {
      const part = this.numbers.get(value);
      return part === undefined ? [] : [[field, part] as const];
    });
    if (references.length === 0) return { own: input, references };
    return { own: { ...(input as object), ...Object.fromEntries(references) }, references };
  }
}

export function withParts({ own, references }: SlimInput, parts: Parts): unknown {
  if (references.length === 0) return own;
  return { ...(own as object), ...Object.fromEntries(references.map(([field, part]) => [field, parts.get(part)])) };
}
