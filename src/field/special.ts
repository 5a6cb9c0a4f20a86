// The special functions of any element.

import type { Fraction } from "../poly/fraction.js";
import type { SpecialFunction } from "../syntax/expression.js";
import { upperAndLower } from "../syntax/expression.js";
import { BeyondTower } from "./errors.js";
import { airy } from "./kinds/airy.js";
import { bessel } from "./kinds/bessel.js";
import { gamma } from "./kinds/gamma.js";
import { hypergeometric, kummerU } from "./kinds/hypergeometric.js";
import { lambertW } from "./kinds/lambert.js";
import { namedPrimitive } from "./kinds/primitive.js";
import type { Tower } from "./tower.js";

/** The function at the given parameters and argument. Throws a `Singularity` at a pole. */
export function applySpecial(tower: Tower, functionName: SpecialFunction, args: readonly Fraction[]): Fraction {
  const parameters = args.slice(0, -1);
  const z = tower.normal(args[args.length - 1]);
  if (!(functionName === "GAMMA" ? args : parameters).every((one) => tower.isConstant(one))) {
    const what = functionName === "GAMMA" ? "argument" : "parameters";
    throw new BeyondTower(
      `the ${what} of ${functionName} must be constant`,
      `declare "functions: ${functionName}" to make it arbitrary`,
    );
  }
  switch (functionName) {
    case "erf":
    case "erfi":
    case "Ei":
    case "Si":
    case "Ci":
      return namedPrimitive(tower, functionName, z);
    case "LambertW":
      return lambertW(tower, z);
    case "GAMMA":
      return gamma(tower, z);
    case "AiryAi":
    case "AiryBi":
    case "AiryAi'":
    case "AiryBi'":
      return airy(tower, functionName, z);
    case "BesselJ":
    case "BesselY":
    case "BesselI":
    case "BesselK":
      return bessel(tower, functionName, parameters[0], z);
    case "KummerU":
      return kummerU(tower, parameters[0], parameters[1], z);
    default: {
      const [upper, lower] = upperAndLower(functionName, parameters);
      return hypergeometric(tower, { upper, lower }, z);
    }
  }
}
