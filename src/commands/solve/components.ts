// The components of a system, as `solve` gives them.
import type { Certainty } from "../../ideals/certainty.js";
import { type Component, componentsOf } from "../../ideals/components/components.js";
import { genericComponent } from "../../ideals/components/generic.js";
import type { Link } from "../../ideals/components/setting.js";
import { parameterDomain, rationalFunctions } from "../../ideals/parametric/domain.js";
import { primeDivisors } from "../../numbers/prime-divisors.js";
import { Rational } from "../../numbers/rational.js";
import { factor } from "../../poly/factor.js";
import { Fraction } from "../../poly/fraction.js";
import { Poly } from "../../poly/poly.js";
import { LimitError } from "../../runtime/errors.js";
import { despiteFault } from "../../runtime/faults.js";
import { withinBudget } from "../../runtime/job.js";
import { name, number, power, product, sum } from "../../syntax/expression.js";
import { fractionToExpr, polyToExpr, printFraction, printUpToSign } from "../../syntax/output/polynomial.js";
import { print } from "../../syntax/output/print.js";
import type { PolynomialSystem } from "../../syntax/systems/read.js";
import { equationsOf } from "./extended.js";
import type { SolutionComponent, SolveOptions, SolveResult } from "./types.js";

/** Units of work, a fraction of a second, for components that were not asked for; and how many of those are shown. */
const UNASKED_WORK = 100_000;
const MOST_UNASKED = 12;

/** Units of work, a second or two, for the solutions at general values of the parameters. */
const GENERIC_WORK = 2_000_000;

type Found = Pick<SolveResult, "components" | "generic"> & { readonly certainty: Certainty };

/** Unasked, they are given where no list of points can be, and only if they come cheaply. */
export function componentFields(system: PolynomialSystem, dimension: number, options: SolveOptions): Found | undefined {
  const { variables, parameters, characteristic, radicals = [], nonzero = [] } = system;
  const tiers = [variables, parameters, radicals].flatMap((names, tier) => names.map(() => tier));
  const tiered = { equations: equationsOf(system), nonzero, tiers, characteristic };
  const proof = { certify: options.certify };
  const all = () => {
    const { components, certainty } = componentsOf(tiered, proof);
    return { components: components.map((component) => printComponent(component, system)), certainty };
  };
  if (options.components) return all();
  if (dimension <= 0 && parameters.length === 0) return undefined;
  const cheap = unasked(UNASKED_WORK, all);
  if (cheap?.certainty === "proved" && cheap.components.length <= MOST_UNASKED) return cheap;
  const generic = dimension === 0 && unasked(GENERIC_WORK, () => genericComponent(tiered, proof));
  return generic && generic.certainty === "proved"
    ? { generic: printComponent(generic.component, system), certainty: "proved" }
    : undefined;
}

/** A limit or a fault on the way costs the user only what was not asked for. */
function unasked<T>(work: number, attempt: () => T): T | undefined {
  try {
    return despiteFault(
      () => withinBudget(work, attempt),
      () => undefined,
    );
  } catch (error) {
    if (error instanceof LimitError && error.limit !== "timeout") return undefined;
    throw error;
  }
}

function printComponent({ free, chain, nonzero }: Component, system: PolynomialSystem): SolutionComponent {
  const { variables, parameters, characteristic, radicals = [] } = system;
  const names = [...variables, ...parameters, ...radicals.map((radical) => radical.name)];
  const isNamed = (variable: number) => variable < variables.length + parameters.length;
  const links = chain.filter(({ variable }) => isNamed(variable));
  const { lift } = parameterDomain(characteristic);
  const field = rationalFunctions(characteristic);
  const printed = (poly: Poly) => printUpToSign(lift(poly), names);
  const ofDegree = (degree: number) =>
    links.filter(({ variable, poly }) => poly.degree(variable) === degree).sort((a, b) => a.variable - b.variable);
  const values = ofDegree(1).map(({ variable, poly }) => {
    const [constant, initial] = poly.coefficientsIn(variable);
    return [names[variable], printFraction(field.div(Fraction.of(constant.neg()), Fraction.of(initial)), names)];
  });
  const roots =
    characteristic === 0n ? ofDegree(2).map((link) => [names[link.variable], quadraticRoots(link, names)]) : [];
  return {
    free: free.map((variable) => names[variable]),
    equations: links.map(({ poly }) => printed(poly)),
    nonzero: nonzero.filter((poly) => poly.involves(isNamed)).map(printed),
    dimension: free.filter((variable) => variable < variables.length).length,
    values: Object.fromEntries(values),
    ...(roots.length > 0 && { roots: Object.fromEntries(roots) }),
  };
}

/** Both roots are given, so it does not matter which square root is meant, and squares can be taken out of it. */
function quadraticRoots({ variable, poly }: Link, names: readonly string[]): string[] {
  const [c, b, a] = poly.coefficientsIn(variable);
  const { outside, inside } = withoutSquares(b.mul(b).sub(a.mul(c).scale(4n)));
  const nameOf = (index: number) => name(names[index]);
  const root = power(polyToExpr(inside, nameOf), number(Rational.of(1, 2)));
  const overLead = (num: Poly) => fractionToExpr(Fraction.of(num, a.scale(2n)), nameOf);
  const centre = b.isZero() ? [] : [overLead(b.neg())];
  return [outside, outside.neg()].map((scale) => print(sum([...centre, product([overLead(scale), root])])));
}

/** A nonzero polynomial as outside^2 times inside. */
function withoutSquares(poly: Poly): { outside: Poly; inside: Poly } {
  const { unit, factors } = factor(poly);
  let square = 1n;
  for (const prime of primeDivisors(unit)) {
    while (unit % (square * prime) ** 2n === 0n) square *= prime;
  }
  const outside = Poly.product(factors.map(([part, multiplicity]) => part.pow(multiplicity >> 1))).scale(square);
  return { outside, inside: poly.divide(outside.mul(outside)) };
}
