import { builtInFunction, GREEK, HYPERBOLIC, VECTOR_OPERATORS } from "../alphabet.js";
import type { Source } from "../source.js";
import { isProse } from "./prose/words.js";

const COMMANDS = new Map(
  Object.entries({
    ...{ cdot: "*", times: "*", ast: "*", div: "/", ne: "!=", neq: "!=", equiv: "=", coloneqq: ":=", prime: "'" },
    ...{ le: "<=", leq: "<=", leqslant: "<=", ge: ">=", geq: ">=", geqslant: ">=", lt: "<", gt: ">", in: "∈" },
    ...{ partial: "∂", nabla: "∇", triangle: "`Delta`", int: "∫", iint: "∫", oint: "∫", infty: "`infinity`" },
    ...{ lvert: "⟦", rvert: "⟧", vert: "|", mid: "|", lbrace: "{", rbrace: "}", lbrack: "[", rbrack: "]" },
    ...{ dfrac: "\\frac", tfrac: "\\frac", cfrac: "\\frac", nicefrac: "\\frac", sfrac: "\\frac", bar: "\\overline" },
    ...{ to: "→", rightarrow: "→", longrightarrow: "→", forall: " for all ", Vert: "|", lVert: "⟦", rVert: "⟧" },
    ...{ notin: "∈!", ll: "<", gg: ">", item: "\n" },
    ...{ grad: "∇", laplacian: "∇^2", colon: ":", triangleq: ":=", quad: "  ", qquad: "  ", hfill: "  " },
    ...{ dd: "d", ud: "d", rmd: "d", diff: "d", rme: "e", ee: "e", rmi: "i", ii: "i", imath: "i" },
    ...{
      Re: "`Re`",
      Im: "`Im`",
      eps: "`epsilon`",
      max: "`max`",
      min: "`min`",
      land: ";",
      wedge: ";",
      cr: "\n",
      newline: "\n",
    },
  }),
);

/** Commands that change only the look. */
const LAYOUT =
  /^(displaystyle|textstyle|scriptstyle|nonumber|notag|limits|rm|it|bf|cal|enspace|thinspace|boxed|left|right|middle|[Bb]igg?[lrm]?)$/;

const DISPLAY_OR_LINE_END =
  /\\begin\s*\{(?:array|alignat\*?|alignedat)\}\s*\{[^{}]*\}|\\(?:begin|end)\s*\{[A-Za-z]+\*?\}|\\\\(?:\[[\d.]+[a-z]{2}\])?|\$\$?|\\[[\]()]|\n/g;

const FONT =
  /\\(mathrm|mathit|mathsf|mathcal|mathscr|mathfrak|mathbb|operatorname|text|textrm|textit|mbox)\s*(?:\{\s*((?:[A-Za-z0-9]|\\_)+)\s*\}|\b([A-Za-z]))/g;

const WORDS = /(?<!_\{?)\\(?:text(?:rm|it|bf|normal|up)?|[mh]box|mathrm)\s*\{((?:[^{}]|\{[^{}]*\}){0,999})\}/g;

/** A name that is set as text, in brackets or after a wide gap at the end of a line. */
const LABEL =
  /(?<=[\s,]|quad)\(\s*\\(?:text|textrm|mbox)\s*\{([A-Za-z' -]{3,60})\}\s*\)|(?:\\q?quad|&| {2})[ \t]?\\(?:text|textrm|mbox)\s*\{ *([A-Za-z][A-Za-z' -]{3,60})\}(?=[ \t.,]*(?:\n|\$|\\[\\\]]|\\end|$))/g;

/** Rewrites LaTeX in the grammar's own signs. What has arguments (\frac, \sqrt, \dot, \overline) stays. */
export function fromLatex(source: Source): Source {
  if (!/[\\$&]|\^\{?'/.test(source.text)) return source;
  const unframed = source
    .rewrite(/(?<!\\)%(?!(?:e|pi|i)\b).*/g, "")
    .rewrite(/\\(?:tag\*?|label|eqref|[hv]space\*?|[hv]?phantom)\s*\{[^{}\n]*\}|\\l?eqno\s*\{?\([^()\n]*\)\}?/g, " ")
    .rewrite(/\\left\s*\\(?:\{|lbrace)(?=\s*\{?\s*\\begin)|(?<=\\end\{\w+\}\s{0,9}\}?\s{0,9})\\right\s*\\\}/g, " ")
    .rewrite(LABEL, ([whole, inBrackets, words]) =>
      words && (isProse(words) || /^const/.test(words)) ? whole : `  (${(words ?? inBrackets).trim()})`,
    )
    .rewrite(/\\(?:vec|boldsymbol|mathbf|bm)\s*(?:\\nabla\b|\{\s*\\nabla\s*\})/g, "∇")
    .rewrite(WORDS, ([whole, words]) => (isProse(words) ? ` ${words} ` : whole))
    .rewrite(/\\div\b(?<=(?:^|[-+=$&({])\s{0,9}\\div)/g, "`div`");
  return intoRows(unframed)
    .rewrite(/\\q?quad(?![\s&]{0,20}(?:[-+=*]|\\q?quad))(?=[^\n]{0,200}?(?:[=<>]|\\(?:[lgn]eq?|in)\b))/g, "\n")
    .rewrite(/\^\s*\{((?:\s*(?:\\prime|'))+)\s*(\d*)\s*\}|\^\s*(\\prime|')/g, primesInExponent)
    .rewrite(/\\([dt]?frac)\s*(\d)\s*(\d)/g, ([, , above, below]) => `\\frac{${above}}{${below}}`)
    .rewrite(/\\(p?dv)\s*(?:\[(\d+)\])?((?:\s*\{[^{}]*\}){1,3})/g, physicsDerivative)
    .rewrite(FONT, withoutFont)
    .rewrite(/\\(left|right|[Bb]igg?[lr])\s*(\\?\||\\[lr]?[vV]ert\b|\.)/g, ([, side, sign]) => delimiter(side, sign))
    .rewrite(/\\([A-Za-z]+)|\\([ ,;:!>])|\\([{}|])|[&~]/g, command)
    .rewrite(/\\(?:wide)?(tilde|hat)\s*(?:\{\s*`?([A-Za-z]+)`?\s*\}|`(\w+)`|([A-Za-z]))/g, accentedName);
}

/** Inside a display a line end is a space, and \\ ends the row. */
function intoRows(source: Source): Source {
  let depth = 0;
  let inDollars = false;
  return source.rewrite(DISPLAY_OR_LINE_END, ([sign]) => {
    if (sign === "\n") return depth > 0 || inDollars ? " " : "\n";
    if (sign.startsWith("$")) inDollars = !inDollars;
    else if (/^\\(begin|[[(])/.test(sign)) depth++;
    else if (/^\\(end|[\])])/.test(sign)) depth = Math.max(0, depth - 1);
    return "\n";
  });
}

function primesInExponent([, primes, exponent]: RegExpMatchArray): string {
  const count = primes?.match(/\\prime|'/g)?.length ?? 1;
  return "'".repeat(count) + (exponent ? `^{${exponent}}` : "");
}

/** \dv{y}{x}, \pdv[2]{u}{x}, \pdv{u}{x}{t} and \dv{x} of the physics package. */
function physicsDerivative([, kind, order, braces]: RegExpMatchArray): string {
  const d = kind === "dv" ? "d" : "∂";
  const parts = braces.match(/\{[^{}]*\}/g) ?? [];
  const variables = parts.length === 1 ? parts : parts.slice(1);
  const below = variables.map((variable) => `${d} ${variable}^{${order ?? 1}}`).join(" ");
  return `\\frac{${d}^{${order ?? variables.length}} ${parts.length === 1 ? "" : parts[0]}}{${below}}`;
}

/** \mathrm{Re} is one name. A word of text is left to be refused, unless it is a subscript or a function. */
function withoutFont(match: RegExpMatchArray): string {
  const [whole, font, word, letter] = match;
  const name = letter ?? word.replaceAll("\\", "");
  const isSubscript = /_\{?$/.test(match.input?.slice(Math.max(0, (match.index ?? 0) - 2), match.index) ?? "");
  if (name.length === 1) return name;
  if (HYPERBOLIC.has(name) && !isSubscript) return `\`${HYPERBOLIC.get(name)}\``;
  const isText =
    /^(text|mbox)/.test(font) &&
    name.length > 2 &&
    !/^const/.test(name) &&
    !builtInFunction(name) &&
    !VECTOR_OPERATORS.has(name);
  return isText && !isSubscript ? whole : `\`${name}\``;
}

/** \tilde{u} is the name u_tilde. */
function accentedName([, accent, inBraces, greek, letter]: RegExpMatchArray): string {
  return `\`${inBraces ?? greek ?? letter}_${accent}\``;
}

function delimiter(side: string, sign: string): string {
  if (sign === ".") return " ";
  return side === "left" || side.endsWith("l") ? "⟦" : "⟧";
}

function command([whole, word, space, brace]: RegExpMatchArray): string {
  if (brace) return brace === "|" ? brace : brace === "{" ? "(" : ")";
  // A new column is a wide gap, which may end a statement.
  if (space || word === undefined) return whole === "&" ? "  " : " ";
  if (HYPERBOLIC.has(word)) return `\`${HYPERBOLIC.get(word)}\``;
  if (GREEK.has(word) || builtInFunction(word)) return word === "sqrt" ? whole : `\`${word}\``;
  if (LAYOUT.test(word)) return /space|style/.test(word) ? " " : "";
  return COMMANDS.get(word) ?? whole;
}
