// What is mathematics but is not read, with advice on how to write it.

import type { Place } from "../../runtime/errors.js";
import { InputError } from "../../runtime/errors.js";

export function integralRefused(at: Place): InputError {
  const advice =
    "name the integral as a new unknown, with its derivative as one more equation; that of a given function is written Int(f(x), x)";
  return new InputError(`integral equations are not read: ${advice}`, at);
}

export function commandRefused(command: string, at: Place): InputError {
  const advice: [RegExp, string][] = [
    [/^\\(pm|mp)$/, "give each choice of sign as a problem of its own"],
    [/^\\sum$/, "write the terms of the summation out, without an index"],
    [/^\\(prod|[lc]?dots)$/, "write the terms out"],
    [/^\\(Box|square)$/, "write the wave operator out, as in u_tt - u_xx"],
    [/^\\(vec|mathbf|boldsymbol|bm)$/, "write vectors in components"],
    [/^\\(hat|tilde|widehat|widetilde)$/, "give that quantity a name of its own"],
    [/^\\(text|mbox)/, "leave the words out"],
  ];
  const found = advice.find(([pattern]) => pattern.test(command));
  return new InputError(`the command ${command} is not read${found ? `: ${found[1]}` : ""}`, at);
}

export function decimalComma(at: Place): InputError {
  const advice = "write a decimal with a point, and a space after a comma that separates";
  return new InputError(`a comma between digits is ambiguous: ${advice}`, at);
}
