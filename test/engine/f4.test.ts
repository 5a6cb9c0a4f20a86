import fc from "fast-check";
import { expect, test } from "vitest";
import { f4Kernels } from "../../src/engine/f4/kernels.js";
import { runToEnd } from "../../src/engine/f4/rounds.js";
import { traceCost } from "../../src/engine/f4/trace.js";
import { allResidues, reduceModulo } from "../../src/ideals/convert.js";
import { primesFor } from "../../src/ideals/rational/primes.js";
import { inverseMod, residue } from "../../src/numbers/modular.js";
import { Job } from "../../src/runtime/job.js";
import { ENGINES, family, flatSystem } from "../ideals/samples.js";

const kernels = (engine) => new Job({ engine }).run(f4Kernels);

const run = (engine, system, prime) =>
  runToEnd(kernels(engine).basis({ input: reduceModulo(system, prime), prime, learn: true, exactBelow: 0, seed: 1 }));

test.each([
  ["cyclic", 6],
  ["katsura", 7],
  ["eco", 8],
  ["noon", 5],
])("on %s-%i the engines learn traces of one cost, and replay each other's", (name, n) => {
  const system = family(name, n);
  const [wasm, ts] = ["wasm", "ts"].map((engine) => run(engine, system, 2147483647).trace);
  expect(traceCost(wasm)).toBe(traceCost(ts));
  const primes = [2147483629, 1073741827, 1000003];
  const given = primes.map((prime) => allResidues(reduceModulo(system, prime)));
  const expected = primes.map((prime) => allResidues(run("wasm", system, prime).basis).join());
  expect(kernels("ts").replay(wasm, primes, given).map(String)).toEqual(expected);
  expect(kernels("wasm").replay(ts, primes, given).map(String)).toEqual(expected);
});

test.each(["wasm", "ts"])("the engine %s notices a prime that departs from the trace", (engine) => {
  const system = flatSystem("variables: x, y, z\nx + y + z; x + 102*y + 104*z");
  const follows = (teacher, primes) => {
    const given = primes.map((prime) => allResidues(reduceModulo(system, prime)));
    return kernels(engine)
      .replay(run(engine, system, teacher).trace, primes, given)
      .map(Boolean);
  };
  // The lead of the difference vanishes modulo 101, and its tail modulo 103.
  expect(follows(107, [109, 101, 103, 113])).toEqual([true, false, true, true]);
  expect(follows(103, [109, 107])).toEqual([false, false]);
});

test.each(ENGINES)("the engine %s recovers integers from their residues", (engine) => {
  const allPrimes = Array.from({ length: 420 }, primesFor(flatSystem("x")));
  const counts = fc.oneof(fc.integer({ min: 2, max: 40 }), fc.constantFrom(400, 420));
  const recovers = (count, shares) => {
    const primes = allPrimes.slice(0, count);
    const modulus = primes.reduce((product, prime) => product * BigInt(prime), 1n);
    const factors = Int32Array.from(primes, (prime) => inverseMod(residue(modulus / BigInt(prime), prime), prime));
    const combined = (method, values) => {
      const residues = Int32Array.from(primes.flatMap((prime) => values.map((value) => residue(value, prime))));
      return kernels(engine).withCombiner(primes, (combiner) => combiner[method](residues, factors));
    };
    const small = shares.map((share) => (share * modulus) >> 44n);
    const all = [...small, -modulus / 3n, modulus / 5n];
    expect(combined("values", all)).toEqual(all);
    expect(combined("firstLarge", small)).toBeUndefined();
    expect(combined("firstLarge", all)).toBe(-modulus / 3n);
  };
  const shares = fc.array(fc.bigInt(-1000n, 1000n), { minLength: 1, maxLength: 6 });
  fc.assert(fc.property(counts, shares, recovers), { numRuns: 25 });
});
