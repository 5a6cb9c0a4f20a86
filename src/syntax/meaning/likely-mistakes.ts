// Readings that are consistent and still cannot be what the writer meant. They are looked for once the roles are known.

import { InputError } from "../../runtime/errors.js";
import { GREEK } from "../alphabet.js";
import { contains, type Expr } from "../expression.js";
import { ambiguity, asConstant, type Context, stemOf } from "./context.js";
import type { Usage } from "./name-usage.js";
import type { Reading, Relation } from "./reading.js";

/** `defined` are the names that were given a value with `:=`. */
export function refuseLikelyMistakes(
  reading: Reading,
  defined: ReadonlySet<string>,
  seen: Usage,
  context: Context,
): void {
  for (const name of reading.parameters.filter((parameter) => !context.names.has(parameter))) {
    const at = seen.names.get(name)?.at;
    if (defined.has(name)) {
      const advice = "give the value before it is used, and write * between it and other letters";
      throw new InputError(`${name} has a value that cannot be written in here: ${advice}`, at);
    }
    // In the theory of evolution equations u_2 is short for u_xx.
    if (/^u_[1-9]$/.test(name) && reading.dependent.includes("u") && reading.independent.join() === "t") {
      throw ambiguity(name, [`for a derivative write u_${"x".repeat(Number(name[2]))}`, asConstant(name)], at);
    }
    const cancelsIn = ({ left, right }: Relation) => cancels(name, left) || cancels(name, right);
    if (/^(d|D|delta|Delta)$/.test(name) && reading.relations.some(cancelsIn)) {
      const asDerivative = "write a derivative as dy/dx or d^2y/dx^2, with any factor outside it";
      throw ambiguity(`${name} above and below a line`, [asDerivative, asConstant(name)], at);
    }
  }
  refuseTwoSpellings(seen, context);
  refuseSwallowedFactor(reading, seen, context);
}

/** Whether the constant `name` is a factor both above and below some line, as in \frac{x dy}{dx}. */
function cancels(name: string, expr: Expr): boolean {
  const isDivisor = (part: Expr) =>
    part.kind === "power" && part.exponent.kind === "number" && part.exponent.value.sign() < 0;
  const hasFactor = (part: Expr): boolean => {
    if (part.kind === "power") return hasFactor(part.base);
    return part.kind === "product" ? part.factors.some(hasFactor) : part.kind === "name" && part.name === name;
  };
  return contains(expr, (part) => {
    const holders = part.kind === "product" ? part.factors.filter(hasFactor) : [];
    return holders.some(isDivisor) && !holders.every(isDivisor);
  });
}

function refuseTwoSpellings({ names }: Usage, context: Context): void {
  for (const { name, at } of names.values()) {
    const twin = name.replace(/_(?=\d+$)/, "");
    if (twin === name || !names.has(twin) || context.names.has(name)) continue;
    throw ambiguity(`${name} beside ${twin}`, ["for one name spell both alike", "for two declare both"], at);
  }
}

/** In dy/dxy the y is a factor, and no part of a variable xy. */
function refuseSwallowedFactor({ independent, dependent }: Reading, seen: Usage, context: Context): void {
  for (const variable of independent) {
    const stem = stemOf(variable);
    if (stem.length !== 2 || GREEK.has(stem) || context.names.has(variable) || !dependent.includes(stem[1])) continue;
    const readings = [`for a factor write * before ${stem[1]}`, `for one variable declare "independent: ${variable}"`];
    throw ambiguity(`the variable ${variable}`, readings, seen.variables.get(variable));
  }
}
