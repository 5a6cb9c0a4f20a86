import { InputError } from "../runtime/errors.js";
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

const JSON_TOKEN =
  /\s*(?:("(?:[^"\\\n]|\\["\\/bfnrtu])*")|(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)|([[\]{}:,]))/y;
const START_OF_VALUE = ["scalar", "[", "{"];

/** Where a text stops being JSON. Engines word their own messages differently, and some give no place. */
function firstFault(text: string): number {
  const closers: string[] = [];
  let expected = START_OF_VALUE;
  let offset = 0;
  JSON_TOKEN.lastIndex = 0;
  for (let found = JSON_TOKEN.exec(text); found; found = JSON_TOKEN.exec(text)) {
    const [, string, , sign] = found;
    const kind = sign ?? (string && expected.includes("key") ? "key" : "scalar");
    if (!expected.includes(kind)) break;
    offset = JSON_TOKEN.lastIndex;
    if (kind === "[" || kind === "{") closers.push(kind === "[" ? "]" : "}");
    else if (kind === "]" || kind === "}") closers.pop();
    expected = tokensAfter(kind, closers.at(-1));
  }
  return text.length - text.slice(offset).trimStart().length;
}

/** What may follow a token, inside the brackets that `closer` would end. */
function tokensAfter(kind: string, closer: string | undefined): string[] {
  if (kind === "{") return ["key", "}"];
  if (kind === "[") return [...START_OF_VALUE, "]"];
  if (kind === "key") return [":"];
  if (kind === ":") return START_OF_VALUE;
  if (kind === ",") return closer === "}" ? ["key"] : START_OF_VALUE;
  return closer ? [",", closer] : [];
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
    if (!isRecord(input)) {
      throw new InputError(`${what} must be text or an object, not ${describe(input)}`, undefined, "text or an object");
    }
    this.values = new Map(Object.entries(input).filter(([, value]) => value !== undefined));
    for (const field of this.values.keys()) {
      if (!allowed.includes(field)) {
        throw new InputError(
          `${what} has no field "${field}"; its fields are ${allowed.join(", ")}`,
          undefined,
          allowed.join(", "),
        );
      }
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
    if (!isExact || !/^\d+$/.test(String(value))) {
      throw this.wrong(field, "a whole number (as a string if it is large)", value);
    }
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
  if (typeof value === "function") return "a function";
  return typeof value === "string" ? `"${value.slice(0, 40)}"` : String(value);
}
