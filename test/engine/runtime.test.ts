// Which engine runs, and how a kernel ends when it must.
import { afterEach, describe, expect, test, vi } from "vitest";
import { polynomialRing } from "../../src/api/poly/index.js";
import { symmetries } from "../../src/commands/symmetries/symmetries.js";
import { WASM_ARITHMETIC } from "../../src/engine/wasm/arithmetic.js";
import { WasmImageKernels } from "../../src/engine/wasm/images.js";
import { POLYNOMIAL_MODULE } from "../../src/engine/wasm/polynomial-module.js";
import { ENGINES, on } from "../poly/samples.js";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const limit = (name) => expect.objectContaining({ name: "LimitError", limit: name });

test("a symmetry job reaches the WebAssembly kernels, unless it asks for another engine", () => {
  // Painlevé's third equation.
  const equation = "y'' = y'^2/y - y'/x + (alpha*y^2 + beta)/x + gamma*y^3 + delta/y";
  const run = vi.spyOn(POLYNOMIAL_MODULE, "run");
  const pure = symmetries(equation, { engine: "ts" });
  expect(run).not.toHaveBeenCalled();
  const spies = [
    vi.spyOn(WasmImageKernels.prototype, "gcdImages"),
    vi.spyOn(WASM_ARITHMETIC, "sumOfProducts"),
    vi.spyOn(WASM_ARITHMETIC, "divide"),
  ];
  expect(symmetries(equation)).toEqual(pure);
  for (const spy of spies) expect(spy).toHaveBeenCalled();
});

function refuse() {
  throw new Error("this runtime does not compile that");
}

test.each([
  ["WebAssembly", undefined],
  ["SIMD", { Module: refuse }],
])("without %s, the pure path takes over", async (_, replacement) => {
  vi.stubGlobal("WebAssembly", replacement);
  vi.resetModules();
  const fresh = await import("../../src/api/poly/index.js");
  vi.resetModules();
  const ring = fresh.polynomialRing("x, y");
  const common = ring.from("x^2 + y^2 + x + y + 1").power(3);
  expect(common.multiply("x^2 - y^3 + x").gcd(common.multiply("x^3 + y^2 + y")).equals(common)).toBe(true);
});

describe.each(ENGINES)("a kernel of the engine %s", (engine) => {
  const ringWith = (options) => polynomialRing("x, y", { coefficients: "Z", engine, ...options });
  const plain = polynomialRing("x, y", { coefficients: "Z" });
  const allPowers = (name, count) => plain.from(`${name}^${count} - 1`).divide(`${name} - 1`);
  const high = plain
    .from("x")
    .power(2 ** 40)
    .add(1);
  const long = {
    product: () => [allPowers("x", 10000), (a) => a.multiply(a)],
    division: () => [high, (a) => a.tryDivide("x - 1")],
    "pseudo-remainder": () => [high, (a) => a.pseudoRemainder("x - y", "x")],
    gcd: () => [plain.from("x^30011 + 2*x^9973 + x^7 + 1"), (a) => a.gcd("x^20011 + 3*x^12007 + x^101 + 5")],
  };

  test.each(Object.entries(long))("is stopped in a %s at the deadline, and the next call works", (_, make) => {
    const [operand, work] = make();
    const timed = ringWith({ timeout: 1 }).from(operand);
    // A clock that jumps after some readings puts the deadline inside the long call, however fast the machine is.
    let readings = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (readings++ < 6 ? 0 : 1e9));
    const place = engine === "wasm" ? /wasm:\/\// : /engine.ts./;
    expect(() => work(timed)).toThrow(
      expect.objectContaining({ limit: "timeout", stack: expect.stringMatching(place) }),
    );
    expect(ringWith({}).from("x + y").power(3).divide("x + y").toString()).toBe("x^2 + 2*x*y + y^2");
  });

  test("is stopped at the memory limit, and the next call works", () => {
    const small = ringWith({ limits: { memory: 2 } });
    expect(() => small.from(high).tryDivide("x - 1")).toThrow(limit("memory"));
    expect(() => small.from(allPowers("x", 600)).multiply(allPowers("y", 600))).toThrow(limit("memory"));
    expect(small.from("x + 1").multiply("x - 1").toString()).toBe("x^2 - 1");
  });
});

test("a request past 4 GB is a limit, whatever the job allows", () => {
  const request = () => POLYNOMIAL_MODULE.run(({ exports }) => exports.allocateArray(2 ** 30, 8));
  expect(() => on("wasm", request, { limits: { memory: 1e6 } })).toThrow(/cannot provide the 819\d MB/);
});

test("an instance is used again with an empty arena, unless its memory has grown large", () => {
  const use = (bytes) =>
    POLYNOMIAL_MODULE.run((instance) => ({ instance, address: instance.exports.allocateArray(bytes, 1) }));
  const [first, second, third] = [use(1000), use(2 ** 27), use(1000)];
  expect(second.instance).toBe(first.instance);
  expect(second.address).toBe(first.address);
  expect(third.instance).not.toBe(second.instance);
});
