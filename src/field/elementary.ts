import { Fraction } from "../poly/fraction.js";
import type { ElementaryFunction } from "../syntax/expression.js";
import { exp, sqrt } from "./exponentials.js";
import { log, logOfModulus } from "./logarithms.js";
import { Singularity } from "./substitution.js";
import type { Tower } from "./tower.js";
import { atan, rotationBy } from "./trigonometry.js";

/** The function's value at a real argument. Throws a `Singularity` at a pole. */
export function applyElementary(tower: Tower, functionName: ElementaryFunction, x: Fraction): Fraction {
  const { one } = tower;
  const half = Fraction.ratio(1, 2);
  const nonzero = (element: Fraction) => {
    if (element.isZero()) throw new Singularity();
    return element;
  };
  const over = (num: Fraction, den: Fraction) => tower.div(num, nonzero(den));
  const at = (other: ElementaryFunction, argument = x) => applyElementary(tower, other, argument);

  switch (functionName) {
    case "exp":
      return exp(tower, x);
    case "log":
      return log(tower, nonzero(x));
    case "abs":
      return x.isZero() ? x : exp(tower, logOfModulus(tower, x));
    case "conj":
      return x;
    case "sin":
    case "cos":
      return rotationBy(tower, x)[functionName];
    case "tan":
      return over(at("sin"), at("cos"));
    case "cot":
      return over(at("cos"), at("sin"));
    case "sec":
      return over(one, at("cos"));
    case "csc":
      return over(one, at("sin"));
    case "sinh":
      return tower.sub(at("exp"), at("exp", x.neg())).mul(half);
    case "cosh":
      return tower.add(at("exp"), at("exp", x.neg())).mul(half);
    case "tanh":
      return over(at("sinh"), at("cosh"));
    case "coth":
      return over(at("cosh"), at("sinh"));
    case "sech":
      return over(one, at("cosh"));
    case "csch":
      return over(one, at("sinh"));
    case "atan":
      return atan(tower, x);
    case "asin": {
      const cosine = sqrt(tower, tower.sub(one, tower.pow(x, 2)));
      return cosine.isZero() ? tower.product([x, half, tower.pi()]) : atan(tower, tower.div(x, cosine), x);
    }
    case "acos":
      return tower.sub(tower.pi().mul(half), at("asin"));
    case "acot":
      return x.isZero() ? tower.pi().mul(half) : at("atan", over(one, x));
    case "asec":
      return at("acos", over(one, x));
    case "acsc":
      return at("asin", over(one, x));
    case "asinh":
      return at("log", tower.add(x, sqrt(tower, tower.add(tower.pow(x, 2), one))));
    case "acosh":
      return at("log", tower.add(x, sqrt(tower, tower.sub(tower.pow(x, 2), one))));
    case "atanh":
      return at("log", over(tower.add(one, x), tower.sub(one, x))).mul(half);
    case "acoth":
      return at("atanh", over(one, x));
    case "asech":
      return at("acosh", over(one, x));
    case "acsch":
      return at("asinh", over(one, x));
  }
}
