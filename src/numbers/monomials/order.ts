/**
 * A monomial order in which variable 0 is the largest. The variables fall into consecutive blocks, of the sizes
 * listed. An earlier block decides first, and within a block the order is graded reverse lexicographic.
 */
export interface MonomialOrder {
  readonly variables: number;
  readonly blocks: readonly number[];
  /** Within the first block, monomials of one degree are compared lexicographically instead. */
  readonly lexicographicTies?: boolean;
  /** What each variable counts for in a degree. The kernels know no weights: see src/ideals/weights.ts. */
  readonly weights?: readonly number[];
}

export function blockOrder(sizes: readonly number[]): MonomialOrder {
  return { variables: sizes.reduce((sum, size) => sum + size, 0), blocks: sizes.filter((size) => size > 0) };
}

export function grevlex(variables: number): MonomialOrder {
  return blockOrder([variables]);
}

export function lex(variables: number): MonomialOrder {
  return blockOrder(new Array<number>(variables).fill(1));
}

export function deglex(variables: number): MonomialOrder {
  return { ...grevlex(variables), lexicographicTies: true };
}

/** The order with so many more variables, as a last block. */
export function withLastBlock(order: MonomialOrder, size: number): MonomialOrder {
  return { ...order, ...blockOrder([...order.blocks, size]) };
}

/** The order that eliminates the first `eliminated` variables. */
export function elimination(variables: number, eliminated: number): MonomialOrder {
  return blockOrder([eliminated, variables - eliminated]);
}

/** Positive if the exponent vector at `a[aStart]` is larger than that at `b[bStart]`, and zero if they are equal. */
export function compareExponents(
  order: MonomialOrder,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  aStart = 0,
  bStart = 0,
): number {
  if (order.lexicographicTies || order.weights) return compareInGeneral(order, a, b, aStart, bStart);
  let variable = 0;
  for (const size of order.blocks) {
    let degreeDifference = 0;
    let lastDifference = 0;
    for (const end = variable + size; variable < end; variable++) {
      const difference = a[aStart + variable] - b[bStart + variable];
      degreeDifference += difference;
      if (difference !== 0) lastDifference = difference;
    }
    if (degreeDifference !== 0) return degreeDifference;
    if (lastDifference !== 0) return -lastDifference;
  }
  return 0;
}

/** The same comparison, without the speed of the usual orders. */
function compareInGeneral(
  { blocks, weights, lexicographicTies }: MonomialOrder,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  aStart: number,
  bStart: number,
): number {
  let variable = 0;
  for (const size of blocks) {
    const firstDecides = lexicographicTies && variable === 0;
    let degreeDifference = 0;
    let tieBreak = 0;
    for (const end = variable + size; variable < end; variable++) {
      const difference = a[aStart + variable] - b[bStart + variable];
      degreeDifference += difference * (weights?.[variable] ?? 1);
      if (firstDecides) tieBreak ||= difference;
      else tieBreak = -difference || tieBreak;
    }
    if (degreeDifference !== 0 || tieBreak !== 0) return degreeDifference || tieBreak;
  }
  return 0;
}
