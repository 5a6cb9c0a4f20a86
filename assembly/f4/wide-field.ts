// Arithmetic modulo a prime of several words.
//
// A coefficient is so many words of 32 bits. A sum is a list of 64-bit cells, each of which stands for a limb of 16 bits
// and has room to grow. Before a row is multiplied, its factor is reduced once for each word of a coefficient, as factor,
// factor 2^32, factor 2^64, ... So a product is no longer than the prime, and sums need no carries.
import { Block, zeroedBlock } from "../shared/block";
import { randomWord } from "./random";

const LIMB_BITS: i32 = 16;
const LIMB_MASK: i64 = (1 << LIMB_BITS) - 1;

/** The words of a coefficient: 1 unless the prime is wide. */
export let words: i32 = 1;
export let isWide = false;
/** The cells of a sum, a multiple of four, and how many of them are used. */
export let cells: i32 = 0;
let limbs: i32 = 0;

let prime!: Block<i64>;
let reciprocal: f64 = 0;
/** For each word of a coefficient, the limbs of the factor times its place. */
let factors!: Block<i32>;
let scratch!: Block<i64>;
let power!: Block<i64>;
let packed!: Block<i32>;

export function setNarrow(): void {
  words = 1;
  isWide = false;
}

export function setWidePrime(given: Block<i32>, count: i32): void {
  words = count;
  isWide = true;
  limbs = 2 * words - i32(given[words - 1] >>> LIMB_BITS === 0);
  cells = (limbs + 3) & ~3;
  prime = newSum();
  scratch = newSum();
  power = newSum();
  packed = zeroedBlock<i32>(words);
  factors = zeroedBlock<i32>(words * cells);
  unpack(prime, given);
  reciprocal = 1 / roughValue(prime);
}

export function newSum(): Block<i64> {
  return zeroedBlock<i64>(cells);
}

/** So many multiples of rows can be added to reduced sums before the quotient of `reduce` outgrows a double. */
export function mostSummands(): i32 {
  return (1 << 13) / words;
}

export function unpack(sum: Block<i64>, coefficient: Block<i32>): void {
  for (let i = 0; i < limbs; i++) sum[i] = changetype<Block<u16>>(coefficient)[i];
}

/** For a reduced sum, which is cleared. */
export function pack(coefficient: Block<i32>, sum: Block<i64>): void {
  for (let i = 0; i < words; i++) coefficient[i] = i32(sum[2 * i] | (sum[2 * i + 1] << LIMB_BITS));
  clear(sum);
}

export function clear(sum: Block<i64>): void {
  for (let i = 0; i < cells; i += 2) v128.store(sum.from(i).address, i64x2.splat(0));
}

export function isClear(sum: Block<i64>): bool {
  let bits = i64x2.splat(0);
  for (let i = 0; i < cells; i += 2) bits = v128.or(bits, v128.load(sum.from(i).address));
  return !v128.any_true(bits);
}

function roughValue(sum: Block<i64>): f64 {
  let value: f64 = 0;
  for (let i = limbs - 1; i >= 0; i--) value = value * f64(1 << LIMB_BITS) + f64(sum[i]);
  return value;
}

/** Adds a multiple of the prime, and carries. The top limb keeps the sign. */
function addPrime(sum: Block<i64>, multiple: i64): void {
  let carry: i64 = 0;
  for (let i = 0; i < limbs; i++) {
    const total = sum[i] + multiple * prime[i] + carry;
    sum[i] = i === limbs - 1 ? total : total & LIMB_MASK;
    carry = total >> LIMB_BITS;
  }
}

/** To the residue in [0, p). The nearest quotient leaves a remainder of either sign, and smaller than p. */
export function reduce(sum: Block<i64>): void {
  addPrime(sum, -i64(nearest(roughValue(sum) * reciprocal)));
  if (sum[limbs - 1] < 0) addPrime(sum, 1);
}

/** The factor of the next products becomes a reduced sum times a sign. */
export function setFactor(sum: Block<i64>, sign: i64): void {
  for (let i = 0; i < limbs; i++) scratch[i] = sign * sum[i];
  if (sign < 0) addPrime(scratch, 1);
  for (let word = 0; word < words; word++) {
    if (word > 0) reduce(scratch);
    for (let i = 0; i < limbs; i++) {
      factors[word * cells + i] = i32(scratch[i]);
      scratch[i] <<= 32;
    }
  }
}

export function setUnitFactor(): void {
  clear(power);
  power[0] = 1;
  setFactor(power, 1);
}

export function setRandomFactor(): void {
  for (let i = 0; i < limbs; i++) power[i] = randomWord();
  // The top limb may be short, and its quotient must stay in range.
  power[limbs - 1] &= LIMB_MASK;
  reduce(power);
  setFactor(power, 1);
}

/** The factor becomes the inverse of a nonzero coefficient: its power p - 2, by Fermat's theorem. */
export function setInverseFactor(coefficient: Block<i32>): void {
  const exponent = newSum();
  exponent[0] = -2;
  addPrime(exponent, 1);
  setUnitFactor();
  for (let bit = limbs * LIMB_BITS - 1; bit >= 0; bit--) {
    pack(packed, power);
    multiplyPower(packed);
    if (((exponent[bit / LIMB_BITS] >> (bit % LIMB_BITS)) & 1) === 0) continue;
    clear(power);
    multiplyPower(coefficient);
  }
}

/** `power`, which is clear, and the factor both become the factor times a coefficient. */
function multiplyPower(coefficient: Block<i32>): void {
  addProduct(power, coefficient);
  reduce(power);
  setFactor(power, 1);
}

/** Adds the factor times a coefficient. */
export function addProduct(sum: Block<i64>, coefficient: Block<i32>): void {
  for (let cell = 0; cell < cells; cell += 4) {
    const at = sum.from(cell).address;
    let low = v128.load(at);
    let high = v128.load(at, 16);
    for (let word = 0; word < words; word++) {
      const digit = v128.load32_splat(coefficient.from(word).address);
      const four = v128.load(factors.from(word * cells + cell).address);
      low = i64x2.add(low, i64x2.extmul_low_i32x4_u(four, digit));
      high = i64x2.add(high, i64x2.extmul_high_i32x4_u(four, digit));
    }
    v128.store(at, low);
    v128.store(at, high, 16);
  }
}

/** Adds the factor times some terms to the sums of their columns. */
export function addTerms(sums: Block<i64>, columns: Block<i32>, coefficients: Block<i32>, count: i32): void {
  if (words !== 2) {
    for (let term = 0; term < count; term++)
      addProduct(sums.from(columns[term] * cells), coefficients.from(term * words));
    return;
  }
  // Primes of up to 64 bits keep their factors in registers.
  const first = v128.load(factors.address);
  const second = v128.load(factors.address, 16);
  for (let term = 0; term < count; term++) {
    const at = sums.from(4 * columns[term]).address;
    const lower = v128.load32_splat(coefficients.from(2 * term).address);
    const upper = v128.load32_splat(coefficients.from(2 * term).address, 4);
    const low = i64x2.add(i64x2.extmul_low_i32x4_u(first, lower), i64x2.extmul_low_i32x4_u(second, upper));
    const high = i64x2.add(i64x2.extmul_high_i32x4_u(first, lower), i64x2.extmul_high_i32x4_u(second, upper));
    v128.store(at, i64x2.add(v128.load(at), low));
    v128.store(at, i64x2.add(v128.load(at, 16), high), 16);
  }
}
