// The substitution of polynomials into equations, divided by another polynomial, modulo four primes at once. It is done
// point by point, at a shift of the roots of unity. src/engine/solve/substitution.ts describes the program.
import { Block, newBlock, zeroedBlock } from "../shared/block";
import { tick } from "../shared/clock";
import {
  accumulate,
  highBounds,
  invert,
  lowBounds,
  multiply,
  nonzeroLanes,
  primes,
  residuesOfSums,
  subtract,
} from "../shared/lanes";
import { addLanes } from "../shared/modular";

function geometric(first: v128, ratio: v128, length: i32): Block<v128> {
  const terms = newBlock<v128>(length);
  terms[0] = first;
  for (let i = 1; i < length; i++) terms[i] = inline.always(multiply(terms[i - 1], ratio));
  return terms;
}

/** Gentleman and Sande's transform, which leaves the values in the order of reversed bits. */
function toValues(data: Block<v128>, size: i32, roots: Block<v128>): void {
  for (let half = size >> 1, step = 1; half > 0; half >>= 1, step <<= 1) {
    for (let start = 0; start < size; start += 2 * half) {
      for (let i = 0; i < half; i++) {
        const a = data[start + i];
        const b = data[start + half + i];
        data[start + i] = inline.always(addLanes(a, b, primes));
        data[start + half + i] = inline.always(multiply(inline.always(subtract(a, b)), roots[i * step]));
      }
    }
    tick(size);
  }
}

/** Cooley and Tukey's transform, from that order. It gives `size` times the coefficients. */
function toCoefficients(data: Block<v128>, size: i32, inverseRoots: Block<v128>): void {
  for (let half = 1, step = size >> 1; half < size; half <<= 1, step >>= 1) {
    for (let start = 0; start < size; start += 2 * half) {
      for (let i = 0; i < half; i++) {
        const a = data[start + i];
        const b = inline.always(multiply(data[start + half + i], inverseRoots[i * step]));
        data[start + i] = inline.always(addLanes(a, b, primes));
        data[start + half + i] = inline.always(subtract(a, b));
      }
    }
    tick(size);
  }
}

/** Montgomery's way, with one inversion for all. Tells whether no value is zero. */
function invertAll(values: Block<v128>, size: i32): bool {
  const products = newBlock<v128>(size + 1);
  products[0] = i32x4.splat(1);
  for (let i = 0; i < size; i++) products[i + 1] = multiply(products[i], values[i]);
  if (nonzeroLanes(products[size]) !== 15) return false;
  let inverse = invert(products[size]);
  for (let i = size - 1; i >= 0; i--) {
    const value = values[i];
    values[i] = multiply(inverse, products[i]);
    inverse = multiply(inverse, value);
  }
  return true;
}

function sumOfTerms(registers: Block<v128>, terms: Block<i32>, coefficients: Block<v128>, count: i32): v128 {
  let low = i64x2.splat(0);
  let high = low;
  for (let i = 0; i < count; i++) {
    low = accumulate(low, i64x2.extmul_low_i32x4_u(registers[terms[i]], coefficients[i]), lowBounds);
    high = accumulate(high, i64x2.extmul_high_i32x4_u(registers[terms[i]], coefficients[i]), highBounds);
  }
  return inline.always(residuesOfSums(low, high));
}

/**
 * `residues`, just found by `residuesOfIntegers`, are the coefficients of the polynomials and then of the sums. A
 * `point` is a root of unity of the order `size`, and a shift. Returns `size` coefficients for each sum, or nothing if
 * the divisor vanishes at a point.
 */
export function substitutionQuotients(
  program: Block<i32>,
  residues: Block<v128>,
  size: i32,
  point: Block<v128>,
): Block<v128> | null {
  const polynomials = program[0];
  const products = program[1];
  const sums = program[2];
  const lengths = program.from(3);
  const factors = lengths.from(polynomials + sums);
  const one = i32x4.splat(1);

  const roots = geometric(one, point[0], size / 2);
  const shifts = geometric(one, point[1], size);
  const values = zeroedBlock<v128>(polynomials * size);
  let coefficients = residues;
  for (let i = 0; i < polynomials; i++) {
    for (let k = 0; k < lengths[i]; k++) values[i * size + k] = inline.always(multiply(coefficients[k], shifts[k]));
    toValues(values.from(i * size), size, roots);
    coefficients = coefficients.from(lengths[i]);
  }
  if (!invertAll(values, size)) return null;

  const quotients = newBlock<v128>(sums * size);
  const registers = newBlock<v128>(polynomials + products);
  for (let k = 0; k < size; k++) {
    for (let i = 0; i < polynomials; i++) registers[i] = values[i * size + k];
    for (let i = 0; i < products; i++) {
      registers[polynomials + i] = inline.always(multiply(registers[factors[2 * i]], registers[factors[2 * i + 1]]));
    }
    for (let i = 0, first = 0; i < sums; first += lengths[polynomials + i++]) {
      const sum = sumOfTerms(
        registers,
        factors.from(2 * products + first),
        coefficients.from(first),
        lengths[polynomials + i],
      );
      quotients[i * size + k] = multiply(sum, registers[0]);
      tick(lengths[polynomials + i]);
    }
  }

  const inverseRoots = geometric(one, invert(point[0]), size / 2);
  const inverseShifts = geometric(invert(i32x4.splat(size)), invert(point[1]), size);
  for (let i = 0; i < sums; i++) {
    const quotient = quotients.from(i * size);
    toCoefficients(quotient, size, inverseRoots);
    for (let k = 0; k < size; k++) quotient[k] = inline.always(multiply(quotient[k], inverseShifts[k]));
  }
  return quotients;
}
