import { type Derivative, orderOf } from "./derivative.js";

/**
 * A total order on derivatives that differentiation preserves and raises. It gives each derivative a list of weights,
 * and lists are compared from the left.
 */
export type Ranking = (derivative: Derivative) => number[];

/** By order; then by the orders in the `variables`, the first counting most; then an earlier unknown is higher. */
export function orderlyRanking(variables: readonly number[]): Ranking {
  return (derivative) => [orderOf(derivative), ...variables.map((i) => derivative.orders[i]), -derivative.unknown];
}

/** Any derivative of an unknown of a higher block is higher. Within a block, `inner` decides. */
export function blockRanking(blockOf: (unknown: number) => number, inner: Ranking): Ranking {
  return (derivative) => [blockOf(derivative.unknown), ...inner(derivative)];
}

/** The order in one variable counts before all else, so that an evolution equation is solved for u_t. */
export function evolutionRanking(time: number, inner: Ranking): Ranking {
  return (derivative) => [derivative.orders[time], ...inner(derivative)];
}
