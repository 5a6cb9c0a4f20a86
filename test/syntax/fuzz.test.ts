import { expect, test } from "vitest";
import { InputError, LimitError } from "../../src/runtime/errors.js";
import { Random } from "../../src/runtime/random.js";
import { readBrackets } from "../../src/syntax/brackets/read.js";
import { readProblem } from "../../src/syntax/problems/read.js";
import { readVectorField } from "../../src/syntax/problems/vector-field.js";
import { readSystem } from "../../src/syntax/systems/read.js";

const RUNS = Number(process.env.LIEWU_FUZZ_RUNS ?? 2000);

const PIECES = [
  ..."xyutfdeiD012+-*/^_=,;:.'()[]{}|$ \n∂∇Δ²ₓθẋ√∈<",
  ...String.raw`\frac \partial \dot \left( \right) \sqrt \over \\ \quad \nu \bar sin log abs _x _{xx} _1 ^(4) ^{(1,0)} ^* dx`.split(
    " ",
  ),
  ..."diff( D[ Eq( Subs( Derivative .diff( Rational( := == != 1e5 0.5 pi Re complex: functions: dependent: __proto__".split(
    " ",
  ),
];

const SEEDS = [
  "u_t + 6uu_x + (f(u)u_x)_x = k_B e^{-t}",
  String.raw`\frac{d^2y}{dx^2} + \sin^2 x\,\dot{y} = \sqrt[3]{|y|}`,
  "functions: g(x,u)\nu_t = g_u + ∂_x²u + (∂_t + u∂_x)u",
  "complex: u\ni u_t + u_xx + |u|^2 u = 0",
  "eq := diff(y(x),x$2) = D(y)(x)/2; a := 1",
  "{y''[x] == Derivative[1][f][y[x]], D[z[x],{x,2}] != 1}",
  "Eq(u(x,t).diff(t), Subs(Derivative(f(z), z), z, u(x,t)))",
  "infinitesimals: x: xi, y: eta\nxi_y + eta_x = 0",
  "dimension: 3\n[e1,e2] = 2e1 + a*e_3; [e1,e3] = sqrt(2)e2",
  "x,y\n7\nx^2+1/2*y,\n(x-y)^3",
  "ring r = (0,a),(x,y),dp; poly f = x2y; ideal i = f, ax+1;",
  "t*D_x + (c + x)∂_u",
  '{"equations": ["y\' = y"], "dependent": ["y"]}',
];

function mutated(random: Random): string {
  const pick = (list) => list[random.between(0, list.length - 1)];
  let text = pick(SEEDS);
  for (let edits = random.between(1, 4); edits > 0; edits--) {
    const start = random.between(0, text.length);
    text = text.slice(0, start) + (random.between(0, 3) ? pick(PIECES) : "") + text.slice(start + random.between(0, 3));
  }
  return text;
}

const heat = readProblem("u_t = f(u)*u_xx");
const READERS = [readSystem, readBrackets, (text) => readVectorField(text, heat)];

function attempt(read, text, faults) {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) {
      faults.push(`${JSON.stringify(text)}: ${error.stack.slice(0, 300)}`);
    }
  }
}

test("any text gives a result or a refusal, and a problem that was read reads back", () => {
  const random = new Random(1);
  const faults = [];
  let accepted = 0;
  for (let run = 0; run < RUNS; run++) {
    const text = mutated(random);
    attempt(READERS[run % READERS.length], text, faults);
    const asRead = attempt(readProblem, text, faults)?.asRead;
    if (!asRead) continue;
    accepted++;
    const again = attempt(readProblem, asRead, faults)?.asRead;
    const names = (problem) => JSON.stringify({ ...problem, equations: problem?.equations.length, notes: [] });
    if (names(again) !== names(asRead)) {
      faults.push(`${JSON.stringify(text)} does not read back from ${JSON.stringify(asRead)}`);
    }
  }
  expect(faults).toEqual([]);
  expect(accepted).toBeGreaterThan(RUNS / 50);
});
