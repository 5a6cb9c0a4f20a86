import { InputError, LimitError } from "../../src/runtime/errors.js";

/** The rows of a table written as `input => expected`. A ⏎ stands for a line end. */
export function rows(table: TemplateStringsArray): string[][] {
  const lines = table.raw[0].trim().split("\n");
  return lines.map((line) =>
    line
      .trim()
      .replaceAll("⏎", "\n")
      .replaceAll("＄", "$")
      .split(/ +=> +/),
  );
}

/** The InputError or LimitError that `work` ends in. */
export function refusalOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) return error;
    throw error;
  }
  throw new Error("the input was accepted");
}

const hash = (text) => [...text].reduce((value, letter) => (value * 31 + letter.charCodeAt(0)) % 9973, 7) / 9973 + 0.5;

/**
 * A number that depends on the value of an expression and not on its layout. Names get fixed values, and every
 * function and derivative is stood in for by a bounded function of its arguments.
 */
export function fingerprint(expr): number {
  const standIn = (label, args) =>
    2 + Math.sin(args.reduce((sum, x, i) => sum + fingerprint(x) * hash(label + i), hash(label)));
  switch (expr.kind) {
    case "number":
      return Number(expr.value.num) / Number(expr.value.den);
    case "name":
      return hash(expr.name);
    case "sum":
      return expr.terms.reduce((sum, term) => sum + fingerprint(term), 0);
    case "product":
      return expr.factors.reduce((product, factor) => product * fingerprint(factor), 1);
    case "power": {
      const [base, exponent] = [fingerprint(expr.base), fingerprint(expr.exponent)];
      return (Number.isInteger(exponent) ? base : Math.abs(base)) ** exponent;
    }
    case "elementary":
      return standIn(expr.name, [expr.argument]);
    case "function":
      return standIn(`${expr.name}${expr.orders}`, expr.args);
    default:
      return standIn(`${expr.variables}`, [expr.operand]);
  }
}
