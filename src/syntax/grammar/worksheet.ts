import { GREEK } from "../alphabet.js";
import { guardOrder } from "../guards.js";
import type { Source } from "../source.js";
import type { Notation } from "./input-kind.js";

/** Lines of a script that set up names and say nothing about the equations. */
const SET_UP = [
  /^[ \t]*(?:from \w+(?:\.\w+)* import .*|import \w.*|init_printing\(.*)/,
  /^[ \t]*\w+(?:[ \t]*,[ \t]*\w+)*[ \t]*=[ \t]*(?:symbols|var|Symbol)\([^()\n]*\)/,
  /^[ \t]*\w+[ \t]*=[ \t]*Function\([^()\n]*\)(?!\()/,
  /\b(?:restart|(?:with|unprotect)[ \t]*\([\w, \t']*\)|local[ \t]+\w[\w, \t]*)[ \t]*[:;]/,
  /\b(?:ClearAll|Clear)\[[^\]\n]*\]/,
  /^[ \t]*(?:>>>|>|(?:In|Out)[ \t]?\[\d+\](?::?=|:))/,
];

/** A name, perhaps quoted or primed already. */
const NAME = "(`\\w+`'*|\\w+'*)";

const NOT_AGAIN = "(?![^()\\n]{0,200}?(?<![A-Za-z])\\1(?![A-Za-z]))";

/** Rewrites what only Maple, Mathematica and SymPy write. Their calls diff(...) and D[...] are left to the parser. */
export function fromWorksheet(source: Source, { isLatex, isCode }: Notation): Source {
  const named = source
    .rewrite(/&&/g, isLatex ? " " : ";")
    .rewrite(/\(\*[\s\S]{0,2000}?\*\)/g, " ")
    .rewrite(/\b(?:sympy|sp|sym|smp)\.(?=[A-Za-z])/g, "")
    .rewrite(new RegExp(SET_UP.map((pattern) => pattern.source).join("|"), "gm"), " ")
    .rewrite(/\b(?:Symbol|Function|Dummy)\(\s*(['"])(\w+)\1[^()\n]*\)/g, (match) => `\`${match[2]}\``)
    .rewrite(/\\\[([A-Z][A-Za-z]+)\]/g, ([whole, word]) => mathematicaLetter(word) ?? whole)
    .rewrite(/\bGlobal`([\w$]+)/g, ([, word]) => `\`${word.replaceAll("$", "_")}\``)
    .rewrite(/\bSubscript\[\s*`?(\w+)`?\s*,\s*["`]?(\w+)["`]?\s*\]/g, ([, stem, index]) => `\`${stem}_${index}\``)
    .rewrite(/%(e|pi|i)\b/g, ([, constant]) => (constant === "e" ? "exp(1)" : constant));
  // Maple's x$2 gets a sign of its own, so that every other dollar is LaTeX's.
  const hasSequences = /\b[dD]iff[ \t]*\(/.test(named.text);
  return slotDerivatives(hasSequences ? named.rewrite(/\$(?=[ \t]*\d+[ \t]*[,)\]])/g, "§") : named, isCode);
}

function mathematicaLetter(word: string): string | undefined {
  if (word === "Equal") return "==";
  if (word === "Prime") return "'";
  if (word === "ExponentialE") return "E";
  if (word === "ImaginaryI") return "I";
  const letter = word.startsWith("Capital") ? word.slice(7) : word.toLowerCase().replace("curly", "var");
  return GREEK.has(letter) ? `\`${letter}\`` : undefined;
}

/** Derivative[2][y], (D@@2)(y) and D(y) become primes; Derivative[1,1][u] and D[1,2](u) become u^{(1,1)}. */
function slotDerivatives(source: Source, isCode: boolean): Source {
  const pattern = (text: string) => new RegExp(text.replace("NAME", NAME), "g");
  const primes = (count: string) => {
    guardOrder(Number(count));
    return "'".repeat(Number(count));
  };
  return (
    source
      .rewrite(pattern("\\bDerivative\\[([\\d, ]+)\\]\\[NAME\\]"), ([, orders, head]) =>
        orders.includes(",") ? `${head}^{(${orders})}` : head + primes(orders),
      )
      .rewrite(pattern("\\(D ?@@ ?(\\d+)\\)\\(NAME\\)"), ([, order, head]) => head + primes(order))
      .rewrite(
        pattern("\\bD\\[(\\d\\d?(?:, ?\\d\\d?)*)\\]\\(NAME\\)"),
        ([, slots, head]) => `${head}^{(${ordersOf(slots)})}`,
      )
      .rewrite(pattern("\\bD\\(D\\(NAME\\)\\)(?=\\)?\\()"), ([, head]) => `${head}''`)
      // D(u)(u_xx + u_yy) is a diffusion coefficient: its second bracket holds u again.
      .rewrite(pattern(`\\bD\\(NAME\\)(?=\\)?\\(${isCode ? "" : NOT_AGAIN})`), ([, head]) => `${head}'`)
      .rewrite(/(?<![\w)\]])\((`?\w+`?(?:'+|\^\{\([\d,]+\)\}))\)(?=\(\w+(?:, ?\w+)*\))/g, ([, head]) => head)
  );
}

/** The positions 1, 1, 3 as the orders 2, 0, 1. */
function ordersOf(slots: string): string {
  const positions = slots.split(",").map(Number);
  const length = positions.reduce((most, position) => Math.max(most, position), 2);
  return Array.from({ length }, (_, i) => positions.filter((position) => position === i + 1).length).join(",");
}
