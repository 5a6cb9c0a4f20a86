// The solutions of one-term equations. By Sturmfels, Trung and Vogel's standard pairs of a monomial ideal, they are sums
// of monomials, each times a free function of some other variables.
import { cartesianProduct, range } from "../../../numbers/lists.js";
import { spend } from "../../../runtime/job.js";

export interface StandardPair {
  readonly orders: readonly number[];
  /** Those of the free function. */
  readonly variables: readonly boolean[];
}

/** For an unknown of the given variables, whose derivatives of the `vanishing` orders are zero. */
export function standardPairs(
  vanishing: readonly (readonly number[])[],
  dependence: readonly boolean[],
): StandardPair[] {
  // For each variable: the function depends on it, or the monomial has one of the powers below the highest order.
  const options = dependence.map((depends, i) => {
    const highest = Math.max(...vanishing.map((orders) => orders[i]));
    return depends ? [Infinity, ...range(highest)] : [0];
  });
  const solutions = cartesianProduct(options).filter((degrees) =>
    vanishing.every((orders) => orders.some((order, i) => order > degrees[i])),
  );
  spend(solutions.length ** 2);
  const absorbs = (wider: readonly number[], degrees: readonly number[]) =>
    wider !== degrees && wider.every((degree, i) => degree === Infinity || degree === degrees[i]);
  return solutions
    .filter((degrees) => !solutions.some((wider) => absorbs(wider, degrees)))
    .map((degrees) => ({
      orders: degrees.map((degree) => (degree === Infinity ? 0 : degree)),
      variables: degrees.map((degree) => degree === Infinity),
    }));
}
