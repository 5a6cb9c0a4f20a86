// The last resort for an equation such as y'' + exp(y'') = x: name its solution for y'', and compute with the name.

import { partial } from "../../field/derivation.js";
import { sqrt } from "../../field/exponentials.js";
import { Substitution } from "../../field/substitution.js";
import type { Jets } from "../../jets/jets.js";
import { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import { freshSymbol } from "../../syntax/fresh-names.js";

/**
 * The symbol of a function W of the other coordinates such that `poly` vanishes at `coordinate` = W. The equation must
 * be linear in the one function that holds the coordinate. That function's value at W is then rational in W, so W's
 * derivatives, from the implicit function theorem, bring no relation into the tower.
 */
export function implicitFunction(jets: Jets, poly: Poly, coordinate: number): number | undefined {
  const { tower } = jets;
  const carriers = poly
    .variables()
    .filter((symbol) => symbol !== coordinate && tower.symbols[symbol].coordinates.has(coordinate));
  const [outer] = carriers;
  const { kind } = tower.symbols[outer];
  if (carriers.length !== 1 || poly.degree(outer) !== 1 || kind === "root") return undefined;

  const [rest, slope] = poly.coefficientsIn(outer);
  const value = tower.quotient(rest.neg(), slope);
  const partner = kind === "sin" ? outer + 1 : kind === "cos" ? outer - 1 : undefined;
  const withoutOuter = new Substitution(tower, (symbol) => {
    if (symbol === partner) return sqrt(tower, tower.sub(tower.one, tower.mul(value, value)));
    return symbol === outer ? value : undefined;
  });
  const slopeOf = (variable: number) => withoutOuter.of(partial(tower, variable).ofPoly(poly));

  const inputs = [...tower.coordinatesOf(poly)].filter((other) => other !== coordinate).sort((a, b) => a - b);
  const application = tower.application(unusedName(jets), inputs.map(Fraction.variable));
  application.isFixed = !tower.isGeneric(poly);
  const solution = tower.derivativeOf(
    application,
    inputs.map(() => 0),
  );
  const atSolution = new Substitution(tower, (symbol) =>
    symbol === coordinate ? Fraction.variable(solution) : undefined,
  );
  application.gradient = inputs.map((input) => atSolution.of(tower.div(slopeOf(input), slopeOf(coordinate))).neg());
  return solution;
}

function unusedName({ names, tower }: Jets): string {
  const functions = tower.active("function").map(([, { application }]) => application.name);
  const taken = new Set([...names.independent, ...names.dependent, ...names.parameters, ...functions]);
  return freshSymbol("W", taken);
}
