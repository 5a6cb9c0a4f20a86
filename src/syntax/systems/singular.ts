// Singular's scripts: one ring, any polys, and one ideal.

import type { Place } from "../../runtime/errors.js";
import { InputError } from "../../runtime/errors.js";
import { enforceLimit } from "../../runtime/job.js";
import type { Source } from "../source.js";
import type { Framed } from "./ring.js";

const RING = /\bring\s+\w+\s*(?:=\s*([^;]*))?;/d;

const FIELD =
  /^(?:QQ|(?:ZZ\s*\/\s*)?(\d+)|\(\s*(\d+)\s*(?:,([\s\S]*?))?\))\s*,\s*(\((?:[^()]|\([^()]*\))*\)|\w+(?:\([^()]*\))?)\s*,\s*([\s\S]+?)\s*$/;

/** Commands that compute or show something, and leave the ideal as it is. */
const HARMLESS =
  /^(?:$|\w+$|LIB\b|"|(?:int|string)\b|(?:short|printlevel|timer|rtimer)\b|(?:option|print|size|dim|vdim|degree|system|write)\s*\(|(?:(?:ideal|def|list)\s+)?(?:\w+\s*=\s*)?(?:std|groebner|slimgb|modStd|sba|stdfglm|solve)\s*\(\s*\w+\s*[,)])/;

/** Singular's `ring r = 0,(x,y),dp; poly f = ...; ideal i = ...;`. */
export function fromSingular(original: Source): Framed | undefined {
  if (!/(?:^|[;\n])[ \t]*ring\s+\w+\s*[=;]/.test(original.text)) return undefined;
  const source = original.rewrite(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|^>/gm, " ");
  const ring = RING.exec(source.text);
  const at = source.at(ring?.indices?.[1]?.[0] ?? 0);
  const parts = ring && FIELD.exec(ring[1] ?? "32003,(x,y,z),dp");
  if (!parts) {
    throw new InputError(
      "this ring is not read: its field must be Q or a prime field, perhaps with parameters",
      at,
      "ring r = 0,(x,y),dp;",
    );
  }
  const variables = singularNames(parts[4].replace(/^\(([\s\S]*)\)$/, "$1"), at);
  const parameters = singularNames(parts[3] ?? "", at);
  const characteristic = { value: BigInt(parts[1] ?? parts[2] ?? 0), at };
  const names = new Set([...variables, ...parameters]);
  const body = longForm(
    idealIn(source).rewrite(/\b([A-Za-z]\w*)\((\d+)\)/g, ([whole, stem, index]) =>
      names.has(stem + index) ? stem + index : whole,
    ),
    names,
  );
  return { body, variables, parameters, characteristic, order: singularOrder(parts[5], variables.length, at) };
}

/** x, y(1..3) as x, y1, y2, y3. */
function singularNames(list: string, at: Place): string[] {
  return list
    .split(",")
    .filter((item) => item.trim() !== "")
    .flatMap((item) => {
      const [, stem, first, last = first] = /^\s*([A-Za-z]\w*)(?:\((\d+)(?:\.\.(\d+))?\))?\s*$/.exec(item) ?? [];
      if (!stem) {
        throw new InputError(`${item.trim()} is not the name of a variable`, at, "a name such as x or x(1..3)");
      }
      if (first === undefined) return [stem];
      const [from, step] = [Number(first), Math.sign(Number(last) - Number(first))];
      const length = Math.abs(Number(last) - from) + 1;
      enforceLimit("terms", length, "the number of these variables");
      return Array.from({ length }, (_, i) => stem + (from + step * i));
    });
}

/** An ordering that we do not have keeps its own name, so that the job refuses it unless it is given another. */
function singularOrder(text: string, count: number, at: Place): string {
  const order = text
    .replace(/\s/g, "")
    .replace(/^\((.*)\)$/, "$1")
    .replace(/^[cC],|,[cC]$/, "");
  if (/\b(ds|Ds|ls|ws|Ws)\b/.test(order)) {
    throw new InputError(`the ordering ${order} is local, and only global ones are read`, at, "dp or lp");
  }
  if (/^dp(\(\d+\))?$/.test(order)) return "grevlex";
  if (/^lp(\(\d+\))?$/.test(order)) return "lex";
  const [, first, second] = /^dp\((\d+)\),dp(?:\((\d+)\))?$/.exec(order.replace(/lp\(1\)/g, "dp(1)")) ?? [];
  return first && (second === undefined || Number(first) + Number(second) === count) ? `elim:${first}` : order;
}

/** The text with nothing left but the polynomials of its ideal, and each `poly` as a definition. */
function idealIn(source: Source): Source {
  let hasIdeal = false;
  let hasRing = false;
  const marked = source.rewrite(
    /(?<=^|;)\s*(?:(poly|number)\s+(\w+)\s*=|(ideal)\s+\w+\s*=(?!\s*(?:std|groebner|slimgb|modStd|sba|stdfglm)\b)(?:\s*ideal(?=\s*\())?|([^;]*))/g,
    ([, poly, name, ideal, other], at) => {
      if (poly) return `${name} :=`;
      const isRing = /^ring\b/.test(other ?? "");
      if (ideal ? hasIdeal : isRing ? hasRing : !HARMLESS.test(other.trim())) {
        const what = ideal ? "a second ideal" : isRing ? "a second ring" : `the command "${other.trim().slice(0, 40)}"`;
        throw new InputError(`${what} is not read: give one ring, any polys, and one ideal`, at);
      }
      hasIdeal ||= ideal !== undefined;
      hasRing ||= isRing;
      return " ";
    },
  );
  if (!hasIdeal) {
    throw new InputError("there is no ideal after the ring", source.at(source.text.trimEnd().length), "ideal i = ...;");
  }
  return marked.rewrite(/\n/g, " ").rewrite(/^[\s;]+/g, "");
}

/** Singular's short form, in which 3x2y is 3*x^2*y. It exists only where every name is one letter. */
function longForm(source: Source, names: ReadonlySet<string>): Source {
  if (![...names].every((name) => name.length === 1)) return source;
  const defined = new Set([...source.text.matchAll(/(\w+) :=/g)].map(([, name]) => name));
  return source.rewrite(
    /(?<![\w^])(\d*)((?:[A-Za-z]\d*)+)(\s*(?:\^|\*\*))?/g,
    ([whole, coefficient, word, caret], at) => {
      const powers = word.match(/[A-Za-z]\d*/g) ?? [];
      if (defined.has(word) || !powers.every((power) => names.has(power[0])) || (coefficient + word).length === 1) {
        return whole;
      }
      const factors = [
        ...(coefficient ? [coefficient] : []),
        ...powers.map((power) => power.replace(/\d+/, "^$&")),
      ].join("*");
      if (!caret) return factors;
      const readings = `Singular raises all of ${coefficient}${word} to the power; write (${factors})^... for that, or ${factors}^...`;
      throw new InputError(`this power is ambiguous: ${readings}`, at);
    },
  );
}
