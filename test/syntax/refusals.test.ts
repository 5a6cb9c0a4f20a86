import { expect, test } from "vitest";
import { Job } from "../../src/runtime/job.js";
import { readBrackets } from "../../src/syntax/brackets/read.js";
import { readProblem } from "../../src/syntax/problems/read.js";
import { readSystem } from "../../src/syntax/systems/read.js";
import { refusalOf, rows } from "./support.js";

test.each(rows`
  u_t + u*u_ = 0               => 1:12 => after the underscore
  u_t = (u_xx                  => 1:7 => never closed
  u_t = u_xx)                  => 1:11 => expected an operator
  # heat⏎u_t = ν∂ₓ²u + * u     => 2:15 => expected a number, a name
  \frac{dy}{dx} = \alpha \foo  => 1:24 => \foo is not read
  independant: x⏎y' = y        => 1:1 => not a declaration
  parameters: a, a⏎y' = a      => 1:16 => declared twice
  y = x^2                      => 1:1 => no derivative
  y' = a*b*y; a + b = 2        => 1:13 => no unknown
  y' = y/(2 - 2)               => 1:8 => division by zero
  y'(t) = y(t - 1)             => 1:9 => delay
  y'[t] == y[t/2]              => 1:10 => delay
  y' = y + y(0)                => 1:10 => initial and boundary values
  y' = \int_0^x y dx           => 1:6 => integral
  diff(y(x),x) = int(y(x),x)   => 1:16 => integral
  \dot u_n = u_{n+1}           => 1:14 => difference equation
  u_t <= u_xx                  => 1:1 => inequalities
  dy/dx^2 = 1                  => 1:4 => orders above and below
  y^{(n)} = y                  => 1:2 => whole number
  y' = sinc(x)                 => 1:6 => "functions: sinc"
  u_t = curl u                 => 1:7 => "curl"
  u_t = \Delta u               => 1:7 => "independent: t, x, y"
  u_t + (u \cdot \nabla) u = 0 => 1:16 => components
  y'' + y = x always           => 1:13 => "always"
  x' = y y' = -x               => 1:11 => second equals sign
  y'' + 0,5*y = 0              => 1:8 => comma between digits
  y'' = 1/2x                   => 1:9 => product after a slash
  y' = sin x y                 => 1:6 => argument of sin
  y' = e^2x                    => 1:6 => where this exponent ends
  y' = x^1/2                   => 1:6 => where this exponent ends
  y'' = y^(3)                  => 1:7 => for a power write y^3
  y' = 2e-3 + e*y              => 1:6 => 2e-3 is ambiguous
  x2y'' + y = 0                => 1:1 => for a power write x^2
  y'' + (y')2 = 0              => 1:11 => for a power write ^2
  y' = g(x + y)                => 1:6 => "functions: g"
  y'' = mu(1 - y^2)*y'         => 1:7 => write mu*(...)
  a := 2; y' = a + ay          => 1:18 => a has a value
  dy/d(ln x) = y               => 1:4 => not by an expression
  u_t = u_x \text{ almost }    => 1:11 => leave the words out
  \frac{x dy}{dx} + y' = 0     => 1:9 => above and below a line
  δu/δt = u_xx                 => 1:1 => above and below a line
  dy/dxy = 1                   => 1:1 => write * before y
  y_1' = y1                    => 1:1 => spell both alike
  u_t = dK/du u_x              => 1:7 => "functions: f(u)"
  y' = 2½y                     => 1:7 => a fraction after a number
  y' = 1/2√x                   => 1:8 => product after a slash
  u^1_t = u^2_x                => 1:1 => upper index
  u_t = u_2 + u u_1            => 1:15 => write u_x
  y' = x^K(x)*y                => 1:6 => for a function write ^(K(...))
  y' = x*t                     => 1:1 => "independent: t"
  u'' + 2u'/r + u^5 = 0        => 1:1 => "independent: r"
  u_t + u*ux = 0               => 1:9 => write u_x
  u_t = au_xx + b*u            => 1:7 => "dependent: au"
  u_t = k_x u_xx               => 1:7 => "parameters: k_x"
  T_t = T_xx - T_a             => 1:14 => "independent: t, x, a"
  u_t = f_u u_xx               => 1:7 => "functions: f(u)"
  u_t + (u^2 + p)_x = 0        => 1:7 => "parameters: p"
  i u_t + u_xx + |u|^2 u = 0   => 1:1 => "complex: u"
  complex: z⏎z' = log(z)       => 2:6 => cannot be split
  {"equations": ["y' = y",]}   => 1:25 => not valid JSON
`)("refuses %s", (text, place, words) => {
  const error = refusalOf(() => readProblem(text));
  expect(error.message).toContain(words);
  expect(`${error.line}:${error.column}`).toBe(place);
  expect(error.excerpt).toBe(text.split("\n")[error.line - 1]);
});

test.each([
  [null, "not null"],
  [{}, 'needs the field "equations"'],
  [{ equations: "y' = y" }, "a list of strings"],
  [{ equations: ["y' = y", 3] }, '"equations[1]"'],
  [{ equations: ["y' = y"], parameter: ["a"] }, 'no field "parameter"'],
  [{ equations: ["y' = y"], dependent: ["y; z' = 1"] }, "is not a name"],
  [{ equations: ["y' = y"], dependent: ["2*y"] }, "expected a name"],
  [{ equations: ["a_x = 0"], infinitesimals: { x: 1 } }, '"infinitesimals.x"'],
])("checks the object %j", (input, words) => {
  expect(refusalOf(() => readProblem(input)).message).toContain(words);
});

test.each(["", " \n", "# nothing", "parameters: a"])("refuses the empty text %j", (text) => {
  expect(refusalOf(() => readProblem(text))).toMatchObject({ message: "there is no equation", line: 1, column: 1 });
});

test("a fault in a list is placed in its entry", () => {
  const error = refusalOf(() => readProblem({ equations: ["u_t = v", "v_t = u +)"] }));
  expect(error).toMatchObject({ line: 2, column: 10, excerpt: "v_t = u +)" });
});

const doubling = Array.from({ length: 40 }, (_, i) => `a${i + 1} := a${i} + a${i};`).join("");

test.each([
  ["nesting", readProblem, `y' = ${"(".repeat(1e5)}y${")".repeat(1e5)}`],
  ["nesting", readProblem, `y' = ${"sin ".repeat(5000)}y`],
  ["nesting", readProblem, `y' = y${"^x".repeat(5000)}`],
  ["order", readProblem, `y${"'".repeat(51)} = y`],
  ["order", readProblem, "diff(y(x), x$1000000000) = 0"],
  ["order", readProblem, "u_t = (u_{30x})_{30x}"],
  ["terms", readProblem, "y' = 10^10^10"],
  ["terms", readProblem, "y' = 1e999999999"],
  ["terms", readProblem, `${doubling} y' = a40`],
  ["terms", readProblem, "u_t = (1 + ∂_x + ∂_y + ∂_z)^40 u"],
  ["terms", readProblem, "complex: z\nz' = z^100000"],
  ["terms", readSystem, "(a+b+c+d+f+1)^100000"],
  ["terms", readSystem, "(x+1)^100000"],
  ["terms", readSystem, "ring r = 0,(x(1..999999999)),dp; ideal i = 1;"],
  ["dimension", readBrackets, "[e1,e1000000000] = e1"],
])("stops at the limit %s (%#)", (limit, read, text) => {
  expect(refusalOf(() => read(text)).limit).toBe(limit);
});

test("limits can be moved", () => {
  const within = (limits, text) => new Job({ limits }).run(() => readProblem(text));
  expect(refusalOf(() => within({ input: 5 }, "y'' = y")).limit).toBe("input");
  expect(within({ order: 60 }, "u_t = u_{60x}").asRead.equations).toEqual([`u_t = u_${"x".repeat(60)}`]);
});
