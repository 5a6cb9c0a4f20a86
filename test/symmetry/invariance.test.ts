// A change of variables, of the order of terms or of spelling changes neither the dimension nor the name.
import fc from "fast-check";
import { expect, test } from "vitest";
import { symmetries } from "../../src/api/index.js";
import { runs } from "../runs.js";

/** Right sides of y'' = ..., as products of these. X, Y and P stand for x, y and y'. Each has two spellings. */
const FACTORS = [
  ["1", "(sin(X)^2 + cos(X)^2)"],
  ["Y", "log(exp(Y))"],
  ["Y^2", "((Y + 1)^2 - 2*Y - 1)"],
  ["1/Y^3", "exp(-3*log(Y))"],
  ["P", "(P*exp(X)/exp(X/2)^2)"],
  ["P^2", "((P - 1)*(P + 1) + 1)"],
  ["P^3", "(P*P^2)"],
  ["X", "sqrt(X)^2"],
  ["1/X", "exp(-log(X))"],
  ["sqrt(X)", "(X/sqrt(X))"],
  ["exp(X)", "(cosh(X) + sinh(X))"],
  ["exp(2*Y)", "(exp(Y)/exp(-Y))"],
  ["sin(2*X)", "(2*sin(X)*cos(X))"],
  ["cos(Y)", "(1 - 2*sin(Y/2)^2)"],
  ["log(X)", "(2*log(sqrt(X)))"],
];

const term = fc.tuple(
  fc.constantFrom(1, -1, 2, 3),
  fc.array(fc.constantFrom(...FACTORS), { minLength: 1, maxLength: 2 }),
);
const terms = fc.array(term, { minLength: 1, maxLength: 2 });
const affine = fc.tuple(fc.constantFrom("1", "2", "(1/3)"), fc.constantFrom("0", "1", "(3/2)"));

function equation(
  all,
  spelling,
  [[a, b], [c, d]] = [
    ["1", "0"],
    ["1", "0"],
  ],
) {
  const right = all.map(([weight, factors]) => [`(${weight})`, ...factors.map((factor) => factor[spelling])].join("*"));
  const moved = right
    .join(" + ")
    .replaceAll("X", `(${a}*x + ${b})`)
    .replaceAll("Y", `(${c}*y + ${d})`)
    .replaceAll("P", `(${c}*y'/${a})`);
  return { independent: ["x"], dependent: ["y"], equations: [`${c}*y''/${a}^2 = ${moved}`] };
}

function algebraOf(problem, structure) {
  const { dimension, name } = symmetries(problem, { structure });
  return { dimension, name };
}

test("shifting and scaling the variables", () => {
  fc.assert(
    fc.property(terms, fc.tuple(affine, affine), (all, change) => {
      expect(algebraOf(equation(all, 0, change), false)).toEqual(algebraOf(equation(all, 0), false));
    }),
    runs(20),
  );
});

test("reordering the terms and rewriting them by identities", () => {
  fc.assert(
    fc.property(terms, fc.boolean(), (all, structure) => {
      expect(algebraOf(equation(all.toReversed(), 1), structure)).toEqual(algebraOf(equation(all, 0), false));
    }),
    runs(20),
  );
});
