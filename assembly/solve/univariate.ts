// Polynomials modulo one prime, from the constant up, and the recurrences of sequences.
import { Block, newBlock, zeroedBlock } from "../shared/block";
import { tick } from "../shared/clock";
import { inverseMod, mulMod } from "../shared/modular";
import { addMultiple, dot, negatedProduct, prime } from "./sums";

function reversed(values: Block<i32>, length: i32): Block<i32> {
  const result = newBlock<i32>(length);
  for (let i = 0; i < length; i++) result[i] = values[length - 1 - i];
  return result;
}

/** The coefficient of x^k in f g, given g in reverse. */
function productCoefficient(f: Block<i32>, fLength: i32, gReversed: Block<i32>, gLength: i32, k: i32): i32 {
  const first = max(0, k - gLength + 1);
  const count = min(fLength, k + 1) - first;
  tick(count >> 2);
  return dot(f.from(first), gReversed.from(gLength - 1 - k + first), count);
}

/** The coefficients of f g from x^first on. */
export function multiplyPolynomials(f: Block<i32>, fLength: i32, g: Block<i32>, gLength: i32, first: i32): Block<i32> {
  const gReversed = reversed(g, gLength);
  const product = newBlock<i32>(fLength + gLength - 1 - first);
  for (let k = first; k < fLength + gLength - 1; k++)
    product[k - first] = productCoefficient(f, fLength, gReversed, gLength, k);
  return product;
}

function difference(a: i32, b: i32): i32 {
  return a < b ? a - b + prime : a - b;
}

/** Replaces f by its remainder, followed by its quotient. */
export function divide(f: Block<i32>, fLength: i32, divisor: Block<i32>, degree: i32): void {
  const inverse = inverseMod(divisor[degree], prime);
  const tailReversed = reversed(divisor, degree);
  const quotient = f.from(degree);
  for (let k = fLength - 1; k >= 0; k--) {
    const rest = difference(f[k], productCoefficient(quotient, fLength - degree, tailReversed, degree, k));
    f[k] = k < degree ? rest : mulMod(rest, inverse, prime);
  }
}

/** A remainder of Euclid's algorithm on f and g, and s with s f = the remainder, modulo g. */
@unmanaged
class Remainder {
  values!: Block<i32>;
  length: i32 = 0;
  cofactor!: Block<i32>;
  cofactorLength: i32 = 0;
}

function newRemainder(values: Block<i32>, length: i32, room: i32): Remainder {
  const remainder = new Remainder();
  remainder.values = values;
  remainder.length = length;
  remainder.cofactor = zeroedBlock<i32>(room);
  return remainder;
}

function reduceBy(rest: Remainder, divisor: Remainder): void {
  const inverse = inverseMod(divisor.values[divisor.length - 1], prime);
  while (rest.length >= divisor.length) {
    const shift = rest.length - divisor.length;
    const factor = negatedProduct(rest.values[rest.length - 1], inverse);
    addMultiple(rest.values.from(shift), factor, divisor.values, divisor.length);
    addMultiple(rest.cofactor.from(shift), factor, divisor.cofactor, divisor.cofactorLength);
    if (divisor.cofactorLength > 0) rest.cofactorLength = max(rest.cofactorLength, shift + divisor.cofactorLength);
    while (rest.length > 0 && rest.values[rest.length - 1] === 0) rest.length--;
    tick(divisor.length);
  }
}

/** A gcd of f and g, which are overwritten, with the cofactor of f if that is wanted. */
export function euclid(f: Block<i32>, fLength: i32, g: Block<i32>, gLength: i32, withCofactor: bool): Remainder {
  let previous = newRemainder(f, fLength, gLength + 1);
  let current = newRemainder(g, gLength, gLength + 1);
  previous.cofactor[0] = 1;
  previous.cofactorLength = i32(withCofactor);
  while (current.length > 0) {
    reduceBy(previous, current);
    const next = previous;
    previous = current;
    current = next;
  }
  return previous;
}

/** The connection polynomial as it was before the last time that a sequence made it longer. */
@unmanaged
class Earlier {
  connection!: Block<i32>;
  /** Its order, and the term at which it failed. */
  order: i32 = 0;
  term: i32 = -1;
  /** The inverse of that discrepancy; 0 before the first. */
  inverse: i32 = 0;
}

/** As `recurrenceOf` in src/numbers/univariate/finite.ts. Returns the order, followed by the connection polynomial. */
export function recurrence(sequences: Block<i32>, count: i32, terms: i32): Block<i32> {
  const backwards = reversed(sequences, count * terms);
  const earliers = newBlock<Earlier>(count);
  for (let i = 0; i < count; i++) {
    const earlier = new Earlier();
    earlier.connection = zeroedBlock<i32>(terms + 1);
    earliers[i] = earlier;
  }
  const result = zeroedBlock<i32>(terms + 2);
  const connection = result.from(1);
  let spare = newBlock<i32>(terms + 1);
  let order = 0;
  connection[0] = 1;
  for (let term = 0; term < terms; term++) {
    for (let i = 0; i < count && order <= term; i++) {
      const discrepancy = dot(connection, backwards.from((count - i) * terms - 1 - term), order + 1);
      if (discrepancy === 0) continue;
      const earlier = earliers[i];
      const shift = term - earlier.term;
      const needed = shift + earlier.order;
      if (needed > order) spare.copy(connection, order + 1);
      addMultiple(
        connection.from(shift),
        negatedProduct(discrepancy, earlier.inverse),
        earlier.connection,
        earlier.order + 1,
      );
      if (needed <= order) continue;
      const free = earlier.connection;
      earlier.connection = spare;
      earlier.order = order;
      earlier.term = term;
      earlier.inverse = inverseMod(discrepancy, prime);
      spare = free;
      order = needed;
    }
    tick(count * order);
  }
  result[0] = order;
  return result;
}
