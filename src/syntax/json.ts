import { InputError } from "../job/errors.js";
import { Source } from "./source.js";

/** The value of `input` if it is JSON text, and otherwise `input` itself. */
export function parseIfJson(input: unknown): unknown {
  if (typeof input !== "string") return input;
  // No line of JSON begins like a comment or a Markdown fence, so such lines can be dropped.
  const source = Source.of(input).rewrite(/^[ \t]*(?:#|\/\/|```).*/gm, "");
  if (!/^\s*(?:[{[]\s*"|\{\s*\}\s*$|\{\s*'\w+'\s*:)/.test(source.text)) return input;
  try {
    return JSON.parse(source.text);
  } catch {
    throw new InputError(
      "this is not valid JSON",
      source.at(firstFault(source.text)),
      "JSON, with names and text in double quotes",
    );
  }
}

/** Where a text stops being JSON. Engines word their own messages differently, and some give no place. */
function firstFault(text: string): number {
  const token =
    /\s*(?:("(?:[^"\\\n]|\\["\\/bfnrtu])*")|(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)|([[\]{}:,]))/y;
  const open: string[] = [];
  let expected = "v[{";
  let offset = 0;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    const kind = found[3] ?? (found[1] && expected.includes("k") ? "k" : "v");
    if (!expected.includes(kind)) break;
    offset = token.lastIndex;
    if (kind === "[" || kind === "{") open.push(kind === "[" ? "]" : "}");
    else if (kind === "]" || kind === "}") open.pop();
    const closing = open.at(-1);
    const next = new Map(
      Object.entries({ "{": "k}", "[": "v[{]", k: ":", ":": "v[{", ",": closing === "}" ? "k" : "v[{" }),
    );
    expected = next.get(kind) ?? (closing ? `,${closing}` : "");
  }
  return text.length - text.slice(offset).trimStart().length;
}

/** An object given as input, whose fields are checked one by one. */
export class Fields {
  private readonly values: ReadonlyMap<string, unknown>;

  /** `what` names the object, as in "a problem". */
  constructor(
    input: unknown,
    private readonly what: string,
    allowed: readonly string[],
  ) {
    if (!isRecord(input))
      throw new InputError(`${what} must be text or an object, not ${describe(input)}`, undefined, "text or an object");
    this.values = new Map(Object.entries(input).filter(([, value]) => value !== undefined));
    for (const field of this.values.keys()) {
      if (!allowed.includes(field))
        throw new InputError(
          `${what} has no field "${field}"; its fields are ${allowed.join(", ")}`,
          undefined,
          allowed.join(", "),
        );
    }
  }

  value(field: string): unknown {
    return this.values.get(field);
  }

  strings(field: string): string[] | undefined {
    const value = this.values.get(field);
    if (value === undefined) return undefined;
    if (!Array.isArray(value)) throw this.wrong(field, "a list of strings", value);
    const fault = value.findIndex((item) => typeof item !== "string");
    if (fault >= 0) throw this.wrong(`${field}[${fault}]`, "a string", value[fault]);
    return value;
  }

  requiredStrings(field: string): string[] {
    const list = this.strings(field);
    if (list) return list;
    throw new InputError(`${this.what} needs the field "${field}"`, undefined, `"${field}": a list of strings`);
  }

  /** A whole number, given as a number, a bigint or its digits. */
  natural(field: string): bigint | undefined {
    const value = this.values.get(field);
    if (value === undefined) return undefined;
    const isExact = typeof value === "bigint" || typeof value === "string" || Number.isSafeInteger(value);
    if (!isExact || !/^\d+$/.test(String(value)))
      throw this.wrong(field, "a whole number (as a string if it is large)", value);
    return BigInt(String(value));
  }

  /** An object whose values are strings. */
  pairs(field: string): [string, string][] | undefined {
    const value = this.values.get(field);
    if (value === undefined) return undefined;
    if (!isRecord(value)) throw this.wrong(field, "an object", value);
    return Object.entries(value).map(([key, item]) => {
      if (typeof item !== "string") throw this.wrong(`${field}.${key}`, "a string", item);
      return [key, item];
    });
  }

  private wrong(field: string, expected: string, value: unknown): InputError {
    return new InputError(
      `"${field}" of ${this.what} must be ${expected}, not ${describe(value)}`,
      undefined,
      expected,
    );
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "an object";
  return typeof value === "string"
    ? `"${value.slice(0, 40)}"`
    : typeof value === "function"
      ? "a function"
      : String(value);
}
