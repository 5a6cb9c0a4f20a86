import type { GenericField } from "../../../lie/parameters.js";
import { contains } from "../../../syntax/expression.js";
import { printUpToSign } from "../../../syntax/output/polynomial.js";
import { checkAgainstConstants } from "./constants.js";
import type { GivenAlgebra } from "./input.js";

/** What the input assumes, and what a computation over its parameters divided by. */
export function allAssumptions(given: GivenAlgebra, generic: GenericField): string[] {
  const found = generic.assumptions();
  const { parameters, constants } = given;
  checkAgainstConstants(found, parameters, constants);
  const varies = (i: number) => {
    const value = constants.get(parameters[i]);
    return !value || contains(value, (part) => part.kind === "name" && part.name !== "pi");
  };
  const printed = found.filter((poly) => poly.involves(varies)).map((poly) => printUpToSign(poly, parameters));
  return [...new Set([...given.assumptions, ...printed])];
}
