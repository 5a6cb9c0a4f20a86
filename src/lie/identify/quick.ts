import type { Certainty } from "../../ideals/certainty.js";
import { NumberField } from "../../numbers/algebraic/number-field.js";
import type { Fraction } from "../../poly/fraction.js";
import type { Poly } from "../../poly/poly.js";
import { LimitError } from "../../runtime/errors.js";
import { withinBudget } from "../../runtime/job.js";
import { printFraction } from "../../syntax/output/polynomial.js";
import type { LieAlgebra } from "../algebra.js";
import { specialize } from "../parameters.js";
import type { Named } from "../simple/real-forms.js";
import { identifyGeneric } from "./generic.js";
import { identifyNumeric } from "./identify.js";
import { nameOfSum, printCanonically } from "./names.js";

/** Units of work, some tens of milliseconds. Most algebras of the table need a few thousand. */
const QUICK_WORK = 64_000;
/** With parameters a unit hides gcds of polynomials, and takes some ten times as long. */
const QUICK_SYMBOLIC_WORK = 9_000;

/**
 * The name that `identify` gives, without the matrix, if little work finds it. With parameters it holds where none of
 * the `assumptions` vanishes.
 */
export function quickName(
  algebra: LieAlgebra<Fraction>,
  parameterNames: readonly string[],
): (Named & { assumptions: readonly Poly[]; certainty: Certainty }) | undefined {
  const isNumeric = algebra.constants.flat(2).every((constant) => constant.toRational());
  const name = () => {
    if (isNumeric) {
      const { summands, numbers, certainty } = identifyNumeric(specialize(algebra, NumberField.Q, []), false);
      return { ...nameOfSum(summands, (value) => printCanonically(numbers.field, value)), assumptions: [], certainty };
    }
    const { summands, assumptions, certainty } = identifyGeneric(algebra, parameterNames, false);
    return { ...nameOfSum(summands, (value) => printFraction(value, parameterNames)), assumptions, certainty };
  };
  try {
    return withinBudget(isNumeric ? QUICK_WORK : QUICK_SYMBOLIC_WORK, name);
  } catch (error) {
    if (error instanceof LimitError && error.limit === "method") return undefined;
    throw error;
  }
}
