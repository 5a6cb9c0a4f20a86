// Freeing a derivative from the function that it stands in: log(u_xx) = u_t becomes u_xx = exp(u_t).
import { applyElementary } from "../../field/elementary.js";
import { exp } from "../../field/exponentials.js";
import { log } from "../../field/logarithms.js";
import type { Tower } from "../../field/tower.js";
import { determinant } from "../../linalg/elimination.js";
import { Fraction } from "../../poly/fraction.js";
import { compareMonomials, type Monomial } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";

export interface Isolated {
  readonly poly: Poly;
  readonly divisor: Poly;
  /** What the step did to the solutions, if it did not keep them as they were. */
  readonly caveat?: string;
}

const ALL_BRANCHES = "The root that holds the highest derivative is taken on all its branches.";
const ONE_BRANCH = "The equation was solved for its highest derivative on the principal branch of an inverse function.";

/** Whether `poly` depends on the coordinate through a function. */
export function isBuried(tower: Tower, poly: Poly, coordinate: number): boolean {
  return poly.involves((symbol) => symbol !== coordinate && tower.symbols[symbol].coordinates.has(coordinate));
}

/** An equation for the same solutions with one function of `coordinate` less, if one is found. */
export function isolate(tower: Tower, poly: Poly, coordinate: number): Isolated | undefined {
  const carries = (symbol: number) => tower.symbols[symbol].coordinates.has(coordinate);
  // Clearing the cosine from a tangent's denominator has left it as a hidden factor.
  for (const [sine] of tower.active("sin").filter(([symbol]) => carries(symbol))) {
    const quotient = tower.reduce(poly.mul(Poly.variable(sine + 1))).tryDivide(Poly.ONE.sub(Poly.variable(sine, 2)));
    if (quotient?.involves(carries)) return { poly: quotient, divisor: Poly.ONE, caveat: ONE_BRANCH };
  }
  const groups = poly.collect(carries).sort(([a], [b]) => compareMonomials(b, a));
  const outer = poly.variables().findLast((symbol) => symbol !== coordinate && carries(symbol)) as number;
  const meaning = tower.symbols[outer];
  const isPowerProduct = poly.involves((symbol) => carries(symbol) && tower.symbols[symbol].kind === "exp");

  if (meaning.kind === "root" && !isPowerProduct) {
    const addsBranches = poly.collect((symbol) => symbol === outer).length > 2 || groups.length > 2;
    return {
      poly: norm(tower, poly, outer, meaning.degree),
      divisor: Poly.ONE,
      caveat: addsBranches ? ALL_BRANCHES : undefined,
    };
  }
  if (groups.length !== 2) return groups.length === 1 ? isolateZero(tower, groups[0][0], coordinate) : undefined;

  // a*M + b*N = 0, for monomials M and N in the functions of the coordinate.
  const [[first, a], [second, b]] = groups;
  const ratio = Fraction.of(Poly.term(first), Poly.term(second));
  const value = tower.quotient(b.neg(), a);
  const equal = (left: Fraction, right: Fraction, caveat?: string) => {
    return { poly: tower.sub(left, right).num, divisor: a.mul(b), caveat };
  };
  if (isPowerProduct) {
    // exp(p) takes each value once, but at whole k the power p^k has k branches.
    const left = log(tower, ratio);
    return equal(left, log(tower, value), isBuried(tower, left.num, coordinate) ? ONE_BRANCH : undefined);
  }
  if (meaning.kind === "cos" && ratio.equals(Fraction.of(Poly.variable(outer), Poly.variable(outer - 1)))) {
    return equal(meaning.argument, applyElementary(tower, "acot", value), ONE_BRANCH);
  }
  if (!ratio.equals(Fraction.variable(outer))) return undefined;
  switch (meaning.kind) {
    case "log":
      return equal(Fraction.of(meaning.base), exp(tower, value));
    case "sin":
      return equal(meaning.argument, applyElementary(tower, "asin", value), ONE_BRANCH);
    case "cos":
      return equal(meaning.argument, applyElementary(tower, "acos", value), ONE_BRANCH);
    case "atan":
      return equal(meaning.argument, applyElementary(tower, "tan", value));
    default:
      return undefined;
  }
}

/** A lone function that vanishes: log(p) = 0, p*exp(p) = 0. */
function isolateZero(tower: Tower, monomial: Monomial, coordinate: number): Isolated | undefined {
  const vanishing = Poly.term(monomial)
    .variables()
    .filter((symbol) => tower.symbols[symbol].kind !== "exp");
  if (vanishing.length !== 1) return undefined;
  const meaning = tower.symbols[vanishing[0]];
  const vanishes = (poly: Poly) => ({ poly, divisor: Poly.ONE });
  if (vanishing[0] === coordinate) return vanishes(Poly.variable(coordinate));
  if (meaning.kind === "log") return vanishes(meaning.base.sub(Poly.ONE));
  return meaning.kind === "atan" ? vanishes(meaning.argument.num) : undefined;
}

/** The product of `poly` over all branches of a root: the determinant of multiplying by it. */
function norm(tower: Tower, poly: Poly, root: number, degree: number): Poly {
  const rows = Array.from({ length: degree }, (_, i) => {
    const multiple = tower.reduce(poly.mul(Poly.variable(root, i)));
    return Array.from({ length: degree }, (_, j) => Fraction.of(multiple.coefficient(root, j)));
  });
  return determinant(tower, rows).num;
}
