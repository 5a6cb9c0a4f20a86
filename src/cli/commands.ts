// The commands and their flags, as data: parsing and help are both made from it.

import { DEFAULT_LIMITS } from "../job/limits.js";

export interface Flag {
  readonly name: string;
  /** What follows the flag, as the help shows it. A flag without one is a switch. */
  readonly value?: string;
  readonly type?: "integer" | "natural" | "positive" | "seconds";
  readonly choices?: readonly string[];
  readonly help: string;
}

export interface Command {
  readonly name: string;
  /** A command of one input also takes a batch of them. */
  readonly inputs: readonly string[];
  readonly summary: string;
  readonly notation: string;
  /** Each is the option of the job with the same name. */
  readonly flags: readonly Flag[];
  readonly examples: readonly string[];
}

export const COMMON_FLAGS: readonly Flag[] = [
  { name: "json", help: "print the result as JSON" },
  {
    name: "format",
    value: "FORMAT",
    choices: ["text", "latex", "maple", "mathematica", "sympy"],
    help: "text (default), latex, maple, mathematica or sympy",
  },
  { name: "engine", value: "ENGINE", choices: ["wasm", "ts", "jsbi"], help: "the kernels: wasm (default), ts or jsbi" },
  { name: "time", help: "add the seconds that the computation alone took" },
  { name: "threads", value: "N", type: "positive", help: "share the work among N threads" },
  { name: "timeout", value: "SECONDS", type: "seconds", help: "give up on an input after this long" },
  { name: "seed", value: "N", type: "integer", help: "the seed of all random choices (default 1)" },
  { name: "limit", value: "NAME=N", help: `change a limit: ${Object.keys(DEFAULT_LIMITS).join(", ")}` },
  { name: "help", help: "show this help" },
  { name: "version", help: "show the version" },
];

const EQUATIONS = `Equations go one a line or between semicolons, in plain notation, LaTeX, Maple, Mathematica or SymPy.
Names are inferred. To settle them, declare: "independent: t, x", "dependent: u", "parameters: n",
"functions: f(u)", "complex: psi".`;

const ALGEBRAS = `An algebra is its brackets, such as "[x,y] = z", with optional "dimension: 4" and "parameters: b"; or a name,
such as "sl(2,R)" or "A_{4,9}^{-2/3}"; or a differential equation or the JSON of liewu symmetries, which stand
for their symmetry algebra.`;

const SYSTEMS = `A system is a .ms file of msolve, a ring and ideal of Singular, or polynomials, one a line or between
semicolons, with optional "variables: x, y", "parameters: a" and "characteristic: 7". The first variable is the largest.`;

const CERTIFY: Flag = { name: "certify", help: "prove a result that would otherwise be only probable" };

export const COMMANDS: readonly Command[] = [
  {
    name: "symmetries",
    inputs: ["EQUATIONS"],
    summary: "the Lie symmetries of differential equations",
    notation: EQUATIONS,
    flags: [
      { name: "structure", help: "only the dimension and the commutators, with nothing solved" },
      { name: "steps", help: "add the determining system and its characteristic set" },
      { name: "degree", value: "M", type: "natural", help: "use only the Taylor-polynomial method, to degree M" },
      { name: "order", value: "N", type: "natural", help: "add the generalized symmetries up to order N" },
      { name: "cases", help: "classify by the values of parameters and arbitrary functions" },
    ],
    examples: [
      `"u_t + u*u_x + u_xxx = 0"`,
      `"y'' + 3*y*y' + y^3 = 0" --format latex`,
      `"u_t = (u^n*u_x)_x" --cases`,
      `"u_t + u*u_x + u_xxx = 0" --order 5`,
      "kdv.txt burgers.txt --json --threads 2",
    ],
  },
  {
    name: "check",
    inputs: ["EQUATIONS", "GENERATOR"],
    summary: "whether a vector field is a symmetry",
    notation: `${EQUATIONS}\nA generator is written "t*D_x + D_u", and may hold unknown constants and functions.`,
    flags: [],
    examples: [`"u_t + u*u_x + u_xxx = 0" "t*D_x + D_u"`, `"u_t = u_xx" "a*t*D_t + x*D_x"`],
  },
  {
    name: "charset",
    inputs: ["EQUATIONS"],
    summary: "Wu's zero decomposition of a differential system",
    notation: `${EQUATIONS}\nAn inequation is written with "!=".`,
    flags: [
      { name: "ranking", value: "RANKING", help: `orderly (default), elimination, or blocks such as "u, v > w"` },
      { name: "series", value: "N", type: "natural", help: "add each component's Taylor solution to order N" },
    ],
    examples: [`"y = x*y' + y'^2"`, `"y'^2 = 4*y" --series 3`, `"x' = y; y' = -x" --ranking elimination`],
  },
  {
    name: "analyze",
    inputs: ["ALGEBRA"],
    summary: "the structure of a Lie algebra",
    notation: ALGEBRAS,
    flags: [],
    examples: [`"[e1,e4] = e1; [e2,e3] = e1; [e2,e4] = e2"`, `"so(3,1)"`, `"y'' = 0"`],
  },
  {
    name: "identify",
    inputs: ["ALGEBRA"],
    summary: "the name of a Lie algebra, and the change of basis",
    notation: ALGEBRAS,
    flags: [],
    examples: [`"u_t + u*u_x + u_xxx = 0"`, `"[h,e] = 2*e; [h,f] = -2*f; [e,f] = h"`],
  },
  {
    name: "isomorphism",
    inputs: ["ALGEBRA", "ALGEBRA"],
    summary: "whether two Lie algebras are isomorphic",
    notation: ALGEBRAS,
    flags: [
      { name: "field", value: "R|C", choices: ["R", "C"], help: "over the real (default) or the complex numbers" },
    ],
    examples: [`"sl(2,R)" "so(2,1)"`, `"A_{4,8}" "A_{4,10}" --field C`],
  },
  {
    name: "automorphisms",
    inputs: ["ALGEBRA"],
    summary: "the automorphism group of a Lie algebra",
    notation: ALGEBRAS,
    flags: [],
    examples: [`"[x,y] = z"`, `"A_{4,9}^{-2/3}" --format latex`],
  },
  {
    name: "groebner",
    inputs: ["SYSTEM"],
    summary: "the reduced Gröbner basis of polynomials",
    notation: SYSTEMS,
    flags: [
      { name: "order", value: "ORDER", help: "grevlex (default), lex, or elim:K to eliminate the first K variables" },
      CERTIFY,
      { name: "reorder", help: "let a heuristic choose the order of the variables" },
    ],
    examples: [`"x^2 + y^2 - 1; x*y - 2" --order lex`, "cyclic7.ms --threads 2 --time"],
  },
  {
    name: "solve",
    inputs: ["SYSTEM"],
    summary: "the solutions of polynomial equations",
    notation: SYSTEMS,
    flags: [
      { name: "digits", value: "N", type: "positive", help: "significant digits of each decimal (default 15)" },
      CERTIFY,
      { name: "representation", help: "add an exact description of all complex solutions" },
    ],
    examples: [`"x^2 + y^2 - 4; x*y - 1"`, `"x^5 - x - 1" --digits 50`],
  },
];
