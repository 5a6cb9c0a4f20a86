// Functions that are given by their derivative. By Ostrowski's theorem, such are algebraically independent unless a
// linear combination of them lies in the field below. That does not happen for erf, Ei, Si and Ci at distinct arguments.

import type { Enclosure } from "../../numbers/intervals/complex.js";
import { specialValue } from "../../numerical/special-series.js";
import { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import type { Expr } from "../../syntax/expression.js";
import { special } from "../../syntax/expression.js";
import type { Derivation } from "../derivation.js";
import { applyElementary, exp, sqrt } from "../elementary.js";
import { BeyondTower, Singularity } from "../errors.js";
import type { Functions, Speller } from "../symbol.js";
import { TowerSymbol } from "../symbol.js";
import type { Tower } from "../tower.js";
import type { Valuation } from "../valuation.js";
import { isNegative } from "../zero-test.js";
import { fromParts, pi, realAndImaginaryParts } from "./constants.js";

export abstract class Primitive extends TowerSymbol {
  /** `slope` is the derivative by the argument. */
  constructor(
    tower: Tower,
    readonly argument: Fraction,
    readonly slope: Fraction,
    furtherArgs: readonly Fraction[] = [],
  ) {
    super(tower, [argument, ...furtherArgs]);
    this.conjectural ||= this.isConstant;
  }

  override get freeValue(): Fraction {
    return Fraction.ONE;
  }

  override get nonzeroIf(): Poly | undefined {
    return this.isConstant ? undefined : this.slope.num;
  }

  derivative(derivation: Derivation): Fraction {
    return this.tower.mul(this.slope, derivation.of(this.argument));
  }
}

export type PrimitiveName = "erf" | "erfi" | "Ei" | "Si" | "Ci";

const isOdd = (functionName: PrimitiveName) => functionName !== "Ei" && functionName !== "Ci";

class NamedPrimitive extends Primitive {
  constructor(
    tower: Tower,
    readonly functionName: PrimitiveName,
    argument: Fraction,
  ) {
    super(tower, argument, tower.isConstant(argument) ? tower.one : slopeOf(tower, functionName, argument));
  }

  override get singularities(): Poly[] {
    return this.functionName.startsWith("erf") ? super.singularities : [this.argument.num, this.argument.den];
  }

  at(args: readonly Fraction[], functions: Functions): Fraction {
    return functions.special(this.functionName, args);
  }

  value(valuation: Valuation): Enclosure {
    return specialValue(valuation.numbers, this.functionName, [valuation.of(this.argument)]);
  }

  spelling(spell: Speller): Expr {
    return special(this.functionName, [spell.shortest(this.argument)]);
  }
}

function slopeOf(tower: Tower, functionName: PrimitiveName, z: Fraction): Fraction {
  if (functionName === "erf" || functionName === "erfi") {
    const bell = exp(tower, tower.mul(z, functionName === "erf" ? z.neg() : z));
    return tower.div(tower.add(bell, bell), sqrt(tower, pi(tower)));
  }
  return tower.div(applyElementary(tower, ({ Ei: "exp", Si: "sin", Ci: "cos" } as const)[functionName], z), z);
}

export function namedPrimitive(tower: Tower, functionName: PrimitiveName, z: Fraction): Fraction {
  if (z.isZero()) {
    if (isOdd(functionName)) return z;
    throw new Singularity();
  }
  const { re, im } = realAndImaginaryParts(tower, z);
  if (!im.isZero()) {
    if (!re.isZero() || !functionName.startsWith("erf")) {
      throw new BeyondTower(`${functionName} is not supported at a complex argument`, "write it with real arguments");
    }
    return fromParts(tower, tower.zero, namedPrimitive(tower, functionName === "erf" ? "erfi" : "erf", im));
  }
  if (isOdd(functionName) && isNegative(tower, z)) return namedPrimitive(tower, functionName, z.neg()).neg();
  if (functionName === "Ci" && isNegative(tower, z))
    return fromParts(tower, namedPrimitive(tower, "Ci", z.neg()), pi(tower));
  const known = tower
    .all(NamedPrimitive)
    .find((one) => one.functionName === functionName && tower.equal(one.argument, z));
  return (known ?? new NamedPrimitive(tower, functionName, z)).element;
}
