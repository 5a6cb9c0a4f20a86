// Whether a polynomial vanishes on a whole branch of an algebraic chain: Euclid's algorithm over the chain below.
import { contentIn } from "../../../poly/gcd.js";
import { Poly } from "../../../poly/poly.js";
import type { ChainEquation } from "../solution-manifold.js";
import type { AscendingChain } from "./chain.js";

/** Polynomials free of leaders. On the chain, one of them vanishes wherever the tested polynomial does. */
export interface Regular {
  readonly norm: Poly[];
}

/** Two reduced polynomials, not zero, whose product vanishes on the chain. */
export interface ZeroDivisor {
  readonly factor: Poly;
  readonly cofactor: Poly;
}

/** Tests a reduced polynomial that is not zero. The chain must be regular and square-free below its leaders. */
export function regularity(chain: AscendingChain, poly: Poly): Regular | ZeroDivisor {
  const equation = chain.equations.findLast(({ leader }) => poly.degree(leader.symbol) > 0);
  if (!equation) return { norm: [poly] };
  const { symbol } = equation.leader;
  const norm: Poly[] = [];
  for (let [previous, current] = [equation.poly, poly]; ; ) {
    const content = contentIn(current, symbol);
    const ofContent = regularity(chain, content);
    if (!("norm" in ofContent)) return ofContent;
    norm.push(...ofContent.norm);
    const degree = current.degree(symbol);
    if (degree === 0) return { norm };

    const divisor = current.divide(content);
    const ofInitial = regularity(chain, divisor.coefficient(symbol, degree));
    if (!("norm" in ofInitial)) return ofInitial;
    [previous, current] = [
      divisor,
      chain.remainder(chain.ring.tower.reduce(previous.pseudoRemainder(divisor, symbol))),
    ];
    if (current.isZero()) return split(chain, equation, divisor);
  }
}

/** `common` is a factor of the equation times something that may hold higher jets; one coefficient is rid of those. */
function split(chain: AscendingChain, { poly, leader }: ChainEquation, common: Poly): ZeroDivisor {
  const { ring } = chain;
  const { symbol } = leader;
  const isHigher = (other: number) => {
    const jet = ring.jets.jetAt(other);
    return jet !== undefined && ring.compare(jet, leader) > 0;
  };
  const ownDegree = common.degree(symbol);
  const [factor] = common.collect(isHigher).flatMap(([, part]) => (part.degree(symbol) === ownDegree ? [part] : []));
  return { factor, cofactor: chain.remainder(ring.tower.reduce(pseudoDivision(poly, factor, symbol).quotient)) };
}

/** multiplier * dividend - quotient * divisor is the pseudo-remainder. */
function pseudoDivision(dividend: Poly, divisor: Poly, symbol: number): { multiplier: Poly; quotient: Poly } {
  const degree = divisor.degree(symbol);
  const multiplier = divisor.coefficient(symbol, degree).pow(dividend.degree(symbol) - degree + 1);
  const quotient = dividend.mul(multiplier).sub(dividend.pseudoRemainder(divisor, symbol)).divide(divisor);
  return { multiplier, quotient };
}

/**
 * A reduced multiple of the equation whose initial holds no leader, by Euclid's algorithm on the initial. Undefined if
 * a zero divisor is met.
 */
export function rationalized(chain: AscendingChain, equation: ChainEquation): Poly | undefined {
  const { leader, degree } = equation;
  const initial = (poly: Poly) => poly.coefficient(leader.symbol, degree);
  let current = equation.poly;
  for (const root of chain.equations.toReversed()) {
    const { symbol } = root.leader;
    for (let previous = root.poly.mul(Poly.variable(leader.symbol, degree)); initial(current).degree(symbol) > 0; ) {
      const { multiplier, quotient } = pseudoDivision(initial(previous), initial(current), symbol);
      const combination = chain.ring.tower.reduce(previous.mul(multiplier).sub(current.mul(quotient)));
      [previous, current] = [current, chain.remainder(combination)];
      if (initial(current).isZero()) return undefined;
    }
  }
  return current;
}

/** The norm of a polynomial that is known to be regular. */
export function normOf(chain: AscendingChain, poly: Poly): Poly[] {
  return (regularity(chain, chain.remainder(poly)) as Regular).norm;
}
