// The other side of assembly/f4: it copies flat arrays in and out.
import base64 from "#kernels/f4";
import { spend } from "../../job/job.js";
import { type KernelInstance, KernelModule } from "../wasm/loader.js";
import type { FlatPolynomial, ModularSystem } from "./flat.js";
import {
  degreeTooLarge,
  ENTRIES_PER_UNIT,
  type F4Result,
  type F4Rounds,
  type F4Task,
  type MatrixShape,
  type Pausing,
  runRounds,
} from "./rounds.js";
import { REPLAY_PRIMES, type Trace, type TraceMatrix } from "./trace.js";
import { type Combiner, SMALL_BY_BITS } from "./ts/combine.js";

/** A `report` is the address of six doubles. */
interface F4Exports {
  setOrder(blockSizes: number, blocks: number, fieldBytes: number): void;
  startRun(prime: number, seed: number, learn: boolean, isBasis: boolean): void;
  addInput(exponents: number, monomials: number, terms: number, words: number): void;
  nextMatrix(): number;
  reduceMatrix(evidence: number): void;
  extendBasis(): void;
  reduceBasis(): void;
  reportTrace(): number;
  reportBasis(): number;
  startReplay(primes: number, polynomials: number, width: number): void;
  setInputs(lengths: number, count: number, residues: number, terms: number): void;
  replayMatrix(width: number, rows: number, steps: number, words: number): number;
  countTerms(outputs: number, count: number): number;
  collectOutputs(outputs: number, count: number): number;
  setModuli(primes: number, count: number): number;
  findDigits(residues: number, length: number, factors: number, small: number): number;
  combine(first: number, length: number): number;
  mark(): number;
  release(mark: number): void;
}

type Kernel = KernelInstance<F4Exports>;

class ExponentOverflow extends Error {}

const module = /* @__PURE__ */ new KernelModule<F4Exports>(base64, {
  job: {
    spendOnEntries: (entries) => spend(entries / ENTRIES_PER_UNIT),
    exponentOverflow() {
      throw new ExponentOverflow();
    },
  },
});

export function loadWasm(): void {
  module.release(module.acquire());
}

/** Writes arrays end to end, and returns the address of the first. */
function writeAll(kernel: Kernel, arrays: readonly ArrayLike<number>[]): number {
  const words = arrays.reduce((sum, array) => sum + array.length, 0);
  const address = kernel.exports.allocateArray(words, Int32Array.BYTES_PER_ELEMENT);
  const view = kernel.view(Int32Array, address, words);
  let offset = 0;
  for (const array of arrays) {
    view.set(array, offset);
    offset += array.length;
  }
  return address;
}

class WasmRounds implements F4Rounds {
  constructor(
    private readonly kernel: Kernel,
    private readonly task: F4Task,
    fieldBytes: number,
  ) {
    const { order, exponents, polynomials } = task.input;
    const records = polynomials.flatMap(({ monomials, coefficients }, id) => [
      [id, monomials.length],
      monomials,
      coefficients,
    ]);
    const words = records.reduce((sum, record) => sum + record.length, 0);
    const { setOrder, startRun, addInput } = kernel.exports;
    setOrder(writeAll(kernel, [order.blocks]), order.blocks.length, fieldBytes);
    startRun(task.prime, task.seed, task.learn, task.isBasis ?? false);
    addInput(kernel.write(exponents), exponents.length / order.variables, writeAll(kernel, records), words);
  }

  nextMatrix(): MatrixShape | undefined {
    const report = this.kernel.exports.nextMatrix();
    if (report === 0) return undefined;
    const [degree, pairs, targets, reducers, width, entries] = this.read(report);
    return { degree, pairs, targets, reducers, width, entries };
  }

  reduce(evidence: number): TraceMatrix | undefined {
    this.kernel.exports.reduceMatrix(evidence);
    const matrix = this.trace();
    this.kernel.exports.extendBasis();
    return matrix;
  }

  finish() {
    this.kernel.exports.reduceBasis();
    const matrix = this.trace();
    const [table, monomials, records, words, polynomials] = this.read(this.kernel.exports.reportBasis());
    const { order } = this.task.input;
    const terms = this.copy(records, words);
    const outputs: number[] = [];
    const elements: FlatPolynomial<Int32Array>[] = [];
    for (let at = 0; at < words; at += 2 + 2 * terms[at + 1]) {
      const [start, length] = [at + 2, terms[at + 1]];
      outputs.push(terms[at]);
      elements.push({
        monomials: terms.subarray(start, start + length),
        coefficients: terms.subarray(start + length, start + 2 * length),
      });
    }
    const basis: ModularSystem = {
      order,
      exponents: this.copy(table, monomials * order.variables),
      polynomials: elements,
    };
    return { basis, outputs, polynomials, matrix };
  }

  private trace(): TraceMatrix | undefined {
    if (!this.task.learn) return undefined;
    const [width, rows, rowWords, steps, stepWords] = this.read(this.kernel.exports.reportTrace());
    return { width, rows: this.copy(rows, rowWords), steps: this.copy(steps, stepWords) };
  }

  private read(report: number): Float64Array {
    return this.kernel.view(Float64Array, report, 6);
  }

  private copy(address: number, words: number): Int32Array {
    return this.kernel.view(Int32Array, address, words).slice();
  }
}

/** When an exponent overflows its field, the run starts again with wider ones. */
export function* wasmBasis(task: F4Task): Pausing<F4Result> {
  // Outside graded orders, degrees above a byte's 127 are common.
  for (const fieldBytes of task.input.order.blocks.length === 1 ? [1, 2, 4] : [2, 4]) {
    try {
      const kernel = module.acquire();
      const result = yield* runRounds(task, new WasmRounds(kernel, task, fieldBytes));
      module.release(kernel);
      return result;
    } catch (error) {
      if (!(error instanceof ExponentOverflow)) throw error;
    }
  }
  throw degreeTooLarge();
}

export function wasmReplay(trace: Trace, primes: readonly number[], residues: readonly Int32Array[]) {
  // A lane without a prime of its own repeats the first.
  const lanes = Array.from({ length: REPLAY_PRIMES }, (_, lane) => (lane < primes.length ? lane : 0));
  const { inputs, matrices, outputs } = trace;
  return module.run((kernel) => {
    const { startReplay, setInputs, replayMatrix, countTerms, collectOutputs } = kernel.exports;
    const widest = matrices.reduce((most, { width }) => Math.max(most, width), 0);
    startReplay(writeAll(kernel, [lanes.map((lane) => primes[lane])]), trace.polynomials, widest);
    const given = writeAll(
      kernel,
      lanes.map((lane) => residues[lane]),
    );
    setInputs(writeAll(kernel, [inputs]), inputs.length, given, residues[0].length);
    let luckyLanes = -1;
    for (const { width, rows, steps } of matrices) {
      luckyLanes = replayMatrix(width, kernel.write(rows), kernel.write(steps), steps.length);
    }
    const wanted = writeAll(kernel, [outputs]);
    const terms = countTerms(wanted, outputs.length);
    const all = kernel.view(Int32Array, collectOutputs(wanted, outputs.length), REPLAY_PRIMES * terms);
    return primes.map((_, lane) =>
      luckyLanes & (1 << lane) ? all.slice(lane * terms, (lane + 1) * terms) : undefined,
    );
  });
}

/** The kernel's time grows by the square of the number of primes. Beyond so many, a product tree is faster. */
export const MOST_COMBINED_PRIMES = 400;

const MINUS = 0x2d;

/** Reads `length` texts of `size` characters, each a sign and a hexadecimal number. */
function readIntegers(text: string, length: number, size: number): bigint[] {
  const values: bigint[] = [];
  for (let i = 0; i < length; i++) {
    const magnitude = BigInt(text.slice(i * size + 1, (i + 1) * size));
    values.push(text.charCodeAt(i * size) === MINUS ? -magnitude : magnitude);
  }
  return values;
}

export function withWasmCombiner<T>(primes: readonly number[], work: (combiner: Combiner) => T): T {
  const decoder = new TextDecoder();
  return module.run((kernel) => {
    const { setModuli, findDigits, combine, mark, release } = kernel.exports;
    const size = setModuli(writeAll(kernel, [primes]), primes.length);
    const start = mark();
    const integers = (first: number, length: number) =>
      readIntegers(decoder.decode(kernel.view(Uint8Array, combine(first, length), length * size)), length, size);
    const prepare = (residues: Int32Array, factors: Int32Array) => {
      release(start);
      return findDigits(
        kernel.write(residues),
        residues.length / primes.length,
        kernel.write(factors),
        2 ** -SMALL_BY_BITS,
      );
    };
    return work({
      firstLarge(residues, factors) {
        const large = prepare(residues, factors);
        return large < 0 ? undefined : integers(large, 1)[0];
      },
      values(residues, factors) {
        prepare(residues, factors);
        return integers(0, residues.length / primes.length);
      },
    });
  });
}
