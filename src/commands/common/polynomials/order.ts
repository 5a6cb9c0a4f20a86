import { blockOrder, deglex, elimination, grevlex, lex, type MonomialOrder } from "../../../numbers/monomials/order.js";
import { InputError } from "../../../runtime/errors.js";

const ORDERS = "grevlex, lex, deglex, elim:K, weights:1,2,3 or blocks:2,1,3";

/** With this, a weighted degree is exact in a double for thousands of variables. */
const LARGEST_WEIGHT = 1_000_000;

/** The monomial order of a name, in so many variables. */
export function readOrder(name: string, variables: number): MonomialOrder {
  if (name === "grevlex") return grevlex(variables);
  if (name === "lex") return lex(variables);
  if (name === "deglex") return deglex(variables);
  const [, kind, list = ""] = /^(elim|weights|blocks):(\d+(?:, ?\d+)*)$/.exec(name) ?? [];
  const numbers = list.split(",").map(Number);
  if (kind === "weights") return weighted(name, numbers, variables);
  if (kind === "blocks") return inBlocks(name, numbers, variables);
  if (kind !== "elim" || numbers.length > 1) throw new InputError(`unknown order "${name}"`, undefined, ORDERS);
  if (numbers[0] > variables) {
    const message = `the order ${name} eliminates more variables than the ${variables} that there are`;
    throw new InputError(message, undefined, `elim:K with K at most ${variables}`);
  }
  return elimination(variables, numbers[0]);
}

function weighted(name: string, weights: readonly number[], variables: number): MonomialOrder {
  if (weights.length === variables && weights.every((weight) => weight >= 1 && weight <= LARGEST_WEIGHT)) {
    return { ...grevlex(variables), weights };
  }
  const expected = `one weight from 1 to ${LARGEST_WEIGHT} for each variable`;
  throw new InputError(`the order ${name} does not fit the ${variables} variables`, undefined, expected);
}

function inBlocks(name: string, sizes: readonly number[], variables: number): MonomialOrder {
  const order = blockOrder(sizes);
  if (order.variables === variables) return order;
  throw new InputError(
    `the order ${name} does not fit the ${variables} variables`,
    undefined,
    `sizes that add up to ${variables}`,
  );
}
