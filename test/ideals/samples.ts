import { familyText } from "../../bench/groebner/families.js";
import { systemOf } from "../../src/ideals/convert.js";
import { grevlex } from "../../src/numbers/monomials/order.js";
import { readSystem } from "../../src/syntax/systems/read.js";

export const ENGINES = ["wasm", "ts", "jsbi"] as const;

/** A system from text, in the order that `orderOn` gives for its number of variables. */
export function flatSystem(text, orderOn = grevlex) {
  const { variables, polynomials } = readSystem(text);
  return systemOf(
    polynomials.map(({ num }) => num),
    orderOn(variables.length),
  );
}

export const family = (name, n, orderOn = grevlex) => flatSystem(familyText(name, n, 0), orderOn);
