// Exact division. It sums dividend - quotient * divisor chunk by chunk, and each term that is left over must give a term
// of the quotient.
import { allocateArray, allocateZeroed, mark, release } from "../shared/arena";
import { inverseMod } from "../shared/modular";
import { Chunked, Layout, planesFor } from "./chunks";
import { RowHeap } from "./heap";
import { ExactDivisor, fits, isZero, residue } from "./integer";
import { BySlotBits, bitLength, chooseDigitBits, chooseSlotBits } from "./layout";
import { SumTable } from "./sum-table";
import { copyWords, Ring, Terms } from "./terms";

enum Outcome {
  Exact,
  Inexact,
  /** A coefficient of the quotient was longer than expected. */
  Outgrown,
}

/** A quotient's height is first taken to be the difference of the operands' and this many bits. */
const HEIGHT_MARGIN = 8;

/** The quotient, or null if the division is not exact. */
export function divide(ring: Ring, dividend: Terms, divisor: Terms): Terms | null {
  const start = mark();
  let height = ring.modulus === 0 ? max(0, dividend.height() - divisor.height()) + HEIGHT_MARGIN : 31;
  while (true) {
    const division = new Division(ring, dividend, divisor, height);
    const outcome = division.run();
    if (outcome !== Outcome.Outgrown) return outcome === Outcome.Exact ? division.result : null;
    height = 2 * division.height;
    release(start);
  }
}

function chooseLayout(ring: Ring, dividend: Terms, divisor: Terms, quotientHeight: i32): Layout {
  const digitBits = chooseDigitBits(divisor.length + 1, divisor.height());
  const productPlanes = planesFor(quotientHeight, digitBits) + planesFor(divisor.height(), digitBits) - 1;
  const sumPlanes = max(productPlanes, planesFor(dividend.height(), digitBits));
  const chunks = BySlotBits.chunksOf(dividend);
  const divisorChunks = BySlotBits.chunksOf(divisor);
  // The quotient's chunks are not known yet. The pairs are at least the dividend's chunks, and at most about their
  // product with the divisor's.
  const pairs = new BySlotBits();
  for (let bits = 0; bits < 64; bits++) pairs.add(bits, chunks.at(bits) * sqrt(divisorChunks.at(bits)));
  return new Layout(ring.width, chooseSlotBits(ring, pairs, chunks, sumPlanes), digitBits, sumPlanes);
}

function one(width: i32): Terms {
  const terms = new Terms(width, 1, 1);
  memory.fill(terms.data, 0, terms.stride);
  store<i64>(terms.coefficient(terms.length++), 1);
  return terms;
}

@unmanaged
class Division {
  /** The bound on the quotient's coefficients: all that their planes hold. */
  readonly height: i32;
  readonly result: Terms;
  /** The quotient once more, as a factor. */
  private readonly quotient: Chunked;
  private readonly negatedDivisor: Chunked;
  private readonly heap: RowHeap;
  private readonly table: SumTable;
  /** The quotient's degree in each variable, as i64. */
  private readonly degrees: usize;
  /** The coefficient in hand, of `limbs` limbs. */
  private readonly value: usize;
  private readonly limbs: i32;
  private readonly lead: ExactDivisor;
  private readonly inverseOfLead: i64;

  constructor(
    private readonly ring: Ring,
    dividend: Terms,
    private readonly divisor: Terms,
    leastHeight: i32,
  ) {
    const layout = chooseLayout(ring, dividend, divisor, leastHeight);
    const digitBits = layout.digitBits;
    const planes = planesFor(leastHeight, digitBits);
    const height = 2 * digitBits * planes - 1;
    const limbs = (max(dividend.height(), height + divisor.height()) + bitLength(divisor.length + 1)) / 64 + 1;
    this.height = height;
    this.limbs = limbs;
    this.value = allocateArray(limbs, 8);
    this.lead = new ExactDivisor(divisor.coefficient(0), divisor.limbs);
    this.inverseOfLead = ring.modulus === 0 ? 0 : inverseMod(load<i32>(divisor.coefficient(0)), i32(ring.modulus));
    this.degrees = quotientDegrees(ring, dividend, divisor);
    this.table = new SumTable(layout);
    this.negatedDivisor = Chunked.of(divisor, -1, planesFor(divisor.height(), digitBits), layout);
    this.quotient = new Chunked(layout, planes, 16);
    this.result = new Terms(ring.width, height / 64 + 1, 16);
    this.heap = new RowHeap(ring.width);
    const chunkedDividend = Chunked.of(dividend, 1, planesFor(dividend.height(), digitBits), layout);
    this.heap.insert(Chunked.of(one(ring.width), 1, 1, layout), 0, chunkedDividend, 0);
  }

  run(): Outcome {
    const table = this.table;
    const quotient = this.quotient;
    while (table.fill(this.heap)) {
      const lengthBefore = quotient.length;
      for (let slot = table.nextSlot(); slot >= 0; slot = table.nextSlot()) {
        const outcome = this.cancel(slot);
        if (outcome !== Outcome.Exact) return outcome;
      }
      if (quotient.length === lengthBefore) continue;
      quotient.closeChunk(this.result.monomial(lengthBefore));
      this.heap.insert(quotient, quotient.chunkCount - 1, this.negatedDivisor, 1);
    }
    return Outcome.Exact;
  }

  /** Cancels the sum in one slot by a new term of the quotient. */
  private cancel(slot: i32): Outcome {
    const value = this.value;
    const modulus = this.ring.modulus;
    const limbs = modulus === 0 ? this.limbs : 1;
    this.table.take(slot, value, this.limbs);
    if (modulus !== 0) store<i64>(value, (residue(value, this.limbs, modulus) * this.inverseOfLead) % modulus);
    if (isZero(value, limbs)) return Outcome.Exact;

    const result = this.result;
    result.reserve();
    this.table.writeMonomial(slot, result.monomial(result.length));
    if (!this.divideMonomial(result.monomial(result.length))) return Outcome.Inexact;
    if (modulus === 0 && !this.lead.divide(value, limbs)) return Outcome.Inexact;
    if (!fits(value, limbs, this.height)) return Outcome.Outgrown;
    copyWords(result.coefficient(result.length++), value, result.limbs);

    const quotient = this.quotient;
    const divisor = this.negatedDivisor;
    quotient.append(slot - load<i32>(divisor.term(0)), value, limbs, 1);
    this.table.addProducts(quotient, quotient.length - 1, quotient.length, divisor, 1, divisor.end(0));
    return Outcome.Exact;
  }

  /** Divides by the divisor's leading monomial, if that leaves one within the quotient's degrees: so nothing can wrap. */
  private divideMonomial(monomial: usize): bool {
    const ring = this.ring;
    const lead = this.divisor.monomial(0);
    for (let variable = 0; variable < ring.variables; variable++) {
      const exponent = ring.exponent(monomial, variable) - ring.exponent(lead, variable);
      if (exponent < 0 || exponent > load<i64>(this.degrees + 8 * variable)) return false;
    }
    for (let offset = 0; offset < 8 * ring.width; offset += 8) {
      store<i64>(monomial + offset, load<i64>(monomial + offset) - load<i64>(lead + offset));
    }
    return true;
  }
}

function quotientDegrees(ring: Ring, dividend: Terms, divisor: Terms): usize {
  const degrees = allocateZeroed(ring.variables, 8);
  for (let variable = 0; variable < ring.variables; variable++) {
    if (ring.bitsOf(variable) === 0) continue;
    store<i64>(degrees + 8 * variable, dividend.degree(ring, variable) - divisor.degree(ring, variable));
  }
  return degrees;
}
