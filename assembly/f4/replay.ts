// The replay of a trace modulo four primes at once: a coefficient is a vector, with a lane for each prime.
import { allocateCells, Block, newBlock } from "../shared/block";
import { tick } from "../shared/clock";
import {
  accumulate,
  highBounds,
  invert,
  lowBounds,
  multiply,
  negate,
  nonzeroLanes,
  residuesOfSums,
  setPrimes,
} from "../shared/lanes";
import { COLUMNS, LENGTH, POLYNOMIAL, REDUCER_COUNT, RESULT, STEP_HEADER, TARGET } from "./trace";

const PRIMES = 4;

/** A column holds four sums of 64 bits. */
const COLUMN_BYTES: usize = 32;

/** By the number of the polynomial. */
let coefficientsOf!: Block<Block<v128>>;
let lengthOf!: Block<i32>;
/** The row under reduction. */
let sums: usize = 0;
/** A bit for each prime that has followed the trace so far. */
let luckyLanes = 0;

export function startReplay(primes: usize, polynomials: i32, width: i32): void {
  setPrimes(v128.load(primes));
  coefficientsOf = newBlock<Block<v128>>(polynomials);
  lengthOf = newBlock<i32>(polynomials);
  sums = allocateCells(width, COLUMN_BYTES);
  luckyLanes = (1 << PRIMES) - 1;
}

function define(polynomial: i32, length: i32): Block<v128> {
  lengthOf[polynomial] = length;
  coefficientsOf[polynomial] = newBlock<v128>(length);
  return coefficientsOf[polynomial];
}

/** `residues` holds, one prime after another, the `terms` coefficients of the polynomials 0, 1, ... */
export function setInputs(lengths: Block<i32>, count: i32, residues: Block<i32>, terms: i32): void {
  for (let input = 0, next = 0; input < count; input++) {
    const coefficients = define(input, lengths[input]);
    for (let term = 0; term < lengths[input]; term++, next++) {
      coefficients[term] = i32x4(
        residues[next],
        residues[terms + next],
        residues[2 * terms + next],
        residues[3 * terms + next],
      );
    }
  }
}

/** The residues at a column, which is cleared. */
function take(column: i32): v128 {
  const at = sums + usize(column) * COLUMN_BYTES;
  const residues = inline.always(residuesOfSums(v128.load(at), v128.load(at, 16)));
  v128.store(at, i32x4.splat(0));
  v128.store(at, i32x4.splat(0), 16);
  return residues;
}

/** Adds `factors` times the terms of a row of the trace, from `firstTerm` on. */
function addTerms(factors: v128, row: Block<i32>, firstTerm: i32): void {
  const columns = row.from(COLUMNS);
  const coefficients = coefficientsOf[row[POLYNOMIAL]];
  const low = lowBounds;
  const high = highBounds;
  const start = sums;
  for (let term = firstTerm, length = row[LENGTH]; term < length; term++) {
    const at = start + usize(columns[term]) * COLUMN_BYTES;
    const coefficient = coefficients[term];
    v128.store(at, accumulate(v128.load(at), i64x2.extmul_low_i32x4_u(factors, coefficient), low));
    v128.store(at, accumulate(v128.load(at, 16), i64x2.extmul_high_i32x4_u(factors, coefficient), high), 16);
  }
  tick(row[LENGTH]);
}

/** Returns about the number of terms added. */
function replayStep(rows: Block<i32>, step: Block<i32>): i64 {
  let terms: i64 = rows[step[TARGET] + LENGTH];
  addTerms(i32x4.splat(1), rows.from(step[TARGET]), 0);
  for (let i = 0; i < step[REDUCER_COUNT]; i++) {
    const reducer = rows.from(step[STEP_HEADER + i]);
    addTerms(negate(inline.always(take(reducer[COLUMNS]))), reducer, 1);
    terms += reducer[LENGTH];
  }
  const result = rows.from(step[RESULT]);
  const lead = take(result[COLUMNS]);
  luckyLanes &= nonzeroLanes(lead);
  const scale = invert(lead);
  const coefficients = define(result[POLYNOMIAL], result[LENGTH]);
  coefficients[0] = i32x4.splat(1);
  for (let term = 1; term < result[LENGTH]; term++) {
    coefficients[term] = inline.always(multiply(take(result[COLUMNS + term]), scale));
  }
  return terms;
}

/** Whatever a step leaves in a column is a term that the trace did not foresee. */
function checkColumn(column: i32): void {
  const at = sums + usize(column) * COLUMN_BYTES;
  if (v128.any_true(v128.or(v128.load(at), v128.load(at, 16)))) luckyLanes &= ~nonzeroLanes(take(column));
}

function checkRow(row: Block<i32>): void {
  for (let term = 0; term < row[LENGTH]; term++) inline.always(checkColumn(row[COLUMNS + term]));
}

/** Looks at the whole width, or at the columns of the step's rows if those are fewer. */
function checkStep(width: i32, rows: Block<i32>, step: Block<i32>, terms: i64): void {
  if (terms >= width) {
    for (let column = 0; column < width; column++) inline.always(checkColumn(column));
    return;
  }
  checkRow(rows.from(step[TARGET]));
  for (let i = 0; i < step[REDUCER_COUNT]; i++) checkRow(rows.from(step[STEP_HEADER + i]));
}

/** Returns a bit for each prime that has followed the trace so far. */
export function replayMatrix(width: i32, rows: Block<i32>, steps: Block<i32>, words: i32): i32 {
  for (let at = 0; at < words; at += STEP_HEADER + steps[at + REDUCER_COUNT]) {
    const step = steps.from(at);
    checkStep(width, rows, step, replayStep(rows, step));
  }
  return luckyLanes;
}

export function countTerms(outputs: Block<i32>, count: i32): i32 {
  let terms = 0;
  for (let i = 0; i < count; i++) terms += lengthOf[outputs[i]];
  return terms;
}

/** The coefficients of some polynomials, end to end, one prime after another. */
export function collectOutputs(outputs: Block<i32>, count: i32): Block<i32> {
  const terms = countTerms(outputs, count);
  const residues = newBlock<i32>(PRIMES * terms);
  for (let i = 0, next = residues; i < count; i++) {
    const length = lengthOf[outputs[i]];
    separateLanes(next, terms, coefficientsOf[outputs[i]], length);
    next = next.from(length);
  }
  return residues;
}

function separateLanes(residues: Block<i32>, stride: i32, coefficients: Block<v128>, count: i32): void {
  for (let term = 0; term < count; term++) {
    const coefficient = coefficients[term];
    residues[term] = i32x4.extract_lane(coefficient, 0);
    residues[stride + term] = i32x4.extract_lane(coefficient, 1);
    residues[2 * stride + term] = i32x4.extract_lane(coefficient, 2);
    residues[3 * stride + term] = i32x4.extract_lane(coefficient, 3);
  }
}
