// One run of F4, a matrix at a time. src/engine/f4/rounds.ts holds the loop.
import { allocateArray, mark } from "../shared/arena";
import { Block, List } from "../shared/block";
import { setPrimes } from "../shared/lanes";
import { GrowingBasis } from "./basis";
import { Elimination } from "./echelon";
import { Matrix, matrixOfBasis, matrixOfPairs } from "./matrix";
import { monomialSize, pack, totalDegree, unpack, variables } from "./monomial";
import { setSeed } from "./random";
import { Row } from "./row";
import { keepRows, System } from "./system";
import { TraceWriter } from "./trace";
import { WideElimination } from "./wide-echelon";
import { isWide, setNarrow, setWidePrime } from "./wide-field";

let basis!: GrowingBasis;
let matrix!: Matrix;
/** Everything above this mark of the arena belongs to the matrix. */
let matrixMark: usize = 0;
let newRows!: List<Row>;
let trace: TraceWriter | null = null;
let polynomials = 0;
let learning = false;
let makesPairs = true;

/** The prime is given by its words. A wide one, from 2^31 on, learns no trace. */
export function startRun(prime: Block<i32>, words: i32, seed: f64, learn: bool, isBasis: bool): void {
  if (words > 1 || prime[0] < 0) setWidePrime(prime, words);
  else setNarrow();
  setPrimes(i32x4.splat(prime[0]));
  setSeed(seed);
  learning = learn;
  makesPairs = !isBasis;
  basis = new GrowingBasis();
}

/** `terms` is laid out as in a `System`, and `exponents` is its table unpacked. */
export function addInput(exponents: Block<i32>, monomials: i32, terms: Block<i32>, words: i32): void {
  const input = new System(allocateArray(monomials, monomialSize), monomials, terms, words);
  for (let row = 0; row < monomials; row++) pack(input.monomial(row), exponents.from(row * variables));
  const elements = input.elements();
  polynomials = elements.length;

  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    basis.addInput(element, makesPairs ? f64(totalDegree(element.lead)) + element.ecart : f64(i));
  }
}

/** Several numbers for the caller, who reads them at once. */
function report(a: f64, b: f64, c: f64, d: f64, e: f64, f: f64 = 0): Block<f64> {
  const numbers = changetype<Block<f64>>(memory.data(48, 8));
  numbers[0] = a;
  numbers[1] = b;
  numbers[2] = c;
  numbers[3] = d;
  numbers[4] = e;
  numbers[5] = f;
  return numbers;
}

/** Builds the matrix of the next pairs, if there are any, and reports its shape. */
export function nextMatrix(): Block<f64> | null {
  matrixMark = mark();
  const pairs = basis.selectPairs();
  if (pairs.length === 0) return null;
  matrix = matrixOfPairs(basis, pairs);
  return report(
    pairs[0].degree,
    basis.pairs.length,
    matrix.targets.length,
    matrix.reducers,
    matrix.width,
    matrix.entries,
  );
}

function newElimination(): Elimination {
  trace = learning ? new TraceWriter() : null;
  return new Elimination(matrix, trace, polynomials);
}

export function reduceMatrix(evidence: i32): void {
  if (isWide) findPivots(new WideElimination(matrix, polynomials), evidence);
  else findPivots(newElimination(), evidence);
}

function findPivots<Method>(elimination: Method, evidence: i32): void {
  newRows = elimination.newPivots(evidence);
  polynomials = elimination.polynomials;
}

/** Reduces the tails of the minimal basis. */
export function reduceBasis(): void {
  matrixMark = mark();
  matrix = matrixOfBasis(basis);
  newRows = matrix.targets;
  if (isWide) reduceTails(new WideElimination(matrix, polynomials));
  else reduceTails(newElimination());
}

function reduceTails<Method>(elimination: Method): void {
  elimination.reduceTails(newRows);
  polynomials = elimination.polynomials;
}

/** The trace of the last reduction. */
export function reportTrace(): Block<f64> {
  const rows = (trace as TraceWriter).rows;
  const steps = (trace as TraceWriter).steps;
  return report(matrix.width, f64(rows.items.address), rows.length, f64(steps.items.address), steps.length);
}

/** Adds what `reduceMatrix` found to the basis, and frees the matrix. */
export function extendBasis(): void {
  // The largest lead comes first, so that no lead is added after one that divides it.
  newRows.reverse();
  const elements = keepRows(newRows, matrix.monomials, matrixMark).elements();
  for (let i = 0; i < elements.length; i++) {
    if (makesPairs) basis.addWithPairs(elements[i]);
    else basis.add(elements[i]);
  }
}

/** The result of `reduceBasis`, laid out as the input was. */
export function reportBasis(): Block<f64> {
  const result = keepRows(newRows, matrix.monomials, matrixMark);
  const exponents = changetype<Block<i32>>(allocateArray(result.monomialCount, variables * sizeof<i32>()));
  for (let row = 0; row < result.monomialCount; row++) unpack(exponents.from(row * variables), result.monomial(row));
  return report(f64(exponents.address), result.monomialCount, f64(result.terms.address), result.words, polynomials);
}
