// The ring in which a system is decomposed, and the operations on its polynomials.

import { heightBits } from "../../numbers/integer.js";
import { distinct, firstOf, groupBy } from "../../numbers/lists.js";
import { blockOrder } from "../../numbers/monomials/order.js";
import { inverseModulo } from "../../numbers/residues.js";
import { compareFactors, irreducibleFactors } from "../../poly/factor.js";
import { factorModulo, LARGEST_IMAGE } from "../../poly/factor-modulo.js";
import { variablesOf } from "../../poly/monomial.js";
import { Poly } from "../../poly/poly.js";
import { spend } from "../../runtime/job.js";
import { type Certainty, leastCertain } from "../certainty.js";
import { groebnerBasis, type ProofOptions } from "../ideal.js";
import { type ParameterDomain, parameterDomain } from "../parametric/domain.js";
import { elementPolys, leadingMonomials } from "../reduced-basis.js";
import { withInverses } from "../saturation.js";

/** The points at which the equations hold and none of the `nonzero` polynomials vanishes. */
export interface Conditions {
  readonly equations: readonly Poly[];
  readonly nonzero: readonly Poly[];
}

/** An equation of a triangular system, and the variable that it brings in. */
export interface Link {
  readonly variable: number;
  readonly poly: Poly;
}

/**
 * A regular chain, with polynomials that may not vanish. The variables that no link brings in are free. For almost all
 * of their values, each link has a nonzero initial, and every choice of roots satisfies `nonzero`.
 */
export interface Cell {
  readonly chain: readonly Link[];
  readonly nonzero: readonly Poly[];
}

/** An element of a Gröbner basis, with the variables of its leading monomial. */
export interface BasisElement {
  readonly poly: Poly;
  readonly support: readonly number[];
}

export class Setting {
  /** Of all the bases so far. */
  certainty: Certainty = "proved";
  readonly domain: ParameterDomain;
  private readonly knownFactors = new Map<string, Poly[]>();

  /**
   * A variable may depend only on those of its own tier and of higher ones. So the unknowns have tier 0, the parameters
   * tier 1, and algebraic numbers tier 2.
   */
  constructor(
    readonly tiers: readonly number[],
    readonly characteristic: bigint,
    private readonly proof: ProofOptions,
  ) {
    this.domain = parameterDomain(characteristic);
  }

  /** The variables that occur, in a list for each tier from 0 on. */
  variablesByTier(polys: readonly Poly[]): number[][] {
    const variables = [...new Set(polys.flatMap((poly) => poly.variables()))];
    variables.sort((a, b) => this.tiers[a] - this.tiers[b] || a - b);
    return [...groupBy(variables, (variable) => this.tiers[variable]).values()];
  }

  /** Whether an equation may determine one of its variables. */
  mayDetermine(equation: Poly, variable: number): boolean {
    return !equation.involves((other) => this.tiers[other] < this.tiers[variable]);
  }

  /** One of the polynomial's multiples by numbers, and the same for all of them. */
  normalized(poly: Poly): Poly {
    const reduced = this.domain.reduce(poly);
    if (reduced.isZero()) return reduced;
    if (this.characteristic === 0n) return reduced.primitive();
    return this.domain.reduce(reduced.scale(inverseModulo(reduced.leadingCoefficient(), this.characteristic)));
  }

  /** The distinct factors of nonzero polynomials, the simplest first. Modulo a prime they need not be irreducible. */
  factorsOf(polys: readonly Poly[]): Poly[] {
    const factors = polys.flatMap((poly) => {
      const known = this.knownFactors.get(poly.key()) ?? this.factor(this.normalized(poly));
      this.knownFactors.set(poly.key(), known);
      return known;
    });
    return distinct(factors).sort(compareFactors);
  }

  private factor(poly: Poly): Poly[] {
    if (this.characteristic === 0n) return irreducibleFactors(poly);
    const monomial = poly.monomialContent();
    const rest = poly.divideByMonomial(monomial);
    const isPlain = rest.variables().length === 1 && rest.totalDegree() <= LARGEST_IMAGE;
    const others = isPlain ? factorModulo(rest, this.characteristic).map(([part]) => part) : [rest];
    return [
      ...variablesOf(monomial).map((each) => Poly.variable(each)),
      ...others.filter((part) => !part.isConstant()),
    ];
  }

  /** Whether a nonzero polynomial is a number times powers of some normalized ones. */
  isProductOf(poly: Poly, factors: readonly Poly[]): boolean {
    const { characteristic: p } = this;
    const quotient = (f: Poly, divisor: Poly) => (p === 0n ? f.tryDivide(divisor) : f.tryDivideModulo(divisor, p));
    const smaller = poly.isConstant() ? undefined : firstOf(factors, (factor) => quotient(poly, factor));
    return smaller ? this.isProductOf(smaller, factors) : poly.isConstant();
  }

  /**
   * The pseudo-remainder by a chain. Where no initial vanishes, it is zero at the same points of the chain. It is taken
   * step by step, so that a budget sees a swell in time.
   */
  remainder(poly: Poly, chain: readonly Link[]): Poly {
    let rest = this.normalized(poly);
    for (const link of chain.toReversed()) {
      const { variable, poly: divisor } = link;
      const [initial, degree] = [initialOf(link), divisor.degree(variable)];
      while (rest.degree(variable) >= degree) {
        spend(rest.length * (1 + heightBits(rest.coefficients) / 256));
        const quotient = rest.initial(variable).mul(Poly.variable(variable, rest.degree(variable) - degree));
        rest = this.normalized(rest.mul(initial).sub(divisor.mul(quotient)));
      }
    }
    return rest;
  }

  /** The reduced basis of the equations, saturated by `nonzero`, in grevlex blocks of the given variables. */
  basisOf({ equations, nonzero }: Conditions, blocks: readonly (readonly number[])[]): BasisElement[] {
    const variables = blocks.flat();
    const renamed = (polys: readonly Poly[]) => polys.map((poly) => poly.rename((each) => variables.indexOf(each)));
    const inverses = nonzero.length;
    const order = blockOrder([inverses, ...blocks.map((block) => block.length)]);
    const polys = withInverses(renamed(equations), renamed(nonzero));
    const found = groebnerBasis({ polys, order, characteristic: this.characteristic }, this.proof);
    this.certainty = leastCertain([this.certainty, found.certainty]);
    const leads = leadingMonomials(found);
    return elementPolys(found).flatMap((poly, i) => {
      if (poly.involves((each) => each < inverses)) return [];
      const support = variables.filter((_, place) => leads[i][inverses + place] > 0);
      return [{ poly: this.normalized(poly.rename((each) => variables[each - inverses])), support }];
    });
  }

  isEmpty({ equations, nonzero }: Conditions): boolean {
    const polys = withInverses(equations, nonzero);
    const variables = [...new Set(polys.flatMap((poly) => poly.variables()))];
    if (variables.length === 0) return polys.some((poly) => !poly.isZero());
    return this.basisOf({ equations: polys, nonzero: [] }, [variables])[0]?.poly.isConstant() ?? false;
  }
}

export function initialOf({ poly, variable }: Link): Poly {
  return poly.initial(variable);
}

export function isAmong(poly: Poly, polys: readonly Poly[]): boolean {
  return polys.some((other) => other.equals(poly));
}
